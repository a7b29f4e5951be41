using System.IO.Ports;

namespace NanoPlc.Hal.Desktop;

/// <summary>A CAN adapter on a serial port. A reading and a writing thread do all that can wait, and find it again if it goes away.</summary>
internal sealed class SlcanAdapter : IDesktopCan, ICanPort
{
    private const int RetryMs = 500;
    private const int DrainMs = 100;
    private const int IdleMs = 50;

    private readonly object _gate = new();
    private readonly SlcanSession _session = new();
    private readonly SystemClock _clock = new();
    private SerialPort? _port;
    private bool _isLost;
    private bool _isWriting;
    private bool _isDisposed;

    /// <exception cref="IOException">It must exist, and cannot be opened.</exception>
    public SlcanAdapter(string path, int baud, bool mustExist)
    {
        try
        {
            _port = SerialLine.Open(path, baud);
        }
        catch (IOException) when (!mustExist)
        {
            // The reading thread goes on trying.
        }

        new Thread(() => KeepReading(path, baud)) { IsBackground = true, Name = "CAN in" }.Start();
        new Thread(KeepWriting) { IsBackground = true, Name = "CAN out" }.Start();
    }

    public CanState State
    {
        get
        {
            lock (_gate)
            {
                return _isLost ? CanState.Missing
                    : _session.IsPassive ? CanState.Passive
                    : CanState.Active;
            }
        }
    }

    public int Overruns => _session.Overruns;

    public bool Supports(int bitRate) => SlcanSession.BitRates.Contains(bitRate);

    public ICanPort Open(int bitRate)
    {
        lock (_gate)
        {
            if (_port == null)
            {
                throw new IOException("the CAN adapter is missing");
            }

            _isLost = false;
            _session.Open(bitRate);
            Monitor.PulseAll(_gate);
            return this;
        }
    }

    public bool Send(CanFrame frame)
    {
        lock (_gate)
        {
            Monitor.PulseAll(_gate);
            return !_isLost && _session.Send(frame);
        }
    }

    public bool Receive(CanFrame frame)
    {
        lock (_gate)
        {
            return _session.Receive(frame);
        }
    }

    public void Restart()
    {
        lock (_gate)
        {
            _session.Restart();
            Monitor.PulseAll(_gate);
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            Drain();
            _session.Open(0);
            Monitor.PulseAll(_gate);
        }
    }

    public void Dispose()
    {
        SerialPort? port;
        lock (_gate)
        {
            Drain();
            _isDisposed = true;
            port = _port;
            Monitor.PulseAll(_gate);
        }

        // Closing waits for output to drain, which it never does if the far end has stopped reading.
        Task.WaitAny([Task.Run(() => Drop(port))], RetryMs);
    }

    private void Drain()
    {
        for (
            long endMs = Environment.TickCount64 + DrainMs;
            !_isLost && _port != null && (_session.HasOutput || _isWriting) && Environment.TickCount64 < endMs;

        )
        {
            Monitor.Wait(_gate, 1);
        }
    }

    private void KeepReading(string path, int baud)
    {
        var bytes = new byte[4096];
        while (!Volatile.Read(ref _isDisposed))
        {
            var port = Volatile.Read(ref _port);
            try
            {
                port ??= SerialLine.OpenIfThere(path, baud);
                lock (_gate)
                {
                    ObjectDisposedException.ThrowIf(_isDisposed, this);
                    _port = port;
                }

                for (int count; port != null && (count = port.BaseStream.Read(bytes, 0, bytes.Length)) > 0;)
                {
                    lock (_gate)
                    {
                        _session.Hear(bytes.AsSpan(0, count));
                    }
                }
            }
            catch (Exception failure) when (SerialLine.IsTrouble(failure))
            {
                // It has gone away, or is not back yet.
            }

            Drop(port);
            Thread.Sleep(RetryMs);
        }
    }

    private void KeepWriting()
    {
        var bytes = new byte[8 * (SlcanText.LongestLine + 1)];
        while (TakeOutput(bytes) is var (port, count))
        {
            try
            {
                port.BaseStream.Write(bytes, 0, count);
            }
            catch (Exception failure) when (SerialLine.IsTrouble(failure))
            {
                Drop(port);
            }
        }
    }

    /// <summary>Waits for something to say. Null is the end.</summary>
    private (SerialPort Port, int Count)? TakeOutput(byte[] bytes)
    {
        lock (_gate)
        {
            for (_isWriting = false; !_isDisposed; Monitor.Wait(_gate, _session.HasOutput && !_isLost ? 1 : IdleMs))
            {
                int count = 0;
                for (int more = 1; _port != null && !_isLost && more > 0 && bytes.Length - count > SlcanText.LongestLine; count += more)
                {
                    more = _session.Speak(bytes.AsSpan(count), _clock.NowMicroseconds());
                }

                if (count > 0)
                {
                    _isWriting = true;
                    return (_port!, count);
                }
            }

            return null;
        }
    }

    private void Drop(SerialPort? port)
    {
        lock (_gate)
        {
            if (_port == port)
            {
                _port = null;
                _isLost = true;
            }
        }

        try
        {
            port?.Dispose();
        }
        catch (Exception failure) when (SerialLine.IsTrouble(failure))
        {
            // A device that was pulled out cannot be drained.
        }
    }
}
