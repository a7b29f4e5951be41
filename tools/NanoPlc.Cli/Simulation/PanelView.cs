using Spectre.Console;
using Spectre.Console.Rendering;

namespace NanoPlc.Cli;

/// <summary>Draws one program's inputs, outputs and variables.</summary>
internal sealed class PanelView
{
    // All but q and s, which quit and switch.
    private const string Keys = "0123456789abcdefghijklmnoprtuvwxyz";

    private readonly Overview _overview;
    private readonly List<Location> _variables;

    public PanelView(OnlineProgram program)
    {
        Program = program;
        _overview = new Overview(program.Image);
        _variables = [.. _overview.Variables.Take(Math.Max(12, _overview.Inputs.Count)).Select(program.Names.ResolveValue)];
    }

    public OnlineProgram Program { get; }

    public static IRenderable DrawEmpty(PlcStatus status, FaultPrinter faults) =>
        new Rows(Heading(status, faults), new Text("No program. Send one with 'nanoplc download'; q quits."));

    public Location? InputFor(char key) => _overview.Inputs.ElementAtOrDefault(Keys.IndexOf(key, StringComparison.Ordinal))?.Location;

    public InputDevice? DeviceAt(Location input) => Program.Names.Symbols.Devices.FirstOrDefault(device => device.Point == input.Index);

    public IRenderable Draw(PlcStatus status)
    {
        var values = Program.Read(_overview.Inputs.Concat(_overview.Outputs).Select(terminal => terminal.Location).Concat(_variables));
        string Lamp(Terminal terminal) =>
            $"{(values[terminal.Location].Number != 0 ? "[green]●[/]" : "[grey]○[/]")} {Plain($"{terminal.Location.Name} {terminal.Label}")}";

        var table = new Table().Border(TableBorder.Rounded).AddColumns("Key  Inputs", "Outputs", "Variables");
        table.AddRow(
            string.Join('\n', _overview.Inputs.Select((input, i) => $"[bold]{(i < Keys.Length ? Keys[i] : ' ')}[/]  {Lamp(input)}")),
            string.Join('\n', _overview.Outputs.Select(Lamp)),
            string.Join('\n', _variables.Select(variable => Plain($"{variable.Name} = {values[variable]}")))
        );
        string help = $"[grey]A key operates its input   s {(status.State == PlcState.Run ? "stops" : "starts")} the PLC   q quits[/]";
        return new Rows(Heading(status, new FaultPrinter(() => Program.Image)), new Markup(help), table);
    }

    private static string Plain(string text) => Markup.Escape(SourceSpan.Printable(text));

    private static Markup Heading(PlcStatus status, FaultPrinter faults)
    {
        string colour = status.State switch
        {
            PlcState.Run => "green",
            PlcState.Stop => "yellow",
            _ => "red",
        };
        string figures = $"scan {status.Scans}   longest {StatusPrinter.Milliseconds(status.LongestScan)}   overruns {status.Overruns}";
        string latest = status.Log is [var fault, ..] ? $"\n[red]{Plain(faults.Describe(fault))}[/]" : string.Empty;
        return new Markup($"[black on {colour}] {StatusPrinter.NameOf(status.State)} [/]  {figures}{latest}");
    }
}
