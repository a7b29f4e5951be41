using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>An offset of the slave that is spread over some travel of the master.</summary>
internal sealed class Spread(Follower follower) : Job(follower.Axis.Index)
{
    // By the master's position.
    public double Value;
    public double Slope;
    public double Curvature;

    private readonly Bridge _bridge = new();
    private double _progress;
    private double _start;
    private int _way;

    /// <summary>One that is under way hands its speed to this.</summary>
    public AxisError Begin(double distance, double masterDistance, int ways)
    {
        if (!Numbers.IsUsable(distance) || !(Bridge.Shortest <= masterDistance && masterDistance <= Numbers.Largest) || !Ways.Exists(ways))
        {
            return AxisError.BadInput;
        }

        if (follower.Grip is not (Grip.Bridging or Grip.Locked))
        {
            return AxisError.WrongState;
        }

        _way = Ways.Of(ways);
        _start = Value;
        _progress = Covered = 0;
        _bridge.Span(0, masterDistance, Value, Slope, Curvature, Value + distance, 0, 0);
        Renew();
        return AxisError.None;
    }

    /// <summary>Where it would turn the slave back, it takes only as much of the master's travel as leaves the slave standing.</summary>
    public void Advance(double travel, double lawSlope)
    {
        _bridge.Face(_progress + travel, mirrorsEnd: false);
        bool goesOn = _bridge.At(_progress + travel);
        double step = _bridge.Value - Value;
        double spare = Reals.Max(lawSlope * travel * _way, 0);
        if (spare < -step * _way)
        {
            _progress += travel * spare / Reals.Abs(step);
            Value -= spare * _way;
            Slope = spare == 0 ? 0 : -lawSlope;
            Curvature = 0;
        }
        else
        {
            _progress += travel;
            Value = _bridge.Value;
            Slope = goesOn ? _bridge.Slope : 0;
            Curvature = goesOn ? _bridge.Curvature : 0;
            Stage = goesOn ? Stage.Running : Stage.Done;
        }

        Covered = Value - _start;
    }

    public void Clear()
    {
        Abort();
        Value = Slope = Curvature = 0;
    }
}
