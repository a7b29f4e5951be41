using System.Globalization;
using System.Text;

namespace NanoPlc.Compiler;

/// <summary>The values of a node's objects as users write and read them. What does not fit is a <see cref="FormatException"/>.</summary>
public static class ObjectValues
{
    /// <summary>By its name in IEC 61131-3 or in CiA 301.</summary>
    public static DeviceDataType TypeNamed(string name) =>
        DeviceDataType.Named(
            name.ToUpperInvariant() switch
            {
                "BOOL" => "BOOLEAN",
                "STRING" => "VISIBLE_STRING",
                "BYTES" => "OCTET_STRING",
                _ => ScalarType.Named(name) switch
                {
                    { IsFloat: true } real => $"REAL{real.Bits}",
                    { IsInteger: true } whole => $"{(whole.IsUnsigned ? "UNSIGNED" : "INTEGER")}{whole.Bits}",
                    _ => name,
                },
            }
        ) ?? throw new FormatException($"'{name}' is no type of an object; use one such as UINT, DINT, REAL, STRING, BYTES or UNSIGNED24");

    /// <summary>The bytes of a text, of pairs of hexadecimal digits, or of a number as IEC or C writes it.</summary>
    public static byte[] Encode(string text, DeviceDataType type)
    {
        if (type.Kind is DeviceDataKind.Text or DeviceDataKind.Bytes or DeviceDataKind.Real)
        {
            return DeviceValue.Parse(text, type)?.BytesFor(0) is [_, ..] bytes
                ? bytes
                : throw new FormatException($"'{text}' is no {type.Name}");
        }

        bool isHex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        var value = Literal.Parse(isHex ? $"16#{text[2..]}" : text);
        bool isPattern = (isHex || text.StartsWith("16#", StringComparison.Ordinal)) && value.Number >> type.Bits == 0;
        return value.Type.IsFloat || value.Text != null ? throw new FormatException($"'{text}' is no {type.Name}")
            : isPattern ? LowBytes(value.Number, type.Bytes)
            : Encode(value.Number, type);
    }

    public static byte[] Encode(Int128 number, DeviceDataType type)
    {
        var (least, most) = RangeOf(type);
        return number >= least && number <= most
            ? LowBytes(number, type.Bytes)
            : throw new FormatException($"{number} does not fit {type.Name}, which goes from {least} to {most}");
    }

    public static byte[] LowBytes(Int128 number, int count) => [.. Enumerable.Range(0, count).Select(at => (byte)(number >> (8 * at)))];

    public static (Int128 Least, Int128 Most) RangeOf(DeviceDataType type) =>
        type.Kind == DeviceDataKind.SignedInteger
            ? (Int128.NegativeOne << (type.Bits - 1), (Int128.One << (type.Bits - 1)) - 1)
            : (0, (Int128.One << type.Bits) - 1);

    /// <summary>The number that the bytes of an integer make.</summary>
    public static Int128 NumberOf(byte[] bytes, DeviceDataType type)
    {
        var bits = bytes.Take(type.Bytes).Reverse().Aggregate(Int128.Zero, (high, low) => (high << 8) | low);
        return type.Kind == DeviceDataKind.SignedInteger && bits > RangeOf(type).Most ? bits - (Int128.One << type.Bits) : bits;
    }

    /// <summary>As <see cref="Encode(string, DeviceDataType)"/> takes it.</summary>
    public static string Decode(byte[] bytes, DeviceDataType type) =>
        type.Bits != 0 && bytes.Length != type.Bytes
            ? throw new FormatException(
                $"the object has {bytes.Length} bytes ({Convert.ToHexString(bytes)}), and {type.Name} has {type.Bytes}"
            )
            : type.Kind switch
            {
                DeviceDataKind.Bytes => Convert.ToHexString(bytes),
                DeviceDataKind.Text => (type.Code == DeviceDataType.UnicodeString ? Encoding.Unicode : Encoding.UTF8)
                    .GetString(bytes)
                    .Split('\0')[0],
                DeviceDataKind.Real when type.Bits == 32 => BitConverter.ToSingle(bytes).ToString(CultureInfo.InvariantCulture),
                DeviceDataKind.Real => BitConverter.ToDouble(bytes).ToString(CultureInfo.InvariantCulture),
                _ => NumberOf(bytes, type).ToString(CultureInfo.InvariantCulture),
            };
}
