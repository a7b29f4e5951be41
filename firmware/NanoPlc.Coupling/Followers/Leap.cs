using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>Where the phase of a slave has last left off and gone on, by a jump or a new cam, for the switches that go by it.</summary>
internal sealed class Leap(Cycle cycle, bool isForScans = false)
{
    public int Count;

    public double From;
    public int FromPeriods;

    /// <summary>The period of the cam that was left; 0 for a single one.</summary>
    public double FromTurn;

    /// <summary>Whether it was left at the end of a period, so that a switch with a lead has already looked into the next.</summary>
    public bool IsAtWrap;

    public double To;
    public int ToPeriods;

    // A switch in the scan looks back over all the motion cycles since its last call, as if they had been one.
    private readonly Leap? _forScans = cycle.Own == null || isForScans ? null : new Leap(cycle, isForScans: true);
    private int _round;
    private int _stamp;
    private bool _isSeen = true;
    private int _leftIn = -1;
    private int _landedIn = -1;

    // In the last cycle.
    public bool HasLeft => _leftIn == Now;

    public bool HasLanded => _landedIn == Now;

    private int Now => isForScans ? _round : cycle.Number;

    /// <summary>As the block that is being called is to see it.</summary>
    public Leap Look()
    {
        if (_forScans is not { } leap || !cycle.IsCalledFromOutside)
        {
            return this;
        }

        leap._round += cycle.IsFresh(leap._stamp) ? 0 : 1;
        leap._isSeen = true;
        return leap;
    }

    public void Leave(CamCourse course, bool isAtWrap)
    {
        _forScans?.Renewed().Leave(course, isAtWrap);
        if (!HasLeft)
        {
            _leftIn = Now;
            From = course.Phase;
            FromPeriods = course.Periods;
            FromTurn = course.Period;
            IsAtWrap = isAtWrap;
        }
    }

    public void Land(CamCourse course)
    {
        _forScans?.Renewed().Land(course);
        Count++;
        _landedIn = Now;
        To = course.Phase;
        ToPeriods = course.Periods;
    }

    private Leap Renewed()
    {
        _round += _isSeen || !cycle.IsFresh(_stamp) ? 1 : 0;
        _isSeen = false;
        _stamp = cycle.ScanStamp;
        return this;
    }
}
