using NanoPlc.Can;
using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>The nodes of one program, with the master's SYNC and heartbeat.</summary>
internal sealed class Network
{
    public readonly ProcessImage Image;
    public readonly MasterPort Port;
    public readonly SdoQueue Transfers;
    public readonly RemoteNode[] Nodes;
    public readonly int OwnId;
    public readonly bool HasBlocks;

    /// <summary>Set at each failure of one, for the module to act on.</summary>
    public bool LacksRequiredNode;

    /// <summary>Counts from 0, and leaves out most of a long pause of the PLC: that is no node's fault.</summary>
    public long NowUs;

    /// <summary>Changes with each SYNC that the bus takes.</summary>
    public int Syncs;

    private const int NodesInPoll = 8;
    private const int LongestPauseUs = 50_000;
    private const int IdleCycleUs = 10_000;
    private const int Buckets = 32;

    private readonly Plc _plc;
    private readonly byte[] _numbers = new byte[CobId.LastNode + 1];
    private readonly NodeInput?[] _inputs = new NodeInput?[Buckets];
    private readonly int _heartbeatUs;
    private readonly int _syncUs;
    private readonly int _longestStepUs;
    private long _boardUs;
    private long _heartbeatAtUs;
    private long _cycleAtUs;
    private long _syncGridUs;
    private int _visited;
    private bool _hasBooted;
    private bool _owesSync;
    private bool _wasDown;

    public Network(int[] settings, PlcMemory memory, Plc plc, ICanBus bus)
    {
        var words = new SectionReader(settings, memory, MasterFormat.Version);
        _plc = plc;
        _boardUs = plc.Board.Clock.NowMicroseconds();
        Image = words.Image;
        OwnId = words.Next(1, CobId.LastNode);
        _heartbeatUs = words.Next(0, ushort.MaxValue) * 1000;
        _syncUs = words.Next(0, MasterFormat.LongestMs * 1000);
        _longestStepUs = _syncUs + LongestPauseUs;
        Port = new MasterPort(bus, words.Next(1, 1_000_000));
        HasBlocks = words.Flag();
        Transfers = new SdoQueue(Port);
        Nodes = new RemoteNode[words.Count(MasterFormat.MostNodes)];
        for (int i = 0; i < Nodes.Length; i++)
        {
            RemoteNode node = Nodes[i] = new RemoteNode(words, this, plc);
            SectionReader.Require(_numbers[node.Id] == 0 && node.Id != OwnId);
            _numbers[node.Id] = (byte)(i + 1);
            foreach (NodeInput input in node.Pdos.Inputs)
            {
                input.Next = _inputs[input.Pdo.Id & (Buckets - 1)];
                _inputs[input.Pdo.Id & (Buckets - 1)] = input;
            }
        }

        words.End();
    }

    public bool HasSync => _syncUs != 0;

    /// <summary>Null if it is not listed.</summary>
    public RemoteNode? NodeOf(int id) => id >= 1 && id <= CobId.LastNode && _numbers[id] != 0 ? Nodes[_numbers[id] - 1] : null;

    public void Hear(CanFrame frame, long boardUs)
    {
        int id = frame.Id;
        long nowUs = Tick(boardUs);
        for (NodeInput? input = _inputs[id & (Buckets - 1)]; input != null; input = input.Next)
        {
            if (input.Pdo.Id == id)
            {
                input.Hear(frame, nowUs);
                return;
            }
        }

        int function = id & CobId.FunctionMask;
        if (function == CobId.SdoResponse && frame.Length == Sdo.FrameBytes)
        {
            Transfers.Hear(id & CobId.LastNode, frame.Data);
        }
        else if (function == CobId.ErrorControl && frame.Length >= 1)
        {
            NodeOf(id & CobId.LastNode)?.HearState((int)frame.Data & 0xFF, nowUs);
        }
        else if (function == CobId.Emergency && frame.Length >= 2)
        {
            NodeOf(id & CobId.LastNode)?.Report.HearEmergency(frame.Data);
        }
    }

    public void Poll(long boardUs)
    {
        long nowUs = Tick(boardUs);
        Image.IsPaused = _plc.Debugger.IsPaused;
        if (!Port.IsUp)
        {
            _wasDown = true;
            _owesSync = false;
        }
        else if (_wasDown || _owesSync)
        {
            CatchUp(nowUs);
        }

        // By the board's clock, as the nodes count every pause.
        if (_heartbeatUs != 0 && boardUs >= _heartbeatAtUs)
        {
            Beat(boardUs);
        }

        if (nowUs >= _cycleAtUs && (!Image.IsRunning || Image.IsPaused))
        {
            int cycleUs = _syncUs == 0 ? IdleCycleUs : _syncUs;
            _cycleAtUs = (nowUs - _cycleAtUs < cycleUs ? _cycleAtUs : nowUs) + cycleUs;
            Exchange(_syncUs != 0, nowUs);
        }

        for (int left = Nodes.Length < NodesInPoll ? Nodes.Length : NodesInPoll; left > 0; left--)
        {
            _visited = _visited + 1 < Nodes.Length ? _visited + 1 : 0;
            Nodes[_visited].Poll(nowUs);
        }

        if (Transfers.First != null)
        {
            Transfers.Poll(nowUs);
        }
    }

    /// <summary>A scan has ended. Until the first has, the stop values stay.</summary>
    public void Act(long gridUs)
    {
        bool isSync = _syncUs != 0 && (!Image.IsRunning || gridUs - _syncGridUs >= _syncUs);
        _syncGridUs = isSync ? gridUs : _syncGridUs;
        Image.IsRunning = true;
        Image.IsPaused = false;
        _plc.Forces.Apply();
        Exchange(isSync, Tick(_plc.Board.Clock.NowMicroseconds()));
    }

    public void Stop()
    {
        Image.IsRunning = false;
        _cycleAtUs = Tick(_plc.Board.Clock.NowMicroseconds()) + _syncUs;
        foreach (RemoteNode node in Nodes)
        {
            if (node.Pdos.AreExchanged)
            {
                node.Pdos.SendAtOnce();
            }
        }

        if (_syncUs != 0)
        {
            Sync();
        }
    }

    /// <summary>Sends an NMT command of the program or of the link, to one node or to all.</summary>
    public SdoOutcome Order(NmtCommand command, int nodeId, bool isByProgram)
    {
        bool isKnown =
            command is NmtCommand.Start or NmtCommand.Stop or (>= NmtCommand.EnterPreOperational and <= NmtCommand.ResetCommunication);
        if (!isKnown || nodeId < Nmt.AllNodes || nodeId > CobId.LastNode)
        {
            return SdoOutcome.BadRequest;
        }

        // A listed node is started only once it is configured.
        bool isLeftToNode = command == NmtCommand.Start && NodeOf(nodeId) != null;
        if (isLeftToNode ? !Port.IsUp : !Port.Sender.Send(CobId.Nmt, 2, (int)command | (nodeId << 8)))
        {
            return Port.IsUp ? SdoOutcome.Waiting : SdoOutcome.BusDown;
        }

        foreach (RemoteNode node in Nodes)
        {
            if (nodeId == Nmt.AllNodes || nodeId == node.Id)
            {
                node.Follow(command, isByProgram, NowUs);
            }
        }

        return SdoOutcome.Done;
    }

    private long Tick(long boardUs)
    {
        long stepUs = boardUs - _boardUs;
        _boardUs = boardUs;
        return NowUs += stepUs < _longestStepUs ? stepUs : _longestStepUs;
    }

    private void Exchange(bool isSync, long nowUs)
    {
        foreach (RemoteNode node in Nodes)
        {
            if (node.Pdos.AreExchanged)
            {
                node.Pdos.Send(isSync, nowUs);
            }
        }

        if (isSync)
        {
            Sync();
        }
    }

    // A queue that had no room for a PDO has none for this either, so it never overtakes one.
    private void Sync()
    {
        _owesSync = !Port.Sender.Send(CobId.Sync, 0, 0);
        Syncs += _owesSync ? 0 : 1;
    }

    private void CatchUp(long nowUs)
    {
        foreach (RemoteNode node in Nodes)
        {
            if (_wasDown && node.Pdos.AreExchanged)
            {
                node.Rejoin(nowUs);
            }

            if (node.Pdos.AreExchanged)
            {
                node.Pdos.Flush(nowUs);
            }
        }

        _wasDown = false;
        if (_owesSync)
        {
            Sync();
        }
    }

    private void Beat(long boardUs)
    {
        if (Port.Sender.Send(CobId.ErrorControl + OwnId, 1, (int)(_hasBooted ? NmtState.Operational : NmtState.BootUp)))
        {
            _heartbeatAtUs = (boardUs - _heartbeatAtUs < _heartbeatUs ? _heartbeatAtUs : boardUs) + _heartbeatUs;
            _hasBooted = true;
        }
    }
}
