using System.Globalization;
using System.Text;

namespace NanoPlc.Tests;

/// <summary>Writes CIP in hexadecimal, with spaces wherever they help.</summary>
internal static class Cip
{
    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", string.Empty, StringComparison.Ordinal));

    public static string Hex(ReadOnlySpan<byte> bytes) => Convert.ToHexString(bytes);

    public static string U16(int value) => Hex(BitConverter.GetBytes((ushort)value));

    public static string U32(int value) => Hex(BitConverter.GetBytes(value));

    public static string Ascii(string text) => Hex(Encoding.ASCII.GetBytes(text));

    public static int Size(string hex) => Bytes(hex).Length;

    public static void Same(string expected, byte[] actual) => Assert.Equal(Hex(Bytes(expected)), Hex(actual));

    public static string Request(int service, string path, string data = "") => $"{service:X2} {Size(path) / 2:X2} {path} {data}";

    /// <summary>The path of a name such as "a.b[1,2]".</summary>
    public static string Tag(string name) =>
        string.Concat(
            name.Split(['.', '[', ',', ']'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part =>
                    !int.TryParse(part, CultureInfo.InvariantCulture, out int index)
                        ? $"91 {part.Length:X2} {Ascii(part)}{(part.Length % 2 == 0 ? "" : "00")}"
                    : index is >= 0 and <= byte.MaxValue ? $"28 {index:X2}"
                    : index is >= 0 and <= ushort.MaxValue ? $"29 00 {U16(index)}"
                    : $"2A 00 {U32(index)}"
                )
        );

    public static string Read(string name, int count = 1) => Request(0x4C, Tag(name), U16(count));

    public static string Write(string name, string type, string data, int count = 1) =>
        Request(0x4D, Tag(name), $"{type} {U16(count)} {data}");

    /// <summary>Logix's standard STRING.</summary>
    public static string Text(string text) => U32(text.Length) + Ascii(text.PadRight(84, '\0'));

    public static string Packet(params string[] requests)
    {
        var offsets = requests.Select((_, at) => U16(2 + (2 * requests.Length) + requests[..at].Sum(Size)));
        return Request(0x0A, "20 02 24 01", U16(requests.Length) + string.Concat(offsets) + string.Concat(requests));
    }

    public static string Routed(string request, string route = "01 00") =>
        Request(
            0x52,
            "20 06 24 01",
            $"0A 05 {U16(Size(request))} {request} {(Size(request) % 2 == 0 ? "" : "00")} {U16(Size(route) / 2)} {route}"
        );
}

/// <summary>A Forward Open. As it stands, it asks to own instances 100 and 101, of 4 bytes each, every 10 ms.</summary>
internal sealed record Opening
{
    public const int PointToPoint = 0x4800;
    public const int Multicast = 0x2800;
    public const int SentId = 0x5566_7788;

    public static Opening InputOnly =>
        new()
        {
            Serial = 2,
            Path = "20 04 24 01 2C C6 2C 65",
            ReceivedBytes = 2,
        };

    public static Opening ListenOnly =>
        new()
        {
            Serial = 3,
            Path = "20 04 24 01 2C C7 2C 65",
            ReceivedBytes = 2,
        };

    public static Opening ForMessages =>
        new()
        {
            Serial = 99,
            Path = "01 00 20 02 24 01",
            Transport = 0xA3,
            ReceivedBytes = 500,
            SentBytes = 500,
            ReceivedRpiUs = 2_000_000,
        };

    public int Serial { get; init; } = 1;

    public string Path { get; init; } = "20 04 24 01 2C 64 2C 65";

    public int Multiplier { get; init; }

    public int ReceivedRpiUs { get; init; } = 10_000;

    public int SentRpiUs { get; init; } = 10_000;

    public int ReceivedBytes { get; init; } = 10;

    public int SentBytes { get; init; } = 6;

    public int ReceivedFlags { get; init; } = PointToPoint;

    public int SentFlags { get; init; } = PointToPoint;

    public int Transport { get; init; } = 1;

    public bool IsLarge { get; init; }

    public string Triad => $"{Cip.U16(Serial)} 3713 2A000000";

    public string Open =>
        Cip.Request(
            IsLarge ? 0x5B : 0x54,
            "20 06 24 01",
            $"0A 0E 00000000 {Cip.U32(SentId)} {Triad} {Cip.U32(Multiplier)} {Flow(ReceivedRpiUs, ReceivedFlags, ReceivedBytes)} "
                + $"{Flow(SentRpiUs, SentFlags, SentBytes)} {Transport:X2} {Cip.Size(Path) / 2:X2} {Path}"
        );

    public string Close => Cip.Request(0x4E, "20 06 24 01", $"0A 0E {Triad} {Cip.U16(Cip.Size(Path) / 2)} {Path}");

    private string Flow(int rpiUs, int flags, int bytes) =>
        Cip.U32(rpiUs) + (IsLarge ? Cip.U32((flags << 16) | bytes) : Cip.U16(flags | bytes));
}
