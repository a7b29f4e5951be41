using NanoPlc.Can;
using NanoPlc.Hal;

namespace NanoPlc.CanOpen;

/// <summary>Sends frames with 11-bit identifiers. Each call is false if the bus does not take the frame now.</summary>
internal sealed class FrameSender(ICanBus bus)
{
    private readonly CanFrame _frame = new();

    public bool Send(int id, int length, long data) => Send(id, length, data, false);

    public bool Request(int id, int length) => Send(id, length, 0, true);

    private bool Send(int id, int length, long data, bool isRemote)
    {
        CanFrame frame = _frame;
        frame.Id = id;
        frame.Length = length;
        frame.Data = data;
        frame.IsRemote = isRemote;
        return bus.Send(frame);
    }
}
