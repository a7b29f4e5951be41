namespace NanoPlc.Compiler;

/// <summary>Emits the copying and initialising of strings, arrays, structures and pointers.</summary>
internal sealed class AggregateEmitter(RoutineContext context)
{
    // Beyond this, copying from a constant is shorter than an instruction for each value.
    private const int FewValues = 4;

    private CodeBuffer Code => context.Code;

    private SourceSpan Span => Code.Span ?? context.Routine.Span;

    public void Assign(Place target, Place value)
    {
        // A packed target is written part by part, and may overlap the value.
        bool mayOverlap = target is PackedPlace && value is not (PackedPlace or TextConstant or Computed);
        var source = Pinned(mayOverlap ? Computed.CopyOf(value, Span) : (Place)Computed.Steady([value, target], Span)[0]);
        if (target is PackedPlace packed)
        {
            Copy(context.Places.Pinned(packed), source);
            return;
        }

        (int from, int to) = (context.Places.Pointer(source), context.Places.Pointer(target));
        var size = Footprint.Of(target.Type);
        if (target.Type is StringType text)
        {
            Code.Emit(Op.CopyText, to, from, context.Memory.CellOf(Texts.RoomOf(value)), text.Room);
            return;
        }

        foreach (var (op, count) in new[] { (Op.Copy, size.Ints), (Op.CopyReals, size.Reals) }.Where(bank => bank.Item2 > 0))
        {
            Code.Emit(op, to, from, count);
        }
    }

    /// <summary>The value in cells, at an address that stays whatever is evaluated next.</summary>
    public Place Pinned(Place value) =>
        new AddressedPlace(value.Declared, context.Values.HeldIn(context.Places.Pointer(value), ScalarType.DInt));

    /// <summary>A packed value in cells.</summary>
    public Place Unpacked(PackedPlace value)
    {
        if (value.Type is PointerType)
        {
            return Packing.InCells(value, writes: false);
        }

        var source = context.Places.Pinned(value);
        var copy = new AddressedPlace(value.Declared, Build.Number(context.Scratch.TakeBlock(Footprint.Of(value.Type))));
        Copy(copy, source);
        return copy;
    }

    public void Initialize(Variable variable)
    {
        int address = context.AddressOf(variable);
        if (variable.Type is ScalarType)
        {
            context.Values.Into(variable.InitialValue, address);
            return;
        }

        var values = variable.AllInitialValues().Take(FewValues + 1).ToList();
        if (values.Count > FewValues)
        {
            Assign(new VariablePlace(variable), variable.Template());
            return;
        }

        var size = variable.Footprint;
        foreach (var (op, count) in new[] { (Op.Zero, size.Ints), (Op.ZeroReals, size.Reals) }.Where(bank => bank.Item2 > 0))
        {
            Code.Emit(op, context.Memory.CellOf(address), count);
        }

        values.ForEach(initial => context.Values.Into(initial.Value, address + initial.Offset));
    }

    private void Copy(Place to, Place from)
    {
        int members = (to.Type as CompositeType)?.Leaves ?? 0;
        if (members > Limits.PackedMembers)
        {
            throw context.Memory.Refuse(Span, $"a copy through a pointer, or on registers, takes at most {Limits.PackedMembers} members");
        }

        context.Memory.PackedMembers.Spend(members, Span);
        context.Statements.Emit([.. new Packing(Span).Copy(to, from)]);
    }
}
