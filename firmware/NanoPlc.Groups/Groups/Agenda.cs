using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>What the end of a move or a marker means.</summary>
internal enum Milestone
{
    EndOfOrder,
    Row,
    Signal,
}

/// <summary>Whose each move and marker in the path's queue is. The path finishes them in their order.</summary>
internal sealed class Agenda(int size)
{
    public int Count;

    private readonly Order[] _orders = new Order[size];
    private readonly int[] _milestones = new int[size];
    private readonly int[] _rows = new int[size];
    private readonly int[] _codes = new int[size];
    private int _first;

    // Those of the one in hand.
    public Order Order => _orders[_first];

    public Milestone Milestone => (Milestone)_milestones[_first];

    public int Row => _rows[_first];

    public int Code => _codes[_first];

    public void Add(Order order, Milestone milestone, int row, int code)
    {
        int at = (_first + Count++) % size;
        _orders[at] = order;
        _milestones[at] = (int)milestone;
        _rows[at] = row;
        _codes[at] = code;
    }

    public void Pass()
    {
        _first = (_first + 1) % size;
        Count--;
    }
}
