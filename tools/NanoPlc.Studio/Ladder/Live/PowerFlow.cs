namespace NanoPlc.Studio;

/// <summary>The power in one rung. Each value is on, off, or null for not known. The lists go by the cells of the rung's grid.</summary>
/// <param name="MainRail">Whether the left rail feeds it.</param>
/// <param name="Rail">The same behind its steps.</param>
/// <param name="Passed">What leaves each cell; for an output, what reaches it.</param>
/// <param name="Note">Why it is not as the values alone would say.</param>
internal sealed record RungFlow(bool? MainRail, bool? Rail, IReadOnlyList<bool?> Passed, string? Note);

/// <summary>Works out the power in a unit's rungs from the values that their operands have between two scans.</summary>
/// <param name="values">Of the unit's operands.</param>
/// <param name="isForced">Whether an operand is forced.</param>
internal sealed class PowerFlow(OperandValues values, Func<string, bool> isForced)
{
    // Each jump or master control that decides on a rung has to be polled with it.
    private const int MostControls = 16;

    private readonly Dictionary<ListedRung, RungFlow> _flows = [];
    private int _depth;

    /// <summary>Whether a contact is closed, or a coil's bit on, whatever power it gets. Null for any other glyph.</summary>
    public bool? StateOf(Glyph glyph) =>
        (glyph.Kind, glyph.Operands) switch
        {
            (GlyphKind.Contact or GlyphKind.StepContact or GlyphKind.Coil, [var bit]) => values.IsOn(bit.Text),
            (GlyphKind.ClosedContact or GlyphKind.NegatedCoil, [var bit]) => !values.IsOn(bit.Text),

            // An edge lasts one scan, which a level cannot rule out.
            (GlyphKind.RisingContact, [var bit]) => values.IsOn(bit.Text) & null,
            (GlyphKind.FallingContact, [var bit]) => !values.IsOn(bit.Text) & null,
            (GlyphKind.Comparison, [var left, var right]) when glyph.Source?.Mnemonic?.ComparesAddresses != true => Compare(
                glyph,
                left.Text,
                right.Text
            ),
            _ => null,
        };

    public RungFlow Of(ListedRung rung)
    {
        if (!_flows.TryGetValue(rung, out var flow))
        {
            _depth++;
            _flows[rung] = flow = Compute(rung);
            _depth--;
        }

        return flow;
    }

    private static RungFlow Unknown(ListedRung rung, string note) => new(null, null, new bool?[rung.Grid.Cells.Count], note);

    private static bool IsJump(Glyph glyph) => glyph.Source is { } line && (line.Is("CJ") || line.Is("CRET"));

    private RungFlow Compute(ListedRung rung)
    {
        var controls = rung.Unit.Controls;
        var jumps = controls.JumpsOver(rung).Take(MostControls + 1).ToList();
        if (controls.IsInLoop(rung))
        {
            return Unknown(
                rung,
                rung.Lines.Count > 0
                    ? "In a loop, the power may differ from pass to pass."
                    : "The jumps of an instruction list are not followed."
            );
        }

        if (jumps.Count > MostControls || _depth > MostControls)
        {
            return Unknown(rung, "Too many jumps decide whether this rung runs.");
        }

        var taken = jumps.ConvertAll(jump =>
            (Jump: jump, IsTaken: jump.Glyph.Source!.Mnemonic!.IsPulse ? PowerAt(jump) & null : PowerAt(jump))
        );
        bool? runs =
            taken.Exists(each => each.IsTaken == true && !controls.HasLabelBetween(each.Jump, rung)) ? false
            : taken.TrueForAll(each => each.IsTaken == false) ? true
            : null;
        bool? mainRail = runs & (controls.MasterOf(rung) is { } master ? PowerUnder(master) : true);
        bool? rail = (controls.StepOf(rung)?.Glyphs.Where(RungTree.IsStep) ?? []).Aggregate(mainRail, (power, step) =>
            power & StateOf(step)
        );

        // As in the compiler, the contacts work on their own, and the rail is one more condition of the outputs.
        Dictionary<GridCell, bool?> own = [];
        bool? From(IEnumerable<GridCell?> inputs) =>
            inputs.Aggregate((bool?)false, (power, input) => power | (input == null ? true : own[input]));
        List<bool?> passed = [];
        var (steps, goesOn, contradicted) = (mainRail, (bool?)true, (string?)null);
        foreach (var cell in rung.Grid.Cells)
        {
            var (glyph, input) = (cell.Glyph, From(cell.Inputs));
            own[cell] = glyph.Kind switch
            {
                <= GlyphKind.Comparison => input & StateOf(glyph),
                GlyphKind.Invert => !input,
                GlyphKind.RisingEdge => input & null,
                GlyphKind.FallingEdge => !input & null,
                GlyphKind.Function => BoxPin.PinsInAList(glyph).Length > 0 ? values.IsOn(glyph.Operands[0].Text) : null,
                GlyphKind.Gate => input & From(cell.GateInputs),
                _ => input,
            };
            bool? power = glyph.IsStep() ? steps &= StateOf(glyph) : own[cell] & rail & goesOn;
            passed.Add(power);
            bool mustFollow =
                glyph.Kind == GlyphKind.Coil && (rail & goesOn) == true && !IsTransfer(rung, glyph) && !isForced(glyph.Operands[0].Text);
            contradicted ??= mustFollow && (power ^ StateOf(glyph)) == true ? glyph.Operands[0].Text : null;
            goesOn &=
                !IsJump(glyph) ? true
                : glyph.Source!.Mnemonic!.IsPulse ? !power | null
                : !power;
        }

        return contradicted != null
            ? Unknown(rung, $"{contradicted} is not as these contacts say: a value changes later in the scan.")
            : new RungFlow(mainRail, rail, passed, runs == false ? "Jumped over." : null);
    }

    private bool IsTransfer(ListedRung rung, Glyph coil) =>
        rung.Unit.Controls.StepOf(rung) != null && values.NameOf(coil.Operands[0].Text, null) is ['S' or 's', >= '0' and <= '9', ..];

    // The bit is a copy of the power, but something else may write it too.
    private bool? PowerUnder(RungControl master)
    {
        bool? power = PowerAt(master);
        bool? shown = master.Glyph.Operands is [_, var bit] && !isForced(bit.Text) ? values.IsOn(bit.Text) : null;
        return (power ^ shown) == true ? null : shown ?? power;
    }

    private bool? PowerAt(RungControl control) =>
        control.Rung.Grid.Cells.ToList().FindIndex(cell => ReferenceEquals(cell.Glyph, control.Glyph)) is >= 0 and var at
            ? Of(control.Rung).Passed[at]
            : null;

    private bool? Compare(Glyph glyph, string leftText, string rightText)
    {
        var width = glyph.Source?.Mnemonic?.Width;
        if (
            (values.ValueOf(leftText, width), values.ValueOf(rightText, width)) is not ({ } left, { } right)
            || left.Type == ScalarType.Text
            || right.Type == ScalarType.Text
        )
        {
            return null;
        }

        // A constant is a pattern of the instruction's width, and has no sign beside a variable that has none.
        PlcValue Fitted(PlcValue value, ScalarType peer)
        {
            var type = width == null || (peer.IsUnsigned && peer.Bits == width.Bits) ? peer : width;
            return !value.Type.IsUntyped || type.IsUntyped ? value
                : type.IsFloat ? PlcValue.Of(Real(value), type)
                : value.Type.IsFloat ? value
                : new PlcValue(type, type.Wrap(value.Number));
        }

        static double Real(PlcValue value) => value.Type.IsFloat ? value.LongReal : (double)value.Number;
        (left, right) = (Fitted(left, right.Type), Fitted(right, left.Type));
        string symbol = glyph.Source?.Mnemonic?.Comparison ?? glyph.Title;
        if (double.IsNaN(Real(left)) || double.IsNaN(Real(right)))
        {
            return symbol == "<>";
        }

        int order = left.Type.IsFloat || right.Type.IsFloat ? Real(left).CompareTo(Real(right)) : left.Number.CompareTo(right.Number);
        return symbol.Contains("<=>"[Math.Sign(order) + 1], StringComparison.Ordinal);
    }
}
