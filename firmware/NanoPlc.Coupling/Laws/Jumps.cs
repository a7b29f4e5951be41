using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>The places at which a slave's cam goes on from another phase. Each counts in the cycle after its block's call.</summary>
internal sealed class Jumps(Follower follower)
{
    private const int Most = 8;

    private readonly Jump[] _jumps = NewJumps();
    private int _armedFor = -1;
    private int _armed;

    public bool AreArmed => _armedFor == follower.Others.Cycle.Number;

    /// <param name="from">The phase at which it jumps.</param>
    /// <param name="to">That from which the cam goes on.</param>
    /// <param name="repeats">How often in a period; 0 for no limit.</param>
    /// <param name="count">How often it has in this one.</param>
    public AxisError Arm(double from, double to, int repeats, out int count)
    {
        count = 0;
        follower.Review();
        bool isOnCam = follower.Coupling is not CamCourse course || (course.Has(from) && course.Has(to));
        if (!Numbers.IsUsable(from) || !Numbers.IsUsable(to) || from == to || repeats < 0 || !isOnCam)
        {
            return AxisError.BadInput;
        }

        int next = follower.Others.Cycle.Number + 1;
        _armed = _armedFor == next ? _armed : 0;
        _armedFor = next;

        // Those of this cycle move to the front, in the order of their calls. A new one takes the place of the longest unused.
        int at = 0;
        while (at < Most && (_jumps[at].From != from || _jumps[at].To != to))
        {
            at++;
        }

        if (at == Most && _armed == Most)
        {
            return AxisError.QueueFull;
        }

        Jump jump = _jumps[at == Most ? at - 1 : at];
        jump.Count = count = at == Most ? 0 : jump.Count;
        jump.From = from;
        jump.To = to;
        jump.Repeats = repeats;
        if (at >= _armed)
        {
            for (int i = at == Most ? at - 1 : at; i > _armed; i--)
            {
                _jumps[i] = _jumps[i - 1];
            }

            _jumps[_armed++] = jump;
        }

        return AxisError.None;
    }

    /// <summary>Takes the first jump after one phase and up to another, if it comes before a third.</summary>
    public bool Take(double after, double upTo, double before, out double from, out double to)
    {
        var course = (CamCourse)follower.Coupling!;
        Jump? first = null;
        for (int i = 0; i < _armed && AreArmed; i++)
        {
            Jump jump = _jumps[i];
            if (
                after < jump.From
                && jump.From <= upTo
                && jump.From < before
                && (jump.Repeats == 0 || jump.Count < jump.Repeats)
                && course.Has(jump.To)
            )
            {
                first = jump;
                before = jump.From;
            }
        }

        from = before;
        to = first == null ? 0 : first.To;
        if (first != null && first.Count < int.MaxValue)
        {
            first.Count++;
        }

        return first != null;
    }

    /// <summary>A period begins.</summary>
    public void Restart()
    {
        for (int i = 0; i < Most && _armedFor != -1; i++)
        {
            _jumps[i].Count = 0;
        }
    }

    private static Jump[] NewJumps()
    {
        var jumps = new Jump[Most];
        for (int i = 0; i < Most; i++)
        {
            jumps[i] = new Jump();
        }

        return jumps;
    }

    private sealed class Jump
    {
        public double From;
        public double To;
        public int Repeats;
        public int Count;
    }
}
