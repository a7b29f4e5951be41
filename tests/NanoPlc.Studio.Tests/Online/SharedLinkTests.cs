namespace NanoPlc.Tests;

/// <summary>What must still hold while long work has the link's turn, as it often has on a serial line.</summary>
public sealed class SharedLinkTests : IAsyncLifetime, IDisposable
{
    private readonly TempFolder _project = TestProject.Of(("main.il", "LD SM0\nMOV 8 D0\n"));
    private readonly SoftPlc _plc = new();
    private readonly Cable _cable;
    private readonly Workspace _workspace;
    private readonly Connection _connection;
    private readonly LiveValues _live;
    private PlcLink _link = null!;
    private volatile bool _hasEnded;

    public SharedLinkTests()
    {
        _cable = new Cable(_plc.Target);
        _workspace = new Workspace(new ProjectFolder(_project.Path));
        _connection = new Connection(_workspace);
        _live = _connection.Watch(() => { });
    }

    public async Task InitializeAsync()
    {
        _plc.Run("LD SM0\nMOV 7 D0\n");
        _live.Show(["D0"]);
        await _connection.Connect(_cable.Target);
        await TestProject.Until(() => _live["D0"]?.Number == 7 && (_link = _connection.Online.Link!) != null);
    }

    [Fact]
    public async Task Stop_overtakes_long_work_and_cancels_a_start_that_waits_and_only_the_state_stays_live()
    {
        var work = await Occupy();
        var start = _link.Use(client => client.Start());

        var stop = _link.Stop();
        await TestProject.Until(() => stop.IsCompletedSuccessfully);
        await TestProject.Until(() => _connection.Online is { IsBusy: true, Status.State: PlcState.Stop });
        Assert.Null(_live["D0"]);

        _hasEnded = true;
        await work;
        await Assert.ThrowsAsync<PlcException>(() => start);
        Assert.Equal(PlcState.Stop, _plc.Client.Status().State);
        await TestProject.Until(() => _live["D0"] != null);

        await _link.Use(client => client.Start());
        Assert.Equal(PlcState.Run, _plc.Client.Status().State);
    }

    [Fact]
    public async Task A_cable_that_is_pulled_during_other_work_is_noticed_at_once_and_ends_the_orders_that_wait()
    {
        await Occupy();
        var order = _link.Use(client => client.Program().Write([(client.Program().Names.ResolveValue("M0"), Literal.Parse("TRUE"))]));

        _cable.IsPulled = true;

        await TestProject.Until(() => _connection.Online.State == LinkState.Lost);
        Assert.Null(_live["D0"]);

        (_cable.IsPulled, _hasEnded) = (false, true);
        Assert.EndsWith("the order was dropped", (await Assert.ThrowsAsync<PlcException>(() => order)).Message, StringComparison.Ordinal);
        Assert.Equal("FALSE", _plc.Read("M0"));
    }

    [Fact]
    public async Task An_online_change_does_not_take_over_once_the_connection_was_lost_on_its_way()
    {
        int before = _plc.Client.Status().ImageId;
        var plan = await DownloadPlan.Make(_workspace.Folder, _link, isOnline: true);

        var refusal = await Assert.ThrowsAsync<PlcException>(() => plan.Carry(starts: false, sent => _link.NoteSilence()));

        Assert.EndsWith("the order was dropped", refusal.Message, StringComparison.Ordinal);
        Assert.Equal((PlcState.Run, before, "7"), (_plc.Client.Status().State, _plc.Client.Status().ImageId, _plc.Read("D0")));
    }

    [Fact]
    public async Task Stop_during_a_download_keeps_the_new_program_from_starting()
    {
        var plan = await DownloadPlan.Make(_workspace.Folder, _link, isOnline: false);

        var news = await plan.Carry(starts: true, sent => _ = _link.Stop());

        Assert.Contains("was not started", Assert.Single(news), StringComparison.Ordinal);
        Assert.Equal((PlcState.Stop, new ImageFile(plan.Image).Id), (_plc.Client.Status().State, _plc.Client.Status().ImageId));
    }

    [Fact]
    public async Task Stop_during_an_online_change_leaves_the_old_program()
    {
        int before = _plc.Client.Status().ImageId;
        var plan = await DownloadPlan.Make(_workspace.Folder, _link, isOnline: true);

        var refusal = await Assert.ThrowsAsync<PlcException>(() => plan.Carry(starts: false, sent => _ = _link.Stop()));

        Assert.Contains("keeps its program", refusal.Message, StringComparison.Ordinal);
        Assert.Equal((PlcState.Stop, before), (_plc.Client.Status().State, _plc.Client.Status().ImageId));
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        _hasEnded = true;
        _live.Dispose();
        _connection.Dispose();
        _workspace.Dispose();
        _cable.Dispose();
        _plc.Dispose();
        _project.Dispose();
    }

    /// <summary>Gives the turn to work that keeps asking, whatever comes of it, until the test has ended.</summary>
    private async Task<Task> Occupy()
    {
        bool hasBegun = false;
        var work = _link.Use(client =>
        {
            for (hasBegun = true; !_hasEnded; Thread.Sleep(10))
            {
                _ = Record.Exception(client.Faults);
            }
        });
        await TestProject.Until(() => hasBegun);
        return work;
    }
}
