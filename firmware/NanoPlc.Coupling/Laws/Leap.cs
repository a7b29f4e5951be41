using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>Where the phase of a slave has last left off and gone on, by a jump or a new cam, for the switches that go by it.</summary>
internal sealed class Leap(Cycle cycle)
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

    private int _leftIn = -1;
    private int _landedIn = -1;

    // In the last cycle.
    public bool HasLeft => _leftIn == cycle.Number;

    public bool HasLanded => _landedIn == cycle.Number;

    public void Leave(CamCourse course, bool isAtWrap)
    {
        if (!HasLeft)
        {
            _leftIn = cycle.Number;
            From = course.Phase;
            FromPeriods = course.Periods;
            FromTurn = course.Period;
            IsAtWrap = isAtWrap;
        }
    }

    public void Land(CamCourse course)
    {
        Count++;
        _landedIn = cycle.Number;
        To = course.Phase;
        ToPeriods = course.Periods;
    }
}
