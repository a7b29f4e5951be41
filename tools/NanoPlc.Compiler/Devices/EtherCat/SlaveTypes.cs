namespace NanoPlc.Compiler;

/// <summary>The types of ETG.1020 as those of CiA 301. What is not known, or has not the bits that its entry takes, is plain bits.</summary>
internal static class SlaveTypes
{
    private const int FirstBits = 0x30;

    public static DeviceDataType Plain(int bits) =>
        bits == 1 ? DeviceDataType.Of(1)
        : bits is > 1 and < 8 ? new(FirstBits + bits - 1, $"BIT{bits}", bits, DeviceDataKind.UnsignedInteger)
        : new(0, $"BIT{bits}", bits, DeviceDataKind.Bytes);

    /// <summary>Of a PDO's entry in an EEPROM. BYTE, WORD, DWORD and the arrays of bits have numbers of their own.</summary>
    public static DeviceDataType Of(int code, int bits) =>
        Fitted(code is 0x1E or 0x1F or 0x20 or 0x2D or 0x2E or 0x2F ? Unsigned(bits) : DeviceDataType.Of(code), bits);

    /// <summary>Of a PDO's entry in an ESI file.</summary>
    public static DeviceDataType Of(string name, int bits) => Fitted(Named(name, bits), bits);

    /// <summary>Of an object, which may also be a string.</summary>
    public static DeviceDataType OfObject(string name, int bits) =>
        name.StartsWith("STRING", StringComparison.OrdinalIgnoreCase) ? DeviceDataType.Named("VISIBLE_STRING")!
        : bits is < 1 or > 64 ? DeviceDataType.Named("OCTET_STRING")!
        : Of(name, bits);

    private static DeviceDataType? Unsigned(int bits) => DeviceDataType.Named($"UNSIGNED{bits}");

    private static DeviceDataType? Named(string name, int bits) =>
        name.ToUpperInvariant().TrimEnd("0123456789".ToCharArray()) switch
        {
            "SINT" or "INT" or "DINT" or "LINT" or "INTEGER" => DeviceDataType.Named($"INTEGER{bits}"),
            "USINT" or "UINT" or "UDINT" or "ULINT" or "UNSIGNED" or "BYTE" or "WORD" or "DWORD" or "LWORD" => Unsigned(bits),
            "BOOL" or "BIT" or "BITARR" => Unsigned(bits),
            "REAL" or "LREAL" or "FLOAT" or "DOUBLE" => DeviceDataType.Named($"REAL{bits}"),
            _ => null,
        };

    private static DeviceDataType Fitted(DeviceDataType? type, int bits) => bits > 0 && type?.Bits == bits ? type : Plain(bits);
}
