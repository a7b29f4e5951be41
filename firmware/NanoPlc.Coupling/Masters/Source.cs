using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>A master as one slave sees it: at the end of this cycle, and of the one before. Its position never wraps.</summary>
internal sealed class Source(Cycle cycle, Phasing? phasing)
{
    public Axis Axis = null!;
    public double Position;
    public double Velocity;
    public double Acceleration;
    public double Before;
    public double VelocityBefore;
    public double AccelerationBefore;

    private bool _isActual;
    private double _leadTime;
    private int _way;
    private int _breaks;

    /// <summary>The position in the master's own terms, at the start of the cycle.</summary>
    public double NamedBefore => Named(Before);

    // A drive with no power has no setpoint of its own.
    private bool IsMeasured => Axis.Drive.IsReal && (_isActual || Axis.IsEncoder || (Axis.Drive.HasFeedback && !Axis.IsPowered));

    public bool Is(Tap tap) => Axis == tap.Axis && _isActual == tap.IsActual && _leadTime == tap.LeadTime && _way == tap.Way;

    public void Bind(Tap tap)
    {
        Axis = tap.Axis;
        _isActual = tap.IsActual;
        _leadTime = tap.LeadTime;
        _way = tap.Way;
    }

    public double Named(double position) => Axis.Frame.Wrap(position - Axis.Frame.Shift);

    /// <summary>How much of the cycle has gone when the master is at a position, from 0 to 1.</summary>
    public double ShareAt(double position) =>
        Position == Before ? 0 : Reals.Max(0, Reals.Min(1, (position - Before) / (Position - Before)));

    /// <summary>Takes the state before the master's turn. What is measured has been so already, and is traced back.</summary>
    public void Prime()
    {
        _breaks = Axis.Breaks;
        Read();
        Position -= IsMeasured ? Velocity * cycle.Seconds : 0;
    }

    /// <summary>False if the master's position has jumped.</summary>
    public bool Advance(double seconds)
    {
        Axis axis = Axis;
        Before = Position;
        VelocityBefore = Velocity;
        AccelerationBefore = Acceleration;
        if (axis.Turn != cycle.Number)
        {
            cycle.Bring(axis);
        }

        if (phasing != null && phasing.Stage == Stage.Running)
        {
            phasing.Advance(seconds);
        }

        Read();
        if (_way != 0 && ((Position - Before) * _way < 0 || (Position == Before && Velocity * _way < 0)))
        {
            Position = Before;
            Velocity = Acceleration = 0;
        }

        if (!axis.Drive.IsReal)
        {
            return true;
        }

        bool isWhole = !axis.HasLostCount && (_isActual || axis.Breaks == _breaks);
        _breaks = axis.Breaks;
        return isWhole;
    }

    private void Read()
    {
        Axis axis = Axis;
        double position = axis.Position + axis.Frame.Shift;
        double velocity = axis.Velocity;
        double acceleration = axis.Acceleration;
        if (axis.Drive.IsReal && IsMeasured)
        {
            position = axis.Drive.Position - (axis.Frame.Offset - axis.Frame.Shift);
            velocity = axis.Drive.Velocity;
            acceleration = 0;
        }

        if (_leadTime != 0)
        {
            position += velocity * _leadTime;
            velocity += acceleration * _leadTime;
        }

        if (phasing != null)
        {
            position += phasing.Path.Position;
            velocity += phasing.Path.Velocity;
            acceleration += phasing.Path.Acceleration;
        }

        Position = position;
        Velocity = velocity;
        Acceleration = acceleration;
    }
}
