using System.Diagnostics;
using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>A soft PLC at an address counts as a real one.</summary>
public sealed class DebugSessionTests : IDisposable
{
    private readonly TempFolder _folder = TestProject.Of(
        ("main.st", "PROGRAM Main\nD0 := D0 + 1;\nD1 := D0;\n\nY0 := TRUE;\nEND_PROGRAM\n")
    );
    private readonly Dialogs _dialogs = new();
    private readonly Process _plc;
    private readonly Workspace _workspace;
    private readonly Connection _connection;
    private readonly DebugSession _session;
    private readonly Desk _desk;
    private readonly DebugActions _actions;
    private readonly string _target;

    public DebugSessionTests()
    {
        _plc = CommandProcess.Start("sim", _folder.Path, "--port", "0");
        _target = _plc.StandardOutput.ReadLine()!.Split(' ')[1];
        _workspace = new Workspace(new ProjectFolder(_folder.Path));
        (_connection, _desk) = (new Connection(_workspace), new Desk(_workspace, new WatchTables(_workspace)));
        _session = new DebugSession(_connection) { Grace = TimeSpan.FromMilliseconds(20) };
        _actions = new DebugActions(_connection, _session, new PlcActions(_connection, _dialogs, _desk), _desk);
        _session.Attend(isPresent: true);
    }

    public void Dispose()
    {
        _session.Dispose();
        _connection.Dispose();
        _workspace.Dispose();
        _dialogs.Dispose();
        _plc.Kill();
        _plc.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task A_real_PLC_asks_before_it_pauses_or_goes_on()
    {
        await _connection.Connect(_target);
        await _actions.Toggle(_workspace.Open("main.st"), 4);
        Assert.Contains("has no code of its own", _desk.Notices.Single().Text, StringComparison.Ordinal);
        await Answered(_actions.Toggle(_workspace.Open("main.st"), 2), false);
        Assert.Equal(DebugStates.None, Status().Debug);

        await PauseAtLine2();
        await Answered(_actions.Step(entersCalls: false), true);
        await PausedAt(3);
        await _actions.Step(entersCalls: false);
        await PausedAt(5);
        await Answered(_actions.Continue(), true);
        await PausedAt(2);
        await Answered(_actions.Step(entersCalls: true), false);

        await _actions.Toggle(_workspace.Open("main.st"), 2);
        await TestProject.Until(() => _session.State is { Breakpoints: [], IsPaused: true });
    }

    [Fact]
    public async Task An_answer_holds_only_for_the_pause_and_the_outputs_that_it_was_about()
    {
        await _connection.Connect(_target);
        var asking = _actions.Pause();
        Elsewhere(debugger => debugger.Enter(keepsOutputs: true));
        await Answered(asking, true);
        Assert.False(await asking);
        Elsewhere(debugger => debugger.Leave());
        await _connection.Refresh();
        await TestProject.Until(() => !_session.State.IsOn);

        // A second press of the key asks no second question.
        await PauseAtLine2();
        var going = _actions.Continue();
        await _actions.Continue();
        Elsewhere(debugger => debugger.Step(entersCalls: false));
        await PausedAt(3);
        await Answered(going, true);
        Assert.Contains("has left that pause", _desk.Notices[^1].Text, StringComparison.Ordinal);

        await Answered(_actions.Step(entersCalls: false), true);
        await PausedAt(5);
        for (long scan = _session.State.Scan, end = scan + 2; scan < end; scan++)
        {
            Elsewhere(debugger => debugger.Continue());
            await TestProject.Until(() => _session.State.Scan > scan);
        }

        await Answered(_actions.Step(entersCalls: false), true);
        await PausedAt(3);
        _actions.AnswerLife = TimeSpan.Zero;
        await Answered(_actions.Step(entersCalls: false), false);
    }

    [Theory]
    [InlineData("the last page closes")]
    [InlineData("the studio disconnects")]
    [InlineData("the studio ends")]
    public async Task A_real_PLC_is_not_left_paused_when(string what)
    {
        await _connection.Connect(_target);
        await PauseAtLine2();
        Action happen = what switch
        {
            "the last page closes" => () => _session.Attend(isPresent: false),
            "the studio disconnects" => _connection.Disconnect,
            _ => _session.Dispose,
        };
        happen();
        await TestProject.Until(() => Status() is { State: PlcState.Stop, Debug: DebugStates.None });
    }

    [Fact]
    public async Task Another_tools_pause_is_shown_and_left_alone_and_a_lost_one_is_told()
    {
        using (var client = new Target(_target).Connect())
        {
            var debugger = new PlcDebugger(client);
            debugger.Enter(keepsOutputs: false);
            debugger.SetBreakpoints(debugger.Find("main.st:3"));
        }

        await _connection.Connect(_target);
        await PausedAt(3);
        await _connection.Connect(_target);
        await PausedAt(3);
        _plc.Kill();
        await TestProject.Until(() => _session is { WasLost: true, State.IsOn: false });
    }

    private void Elsewhere(Action<PlcDebugger> work)
    {
        using var client = new Target(_target).Connect();
        work(new PlcDebugger(client));
    }

    private PlcStatus Status()
    {
        using var client = new Target(_target).Connect();
        return client.Status();
    }

    private async Task PauseAtLine2()
    {
        await Answered(_actions.Toggle(_workspace.Open("main.st"), 2), true);
        await PausedAt(2);
    }

    private Task PausedAt(int line) => TestProject.Until(() => _session.State.Stack is [var place] && place.Line == line);

    private async Task Answered(Task action, bool answer)
    {
        await TestProject.Until(() => _dialogs.Open.Count == 1);
        _dialogs.Open[0].Close(answer);
        await action;
    }
}
