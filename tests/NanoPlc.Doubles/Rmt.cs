using System;
using NanoPlc.Doubles;

namespace nanoFramework.Hardware.Esp32.Rmt;

[Package(TransmitterEncodedChannel.Id)]
public abstract class RmtChannelSettings(int pinNumber)
{
    public int PinNumber => pinNumber;

    public byte NumberOfMemoryBlocks { get; set; } = 1;
}

[Package(TransmitterEncodedChannel.Id)]
public sealed class TransmitChannelSettings(int pinNumber) : RmtChannelSettings(pinNumber)
{
    public bool EnableCarrierWave { get; set; }
}

[Package(Id)]
public class TransmitterEncodedChannel
{
    internal const string Id = "nanoFramework.Hardware.Esp32.Rmt";

    private protected TransmitterEncodedChannel(TransmitChannelSettings settings)
    {
        // A carrier would chop each pulse into many.
        Pin = settings.EnableCarrierWave ? throw new NotSupportedException() : settings.PinNumber;
        Chip.Current.Pulses.OpenTransmitter(Pin, settings.NumberOfMemoryBlocks);
    }

    public int Pin { get; }

    public void Dispose() => Chip.Current.Pulses.CloseTransmitter(Pin);
}

[Package(Id)]
public class TransmitterChannel(TransmitChannelSettings settings) : TransmitterEncodedChannel(settings)
{
    public void SendData(byte[] data, bool waitTxDone = true)
    {
        if (waitTxDone)
        {
            Chip.Current.Stall("waiting for a burst");
        }

        Chip.Current.Pulses.Transmit(Pin, data);
    }
}
