using System.IO.Ports;

namespace NanoPlc.Hal.Desktop;

/// <summary>A serial port at 8N1. If it goes away, as a USB adapter may, it is opened again when it is back.</summary>
public sealed class SerialLine : IListener, IConnection, IKnownOrigin, IDisposable
{
    private const int RetryMs = 1000;
    private const int PermissionDenied = 13;

    private readonly string _path;
    private readonly int _baud;
    private SerialPort? _port;
    private bool _isOffered;
    private long _retryAtMs;
    private Task _writing = Task.CompletedTask;
    private Task _closing = Task.CompletedTask;

    /// <exception cref="IOException">It must exist, and cannot be opened.</exception>
    public SerialLine(string path, int baud, bool mustExist = true)
    {
        _path = path;
        _baud = baud;
        _port = mustExist ? Open(path, baud) : null;
    }

    public Origin Origin => Origin.Serial;

    /// <exception cref="IOException">The port cannot be opened; the message says why.</exception>
    public static SerialPort Open(string path, int baud) =>
        OpenIfThere(path, baud) ?? throw new IOException($"there is no serial port {path}, and {SerialNames.Listing()}");

    /// <summary>Whether this is how a port fails. Windows cancels a read as the adapter is pulled out.</summary>
    public static bool IsTrouble(Exception failure) =>
        failure
            is IOException
                or InvalidOperationException
                or UnauthorizedAccessException
                or ArgumentException
                or OperationCanceledException
                or TimeoutException;

    public IConnection? Accept()
    {
        if (_isOffered || Environment.TickCount64 < _retryAtMs)
        {
            return null;
        }

        _retryAtMs = Environment.TickCount64 + RetryMs;
        _port ??= OpenIfThere(_path, _baud);
        _isOffered = _port != null;
        return _isOffered ? this : null;
    }

    public int Read(byte[] buffer, int offset, int count) =>
        _port == null ? -1
        : _port.BytesToRead == 0 ? 0
        : _port.Read(buffer, offset, count);

    public int Write(byte[] data, int offset, int count)
    {
        if (_port == null || _writing.IsFaulted)
        {
            return -1;
        }

        if (!_writing.IsCompleted)
        {
            return 0;
        }

        // A plain write waits for the line.
        _writing = _port.BaseStream.WriteAsync(data[offset..(offset + count)], 0, count);
        return count;
    }

    public void Close()
    {
        var port = _port;
        _port = null;
        _isOffered = false;
        _writing = Task.CompletedTask;

        // Closing waits for output to drain, which it never does if the far end has stopped reading.
        _closing = Task.Run(() => port?.Dispose());
    }

    public void Dispose()
    {
        Close();
        Task.WaitAny([_closing], RetryMs);
    }

    /// <summary>Null if it is missing. A retry then neither throws nor lists the others, whose garbage would stop the scan.</summary>
    internal static SerialPort? OpenIfThere(string path, int baud)
    {
        if (!OperatingSystem.IsWindows() && !Path.Exists(path))
        {
            return null;
        }

        SerialPort? port = null;
        try
        {
            port = new SerialPort(SerialNames.Plain(path), baud);
            port.Open();
            return port;
        }
        catch (Exception failure) when (IsTrouble(failure))
        {
            port?.Dispose();
            return failure is FileNotFoundException
                ? null
                : throw new IOException($"cannot open the serial port {path}: {CauseOf(failure, OperatingSystem.IsWindows())}", failure);
        }
    }

    // .NET calls it a denial of access whatever has gone wrong, and elsewhere than on Windows gives the errno within.
    internal static string CauseOf(Exception failure, bool isWindows) =>
        isWindows && failure is UnauthorizedAccessException ? "another program has it open"
        : failure.InnerException is { HResult: PermissionDenied } denial ? $"{denial.Message}; join the group that owns it, such as dialout"
        : (failure.InnerException ?? failure).Message;
}
