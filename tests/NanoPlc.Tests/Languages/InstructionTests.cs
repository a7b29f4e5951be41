using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

/// <summary>
/// Runs each line of tests/instructions, which is "instruction : before -> after", for one scan. Whatever it does not name
/// must stay as it was. "D0..=1,2" stands for "D0=1 D1=2", and "D0..='AB'" for those bytes in registers.
/// </summary>
public sealed partial class InstructionTests
{
    private const int Filler = 7777;

    private static readonly Dictionary<string, string> Flags = new()
    {
        ["Zero"] = "SM18",
        ["Borrow"] = "SM19",
        ["Carry"] = "SM20",
        ["Done"] = "SM30",
        ["NoTerminator"] = "SM31",
        ["ByteMode"] = "SM32",
        ["Descending"] = "SM33",
        ["HexDigits"] = "SM34",
        ["AllTrue"] = "SM35",
        ["BadIndex"] = "SM23",
        ["BadOperand"] = "SM24",
    };

    private static readonly string[] Registers = [.. Enumerable.Range(0, 64).Select(number => $"D{number}")];
    private static readonly string[] Bits =
    [
        .. Enumerable.Range(0, 48).Select(number => $"M{number}"),
        "S900",
        "S950",
        "S999",
        .. Flags.Values,
    ];
    private static readonly string[] Watched = [.. Registers, .. Bits, "Z0"];

    // A small board keeps only these, so an operand that leaves them is out of range.
    private static readonly string Settings =
        $"[plc]\nboard = \"esp32\"\nreserve = [\"D0-D63\", \"M0-M47\", \"S900-S999\", \"Z0\", {string.Join(", ", Flags.Values.Select(flag => $"\"{flag}\""))}]";

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Repository.PathOf("tests/instructions")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_changes_just_what_its_line_says(string file)
    {
        List<string> failures = [.. Lines(file).Select(Failure).OfType<string>()];
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }

    [Fact]
    public void Each_instruction_of_the_reference_page_is_tested_at_each_of_its_widths()
    {
        var programs = Directory.GetFiles(Repository.PathOf("tests/conformance"), "*.il", SearchOption.AllDirectories);
        string[] needingSettings = ["Counters/FastRungTests", "Counters/PwmTests", "Motion/PulseInstructionTests"];
        var tested = Directory
            .GetFiles(Repository.PathOf("tests/instructions"))
            .Concat(programs)
            .SelectMany(File.ReadLines)
            .Concat(needingSettings.SelectMany(file => File.ReadAllText(Repository.PathOf($"tests/NanoPlc.Tests/{file}.cs")).Split('"')))
            .SelectMany(line => line.Split(" / "))
            .Select(line => Comparison().Replace(line.Trim().Split(' ')[0], "?"))
            .ToHashSet();
        var untested = ReferencePage
            .Instructions()
            .Where(row => !row.Names.Any(name => tested.Contains(name) || tested.Contains($"{name}P")));
        Assert.Empty(untested.Select(row => row.Names[0]));
    }

    private static IEnumerable<string> Lines(string file) =>
        File.ReadLines(Repository.PathOf($"tests/instructions/{file}"))
            .Where(line => line.Length > 0 && !line.StartsWith("//", StringComparison.Ordinal));

    private static string? Failure(string line)
    {
        string[] parts = line.Split([" : ", "->"], StringSplitOptions.TrimEntries);
        var compilation = Sources.Compile(
            ("main.il", $"LD SM0\n{parts[0].Replace(" / ", "\n", StringComparison.Ordinal)}"),
            ("plc.toml", Settings)
        );
        if (compilation.HasErrors)
        {
            return $"{line}\n    {compilation.Diagnostics.First(found => found.IsError)}";
        }

        using var plc = TestPlc.Running(compilation.Image!, "instruction");
        PlcValue[] Start(params string[] changes)
        {
            plc.Set([.. Registers.Select(name => (name, Filler)), .. Bits.Select(name => (name, 0)), ("Z0", 0)]);
            changes.Where(change => change.Length > 0).ToList().ForEach(change => plc.Set(Expanded(change)));
            return plc.Read(Watched);
        }

        Start(parts[1]);
        plc.Scan();
        var actual = plc.Read(Watched);
        var wrong = Watched.Zip(actual, Start(parts[1], parts[2])).Where(value => value.Second.Number != value.Third.Number).ToList();
        return wrong.Count == 0
            ? null
            : $"{line}\n    {string.Join(", ", wrong.Select(value => $"{value.First} is {value.Second}, not {value.Third}"))}";
    }

    internal static string Expanded(string values) =>
        FlagName().Replace(Series().Replace(values, Each), flag => Flags.GetValueOrDefault(flag.Value, flag.Value));

    private static string Each(Match series)
    {
        var (area, view, list) = (series.Groups["area"].Value, series.Groups["view"].Value, series.Groups["list"].Value);
        var items = list is ['\'', .., '\'']
            ? list[1..^1].Replace('~', '\0').Chunk(2).Select(pair => $"{pair[0] + (pair[1] << 8)}")
            : list.Split(',');
        int first = int.Parse(series.Groups["first"].Value, System.Globalization.CultureInfo.InvariantCulture);
        return string.Join(' ', items.Select((item, i) => $"{area}{first + (i * (view.Length > 0 ? 2 : 1))}{view}={item}"));
    }

    [GeneratedRegex(@"(?<area>[DM])(?<first>\d+)(?<view>:[DR])?\.\.=(?<list>'[^']*'|\S+)")]
    private static partial Regex Series();

    [GeneratedRegex("[<=>]+$")]
    private static partial Regex Comparison();

    [GeneratedRegex(@"\b[A-Z][A-Za-z]{3,}(?==)")]
    private static partial Regex FlagName();
}
