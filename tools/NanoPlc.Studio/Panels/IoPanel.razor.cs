using Microsoft.AspNetCore.Components.Web;
using NanoPlc.Device;

namespace NanoPlc.Studio;

/// <summary>The terminals that the program uses. The simulator's inputs are switches and push buttons; all else is a lamp.</summary>
public partial class IoPanel
{
    private const int ShortestPressMs = 100;

    private readonly Dictionary<string, (Task Seen, bool Idle)> _pressed = [];

    protected override void OnClosed() => _pressed.Keys.ToList().ForEach(address => _ = LetGo(address));

    private static string NameOf(RunningProgram program, Terminal terminal) =>
        program.Find(terminal.Location.Name) is { } found
        && (found.Space, found.Index) == (terminal.Location.Space, terminal.Location.Index)
            ? terminal.Location.Name
            : terminal.Address;

    private static InputDevice? DeviceAt(RunningProgram program, Terminal input) =>
        program.Symbols.Devices.FirstOrDefault(device => device.Point == input.Location.Index);

    private static bool IsPress(KeyboardEventArgs key) => key is { Key: " " or "Enter", Repeat: false };

    private string LabelOf(Terminal terminal) =>
        terminal.Label.Length > 0 ? terminal.Label : Captions.Of(Workspace.Build, terminal.Location.Name).Comment;

    private List<string> Channels(PinRole role) =>
        [
            .. Workspace
                .Build.Project?.Settings.Pins.Signals.Keys.Where(signal => signal.Role == role)
                .Select(signal => $"{signal.Element}")
                ?? [],
        ];

    // The target may have changed since the switch was drawn.
    private Task Operate(string address, bool level) => Online.IsSimulator ? Plc.Write(address, level ? "1" : "0") : Task.CompletedTask;

    private Task Press(string address, InputDevice button)
    {
        async Task Hold()
        {
            await Operate(address, !button.NormallyClosed);

            // The quickest click must still last for a scan.
            long scans = Online.Status?.Scans ?? 0;
            do
            {
                await Task.Delay(ShortestPressMs);
            } while (Online is { IsRunning: true, Status: { Debug: 0 } status } && status.Scans == scans);
        }

        return _pressed.ContainsKey(address) ? Task.CompletedTask : (_pressed[address] = (Hold(), button.NormallyClosed)).Seen;
    }

    private async Task LetGo(string address)
    {
        if (_pressed.Remove(address, out var press))
        {
            await press.Seen;
            await (_pressed.ContainsKey(address) ? Task.CompletedTask : Operate(address, press.Idle));
        }
    }
}
