using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace NanoPlc.Fuzz;

/// <summary>The folder of one target's faults: for each kind, an input and a text that says what it did.</summary>
internal sealed class Findings(string folder)
{
    private const string ReportExtension = ".txt";

    private readonly string _folder = Directory.CreateDirectory(Path.Combine(folder, "faults")).FullName;

    public int Count => Directory.GetFiles(_folder, "*" + ReportExtension).Length;

    public static string NameOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, 6);

    /// <summary>Two exceptions are of one kind if the same of our methods threw them.</summary>
    public static string KindOf(Exception failure)
    {
        var methods = new StackTrace(failure)
            .GetFrames()
            .Select(frame => frame.GetMethod())
            .Where(method => method?.DeclaringType?.Namespace?.StartsWith("NanoPlc", StringComparison.Ordinal) == true)
            .Take(2);
        return $"{failure.GetType().Name} in {string.Join(" < ", methods.Select(method => $"{method!.DeclaringType!.Name}.{method.Name}"))}"
            + failure.Data[nameof(KindOf)];
    }

    /// <summary>An exception for a check that fails for many reasons, each of which is a kind of its own.</summary>
    public static Exception Fault(string kind, string details) =>
        new InvalidOperationException($"{kind}: {details}") { Data = { [nameof(KindOf)] = $": {kind}" } };

    public void Clear() => Array.ForEach(Directory.GetFiles(_folder), File.Delete);

    /// <summary>Keeps the first input of a kind, as small as it can be made.</summary>
    public void Add(string kind, string report, byte[] input, Func<byte[], bool> fails)
    {
        string path = Path.Combine(_folder, NameOf(Encoding.UTF8.GetBytes(kind)));
        if (File.Exists(path))
        {
            return;
        }

        // Saved before it is shrunk, which may kill the process.
        File.WriteAllBytes(path, input);
        File.WriteAllText(path + ReportExtension, $"{kind}\n{report}\n");
        Console.WriteLine($"  {kind}: {path}");
        File.WriteAllBytes(path, Shrinker.Shrink(input, fails));
    }
}
