namespace NanoPlc.Compiler;

/// <summary>Makes the operations on pointers.</summary>
internal sealed class Pointers(SourceSpan span)
{
    public static Place Null { get; } =
        new VariablePlace(new Variable("NULL", PointerType.Untyped)) { ReadOnlyBecause = Place.NotAVariable };

    public static Place Target(Place pointer, DataType type) =>
        Parts.Simplified(new PackedPlace(type, new AddressOf(pointer), Build.Number(0)));

    public static Expr StepOf(Place pointer) =>
        ((PointerType)pointer.Type).Target is { } target
            ? Build.Number(Layout.Memory.SizeOf(target))
            : WithCells(pointer, cell => cell(PointerType.Step));

    /// <summary>A number that is 0 for a null pointer, and counts bytes within one variable.</summary>
    public static Expr Ordinal(Place pointer) => WithCells(pointer, cell =>
        {
            // No cell stands for more bytes than this, padding included.
            var start = Build.Apply(Op.Multiply, ScalarType.DInt, Build.Sum(cell(PointerType.Start), Build.Number(1)), Build.Number(16));
            return Build.Choose(
                Build.Convert(cell(PointerType.Shape), ScalarType.Bool),
                Build.Sum(start, cell(PointerType.Offset)),
                Build.Number(0)
            );
        });

    /// <summary>What lies a number of whole values after a pointer's target.</summary>
    public static Place Element(Place pointer, DataType type, Expr index, SourceSpan span)
    {
        // So far that no variable reaches there, and so near that the bytes do not wrap.
        int most = (1 << 29) / Layout.Memory.SizeOf(type);
        var distance = new Operation(Op.Index, ScalarType.DInt, [Build.Saturated(index)], fitsType: true)
        {
            Numbers = [-most, 2 * most, Layout.Memory.SizeOf(type)],
            Span = span,
        };
        return Parts.Simplified(
            new PackedPlace(type, new AddressOf(pointer), Build.Sum(distance, Build.Number(-most * Layout.Memory.SizeOf(type))))
        );
    }

    public static Expr AreEqual(Place a, Place b) => WithCells(a, first => WithCells(b, second =>
            {
                var areNull = Build.Not(
                    Build.Convert(Build.Apply(Op.Or, ScalarType.DInt, first(PointerType.Shape), second(PointerType.Shape)), ScalarType.Bool)
                );
                var sameByte = Build.Choose(
                    ShareReach(first, second),
                    Same(first(PointerType.Offset), second(PointerType.Offset)),
                    Constant.False
                );
                return Build.Apply(Op.Or, ScalarType.Bool, areNull, sameByte);
            }));

    /// <summary>In bytes. Between two variables there is no such distance, and it faults.</summary>
    public static Expr Difference(Place a, Place b) =>
        WithCells(a, first =>
            WithCells(b, second =>
                Build.Choose(
                    ShareReach(first, second),
                    Build.Apply(Op.Subtract, ScalarType.DInt, first(PointerType.Offset), second(PointerType.Offset)),
                    Packing.Load((PackedPlace)Target(Null, ScalarType.DInt))
                )
            )
        );

    /// <summary>A pointer to a place in cells or behind another pointer. That to an element reaches all of its array.</summary>
    public Place To(Place place, DataType type, int step)
    {
        if (place is PackedPlace packed)
        {
            return Moved(new AddressedPlace(PointerType.Untyped, packed.Pointer), packed.Offset, type, step);
        }

        Expr offset = Build.Number(0);
        var whole = place;
        for (; whole is IndexPlace index; whole = index.Array)
        {
            offset = Build.Sum(Parts.Distance((ArrayType)index.Array.Type, index.Subscripts, Layout.Memory), offset);
        }

        Expr shape = new ShapeOf(whole.Type);
        return Computed.Of(type, [whole, offset], pointer =>
            [
                Set(pointer, PointerType.Start, new AddressOf(whole)),
                Set(
                    pointer,
                    PointerType.Shape,
                    place.ReadOnlyBecause == null ? shape : Build.Apply(Op.Subtract, ScalarType.DInt, Build.Number(0), shape)
                ),
                Set(pointer, PointerType.Offset, offset),
                Set(pointer, PointerType.Step, Build.Number(step)),
            ]
        );
    }

    public Place Moved(Place pointer, Expr bytes, DataType type, int? step = null) =>
        Computed.Of(type, [pointer, bytes], moved =>
            [
                new Assign(span, moved, pointer),
                Set(moved, PointerType.Offset, Build.Sum(new MemberPlace(moved, PointerType.Offset), bytes)),
                .. step is { } size ? new[] { Set(moved, PointerType.Step, Build.Number(size)) } : [],
            ]
        );

    private static Expr Same(Expr a, Expr b) => Build.Apply(Op.Equal, ScalarType.Bool, a, b);

    private static Expr ShareReach(Func<Variable, Expr> first, Func<Variable, Expr> second) =>
        Build.Choose(
            Same(first(PointerType.Start), second(PointerType.Start)),
            Same(
                Build.Apply(Op.Abs, ScalarType.DInt, first(PointerType.Shape)),
                Build.Apply(Op.Abs, ScalarType.DInt, second(PointerType.Shape))
            ),
            Constant.False
        );

    private static Expr WithCells(Place pointer, Func<Func<Variable, Expr>, Expr> body) =>
        Build.Let(new AddressOf(pointer), address => body(cell => new MemberPlace(new AddressedPlace(pointer.Type, address), cell)));

    private Assign Set(Place pointer, Variable cell, Expr value) => new(span, new MemberPlace(pointer, cell), value);
}
