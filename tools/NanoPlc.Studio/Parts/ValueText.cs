using System.Globalization;

namespace NanoPlc.Studio;

public enum Radix
{
    Decimal,
    Hex,
    Binary,
}

internal static class ValueText
{
    /// <summary>As an IEC literal. Only an integer has a radix, and shows all its bits in it.</summary>
    public static string Of(PlcValue value, Radix radix)
    {
        if (radix == Radix.Decimal || !value.Type.IsInteger)
        {
            return value.ToString();
        }

        int bits = value.Type.Bits;
        ulong pattern = (ulong)value.Number & (ulong.MaxValue >> (64 - bits));
        return radix == Radix.Hex
            ? $"16#{pattern.ToString($"X{bits / 4}", CultureInfo.InvariantCulture)}"
            : $"2#{string.Join('_', pattern.ToString($"B{bits}", CultureInfo.InvariantCulture).Chunk(4).Select(group => new string(group)))}";
    }
}
