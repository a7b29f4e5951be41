namespace NanoPlc.Paths;

/// <summary>The tags of the queued moves and markers, each with the place on the path at which it is finished.</summary>
internal sealed class Agenda(int capacity)
{
    /// <summary>As a marker's time: until it is released.</summary>
    public const double Forever = double.MaxValue;

    public readonly int[] Finished = new int[capacity];
    public int FinishedCount;
    public int Count;

    /// <summary>The path stands at the first entry, whose time has not run out.</summary>
    public bool IsHolding;

    private readonly int[] _tags = new int[capacity];
    private readonly double[] _places = new double[capacity];
    private readonly double[] _seconds = new double[capacity];
    private int _first;

    public int Room => _tags.Length - Count;

    public int Tag => _tags[_first];

    public bool IsWaiting => IsHolding && _seconds[_first] == Forever;

    public void Add(int tag, double place, double seconds)
    {
        int at = (_first + Count++) % _tags.Length;
        _tags[at] = tag;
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

            Finished[FinishedCount++] = _tags[_first];
            _first = (_first + 1) % _tags.Length;
            Count--;
        }
    }

    public void Shift(double distance)
    {
        for (int i = 0; i < Count; i++)
        {
            _places[(_first + i) % _tags.Length] += distance;
        }
    }
}
