using NanoPlc.Link;

namespace NanoPlc.Tests;

public class ScopeRecorderTests
{
    // The first scan has run when a test begins, so its first sample has n = 2.
    private const string Source = "VAR_GLOBAL n : INT; t : TON; END_VAR PROGRAM Main n := n + 1; M0 := n = 50; END_PROGRAM";

    private readonly SteppedPlc _plc = new(Source);
    private readonly ScopeRecorder _recorder = new();
    private readonly ScopeSetup _setup = new() { Channels = ["n"], Samples = "10" };

    private double[] Recorded => _recorder.Capture!.Waves[0].Numbers;

    [Theory]
    [InlineData(TriggerKind.Rising, "M0", "left over", 50)]
    [InlineData(TriggerKind.Falling, "M0", "", 51)]
    [InlineData(TriggerKind.Rising, "n", "40", 40)]
    [InlineData(TriggerKind.Above, "n", "40", 41)]
    public void The_trigger_the_share_before_it_and_the_divider_reach_the_PLC(TriggerKind kind, string source, string level, int at)
    {
        _recorder.Record(_plc.Client, _setup with { Trigger = kind, Source = source, Level = level, PrePercent = "30", Every = "2" });
        Pass(100);
        Assert.Equal("waiting for the trigger", TraceText.Progress(_recorder.Status!));
        Pass(1000);
        Assert.Null(_recorder.Status);
        Assert.Equal(Enumerable.Range(0, 7).Select(i => at + (2.0 * i)), Recorded[3..]);
        Assert.Equal([0, 20, 40], _recorder.Capture!.Times[3..6]);
    }

    [Fact]
    public void It_repeats_until_it_is_stopped_and_then_shows_what_there_is()
    {
        _recorder.Repeats = true;
        _recorder.Record(_plc.Client, _setup);
        Pass(100);
        Pass(100);
        Assert.Equal([12, 21], new[] { Recorded[0], Recorded[^1] });
        Pass(30);
        _recorder.Stop(_plc.Client);
        Assert.Equal([22, 23, 24], Recorded);
        Assert.Null(_recorder.Status);
    }

    [Fact]
    public void A_stop_just_after_a_repeat_keeps_the_last_recording_and_blames_nobody()
    {
        _recorder.Repeats = true;
        _recorder.Record(_plc.Client, _setup);
        Pass(100);
        _recorder.Stop(_plc.Client);
        Assert.Equal((10, null, null), (Recorded.Length, _recorder.Status, _recorder.Problem));
    }

    [Fact]
    public void A_stop_while_a_repeat_waits_for_its_trigger_keeps_the_recording_that_had_one()
    {
        _recorder.Repeats = true;
        _recorder.Record(_plc.Client, _setup with { Trigger = TriggerKind.Rising, Source = "M0", PrePercent = "0" });
        Pass(1000);
        Pass(1000);
        _recorder.Stop(_plc.Client);
        Assert.Equal((50, null, null), (Recorded[0], _recorder.Status, _recorder.Problem));
    }

    [Fact]
    public void A_new_program_ends_the_recording_and_its_repeats()
    {
        _recorder.Repeats = true;
        _recorder.Record(_plc.Client, _setup);
        Pass(40);
        byte[] image = SteppedPlc.Image(Source.Replace("50", "60", StringComparison.Ordinal));
        _plc.Client.Download(image, new OnlineChange(_plc.Client.Program().Image, new ImageFile(image)), null);
        Pass(200);
        Assert.Equal((TraceState.Replaced, null), (_recorder.Capture!.Recording.Status.State, _recorder.Status));
    }

    [Fact]
    public void Another_tools_trace_is_not_taken_for_ours_but_can_be_fetched()
    {
        _recorder.Record(_plc.Client, _setup);
        new ScopeRecorder().Record(_plc.Client, _setup with { Channels = ["M0", "n"], Trigger = TriggerKind.Halt });
        Pass(300);
        Assert.Equal(("the trace has been cleared or replaced", null), (_recorder.Problem, _recorder.Capture));
        _plc.Client.Stop();
        _recorder.Adopt(_plc.Client);
        Assert.Equal(31, _recorder.Capture!.Waves[1].Numbers[^1]);
        _recorder.Clear(_plc.Client);
        Assert.Throws<PlcException>(() => _recorder.Adopt(_plc.Client));
    }

    [Fact]
    public void What_is_wrong_in_the_setup_is_named()
    {
        string Refusal(ScopeSetup setup) => Assert.Throws<FormatException>(() => _recorder.Record(_plc.Client, setup)).Message;
        Assert.Contains("no channel", Refusal(new()));
        Assert.Contains("'nn'", Refusal(_setup with { Channels = ["nn"] }));
        Assert.Contains("samples is from 1 to 1000000; not '1.5'", Refusal(_setup with { Samples = "1.5" }));
        Assert.Contains("needs a source", Refusal(_setup with { Trigger = TriggerKind.Below }));
        Assert.Contains("a level for n", Refusal(_setup with { Trigger = TriggerKind.Below, Source = "n" }));
        Assert.Contains("0 to 100", Refusal(_setup with { Trigger = TriggerKind.Rising, Source = "M0", PrePercent = "101" }));
    }

    [Fact]
    public void Names_are_split_and_suggested()
    {
        Assert.Equal(["X0", "grid[1, 2].on", "D0-D3", "n"], NameList.Split(" X0,grid[1, 2].on  D0 - D3; n"));
        Assert.Equal(["t.ET"], NameList.Suggest(_plc.Client.Program().Names, "t.e"));
        Assert.Contains("n", NameList.Suggest(_plc.Client.Program().Names, "N"));
    }

    [Fact]
    public async Task A_recording_outlasts_a_lost_connection_and_its_end_is_told_in_another_view()
    {
        using var plc = new SoftPlc();
        plc.Run("LD M0\nOUT Y0\n");
        using var cable = new Cable(plc.Target);
        using var project = TestProject.Of(("main.il", "LD M0\nOUT Y0\n"));
        using var workspace = new Workspace(new ProjectFolder(project.Path));
        using var connection = new Connection(workspace);
        var desk = new Desk(workspace, new WatchTables(workspace));
        var told = new System.Collections.Concurrent.ConcurrentBag<string>();
        desk.Changed += () => desk.Notices.ToList().ForEach(notice => told.Add(notice.Text));
        using var session = new ScopeSession(connection, desk)
        {
            Setup = new()
            {
                Trigger = TriggerKind.Rising,
                Source = "Y0",
                Samples = "4",
                PrePercent = "50",
            },
        };
        await connection.Connect(cable.Target);
        await TestProject.Until(() => connection.Online.Program != null);
        await session.Record();

        cable.IsPulled = true;
        await TestProject.Until(() => connection.Online.State == LinkState.Lost && new Tracer(plc.Client).Status().Count >= 2);
        var relay = plc.Client.Program().Names.ResolveValue("M0");
        plc.Client.Program().Write([(relay, relay.Parse("1"))]);
        cable.IsPulled = false;
        await TestProject.Until(() => told.Contains("The oscilloscope has 4 samples."));
        Assert.Equal([0, 0, 1, 1], session.Recorder.Capture!.Waves[0].Numbers);
    }

    private void Pass(int milliseconds)
    {
        _plc.Pass(milliseconds);
        _recorder.Poll(_plc.Client);
    }
}
