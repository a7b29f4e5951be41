using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Modbus;

/// <summary>The Modbus master: its buses, the poll table, and the requests of blocks. docs/modbus-master.md gives its settings.</summary>
public sealed class MasterModule(Plc plc) : IModule, IChangesOnline, ICalledByPrograms
{
    public const string ModuleName = "modbus-master";
    public const int MostBuses = 32;
    public const int MostDevices = 250;
    public const int MostPolls = 500;
    public const int MostRetries = 15;
    public const int LongestTimeoutMs = 60_000;

    /// <summary>The kinds of bus. The last goes wherever a block's request says.</summary>
    public const int SerialBus = 0;
    public const int TcpBus = 1;
    public const int BlockBus = 2;

    public const int Submit = ModuleCalls.Modbus;
    public const int Fetch = ModuleCalls.Modbus + 1;

    private const int PartingUs = 2_000_000;
    private const int MostPartingSteps = 2_000_000;

    // A virtual clock stands still, and no answer will come.
    private const int MostStepsInNoTime = 500;

    private Turn? _turn;
    private Bus[] _buses = new Bus[0];
    private SingleRequest?[] _singles = new SingleRequest[0];
    private PollTable? _table;
    private int[]? _settings;
    private int _busWords;
    private int _firstBus;

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory) => new MasterModule(plc).Configure(settings, memory);

    public void Configure(int[]? settings, PlcMemory memory)
    {
        Part();
        if (settings == null)
        {
            return;
        }

        var reader = new SettingsReader(settings, memory);
        bool takesRequests = reader.Flag();
        var buses = new Bus[reader.Next(0, MostBuses)];
        _singles = new SingleRequest[buses.Length];
        for (int i = 0; i < buses.Length; i++)
        {
            int kind = reader.Next(SerialBus, BlockBus);
            buses[i] = new Bus(plc, kind == SerialBus ? new SerialLine(plc, reader, isMaster: true) : null);
            if (kind == TcpBus)
            {
                buses[i].Aim(reader.Next(int.MinValue, int.MaxValue), reader.Next(1, ushort.MaxValue));
                _ = plc.Board.Sockets ?? throw new RefusedException(Refusal.NoSuchResource, 0, "network");
            }

            _singles[i] =
                takesRequests && (kind == SerialBus || (kind == BlockBus && plc.Board.Sockets != null)) ? new SingleRequest() : null;
        }

        _buses = buses;
        _busWords = reader.Position;
        _settings = settings;
        _table = new PollTable(plc, reader, buses);
        _turn = new Turn(plc);
    }

    // Outputs that the new table forgets would stay as they are for good.
    public bool CanChange(int[] settings)
    {
        if (!KeptPort.AreAlike(settings, _settings!, 0, _busWords))
        {
            return false;
        }

        var next = new PollTable(
            plc,
            new SettingsReader(settings, plc.Program!.Memory) { Position = _busWords, IsForOtherMemory = true },
            _buses
        );
        foreach (Poll poll in _table!.Polls)
        {
            if (poll.HasStopValues && next.Like(poll) == null)
            {
                return false;
            }
        }

        return true;
    }

    public void Change(int[] settings, PlcMemory memory)
    {
        var table = new PollTable(plc, new SettingsReader(settings, memory) { Position = _busWords }, _buses);
        table.TakeOver(_table!);
        _table = table;
        _settings = settings;
    }

    public void Start() => _table!.Start();

    public void Stop()
    {
        _table!.Stop();
        for (int i = 0; i < _buses.Length; i++)
        {
            _singles[i]?.Abandon();

            // A retry would send what the program had asked for once more.
            if (_buses[i].Request is { IsRead: false } request)
            {
                request.Retries = 0;
            }
        }
    }

    public void Poll(long deadlineUs)
    {
        _table!.WatchTriggers();
        if (_turn!.Begin(deadlineUs))
        {
            while (Step(_turn.NowUs) && _turn.GoOn())
            { }
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        if ((operation != Submit && operation != Fetch) || at > cells.Length - SingleRequest.Size)
        {
            return false;
        }

        for (int i = 0; i < _buses.Length; i++)
        {
            SerialLine? line = _buses[i].Line;
            if (_singles[i] is { } single && cells[at + SingleRequest.Port] == (line == null ? 0 : line.Number))
            {
                if (operation == Submit)
                {
                    single.Submit(cells, at, line != null, plc.ScanStartUs);
                }
                else
                {
                    single.Fetch(cells, at);
                }
            }
        }

        return true;
    }

    /// <summary>Goes round the buses until one has ended a request or begun one, and says whether any has.</summary>
    private bool Step(long nowUs)
    {
        for (int left = _buses.Length; left > 0; left--)
        {
            int number = _firstBus = _firstBus + 1 < _buses.Length ? _firstBus + 1 : 0;
            if (Step(_buses[number], _singles[number], nowUs))
            {
                return true;
            }
        }

        return false;
    }

    private bool Step(Bus bus, SingleRequest? single, long nowUs)
    {
        bool begins = bus.Request == null;
        if (begins && !BeginNext(bus, single, nowUs))
        {
            return false;
        }

        Request request = bus.Request!;
        int outcome = bus.Step(nowUs);
        if (outcome == Outcome.Waiting)
        {
            return begins;
        }

        if (request == single)
        {
            single.End(outcome, bus.Reply, nowUs);
        }
        else if (_table!.Own((Poll)request) is { } poll)
        {
            _table.End(poll, outcome, bus.Reply, nowUs);
        }

        return true;
    }

    // Blocks and polls take turns, so neither starves the other.
    private bool BeginNext(Bus bus, SingleRequest? single, long nowUs)
    {
        bool isSingles = single is { IsQueued: true } && !bus.WasSingle;
        bus.WasSingle = isSingles || !_table!.BeginNext(bus, nowUs);
        if (bus.WasSingle && single is { IsQueued: true })
        {
            single.IsQueued = false;
            if (bus.Line == null)
            {
                bus.Aim(single.IpAddress, single.TcpPort);
            }

            bus.Begin(single);
        }

        return bus.Request != null;
    }

    // The one place where this module waits: the PLC has stopped, and nothing else would tell the old program's slaves so.
    private void Part()
    {
        IClock clock = plc.Board.Clock;
        long startUs = clock.NowMicroseconds();
        long nowUs = startUs;
        for (
            int steps = 0;
            IsParting() && nowUs - startUs < PartingUs && steps < (nowUs == startUs ? MostStepsInNoTime : MostPartingSteps);
            steps++
        )
        {
            Step(nowUs);
            plc.Board.Scheduler?.Yield();
            nowUs = clock.NowMicroseconds();
        }

        foreach (Bus bus in _buses)
        {
            bus.Close();
        }

        _buses = new Bus[0];
        _table = null;
    }

    private bool IsParting()
    {
        foreach (Bus bus in _buses)
        {
            if (bus.Request is Poll { HasStopValues: true, Device.IsLost: false })
            {
                return true;
            }
        }

        return _table is { OwesStop: true };
    }
}
