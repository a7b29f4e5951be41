namespace NanoPlc.Tests;

public sealed class ConnectionTests : IDisposable
{
    private const string Ladder = "LD SM0\nMOV 7 D0\nMOV -2 D1\n";

    private readonly TempFolder _project = TestProject.Of(("main.il", "LD SM0\nMOV 8 D0\n"));
    private readonly SoftPlc _plc = new();
    private readonly Workspace _workspace;
    private readonly Connection _connection;

    public ConnectionTests()
    {
        _workspace = new Workspace(new ProjectFolder(_project.Path));
        _connection = new Connection(_workspace);
        _plc.Run(Ladder);
    }

    [Fact]
    public async Task A_pulled_cable_takes_the_values_away_until_it_is_back()
    {
        using var cable = new Cable(_plc.Target);
        using var live = _connection.Watch(() => { });
        live.Show(["D0"]);
        await _connection.Connect(cable.Target);
        await TestProject.Until(() => live["D0"]?.Number == 7);

        cable.IsPulled = true;
        await TestProject.Until(() => _connection.Online.State == LinkState.Lost);
        Assert.Null(live["D0"]);
        Assert.Null(_connection.Online.Link);

        cable.IsPulled = false;
        await TestProject.Until(() => live["D0"]?.Number == 7);
    }

    [Fact]
    public async Task A_bad_name_has_its_reason_and_spoils_no_other_among_thousands()
    {
        using var live = _connection.Watch(() => { });
        live.Show(["D1", "Nobody", .. Enumerable.Range(1, 16_000).Select(n => $"D{2 * n}")]);
        await _connection.Connect(_plc.Target);

        await TestProject.Until(() => live["D1"]?.Number == -2 && live["D32000"]?.Number == 0);
        Assert.Null(live["Nobody"]);
        Assert.StartsWith("there is no variable or element 'Nobody'", live.ErrorOf("Nobody"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_password_is_needed_and_checked()
    {
        _plc.Client.SetPassword(Link.Role.Full, new Password("a long password"));

        Assert.Equal(Vm.Refusal.LoginRequired, (await Assert.ThrowsAsync<PlcException>(() => _connection.Connect(_plc.Target))).Reason);
        Assert.Equal(LinkState.Offline, _connection.Online.State);

        await _connection.Connect(_plc.Target, password: "a long password");
        await TestProject.Until(() => _connection.Online.SourceOf("main.il") == Ladder);
    }

    [Fact]
    public async Task A_password_that_has_been_changed_is_tried_only_once()
    {
        _plc.Client.SetPassword(Link.Role.Full, new Password("the old one"));
        await _connection.Connect(_plc.Target, password: "the old one");

        _plc.Client.SetPassword(Link.Role.Full, new Password("the new one"));

        await TestProject.Until(() => _connection.Online.State == LinkState.Offline);
        Assert.Contains("password", _connection.Online.Trouble, StringComparison.Ordinal);
        Assert.Equal(1, _plc.Client.Access().FailedLogins);
    }

    [Fact]
    public async Task A_read_only_login_under_the_upload_ban_watches_by_name_and_is_told_that_Stop_failed()
    {
        _plc.Client.SetPassword(Link.Role.Full, new Password("the full one"));
        _plc.Client.SetPassword(Link.Role.ReadOnly, new Password("only to look"));
        _plc.Client.Ban(Bans.Upload);
        using var live = _connection.Watch(() => { });
        live.Show(["D0"]);

        var link = await Linked(_connection.Connect(_plc.Target, password: "only to look"));

        Assert.True(link.IsReadOnly);
        await TestProject.Until(() => live["D0"]?.Number == 7 && _connection.Online.Program is { IsHidden: true });
        Assert.Equal(Vm.Refusal.ReadOnly, (await Assert.ThrowsAsync<PlcException>(link.Stop)).Reason);

        _project.Write("main.il", Ladder);
        _workspace.Refresh();
        await TestProject.Until(() => _connection.Online.SourceOf("main.il") == Ladder);
    }

    [Fact]
    public async Task A_program_that_cannot_be_read_can_still_be_replaced()
    {
        var sections = new ImageFile(Compilation.OfPath(_project.Path).Image!).Sections;
        _plc.Client.Download(
            ImageWriter.Write([.. sections.Select(part => part.Kind == Vm.SectionKind.Symbols ? part with { Version = 99 } : part)])
        );

        var link = await Linked();
        await TestProject.Until(() => _connection.Online.Unknown?.EndsWith("needs a newer nanoPLC", StringComparison.Ordinal) == true);
        await (await DownloadPlan.Make(_workspace.Folder, link, isOnline: false)).Carry(starts: true, _ => { });

        await TestProject.Until(() => _connection.Online is { Program: not null, Unknown: null, IsRunning: true });
    }

    [Fact]
    public async Task A_link_that_was_agreed_to_reaches_no_later_PLC()
    {
        await _connection.UseSimulator();
        var agreed = _connection.Online.Link!;
        await _connection.Connect(_plc.Target);

        await Assert.ThrowsAsync<PlcException>(() => agreed.Use(client => client.Stop()));
        Assert.Equal(PlcState.Run, _plc.Client.Status().State);
    }

    [Fact]
    public async Task A_download_that_was_shown_for_another_program_is_not_sent()
    {
        var plan = await DownloadPlan.Make(_workspace.Folder, await Linked(), isOnline: false);
        _plc.Run("LD SM0\nMOV 9 D0\n");

        await Assert.ThrowsAsync<PlcException>(() => plan.Carry(starts: true, _ => { }));
        await TestProject.Until(() => _plc.Read("D0") == "9");
    }

    [Fact]
    public async Task A_download_tells_its_progress_and_leaves_the_PLC_with_the_project()
    {
        var plan = await DownloadPlan.Make(_workspace.Folder, await Linked(), isOnline: false);
        var build = await _workspace.CurrentBuild();
        await TestProject.Until(() => _connection.Online.Program?.IsBuiltBy(build) == false);
        List<int> progress = [];

        Assert.Empty(await plan.Carry(starts: false, progress.Add));

        Assert.Equal(plan.Image.Length, progress[^1]);
        Assert.Equal(PlcState.Stop, _plc.Client.Status().State);
        await TestProject.Until(() => _connection.Online.Program?.IsBuiltBy(build) == true);
    }

    [Fact]
    public async Task The_built_in_simulator_calls_no_broker()
    {
        using var broker = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        broker.Start();
        _project.Write("plc.toml", $"[mqtt]\nbroker = \"mqtt://{broker.LocalEndpoint}\"\n[mqtt.publish.line]\nvalues = [\"D0\"]\n");
        var plan = await DownloadPlan.Make(_workspace.Folder, await Linked(_connection.UseSimulator()), isOnline: false);
        await plan.Link.Use(client => client.SetMqttId("press"));
        await plan.Carry(starts: true, _ => { });
        await TestProject.Until(() => _connection.Online.Status?.Scans > 100);

        Assert.False(broker.Pending());
    }

    public void Dispose()
    {
        _connection.Dispose();
        _workspace.Dispose();
        _plc.Dispose();
        _project.Dispose();
    }

    private async Task<PlcLink> Linked(Task? connecting = null)
    {
        await (connecting ?? _connection.Connect(_plc.Target));
        PlcLink? link = null;
        await TestProject.Until(() => (link = _connection.Online.Link) != null);
        return link!;
    }
}
