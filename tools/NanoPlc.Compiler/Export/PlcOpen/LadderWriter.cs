using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Draws a ladder's rungs in LD, so that reading them from the top gives the order of the listing.</summary>
internal sealed class LadderWriter(LadderSymbols symbols)
{
    private const int RailX = 20;
    private const int ColumnWidth = 280;
    private const int VariableWidth = 70;
    private const int Gap = 10;

    /// <summary>From the left of a column to its element, which leaves room for a block's operands.</summary>
    private const int Indent = 110;
    private const int Line = 20;

    /// <summary>From the top of a row to its wire, which leaves room for a name.</summary>
    private const int WireY = 50;

    private readonly List<XElement> _elements = [];
    private int _top = Line;

    public XElement Drawing(IEnumerable<Rung> rungs)
    {
        foreach (var rung in rungs)
        {
            List<string> remarks = [.. rung.Heading, .. rung.Circuit.Glyphs().Select(glyph => glyph.Remark).OfType<string>()];
            if (remarks.Count > 0)
            {
                int height = (remarks.Count + 1) * Line;
                _elements.Add(Comment(_elements.Count + 1, string.Join('\n', remarks), RailX, _top, 2 * ColumnWidth, height));
                _top += height;
            }

            if (rung.Circuit is not Glyph { Source.Role: Role.End })
            {
                Draw(new RungGrid(rung.Circuit));
            }
        }

        return Tag("LD", _elements);
    }

    private static XElement Out(int x, int y) => Tag("connectionPointOut", Point("relPosition", x, y));

    private static XElement In(int y, object content) => Tag("connectionPointIn", Point("relPosition", 0, y), content);

    private static XElement Pin(string name, params object?[] content) => Tag("variable", With("formalParameter", name), content);

    private int Add(string name, int x, int y, int width, int height, params object?[] content)
    {
        _elements.Add(
            Tag(name, With("localId", _elements.Count + 1), With("width", width), With("height", height), Point("position", x, y), content)
        );
        return _elements.Count;
    }

    private void Draw(RungGrid grid)
    {
        var drawn = grid.Cells.ToDictionary(cell => cell, cell => symbols.Of(cell.Glyph));
        var lines = grid.Cells.ToLookup(cell => cell.Row, cell => drawn[cell].Lines);
        List<int> rows = [_top + WireY];
        for (int row = 0; row < grid.Rows; row++)
        {
            rows.Add(rows[^1] + (lines[row].Append(1).Max() * Line) + WireY);
        }

        int bottom = rows[^1] - WireY;
        var fed = grid
            .Cells.Where(cell => drawn[cell].Tag != "label" && cell.Inputs.Concat(cell.GateInputs).Contains(null))
            .Select(cell => rows[cell.Row])
            .Distinct()
            .ToList();
        int rail =
            fed.Count == 0
                ? 0
                : Add(
                    "leftPowerRail",
                    RailX,
                    _top,
                    3,
                    bottom - _top,
                    fed.Select(y => Tag("connectionPointOut", With("formalParameter", string.Empty), Point("relPosition", 3, y - _top)))
                );
        Dictionary<GridCell, Outlet> outlets = [];
        foreach (var cell in grid.Cells)
        {
            (int x, int y) = (RailX + (cell.Column * ColumnWidth) + Indent, rows[cell.Row]);
            List<XElement> Wires(IEnumerable<GridCell?> inputs, int to) =>
                [
                    .. inputs
                        .Distinct()
                        .Select(input => input == null ? new Outlet(rail, null, RailX + 3, y) : outlets[input])
                        .Select(from => Wire(from.Id, from.Pin, (from.X, from.Y), (x, to), x - Indent + Line)),
                ];
            outlets[cell] = Element(drawn[cell], x, y, Wires(cell.Inputs, y), Wires(cell.GateInputs, y + Line));
        }

        int right = RailX + (grid.Columns * ColumnWidth) + Indent;
        var coils = grid.Cells.Where(cell => drawn[cell].Tag == "coil").Select(cell => outlets[cell]).ToList();
        if (coils.Count > 0)
        {
            Add(
                "rightPowerRail",
                right,
                _top,
                3,
                bottom - _top,
                coils.Select(coil => In(coil.Y - _top, Wire(coil.Id, null, (coil.X, coil.Y), (right, coil.Y), right)))
            );
        }

        _top = bottom + Line;
    }

    private Outlet Element(LadderSymbol symbol, int x, int y, List<XElement> wires, List<XElement> gate)
    {
        const int Half = Line / 2;
        var modifier = symbol.Modifier is var (name, value) ? With(name, value) : null;
        var listing = symbol.Listing == null ? null : Added(Additions.Ladder, Verbatim(symbol.Listing));
        if (symbol.Tag != "block")
        {
            object?[] content = symbol.Tag switch
            {
                "label" => [With("label", symbol.Text)],
                "jump" => [With("label", symbol.Text), In(Half, wires)],
                "return" => [In(Half, wires)],
                _ => [modifier, In(Half, wires), Out(Line, Half), Tag("variable", symbol.Text), listing],
            };
            return new Outlet(Add(symbol.Tag, x, y - Half, Line, Line, content), null, x + Line, y);
        }

        // Its top is a contact's, so that it counts as in that row.
        const int Width = 80;
        int Below(int index) => Half + ((index + 1) * Line);
        List<XElement> inputs =
        [
            .. symbol.Inputs.Select((input, index) => Pin(input.Pin, In(Below(index), Source(input.Operand, x, y - Half + Below(index))))),
        ];
        int id = Add(
            "block",
            x,
            y - Half,
            Width,
            symbol.Lines * Line,
            With("typeName", symbol.Text),
            Tag(
                "inputVariables",
                Pin(symbol.Power.In, modifier, In(Half, wires)),
                gate.Count > 0 ? Pin("IN2", In(Below(0), gate)) : null,
                inputs
            ),
            Tag("inOutVariables"),
            Tag(
                "outputVariables",
                Pin(symbol.Power.Out, Out(Width, Half)),
                symbol.Outputs.Select((output, index) => Pin(output.Pin, Out(Width, Below(index)))),
                // Beremiz takes the EN of a function without ENO for its first operand.
                symbol.Power
                    is ("EN", "OUT")
                    ? Pin("ENO", Out(Width, Below(0)))
                    : null
            ),
            listing
        );
        foreach (var (index, (pin, operand)) in symbol.Outputs.Index())
        {
            (int left, int at) = (x + Width + Gap, y - Half + Below(index));
            var wire = Wire(id, pin, (x + Width, at), (left, at), left);
            Add("outVariable", left, at - Half, VariableWidth, Line, In(Half, wire), Tag("expression", Legal(operand)));
        }

        return new Outlet(id, symbol.Power.Out, x + Width, y);
    }

    /// <summary>Draws an operand beside a pin, and returns its wire. Beremiz passes over one that is written onto the pin.</summary>
    private XElement Source(string operand, int x, int y)
    {
        int id = Add(
            "inVariable",
            x - Gap - VariableWidth,
            y - (Line / 2),
            VariableWidth,
            Line,
            Out(VariableWidth, Line / 2),
            Tag("expression", Legal(operand))
        );
        return Wire(id, null, (x - Gap, y), (x, y), x);
    }

    private readonly record struct Outlet(int Id, string? Pin, int X, int Y);
}
