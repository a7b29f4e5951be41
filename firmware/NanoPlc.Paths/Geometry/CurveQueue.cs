using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The curves from the one that the path is on to the last that was appended, with their knots.</summary>
internal sealed class CurveQueue
{
    public readonly Knots Knots;
    public Curve First;
    public Curve Last;
    public int Count;

    private readonly int _capacity;

    public CurveQueue(int axes, int capacity)
    {
        _capacity = capacity;
        Knots = new Knots(2 * Knots.MostOfACurve + 4 * capacity);
        First = Last = new Curve(axes);
        for (int i = 1; i < capacity; i++)
        {
            Last.Next = new Curve(axes) { Previous = Last };
            Last = Last.Next;
        }

        Last.Next = First;
        First.Previous = Last;
    }

    /// <summary>One curve is held back for a turn of the knife.</summary>
    public int Room => Knots.Room < Knots.MostOfACurve || Count == _capacity ? 0 : _capacity - Count - 1;

    /// <summary>Takes in the curve after the last, which has been laid.</summary>
    public void Keep(double start)
    {
        Last = Last.Next;
        Last.Start = start;
        Last.End = start + Last.Length;
        Knots.Keep(Last.KnotCount);
        Count++;
    }

    /// <summary>Exchanges the two free curves after the last.</summary>
    public void SwapFree()
    {
        var one = Last.Next;
        var other = one.Next;
        one.Next = other.Next;
        one.Next.Previous = one;
        Last.Next = other;
        other.Previous = Last;
        other.Next = one;
        one.Previous = other;
        First = Count == 0 ? other : First;
    }

    public void DropFirst()
    {
        Knots.DropOldest(First.KnotCount);
        First = First.Next;
        Count--;
    }

    public void Cut(double end)
    {
        while (1 < Count && end <= Last.Start)
        {
            Knots.DropNewest(Last.KnotCount);
            Last = Last.Previous;
            Count--;
        }

        Last.End = end;
    }

    public void Clear()
    {
        while (0 < Count)
        {
            DropFirst();
        }
    }

    /// <summary>How far a joint may yet get from where it is, upwards for 1 and downwards for -1.</summary>
    public double Furthest(int joint, double sign, double from)
    {
        double furthest = sign * from;
        var curve = First;
        for (int i = 0; i < Count; i++, curve = curve.Next)
        {
            // A rounded corner can push a joint that curves outwards.
            double own = curve.IsStraight
                ? sign * curve.EndJoints[joint]
                : sign * (sign < 0 ? curve.Lowest : curve.Highest)[joint] + curve.Head.Bulge(joint, sign) + curve.Tail.Bulge(joint, sign);
            furthest = Reals.Max(furthest, own);
        }

        return sign * furthest;
    }

    public void Shift(double distance)
    {
        var curve = First;
        for (int i = 0; i < Count; i++, curve = curve.Next)
        {
            curve.Start += distance;
            curve.End += distance;
        }
    }
}
