using System.Runtime.InteropServices;

namespace NanoPlc.Hal.Desktop;

/// <summary>Turns Ctrl+C, a closed terminal and a request to terminate into an orderly end, for commands that run until told to stop.</summary>
public sealed class Interruption : IDisposable
{
    private readonly Lock _gate = new();
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _signals;
    private bool _isDisposed;
    private bool _holdsWindowsBack;

    public Interruption() =>
        _signals = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, Handle),
        ];

    public CancellationToken Token => _source.Token;

    public void Request() => _source.Cancel();

    /// <summary>Waits, and returns false if interrupted.</summary>
    public bool Sleep(TimeSpan duration) => !Token.WaitHandle.WaitOne(duration);

    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            _source.Dispose();
        }

        // Windows removes no handler while one is running.
        if (!_holdsWindowsBack)
        {
            Array.ForEach(_signals, signal => signal.Dispose());
        }
    }

    private void Handle(PosixSignalContext context)
    {
        bool holdsWindowsBack = OperatingSystem.IsWindows() && context.Signal != PosixSignal.SIGINT;
        lock (_gate)
        {
            if (_isDisposed)
            {
                return;
            }

            // A second signal ends the process at once. But a terminal that closes sends two: by its shell, and by the kernel.
            context.Cancel = !_source.IsCancellationRequested || context.Signal == PosixSignal.SIGHUP;
            _holdsWindowsBack |= holdsWindowsBack;
            Request();
        }

        // At a closed console or a shutdown, Windows ends the process as this returns, and else after some seconds.
        if (holdsWindowsBack)
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
