using NanoPlc.Boards.Simulator;

namespace NanoPlc.Commissioning;

/// <summary>The line to a simulator in this process.</summary>
internal sealed class SimulatorTransport(SimulatorBoard board) : ITransport
{
    public int ChunkBytes => int.MaxValue;

    // Nothing is lost on this line, but a scan may hold it for as long as the watchdog allows.
    public TimeSpan Patience => TimeSpan.FromMilliseconds(2 * LoadedProgram.MaxWatchdogMs);

    public void Send(byte[] data, int count) => board.Send(data, count);

    public int Receive(byte[] buffer) => board.Receive(buffer);

    public void Dispose() { }
}
