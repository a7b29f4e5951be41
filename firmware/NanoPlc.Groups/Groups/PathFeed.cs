using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>The path that a group runs. It takes a few rows at each call of its block, and keeps M codes until that has shown them.</summary>
internal sealed class PathFeed(Group group, int queue)
{
    /// <summary>Null once the last row is passed.</summary>
    public Order? Order;

    /// <summary>That of the path whose row and M codes these are.</summary>
    public int Ticket;

    /// <summary>The rows in the array, which is a ring.</summary>
    public int Size;

    public int Taken;

    /// <summary>The one that a single step has let go, or -1.</summary>
    public int SteppedRow;

    /// <summary>Whether its end is in the queue.</summary>
    public bool IsClosed;

    private readonly int[] _codes = new int[queue];
    private int _firstCode;
    private int _codeCount;
    private int _lastRow;

    private Transition _transition;

    // The block's, as they were at the edge.
    private double _velocity;
    private double _acceleration;
    private double _deceleration;
    private double _jerk;
    private double _tolerance;

    public int Row => group.Agenda.Count > 0 && group.Agenda.Order == Order ? group.Agenda.Row : _lastRow;

    public bool HasCode => _codeCount > 0;

    /// <summary>Whether the machine has come to rest at a row that waits, and all before it is shown.</summary>
    public bool IsWaiting => Order != null && group.Path.IsWaiting && group.Agenda.Count > 0 && _codeCount == 0 && group.Crew.IsSettled();

    /// <summary>Each row might yet be an M code that needs its place.</summary>
    public bool HasRoom =>
        Order != null && !IsClosed && !group.Path.IsStopping && group.Path.Room > 0 && group.Agenda.Count + _codeCount < queue;

    public void Begin(Order order, int size, Move defaults)
    {
        DropCodes();
        Order = order;
        Ticket = order.Ticket;
        Size = size;
        Taken = _lastRow = 0;
        SteppedRow = -1;
        IsClosed = false;
        _velocity = defaults.Velocity;
        _acceleration = defaults.Acceleration;
        _deceleration = defaults.Deceleration;
        _jerk = defaults.Jerk;
        _tolerance = defaults.Tolerance;
        _transition = defaults.Transition;
    }

    public void Abandon()
    {
        _lastRow = Row;
        Order = null;
        DropCodes();
    }

    /// <summary>The row in hand is finished.</summary>
    public void Pass()
    {
        Agenda agenda = group.Agenda;
        _lastRow = agenda.Row;
        if (agenda.Milestone == Milestone.Signal)
        {
            _codes[(_firstCode + _codeCount++) % queue] = agenda.Code;
        }
        else if (agenda.Milestone == Milestone.EndOfOrder)
        {
            Order = null;
        }
    }

    public int TakeCode()
    {
        int code = _codes[_firstCode];
        _firstCode = (_firstCode + 1) % queue;
        _codeCount--;
        return code;
    }

    /// <summary>Ends the path after the rows that it has taken.</summary>
    public void Close(AxisError error)
    {
        group.Path.AppendMark();
        group.Agenda.Add(Order!, Milestone.EndOfOrder, Taken, 0);
        Order!.Error = error;
        IsClosed = true;
    }

    /// <summary>Gives the work that it has done, in lines.</summary>
    public int Take(int[] cells, int pointer)
    {
        int at = PathRows.Find(cells, pointer, Taken % Size);
        var kind = at < 0 ? RowKind.End : (RowKind)cells[at + PathRows.Kind];
        AxisError error = kind switch
        {
            RowKind.End => at < 0 ? AxisError.BadTable : AxisError.None,
            >= RowKind.Direct and <= RowKind.Bezier => TakeMove(cells, at),
            RowKind.Signal => Group.ErrorOf(group.Path.AppendMark()),
            RowKind.Wait => Group.ErrorOf(group.Path.AppendWait()),
            RowKind.Dwell => Group.ErrorOf(group.Path.AppendDwell(cells[at + PathRows.Dwell] / 1000.0)),
            _ => AxisError.BadTable,
        };
        if (kind is >= RowKind.Direct and <= RowKind.Bezier && group.Request.IsUnfinished)
        {
            return GroupsFormat.MostLookAhead;
        }

        if (error == AxisError.None && kind != RowKind.End)
        {
            group.Agenda.Add(Order!, kind == RowKind.Signal ? Milestone.Signal : Milestone.Row, Taken++, cells[at + PathRows.MCode]);
        }
        else
        {
            Close(error);
        }

        return kind is >= RowKind.Circular and <= RowKind.Bezier ? 2 : 1;
    }

    private static double Own(int[] cells, int at, double usual) => Wide.RealAt(cells, at) is var own && own == 0 ? usual : own;

    // A path that has got to its end is not done until its block has shown every M code.
    private void DropCodes()
    {
        if (_codeCount > 0 && group.Orders.Find(Ticket) is { Stage: not Stage.Failed } order)
        {
            order.Drop(AxisError.None);
        }

        _codeCount = 0;
    }

    private AxisError TakeMove(int[] cells, int at)
    {
        MoveRequest request = group.Request;
        Move move = request.Move;
        PathRows.Read(cells, at, request, group.Offset.Length);
        move.Velocity = Own(cells, at + PathRows.Velocity, _velocity);
        move.Acceleration = Own(cells, at + PathRows.Acceleration, _acceleration);
        move.Deceleration = Own(cells, at + PathRows.Acceleration, _deceleration);
        move.Jerk = _jerk;
        move.Tolerance = Own(cells, at + PathRows.Tolerance, _tolerance);
        move.Transition = _transition;
        AxisError error = request.Check(group);
        error = error == AxisError.None ? request.Append(group, isInSteps: true) : error;
        if (error == AxisError.None && !request.IsUnfinished)
        {
            _transition = cells[at + PathRows.ExactStop] != 0 ? Transition.Stop : Transition.Low;
        }

        return error;
    }
}
