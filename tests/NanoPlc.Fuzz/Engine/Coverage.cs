using System.Runtime.InteropServices;
using SharpFuzz;
using Trace = SharpFuzz.Common.Trace;

namespace NanoPlc.Fuzz;

/// <summary>The edges of the product's code that an input takes, as SharpFuzz's instrumentation counts them.</summary>
internal static unsafe class Coverage
{
    public enum News
    {
        None,
        Count,
        Edge,
    }

    private static Span<byte> Hits => new(Trace.SharedMem, Ledger.MapBytes);

    /// <summary>Copies this program into a folder, with counters in the product's assemblies.</summary>
    public static void Instrument(string folder)
    {
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            string copy = Path.Combine(folder, Path.GetFileName(file));
            File.Copy(file, copy);
            if (Path.GetFileName(file).Split('.') is ["NanoPlc", not ("Fuzz" or "Slaves" or "Replay"), .., "dll"])
            {
                Fuzzer.Instrument(copy, type => true, Options.Value);
            }
        }
    }

    /// <summary>Must come before any instrumented code.</summary>
    public static void Start() => Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(Ledger.MapBytes);

    public static void Clear()
    {
        Hits.Clear();
        Trace.PrevLocation = 0;
    }

    /// <summary>Adds what has run since <see cref="Clear"/> to what has been seen.</summary>
    public static News AddTo(Span<byte> seen)
    {
        var news = News.None;
        var hits = Hits;
        for (int edge = 0; hits[edge..].IndexOfAnyExcept((byte)0) is >= 0 and var gap; edge++)
        {
            edge += gap;
            int magnitude = hits[edge] switch
            {
                1 => 1,
                < 4 => 2,
                < 32 => 4,
                _ => 8,
            };
            if ((seen[edge] & magnitude) == 0)
            {
                news = seen[edge] == 0 || news == News.Edge ? News.Edge : News.Count;
                seen[edge] |= (byte)magnitude;
            }
        }

        return news;
    }
}
