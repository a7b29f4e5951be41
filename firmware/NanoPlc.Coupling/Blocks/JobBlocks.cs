using System;
using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>The blocks that change or end a running coupling, with PLCopen's rules for their outputs.</summary>
internal sealed class JobBlocks(Pins pins, Followers followers)
{
    private const int Done = 0;
    private const int Busy = 1;
    private const int Active = 2;
    private const int Aborted = 3;
    private const int Error = 4;

    private const int WasOn = 1;
    private const int Shows = 2;

    public void Run(CouplingOperation operation)
    {
        int[] cells = pins.Cells;
        int at = pins.At;
        int ticket = cells[at + Pins.Ticket];
        bool isOn = cells[at + Pins.Execute] != 0;
        bool begins = isOn && (cells[at + Pins.State] & WasOn) == 0;
        if (begins || (!isOn && ticket == 0))
        {
            Array.Clear(cells, pins.Outputs, MotionBlocks.More);
        }

        if (begins)
        {
            Follower? follower = followers.At(pins);
            AxisError error = follower == null ? AxisError.NoSuchAxis : Begin(operation, follower);
            ticket = error == AxisError.None ? JobOf(operation, follower!).Ticket : 0;
            pins.ShowError(Error, error);
            if (error != AxisError.None)
            {
                follower?.Axis.ShowCommandError(error);
            }
        }

        cells[at + Pins.State] =
            isOn ? WasOn | Shows
            : ticket != 0 ? Shows
            : 0;
        cells[at + Pins.Ticket] = ticket != 0 && Show(operation, ticket) ? ticket : 0;
    }

    private static Job JobOf(CouplingOperation operation, Follower follower) =>
        operation == CouplingOperation.Phasing ? follower.Phasing
        : operation == CouplingOperation.Overlay ? follower.Overlay
        : follower.Exit;

    private AxisError Begin(CouplingOperation operation, Follower follower)
    {
        follower.Review();
        if (follower.Gantry.IsPaired)
        {
            return AxisError.Bound;
        }

        if (follower.Coupling == null)
        {
            return AxisError.NotCoupled;
        }

        switch (operation)
        {
            case CouplingOperation.GearOut:
                return follower.Exit.Begin(Trigger.AtOnce, 0, stops: false, 0);
            case CouplingOperation.CamOut:
                return follower.Exit.Begin((Trigger)pins.Whole(), pins.Real(), pins.Flag(), pins.Real());
            case CouplingOperation.Phasing:
                return followers.AxisAt(pins, pins.Whole()) != follower.Master.Axis
                    ? AxisError.NotCoupled
                    : follower.Phasing.Begin(pins.Real(), pins.Flag(), pins.Real(), pins.Real(), pins.Real(), pins.Real());
            default:
                return follower.Overlay.Begin(pins.Real(), pins.Real(), pins.Whole());
        }
    }

    /// <summary>Returns whether the job goes on.</summary>
    private bool Show(CouplingOperation operation, int ticket)
    {
        int index = ticket & Orders.OwnerMask;
        Follower? follower = index < followers.All.Length ? followers.All[index] : null;
        follower?.Review();
        Job? job = follower == null ? null : JobOf(operation, follower);
        Stage stage = job != null && job.Ticket == ticket ? job.Stage : Stage.Free;
        pins.Show(Done, stage == Stage.Done);
        pins.Show(Busy, stage == Stage.Running);
        pins.Show(Active, stage == Stage.Running);
        pins.Show(Aborted, stage == Stage.Free);
        if (stage != Stage.Free && operation >= CouplingOperation.Phasing)
        {
            Members.Put(pins.Cells, pins.Outputs + MotionBlocks.More, job!.Covered);
        }

        return stage == Stage.Running;
    }
}
