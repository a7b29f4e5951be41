using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

public sealed class ModuleTests
{
    private static readonly byte[] Plain = Sources.Ladder("LD SM0 / OUT Y0");

    private readonly Probe _module = new();

    [Fact]
    public void A_module_is_configured_started_polled_with_a_deadline_and_stopped()
    {
        using var plc = Board().Start(Needing("probe", 7));
        plc.Scan();
        plc.Client.Stop();
        plc.Scan();
        plc.Start(Plain).Scan();
        Assert.Equal(["check 7", "configure 7", "start", "poll 10000", "stop", "poll 20000", "configure "], _module.Calls);
        Assert.Equal(["probe"], plc.Client.Identity.Modules);
    }

    [Fact]
    public void One_that_starts_after_another_has_tripped_the_PLC_is_stopped()
    {
        using var plc = Board();
        _module.Starting = () => plc.Board.Plc.Trip(FaultCode.RetainFailed);
        plc.Client.Download(Needing("probe", 7));
        plc.Board.Plc.Start();
        Assert.Equal(["start", "stop"], _module.Calls[^2..]);
    }

    [Theory]
    [InlineData("canopen", 0, "the module 'canopen'")]
    [InlineData("probe", Probe.NeedsCom9, "'COM9'")]
    public void What_the_board_lacks_is_refused_by_name_while_the_old_program_runs_on(string module, int setting, string name)
    {
        using var plc = Board().Start(Plain);
        Assert.Contains(
            name,
            Assert.Throws<PlcException>(() => plc.Client.Download(Needing(module, setting))).Message,
            StringComparison.Ordinal
        );
        plc.Scan();
        Assert.Equal((PlcState.Run, true), (plc.Status.State, plc.Io.GetOutput(0)));
    }

    [Theory]
    [InlineData("configure")]
    [InlineData("start")]
    [InlineData("poll")]
    public void An_exception_in_a_module_ends_in_FAULT_with_safe_outputs(string call)
    {
        _module.FailsAt = call;
        using var plc = Board().Start(Needing("probe", 1));
        plc.Scan(2);
        Assert.Equal((PlcState.Fault, FaultCode.ModuleFailed, false), (plc.Status.State, plc.Status.Cause, plc.Io.GetOutput(0)));

        _module.FailsAt = null;
        plc.Client.Start();
        plc.Scan();
        Assert.Equal((PlcState.Run, true), (plc.Status.State, plc.Io.GetOutput(0)));
        Assert.StartsWith("poll", _module.Calls[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_module_goes_on_through_an_online_change_only_if_it_can()
    {
        using var plc = Board().Start(Needing("probe", 1));
        plc.Scan();
        Assert.Equal(Refusal.ModuleCannotChange, Assert.Throws<PlcException>(() => plc.Change(Needing("probe", 3))).Reason);
        Assert.Equal(Refusal.ModuleCannotChange, Assert.Throws<PlcException>(() => plc.Change(Plain)).Reason);

        _module.Calls.Clear();
        plc.Change(Needing("probe", 2));
        Assert.Equal(["check 2", "change 2"], _module.Calls);
        Assert.Equal((PlcState.Run, true), (plc.Status.State, plc.Io.GetOutput(0)));
    }

    private static byte[] Needing(string module, int setting) =>
        Plain.Plus(Section.OfWords(SectionKind.Module, [module.Length, .. module.Select(letter => (int)letter), setting]));

    private TestPlc Board() => new((clock, io) => new Board("modular", clock, io, new MemoryStorage()) { MakeModules = _ => [_module] });

    private sealed class Probe : IModule, IChangesOnline
    {
        public const int NeedsCom9 = 9;

        public List<string> Calls { get; } = [];

        public string? FailsAt { get; set; }

        public Action? Starting { get; set; }

        public string Name => "probe";

        public void Check(int[] settings, PlcMemory memory) =>
            Note(settings[0] == NeedsCom9 ? throw new RefusedException(Refusal.NoSuchResource, 0, "COM9") : $"check {settings[0]}");

        public void Configure(int[]? settings, PlcMemory memory) => Note($"configure {settings?[0]}");

        public bool CanChange(int[] settings) => settings[0] <= 2;

        public void Change(int[] settings, PlcMemory memory) => Note($"change {settings[0]}");

        public void Start()
        {
            Starting?.Invoke();
            Note("start");
        }

        public void Poll(long deadlineUs) => Note($"poll {deadlineUs}");

        public void Stop() => Note("stop");

        private void Note(string call) => Calls.Add(call.Split(' ')[0] == FailsAt ? throw new InvalidOperationException() : call);
    }
}
