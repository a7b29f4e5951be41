using System.Globalization;
using System.Text.RegularExpressions;
using NanoPlc.Compiler;
using NanoPlc.Images;

namespace NanoPlc.Generate;

/// <summary>A comment that says what to do, or what must hold, from one scan to another.</summary>
internal sealed record Directive(string Kind, int First, int Last, string Text, int Line);

/// <summary>A program in tests/conformance, with the expectations in its comments; docs/development.md gives their form.</summary>
internal sealed partial class ConformanceProgram
{
    public ConformanceProgram(string path)
    {
        string text = File.ReadAllText(path);
        Name = Path.GetFileName(path);
        Directives = Comment()
            .Matches(text)
            .Select(match => new Directive(
                match.Groups["kind"].Value,
                Number(match.Groups["first"]) ?? 0,
                Number(match.Groups["last"]) ?? Number(match.Groups["first"]) ?? 0,
                match.Groups["text"].Value,
                text.AsSpan(0, match.Index).Count('\n') + 1
            ))
            .ToLookup(directive => directive.Kind);
        if (
            !Directives["expect"].Any()
            || Attempt().Count(text) != Directives.Where(group => group.Key is not ("plc" or "globals" or "st")).Sum(group => group.Count())
        )
        {
            throw new InvalidDataException($"{path} expects nothing, or has a comment that is almost a directive");
        }

        Files =
        [
            Source(Name, text),
            Source("plc.toml", $"[plc]\n{string.Join('\n', Directives["plc"].Select(setting => setting.Text))}"),
            Source("globals.st", $"VAR_GLOBAL {string.Concat(Directives["globals"].Select(globals => globals.Text))} END_VAR"),
            .. Directives["st"].Any()
                ? [Source("main.st", $"PROGRAM Main\n{string.Join('\n', Directives["st"].Select(line => line.Text))}\nEND_PROGRAM")]
                : Array.Empty<SourceFile>(),
        ];
        var compilation = Compilation.OfFiles(Files);
        Image = compilation.Image ?? throw new InvalidDataException(string.Join('\n', compilation.Diagnostics));
    }

    public string Name { get; }

    public IReadOnlyList<SourceFile> Files { get; }

    public byte[] Image { get; }

    public ILookup<string, Directive> Directives { get; }

    public IEnumerable<Directive> Logged => Directives["fault"].Concat(Directives["event"]);

    public int Scans => Directives.SelectMany(group => group).Max(directive => directive.Last) + 1;

    public static SourceFile Source(string name, string text) => SourceFile.OfText(name, text);

    /// <summary>Cuts a directive's text at the spaces that are not within a string.</summary>
    public static IEnumerable<string> Pairs(string text) => Pair().Matches(text).Select(match => match.Value);

    public static PlcValue ValueOf(Location location, string literal) =>
        literal switch
        {
            "NaN" => PlcValue.Of(Math.Abs(double.NaN), location.Type),
            "Infinity" or "-Infinity" => PlcValue.Of(double.Parse(literal, CultureInfo.InvariantCulture), location.Type),
            _ => (location with { IsReadOnly = false }).Parse(literal),
        };

    private static int? Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"// (?<kind>expect|set|fault|event|plc|globals|st)(?: (?<first>\d+)(?:\.\.(?<last>\d+))?)?: (?<text>.+)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?:'(?:\$.|[^'$])*'|\S)+")]
    private static partial Regex Pair();

    [GeneratedRegex(@"// *(expect|set|fault|event)\b")]
    private static partial Regex Attempt();
}
