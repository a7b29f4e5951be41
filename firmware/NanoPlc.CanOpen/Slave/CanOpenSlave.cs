using NanoPlc.Can;
using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>The module that makes the PLC a CANopen slave. It serves in every state of the PLC, and comes after the bus's module.</summary>
public sealed class CanOpenSlave : IModule, IChangesOnline, ICanListener
{
    private readonly Plc _plc;
    private readonly ICanBus _bus;
    private SlaveNode? _node;

    public CanOpenSlave(Plc plc, ICanBus bus)
    {
        _plc = plc;
        _bus = bus;
        bus.Listen(this);
    }

    public string Name => SlaveFormat.ModuleName;

    public void Check(int[] settings, PlcMemory memory) => _ = NodeOf(settings, memory);

    public void Configure(int[]? settings, PlcMemory memory)
    {
        // A small heap may not hold two.
        _node = null;
        _node = settings == null ? null : NodeOf(settings, memory);
    }

    public bool CanChange(int[] settings) => _node!.Image.CanChange(settings);

    public void Change(int[] settings, PlcMemory memory) => _node!.Change(settings, memory);

    public void Start() => _node!.Start();

    public void Stop() => _node!.Stop(_plc.Board.Clock.NowMicroseconds());

    public void Poll(long deadlineUs) => _node!.Poll(_plc.Board.Clock.NowMicroseconds());

    public void Hear(CanFrame frame, long nowUs)
    {
        if (_node != null && !frame.IsExtended)
        {
            _node.Hear(frame, nowUs);
        }
    }

    private SlaveNode NodeOf(int[] settings, PlcMemory memory) => new(_plc, _bus, new SectionReader(settings, memory, SlaveFormat.Version));
}
