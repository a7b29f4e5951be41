using System;
using System.IO.Ports;

namespace NanoPlc.Hal.Nano;

/// <summary>A serial port at 8N1. Its driver waits for the line, so it is only asked for what it has, or has room for.</summary>
public sealed class NanoSerial : IListener, IConnection, IKnownOrigin, IDisposable
{
    private const int BitsPerByte = 10;

    // A whole request of the largest size, even with every byte escaped. The buffer is not on the managed heap.
    private const int ReceiveBytes = 1100;

    private readonly SerialPort _port;
    private readonly IClock _clock;
    private readonly int _burstBytes;
    private readonly int _byteUs;
    private long _idleAtUs;
    private bool _isOffered;

    /// <param name="name">As in "COM2".</param>
    /// <param name="baud">The speed.</param>
    /// <param name="isRs485">Whether the UART drives its RTS pin while it sends.</param>
    /// <param name="burstBytes">The most that one write hands over.</param>
    /// <param name="clock">Tells when the last burst has left.</param>
    public NanoSerial(string name, int baud, bool isRs485, int burstBytes, IClock clock)
    {
        _clock = clock;
        _burstBytes = burstBytes;
        _byteUs = (BitsPerByte * 1_000_000 / baud) + 1;
        _port = new SerialPort(name, baud) { ReadBufferSize = ReceiveBytes, Mode = isRs485 ? SerialMode.RS485 : SerialMode.Normal };
        _port.Open();
    }

    public Origin Origin => Origin.Serial;

    public IConnection? Accept()
    {
        if (_isOffered)
        {
            return null;
        }

        _isOffered = true;
        return this;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        int waiting = _port.BytesToRead;
        return waiting == 0 ? 0 : _port.Read(buffer, offset, waiting < count ? waiting : count);
    }

    public int Write(byte[] data, int offset, int count)
    {
        if (_clock.NowMicroseconds() < _idleAtUs)
        {
            return 0;
        }

        int taken = count < _burstBytes ? count : _burstBytes;
        _port.Write(data, offset, taken);

        // Another thread or a collection may have put the write off.
        _idleAtUs = _clock.NowMicroseconds() + (taken * _byteUs);
        return taken;
    }

    public void Close() => _isOffered = false;

    public void Dispose() => _port.Dispose();
}
