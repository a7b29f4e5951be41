using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>The limit switches and the soft limits.</summary>
internal sealed class Fence(Axis axis)
{
    /// <summary>Whether a cycle must call <see cref="Objection"/>.</summary>
    public bool IsWatching;

    /// <summary>Far away where there is none, or where the position means nothing yet.</summary>
    public double Low;
    public double High;

    // Homing looks at the switches itself.
    private bool _isHoming;
    private bool _isOnNegative;
    private bool _isOnPositive;
    private bool _isInDoubt;
    private bool _allowsForwards;
    private bool _allowsBackwards;

    public bool HasSoftLimits => -Manoeuvre.Endless < Low || High < Manoeuvre.Endless;

    /// <summary>Takes in the parameters, the frame and the state as they are now. The present plan is in doubt again.</summary>
    public void Review()
    {
        double[] values = axis.Values;
        bool isHoming = axis.State == AxisState.Homing;
        bool applies = !isHoming && axis.Frame.Modulo == 0 && !axis.LacksReference;
        Low = applies && values[(int)AxisValue.HasSoftLow] != 0 ? values[(int)AxisValue.SoftLow] : -Manoeuvre.Endless;
        High = applies && values[(int)AxisValue.HasSoftHigh] != 0 ? values[(int)AxisValue.SoftHigh] : Manoeuvre.Endless;
        _isHoming = isHoming;
        Watch(HasSoftLimits);
    }

    public void SeeSwitches(bool isOnNegative, bool isOnPositive)
    {
        _isOnNegative = isOnNegative;
        _isOnPositive = isOnPositive;
        Watch(_isInDoubt);
    }

    /// <summary>The directions that MC_Power permits.</summary>
    public void Allow(bool forwards, bool backwards)
    {
        backwards &= !axis.IsOneWay;
        if (forwards != _allowsForwards || backwards != _allowsBackwards)
        {
            _allowsForwards = forwards;
            _allowsBackwards = backwards;
            Watch(_isInDoubt);
        }
    }

    /// <summary>A target outside is fine on the way back in.</summary>
    public bool Allows(double target) =>
        Reals.Min(Low, axis.Position) <= target + Slack(target) && target - Slack(target) <= Reals.Max(High, axis.Position);

    /// <summary>A plan that ends at rest and stays inside needs no watching, and so may brake as late as it likes.</summary>
    public void Judge(Trajectory plan, bool comesToRest) =>
        Watch(HasSoftLimits && !(comesToRest && axis.Overlay.Command == null && Allows(plan.Lowest) && Allows(plan.Highest)));

    /// <summary>Why the axis must brake rather than go on to this state, if it must.</summary>
    public AxisError Objection(double position, double velocity, int direction)
    {
        if ((direction < 0 ? _isOnNegative : _isOnPositive) && !_isHoming)
        {
            return direction < 0 ? AxisError.NegativeLimit : AxisError.PositiveLimit;
        }

        if (!(direction < 0 ? _allowsBackwards : _allowsForwards))
        {
            return AxisError.DirectionForbidden;
        }

        if (!_isInDoubt || position == axis.Position)
        {
            return AxisError.None;
        }

        double deceleration = axis.Governor.StopDeceleration;
        double room = (direction < 0 ? position - Low : High - position) + Slack(position);
        return 0 <= room && (deceleration == 0 || velocity * direction <= 0 || velocity * velocity <= 2 * deceleration * room)
                ? AxisError.None
            : direction < 0 ? AxisError.SoftLowLimit
            : AxisError.SoftHighLimit;
    }

    /// <summary>That of an error stop, or more if that is what it takes to stay inside.</summary>
    public double Deceleration(double position, double velocity)
    {
        double usual = axis.Governor.StopDeceleration;
        double room = velocity < 0 ? position - Low : High - position;
        return usual == 0 || room <= Slack(position) ? usual : Reals.Max(usual, velocity * velocity / (2 * room));
    }

    private static double Slack(double position) => 1e-9 + (1e-12 * (position < 0 ? -position : position));

    private void Watch(bool isInDoubt)
    {
        _isInDoubt = isInDoubt;
        IsWatching = isInDoubt || _isOnNegative || _isOnPositive || !_allowsForwards || !_allowsBackwards;
    }
}
