using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>The places at which a slave's cam goes on from another phase. Each counts until its block has missed a call.</summary>
internal sealed class Jumps(Follower follower)
{
    private const int Most = 8;

    private readonly Jump[] _jumps = NewJumps();
    private int _armedFor;
    private int _armed;

    public bool AreArmed => _armed != 0 && Review();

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

        int stamp = follower.Others.Cycle.Stamp;
        _armed = _armedFor == stamp ? _armed : 0;
        _armedFor = stamp;

        // Those of this scan move to the front, in the order of their calls. A new one takes the place of the longest unused.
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
        jump.Stamp = stamp;
        jump.IsArmed = true;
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
        for (int i = AreArmed ? 0 : Most; i < Most; i++)
        {
            Jump jump = _jumps[i];
            if (
                jump.IsArmed
                && after < jump.From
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
        for (int i = 0; i < Most && _jumps[i].From != _jumps[i].To; i++)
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

    // A motion cycle may come between the calls of two blocks, so each jump has its own age.
    private bool Review()
    {
        bool isAny = false;
        foreach (Jump jump in _jumps)
        {
            jump.IsArmed = jump.IsArmed && follower.Others.Cycle.IsFresh(jump.Stamp);
            isAny |= jump.IsArmed;
        }

        _armed = isAny ? _armed : 0;
        return isAny;
    }

    private sealed class Jump
    {
        public bool IsArmed;
        public int Stamp;
        public double From;
        public double To;
        public int Repeats;
        public int Count;
    }
}
