using System;

namespace NanoPlc.Motion;

/// <summary>PLCopen's rules for the outputs of every block that gives an axis a command.</summary>
internal sealed class MotionBlocks(Pins pins, ICommandInputs inputs, Axis[] axes)
{
    /// <summary>The first output after those that all have.</summary>
    public const int More = 6;

    private const int Done = 0;
    private const int Busy = 1;
    private const int Active = 2;
    private const int Aborted = 3;
    private const int Error = 4;

    // The block's state. It is 0 only while a call with Execute off would change nothing.
    private const int Trigger = 3;
    private const int Shows = 4;
    private const int Updates = 8;
    private const int Holds = 16;
    private const int AxisShift = 8;
    private const int EraShift = 16;

    private readonly Command _update = new();

    public void Run(MotionOperation operation, int address)
    {
        int[] cells = pins.Cells;
        int at = pins.At;
        int ticket = cells[at + Pins.Ticket];
        int state = cells[at + Pins.State];
        int trigger = cells[at + Pins.Execute] != 0 ? 1 : 0;
        if (operation == MotionOperation.Jog)
        {
            // Both buttons are as none.
            trigger = (trigger + (cells[at + Pins.Execute + 1] != 0 ? 2 : 0)) % 3;
        }

        if (trigger != (state & Trigger))
        {
            Change(operation, address, trigger, ref ticket, ref state);
        }
        else if (ticket == 0 && trigger == 0)
        {
            Array.Clear(cells, pins.Outputs, More);
            state = 0;
        }
        else if ((state & Updates) != 0 && ticket != 0)
        {
            Update(operation, ticket, trigger);
        }

        cells[at + Pins.Ticket] = ticket == 0 || Show(operation, ticket) ? ticket : 0;
        cells[at + Pins.State] = state;
    }

    private static bool RunsWhileOn(MotionOperation operation) => operation is >= MotionOperation.Jog and <= MotionOperation.PulseTable;

    private static bool IsStop(MotionOperation operation) => operation is MotionOperation.Stop or MotionOperation.ImmediateStop;

    private Axis? AxisOf(int index) => (index & Orders.OwnerMask) < axes.Length ? axes[index & Orders.OwnerMask] : null;

    private void Change(MotionOperation operation, int address, int trigger, ref int ticket, ref int state)
    {
        Axis? owner = ticket == 0 ? null : AxisOf(ticket);
        var running = (Command?)owner?.Queue.Find(ticket);
        if (trigger == 0)
        {
            if ((state & Holds) != 0 && AxisOf(state >> AxisShift) is { } held && state >> EraShift == (held.HoldEra & 0x7FFF))
            {
                held.LetGo();
            }

            if (ticket == 0)
            {
                Array.Clear(pins.Cells, pins.Outputs, More);
            }
            else if (RunsWhileOn(operation) && running != null)
            {
                owner!.Release(running);
            }

            state =
                ticket == 0 ? 0
                : RunsWhileOn(operation) ? Shows
                : state & (Shows | Updates);
            return;
        }

        Axis? axis = Axis.At(axes, pins.Cells, address);
        Command? command = axis?.Queue.Draft();
        if (axis != null && operation is MotionOperation.Pulses or MotionOperation.PulseTable && !axis.ReadyForLadder())
        {
            // The rung's edge is taken once the drive is ready.
            Array.Clear(pins.Cells, pins.Outputs, More);
            pins.Show(Busy, true);
            state = Shows;
            return;
        }

        Array.Clear(pins.Cells, pins.Outputs, operation == MotionOperation.MoveFeed ? More + 1 : More);
        AxisError error = axis == null ? AxisError.NoSuchAxis : Start(operation, axis, command!, trigger);
        ShowError(axis, error);
        ticket = error == AxisError.None ? command!.Ticket : 0;
        state = trigger | Shows | (inputs.Updates ? Updates : 0);
        if (ticket != 0 && IsStop(operation))
        {
            axis!.Hold();
            state |= Holds | (axis.Index << AxisShift) | ((axis.HoldEra & 0x7FFF) << EraShift);
        }

        Forget(operation, owner, running);
    }

    private static void Forget(MotionOperation operation, Axis? owner, Command? earlier)
    {
        if (earlier is not { IsLive: true })
        {
            return;
        }

        earlier.Traits |= Traits.Unwatched;
        if (RunsWhileOn(operation))
        {
            owner!.Release(earlier);
        }
    }

    private AxisError Start(MotionOperation operation, Axis axis, Command command, int trigger)
    {
        AxisError error = inputs.Read(operation, axis, command, trigger);
        if (error != AxisError.None)
        {
            AxisError refusal = axis.Admit(command);
            return refusal == AxisError.None ? error : refusal;
        }

        if (operation is MotionOperation.MoveSuperimposed or MotionOperation.HaltSuperimposed)
        {
            return axis.Superimpose(command);
        }

        error = axis.Submit(command);
        if (error == AxisError.None && operation == MotionOperation.ImmediateStop)
        {
            axis.StopDead();
        }
        else if (error == AxisError.InErrorStop && operation == MotionOperation.ImmediateStop)
        {
            // It cannot have the axis, but it still ends the ramp of the error.
            axis.Fail(axis.Error, cuts: true);
        }
        else if (error == AxisError.BadInput && operation == MotionOperation.Stop)
        {
            axis.Fail(AxisError.BadStop, cuts: false);
        }

        return error;
    }

    private void Update(MotionOperation operation, int ticket, int trigger)
    {
        if (AxisOf(ticket) is not { } axis || axis.Queue.Find(ticket) is not Command { IsLive: true } command)
        {
            return;
        }

        Command wanted = _update;
        wanted.Clear();
        wanted.Choice = command.Choice;
        AxisError error = inputs.Read(operation, axis, wanted, trigger);
        if (!inputs.Updates)
        {
            return;
        }

        error = error == AxisError.None ? wanted.Manoeuvre.Check(axis, wanted) : error;
        if (command.Manoeuvre is CyclicSetpoint)
        {
            // Its own step judges the setpoint.
            command.Position = wanted.Position;
            command.Traits |= Traits.Fed;
        }
        else if (command == axis.Active)
        {
            axis.Revise(wanted, error);
        }
        else if (error == AxisError.None && command.TakeInputs(wanted) && command == axis.Queue.Next)
        {
            axis.Reconsider();
        }
    }

    private void ShowError(Axis? axis, AxisError error)
    {
        pins.ShowError(Error, error);
        if (error != AxisError.None)
        {
            axis?.ShowCommandError(error);
        }
    }

    /// <summary>Returns whether the command goes on.</summary>
    private bool Show(MotionOperation operation, int ticket)
    {
        var command = (Command?)AxisOf(ticket)?.Queue.Find(ticket);
        Stage stage = command == null ? Stage.Free : command.Stage;
        int[] cells = pins.Cells;
        int outputs = pins.Outputs;
        cells[outputs + Done] = stage == Stage.Done || (stage == Stage.Holding && !RunsWhileOn(operation)) ? 1 : 0;
        cells[outputs + Busy] = stage >= Stage.Waiting ? 1 : 0;
        cells[outputs + Active] = stage > Stage.Waiting ? 1 : 0;
        if (command == null)
        {
            cells[outputs + Aborted] = 1;
            return false;
        }

        inputs.ShowMore(operation, command);
        if (stage >= Stage.Waiting)
        {
            return true;
        }

        ShowError(AxisOf(ticket), command.Error);
        command.Stage = Stage.Free;
        return false;
    }
}
