namespace NanoPlc.Compiler;

/// <summary>Makes the operations on strings. Positions count from 1, and numbers are DINTs.</summary>
internal sealed class Texts(SourceSpan span)
{
    private static readonly Constant Zero = Build.Number(0);

    public static int RoomOf(Expr text) => ((StringType)text.Type).Room;

    public static Expr Length(Expr text) =>
        text is TextConstant literal
            ? new Constant(ScalarType.Int, literal.Bytes.Length)
            : new Operation(Op.TextLength, ScalarType.Int, [new AddressOf((Place)text)], fitsType: true) { Numbers = [RoomOf(text)] };

    /// <summary>-1, 0 or 1.</summary>
    public Expr Order(Expr left, Expr right) =>
        new Operation(
            Op.CompareText,
            ScalarType.SInt,
            [.. Computed.Steady([left, right], span).Select(text => new AddressOf((Place)text))],
            fitsType: true
        )
        {
            Numbers = [RoomOf(left), RoomOf(right)],
        };

    public Expr Concat(Expr[] texts) =>
        texts.All(text => text is TextConstant) && texts.Sum(text => (long)RoomOf(text)) <= TextLiteral.MaxBytes
            ? new TextConstant(string.Concat(texts.Select(text => ((TextConstant)text).Bytes)))
            : Compose(texts, texts.Sum(text => (long)RoomOf(text)), (result, held) => held.Select(text => Append(result, text)));

    public Expr Left(Expr text, Expr count) =>
        Compose([text, count], Shorter(text, count), (result, held) => [Append(result, held[0], Zero, held[1])]);

    public Expr Right(Expr text, Expr count) =>
        Compose([text, count], Shorter(text, count), (result, held) =>
            [Append(result, held[0], Build.Apply(Op.Max, ScalarType.DInt, Difference(Length(held[0]), Clipped(held[1])), Zero))]
        );

    public Expr Mid(Expr text, Expr count, Expr position) =>
        Compose([text, count, position], Shorter(text, count), (result, held) =>
            [IfWithin(held[0], held[2], 1, [Append(result, held[0], Before(held[2]), held[1])])]
        );

    /// <summary>Puts the second text after a position of the first.</summary>
    public Expr Insert(Expr text, Expr added, Expr position) =>
        Compose([text, added, position], (long)RoomOf(text) + RoomOf(added), (result, held) =>
            [
                IfWithin(
                    held[0],
                    held[2],
                    0,
                    [Append(result, held[0], Zero, held[2]), Append(result, held[1]), Append(result, held[0], held[2])]
                ),
            ]
        );

    public Expr Replace(Expr text, Expr added, Expr count, Expr position) =>
        Compose(
            [text, added, count, position],
            (long)RoomOf(text) + (added is TextConstant { Bytes: "" } ? 0 : RoomOf(added)),
            (result, held) =>
            {
                var rest = Build.Apply(Op.Min, ScalarType.DInt, Build.Sum(Before(held[3]), Clipped(held[2])), Length(held[0]));
                return
                [
                    IfWithin(
                        held[0],
                        held[3],
                        1,
                        [Append(result, held[0], Zero, Before(held[3])), Append(result, held[1]), Append(result, held[0], rest)]
                    ),
                ];
            }
        );

    /// <summary>The first position, from a given one on, at which the second text starts; else 0. A loop, so that the watchdog gets its turns.</summary>
    public Expr Find(Expr text, Expr wanted, Expr first) =>
        Computed.Of(ScalarType.Int, [text, wanted, first], found => Held([text, wanted, first], held =>
            {
                var at = new VariablePlace(new Variable("position", ScalarType.DInt));
                var here = Build.Sum(new AddressOf((Place)held[0]), Before(at));
                var matches = new Operation(Op.StartsWithText, ScalarType.Bool, [here, new AddressOf((Place)held[1])], fitsType: true)
                {
                    Numbers = [RoomOf(wanted)],
                };
                Stmt[] body = [new If(span, matches, [new Assign(span, found, at), new Jump(span, JumpKind.Exit)])];
                var search = new For(span, at, held[2], Build.Retype(Length(held[0]), ScalarType.DInt), Build.Number(1), body);
                return [new Assign(span, found, Zero), new If(span, Build.Both(Below(Zero, Length(held[1])), Below(Zero, held[2])), [search])];
            }));

    private static long Shorter(Expr text, Expr count) =>
        count is Constant known ? Math.Min((long)known.Number, RoomOf(text)) : RoomOf(text);

    private static Expr Difference(Expr a, Expr b) => b == Zero ? a : Build.Apply(Op.Subtract, ScalarType.DInt, a, b);

    private static Expr Before(Expr position) => Difference(position, Build.Number(1));

    private static Expr Below(Expr a, Expr b) => Build.Apply(Op.Less, ScalarType.Bool, a, b);

    private static Expr Clipped(Expr count) =>
        Build.Apply(Op.Min, ScalarType.DInt, Build.Apply(Op.Max, ScalarType.DInt, count, Zero), Build.Number(TextLiteral.MaxBytes));

    private If IfWithin(Expr text, Expr position, int lowest, Stmt[] body) =>
        new(
            span,
            Build.Both(Below(Build.Number(lowest - 1), position), Build.Apply(Op.LessOrEqual, ScalarType.Bool, position, Length(text))),
            body
        );

    // The bytes that are skipped must exist.
    private Perform Append(Place result, Expr text, Expr? skipped = null, Expr? most = null)
    {
        skipped ??= Zero;
        var left = Difference(Build.Number(RoomOf(text)), skipped);
        return new Perform(
            span,
            Op.AppendText,
            [
                new AddressOf(result),
                Build.Sum(new AddressOf((Place)text), skipped),
                most == null ? left : Build.Apply(Op.Min, ScalarType.DInt, most, left),
            ],
            RoomOf(result)
        );
    }

    private Computed Compose(Expr[] operands, long room, Func<Place, Expr[], IEnumerable<Stmt>> fill) =>
        Computed.Of(new StringType((int)Math.Clamp(room, 1, TextLiteral.MaxBytes)), operands, result =>
            Held(operands, held => [new Assign(span, Parts.Byte(result, Zero, span), Zero), .. fill(result, held)])
        );

    private IEnumerable<Stmt> Held(Expr[] operands, Func<Expr[], IEnumerable<Stmt>> body) =>
        Build.Hold(span, Computed.Steady(operands, span), body);
}
