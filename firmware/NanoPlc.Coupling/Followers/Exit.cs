using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>The end of a coupling that a block has asked for.</summary>
internal sealed class Exit(Follower follower) : Job(follower.Axis.Index)
{
    public Trigger Trigger;
    public double Phase;

    /// <summary>Whether the slave is to come to rest, or else to keep its speed.</summary>
    public bool Stops;

    /// <summary>The master's travel over which it does, or 0.</summary>
    public double Slip;

    /// <summary>Whether the cam is to look out for it.</summary>
    public bool IsAwaited => Stage == Stage.Running && Trigger != Trigger.AtOnce;

    public AxisError Begin(Trigger trigger, double phase, bool stops, double slip)
    {
        var course = follower.Coupling as CamCourse;
        bool isSlip = slip == 0 || (Bridge.Shortest <= slip && slip <= Numbers.Largest);
        bool isPlace = course != null && (trigger == Trigger.AtEnd || (trigger == Trigger.AtPhase && course.Has(phase)));
        if (!isSlip || !(trigger == Trigger.AtOnce || isPlace))
        {
            return AxisError.BadInput;
        }

        if (follower.Grip == Grip.Leaving && (trigger != Trigger.AtOnce || slip != 0))
        {
            return AxisError.WrongState;
        }

        Trigger = trigger;
        Phase = phase;
        Stops = stops || slip != 0;
        Slip = slip;
        Renew();
        if (trigger != Trigger.AtOnce && follower.Grip != Grip.Waiting)
        {
            return AxisError.None;
        }

        if (slip != 0 && follower.Grip >= Grip.Bridging)
        {
            follower.SlipOut(follower.Master.Position, slip);
        }
        else
        {
            // One that is still waiting for its start must not keep what speed it has left.
            Stops |= follower.Grip == Grip.Waiting;
            Finish();
        }

        return AxisError.None;
    }

    public void Finish()
    {
        Stage = Stage.Done;
        follower.Uncouple(Stops);
    }
}
