using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>The module that makes the PLC an EtherNet/IP adapter. It serves in every state, and only between scans.</summary>
/// <param name="plc">The PLC whose data it shows.</param>
/// <param name="interfaces">Without them it gives its address as 0.0.0.0, and refuses multicast.</param>
public sealed class EtherNetIpAdapter(Plc plc, IInterfaces? interfaces = null) : IModule, IChangesOnline
{
    private Adapter? _adapter;

    public string Name => AdapterFormat.ModuleName;

    public void Check(int[] settings, PlcMemory memory)
    {
        if (plc.Board.Sockets == null)
        {
            throw new RefusedException(Refusal.NoSuchResource, 0, "network");
        }

        _ = AdapterOf(settings, memory);
    }

    // With the same settings, a scanner keeps its connections through a download.
    public void Configure(int[]? settings, PlcMemory memory)
    {
        if (settings != null && _adapter != null && CanChange(settings))
        {
            _adapter.Change(settings, memory);
            return;
        }

        _adapter?.Close();

        // A small heap may not hold two.
        _adapter = null;
        if (settings != null)
        {
            _adapter = AdapterOf(settings, memory);
            _ = interfaces?.Towards(0);
        }
    }

    public bool CanChange(int[] settings) => _adapter!.Image.CanChange(settings);

    public void Change(int[] settings, PlcMemory memory)
    {
        _adapter!.Change(settings, memory);
        _adapter.Restore();
    }

    public void Start() => _adapter!.Start();

    public void Stop() => _adapter!.Stop();

    public void Poll(long deadlineUs) => _adapter!.Poll(deadlineUs);

    private Adapter AdapterOf(int[] settings, PlcMemory memory) =>
        new(plc, interfaces ?? new NoInterfaces(), new SectionReader(settings, memory, AdapterFormat.Version));

    private sealed class NoInterfaces : IInterfaces
    {
        public InterfaceFacts? Towards(int peer) => null;
    }
}
