using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The limits along the queued path, as a ring of stretches, and the speeds at which its gates may be passed.</summary>
internal sealed class LookAhead
{
    private const int GatesPerAppend = 8;

    /// <summary>The stretch that the path is in, if there is any.</summary>
    public Stretch First;
    public Stretch Last;
    public int Count;
    public double End;

    /// <summary>How much of the end a corner may yet take, so that no promise counts on it.</summary>
    public double Reserve;

    /// <summary>The part of the reserve that the path stays able to stop before, while more moves are likely to come.</summary>
    public double HeldBack;

    private readonly int _capacity;
    private double _lastGateAt;
    private double _feedFactor = 1;

    /// <summary>Where the pass that follows a higher override has got to.</summary>
    private Stretch? _sweep;

    public LookAhead(int capacity)
    {
        _capacity = capacity;
        First = Last = new Stretch();
        for (int i = 1; i < capacity; i++)
        {
            Last.Next = new Stretch { Previous = Last };
            Last = Last.Next;
        }

        Last.Next = First;
        First.Previous = Last;
    }

    public int Room => _capacity - Count;

    public bool HasGateAhead => First.Start < _lastGateAt;

    public void Clear()
    {
        First = Last.Next;
        Count = 0;
        End = Reserve = HeldBack = _lastGateAt = 0;
        _sweep = null;
    }

    public void DropFirst()
    {
        First = First.Next;
        Count--;
        if (_sweep == First.Previous)
        {
            _sweep = null;
        }
    }

    /// <summary>Adds limits up to a new end. They are lowered a little where that saves a gate, and join the last stretch if they are like it.</summary>
    public void Add(Stretch limits, Dynamics wish, double end, bool isStop)
    {
        var last = Last;
        bool isGate = isStop;
        if (!isStop)
        {
            double speed = Reals.Min(limits.Top, limits.Feed);
            bool isShort = end - End < 2 * limits.LongestRamp(speed);
            limits.Acceleration = Steadied(limits.Acceleration, last.Acceleration, wish.Acceleration, isShort);
            limits.Deceleration = Steadied(limits.Deceleration, last.Deceleration, wish.Deceleration, isShort);
            limits.Jerk = Steadied(limits.Jerk, last.Jerk, wish.Jerk, isShort);
            isGate = limits.Acceleration != last.Acceleration || limits.Deceleration != last.Deceleration || limits.Jerk != last.Jerk;
        }

        if (isGate || !Absorbs(last, limits))
        {
            Push(limits, End, isGate, isStop);
        }

        End = end;
    }

    /// <summary>Lets the path speed up so as to have a higher feed at its present end.</summary>
    public void RunUp(double feed, double from)
    {
        var last = Last;
        double reached = Reals.Min(feed, last.Top);
        if (last.Feed < reached)
        {
            double length = 0.5 * (last.Feed + reached) * ((reached - last.Feed) / last.Acceleration + last.Acceleration / last.Jerk);
            double start = Reals.Max(from, End - length);
            if (last.Start < start)
            {
                Push(last, start, isGate: false, isStop: false);
            }

            Last.Feed = feed;
            Last.EntryFeed = Reals.Max(feed, Last.EntryFeed);
        }
    }

    /// <summary>Ends the path earlier.</summary>
    public void Cut(double end)
    {
        while (1 < Count && end <= Last.Start * (1 + 1e-15))
        {
            Last = Last.Previous;
            Count--;
            _sweep = _sweep == Last.Next ? Last : _sweep;
        }

        End = end;
        if (Last.Start < _lastGateAt)
        {
            var gate = Last;
            while (gate != First && !gate.IsGate)
            {
                gate = gate.Previous;
            }

            _lastGateAt = gate.Start;
        }
    }

    /// <summary>After an append, raises the speeds of the gates before it.</summary>
    public void Close(double reserve)
    {
        Reserve = Reals.Min(reserve, 0.5 * (End - _lastGateAt));
        if (!HasGateAhead)
        {
            return;
        }

        int raised = 0;
        for (var stretch = Last; stretch != First && !stretch.IsStop && raised < GatesPerAppend; stretch = stretch.Previous)
        {
            // The gates of a new move start at zero, and all must be raised.
            if (stretch.IsGate && stretch.Entry != 0)
            {
                raised++;
                if (!Raise(stretch))
                {
                    return;
                }
            }
            else if (stretch.IsGate)
            {
                Raise(stretch);
            }
        }
    }

    public void SetOverride(double factor)
    {
        factor = Reals.Max(factor, 1);
        _sweep = _feedFactor < factor && 0 < Count ? _sweep ?? Last : _sweep;
        _feedFactor = factor;
    }

    /// <summary>Raises one more gate for a higher override. True if that changed anything.</summary>
    public bool Sweep()
    {
        while (_sweep != null)
        {
            var stretch = _sweep;
            _sweep = stretch == First ? null : stretch.Previous;
            if (stretch != First && stretch.IsGate && !stretch.IsStop)
            {
                return Raise(stretch);
            }
        }

        return false;
    }

    public void Shift(double distance)
    {
        var stretch = First;
        for (int i = 0; i < Count; i++, stretch = stretch.Next)
        {
            stretch.Start += distance;
        }

        End += distance;
        _lastGateAt += distance;
    }

    /// <summary>A short piece keeps a lower rate from before it, and one that the joints force down goes down far enough for those after it.</summary>
    private static double Steadied(double rate, double before, double wish, bool isShort) =>
        rate < before * (1 - 1e-9) ? (isShort && rate < wish ? 0.8 * rate : rate)
        : rate <= (isShort ? 3 : 1.05) * before ? before
        : rate;

    private static bool Absorbs(Stretch last, Stretch limits)
    {
        if (limits.Feed != last.Feed)
        {
            return false;
        }

        double fastest = 2 * last.EntryFeed;
        bool isAlike = limits.Top < last.Top ? fastest <= limits.Top : fastest <= last.Top || limits.Top <= 1.05 * last.Top;
        if (isAlike)
        {
            last.Top = Reals.Min(last.Top, limits.Top);
            last.HardestDeceleration = Reals.Min(last.HardestDeceleration, limits.HardestDeceleration);
            last.HardestJerk = Reals.Min(last.HardestJerk, limits.HardestJerk);
        }

        return isAlike;
    }

    private void Push(Stretch limits, double start, bool isGate, bool isStop)
    {
        var stretch = Last = Last.Next;
        Count++;
        stretch.CopyLimits(limits);
        stretch.Start = start;
        stretch.IsGate = isGate;
        stretch.IsStop = isStop;
        stretch.Entry = 0;
        _lastGateAt = isGate ? start : _lastGateAt;
    }

    private bool Raise(Stretch gate)
    {
        double horizon = End - Reserve;
        double best = Reals.Min(gate.Top, gate.EntryFeed * _feedFactor);
        double lowest = best;
        for (var stretch = gate; ;)
        {
            bool isEnd = stretch == Last || horizon <= stretch.Next.Start;
            stretch = stretch.Next;
            double distance = (isEnd ? horizon : stretch.Start) - gate.Start;
            if (gate.LongestRamp(best) < distance)
            {
                break;
            }

            double exit =
                isEnd ? 0
                : stretch.IsGate ? stretch.Entry
                : Reals.Min(stretch.Top, stretch.EntryFeed * _feedFactor);
            if (exit < lowest)
            {
                lowest = exit;
                best = Reals.Min(best, SpeedRamp.Entry(exit, distance, gate.Deceleration, gate.Jerk));
            }

            if (isEnd || stretch.IsGate)
            {
                break;
            }
        }

        bool isHigher = gate.Entry < best;
        gate.Entry = isHigher ? best : gate.Entry;
        return isHigher;
    }
}
