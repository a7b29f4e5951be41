using NanoPlc.Doubles;

namespace System.Device.Spi;

[Package(SpiDevice.Id)]
public sealed class SpiConnectionSettings(int busId, int chipSelectLine)
{
    public int BusId => busId;

    public int ChipSelectLine => chipSelectLine;

    public int ClockFrequency { get; set; } = 500_000;
}

[Package(Id)]
public class SpiDevice(SpiConnectionSettings settings) : IDisposable
{
    internal const string Id = "nanoFramework.System.Device.Spi";

    private bool _isDisposed;

    public static SpiDevice Create(SpiConnectionSettings settings)
    {
        Chip.Current.OpenSpi(settings.BusId, settings.ChipSelectLine, settings.ClockFrequency);
        return new SpiDevice(settings);
    }

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
    {
        if (_isDisposed || writeBuffer.Length != readBuffer.Length)
        {
            throw new InvalidOperationException();
        }

        var bytes = new byte[writeBuffer.Length];
        Array.Copy(writeBuffer.Array, writeBuffer.Start, bytes, 0, bytes.Length);
        Chip.Current.ExchangeSpi(settings.ChipSelectLine, bytes);
        Array.Copy(bytes, 0, readBuffer.Array, readBuffer.Start, bytes.Length);
    }

    public void Dispose()
    {
        _isDisposed = true;
        Chip.Current.CloseSpi(settings.ChipSelectLine);
    }
}
