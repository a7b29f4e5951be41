using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.Benchmarks;

/// <summary>
/// Stands between the runtime and a motion cycle, and notes how late each begins; or, given a controller, by when its first frame
/// has left. One that follows missed cycles is as late as the first of those.
/// </summary>
internal sealed class CycleWatch(IClock clock, double seconds, IEthernetController? controller)
    : IMotionCycle,
        IEthernetController,
        IEthernetPort
{
    public const int SettlingUs = 500_000;

    private IMotionCycle _cycle = null!;
    private IEthernetPort _port = null!;
    private int _cycleUs;
    private long? _firstUs;
    private long _lastUs;
    private long? _dueUs;

    public List<long> LateUs { get; } = new((int)((seconds + 1) * 1e6 / LoadedProgram.ShortestCycleUs));

    public List<string> News { get; } = [];

    public long Missed { get; private set; }

    public ScanStatistics Scans { get; private set; } = null!;

    public bool HasLink => _port.HasLink;

    public bool HasFailed => _port.HasFailed;

    public void Attach(Plc plc) => (_cycle, _cycleUs, Scans, plc.Cycle) = (plc.Cycle!, plc.Program!.MotionCycleUs, plc.Statistics, this);

    public void Begin(ICyclicBus? bus, long gridUs, int lateUs)
    {
        _firstUs ??= _lastUs = gridUs;
        if (_lastUs - _firstUs >= SettlingUs)
        {
            long missedUs = gridUs - _lastUs - _cycleUs;
            Missed += missedUs / _cycleUs;
            if (controller == null)
            {
                LateUs.Add(lateUs + missedUs);
            }
            else
            {
                _dueUs = clock.NowMicroseconds() - lateUs - missedUs;
            }
        }

        _lastUs = gridUs;
        _cycle.Begin(bus, gridUs, lateUs);
    }

    public bool Finish(ICyclicBus? bus)
    {
        bool isInTime = _cycle.Finish(bus);
        _dueUs = null;
        return isInTime;
    }

    public bool Send(byte[] frame, int length)
    {
        bool hasLeft = _port.Send(frame, length);
        if (_dueUs is { } dueUs)
        {
            LateUs.Add(clock.NowMicroseconds() - dueUs);
            _dueUs = null;
        }

        return hasLeft;
    }

    public IEthernetPort Open(int etherType)
    {
        _port = controller!.Open(etherType);
        return this;
    }

    public long Figure(RuntimeService which) => _cycle.Figure(which);

    public void Nest(bool begins) => _cycle.Nest(begins);

    public IWorksInScans? PartInScans(IWorksInScans worker) => _cycle.PartInScans(worker);

    public int Receive(byte[] frame) => _port.Receive(frame);

    public void Close() => _port.Close();
}
