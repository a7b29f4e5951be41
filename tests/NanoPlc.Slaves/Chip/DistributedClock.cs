namespace NanoPlc.Slaves;

public enum ClockKind
{
    None,

    /// <summary>Register 0x0008 says that it has a clock, but of that it has only 0x0900 to 0x090F. Many real terminals are so.</summary>
    ReceiveTimesOnly,
    Bits32,
    Bits64,
}

/// <summary>The local clock, the loop that makes it follow the times that are written to it, and SYNC0. All is in nanoseconds.</summary>
internal sealed class DistributedClock(SimulatedSlave slave, byte[] memory)
{
    /// <summary>How far the loop can bend the rate, with the usual 0x1000 in register 0x0930.</summary>
    private const double MostCorrection = 760e-6;
    private const double RateGain = 0.2;
    private const double PhaseGain = 0.5;
    private const double ShortestSampleNs = 1e6;
    private const int Sync0Bits = 3;

    private long _nowNs;
    private long _local;
    private double _fraction;
    private double _correction;
    private double _phaseLeft;
    private double _expected;
    private long _sampledNs = -1;
    private double _meanDifference;
    private long _nextPulse;
    private bool _hasNextPulse;

    public bool IsSyncActive { get; private set; }

    public long Local => _local;

    public long SystemTime => _local + memory.Number(Register.TimeOffset, 8);

    public long CycleNs => memory.Number(Register.Sync0Cycle, 4);

    /// <summary>What the reference clock showed when this frame passed it.</summary>
    private long TimeAtReference => SystemTime - memory.Number(Register.TimeDelay, 4);

    private int Width => slave.Clock == ClockKind.Bits64 ? 8 : 4;

    public void PowerUp(long nowNs)
    {
        _nowNs = nowNs;
        _local = slave.ClockStartNs;
        IsSyncActive = _hasNextPulse = false;
        memory.Put(Register.SpeedStart, 2, 0x1000);
        memory.Put(Register.DifferenceFilter, 2, 0x0C04);

        // Ports that no frame has come back through show whatever was there.
        memory.AsSpan(Register.ReceiveTimes, 16).Fill(0x6C);
        ResetLoop();
    }

    public void Advance(long nowNs)
    {
        long elapsed = nowNs - _nowNs;
        _nowNs = nowNs;
        double slewed = Math.Clamp(_phaseLeft, (-MostCorrection - _correction) * elapsed, (MostCorrection - _correction) * elapsed);
        _phaseLeft -= slewed;
        _expected += slewed;
        _fraction += (elapsed * ((slave.DriftPpm * 1e-6) + _correction)) + slewed;
        long whole = (long)_fraction;
        _fraction -= whole;
        _local += elapsed + whole;
    }

    /// <summary>Gives the true time of the oldest pulse that is due.</summary>
    public bool TakePulse(out long atNs)
    {
        long late = _hasNextPulse ? SystemTime - _nextPulse : -1;
        atNs = _nowNs - late;
        if (late < 0)
        {
            return false;
        }

        _nextPulse += CycleNs;
        _hasNextPulse = CycleNs != 0;
        return true;
    }

    public void ShowTimes()
    {
        memory.Put(Register.SystemTime, Width, TimeAtReference);
        if (IsSyncActive)
        {
            memory.Put(Register.SyncStart, Width, _nextPulse);
        }
    }

    public void Latch(int port, long atNs)
    {
        long time = _local + (atNs - _nowNs);
        memory.Put(Register.ReceiveTimes + (4 * port), 4, time);
        if (port == 0)
        {
            memory.Put(Register.UnitReceiveTime, Width, time);
        }
    }

    /// <summary>Compares the lower 32 bits of a time that was written with its own.</summary>
    public void Follow()
    {
        int difference = unchecked((int)(TimeAtReference - memory.Number(Register.SystemTime, 4)));
        if (_sampledNs >= 0)
        {
            double rate = (difference - _expected) / Math.Max(_nowNs - _sampledNs, ShortestSampleNs);
            _correction = Math.Clamp(_correction - (RateGain * rate), -MostCorrection, MostCorrection);
        }

        _sampledNs = _nowNs;
        _expected = difference;
        _phaseLeft = -PhaseGain * difference;
        _meanDifference += (difference - _meanDifference) / (1 << (memory[Register.DifferenceFilter] & 15));
        long size = (long)Math.Min(Math.Abs(_meanDifference), int.MaxValue);
        memory.Put(Register.TimeDifference, 4, size | (_meanDifference <= -1 ? 1L << 31 : 0));
    }

    /// <summary>The time has been set, which says nothing about the rate.</summary>
    public void Step() => _sampledNs = -1;

    public void ResetLoop()
    {
        _correction = _phaseLeft = _meanDifference = 0;
        _sampledNs = -1;
        memory.Put(Register.TimeDifference, 4, 0);
    }

    /// <summary>A start time that has passed comes again only when the clock wraps.</summary>
    public void Activate()
    {
        bool wasActive = IsSyncActive;
        IsSyncActive = (memory[Register.SyncActivation] & Sync0Bits) == Sync0Bits;
        if (IsSyncActive != wasActive)
        {
            long ahead = memory.Number(Register.SyncStart, Width) - SystemTime;
            ahead = Width == 4 ? unchecked((uint)ahead) : ahead;
            _nextPulse = SystemTime + ahead;
            _hasNextPulse = IsSyncActive && ahead > 0;
        }
    }
}
