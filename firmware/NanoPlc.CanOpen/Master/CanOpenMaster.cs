using NanoPlc.Can;
using NanoPlc.Hal;
using NanoPlc.Link;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.CanOpen;

/// <summary>The CANopen master. A board lists it after the CAN module and after the axes, whose set-points it sends in the same scan.</summary>
public sealed class CanOpenMaster : IModule, IChangesOnline, IWorksInScans, ICalledByPrograms, ICommands, ICanListener
{
    public const string ModuleName = "canopen-master";

    public const int Transfer = BlockRequests.Transfer;
    public const int Order = BlockRequests.Order;
    public const int ReadState = BlockRequests.ReadState;

    private readonly Plc _plc;
    private readonly ICanBus _bus;
    private Network? _network;
    private BlockRequests? _blocks;
    private LinkRequests? _link;
    private bool _isStarted;

    public CanOpenMaster(Plc plc, ICanBus bus)
    {
        _plc = plc;
        _bus = bus;
        bus.Listen(this);
    }

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory) => _ = new Network(settings, memory, _plc, _bus);

    public void Configure(int[]? settings, PlcMemory memory)
    {
        _network = null;
        _blocks = null;
        _link = null;
        if (settings == null)
        {
            return;
        }

        _network = new Network(settings, memory, _plc, _bus);
        _blocks = new BlockRequests(_network);
        foreach (RemoteNode node in _network.Nodes)
        {
            node.Report.Show();
        }
    }

    public bool CanChange(int[] settings) => _network!.Image.CanChange(settings);

    public void Change(int[] settings, PlcMemory memory)
    {
        _network!.Image.Change(settings, memory);
        foreach (RemoteNode node in _network.Nodes)
        {
            node.Pdos.Restore();
            node.Report.Show();
        }
    }

    public void Start()
    {
        _isStarted = true;
        _network!.LacksRequiredNode = false;
        foreach (RemoteNode node in _network.Nodes)
        {
            node.Start();
        }

        TripIfLacking(_network);
    }

    public void Stop()
    {
        _isStarted = false;
        _blocks!.Abandon();
        _network!.Stop();
    }

    public void Poll(long deadlineUs)
    {
        Network network = _network!;
        network.Poll(_plc.Board.Clock.NowMicroseconds());
        if (network.LacksRequiredNode)
        {
            TripIfLacking(network);
        }
    }

    public void Sense(long nowUs) { }

    public void Act(long gridUs) => _network!.Act(gridUs);

    public void Hear(CanFrame frame, long nowUs)
    {
        if (_network != null && !frame.IsExtended && !frame.IsRemote)
        {
            _network.Hear(frame, nowUs);
        }
    }

    // A program that runs on after a pause has made its outputs safe must not reach the nodes.
    public bool Call(int operation, int[] cells, int at) => (_isStarted || operation == ReadState) && _blocks!.Call(operation, cells, at);

    public bool Handle(Command command, MessageReader request, MessageWriter reply)
    {
        if (command < Command.ReadNodes || command > Command.OrderNode)
        {
            return false;
        }

        Network network = _network ?? throw new RefusedException(Refusal.NoCanOpenMaster);
        _link ??= new LinkRequests(network);
        _link.Handle(command, request, reply);
        TripIfLacking(network);
        return true;
    }

    private void TripIfLacking(Network network)
    {
        bool trips = network.LacksRequiredNode && _isStarted;
        network.LacksRequiredNode = false;
        if (trips)
        {
            _plc.Trip(FaultCode.NodeLost);
        }
    }
}
