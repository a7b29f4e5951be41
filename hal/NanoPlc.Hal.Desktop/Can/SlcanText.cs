using System.Buffers;
using System.Globalization;

namespace NanoPlc.Hal.Desktop;

/// <summary>Frames as the lines of Lawicel's protocol: <c>t1232AABB</c>, with T for 29 bits, and r or R for a remote frame.</summary>
internal static class SlcanText
{
    /// <summary>With a time stamp, and without the carriage return.</summary>
    public const int LongestLine = 1 + ExtendedDigits + 1 + (2 * CanFrame.MostBytes) + StampDigits;

    private const int StandardDigits = 3;
    private const int ExtendedDigits = 8;
    private const int StampDigits = 4;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789ABCDEFabcdef"u8);

    /// <summary>Writes the line with its carriage return, and gives its length.</summary>
    public static int Write(CanFrame frame, Span<byte> line)
    {
        int at = 0;
        line[at++] = "trTR"u8[(frame.IsExtended ? 2 : 0) + (frame.IsRemote ? 1 : 0)];
        at += WriteHex(frame.Id, frame.IsExtended ? ExtendedDigits : StandardDigits, line[at..]);
        at += WriteHex(frame.Length, 1, line[at..]);
        for (int i = 0; i < frame.Length && !frame.IsRemote; i++)
        {
            at += WriteHex((byte)(frame.Data >> (8 * i)), 2, line[at..]);
        }

        line[at++] = (byte)'\r';
        return at;
    }

    /// <summary>False if the line is anything but a whole frame.</summary>
    public static bool Read(ReadOnlySpan<byte> line, CanFrame frame)
    {
        if (line is not [(byte)'t' or (byte)'r' or (byte)'T' or (byte)'R', .. var rest])
        {
            return false;
        }

        frame.IsExtended = line[0] is (byte)'T' or (byte)'R';
        frame.IsRemote = line[0] is (byte)'r' or (byte)'R';
        int digits = frame.IsExtended ? ExtendedDigits : StandardDigits;
        if (rest.Length <= digits)
        {
            return false;
        }

        frame.Id = Hex(rest[..digits]);
        frame.Length = Hex(rest.Slice(digits, 1));
        frame.Data = 0;
        var data = rest[(digits + 1)..];
        int bytes = frame.IsRemote ? 0 : frame.Length;
        if (
            frame.Id < 0
            || frame.Id > (frame.IsExtended ? CanFrame.HighestExtendedId : CanFrame.HighestStandardId)
            || frame.Length is < 0 or > CanFrame.MostBytes
            || data.Length - (2 * bytes) is not (0 or StampDigits)
            || data.ContainsAnyExcept(HexDigits)
        )
        {
            return false;
        }

        for (int i = 0; i < bytes; i++)
        {
            frame.Data |= (long)Hex(data.Slice(2 * i, 2)) << (8 * i);
        }

        return true;
    }

    /// <summary>Negative if these are not digits.</summary>
    public static int Hex(ReadOnlySpan<byte> digits) =>
        !digits.Contains((byte)0) && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int number)
            ? number
            : -1;

    private static int WriteHex(int number, int digits, Span<byte> line)
    {
        for (int i = 0; i < digits; i++)
        {
            line[i] = "0123456789ABCDEF"u8[(number >> (4 * (digits - 1 - i))) & 0xF];
        }

        return digits;
    }
}
