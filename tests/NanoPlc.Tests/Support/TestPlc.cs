using System.Runtime.CompilerServices;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>
/// The firmware on a virtual clock, driven over its link. On the standard board every scan also runs on the generated C,
/// which must agree. With NANOPLC_TRANSCRIPTS set to a folder, it leaves its transcript there instead, to be replayed on nanoCLR.
/// </summary>
internal sealed class TestPlc : ITransport
{
    private static int _saved;

    private readonly VirtualClock _clock;
    private readonly Board _description;
    private readonly List<byte> _transcript = [];
    private readonly byte[] _answer = new byte[Frame.MaxWireSize(TestBoard.MessageBytes)];
    private byte[] _waiting = [];
    private string? _recordingName;
    private string? _difference;

    public TestPlc(
        Func<IClock, SimulatedIo, Board>? describe = null,
        [CallerMemberName] string? name = "",
        VirtualClock? clock = null,
        IEthernetController? ethernet = null
    )
    {
        _clock = clock ?? new VirtualClock();
        ethernet = ethernet == null ? null : new RecordingEthernet(ethernet, Record);
        _description = describe?.Invoke(_clock, Io) ?? TestBoard.WithMachine(_clock, Io, new MemoryStorage(), ethernet);
        _recordingName = describe == null ? name : null;
        Board = new TestBoard(_description);
        Client = new PlcClient(this);
        if (describe == null && CCore.IsAvailable && (name == null || TranscriptFolder == null))
        {
            _description.NativeCore = BothCores;
        }
    }

    public SimulatedIo Io { get; } = new(TestBoard.Points, TestBoard.Points);

    /// <summary>That of the standard board. A test that changes it by hand cannot be replayed, so it is not recorded.</summary>
    public SimulatedMachine Machine
    {
        get
        {
            _recordingName = null;
            return (SimulatedMachine)_description.FastIo!;
        }
    }

    public TestBoard Board { get; private set; }

    public PlcClient Client { get; }

    public OnlineProgram Program
    {
        get => field ??= Client.Program();
        private set;
    }

    public long NowUs => _clock.NowMicroseconds();

    public PlcStatus Status => Client.Status();

    public int SlicesCompared { get; private set; }

    public byte[] Recorded => [.. _transcript];

    public int ChunkBytes => 512;

    public TimeSpan Patience => TimeSpan.FromSeconds(10);

    private static string? TranscriptFolder =>
        Environment.GetEnvironmentVariable("NANOPLC_TRANSCRIPTS") is { Length: > 0 } folder ? folder : null;

    public static int ManagedCore(int[] code, int[] ints, float[] reals, int[] registers) =>
        (int)Interpreter.Run(code, ints, reals, registers);

    public static TestPlc Running(byte[] image, [CallerMemberName] string name = "") => new TestPlc(name: name).Start(image);

    public TestPlc Start(byte[] image)
    {
        Client.Download(image);
        Client.Start();
        Program = null!;
        return this;
    }

    /// <summary>Swaps the program online, and returns what the change has said of itself.</summary>
    public OnlineChange Change(byte[] image)
    {
        var change = new OnlineChange(Program.Image, new ImageFile(image));
        Client.Download(image, change, null);
        Program = null!;
        return change;
    }

    public void Rollback()
    {
        Client.Rollback(new OnlineChange(Program.Image, Client.Previous()!));
        Program = null!;
    }

    public void Force(string assignments) =>
        new PlcForces(Client).Set(Split(assignments).Select(text => Cli.Assignment.Parse(text, Program.Names)));

    /// <summary>Runs scans, each followed by one period with its tasks.</summary>
    public void Scan(int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            Poll();
            long endUs = NowUs + (Board.Plc.Program?.PeriodUs ?? 10_000);
            while (
                Board.Plc is { State: PlcState.Run, Program.PeriodUs: > 0 } plc
                && plc.DueUs < endUs
                && plc.Program.Image.Has(SectionKind.Tasks)
            )
            {
                Advance(Math.Max(plc.DueUs - NowUs, 1));
                Poll();
            }

            Advance(endUs - NowUs);
        }
    }

    public long Poll()
    {
        Record(Transcript.Poll, 0);
        long deadlineUs = Board.Plc.Poll();
        Assert.True(_difference == null, _difference);
        return deadlineUs;
    }

    public void Advance(long microseconds)
    {
        for (long left = microseconds; left > 0; left -= int.MaxValue)
        {
            Record(Transcript.Advance, (int)Math.Min(left, int.MaxValue));
        }

        _clock.Advance(microseconds);
    }

    public void PowerCycle()
    {
        Record(Transcript.PowerCycle, 0);
        Board = new TestBoard(_description);
        Program = null!;
    }

    /// <summary>Writes assignments such as "X0=1 D0=5".</summary>
    public void Set(string assignments) =>
        Program.Write(Split(assignments).Select(text => Cli.Assignment.Parse(text, Program.Names)));

    public void Set(IEnumerable<(string Name, int Bits)> values) =>
        Program.Write(
            values
                .Select(pair => (Location: Program.Names.ResolveValue(pair.Name), pair.Bits))
                .Select(pair => (pair.Location, PlcValue.FromBits(pair.Location.Type, pair.Bits)))
        );

    public PlcValue[] Read(IEnumerable<string> names)
    {
        var locations = names.Select(Program.Names.ResolveValue).ToList();
        var values = Program.Read(locations);
        return [.. locations.Select(location => values[location])];
    }

    public long Number(string name) => (long)Read([name])[0].Number;

    /// <summary>Asserts values such as "Y0=1 t.ET=T#20ms r=NaN".</summary>
    public void Expect(string expectations, string context = "")
    {
        var pairs = Split(expectations).Select(text => text.Split('=', 2)).ToList();
        foreach (var (pair, actual) in pairs.Zip(Read(pairs.Select(pair => pair[0]))))
        {
            string expected = Generate.ConformanceProgram.ValueOf(Program.Names.ResolveValue(pair[0]), pair[1]).ToString();
            Assert.True(expected == actual.ToString(), $"{context} {pair[0]} is {actual}, not {expected}");
        }
    }

    /// <summary>Sends bytes as they are, and returns those that come back.</summary>
    public byte[] Exchange(byte[] request)
    {
        Record(Transcript.Request, request.Length, request);
        byte[] answer = _answer[..Board.Exchange(request, 0, request.Length, _answer)];
        Record(Transcript.Answer, answer.Length, answer);
        return answer;
    }

    public void Send(byte[] data, int count) => _waiting = Exchange(data[..count]);

    public int Receive(byte[] buffer)
    {
        int count = Math.Min(buffer.Length, _waiting.Length);
        Array.Copy(_waiting, buffer, count);
        _waiting = _waiting[count..];
        return count > 0 ? count : throw new IOException("the firmware did not answer");
    }

    public void Dispose()
    {
        if (_recordingName == null || TranscriptFolder is not { } folder)
        {
            return;
        }

        File.WriteAllBytes(
            Path.Combine(Directory.CreateDirectory(folder).FullName, $"{_recordingName}.{Interlocked.Increment(ref _saved)}.transcript"),
            Recorded
        );
    }

    private static string[] Split(string list) => [.. Generate.ConformanceProgram.Pairs(list)];

    // An exception here would only be a fault of the PLC, which some tests expect.
    private int BothCores(int[] code, int[] ints, float[] reals, int[] registers)
    {
        _difference = "a core has thrown an exception, or the C has not compiled";
        var (exit, difference) = CCore.Vm.Beside(ManagedCore, code, ints, reals, registers);
        _difference = difference;
        SlicesCompared++;
        return difference == null ? exit : (int)Exit.AddressOutOfRange;
    }

    private void Record(byte step, int number, byte[]? bytes = null) =>
        _transcript.AddRange([step, .. BitConverter.GetBytes(number), .. bytes ?? []]);
}
