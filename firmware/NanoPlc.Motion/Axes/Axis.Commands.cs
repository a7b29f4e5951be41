using NanoPlc.Planning;

namespace NanoPlc.Motion;

// How commands take the axis, wait for it and leave it.
internal sealed partial class Axis
{
    /// <summary>The command that shapes the trajectory.</summary>
    public Command? Active;

    /// <summary>While it is, the program can only stop it.</summary>
    public bool IsByHand;

    /// <summary>Why the state keeps a command out, if it does.</summary>
    public AxisError Admit(Command command)
    {
        bool isStop = command.Has(Traits.Stop);
        bool isHoming = command.Manoeuvre == Homing;
        bool cutsIn = command.Mode == BufferMode.Aborting;
        return IsEncoder && !isHoming ? AxisError.NotSupported
            : State == AxisState.ErrorStop ? AxisError.InErrorStop
            : State == AxisState.Disabled ? AxisError.NotPowered
            : Active != null && Active.Has(Traits.Bound) ? Active.Manoeuvre.Resist(this, command)
            : isStop ? AxisError.None
            : State == AxisState.Stopping ? AxisError.HeldByStop
            : IsByHand && !command.Has(Traits.ByHand) ? AxisError.ByHand
            : command.Mode < BufferMode.Aborting || command.Mode > BufferMode.BlendingHigh ? AxisError.BadInput
            : cutsIn && (isHoming ? State != AxisState.Standstill : State == AxisState.Homing) ? AxisError.WrongState
            : _servo != null ? ServoObjection(command)
            : AxisError.None;
    }

    /// <summary>Starts or queues a command. One that is refused leaves the axis doing what it was.</summary>
    public AxisError Submit(Command command)
    {
        AxisError error = Admit(command);
        error = error == AxisError.None ? command.Manoeuvre.Check(this, command) : error;
        if (error != AxisError.None)
        {
            return error;
        }

        if (command.Mode != BufferMode.Aborting && Active != null)
        {
            return Enqueue(command, Active);
        }

        error = command.Manoeuvre.Prepare(this, command);
        if (error == AxisError.None)
        {
            if (command.Mode == BufferMode.Aborting)
            {
                EndAll(AxisError.None);
            }

            Begin(command);
        }

        return error;
    }

    /// <summary>Aborts every command, and starts this one in whatever state.</summary>
    public void Seize(Command command)
    {
        EndAll(AxisError.None);
        Begin(command);
    }

    public AxisError Superimpose(Command command)
    {
        AxisError error = Admit(command);
        error =
            error != AxisError.None ? error
            : IsDelegated ? AxisError.NotSupported
            : Active != null && Active.Has(Traits.IgnoresOverride) && !Active.Has(Traits.Coupled) ? AxisError.WrongState
            : Overlay.Begin(command);
        if (error == AxisError.None)
        {
            _isWorking = true;
            Changed();
        }

        return error;
    }

    /// <summary>Plans the active command again, from the present state.</summary>
    public void Replan()
    {
        Command active = Active!;
        active.Stage = Stage.Running;
        active.Error = AxisError.None;
        if (!(_servo != null && Delegate(active, out bool isPlanned) ? isPlanned : active.Manoeuvre.Plan(this, active)))
        {
            Abandon(AxisError.BadInput);
        }
    }

    /// <summary>What the active command's plan rests on has changed: the override, a limit, or the command after it.</summary>
    public void Reconsider()
    {
        if (Active is { Stage: not Stage.Settling } active && !active.Has(Traits.IgnoresOverride))
        {
            bool wasHolding = active.Stage == Stage.Holding;
            Replan();

            // A velocity that is kept has not been lost meanwhile.
            if (wasHolding && Active == active && !IsDelegated && Path.Duration == 0)
            {
                Path.Advance(0);
                active.Stage = Stage.Holding;
            }
        }
    }

    /// <summary>Takes the active command's inputs anew. Bad ones end it.</summary>
    public void Revise(Command wanted, AxisError error)
    {
        Command active = Active!;
        double position = active.Position;
        if (error == AxisError.None && !active.TakeInputs(wanted))
        {
            return;
        }

        if (error == AxisError.None && active.Position != position && active.Manoeuvre == Positioning.Instance)
        {
            active.Phase = 0;
            error = Positioning.Retarget(this, active, active.Aim >= Aim.Relative ? active.Start : Path.Position);
        }

        if (error == AxisError.None)
        {
            Replan();
        }
        else
        {
            Abandon(error);
        }
    }

    /// <summary>Ends the active command with an error, and those behind it, which have counted on it. The axis brakes.</summary>
    public void Abandon(AxisError error)
    {
        double velocity = Path.Velocity + Overlay.Path.Velocity;
        EndAll(error);
        Brake(Path.Position, velocity);
        Changed();
    }

    /// <summary>Has a command that runs while its block is enabled come to rest.</summary>
    public void Release(Command command)
    {
        if (command != Active)
        {
            return;
        }

        Queue.DropWaiting(AxisError.None);
        command.Manoeuvre = Cruise.Halting;
        command.Velocity = 0;
        command.Traits = (command.Traits & ~Traits.Stepped) | Traits.IgnoresOverride;
        Changed();
        Replan();
    }

    private AxisError Enqueue(Command command, Command active)
    {
        if (!Queue.Add(command))
        {
            return AxisError.QueueFull;
        }

        if (active.Stage == Stage.Holding)
        {
            StartNext(Stage.Free);
        }
        else if (Queue.Next == command && command.Mode != BufferMode.Buffered)
        {
            Reconsider();
        }

        return AxisError.None;
    }

    private void Begin(Command command)
    {
        Active = command;
        _isWorking = true;
        if (Torque != 0 && command.Manoeuvre != TorqueControl.Instance)
        {
            SetTorque(0);
        }

        Changed();
        Replan();
    }

    /// <summary>Hands the axis to the next command, if there is one that can start.</summary>
    public bool StartNext(Stage endOfActive)
    {
        if (Queue.Take() is not { } next)
        {
            return false;
        }

        AxisError error = next.Manoeuvre.Prepare(this, next);
        if (error != AxisError.None)
        {
            next.End(Stage.Failed, error);
            Queue.DropWaiting(error);
            return false;
        }

        Active!.End(endOfActive, AxisError.None);
        Begin(next);
        return true;
    }

    private void Arrive(double leftSeconds)
    {
        for (int plans = 0; Path.HasEnded && Active is { Stage: Stage.Running } active; plans++)
        {
            // The drive gets only the cycle's last position, so a row that ends at rest must be that, or lose pulses.
            bool endsCycle = plans == MostPlansInOneCycle || (active.Manoeuvre == Segments.OfTable && Path.Velocity == 0);
            Stage stage = active.Manoeuvre.Arrive(this, active);
            if (Active == active)
            {
                active.Stage = stage;
                if (stage == Stage.Holding)
                {
                    StartNext(Stage.Free);
                }
                else if (stage == Stage.Settling && Path.Velocity != 0 && !StartNext(Stage.Done))
                {
                    Finish(active);
                    Brake(Path.Position, Path.Velocity);
                }
            }

            // The next plan is made all the same: one that is over would coast past its end.
            if (endsCycle)
            {
                return;
            }

            leftSeconds = Path.Advance(leftSeconds);
        }
    }

    // A command is done only once the drive is, so that what the program does next finds the machine at rest.
    private void Conclude()
    {
        bool hasOverlay = Overlay.Command is { Stage: Stage.Running };
        if (
            Active is { Stage: Stage.Settling } active
            && (hasOverlay || Drive.IsSettled)
            && (active.Error != AxisError.None || !StartNext(Stage.Done))
        )
        {
            Queue.DropWaiting(active.Error);
            Finish(active);
        }

        if (Overlay.Command is { Stage: Stage.Settling } && (Drive.IsSettled || !Path.HasEnded || Path.Velocity != 0))
        {
            Overlay.End(Stage.Done, AxisError.None);
            Changed();
            if (Active != null && Reals.Abs(Governor.Speed(Active, Active.Velocity)) != Governor.Present.Velocity)
            {
                Reconsider();
            }
            else
            {
                Fence.Judge(Path, comesToRest: false);
            }
        }

        if (Active == null && IsAtRest)
        {
            _isWorking = Drive.HasFeedback && !IsEncoder;
            if (State == AxisState.DiscreteMotion || Governor.Present.Deceleration != 0)
            {
                Governor.Forget();
                Changed();
            }
        }
    }

    private void Finish(Command active)
    {
        active.Finish();
        Active = null;
        Changed();
    }

    /// <summary>Aborts every command, or fails them. The trajectory takes over the motion of a superimposed one.</summary>
    private void EndAll(AxisError error)
    {
        Stage stage = error == AxisError.None ? Stage.Free : Stage.Failed;
        if (Overlay.Command != null)
        {
            // An acceleration that was to end at once cannot be left to the other's jerk.
            bool isAbrupt = Overlay.Jerk == 0 || (Governor.Present.Jerk == 0 && Path.Acceleration != 0);
            Governor.Present.Jerk = isAbrupt ? 0 : Governor.Present.Jerk + Overlay.Jerk;
            Path.Set(Path.Position, Path.Velocity + Overlay.Path.Velocity, Path.Acceleration + Overlay.Path.Acceleration);
            Overlay.End(stage, error);
        }

        Active?.End(stage, error);
        Active = null;
        Queue.DropWaiting(error);
    }
}
