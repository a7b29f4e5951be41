using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// What the motor must travel beyond the command, for backlash and for the screw's pitch errors. After a reversal it goes over from
/// the offset of one direction to that of the other in step with the travel.
/// </summary>
internal sealed class Compensation(double[] pitch, double backlash, double rate)
{
    public double Offset;

    private readonly PitchCurve _forwards = new(pitch, PitchCurve.Forwards, backlash);
    private readonly PitchCurve _backwards = new(pitch, PitchCurve.Backwards, 0);

    // The way in which the motor bears on the load, and the curve of that; 0 while it is within the gap.
    private int _way;
    private PitchCurve _bearing = null!;

    /// <summary>From 0, where the motor bears on the load backwards, to 1.</summary>
    public double Side { get; private set; }

    public void Restore(double side)
    {
        Side = side;
        _way = 0;
    }

    /// <param name="position">The command, counted as at the last homing.</param>
    /// <param name="travel">By how much it has just changed.</param>
    public void Move(double position, double travel) => Offset = 0 < travel * _way ? _bearing.At(position) : Cross(position, travel);

    private double Cross(double position, double travel)
    {
        double back = _backwards.At(position);
        double forth = _forwards.At(position);
        double gap = forth < back ? back - forth : forth - back;
        double side = Side + (gap == 0 ? Reals.Sign(travel) : rate * travel / gap);
        if (0 < side && side < 1)
        {
            Side = side;
            _way = 0;
            return back + (side * (forth - back));
        }

        bool isForwards = 0 < side;
        Side = isForwards ? 1 : 0;
        _way = isForwards ? 1 : -1;
        _bearing = isForwards ? _forwards : _backwards;
        return isForwards ? forth : back;
    }
}
