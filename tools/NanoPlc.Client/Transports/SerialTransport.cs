using System.IO.Ports;
using NanoPlc.Hal.Desktop;

namespace NanoPlc.Client;

internal sealed class SerialTransport : ITransport
{
    private const int BitsPerByte = 10;

    private readonly SerialPort _port;

    public SerialTransport(string path, int baud)
    {
        Patience = TimeSpan.FromSeconds(1 + (2.0 * ChunkBytes * BitsPerByte / baud));
        _port = SerialLine.Open(path, baud);
        _port.ReadTimeout = 50;
        _port.WriteTimeout = (int)(5 * Patience.TotalMilliseconds);
    }

    public int ChunkBytes => 512;

    public TimeSpan Patience { get; }

    public void Send(byte[] data, int count)
    {
        try
        {
            _port.Write(data, 0, count);
        }
        catch (Exception failure) when (SerialLine.IsTrouble(failure))
        {
            throw new IOException("the serial port takes no data", failure);
        }
    }

    public int Receive(byte[] buffer)
    {
        try
        {
            return _port.Read(buffer, 0, buffer.Length);
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception failure) when (SerialLine.IsTrouble(failure))
        {
            throw new IOException("the serial port has gone", failure);
        }
    }

    public void Dispose() => _port.Dispose();
}
