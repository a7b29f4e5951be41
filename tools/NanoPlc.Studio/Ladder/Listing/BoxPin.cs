namespace NanoPlc.Studio;

/// <summary>A row of a box.</summary>
/// <param name="Name">What the instruction or the block calls it.</param>
/// <param name="Operand">Null while it has none.</param>
/// <param name="Position">Its operand's place in the line; null for a pin that goes by its name.</param>
/// <param name="IsOutput">Whether it is written.</param>
/// <param name="Type">What registers are taken as here, if that is known.</param>
internal sealed record BoxPin(string Name, GlyphOperand? Operand, int? Position, bool IsOutput, ScalarType? Type)
{
    /// <summary>Those of any instruction but a call, with one that may be added.</summary>
    public static List<BoxPin> Of(Glyph glyph)
    {
        var mnemonic = glyph.Source?.Mnemonic;
        string[] names = (mnemonic?.Definition.Operands ?? PinsInAList(glyph)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int count = Math.Max(glyph.Operands.Count, glyph.Written == null ? names.Length : 0);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(at =>
                {
                    var operand = glyph.Operands.ElementAtOrDefault(at);
                    string name = operand?.Pin ?? names.ElementAtOrDefault(at)?.Trim('[', ']') ?? $"{at + 1}";
                    var (isOutput, type) =
                        mnemonic == null
                            ? (false, name is "T" or "C" ? ScalarType.Int : null)
                            : UseOf(mnemonic, name, at, glyph.Operands.Count);
                    return new BoxPin(name, operand, at, isOutput, type);
                }),
        ];
    }

    /// <summary>The timers and counters of the KS manual's list, whose contact becomes the power behind them. Empty for any other glyph.</summary>
    public static string PinsInAList(Glyph glyph) =>
        (glyph.Kind == GlyphKind.Function ? glyph.Title : null, glyph.Operands.Count) switch
        {
            ("TON" or "TOF" or "TP", 2) => "T preset",
            ("CTU", 3) => "C reset preset",
            ("CTD", 3) => "C load preset",
            _ => string.Empty,
        };

    private static (bool IsOutput, ScalarType? Type) UseOf(Mnemonic mnemonic, string name, int at, int count)
    {
        var width = mnemonic.Width;
        var twice =
            width == ScalarType.Int ? ScalarType.DInt
            : width == ScalarType.DInt ? ScalarType.LInt
            : width;
        if (mnemonic.Definition.Macro?.Operands.ElementAtOrDefault(at) is { } operand)
        {
            var type = operand.Type switch
            {
                Macros.Value or Macros.Bits or Macros.Whole => width,
                Macros.Wide => twice,
                _ => ScalarType.Named(operand.Type),
            };
            return (operand.Use is OperandUse.Out or OperandUse.InOut, type);
        }

        return (mnemonic.Definition.Family, name) switch
        {
            (Family.Words, _) => (
                at == count - 1 || name == "result",
                mnemonic.Definition.Name == "MUL" && name == "result" ? twice : width
            ),
            (_, "T" or "C") => (false, ScalarType.Int),
            (Family.Coils, "bit") when count == 2 => (false, ScalarType.Int),
            (Family.FastIo, "preset" or "value" or "low" or "high") => (false, ScalarType.DInt),
            (Family.Pulses, "hertz" or "pulses" or "creep" or "count") => (false, width),
            _ => (name is "bit" or "bits" or "alarm", null),
        };
    }
}
