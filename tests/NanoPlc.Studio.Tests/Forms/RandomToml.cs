using System.Text;
using System.Text.Json.Nodes;

namespace NanoPlc.Tests;

/// <summary>Makes up values, and writes them in all the ways that TOML 1.0 has, with numbered comments wherever one may stand.</summary>
internal sealed class RandomToml(Random random)
{
    private static readonly string[] Names = ["a", "Bb", "c-c", "D_1", "0x10", "two words", "dot.ted", "é😀", "#", "q\"uote", "%IX0.0"];
    private static readonly string[] Texts =
    [
        "",
        "x",
        "# none",
        "a\"b\\c",
        "line\n[two]\n# three",
        "', b = 2",
        "é😀\t\u0001\uFFFD",
        "10",
        "} ]",
    ];

    private readonly StringBuilder _text = new();

    public int Comments { get; private set; }

    public string Name() => random.Pick(Names);

    public JsonNode Scalar() =>
        random.Next(4) switch
        {
            0 => random.Next(-500, 500),
            1 => random.Next(2) == 0,
            _ => random.Pick(Texts),
        };

    public JsonObject Table(int depth) =>
        new(
            Enumerable
                .Range(0, random.Next(1, 5))
                .Select(_ => Name())
                .Distinct()
                .Select(name => KeyValuePair.Create(name, (JsonNode?)Value(depth - 1)))
        );

    public string Write(JsonObject root)
    {
        Section([], root, isInList: false);
        return random.Next(5) == 0 ? _text.ToString().TrimEnd('\n') : _text.ToString();
    }

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is < ' ' or '"' or '\\' or '\uFFFD' ? $"\\u{(int)letter:x4}" : $"{letter}"))}\"";

    private JsonNode Value(int depth) =>
        (depth <= 0 ? 0 : random.Next(6)) switch
        {
            1 or 2 => Table(depth),
            3 => new JsonArray([.. Enumerable.Range(0, random.Next(4)).Select(_ => Value(depth - 1))]),
            4 => new JsonArray([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Table(depth))]),
            _ => Scalar(),
        };

    private string Gap() => random.Pick("", " ", " ", " ", "\t ");

    private string Comment() => $"# note {Comments++}; a = [\"";

    private string LineEnd() =>
        (random.Next(4) == 0 ? Gap() + Comment() : null)
        + "\n"
        + random.Next(6) switch
        {
            0 => "\n",
            1 => $"{Gap()}{Comment()}\n",
            _ => null,
        };

    private string Key(IEnumerable<string> names) =>
        string.Join(
            random.Pick(".", ".", " . "),
            names.Select(name =>
                name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_') && random.Next(5) > 0 ? name
                : random.Next(2) == 0 ? $"'{name}'"
                : Quoted(name)
            )
        );

    private IEnumerable<string> Pairs(string[] key, JsonNode value) =>
        value is JsonObject table && random.Next(2) == 0
            ? table.SelectMany(pair => Pairs([.. key, pair.Key], pair.Value!))
            : [$"{Key(key)}{Gap()}={Gap()}{Inline(value)}"];

    private string Inline(JsonNode value)
    {
        if (value is JsonArray list)
        {
            bool hasLines = random.Next(2) == 0;
            string Break() => hasLines && random.Next(5) > 0 ? LineEnd() + "  " : Gap();
            var items = list.Select(
                (item, at) =>
                    Inline(item!)
                    + (random.Next(12) == 0 ? Break() : null)
                    + (at < list.Count - 1 || random.Next(2) == 0 ? "," : null)
                    + Break()
            );
            return $"[{Break()}{string.Concat(items)}]";
        }

        return value is JsonObject table
                ? $"{{{Gap()}{string.Join($",{Gap()}", table.SelectMany(pair => Pairs([pair.Key], pair.Value!)))}{Gap()}}}"
            : !value.AsValue().TryGetValue(out string? text) ? value.ToJsonString()
            : text.StartsWith("line", StringComparison.Ordinal) ? $"'''\n{text}'''"
            : Quoted(text);
    }

    // Tomlyn refuses some sound lists of tables within lists of tables, and plc.toml has none.
    private void Section(string[] path, JsonObject table, bool isInList)
    {
        var headed = table
            .Where(pair =>
                (
                    pair.Value is JsonObject
                    || (!isInList && pair.Value is JsonArray { Count: > 0 } list && list.All(item => item is JsonObject))
                )
                && random.Next(3) > 0
            )
            .ToList();
        string[] pairs = [.. table.Except(headed).SelectMany(pair => Pairs([pair.Key], pair.Value!))];
        random.Shuffle(pairs);
        Array.ForEach(pairs, pair => _text.Append(random.Pick("", "", "  ")).Append(pair).Append(LineEnd()));
        foreach (var (name, value) in headed)
        {
            string[] inner = [.. path, name];
            foreach (var each in value is JsonArray list ? [.. list.Cast<JsonObject>()] : new[] { value!.AsObject() })
            {
                int start = _text.Length;
                Section(inner, each, isInList || value is JsonArray);
                bool isImplied = value is JsonObject && _text[start] == '[' && random.Next(2) == 0;
                string header = value is JsonArray ? $"[[{Key(inner)}]]" : $"[{Gap()}{Key(inner)}{Gap()}]";
                _text.Insert(start, isImplied ? null : header + LineEnd());
            }
        }
    }
}
