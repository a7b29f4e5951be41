using System;
using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>PLCopen's rules for the outputs of every block that gives a group an order.</summary>
internal sealed class GroupCommands(Pins pins, Group[] groups)
{
    /// <summary>The first output after those that all have.</summary>
    public const int More = 6;

    private const int Done = 0;
    private const int Busy = 1;
    private const int Active = 2;
    private const int Aborted = 3;
    private const int Error = 4;

    // The block's state. It is 0 only while a call with Execute off would change nothing.
    private const int WasOn = 1;
    private const int Shows = 2;
    private const int Holds = 4;
    private const int GroupShift = 8;
    private const int EraShift = 16;

    private readonly GroupInputs _inputs = new(pins);
    private readonly PathBlock _path = new(pins);

    public void Run(GroupOperation operation)
    {
        int[] cells = pins.Cells;
        int at = pins.At;
        int ticket = cells[at + Pins.Ticket];
        int state = cells[at + Pins.State];
        bool isOn = cells[at + Pins.Execute] != 0;
        if (isOn && (state & WasOn) == 0)
        {
            ticket = Begin(operation, ticket, out state);
        }
        else if (!isOn)
        {
            if ((state & Holds) != 0 && GroupOf(state >> GroupShift) is { } held && state >> EraShift == (held.HoldEra & 0x7FFF))
            {
                held.LetGo();
                held.Show();
            }

            state = ticket == 0 ? 0 : (state & PathBlock.StateBits) | Shows;
            if (ticket == 0)
            {
                Array.Clear(cells, pins.Outputs, More);
            }
        }

        bool hasMore = operation == GroupOperation.Path && _path.Run(ticket == 0 ? null : GroupOf(ticket), ticket, ref state);
        cells[at + Pins.Ticket] = ticket == 0 || Show(ticket, hasMore) ? ticket : 0;
        cells[at + Pins.State] = state;
    }

    private Group? GroupOf(int index) => (index & Orders.OwnerMask) < groups.Length ? groups[index & Orders.OwnerMask] : null;

    /// <summary>Gives the new order's ticket, or 0 if it is refused.</summary>
    private int Begin(GroupOperation operation, int earlierTicket, out int state)
    {
        Group? owner = earlierTicket == 0 ? null : GroupOf(earlierTicket);
        Group? group = Group.At(groups, pins.Cells, pins.Cells[pins.At + Pins.Axis]);
        Order? order = group?.Orders.Issue();
        Array.Clear(pins.Cells, pins.Outputs, operation == GroupOperation.Path ? More + PathBlock.Outputs : More);
        AxisError error = group == null ? AxisError.NoSuchGroup : Start(operation, group, order!);
        ShowError(group, error);
        state = WasOn | Shows;
        if (error == AxisError.None && operation <= GroupOperation.ImmediateStop)
        {
            group!.Hold();
            state |= Holds | (group.Index << GroupShift) | ((group.HoldEra & 0x7FFF) << EraShift);
        }

        if (owner?.Orders.Find(earlierTicket) is { IsLive: true } earlier)
        {
            earlier.Traits |= Traits.Unwatched;

            // Nobody would feed it any more.
            if (earlier == owner.Feed.Order)
            {
                owner.Stop(null, isHalt: true, 0, 0);
            }
        }

        group?.Show();
        return error == AxisError.None ? order!.Ticket : 0;
    }

    private AxisError Start(GroupOperation operation, Group group, Order order)
    {
        AxisError error = group.Admit(isStop: operation <= GroupOperation.ImmediateStop);
        if (operation == GroupOperation.ImmediateStop && error != AxisError.GroupDisabled)
        {
            // In ErrorStop it cannot have the group, but it still ends the ramp.
            group.StopDead(error == AxisError.None ? order : null);
            return error;
        }

        return error != AxisError.None ? error
            : operation == GroupOperation.Path ? _path.Start(group, order)
            : _inputs.Start(operation, group, order);
    }

    private void ShowError(Group? group, AxisError error)
    {
        pins.ShowError(Error, error);
        if (error != AxisError.None)
        {
            group?.ShowCommandError(error);
        }
    }

    /// <summary>Returns whether the order goes on, as it does while its block has more to show.</summary>
    private bool Show(int ticket, bool hasMore)
    {
        Group? group = GroupOf(ticket);
        Order? order = group?.Orders.Find(ticket);
        bool goesOn = order != null && (order.IsLive || hasMore);
        pins.Show(Done, !goesOn && order is { Stage: Stage.Done });
        pins.Show(Busy, goesOn);
        pins.Show(Active, goesOn && group!.IsActive(order!));
        pins.Show(Aborted, order == null);
        if (order != null && !goesOn)
        {
            ShowError(group, order.Error);
            order.Stage = Stage.Free;
        }

        return goesOn;
    }
}
