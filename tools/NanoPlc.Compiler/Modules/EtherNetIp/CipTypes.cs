namespace NanoPlc.Compiler;

/// <summary>CIP's elementary types.</summary>
internal static class CipTypes
{
    public const int Bool = 0xC1;
    public const int SInt = 0xC2;
    public const int DInt = 0xC4;
    public const int UDInt = 0xC8;

    private const int USInt = 0xC6;
    private const int Real = 0xCA;
    private const int LReal = 0xCB;

    /// <summary>Strings of bits go as unsigned numbers, as Logix clients take a DWORD for an array of BOOL. Times and dates go as their counts.</summary>
    public static int CodeOf(ScalarType type) =>
        type == ScalarType.Bool ? Bool
        : type.IsFloat ? (type.IsWide ? LReal : Real)
        : (IsSigned(type) ? SInt : USInt) + int.Log2(BytesOf(type));

    public static int BytesOf(ScalarType type) => (type.Bits + 7) / 8;

    public static bool IsSigned(ScalarType type) => !type.IsFloat && type.Min < 0;

    public static int Aligned(int offset, int step) => (offset + step - 1) / step * step;
}
