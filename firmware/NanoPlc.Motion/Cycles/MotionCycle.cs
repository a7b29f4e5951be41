using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Motion;

/// <summary>The cycle of a program that gives it a period of its own. In the scan it takes the place of the axes' module.</summary>
internal sealed class MotionCycle(Plc plc, IWorksInScans motion, Cycle cycle, int cycleUs) : IMotionCycle, IWorksInScans
{
    public readonly StartGate Gate = new(cycle.Axes);

    /// <summary>Changes as each scan ends.</summary>
    public int Scans;

    /// <summary>Whether a block that is called now is one of the cycle's program.</summary>
    public bool IsRunning;

    private readonly IClock _clock = plc.Board.Clock;
    private readonly IWorksInCycles[] _followers = FollowersAmong(plc.Board.Modules);
    private long _cycles;
    private long _missed;
    private long _gridUs;
    private long _begunUs;
    private int _elapsedUs;
    private int _longestUs;
    private int _latestUs;
    private bool _isStarted;
    private bool _wasAlone;

    public void Start()
    {
        _cycles = _missed = 0;
        _longestUs = _latestUs = 0;
        _isStarted = true;
        IsRunning = _wasAlone = false;
        Gate.Start();
    }

    /// <summary>A debugger may let the cycle's program run on, but no longer with the axes and the bus.</summary>
    public void Stop() => _isStarted = false;

    public IWorksInScans? PartInScans(IWorksInScans worker) =>
        worker == motion ? this
        : worker is IWorksInCycles { StaysInScans: false } ? null
        : worker;

    public void Sense(long nowUs) => Nest(begins: true);

    public void Act(long gridUs)
    {
        Nest(begins: false);
        Scans++;
    }

    public void Nest(bool begins)
    {
        _wasAlone = false;
        if (begins)
        {
            Gate.Enter();
        }
        else
        {
            Gate.Leave();
        }
    }

    public void Begin(ICyclicBus? bus, long gridUs, int lateUs)
    {
        long nowUs = _begunUs = _clock.NowMicroseconds();
        Count(gridUs, lateUs);
        if (!_isStarted)
        {
            return;
        }

        bus?.BeginCycle(nowUs);
        plc.Forces.Apply();

        // The scan's inputs are older than the cycle's, so a block may have powered a drive whose alarm is already on.
        for (int i = 0; !_wasAlone && i < cycle.Axes.Length; i++)
        {
            cycle.Axes[i].DoubtInputs();
        }

        _wasAlone = !Gate.IsInside;
        Gate.Enter();
        IsRunning = true;

        // The bus may have tripped the PLC.
        if (_isStarted)
        {
            motion.Sense(nowUs);
        }
    }

    public bool Finish(ICyclicBus? bus)
    {
        if (_isStarted)
        {
            Gate.Leave();
            Move();
            plc.Forces.Apply();
            bus?.EndCycle();
        }

        IsRunning = false;
        int tookUs = (int)(_clock.NowMicroseconds() - _begunUs);
        _longestUs = tookUs > _longestUs && !plc.Debugger.IsOn ? tookUs : _longestUs;
        return tookUs < cycleUs;
    }

    public long Figure(RuntimeService which) =>
        which switch
        {
            RuntimeService.Cycles => _cycles,
            RuntimeService.CyclesMissed => _missed,
            RuntimeService.LongestCycleTime => _longestUs,
            RuntimeService.LatestCycle => _latestUs,
            _ => 0,
        };

    private static IWorksInCycles[] FollowersAmong(IModule[] modules)
    {
        var followers = new IWorksInCycles[0];
        foreach (IModule module in modules)
        {
            if (module is IWorksInCycles follower)
            {
                var longer = new IWorksInCycles[followers.Length + 1];
                followers.CopyTo(longer, 0);
                longer[followers.Length] = follower;
                followers = longer;
            }
        }

        return followers;
    }

    // The first is as late as the start was long, which says nothing of the beat.
    private void Count(long gridUs, int lateUs)
    {
        const int LongestUs = int.MaxValue / 4;
        long elapsedUs = _cycles++ == 0 ? cycleUs : gridUs - _gridUs;
        _gridUs = gridUs;
        _elapsedUs = elapsedUs < LongestUs ? (int)elapsedUs : LongestUs;
        if (elapsedUs > cycleUs)
        {
            _missed += (elapsedUs / cycleUs) - 1;
            lateUs += _elapsedUs - cycleUs;
        }

        _latestUs = lateUs > _latestUs && _cycles > 1 ? lateUs : _latestUs;
    }

    private void Move()
    {
        Gate.Hold(cycle.Number + 1, cycleUs);
        cycle.Run(_elapsedUs > cycleUs && HasPulsesQueued() ? _elapsedUs : cycleUs, cycleUs);
        foreach (IWorksInCycles follower in _followers)
        {
            follower.FollowAxes(_elapsedUs);
        }

        Gate.NoteRest();
    }

    // A train has run on through the cycles that were missed, and would lose that much of its lead for good.
    private bool HasPulsesQueued()
    {
        foreach (Axis axis in cycle.Axes)
        {
            if (axis.Settings.Drive == DriveKind.Pulse && !axis.IsAtRest)
            {
                return true;
            }
        }

        return false;
    }
}
