using System.Diagnostics;
using System.IO.Ports;

namespace NanoPlc.Hal.Desktop;

/// <summary>
/// A serial port for a module. Its calls only touch two queues; a reading and a writing thread do all that can wait or
/// allocate. A device that goes away is opened again when it is back, and what is written meanwhile is lost.
/// </summary>
internal sealed class SerialDevice : ISerialPort, IDisposable
{
    private const int RetryMs = 500;
    private const int InputBytes = 4096;
    private const int OutputBytes = 2 * SerialPorts.LongestFrame;

    private readonly object _gate = new();
    private readonly Queue<byte> _input = new(InputBytes);
    private readonly byte[] _output = new byte[OutputBytes];
    private SerialPort? _port;
    private SerialFormat? _applied;
    private int _outputCount;
    private bool _isWriting;
    private bool _isDisposed;

    /// <summary>A port with nothing behind it.</summary>
    public SerialDevice() { }

    public SerialDevice(string path, bool mustExist)
    {
        _port = mustExist ? SerialLine.Open(path, Format.Baud) : null;
        new Thread(() => KeepReading(path)) { IsBackground = true, Name = "serial in" }.Start();
        new Thread(KeepWriting) { IsBackground = true, Name = "serial out" }.Start();
    }

    public SerialFormat Format { get; private set; } = new(19_200, 8, SerialParity.None, 1);

    public bool IsOpen { get; private set; }

    public bool IsSending
    {
        get
        {
            lock (_gate)
            {
                return _outputCount > 0 || _isWriting;
            }
        }
    }

    public void Open(SerialFormat format)
    {
        lock (_gate)
        {
            IsOpen = true;
            Change(format);
        }
    }

    public void Change(SerialFormat format)
    {
        lock (_gate)
        {
            Format = format;
            Monitor.PulseAll(_gate);
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        lock (_gate)
        {
            int taken = Math.Min(count, _input.Count);
            for (int i = 0; i < taken; i++)
            {
                buffer[offset + i] = _input.Dequeue();
            }

            return taken;
        }
    }

    public int Write(byte[] data, int offset, int count)
    {
        lock (_gate)
        {
            if (!IsOpen || count > OutputBytes - _outputCount)
            {
                return 0;
            }

            if (_port != null)
            {
                Array.Copy(data, offset, _output, _outputCount, count);
                _outputCount += count;
                Monitor.PulseAll(_gate);
            }

            return count;
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            IsOpen = false;
            _input.Clear();
            _outputCount = 0;
        }
    }

    public void Dispose()
    {
        SerialPort? port;
        lock (_gate)
        {
            _isDisposed = true;
            port = _port;
            Monitor.PulseAll(_gate);
        }

        // Closing waits for output to drain, which it never does if the far end has stopped reading.
        Task.WaitAny([Task.Run(() => Drop(port))], RetryMs);
    }

    // It has no line: it refuses parity and 7 bits, and its bytes take no time.
    private static bool IsPseudoTerminal(string path) =>
        !OperatingSystem.IsWindows()
        && (File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path).StartsWith(
            OperatingSystem.IsMacOS() ? "/dev/ttys" : "/dev/pts/",
            StringComparison.Ordinal
        );

    private static void Apply(SerialPort port, SerialFormat format)
    {
        port.BaudRate = format.Baud;
        port.DataBits = format.DataBits;
        port.StopBits = format.StopBits == 2 ? StopBits.Two : StopBits.One;
        port.Parity = format.Parity switch
        {
            SerialParity.Odd => Parity.Odd,
            SerialParity.Even => Parity.Even,
            _ => Parity.None,
        };
    }

    private void KeepReading(string path)
    {
        var bytes = new byte[InputBytes];
        while (!Volatile.Read(ref _isDisposed))
        {
            var port = Volatile.Read(ref _port);
            try
            {
                port ??= SerialLine.OpenIfThere(path, Format.Baud);
                Adopt(port);
                for (int count; port != null && (count = port.BaseStream.Read(bytes, 0, bytes.Length)) > 0;)
                {
                    Hear(bytes.AsSpan(0, count));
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

    private void Adopt(SerialPort? port)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _port = port;
            Monitor.PulseAll(_gate);
        }
    }

    private void Hear(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            for (int i = 0; i < bytes.Length && IsOpen && _input.Count < InputBytes; i++)
            {
                _input.Enqueue(bytes[i]);
            }
        }
    }

    private void KeepWriting()
    {
        var bytes = new byte[OutputBytes];
        bool hasLine = false;
        while (TakeOutput(bytes) is var (port, format, isNew, count))
        {
            try
            {
                hasLine = isNew ? !IsPseudoTerminal(port.PortName) : hasLine;
                if (isNew && hasLine)
                {
                    Apply(port, format);
                }

                long began = Stopwatch.GetTimestamp();
                port.BaseStream.Write(bytes, 0, count);

                // The driver returns before the bytes have left.
                var rest = TimeSpan.FromMicroseconds((long)count * format.ByteUs) - Stopwatch.GetElapsedTime(began);
                if (hasLine && rest > TimeSpan.Zero)
                {
                    Thread.Sleep(rest);
                }
            }
            catch (Exception failure) when (SerialLine.IsTrouble(failure))
            {
                Drop(port);
            }
        }
    }

    /// <summary>Waits for bytes or a new format. Null is the end.</summary>
    private (SerialPort Port, SerialFormat Format, bool IsNew, int Count)? TakeOutput(byte[] bytes)
    {
        lock (_gate)
        {
            _isWriting = false;
            while (!_isDisposed && (_port == null || (_outputCount == 0 && _applied == Format)))
            {
                Monitor.Wait(_gate);
            }

            if (_isDisposed || _port == null)
            {
                return null;
            }

            var work = (_port, Format, _applied != Format, _outputCount);
            Array.Copy(_output, bytes, _outputCount);
            _isWriting = _outputCount > 0;
            _outputCount = 0;
            _applied = Format;
            return work;
        }
    }

    private void Drop(SerialPort? port)
    {
        lock (_gate)
        {
            if (_port == port)
            {
                _port = null;
                _applied = null;
                _outputCount = 0;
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
