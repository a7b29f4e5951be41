namespace NanoPlc.Compiler;

/// <summary>Values from an operand on, as an array from 0. Whoever subscripts it has checked against its room.</summary>
/// <param name="item">The type of each.</param>
/// <param name="at">Makes the place of one, from a subscript that may be evaluated twice.</param>
/// <param name="room">How many there are.</param>
/// <param name="start">Orders runs that may overlap; with <see cref="Cells"/>, the address of the first.</param>
internal sealed class RunPlace(ScalarType item, Func<Expr, Place> at, Expr room, Expr start)
    : Place(new ArrayType(item, [new Dimension(-Unbounded, Unbounded)]))
{
    private const int Unbounded = 1 << 29;

    public Expr Room => room;

    public Expr Start => start;

    /// <summary>If it lies in integer cells without gaps: what each holds, and how many make a value.</summary>
    public (ScalarType Type, int Stride)? Cells { get; init; }

    /// <summary>How much further on the start of each next value is.</summary>
    public int Stride { get; init; } = 1;

    /// <summary>Whether its values are the bits of one word.</summary>
    public bool IsWord { get; init; }

    /// <summary>The rest of it.</summary>
    public RunPlace From(Expr first) =>
        first is Constant { IsZero: true }
            ? this
            : new(
                item,
                subscript => At(Build.Sum(first, subscript)),
                Build.Apply(Op.Subtract, ScalarType.DInt, room, first),
                Build.Sum(start, Build.Apply(Op.Multiply, ScalarType.DInt, first, Build.Number(Stride)))
            )
            {
                Cells = Cells,
                Stride = Stride,
            };

    public Place At(Expr subscript)
    {
        var place = at(subscript);
        place.ReadOnlyBecause ??= ReadOnlyBecause;
        return place;
    }
}

/// <summary>How far the reserved neighbours of an element go: to the first of them, or to the one after the last.</summary>
internal sealed class ReachOf(Element element, bool isEnd) : Expr(ScalarType.DInt)
{
    public Element Element => element;

    public int Within(ElementRun run) => run.First.Index + (isEnd ? run.Count : 0) - element.Index;
}
