using System.Buffers.Binary;

namespace NanoPlc.Tests;

/// <summary>Has Wireshark's CANopen dissector read frames that are written as <see cref="CanRig"/> does.</summary>
internal static class Tshark
{
    private const int SocketCanLink = 227;
    private const int FrameBytes = 16;

    /// <summary>Fails unless each is well formed, and gives Wireshark's summary of each.</summary>
    public static List<string> AssertSound(IEnumerable<string> frames)
    {
        var decoded = Decode([.. frames]);
        Assert.NotEmpty(decoded);
        Assert.DoesNotContain(decoded, found => !found.IsSound);
        return [.. decoded.Select(found => found.Summary)];
    }

    public static List<(string Frame, string Summary, bool IsSound)> Decode(IReadOnlyList<string> frames)
    {
        using var folder = new TempFolder();
        WriteCapture(folder["bus.pcap"], frames);
        string[] fields = ["_ws.col.Protocol", "_ws.col.Info", "_ws.malformed", "_ws.expert.message"];
        using var tshark = new Outsider(
            "tshark",
            [
                "-n",
                "-r",
                folder["bus.pcap"],
                "-d",
                "can.subdissector,canopen",
                "-T",
                "fields",
                .. fields.SelectMany(field => new[] { "-e", field }),
            ]
        );
        var rows = tshark.Output().Select(line => line.Split('\t')).ToList();
        Assert.Equal(frames.Count, rows.Count);

        // A remote frame has no data for the dissector.
        return
        [
            .. frames.Zip(rows, (frame, row) =>
                (
                    frame,
                    row[1],
                    frame.Contains('R', StringComparison.Ordinal)
                        || (row is ["CANopen", _, "", ""] && !row[1].Contains("unknown", StringComparison.OrdinalIgnoreCase))
                )
            ),
        ];
    }

    private static void WriteCapture(string path, IReadOnlyList<string> frames)
    {
        using var file = new BinaryWriter(File.Create(path));
        void Put(params uint[] words) => Array.ForEach(words, file.Write);
        Put(0xA1B2C3D4, 0x0004_0002, 0, 0, FrameBytes, SocketCanLink);
        foreach (var (at, frame) in frames.Select(CanRig.Frame).Index())
        {
            uint id = (uint)frame.Id | (frame.IsExtended ? 0x8000_0000 : 0) | (frame.IsRemote ? 0x4000_0000u : 0);
            Put((uint)at, 0, FrameBytes, FrameBytes, BinaryPrimitives.ReverseEndianness(id), (uint)frame.Length);
            file.Write(frame.Data);
        }
    }
}
