using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Puts a typed line into the ladder at the cursor. A refusal is a <see cref="FormatException"/>.</summary>
/// <param name="file">As it is.</param>
/// <param name="cursor">Within the file.</param>
/// <param name="names">Of the project.</param>
/// <param name="otherCell">The far end of the selected cells, round which an OR goes.</param>
internal sealed partial class LadderTypist(LadderFile file, LadderCursor cursor, LadderNames names, int? otherCell = null)
{
    private readonly RungEdits _rungs = new(file, cursor.Unit);
    private readonly ListedRung? _rung = cursor.RungIn(file);
    private readonly Glyph? _cell = cursor.GlyphIn(file);

    private LadderUnit Unit => file.Units[cursor.Unit];

    private RungPart Circuit => _rung!.Circuit;

    private bool IsInListing => cursor.Listing != null;

    private bool IsInCircuit => _cell != null && !Circuit.IsOnRail();

    public LadderEdit Type(string text)
    {
        text = text.Trim();
        if (text.Length == 0)
        {
            return new LadderEdit(file, cursor);
        }

        if (text is [';', ..] or ['/', '/', ..])
        {
            return Comment(text.TrimStart(';', '/'));
        }

        if (Declaration().Match(text) is { Success: true, Groups: var groups })
        {
            return groups["subroutine"].Success
                ? _rungs.AddSubroutine(groups["subroutine"].Value)
                : new LadderEdit(
                    _rungs.Declare($"{groups["section"].Value.ToUpperInvariant()} {groups["variables"].Value}; END_VAR"),
                    cursor
                );
        }

        bool isMnemonic = IsInListing && Mnemonic.BySpelling.GetValueOrDefault(text)?.Definition.MostOperands == 0;
        if (_cell != null && !isMnemonic && new CellEdits(file, cursor, names) is var cell && cell.IsOperand(text))
        {
            return OnToMissing(cell.SetOperand(text), cursor.Listing);
        }

        var line = TypedLine.Of(text);
        return WithInstance(line, Put);
    }

    /// <summary>Takes the edited text of the cell or the pin, or just an operand.</summary>
    public LadderEdit Edit(string text)
    {
        var cell = new CellEdits(file, cursor, names);
        return text.Trim() == cell.Text ? new LadderEdit(file, cursor)
            : cell.IsOnPin && string.IsNullOrWhiteSpace(text) ? cell.Delete()
            : cell.IsOnPin || cell.IsOperand(text) ? cell.SetOperand(text)
            : WithInstance(TypedLine.Of(text), cell.Retype);
    }

    /// <summary>Adds a blank coil below an output, or behind a contact.</summary>
    public LadderEdit FurtherOutput() =>
        IsInCircuit
            ? Further(RungTree.BlankCoil())
            : throw new FormatException("Pick an output, or the contact behind which the wire is to branch.");

    private LadderEdit Put(Instruction line)
    {
        var glyph = LadderRungs.GlyphOf(line)!;
        bool fillsContact = _cell is { IsOutput: false } && _cell.IsBlank();
        return line.Role switch
        {
            Role.Nothing => throw new FormatException("NOP does nothing, and is not drawn."),
            Role.JoinAnd or Role.JoinOr => JoinBlock(line),
            Role.Push or Role.Read or Role.Pop => Branch(line),
            Role.Step when _cell?.IsStep() == true => Reshape(Circuit.Replace(_cell, new InSeries([_cell, glyph])), glyph),
            Role.Repeat when _cell is { IsOutput: true } && _cell.IsBlank() => Output(glyph),
            Role.Step or Role.Rail or Role.End or Role.Repeat => NewRung(glyph),
            _ when !IsInCircuit => NewRung(glyph),
            Role.Output => Output(glyph),
            Role.Load or Role.And when fillsContact => OnToMissing(
                new CellEdits(file, cursor, names).Retype(line),
                line.Role == Role.Load && _rung!.Glyphs.All(RungTree.IsBlank) ? [] : cursor.Listing
            ),
            Role.Load when _cell!.IsOutput || _cell.IsStep() || IsInListing => NewRung(glyph),
            Role.Load => Reshape(Circuit.Replace(_cell!, new InSeries([glyph, _cell!])), glyph),
            _ => Join(_rung!, _cell!, glyph, line.Role == Role.Or),
        };
    }

    private LadderEdit NewRung(Glyph glyph)
    {
        // Alone, a FOR is on the rail.
        var edit =
            _rung != null && _rung.Glyphs.Count > 0 && _rung.Glyphs.All(RungTree.IsBlank) && !IsInListing
                ? _rungs.Reshape(_rung, glyph, glyph)
                : _rungs.Insert(_rung == null ? Unit.OpenEnd : _rung.Index + (_cell == null ? 0 : 1), glyph, glyph);
        return OnToMissing(edit, _cell == null ? [] : (cursor.Listing ?? []).Push(cursor.Cell));
    }

    private LadderEdit Output(Glyph output)
    {
        var blank = _cell!.IsOutput ? _cell : _rung!.Glyphs.Skip(cursor.Cell).FirstOrDefault(glyph => glyph.IsOutput);
        return blank?.IsBlank() == true
            ? OnToMissing(
                _rungs.Rewrite(_rung!, blank, LadderLine.Retyped(blank.Source!, output.Source!)),
                cursor.Listing,
                withinCell: true
            )
            : Further(output);
    }

    private LadderEdit Further(Glyph output) =>
        Reshape(_cell!.IsOutput ? Circuit.Replace(_cell, new Fork([_cell, output])) : Circuit.Tapped(_cell, output), output);

    /// <summary>Puts a contact or a block in series or in parallel at a cell.</summary>
    private LadderEdit Join(ListedRung rung, Glyph cell, RungPart part, bool isParallel, ListedRung? absorbed = null)
    {
        var circuit = rung.Circuit;
        var focus = part.Glyphs().Last();
        if ((cell.IsOutput || (cell.IsStep() && IsInListing)) && !(isParallel && otherCell != null))
        {
            (circuit, cell) = WithOpenOutput(circuit, cell);
            circuit = isParallel ? BesideAllBefore(circuit, cell, part) : circuit.Replace(cell, new InSeries([part, cell]));
            focus = focus.Operands.Any(IsMissing) ? focus : cell;
        }
        else if (isParallel)
        {
            var (first, last) = (Math.Min(cursor.Cell, otherCell ?? cursor.Cell), Math.Max(cursor.Cell, otherCell ?? cursor.Cell));
            circuit = circuit.Round(rung.Glyphs[first], rung.Glyphs[last], part);
        }
        else
        {
            cell = cell.IsStep() ? rung.Glyphs.Last(RungTree.IsStep) : cell;
            circuit = circuit.Replace(cell, new InSeries([cell, part]));
        }

        return OnToMissing(
            _rungs.Reshape(rung, circuit, focus, absorbed),
            absorbed == null ? cursor.Listing : cursor.Listing!.Pop(),
            withinCell: true
        );
    }

    /// <summary>In a listing, what follows an output leads to a further one.</summary>
    private (RungPart Circuit, Glyph Output) WithOpenOutput(RungPart circuit, Glyph cell)
    {
        var blank = RungTree.BlankCoil();
        return cell.IsStep() ? (circuit.Tapped(cell, blank).Completed(), blank)
            : IsInListing && !cell.IsBlank() ? (circuit.Replace(cell, new Fork([cell, blank])).Completed(), blank)
            : (circuit, cell);
    }

    private RungPart BesideAllBefore(RungPart circuit, Glyph output, RungPart branch)
    {
        var path = circuit.PathTo(output);

        // Behind an output or an MPS, a listing's OR starts at the rail. Drawn by hand, it goes round the nearest contacts.
        var series = IsInListing && path[^2] is Fork ? output : path.FindLast(part => part is InSeries)!;
        List<RungPart> parts = [.. series.InOrder()];
        int steps = parts.Count(RungTree.IsStep);
        bool isFromRail = IsInListing && (steps > 0 || !ReferenceEquals(series, circuit));
        return steps == parts.Count - 1 && !isFromRail
            ? throw new FormatException("There is no contact here for a branch to go round.")
            : circuit.Replace(
                series,
                new InSeries([
                    .. parts[..steps],
                    new InParallel([InSeries.Of(parts[steps..^1]), isFromRail ? new FromRail(branch) : branch]),
                    parts[^1],
                ])
            );
    }

    private LadderEdit JoinBlock(Instruction line)
    {
        var above = _rung == null ? null : Unit.Rungs.ElementAtOrDefault(_rung.Index - 1);
        if (
            cursor.Listing is not { IsEmpty: false } waiting
            || above?.Glyphs.ElementAtOrDefault(waiting.Peek()) is not { } cell
            || above.Circuit.IsOnRail()
            || !(cell.IsOutput || cell.IsStep())
            || Circuit.InOrder().ToList() is not [.. var contacts, Glyph { IsOutput: true } end]
            || !end.IsBlank()
            || contacts.Exists(RungTree.IsStep)
            || !file.Text.AsSpan(above.End.._rung!.Start).IsWhiteSpace()
        )
        {
            throw new FormatException(
                $"{line.Name} joins the contacts typed since the last LD to those before them. To draw a branch, select its contacts and type OR."
            );
        }

        var block = InSeries.Of(contacts);
        bool isParallel = line.Role == Role.JoinOr;
        return Join(
            above,
            cell,
            !isParallel && block.Glyphs().Any(glyph => glyph.ActsOnPower) ? new Gate(block) : block,
            isParallel,
            _rung
        );
    }

    // MPS leaves a blank coil for its last branch, which MPP goes on to.
    private LadderEdit Branch(Instruction line)
    {
        var blank = RungTree.BlankCoil();
        if (line.Role == Role.Push && IsInCircuit && (_cell!.IsOutput || _cell.IsStep()))
        {
            var (circuit, output) = WithOpenOutput(Circuit, _cell);
            return Reshape(circuit.Replace(output, new Fork([output, blank])), output.IsBlank() ? output : blank);
        }

        var waiting =
            IsInCircuit && line.Role != Role.Push
                ? _rung!.Glyphs.Skip(cursor.Cell + 1).FirstOrDefault(glyph => glyph.IsOutput && glyph.IsBlank())
                : null;
        return waiting == null
                ? throw new FormatException(
                    line.Role == Role.Push ? "MPS branches before an output. Go to one first." : $"{line.Name} has no MPS before it."
                )
            : line.Role == Role.Pop ? new LadderEdit(file, cursor with { Cell = _rung!.CellOf(waiting), Pin = LadderCursor.None })
            : Reshape(Circuit.Replace(waiting, new Fork([blank, waiting])), blank);
    }

    private LadderEdit Comment(string text)
    {
        // In a listing, a comment after an output belongs to the next rung.
        if (_rung != null && !(IsInListing && !_rung.Glyphs.Any(RungTree.IsBlank)))
        {
            return new LadderEdit(_rungs.Comment(_rung, string.Join('\n', _rung.CommentLines.Append(text))), cursor);
        }

        var (changed, at) = _rungs.Insert(_rung == null ? Unit.OpenEnd : _rung.Index + 1, RungTree.BlankContact(), null);
        return new LadderEdit(new RungEdits(changed, at.Unit).Comment(at.RungIn(changed)!, text), at);
    }

    /// <summary>A call of a kind of block becomes that of a new instance.</summary>
    private LadderEdit WithInstance(Instruction line, Func<Instruction, LadderEdit> put)
    {
        if (!line.Is("CALL") || !names.IsBlockType(line.Operands[0].Text, Unit))
        {
            return put(line);
        }

        string type = line.Operands[0].Text;
        string name = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"{type}_{number}")
            .First(name => !file.Text.Contains(name, StringComparison.OrdinalIgnoreCase) && !names.Knows(name, Unit));
        var (changed, at) = put(LadderLine.Read(LadderLine.WithOperand(line, line.Operands[0], name))!);
        return new LadderEdit(new RungEdits(changed, at.Unit).Declare($"VAR {name} : {type}; END_VAR"), at);
    }

    private LadderEdit Reshape(RungPart circuit, Glyph focus) =>
        OnToMissing(_rungs.Reshape(_rung!, circuit, focus), cursor.Listing, withinCell: true);

    private static bool IsMissing(GlyphOperand operand) => operand.Text == OperandReader.Missing;

    /// <summary>Moves the cursor on to the next operand that is missing, so that it can be typed at once.</summary>
    private LadderEdit OnToMissing(LadderEdit edit, ImmutableStack<int>? listing, bool withinCell = false)
    {
        var rung = edit.Cursor.RungIn(edit.File)!;

        // The blank coils behind an output wait for their MPP.
        int reach = withinCell || rung.Glyphs[edit.Cursor.Cell].IsOutput ? 1 : rung.Glyphs.Count;
        var (cell, glyph) = rung
            .Glyphs.Index()
            .Skip(edit.Cursor.Cell)
            .Take(reach)
            .FirstOrDefault(each => each.Item.Operands.Any(IsMissing));
        var at =
            glyph == null
                ? edit.Cursor
                : edit.Cursor with
                {
                    Cell = cell,
                    Pin = names.PinsOf(glyph, rung.Unit).ToList().FindIndex(pin => pin.Operand != null && IsMissing(pin.Operand)),
                };
        return edit with { Cursor = at with { Listing = listing } };
    }

    [GeneratedRegex(
        @"^(?:SBR\s+(?<subroutine>\w+)|(?<section>VAR(?:_INPUT|_OUTPUT|_IN_OUT|_GLOBAL|_TEMP)?)\s+(?<variables>[^;\n]+:[^;\n]+?)\s*;?\s*(?:END_VAR)?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Declaration();
}
