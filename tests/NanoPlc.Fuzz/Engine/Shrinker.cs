using System.Diagnostics;

namespace NanoPlc.Fuzz;

internal static class Shrinker
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>Cuts ever smaller pieces out of an input, for as long as it fails in the same way.</summary>
    public static byte[] Shrink(byte[] input, Func<byte[], bool> fails)
    {
        var watch = Stopwatch.StartNew();
        byte[] Cut(List<byte[]> parts)
        {
            for (int size = (parts.Count + 1) / 2; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
            {
                for (int at = 0; at < parts.Count && watch.Elapsed < Patience;)
                {
                    List<byte[]> rest = [.. parts.Take(at), .. parts.Skip(at + size)];
                    if (fails([.. rest.SelectMany(part => part)]))
                    {
                        parts = rest;
                    }
                    else
                    {
                        at += size;
                    }
                }
            }

            return [.. parts.SelectMany(part => part)];
        }

        // Whole lines go first, as a cut within one mostly leaves a text that is refused early.
        return Cut([.. Cut(LinesOf(input)).Chunk(1)]);
    }

    private static List<byte[]> LinesOf(byte[] input)
    {
        List<byte[]> lines = [];
        foreach (var line in input.AsSpan().Split((byte)'\n'))
        {
            lines.Add(input[line.Start..Math.Min(line.End.Value + 1, input.Length)]);
        }

        return lines;
    }
}
