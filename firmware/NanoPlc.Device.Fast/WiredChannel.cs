using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>A channel with the pins of its terminals, and their options as in the pin table. A pin of -1 is none.</summary>
public sealed class WiredChannel
{
    public readonly FastChannel Channel;
    public readonly int FirstPin;
    public readonly int FirstOption;
    public readonly int SecondPin;
    public readonly int SecondOption;

    /// <summary>False if a terminal has no pin, or one of an expander.</summary>
    public readonly bool IsOnChip;

    public WiredChannel(FastChannel channel, PinTable table)
    {
        Channel = channel;
        int first = table.Find(Role, channel.First);
        int second = table.Find(Role, channel.Second);
        FirstPin = table.PinAt(first);
        SecondPin = table.PinAt(second);
        FirstOption = first == PinTable.NoRow ? 0 : table.OptionAt(first);
        SecondOption = second == PinTable.NoRow ? 0 : table.OptionAt(second);
        IsOnChip = IsOwn(table, channel.First, first) && IsOwn(table, channel.Second, second);
    }

    internal PinRole Role => Channel.Kind is FastKind.Counter or FastKind.Latch ? PinRole.Input : PinRole.Output;

    public static bool IsInverted(int option) => (option & Abilities.Inverted) != 0;

    private static bool IsOwn(PinTable table, int point, int row) =>
        point == FastChannel.None || (row != PinTable.NoRow && table.AddressAt(row) == 0);
}
