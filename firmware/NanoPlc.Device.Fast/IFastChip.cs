using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>The peripherals behind fast channels. Their pins are open as terminals, and the outputs off, before and after.</summary>
public interface IFastChip
{
    /// <summary>As <see cref="IFastIo.Lacks"/>, for the pins of a table.</summary>
    string? Lacks(FastChannel[] channels, PinTable table);

    /// <summary>Opens the next of the channels that it does not lack, and gives its port. After a failure it must be closed.</summary>
    object Open(WiredChannel wired, PinTable table);

    /// <summary>Closes all channels. No pulse is cut short.</summary>
    void Close();
}
