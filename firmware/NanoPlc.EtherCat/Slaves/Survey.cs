using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Counts the slaves, gives each its station address and its clock, and has those start that wait for it.</summary>
internal sealed class Survey : Errand, IWaiting
{
    /// <summary>The slaves that the latest has counted, or <see cref="CyclicFrames.Silent"/>.</summary>
    public int Count = CyclicFrames.Silent;

    public bool IsBusy;

    /// <summary>Whether the slaves have been sent to Init. Until then they may still obey another program's FMMUs.</summary>
    public bool HasReset;

    // With more strangers than that, no count can be right.
    private const int SparePositions = 16;
    private const int MostCounts = 8;

    private readonly Bus _bus;
    private readonly BusPort _port;
    private readonly Placement _placement;
    private readonly ClockSetting _clocks;
    private Phase _phase;
    private int _position;
    private int _read;
    private int _counts;

    public Survey(Bus bus, BusPort port)
        : base(bus.Errands, 4)
    {
        _bus = bus;
        _port = port;
        _placement = new Placement(bus.Slaves, bus.Slaves.Length + SparePositions);
        _clocks = new ClockSetting(bus, bus.Slaves.Length + SparePositions, this);
    }

    private enum Phase
    {
        Reset,
        OpenLoops,
        IgnoreAliases,
        Counting,
        Reading,
        Recounting,
        Addressing,
    }

    public void Begin()
    {
        IsBusy = true;
        _counts = 0;
        Enter(HasReset ? Phase.Counting : Phase.Reset);
    }

    public void Resume()
    {
        IsBusy = false;
        foreach (Slave slave in _bus.Slaves)
        {
            slave.StartIfDue();
        }
    }

    public override void Answered()
    {
        if (Counter == NotBack || (_phase == Phase.Counting && ++_counts > MostCounts))
        {
            Count = CyclicFrames.Silent;
            SlaveStatus status = _port.HasLink ? SlaveStatus.Missing : SlaveStatus.NoLink;
            foreach (Slave slave in _bus.Slaves)
            {
                slave.Unplace(status);
            }

            IsBusy = false;
        }
        else if (_phase < Phase.Counting)
        {
            HasReset = true;
            Enter(_phase + 1);
        }
        else if (_phase == Phase.Counting)
        {
            Count = Counter;
            _read = Count < _placement.Stations.Length ? Count : _placement.Stations.Length;
            ReadFrom(0);
        }
        else if (_phase == Phase.Recounting ? Counter != Count : !IsServed)
        {
            // The bus is changing.
            Enter(Phase.Counting);
        }
        else if (_phase == Phase.Reading)
        {
            _placement.Stations[_position] = LittleEndian.Read16(Data, 0);
            _placement.Aliases[_position] = LittleEndian.Read16(Data, Esc.Alias - Esc.Station);
            ReadFrom(_position + 1);
        }
        else if (_phase == Phase.Recounting)
        {
            Decide();
        }
        else
        {
            AddressFrom(_position + 1);
        }
    }

    private void Enter(Phase phase)
    {
        _phase = phase;
        Target = Everyone;
        if (phase >= Phase.Counting)
        {
            Read(Esc.Type, 2);
        }
        else if (phase == Phase.Reset)
        {
            Put(Esc.StateControl, 2, Esc.Init | Esc.ErrorFlag);
        }
        else
        {
            Put(phase == Phase.OpenLoops ? Esc.LoopControl : Esc.AliasControl, 1, 0);
        }
    }

    private void ReadFrom(int position)
    {
        if (position == _read)
        {
            Enter(Phase.Recounting);
            return;
        }

        _phase = Phase.Reading;
        _position = position;
        Target = ~position;
        Read(Esc.Station, 4);
    }

    private void Decide()
    {
        _placement.Decide(_read, _read == Count);
        for (int i = 0; i < _read; i++)
        {
            if (_placement.Placed[i] is { } slave)
            {
                slave.Place(i, slave.IsKnown && _placement.Stations[i] == slave.Station);
            }
        }

        AddressFrom(0);
    }

    private void AddressFrom(int position)
    {
        for (; position < _read; position++)
        {
            int station = _placement.StationFor(position, _read);
            if (station != _placement.Stations[position])
            {
                _phase = Phase.Addressing;
                _position = position;
                Target = ~position;
                Put(Esc.Station, 2, station);
                return;
            }
        }

        if (!_clocks.Begin(_placement.Placed, _read))
        {
            Resume();
        }
    }
}
