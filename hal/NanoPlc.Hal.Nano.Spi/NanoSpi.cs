#if DOUBLES
extern alias doubles;
#endif

using System;
using System.Device.Spi;
#if DOUBLES
using SpanByte = doubles::System.SpanByte;
#endif

namespace NanoPlc.Hal.Nano.Spi;

internal sealed class NanoSpi(int bus, int selectPin, int hertz, int mostBytes, NanoScheduler scheduler) : ISpiDevice
{
    // After a transfer the STM32's driver discards whole lines of the cache, and the ESP32's DMA writes whole words. So no
    // other object may lie that near to the bytes.
    private const int CacheLine = 32;

    private readonly SpiDevice _device = SpiDevice.Create(new SpiConnectionSettings(bus, selectPin) { ClockFrequency = hertz });
    private readonly byte[] _padded = new byte[mostBytes + (2 * CacheLine)];

    public void Exchange(byte[] data, int count)
    {
        // Its spans are objects.
        scheduler.Litter++;
        Array.Copy(data, 0, _padded, CacheLine, count);
        var bytes = new SpanByte(_padded, CacheLine, count);
        _device.TransferFullDuplex(bytes, bytes);
        Array.Copy(_padded, CacheLine, data, 0, count);
    }

    public void Dispose() => _device.Dispose();
}
