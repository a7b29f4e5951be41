using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>A cyclic bus that notes what the runtime does with it.</summary>
internal sealed class NotingBus(int cycleUs) : IModule, ICyclicBus, IWorksInScans, IChangesOnline
{
    public List<string> Calls { get; } = [];

    public List<long> BegunUs { get; } = [];

    public List<long> GridsUs { get; } = [];

    /// <summary>A time that lies on its beat.</summary>
    public long BeatUs { get; set; }

    public long DueUs { get; set; } = long.MaxValue;

    public long DeadlineUs { get; private set; }

    public Action<string>? Called { get; set; }

    public string Name => "bus";

    public static byte[] Using(byte[] image) => image.Plus(Section.OfWords(SectionKind.Module, [3, 'b', 'u', 's']));

    public Board Describe(IClock clock, SimulatedIo io)
    {
        var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
        var standard = board.MakeModules!;
        board.MakeModules = plc => [.. standard(plc), this];
        return board;
    }

    public int OffBeatUs(long dueUs)
    {
        const int LittleUs = 5;
        return (int)((((BeatUs - dueUs + LittleUs) % cycleUs) + cycleUs) % cycleUs) - LittleUs;
    }

    public void BeginCycle(long nowUs)
    {
        Note("begin");
        BegunUs.Add(nowUs);
    }

    public void EndCycle() => Note("end");

    public void Sense(long nowUs) => Note("sense");

    public void Act(long gridUs)
    {
        Note("act");
        GridsUs.Add(gridUs);
    }

    public void Poll(long deadlineUs) => DeadlineUs = deadlineUs;

    public void Stop() => Note("stop");

    public bool CanChange(int[] settings) => true;

    public void Check(int[] settings, PlcMemory memory) { }

    public void Configure(int[]? settings, PlcMemory memory) { }

    public void Change(int[] settings, PlcMemory memory) { }

    public void Start() { }

    private void Note(string call)
    {
        Calls.Add(call);
        Called?.Invoke(call);
    }
}
