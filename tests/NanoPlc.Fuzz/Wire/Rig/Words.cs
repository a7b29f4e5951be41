using NanoPlc.Images;

namespace NanoPlc.Fuzz;

/// <summary>A section's words in a form in which one changed byte gives a small number, or one at an edge.</summary>
internal static class Words
{
    private const int FirstEdge = 0xE8;
    private const int Short = 0xF8;
    private const int Long = 0xFC;

    private static readonly int[] Edges =
    [
        -1,
        -2,
        255,
        256,
        32_767,
        65_535,
        65_536,
        1 << 24,
        1 << 28,
        1 << 30,
        0x7FF0_0000,
        0x7FF8_0000,
        int.MaxValue - 1,
        int.MaxValue,
        int.MinValue,
        -65_536,
    ];

    public static IEnumerable<int> Of(Section section)
    {
        using var reader = new BinaryReader(new MemoryStream(section.Content));
        int Next() => reader.Read7BitEncodedInt() is var folded ? (folded >>> 1) ^ -(folded & 1) : 0;
        return [.. Enumerable.Range(0, Next()).Select(_ => Next())];
    }

    public static IEnumerable<byte> Encode(IEnumerable<int> words) =>
        words.SelectMany<int, byte>(word =>
            word is >= 0 and < FirstEdge ? [(byte)word]
            : Edges.Contains(word) ? [(byte)(FirstEdge + Array.IndexOf(Edges, word))]
            : word == (short)word ? [Short, .. BitConverter.GetBytes((short)word)]
            : [Long, .. BitConverter.GetBytes(word)]
        );

    public static List<int> Decode(byte[] bytes)
    {
        byte[] padded = [.. bytes, 0, 0, 0, 0];
        List<int> words = [];
        for (int at = 0; at < bytes.Length;)
        {
            int first = padded[at++];
            var (word, size) = first switch
            {
                < FirstEdge => (first, 0),
                < Short => (Edges[first - FirstEdge], 0),
                < Long => (BitConverter.ToInt16(padded, at), 2),
                _ => (BitConverter.ToInt32(padded, at), 4),
            };
            words.Add(word);
            at += size;
        }

        return words;
    }
}
