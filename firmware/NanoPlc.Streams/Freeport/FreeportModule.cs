using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Streaming;

/// <summary>
/// Serves the COM blocks. Its settings are the fewest data bits of each port from COM1 on, or 0 where the project has no such
/// port, and then the number and format of each freeport.
/// </summary>
public sealed class FreeportModule(Plc plc) : IModule, IChangesOnline, ICalledByPrograms
{
    public const string ModuleName = "freeport";

    private int[]? _settings;
    private FreeportLine?[]? _lines;
    private FormatChange?[]? _changes;
    private bool _isRunning;

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory)
    {
        ProgramImage.Require(
            settings.Length >= SerialPorts.Last && (settings.Length - SerialPorts.Last) % KeptPort.Words == 0,
            SectionKind.Module
        );
        for (int at = 0; at < SerialPorts.Last; at++)
        {
            ProgramImage.Require(settings[at] == 0 || settings[at] == 7 || settings[at] == 8, SectionKind.Module);
        }

        for (int at = SerialPorts.Last, taken = 0; at < settings.Length; at += KeptPort.Words)
        {
            taken = KeptPort.Check(plc, settings, at, taken);
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        for (int i = 0; _lines != null && i < SerialPorts.Last; i++)
        {
            _changes![i]?.Undo();
            _lines[i]?.Close();
        }

        _settings = settings;
        _lines = null;
        _changes = null;
        if (settings == null)
        {
            return;
        }

        _changes = new FormatChange?[SerialPorts.Last];
        _lines = new FreeportLine?[SerialPorts.Last];
        for (int i = 0; i < SerialPorts.Last && plc.Board.Serial != null; i++)
        {
            _changes[i] = settings[i] == 0 ? null : new FormatChange(plc.Board.Serial, i + 1, settings[i]);
        }

        for (int at = SerialPorts.Last; at < settings.Length; at += KeptPort.Words)
        {
            _lines[settings[at] - 1] = new FreeportLine(plc, settings, at);
        }
    }

    public bool CanChange(int[] settings) =>
        settings.Length == _settings!.Length && KeptPort.AreAlike(_settings, settings, 0, settings.Length);

    public void Change(int[] settings, PlcMemory memory) { }

    public void Start()
    {
        _isRunning = true;
        foreach (FormatChange? change in _changes!)
        {
            change?.Undo();
        }
    }

    public void Stop()
    {
        _isRunning = false;
        for (int i = 0; i < SerialPorts.Last; i++)
        {
            _lines![i]?.Stop();
            _changes![i]?.Cancel();
        }
    }

    public void Poll(long deadlineUs)
    {
        long nowUs = plc.Board.Clock.NowMicroseconds();
        for (int i = 0; i < SerialPorts.Last; i++)
        {
            // A message that the same scan has sent goes out in the new format.
            _changes![i]?.Poll(nowUs);
            _lines![i]?.Poll(nowUs);
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        bool isOurs = operation >= StreamOperation.ComSend && operation <= StreamOperation.ComSetup;
        if (isOurs && _isRunning && Cell.Fit(cells, at))
        {
            int index = cells[at + Cell.Handle] - 1;
            Outcome outcome = index >= 0 && index < SerialPorts.Last ? Serve(operation, index, cells, at) : Outcome.BadPort;
            bool isSwitchedOff = operation == StreamOperation.ComReceive && cells[at + Cell.Enable] == 0;
            cells[at + Cell.Outcome] = (int)(isSwitchedOff ? Outcome.Idle : outcome);
        }

        return isOurs;
    }

    private Outcome Serve(int operation, int index, int[] cells, int at)
    {
        if (operation == StreamOperation.ComSetup)
        {
            FormatChange? change = _changes![index];
            return change == null ? Outcome.BadPort : change.Ask(cells, at, plc.Board.Clock.NowMicroseconds());
        }

        FreeportLine? line = _lines![index];
        return line == null ? Outcome.BadPort
            : operation == StreamOperation.ComSend ? line.Send(cells, at)
            : line.Receive(cells, at);
    }
}
