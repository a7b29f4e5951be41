using System;
using nanoFramework.Hardware.Esp32.Rmt;
using NanoPlc.Device.Fast;

namespace NanoPlc.Hal.Esp32.Fast;

/// <summary>An RMT channel that sends bursts of even pulses. A burst fits its memory, so it ends by itself whatever the processor does.</summary>
internal sealed class Transmitter(int pin)
{
    public const int LongestLevelUs = 32_767;

    private const int Blocks = 2;
    private const int ItemBytes = 4;
    private const int High = 0x8000;

    // The driver counts microseconds, and takes a copy of the items.
    private readonly byte[] _items = new byte[StockRules.PulsesPerScan * ItemBytes];
    private readonly TransmitterChannel _channel = new(
        new TransmitChannelSettings(pin) { NumberOfMemoryBlocks = Blocks, EnableCarrierWave = false }
    );

    /// <summary>Waits for the burst before, if that has not ended. The last pulse is followed by <paramref name="restUs"/> only.</summary>
    public void Send(int pulses, int widthUs, int gapUs, int restUs)
    {
        Put(0, High | widthUs, gapUs);
        for (int made = 1; made < pulses; made *= 2)
        {
            Array.Copy(_items, 0, _items, made * ItemBytes, (made < pulses - made ? made : pulses - made) * ItemBytes);
        }

        Put(pulses - 1, High | widthUs, restUs);
        if (pulses < StockRules.PulsesPerScan)
        {
            // A duration of 0 ends it.
            Put(pulses, 0, 0);
        }

        _channel.SendData(_items, waitTxDone: false);
    }

    /// <summary>The driver lets the pin float, so it is opened anew.</summary>
    public void Close(IPins pins)
    {
        _channel.Dispose();
        pins.Close(pin);
        pins.OpenOutput(pin, false);
    }

    private void Put(int item, int first, int second)
    {
        int at = item * ItemBytes;
        _items[at] = (byte)first;
        _items[at + 1] = (byte)(first >> 8);
        _items[at + 2] = (byte)second;
        _items[at + 3] = (byte)(second >> 8);
    }
}
