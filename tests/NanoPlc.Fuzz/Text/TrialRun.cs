using NanoPlc.Boards.Simulator;
using NanoPlc.Client;
using NanoPlc.Commissioning;
using NanoPlc.Hal.Simulation;
using NanoPlc.Images;
using NanoPlc.Link;
using NanoPlc.Replay;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>What the compiler has accepted, the firmware must load and run without a failure of its own.</summary>
internal static class TrialRun
{
    private const int Scans = 4;
    private const int PeriodUs = 10_000;

    /// <summary>With a short watchdog, as mutation makes many endless loops.</summary>
    public static void OnTestBoard(byte[] image)
    {
        var clock = new VirtualClock();
        var description = TestBoard.WithMachine(clock, new SimulatedIo(1024, 1024), new MemoryStorage());
        description.WordsPerVirtualMillisecond = 500;
        var board = new TestBoard(description);
        Run(image, new TestLine(board), clock, () => board.Plc.Poll());
    }

    /// <summary>With every module.</summary>
    public static void OnSimulator(byte[] image)
    {
        var clock = new VirtualClock();
        var board = new SimulatorBoard(clock, new MemoryStorage());
        board.PowerUp();
        Run(image, new SimulatorTransport(board), clock, board.Poll);
    }

    private static void Run(byte[] image, ITransport line, VirtualClock clock, Action poll)
    {
        var file = new ImageFile(image);
        file.Verify();
        _ = (file.Symbols, file.Positions);
        void Scan()
        {
            poll();
            clock.Advance(PeriodUs);
        }

        using var client = new PlcClient(new PassingTime(line, Scan));
        try
        {
            client.Download(image);
            client.Start();
        }
        catch (PlcException refusal)
        {
            // From here to the refusals of the link, they say what this board lacks.
            if (refusal.Reason is >= Refusal.TooLittleMemory and < Refusal.LinkVersion)
            {
                return;
            }

            throw Findings.Fault(refusal.Message, "the firmware refuses what the compiler made");
        }

        for (int scan = 0; scan < Scans; scan++)
        {
            Scan();
        }

        foreach (var fault in client.Status().Log)
        {
            if (fault.Code is FaultCode.FirmwareFailed or FaultCode.ModuleFailed or FaultCode.DriverFailed)
            {
                throw Findings.Fault($"{fault.Code}", $"{fault}");
            }
        }
    }

    /// <summary>Late in a period the link waits for the next scan, which on a virtual clock never comes by itself.</summary>
    private sealed class PassingTime(ITransport line, Action scan) : ITransport
    {
        private const int MostSilentTurns = 1000;

        private int _silentTurns;

        public int ChunkBytes => line.ChunkBytes;

        public TimeSpan Patience => line.Patience;

        public void Send(byte[] data, int count) => line.Send(data, count);

        public int Receive(byte[] buffer)
        {
            int count = line.Receive(buffer);
            _silentTurns = count > 0 ? 0 : _silentTurns + 1;
            if (_silentTurns > MostSilentTurns)
            {
                _silentTurns = 0;
                scan();
            }

            return count;
        }

        public void Dispose() => line.Dispose();
    }

    private sealed class TestLine(TestBoard board) : ITransport
    {
        private readonly byte[] _answer = new byte[Frame.MaxWireSize(TestBoard.MessageBytes)];
        private Memory<byte> _waiting;

        public int ChunkBytes => TestBoard.MessageBytes / 2;

        public TimeSpan Patience => TimeSpan.FromMinutes(1);

        public void Send(byte[] data, int count) => _waiting = _answer.AsMemory(0, board.Exchange(data, 0, count, _answer));

        public int Receive(byte[] buffer)
        {
            int count = Math.Min(buffer.Length, _waiting.Length);
            _waiting[..count].CopyTo(buffer);
            _waiting = _waiting[count..];
            return count > 0 ? count : throw new InvalidOperationException("the firmware does not answer");
        }

        public void Dispose() { }
    }
}
