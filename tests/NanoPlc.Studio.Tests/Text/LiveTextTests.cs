namespace NanoPlc.Tests;

public sealed class LiveTextTests : IDisposable
{
    private const string Main = """
        FUNCTION_BLOCK Cell VAR_INPUT n : INT; END_VAR
        D0 := n;
        END_FUNCTION_BLOCK
        PROGRAM Line VAR cell : Cell; END_VAR
        cell(n := sizes[Chosen]);
        END_PROGRAM
        CONFIGURATION C PROGRAM Left : Line; PROGRAM Right : Line; END_CONFIGURATION
        """;

    private readonly TempFolder _folder = TestProject.Of(
        ("main.st", Main),
        ("data.st", "VAR_GLOBAL sizes : ARRAY[1..2] OF INT := [10, 20]; END_VAR VAR_GLOBAL CONSTANT Chosen : INT := 2; END_VAR"),
        ("spare/main.st", "TYPE\nSpare : INT; END_TYPE")
    );
    private readonly Dialogs _dialogs = new();
    private readonly LiveText _text = new([]);
    private readonly Workspace _workspace;
    private readonly Connection _connection;
    private readonly DebugSession _session;
    private readonly DebugActions _actions;

    public LiveTextTests()
    {
        _workspace = new Workspace(new ProjectFolder(_folder.Path));
        _connection = new Connection(_workspace);
        _session = new DebugSession(_connection);
        var desk = new Desk(_workspace, new WatchTables(_workspace));
        _actions = new DebugActions(_connection, _session, new PlcActions(_connection, _dialogs, desk), desk);
    }

    public void Dispose()
    {
        _session.Dispose();
        _connection.Dispose();
        _workspace.Dispose();
        _dialogs.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task Names_mean_what_they_do_in_the_PLC_although_another_file_has_changed()
    {
        var program = await Start();
        _workspace.Open("data.st").Edit(text => text.Replace(":= 2;", ":= 1;", StringComparison.Ordinal));
        await _workspace.CurrentBuild();
        using var live = _connection.Watch(() => { });
        _text.Look(program.Language(_workspace.Build), "main.st", 5, 5);
        await TestProject.Until(() => _text.Read(live).Count > 0);
        Assert.Equal("20", Assert.Single(_text.Read(live)).Text);
    }

    [Fact]
    public async Task A_pause_shows_the_instance_of_the_program_in_which_it_is()
    {
        var program = await Start();
        var service = program.Language(_workspace.Build);
        using var live = _connection.Watch(() => { });
        await _actions.Toggle(_workspace.Open("main.st"), 2);
        List<string> shown = [];
        for (var before = DebugState.Off; shown.Count < 2; await _actions.Continue())
        {
            await TestProject.Until(() => _session.State.IsPaused && !_session.State.IsSamePause(before));
            Assert.True(_text.Follow(before = _session.State, service, program, live));
            shown.Add(string.Join(' ', service.Units("main.st").Select(_text.InstanceOf)));
        }

        Assert.Equal(["Left.cell Left", "Right.cell Right"], shown);
    }

    [Fact]
    public async Task A_file_with_no_code_sets_no_breakpoint_in_its_namesake()
    {
        await Start();
        await _actions.Toggle(_workspace.Open("spare/main.st"), 2);
        Assert.Equal(Link.DebugStates.None, await _connection.Online.Link!.Use(client => client.Status().Debug));
    }

    private async Task<RunningProgram> Start()
    {
        await _connection.UseSimulator();
        await (await DownloadPlan.Make(_workspace.Folder, _connection.Online.Link!, isOnline: false)).Carry(starts: true, _ => { });
        await TestProject.Until(() => _connection.Online is { Program: not null, IsRunning: true });
        return _connection.Online.Program!;
    }
}
