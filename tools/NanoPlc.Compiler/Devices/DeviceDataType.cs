namespace NanoPlc.Compiler;

public enum DeviceDataKind
{
    Bytes,
    Boolean,
    SignedInteger,
    UnsignedInteger,
    Real,
    Text,
}

/// <summary>A data type of CiA 301. <c>Bits</c> is 0 where the length varies or is not known.</summary>
public sealed record DeviceDataType(int Code, string Name, int Bits, DeviceDataKind Kind)
{
    public const int UnicodeString = 0x0B;
    public const int Domain = 0x0F;

    private static readonly DeviceDataType[] Standard =
    [
        new(0x01, "BOOLEAN", 1, DeviceDataKind.Boolean),
        .. Integers("INTEGER", DeviceDataKind.SignedInteger, [0x02, 0x03, 0x10, 0x04, 0x12, 0x13, 0x14, 0x15]),
        .. Integers("UNSIGNED", DeviceDataKind.UnsignedInteger, [0x05, 0x06, 0x16, 0x07, 0x18, 0x19, 0x1A, 0x1B]),
        new(0x08, "REAL32", 32, DeviceDataKind.Real),
        new(0x11, "REAL64", 64, DeviceDataKind.Real),
        new(0x09, "VISIBLE_STRING", 0, DeviceDataKind.Text),
        new(0x0A, "OCTET_STRING", 0, DeviceDataKind.Bytes),
        new(UnicodeString, "UNICODE_STRING", 0, DeviceDataKind.Text),
        new(0x0C, "TIME_OF_DAY", 48, DeviceDataKind.UnsignedInteger),
        new(0x0D, "TIME_DIFFERENCE", 48, DeviceDataKind.UnsignedInteger),
        new(Domain, "DOMAIN", 0, DeviceDataKind.Bytes),
    ];

    /// <summary>Its length in an SDO transfer.</summary>
    public int Bytes => (Bits + 7) / 8;

    public bool IsStandard => Standard.Contains(this);

    public static DeviceDataType Of(int code) =>
        Array.Find(Standard, type => type.Code == code) ?? new(code, $"0x{code:X4}", 0, DeviceDataKind.Bytes);

    /// <summary>Some files have the name in the place of the number.</summary>
    public static DeviceDataType? Named(string name) =>
        Array.Find(Standard, type => type.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<DeviceDataType> Integers(string name, DeviceDataKind kind, int[] codesByLength) =>
        codesByLength.Select((code, at) => new DeviceDataType(code, $"{name}{(at + 1) * 8}", (at + 1) * 8, kind));
}
