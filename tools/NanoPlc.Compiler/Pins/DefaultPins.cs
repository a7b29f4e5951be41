namespace NanoPlc.Compiler;

/// <summary>What a board's pins do unless plc.toml says otherwise.</summary>
public static class DefaultPins
{
    /// <summary>The uses of each pin, as in "X0" or "i2c.sda".</summary>
    public static ILookup<int, string> UsesOn(BoardDefinition board) =>
        Of(board).Signals.ToLookup(signal => board.Find(signal.Value.Pin!.Text!)!.Value, signal => signal.Value.Label);

    internal static PinSettings Of(BoardDefinition board)
    {
        var diagnostics = new DiagnosticBag();
        var pins = new SettingsReader(diagnostics).Read(board.Defaults).Pins;
        return diagnostics.ErrorCount == 0 ? pins : throw new InvalidDataException(diagnostics.Sorted[0].ToString());
    }
}
