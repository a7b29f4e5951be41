namespace NanoPlc.Compiler;

/// <summary>The cells that only one routine's instructions reach, and only by name.</summary>
internal sealed class PrivateCells
{
    private const int FollowedCells = 64;

    private readonly Dictionary<int, int> _ints = [];
    private readonly Dictionary<int, int> _reals = [];

    public PrivateCells(Cell? result, List<int> ints, List<int> reals)
    {
        if (result is { } cell)
        {
            Add(cell);
        }

        ints.ForEach(number => Add(new Cell(number, IsReal: false)));
        reals.ForEach(number => Add(new Cell(number, IsReal: true)));
        Result = result;
    }

    public Cell? Result { get; }

    public bool Contains(Cell cell) => RanksOf(cell).ContainsKey(cell.Number);

    /// <summary>Its bit in a set of cells; 0 if it is not private, or is beyond those that a set has room for.</summary>
    public ulong BitOf(Cell? cell) =>
        cell is { Number: >= 0 } known && RanksOf(known).TryGetValue(known.Number, out int rank) && rank < FollowedCells ? 1UL << rank : 0;

    private void Add(Cell cell) => RanksOf(cell).Add(cell.Number, _ints.Count + _reals.Count);

    private Dictionary<int, int> RanksOf(Cell cell) => cell.IsReal ? _reals : _ints;
}
