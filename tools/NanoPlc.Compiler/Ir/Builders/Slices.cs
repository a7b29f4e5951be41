namespace NanoPlc.Compiler;

/// <summary>Makes the places for values that are not laid out as their type: groups of bits, bytes and pairs of registers.</summary>
internal sealed class Slices(SourceSpan span)
{
    /// <summary>Bits in cells from an address on, lowest first.</summary>
    public AssembledPlace Group(Expr address, int bits, DataType declared)
    {
        var type = (ScalarType)declared.Plain();
        var packed = new Operation(Op.Pack, ScalarType.DInt, [address], fitsType: true) { Numbers = [bits] };
        return new(declared, FromBits(packed, type), value => [new Perform(span, Op.Unpack, [address, BitsOf(value)], bits)]);
    }

    public AssembledPlace Byte(Place register, int shift, DataType declared)
    {
        static Expr Apply(Op op, Expr value, int number) => Build.Apply(op, ScalarType.DInt, value, Build.Number(number));
        Expr Merged(Expr value) =>
            Build.Apply(
                Op.Or,
                ScalarType.DInt,
                Apply(Op.And, register, 0xFF00 >> shift),
                Apply(Op.ShiftLeft, Apply(Op.And, value, 0xFF), shift)
            );
        return new(declared, Build.Wrap(Apply(Op.ShiftRight, register, shift), (ScalarType)declared.Plain()), value =>
            [new Assign(span, register, Build.Wrap(Merged(value), ScalarType.Int))]
        );
    }

    /// <summary>Two signed registers as 32 bits.</summary>
    public AssembledPlace Pair(Place low, Place high, ScalarType type) =>
        new(type, FromBits(Build.Apply(Op.JoinWords, ScalarType.DInt, low, high), type), value =>
            Build.Hold(span, [BitsOf(value)], bits =>
                [
                    new Assign(span, low, Build.Wrap(bits[0], ScalarType.Int)),
                    new Assign(
                        span,
                        high,
                        Build.Wrap(Build.Apply(Op.ShiftRight, ScalarType.DInt, bits[0], Build.Number(16)), ScalarType.Int)
                    ),
                ]
            )
        );

    /// <summary>A place as another type of the same width.</summary>
    public Place As(Place place, ScalarType type) =>
        place.Type == type || place.IsError
            ? place
            : new AssembledPlace(type, Build.Wrap(place, type), value => [new Assign(span, place, Build.Wrap(value, place.Scalar))])
            {
                ReadOnlyBecause = place.ReadOnlyBecause,
            };

    private static Expr FromBits(Expr bits, ScalarType type) =>
        type.IsReal ? Build.Apply(Op.BitsToReal, type, bits) : Build.Wrap(bits, type);

    private static Expr BitsOf(Expr value) =>
        value.IsReal ? Build.Apply(Op.RealToBits, ScalarType.DInt, value) : Build.Retype(value, ScalarType.DInt);
}
