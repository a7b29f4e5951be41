using System.Globalization;
using System.Text;

namespace NanoPlc.Compiler;

/// <summary>A default, a limit or a configured value of an entry, with its text as the file has it.</summary>
public sealed record DeviceValue(DeviceDataType Type, string Text)
{
    /// <summary>Whether it is a sum with $NODEID.</summary>
    public bool DependsOnNode => NodeIds != 0;

    /// <summary>Null unless its type is a real.</summary>
    public double? Real { get; private init; }

    private long Number { get; init; }

    private int NodeIds { get; init; }

    private byte[]? Content { get; init; }

    /// <summary>An integer with its sign, or the bits of a real or of an UNSIGNED64; 0 for a string.</summary>
    public long For(int node) => Number + ((long)NodeIds * node);

    /// <summary>As an SDO carries it.</summary>
    public byte[] BytesFor(int node) => Content ?? [.. Enumerable.Range(0, Type.Bytes).Select(at => (byte)(For(node) >> (8 * at)))];

    /// <summary>Null if the text is no value of the type.</summary>
    public static DeviceValue? Parse(string text, DeviceDataType type)
    {
        if (type.Kind == DeviceDataKind.Text)
        {
            var encoding = type.Code == DeviceDataType.UnicodeString ? Encoding.Unicode : Encoding.UTF8;
            return new(type, text) { Content = encoding.GetBytes(text) };
        }

        var value = new DeviceValue(type, IniNumber.WithoutComment(text));
        return type.Kind switch
        {
            DeviceDataKind.Bytes => value.AsBytes(),
            DeviceDataKind.Real => value.AsReal(),
            _ => value.AsInteger(),
        };
    }

    private DeviceValue? AsBytes()
    {
        string digits = string.Concat(Text.Split(' ').Select(part => IniNumber.IsHex(part) ? part[2..] : part));
        digits = digits.Length == 1 ? "0" + digits : digits;
        return digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit) ? this with { Content = Convert.FromHexString(digits) } : null;
    }

    private DeviceValue? AsReal()
    {
        bool isShort = Type.Bits == 32;
        if (IniNumber.IsHex(Text))
        {
            return IniNumber.Parse(Text) is { } bits && bits >> Type.Bits == 0
                ? this with
                {
                    Number = (long)bits,
                    Real = isShort ? BitConverter.Int32BitsToSingle((int)bits) : BitConverter.Int64BitsToDouble((long)bits),
                }
                : null;
        }

        return
            double.TryParse(Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double real)
            && double.IsFinite(isShort ? (float)real : real)
            ? this with
            {
                Real = real,
                Number = isShort ? BitConverter.SingleToUInt32Bits((float)real) : BitConverter.DoubleToInt64Bits(real),
            }
            : null;
    }

    private DeviceValue? AsInteger()
    {
        if (IniNumber.Sum(Text) is not var (sum, nodeIds))
        {
            return null;
        }

        var span = Int128.One << Type.Bits;
        var lowest = Type.Kind == DeviceDataKind.SignedInteger ? -span / 2 : 0;

        // A negative number is often written as its bits.
        if (sum >= lowest + span && sum < span)
        {
            sum -= span;
        }

        return sum + nodeIds >= lowest && sum + nodeIds < lowest + span ? this with { Number = (long)sum, NodeIds = nodeIds } : null;
    }
}
