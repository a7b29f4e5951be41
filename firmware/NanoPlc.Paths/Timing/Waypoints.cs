namespace NanoPlc.Paths;

/// <summary>The places on the path at which the queued moves and markers are finished, in their order.</summary>
internal sealed class Waypoints(int capacity)
{
    /// <summary>As a marker's time: until it is released.</summary>
    public const double Forever = double.MaxValue;

    public int FinishedCount;
    public int Count;

    /// <summary>The path stands at the first entry, whose time has not run out.</summary>
    public bool IsHolding;

    private readonly double[] _places = new double[capacity];
    private readonly double[] _seconds = new double[capacity];
    private int _first;

    public int Room => _places.Length - Count;

    public bool IsWaiting => IsHolding && _seconds[_first] == Forever;

    public void Add(double place, double seconds)
    {
        int at = (_first + Count++) % _places.Length;
        _places[at] = place;
        _seconds[at] = seconds;
    }

    public void Clear()
    {
        Count = 0;
        IsHolding = false;
    }

    public void Release() => _seconds[_first] = IsWaiting ? 0 : _seconds[_first];

    /// <summary>Finishes what the path has got to. A dwell counts the time only if the path stood at it before.</summary>
    public void Reach(double place, double seconds)
    {
        if (IsHolding && !IsWaiting)
        {
            _seconds[_first] -= seconds;
        }

        IsHolding = false;
        while (0 < Count && _places[_first] <= place)
        {
            if (1e-9 < _seconds[_first])
            {
                IsHolding = true;
                return;
            }

            FinishedCount++;
            _first = (_first + 1) % _places.Length;
            Count--;
        }
    }

    public void Shift(double distance)
    {
        for (int i = 0; i < Count; i++)
        {
            _places[(_first + i) % _places.Length] += distance;
        }
    }
}
