namespace NanoPlc.Hal.Simulation;

/// <summary>It has the least room that the port allows, so that what works here works on every board.</summary>
internal sealed class SimulatedLatch(SimulatedMachine machine, ICounted? source) : ILatch
{
    private const int Room = 8;

    private readonly bool[] _levels = new bool[Room];
    private readonly long[] _counts = new long[Room];
    private readonly long[] _timesUs = new long[Room];
    private int _first;
    private int _waiting;
    private bool _hasLost;

    public Edge Take(out long count, out long timeUs)
    {
        machine.CatchUp();
        count = timeUs = 0;
        if (_waiting == 0)
        {
            Edge last = _hasLost ? Edge.Lost : Edge.None;
            _hasLost = false;
            return last;
        }

        int slot = _first;
        _first = (_first + 1) % Room;
        _waiting--;
        count = _counts[slot];
        timeUs = _timesUs[slot];
        return _levels[slot] ? Edge.Rising : Edge.Falling;
    }

    public void Hear(bool level)
    {
        _hasLost |= _waiting == Room;
        if (!_hasLost)
        {
            int slot = (_first + _waiting++) % Room;
            _levels[slot] = level;
            _counts[slot] = source == null ? 0 : source.Count;
            _timesUs[slot] = machine.NowNs / 1000;
        }
    }
}
