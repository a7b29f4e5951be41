using NanoPlc.Hal.Simulation;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace NanoPlc.Cli;

/// <summary>The soft PLC's front panel: it redraws the terminals, and turns keys into input changes.</summary>
internal sealed class Panel(PlcClient client, SimulatedIo terminals, Streams streams, Interruption interruption)
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ButtonPress = TimeSpan.FromMilliseconds(300);

    private readonly IAnsiConsole _screen = Streams.Screen(streams.Out);
    private readonly Dictionary<Location, (long AtMs, bool Level)> _releases = [];
    private PanelView? _view;

    public void Show() =>
        _screen
            .Live(Text.Empty)
            .Overflow(VerticalOverflow.Crop)
            .Cropping(VerticalOverflowCropping.Bottom)
            .Start(live =>
            {
                do
                {
                    try
                    {
                        live.UpdateTarget(Step());
                    }
                    catch (Exception failure) when (failure is PlcException or Vm.RefusedException)
                    {
                        // Trouble with the display, such as a download between two requests, must not end the PLC.
                        live.UpdateTarget(
                            new Text(
                                $"Cannot show the program: {(failure is Vm.RefusedException refusal ? Meanings.Of(refusal) : failure.Message)}. Ctrl+C quits."
                            )
                        );
                    }
                } while (interruption.Sleep(Refresh));
            });

    private IRenderable Step()
    {
        var status = client.Status();
        var program = status.HasProgram ? client.Program(status) : null;
        if (program != _view?.Program)
        {
            _view = program == null ? null : new PanelView(program);
        }

        // A terminal that has been closed has keys without end.
        while (!interruption.Token.IsCancellationRequested && Console.KeyAvailable)
        {
            Press(char.ToLowerInvariant(Console.ReadKey(intercept: true).KeyChar), status);
        }

        foreach (var (input, release) in _releases.Where(pair => Environment.TickCount64 >= pair.Value.AtMs).ToList())
        {
            Operate(input, release.Level);
            _releases.Remove(input);
        }

        return _view?.Draw(status) ?? PanelView.DrawEmpty(status, FaultPrinter.For(client, status));
    }

    private void Press(char key, PlcStatus status)
    {
        if (key == 'q')
        {
            interruption.Request();
        }
        else if (key == 's' && status.State == PlcState.Run)
        {
            client.Stop();
        }
        else if (key == 's' && status.HasProgram)
        {
            client.Start();
        }
        else if (_view?.InputFor(key) is { } input)
        {
            if (_view.DeviceAt(input) is not { Momentary: true } button)
            {
                Operate(input, !terminals.GetInput(input.Index));
                return;
            }

            Operate(input, !button.NormallyClosed);
            _releases[input] = (
                Environment.TickCount64 + (long)ButtonPress.TotalMilliseconds + (2 * status.Period / 1000),
                button.NormallyClosed
            );
        }
    }

    private void Operate(Location input, bool level) => _view?.Program.Write([(input, new PlcValue(ScalarType.Bool, level ? 1 : 0))]);
}
