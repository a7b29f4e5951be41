namespace NanoPlc.Compiler;

internal static class PointerFunctions
{
    public static StandardFunction[] All { get; } =
    [
        new("ADR", "IN", "A pointer to a variable or an element", call => Address(call, 0, isTyped: false)),
        new("REF", "IN", "The same, with the type of IN", call => Address(call, 0, isTyped: true)),
        new("SIZEOF", "IN", "The bytes of a variable or a type", call => new Constant(ScalarType.AnyInt, LayoutSize(call.Typed(0)))),
        Get("PTGET", null, "Pointer := ADR(Target); it steps by the size of Target"),
        Get("DPTGET", 4, "The same, stepping by 32 bits"),
        Get("RPTGET", 4, "The same, for REALs"),
        new("PTINC", "Pointer", "Moves Pointer one step on", call => Step(call, Build.Number(1), Op.Add, 0)),
        new("PTDEC", "Pointer", "Moves Pointer one step back", call => Step(call, Build.Number(1), Op.Subtract, 0)),
        new("PTADD", "Source Offset Target", "Target := Source, Offset steps on", call => Step(call, call.Count(1), Op.Add, 2)),
        new("PTSUB", "Source Offset Target", "Target := Source, Offset steps back", call => Step(call, call.Count(1), Op.Subtract, 2)),
        new("PTMOV", "Source Target", "Target := Source", call => call[0].Type is PointerType ? call.Into(1, call[0]) : null),
    ];

    private static bool IsOnRegisters(Expr value) =>
        value is PackedPlace { Registers: not null } or ElementPlace { Element.Area.Pairs: true } && value.Type != ScalarType.Bool;

    private static int LayoutSize(Expr value) =>
        IsOnRegisters(value) ? Layout.Registers.SizeOf(value.Type) / 8 : Layout.Memory.SizeOf(value.Type);

    private static StandardFunction Get(string name, int? step, string help) =>
        new(name, "Pointer Target", help, call =>
            call[0].Type is PointerType
                ? call.Into(0, Address(call, 1, isTyped: false, call[1].Type == ScalarType.Bool ? null : step))
                : null
        );

    private static Procedure? Step(StandardCall call, Expr? count, Op direction, int target)
    {
        if (call[0] is not Place { Type: PointerType } source || count == null)
        {
            return null;
        }

        // So many steps that their bytes would wrap must not lead back into the variable.
        Expr Bytes(Place pointer, Expr steps) =>
            Build.Saturated(
                call.Apply(
                    direction == Op.Add ? "+" : "-",
                    Build.Number(0),
                    call.Apply("*", Build.Wrap(steps, ScalarType.LInt), Pointers.StepOf(pointer))
                )
            );
        Expr Near(Place pointer, Expr steps) =>
            steps is Constant { Number: var few } && few == 1
                ? Build.Apply(direction, ScalarType.DInt, Build.Number(0), Pointers.StepOf(pointer))
                : Bytes(pointer, steps);
        return call.Into(
            target,
            Computed.Of(source.Type, [source, count], moved =>
                Build.Hold(call.Span, Computed.Steady([source, count], call.Span), held =>
                    [
                        new Assign(
                            call.Span,
                            moved,
                            new Pointers(call.Span).Moved((Place)held[0], Near((Place)held[0], held[1]), source.Type)
                        ),
                    ]
                )
            )
        );
    }

    private static Expr Address(StandardCall call, int input, bool isTyped, int? step = null)
    {
        var (target, span) = (call[input], call.Spans[input]);
        if (Objection(target) is { } objection)
        {
            return call.Checker.Error(Problem.TypeMismatch, span, $"nothing can point to '{span.Text}': {objection}");
        }

        var place = (Place)target;
        var type = isTyped ? new PointerType($"REF_TO {target.Declared}", () => target.Declared) : PointerType.Untyped;
        var pointers = new Pointers(call.Span);
        step ??= LayoutSize(place);
        if (IsOnRegisters(place) && !LiesAlike(place.Type))
        {
            call.Checker.Diagnostics.Add(
                Problem.OtherLayout,
                span,
                $"a pointer sees the registers of '{span.Text}', which are not laid out as a pointer to {place.Type} expects"
            );
        }

        // The caller's string may have less room than this one declares.
        if (place is VariablePlace { Variable: { Kind: VariableKind.Reference, IsReadOnly: true, Type: StringType } borrowed })
        {
            var copy = new VariablePlace(new Variable(borrowed.Name, borrowed.Type));
            place = new Computed([new Assign(span, copy, place)], copy, Effects.None);
        }

        if (place is PackedPlace { Registers: { } whole } located)
        {
            return pointers.Moved(
                new ElementPointer(whole.First, whole),
                Build.Apply(Op.ShiftRight, ScalarType.DInt, located.Offset, Build.Number(3)),
                type,
                step
            );
        }

        if (place is not ElementPlace { Element: var element } register)
        {
            return pointers.To(place, type, step.Value);
        }

        // Each terminal that a program reserves needs a pin.
        if (!register.IsDeclared && !call.Checker.Elements.Profile.IsTerminal(element))
        {
            call.Expressions.Routine.Areas.Add(element.Area);
        }

        return pointers.Moved(new ElementPointer(element, register.Whole, place.ReadOnlyBecause != null), Build.Number(0), type, step);
    }

    private static string? Objection(Expr target) =>
        target switch
        {
            Constant => "it is a constant, and has no address",
            not Place or Place { ReadOnlyBecause: Place.NotAVariable } => Place.NotAVariable,
            BitPlace or PackedPlace { Registers: not null, Type: ScalarType { Bits: 1 } } => "it is a bit of a word",
            AssembledPlace => "it is a group of bits, or a part of a register",
            ElementPlace { Element: var element } when !Profile.IsPlain(element) => "it is a timer, a counter or a special element",
            _ => null,
        };

    private static bool LiesAlike(DataType type) =>
        type.Plain() switch
        {
            ArrayType array => LiesAlike(array.Element)
                && Layout.Registers.SizeOf(array.Element) == Layout.Memory.SizeOf(array.Element) * 8,
            RecordType record => record.Members.All(member =>
                LiesAlike(member.Type) && Layout.Registers.OffsetOf(record, member) == Layout.Memory.OffsetOf(record, member) * 8
            ),
            _ => type.Plain() is not ScalarType { Bits: <= 8 },
        };
}
