using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Can;

/// <summary>Serves the blocks that send and receive frames of the program's own. Its one setting is a version.</summary>
public sealed class RawCanModule : IModule, IChangesOnline, ICalledByPrograms, ICanListener
{
    public const string ModuleName = "raw-can";
    public const int Version = 1;
    public const int SendOperation = ModuleCalls.Can;
    public const int ReceiveOperation = ModuleCalls.Can + 1;
    public const int StatusOperation = ModuleCalls.Can + 2;
    public const int Receivers = 16;
    public const int QueuedFrames = 128;

    private const int StatusSize = 4;

    private readonly Plc _plc;
    private readonly CanModule _can;
    private RawReceiver[]? _receivers;
    private CanFrame? _frame;

    // Those past it are free.
    private int _taken;
    private int _lastTicket;
    private long _changedInScan;
    private bool _isRunning;

    public RawCanModule(Plc plc, CanModule can)
    {
        _plc = plc;
        _can = can;
        can.Listen(this);
    }

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory) =>
        ProgramImage.Require(settings.Length == 1 && settings[0] == Version, SectionKind.Module);

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _taken = 0;
        _frame = settings == null ? null : new CanFrame();
        _receivers = settings == null ? null : new RawReceiver[Receivers];
        for (int i = 0; _receivers != null && i < Receivers; i++)
        {
            _receivers[i] = new RawReceiver();
        }
    }

    public bool CanChange(int[] settings) => true;

    public void Change(int[] settings, PlcMemory memory)
    {
        _changedInScan = _plc.Statistics.Scans;
        for (int i = 0; i < _taken; i++)
        {
            _receivers![i].IsInDoubt = true;
        }
    }

    public void Start() => _isRunning = true;

    public void Poll(long deadlineUs) { }

    public void Stop()
    {
        _isRunning = false;
        _taken = 0;
    }

    public void Hear(CanFrame frame, long nowUs)
    {
        for (int i = 0; i < _taken; i++)
        {
            _receivers![i].Hear(frame);
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        int room = cells.Length - at;
        if (operation == SendOperation && _isRunning && room >= RawCell.SendSize)
        {
            cells[at + RawCell.Outcome] = (int)Send(cells, at);
        }
        else if (operation == ReceiveOperation && _isRunning && room >= RawCell.ReceiveSize)
        {
            cells[at + RawCell.Outcome] = (int)Receive(cells, at);
        }
        else if (operation == StatusOperation && room >= StatusSize)
        {
            cells[at] = _can.IsUp ? 1 : 0;
            cells[at + 1] = (int)_can.State;
            cells[at + 2] = _can.Overruns;
            cells[at + 3] = _can.BusOffs;
        }

        return operation >= SendOperation && operation <= StatusOperation;
    }

    private static bool HasSoundId(int[] cells, int at) =>
        (cells[at + RawCell.Id] & ~(cells[at + RawCell.Extended] == 0 ? CanFrame.HighestStandardId : CanFrame.HighestExtendedId)) == 0;

    private RawOutcome Send(int[] cells, int at)
    {
        CanFrame frame = _frame!;
        frame.Id = cells[at + RawCell.Id];
        frame.IsExtended = cells[at + RawCell.Extended] != 0;
        frame.IsRemote = cells[at + RawCell.Remote] != 0;
        frame.Length = cells[at + RawCell.Length];
        frame.Data = ((long)cells[at + RawCell.HighData] << 32) | (cells[at + RawCell.LowData] & ((1L << 32) - 1));

        // Half of the queue stays free, so that a program cannot crowd CANopen out.
        return !HasSoundId(cells, at) || frame.Length < 0 || frame.Length > CanFrame.MostBytes ? RawOutcome.BadValue
            : !_can.IsUp ? RawOutcome.BusDown
            : _can.Waiting < CanModule.QueuedFrames / 2 && _can.Send(frame) ? RawOutcome.Done
            : RawOutcome.Busy;
    }

    private RawOutcome Receive(int[] cells, int at)
    {
        RawReceiver? receiver = Holder(cells[at + RawCell.Ticket]);
        bool isEnabled = cells[at + RawCell.Enable] != 0;
        if (!isEnabled || !HasSoundId(cells, at))
        {
            receiver?.Begin(0);
            cells[at + RawCell.Ticket] = 0;
            return isEnabled ? RawOutcome.BadValue : RawOutcome.Idle;
        }

        receiver ??= Claim();
        return receiver == null ? RawOutcome.TooManyReceivers : receiver.Serve(cells, at, _frame!);
    }

    private RawReceiver? Holder(int ticket)
    {
        for (int i = 0; i < _taken && ticket != 0; i++)
        {
            if (_receivers![i].Ticket == ticket)
            {
                return _receivers[i];
            }
        }

        return null;
    }

    private RawReceiver? Claim()
    {
        RawReceiver? free = null;
        RawReceiver? abandoned = null;
        for (int i = 0; i < _taken; i++)
        {
            RawReceiver receiver = _receivers![i];
            free = receiver.Ticket == 0 ? receiver : free;
            abandoned = receiver.IsInDoubt && _plc.Statistics.Scans > _changedInScan ? receiver : abandoned;
        }

        free ??= _taken < Receivers ? _receivers![_taken++] : abandoned;
        _lastTicket = (_lastTicket % int.MaxValue) + 1;
        free?.Begin(_lastTicket);
        return free;
    }
}
