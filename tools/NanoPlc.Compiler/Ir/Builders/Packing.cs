namespace NanoPlc.Compiler;

/// <summary>Spells out the reading and writing of a <see cref="PackedPlace"/>. Its pointer and offset must be steady values.</summary>
internal sealed class Packing(SourceSpan span)
{
    /// <summary>The cells of the value, which fault unless one of just this type lies there.</summary>
    public static AddressedPlace InCells(PackedPlace place, bool writes) =>
        new(
            place.Declared,
            new Operation(Op.Locate, ScalarType.DInt, [place.Pointer, place.Offset, new ShapeOf(place.Type)], fitsType: true)
            {
                Numbers = [writes ? 1 : 0],
            }
        );

    public static Expr Load(PackedPlace place)
    {
        var type = place.Scalar;
        if (type.IsWide)
        {
            return Build.Apply(Op.JoinHalves, type, Peek(place, Build.Number(0), 4), Peek(place, Build.Number(4), 4));
        }

        var bits = Peek(place, Build.Number(0), Math.Max(type.Bits / 8, 1));
        return type.IsReal ? Build.Apply(Op.BitsToReal, type, bits)
            : type != ScalarType.Bool ? Build.Wrap(bits, type)
            : Build.Convert(place.Registers == null ? bits : Build.Apply(Op.And, ScalarType.DInt, bits, MaskOf(place)), type);
    }

    /// <summary>Writes a steady value.</summary>
    public IEnumerable<Stmt> Store(PackedPlace place, Expr value)
    {
        var (type, start) = (place.Scalar, Build.Number(0));
        if (type.IsWide)
        {
            // Reading the low half first checks it, so that a value that sticks out is not written in part.
            return
            [
                new Evaluate(span, Peek(place, start, 4)),
                Poke(place, Build.Number(4), Build.Apply(Op.HighHalf, ScalarType.DInt, value), 4),
                Poke(place, start, Build.Apply(Op.LowHalf, ScalarType.DInt, value), 4),
            ];
        }

        if (type == ScalarType.Bool && place.Registers != null)
        {
            var set = Build.Apply(Op.Or, ScalarType.DInt, Peek(place, start, 1), MaskOf(place));
            return [Poke(place, start, Build.Apply(Op.Xor, ScalarType.DInt, set, Build.Choose(value, start, MaskOf(place))), 1)];
        }

        int bytes = place.Layout.SizeOf(type) / (place.Registers == null ? 1 : 8);
        return [Poke(place, start, type.IsReal ? Build.Apply(Op.RealToBits, ScalarType.DInt, value) : value, bytes)];
    }

    /// <summary>Copies a value, part by part, between two steady places of which one is packed.</summary>
    public IEnumerable<Stmt> Copy(Place to, Place from) =>
        to.Type switch
        {
            RecordType record => record.Members.SelectMany(member =>
                Copy(Parts.Member(to, member, null), Parts.Member(from, member, null))
            ),
            ArrayType => CopyElements(to, from, []),
            StringType => to is PackedPlace packed ? PackText(packed, from) : UnpackText(to, (PackedPlace)from),
            PointerType => [new Assign(span, to is PackedPlace packed ? InCells(packed, writes: true) : to, from)],
            _ => [new Assign(span, to, from)],
        };

    private static Expr MaskOf(PackedPlace bit) =>
        Build.Apply(Op.ShiftLeft, ScalarType.DInt, Build.Number(1), Build.Apply(Op.And, ScalarType.DInt, bit.Offset, Build.Number(7)));

    private static Expr ByteOf(PackedPlace place, Expr further) =>
        Build.Sum(
            place.Registers == null ? place.Offset : Build.Apply(Op.ShiftRight, ScalarType.DInt, place.Offset, Build.Number(3)),
            further
        );

    private static Operation Peek(PackedPlace place, Expr further, int bytes) =>
        new(Op.Peek, ScalarType.DInt, [place.Pointer, ByteOf(place, further)], fitsType: true) { Numbers = [bytes] };

    private static VariablePlace Counter() => new(new Variable("position", ScalarType.DInt));

    private static Expr IsZero(Expr value) => Build.Apply(Op.Equal, ScalarType.Bool, value, Build.Number(0));

    private Perform Poke(PackedPlace place, Expr further, Expr value, int bytes) =>
        new(span, Op.Poke, [place.Pointer, ByteOf(place, further), value], bytes);

    private For Count(Place counter, Expr first, int last, IEnumerable<Stmt> body) =>
        new(span, counter, first, Build.Number(last), Build.Number(1), [.. body]);

    private If LeaveAtZero(Expr value) => new(span, IsZero(value), [new Jump(span, JumpKind.Exit)]);

    private IEnumerable<Stmt> CopyElements(Place to, Place from, (Expr, SourceSpan)[] subscripts)
    {
        var dimensions = ((ArrayType)to.Type).Dimensions;
        if (subscripts.Length == dimensions.Count)
        {
            return Copy(Parts.Element(to, subscripts), Parts.Element(from, subscripts));
        }

        var (counter, range) = (Counter(), dimensions[subscripts.Length]);
        return [Count(counter, Build.Number(range.Low), range.High, CopyElements(to, from, [.. subscripts, (counter, span)]))];
    }

    private IEnumerable<Stmt> UnpackText(Place to, PackedPlace from)
    {
        var at = Counter();
        var code = Parts.Byte(to, at, span);
        int room = Math.Min(((StringType)to.Type).Room, ((StringType)from.Type).Room);
        return
        [
            Count(at, Build.Number(0), room - 1, [new Assign(span, code, Peek(from, at, 1)), LeaveAtZero(code)]),
            new Assign(span, code, Build.Number(0)),
        ];
    }

    // Registers have no room for a zero after the longest text, and are filled up, as a panel shows them all.
    private IEnumerable<Stmt> PackText(PackedPlace to, Place from)
    {
        var at = Counter();
        var code = Parts.Byte(from, at, span);
        int room = Math.Min(((StringType)to.Type).Room, ((StringType)from.Type).Room);
        var zero = Poke(to, at, Build.Number(0), 1);
        return
        [
            Count(at, Build.Number(0), room - 1, [LeaveAtZero(code), Poke(to, at, code, 1)]),
            to.Registers == null ? zero : Count(at, at, (to.Layout.SizeOf(to.Type) / 8) - 1, [zero]),
        ];
    }
}
