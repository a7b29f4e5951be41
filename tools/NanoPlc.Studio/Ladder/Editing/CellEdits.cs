namespace NanoPlc.Studio;

/// <summary>Changes or removes the cell at the cursor. A refusal is a <see cref="FormatException"/>.</summary>
internal sealed class CellEdits(LadderFile file, LadderCursor cursor, LadderNames names)
{
    private readonly RungEdits _rungs = new(file, cursor.Unit);
    private readonly ListedRung _rung = cursor.RungIn(file) ?? throw new FormatException("Pick a contact, a coil or a box first.");
    private readonly Glyph _glyph = cursor.GlyphIn(file) ?? throw new FormatException("Pick a contact, a coil or a box first.");

    private Instruction Line => _glyph.Source!;

    private BoxPin? Pin => names.PinsOf(_glyph, _rung.Unit).ElementAtOrDefault(cursor.Pin);

    /// <summary>What there is to edit: a pin's operand, or else the whole instruction.</summary>
    public string Text => Pin is { } pin ? pin.Operand?.Text ?? string.Empty : LadderLine.Code(Line);

    /// <summary>Whether a lone operand has a place here.</summary>
    public bool TakesOperand => Pin != null || _glyph is { Operands.Count: 1, IsCall: false };

    public bool IsOnPin => Pin != null;

    /// <summary>Whether a text is meant as this cell's operand, and not as an instruction.</summary>
    public bool IsOperand(string text) =>
        TakesOperand
        && TypedLine.LoneOperand(text) is { } word
        && (Pin != null || names.Knows(word, _rung.Unit) || (LadderLine.Read(word)?.Mnemonic == null && _glyph.IsBlank()));

    public LadderEdit SetOperand(string text)
    {
        string word = TypedLine.LoneOperand(text) ?? throw new FormatException("An operand is one constant, element or variable.");
        string line = Pin switch
        {
            null => LadderLine.WithOperand(Line, _glyph.Operands[0].Span!.Value, word),
            { Operand: { } operand } => LadderLine.WithOperand(Line, operand.Span!.Value, word),
            { Position: null } pin => LadderLine.WithFurther(Line, [pin.Name, pin.IsOutput ? "=>" : ":=", word]),
            { Position: { } position } => LadderLine.WithFurther(
                Line,
                [.. Enumerable.Repeat(OperandReader.Missing, position - _glyph.Operands.Count), word]
            ),
        };
        return Stay(_rungs.Rewrite(_rung, _glyph, line));
    }

    public LadderEdit Retype(Instruction line)
    {
        var (role, other) = (Line.Role, line.Role);
        static bool IsContact(Role role) => role is Role.Load or Role.And or Role.Or;
        bool bothOnRail = _rung.Circuit.IsOnRail() && LadderRungs.GlyphOf(line)?.IsOnRail() == true;
        if (other == Role.Or && role == Role.And)
        {
            throw new FormatException($"This contact is in series. For a branch, select what it goes round and type {line.Name} there.");
        }

        if (IsContact(role) && IsContact(other))
        {
            line = LadderLine.Read(LadderLine.Respelt(line, RungListing.Spelling(LadderRungs.GlyphOf(line)!, role)!))!;
        }
        else if (
            !bothOnRail
            && (_rung.Circuit.IsOnRail() || (role == Role.Repeat ? Role.Output : role) != (other == Role.Repeat ? Role.Output : other))
        )
        {
            throw new FormatException($"{line.Name} cannot take the place of {Line.Name}. Delete this cell, and type the new one.");
        }

        return _rungs.Rewrite(_rung, _glyph, LadderLine.Retyped(Line, line));
    }

    /// <summary>Makes an open contact a closed one, or the other way round.</summary>
    public LadderEdit Negate() =>
        _glyph is { Kind: GlyphKind.Contact or GlyphKind.ClosedContact, Operands.Count: 1 }
            ? _rungs.Rewrite(
                _rung,
                _glyph,
                LadderLine.Respelt(Line, RungListing.Spelling(_glyph with { Title = _glyph.Title == "I" ? string.Empty : "I" }, Line.Role)!)
            )
            : throw new FormatException("Only an open or a closed contact can be turned round.");

    public LadderEdit Remark(string text) => Stay(_rungs.Rewrite(_rung, _glyph, LadderLine.WithRemark(Line, text)));

    /// <param name="other">The far end of the selected cells.</param>
    public LadderEdit Delete(int? other = null)
    {
        if (other == null && Pin is { } pin)
        {
            bool isOptional =
                pin.Operand?.Arrow != null
                || (
                    !_glyph.IsCall && pin.Position >= Line.Mnemonic?.Definition.FewestOperands && pin.Position == _glyph.Operands.Count - 1
                );
            return pin.Operand == null ? new LadderEdit(file, cursor)
                : isOptional ? Stay(_rungs.Rewrite(_rung, _glyph, LadderLine.Without(Line, pin.Operand)))
                : SetOperand(OperandReader.Missing);
        }

        int first = Math.Min(cursor.Cell, other ?? cursor.Cell);
        var doomed = _rung.Glyphs.Take(first..(Math.Max(cursor.Cell, other ?? cursor.Cell) + 1)).ToList();
        if (doomed.Count == _rung.Glyphs.Count || _rung.Glyphs.All(RungTree.IsBlank))
        {
            return _rungs.Delete(_rung.Index, 1);
        }

        // A blank coil is all that keeps its branch, which goes with it.
        var path = _rung.Circuit.PathTo(_glyph);
        int fork = path.FindLastIndex(part => part is Fork);
        var circuit =
            doomed is [{ IsOutput: true }] && _glyph.IsBlank() && fork >= 0
                ? _rung.Circuit.Without(path[fork + 1])!
                : doomed.Aggregate(_rung.Circuit, (rest, glyph) => rest.Without(glyph)!);
        if (doomed.TrueForAll(RungTree.IsBlank) && circuit.Completed().Glyphs().Count() == _rung.Glyphs.Count)
        {
            throw new FormatException("A rung needs a contact and an output. Type one here, or delete the rung with Shift+Delete.");
        }

        var edit = _rungs.Reshape(_rung, circuit, null);
        return edit with { Cursor = (edit.Cursor with { Cell = first }).Within(edit.File) };
    }

    private LadderEdit Stay(LadderEdit edit) => edit with { Cursor = edit.Cursor with { Pin = cursor.Pin } };
}
