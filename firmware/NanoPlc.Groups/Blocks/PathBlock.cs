using System;
using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>What MC_MovePath does beyond the other blocks. It reads its array in each call, as it may keep no address.</summary>
internal sealed class PathBlock(Pins pins)
{
    public const int Outputs = 6;

    /// <summary>Its own in the block's state.</summary>
    public const int StateBits = Acknowledged | Stepped;

    private const int Acknowledged = 8;
    private const int Stepped = 16;

    // The cells of the inputs that count in every call.
    private const int Rows = Pins.Execute + 1;
    private const int Written = Rows + PointerCells.Size;
    private const int Acknowledge = Written + 1;
    private const int SingleStep = Written + 2;
    private const int NextRow = Written + 3;

    private const int Row = GroupCommands.More;
    private const int Free = Row + 1;
    private const int MCode = Row + 2;
    private const int NewMCode = Row + 3;
    private const int Waiting = Row + 4;
    private const int Starved = Row + 5;

    // Written, for an array that is complete.
    private const int Whole = -1;

    public AxisError Start(Group group, Order order)
    {
        Move move = group.Request.Move;
        int size = PathRows.Count(pins.Cells, pins.Pointer());
        for (int cell = Written; cell <= NextRow; cell++)
        {
            pins.Whole();
        }

        GroupInputs.ReadDynamics(pins, move);
        move.Tolerance = pins.Real();
        var mode = (BufferMode)pins.Whole();
        move.Transition = GroupInputs.TransitionOf(mode);
        bool isSound = MoveRequest.AreSizes(move) && Inputs.IsSize(move.Tolerance);
        AxisError error =
            size == 0 ? AxisError.BadTable
            : isSound ? group.RunPath(order, mode)
            : AxisError.BadInput;
        if (error == AxisError.None)
        {
            group.Feed.Begin(order, size, move);
        }

        return error;
    }

    /// <summary>Returns whether it shows an M code, which the program must see before Done.</summary>
    public bool Run(Group? group, int ticket, ref int state)
    {
        int[] cells = pins.Cells;
        int outputs = pins.Outputs;
        bool wasWaiting = cells[outputs + Waiting] != 0;
        Array.Clear(cells, outputs + NewMCode, Outputs - (NewMCode - Row));
        cells[outputs + Free] = 0;
        if (group == null || group.Feed.Ticket != ticket)
        {
            return false;
        }

        int levels = (cells[pins.At + Acknowledge] != 0 ? Acknowledged : 0) | (cells[pins.At + NextRow] != 0 ? Stepped : 0);
        int edges = levels & ~state;
        state = (state & ~StateBits) | levels;
        PathFeed feed = group.Feed;
        if (feed.Order != null && !feed.IsClosed)
        {
            Fill(group, (edges & Stepped) != 0);
        }

        cells[outputs + Row] = feed.Row;
        if (feed.HasCode)
        {
            cells[outputs + MCode] = feed.TakeCode();
            pins.Show(NewMCode, true);
            return true;
        }

        if (wasWaiting && group.Path.IsWaiting && (edges & Acknowledged) != 0)
        {
            group.Path.Release();
        }
        else if (feed.IsWaiting || (wasWaiting && feed.Order != null && group.Path.IsWaiting))
        {
            cells[outputs + MCode] = group.Agenda.Code;
            pins.Show(NewMCode, !wasWaiting);
            pins.Show(Waiting, true);
        }

        return false;
    }

    private void Fill(Group group, bool steps)
    {
        PathFeed feed = group.Feed;
        int[] cells = pins.Cells;
        int written = cells[pins.At + Written];
        bool isWhole = written == Whole;
        written = isWhole ? feed.Size : written;
        bool isSound = written >= feed.Taken && written - feed.Taken <= feed.Size;
        bool isStepped = cells[pins.At + SingleStep] != 0;
        if (!isStepped || (steps && group.Agenda.Count == 0))
        {
            feed.SteppedRow = isStepped ? feed.Taken : -1;
        }

        int work = group.Settings.Whole(GroupValue.RowsPerScan);
        while (work > 0 && feed.HasRoom && (!isStepped || feed.Taken == feed.SteppedRow))
        {
            if (!isSound || (isWhole && feed.Taken == written))
            {
                feed.Close(isSound ? AxisError.None : AxisError.BadTable);
            }
            else
            {
                work = feed.Taken < written ? work - feed.Take(cells, pins.At + Rows) : 0;
            }
        }

        bool isOpen = isSound && !isWhole && !feed.IsClosed;
        cells[pins.Outputs + Free] = isOpen ? feed.Size - (written - feed.Taken) : 0;
        pins.Show(Starved, isOpen && feed.Taken == written && group.Agenda.Count == 0);
    }
}
