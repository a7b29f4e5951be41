namespace NanoPlc.Hal.Simulation;

/// <summary>It has the least room that the port allows, so that what works here works on every board.</summary>
internal sealed class SimulatedCompare(SimulatedMachine machine, FastChannel channel, SimulatedCounter counter) : ICompare, IDrivesOutputs
{
    /// <summary>The next on the same counter.</summary>
    public readonly SimulatedCompare? Next = counter.Compare;

    private const int Room = 16;

    private readonly long[] _below = new long[Room];
    private readonly long[] _above = new long[Room];
    private int _first;
    private int _waiting;
    private int _matches;
    private long _place;
    private bool _drivesOutput;
    private long _offNs = long.MinValue;

    public int Matches
    {
        get
        {
            machine.CatchUp();
            return _matches;
        }
    }

    public void Restart(long count, bool drivesOutput)
    {
        machine.CatchUp();
        _waiting = 0;
        _place = count;
        _drivesOutput = drivesOutput;
    }

    public bool Add(long below, long above)
    {
        machine.CatchUp();
        if (_waiting == Room)
        {
            return false;
        }

        int slot = (_first + _waiting++) % Room;
        _below[slot] = below;
        _above[slot] = above;
        Check(counter.Count);
        machine.ShowOutputs();
        return true;
    }

    public void Stop()
    {
        machine.CatchUp();
        _waiting = 0;
        _offNs = long.MinValue;
        machine.ShowOutputs();
    }

    public void Show() => machine.ShowOutput(channel.First, machine.NowNs < _offNs);

    public void Check(long count)
    {
        while (_waiting > 0)
        {
            long above = _above[_first];
            long below = _below[_first];
            bool isAbove = above >= 0 && count - _place >= above;
            if (!isAbove && (below < 0 || _place - count < below))
            {
                return;
            }

            _place += isAbove ? above : -below;
            _first = (_first + 1) % Room;
            _waiting--;
            _matches++;
            if (_drivesOutput && channel.First != FastChannel.None)
            {
                _offNs = machine.NowNs + (channel.TimeUs * 1000L);
                machine.Matched?.Invoke(channel.First, machine.NowNs);
            }
        }
    }
}
