using Microsoft.JSInterop;

namespace NanoPlc.Studio;

/// <summary>Shows the axes, and moves one by hand for as long as the browser keeps calling <see cref="Beat"/>.</summary>
public partial class AxisPanel
{
    private AxisWatch _watch = null!;
    private ElementReference _root;
    private DotNetObjectReference<AxisPanel>? _self;
    private volatile Hold? _hold;
    private volatile PageBeat? _lastBeat;

    [Inject]
    private PageModules Modules { get; set; } = null!;

    private bool IsHeld => _hold?.Control.IsHeld == true;

    private string? Remark => _hold?.Control.Remark is { } remark ? Sentence.Of(remark) : null;

    private (string Title, string Advice) Absence =>
        Online switch
        {
            { State: LinkState.Lost } => (
                "The connection is lost",
                "The PLC stops an axis that was being moved from here. The panel returns when it answers."
            ),
            { Unknown: { } why } => ("No axes to show", Sentence.Of(why)),
            { Program: null } => ("No axes to show", "Download the project, or connect to a PLC that has a program."),
            _ when _watch.Axes == null => ("Reading the axes", string.Empty),
            _ => ("The PLC's program has no axes", "Add one under Axes in the settings, and download the project."),
        };

    /// <summary>Returns the stamp for the next beat.</summary>
    [JSInvokable]
    public async Task<double> Beat(PageBeat beat)
    {
        _lastBeat = beat;
        if (_hold is { Control: { IsHeld: true } control } hold)
        {
            var (fields, stops) = (FieldsOf(control.Name), control.Stops);
            await Use(hold, () => control.Beat(beat, fields.Pace, stops));
        }

        return AxisControl.StampOf(TimeProvider.System);
    }

    [JSInvokable]
    public Task Stop()
    {
        _hold?.Control.CancelWaiting();
        return _hold is { } hold ? Use(hold, hold.Control.Stop) : Task.CompletedTask;
    }

    [JSInvokable]
    public Task Leave() => GiveBack("the page was hidden, so it has given the axis back");

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _watch = new AxisWatch(Connection, Redraw);
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Modules.Tell("axes", "attach", _root, _self = DotNetObjectReference.Create(this));
        }
    }

    protected override void OnClosed()
    {
        _ = GiveBack(null);
        _watch.Dispose();
        _self?.Dispose();
    }

    private static string? ToneOf(AxisStatus axis) =>
        axis.State switch
        {
            "ErrorStop" => "error",
            "Stopping" => "warning",
            "Disabled" => null,
            _ => "live",
        };

    private static string? Usual(double? value) => value > 0 ? AxisText.Number(value.Value) : null;

    private static string AtMost(double? most, string unit) => most > 0 ? $"{unit}, at most {AxisText.Number(most.Value)}" : unit;

    private string IsJogging(int direction) => _hold?.Control.JogDirection == direction ? "true" : "false";

    private AxisFields FieldsOf(string axis) => Desk.StateOf<AxisFields>(axis);

    private AxisStatus? Chosen(IReadOnlyList<AxisStatus>? axes)
    {
        string? name = IsHeld ? _hold!.Control.Name : Desk.StateOf<Choice>().Name;
        return axes?.FirstOrDefault(axis => axis.Name == name) ?? (axes is [var first, ..] && !IsHeld ? first : null);
    }

    private async Task Choose(string name)
    {
        Desk.StateOf<Choice>().Name = name;
        if (_hold is { } hold && hold.Control.Name != name)
        {
            var givenBack = GiveBack(null);
            _hold = null;
            await givenBack;
        }
    }

    private async Task Take(string name)
    {
        var link = Online.Link;
        Hold? taken = null;
        void TakeAxis(PlcClient client)
        {
            // A second click finds the axis taken.
            if (!IsHeld)
            {
                _hold = taken = new Hold(link!, new AxisControl(client, name, TimeProvider.System, _lastBeat));
                Redraw();
            }
        }

        await Plc.Act(
            $"Take control of {name}",
            TakeAxis,
            "This page can then switch, reset and jog the axis without asking again, and the program cannot move it.",
            "Only interlocks on MC_Stop or MC_Power restrain it. Logic that keeps the program's own moves from starting does not."
        );
        if (taken != null && IsDisposed)
        {
            await GiveBack(null);
        }
    }

    private Task GiveBack(string? why)
    {
        _hold?.Control.CancelWaiting();
        return _hold is { } hold ? Use(hold, () => hold.Control.GiveBack(why)) : Task.CompletedTask;
    }

    private Task<bool> Power(bool isOn) => Order(control => (null, stops => control.Power(isOn, stops)));

    private Task<bool> Reset() => Order(control => (null, control.Reset));

    private Task<bool> Home() =>
        Order(control =>
        {
            double position = FieldsOf(control.Name).HomePosition();
            return ($"Home {control.Name}, and call its reference {AxisText.Number(position)}", stops => control.Home(position, stops));
        });

    private Task<bool> Move(bool isRelative) =>
        Order(control =>
        {
            var fields = FieldsOf(control.Name);
            var (amount, pace) = (fields.Amount(isRelative), fields.Pace());
            double velocity = control.Resolve(pace, _ => { }).Velocity;
            return (
                $"Move {control.Name} {(isRelative ? "by" : "to")} {AxisText.Number(amount)} at {AxisText.Number(velocity)} units/s",
                stops => control.Move(amount, isRelative, pace, stops)
            );
        });

    /// <param name="plan">Reads the fields, so that what is asked is what is done.</param>
    private Task<bool> Order(Func<AxisControl, (string? Question, Action<int> Send)> plan) =>
        Desk.Try(async () =>
        {
            if (_hold is { Control: { IsHeld: true } control } hold)
            {
                int stops = control.Stops;
                var (question, send) = plan(control);
                if (question == null || await Plc.Permit(question) == hold.Link)
                {
                    await Use(hold, () => send(stops));
                }
            }
        });

    private async Task Use(Hold hold, Action work)
    {
        var control = hold.Control;
        var before = (control.IsHeld, control.JogDirection, control.Remark);
        try
        {
            await hold.Link.Use(_ => work());
        }
        catch (PlcException failure)
        {
            control.End($"{failure.Message}, so {control.Name} stops");
        }

        if (before != (control.IsHeld, control.JogDirection, control.Remark))
        {
            Redraw();
        }
    }

    private sealed record Hold(PlcLink Link, AxisControl Control);

    private sealed class Choice
    {
        public string? Name { get; set; }
    }
}
