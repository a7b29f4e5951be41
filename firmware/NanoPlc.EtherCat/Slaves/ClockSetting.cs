using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>
/// Gives the clocks that lack them their delay and their offset, and leaves those that run alone. The reference is the first slave
/// on the bus that uses its clock, and stays so for as long as it is there.
/// </summary>
internal sealed class ClockSetting(Bus bus, int positions, IWaiting owner) : Errand(bus.Errands, TimesBytes)
{
    private const int TimesBytes = 32;
    private const int LocalTimeAt = Esc.LocalReceiveTime - Esc.ReceiveTimes;
    private const int OffsetAndDelayBytes = 12;

    // Writing the first clears what the control loop has learnt. The second makes that loop quick and its speed steady.
    private const int SpeedCounterStart = 0x1000;
    private const int FilterDepths = 0x0C00;

    private readonly Delays _delays = new(positions);
    private Slave?[] _placed = null!;
    private Slave? _reference;
    private Phase _phase;
    private int _position;
    private int _last;
    private int _linkStatus;
    private long _latchedUs;
    private long _referenceOffsetNs;
    private long _referenceTimeNs;
    private int _referenceDelayNs;

    private enum Phase
    {
        Latch,
        Links,
        Times,
        Offset,
        Speed,
        Filter,
    }

    /// <summary>False if there is nothing to do.</summary>
    /// <param name="placed">By position.</param>
    /// <param name="count">Of the positions.</param>
    public bool Begin(Slave?[] placed, int count)
    {
        if (_reference is not { HasClock: true })
        {
            _reference = null;
            for (int i = count - 1; i >= 0; i--)
            {
                _reference = placed[i] is { UsesClock: true } ? placed[i] : _reference;
            }

            Share(0);
            foreach (Slave slave in bus.Slaves)
            {
                slave.LoseClock();
            }
        }

        _last = -1;
        for (int i = _reference == null ? count : _reference.Position; i < count; i++)
        {
            _last = placed[i] is { UsesClock: true, HasClock: false } ? i : _last;
        }

        if (_last >= 0)
        {
            _placed = placed;
            _phase = Phase.Latch;
            Target = Everyone;
            Put(Esc.ReceiveTimes, 4, 0);
        }

        return _last >= 0;
    }

    public override void Answered()
    {
        Slave? slave = _phase == Phase.Latch ? null : _placed[_position];
        if (Counter == NotBack || (_phase == Phase.Links && !IsServed))
        {
            owner.Resume();
        }
        else if (_phase == Phase.Latch)
        {
            _latchedUs = Queue.SentUs;
            _delays.Clear();
            Visit(0);
        }
        else if (_phase == Phase.Links)
        {
            _linkStatus = LittleEndian.Read16(Data, 0);
            _phase = Phase.Times;
            Read(Esc.ReceiveTimes, TimesBytes);
        }
        else if (_phase == Phase.Times)
        {
            Measure(slave, _delays.Add(_linkStatus, IsServed ? Data : null));
        }
        else if (_phase == Phase.Offset && !IsServed)
        {
            Skip(slave);
        }
        else if (_phase == Phase.Offset)
        {
            _phase = Phase.Speed;
            Put(Esc.SpeedCounterStart, 2, SpeedCounterStart);
        }
        else if (_phase == Phase.Speed)
        {
            _phase = Phase.Filter;
            Put(Esc.FilterDepths, 2, FilterDepths);
        }
        else
        {
            slave!.HasClock = true;
            Share(_reference!.Station);
            Visit(_position + 1);
        }
    }

    private void Share(int station)
    {
        bus.Clock.Refer(station);
        bus.Frames.ShareTimeOf(station);
    }

    private void Visit(int position)
    {
        if (position > _last)
        {
            owner.Resume();
            return;
        }

        _position = position;
        _phase = Phase.Links;
        Target = ~position;
        Read(Esc.LinkStatus, 2);
    }

    private void Measure(Slave? slave, int delayNs)
    {
        if (delayNs == Delays.Miswired || !IsServed)
        {
            Skip(slave);
            return;
        }

        long localNs = Read64(LocalTimeAt);
        if (slave != null && slave == _reference)
        {
            _referenceOffsetNs = slave.HasClock ? _referenceOffsetNs : bus.Clock.TimeAt(_latchedUs) - localNs;
            _referenceTimeNs = bus.Clock.Widen((int)(localNs + _referenceOffsetNs), _latchedUs);
            _referenceDelayNs = delayNs;
        }

        // The reference's time reaches only those behind it.
        if (slave is not { UsesClock: true, HasClock: false } || _position < _reference!.Position)
        {
            Visit(_position + 1);
            return;
        }

        _phase = Phase.Offset;
        Write64(0, _referenceTimeNs + delayNs - _referenceDelayNs - localNs);
        LittleEndian.Write32(Data, 8, delayNs - _referenceDelayNs);
        Write(Esc.TimeOffset, OffsetAndDelayBytes);
    }

    // With no reference, no other clock can be set.
    private void Skip(Slave? slave) => Visit(slave == _reference ? _last + 1 : _position + 1);
}
