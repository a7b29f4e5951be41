using NanoPlc.Can;

namespace NanoPlc.CanOpen;

/// <summary>Spaces out the frames that are in no hurry, so that they never hold many PDOs up.</summary>
/// <param name="bus">The bus.</param>
/// <param name="gapUs">The mean time between two of them.</param>
internal sealed class MasterPort(ICanBus bus, int gapUs)
{
    public readonly FrameSender Sender = new(bus);

    private const int Burst = 4;

    private long _freeAtUs = long.MinValue;

    public bool IsUp => bus.IsUp;

    public bool HasTurn(long nowUs)
    {
        long earliestUs = nowUs - ((Burst - 1) * gapUs);
        _freeAtUs = _freeAtUs < earliestUs ? earliestUs : _freeAtUs;
        return _freeAtUs <= nowUs;
    }

    /// <summary>Uses up what <see cref="HasTurn"/> has granted.</summary>
    public bool SendInTurn(int id, int length, long data)
    {
        _freeAtUs += gapUs;
        return Sender.Send(id, length, data);
    }

    public bool Order(NmtCommand command, int nodeId) => SendInTurn(CobId.Nmt, 2, (int)command | (nodeId << 8));
}
