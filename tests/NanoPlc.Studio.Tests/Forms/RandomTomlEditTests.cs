using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

/// <summary>Makes the same edits to a text and to its values, and has Python's own parser say whether they still agree.</summary>
public partial class RandomTomlEditTests
{
    private const int Documents = 250;
    private const int EditsOfEach = 6;

    private const string Parser = """
        import json, sys, tomllib
        def read(text):
            try:
                return tomllib.loads(text)
            except tomllib.TOMLDecodeError as error:
                return str(error)
        json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
        """;

    [Fact]
    public void An_edit_changes_its_own_value_and_keeps_every_comment()
    {
        List<(string Story, string Text, JsonNode Values)> steps = [];
        for (int seed = 0; seed < Documents; seed++)
        {
            var random = new Random(seed);
            var writer = new RandomToml(random);
            var values = writer.Table(4);
            var toml = new TomlText(writer.Write(values));
            Assert.True(toml.Errors.Count == 0, $"{toml.Errors.ElementAtOrDefault(0)}\n{toml.Text}");
            for (int count = 0; count < EditsOfEach; count++)
            {
                string before = toml.Text;
                var (name, edit) = EditOf(random, writer, toml, values);
                string story = $"seed {seed}: {name} in\n{before}\n";
                Assert.True(Record.Exception(() => toml = edit(toml)) is var failure && failure == null, $"{story}{failure}");
                story += $"gives\n{toml.Text}";
                Assert.True(Enumerable.Range(0, writer.Comments).SequenceEqual(CommentsIn(toml.Text)), story);
                Assert.True(!name.StartsWith("add", StringComparison.Ordinal) || IsWithin(before, toml.Text), story);
                Assert.True(!name.StartsWith("remove", StringComparison.Ordinal) || IsWithin(Bare(toml.Text), Bare(before)), story);
                steps.Add((story, toml.Text, values.DeepClone()));
            }
        }

        foreach (var (step, parsed) in steps.Zip(Parsed([.. steps.Select(step => step.Text)])))
        {
            Assert.True(JsonNode.DeepEquals(step.Values, parsed), $"{step.Story}\nwhich is {parsed}\nand not {step.Values}");
        }
    }

    private static JsonArray Parsed(string[] texts)
    {
        using var python = Process.Start(
            new ProcessStartInfo("/usr/bin/python3", ["-c", Parser]) { RedirectStandardInput = true, RedirectStandardOutput = true }
        )!;
        python.StandardInput.Write(JsonSerializer.Serialize(texts));
        python.StandardInput.Close();
        var parsed = JsonNode.Parse(python.StandardOutput.ReadToEnd())!.AsArray();
        Assert.Equal(texts.Length, parsed.Count);
        return parsed;
    }

    private static IEnumerable<int> CommentsIn(string text) =>
        Comment().Matches(text).Select(comment => int.Parse(comment.Groups[1].Value, null)).Order();

    private static string Bare(string text) => Comment().Replace(text, string.Empty).Replace("\n", null, StringComparison.Ordinal);

    /// <summary>Whether only adding letters leads from one to the other.</summary>
    private static bool IsWithin(string part, string whole) =>
        whole.Aggregate(0, (at, letter) => at < part.Length && part[at] == letter ? at + 1 : at) == part.Length;

    private static IEnumerable<(TomlPath Path, JsonNode Node)> All(TomlPath path, JsonNode node, bool inCapitals) =>
        (
            node switch
            {
                JsonObject table => table.SelectMany(pair =>
                    All(path[inCapitals ? pair.Key.ToUpperInvariant() : pair.Key], pair.Value!, inCapitals)
                ),
                JsonArray list => list.SelectMany((item, at) => All(path[at], item!, inCapitals)),
                _ => [],
            }
        ).Prepend((path, node));

    private static (string Name, Func<TomlText, TomlText> Edit) EditOf(Random random, RandomToml writer, TomlText toml, JsonObject values)
    {
        var (path, node) = random.Pick([.. All(TomlPath.Root, values, inCapitals: random.Next(3) == 0)]);
        var (value, key, inner) = (writer.Scalar(), writer.Name(), writer.Name());
        string literal = value.AsValue().TryGetValue(out string? text) ? TomlLiteral.Text(text) : value.ToJsonString();
        switch (random.Next(7), node, node.Parent)
        {
            case (0, _, not null):
                Remove(node, toml, path);
                return ($"remove {path}", each => each.Remove(path));
            case (1, _, JsonObject outer) when !outer.ContainsKey(key):
                outer.Remove(node.GetPropertyName());
                outer[key] = node;
                return ($"rename {path}", each => each.Rename(path, key));
            case (1 or 2, _, JsonArray list) when path.Index > 0:
                list.Remove(node);
                list.Insert(path.Index - 1, node);
                return ($"move {path}", each => each.MoveUp(path));
            case (2, JsonObject table, _) when !table.ContainsKey(key):
                table[key] = new JsonObject();
                return ($"add table {path[key]}", each => each.AddTable(path[key]));
            case (3, JsonObject table, _) when !table.ContainsKey(key):
                table[key] = new JsonObject { [inner] = value };
                return ($"add {path[key][inner]}", each => each.Set(path[key][inner], literal));
            case (_, JsonObject table, _) when !table.ContainsKey(key):
                table[key] = value;
                return ($"add {path[key]}", each => each.Set(path[key], literal));
            case ( < 6, JsonArray list, _) when toml[path]!.Value != null:
                int at = random.Next(list.Count + 1);
                list.Insert(at, value);
                return ($"add {path[at]}", each => each.Insert(path, at, literal));
            case (_, JsonArray list, _) when toml[path]!.Value == null:
                list.Add(new JsonObject());
                return ($"add entry to {path}", each => each.AddEntry(path));
            case (_, JsonArray or JsonValue, _):
                node.ReplaceWith(value);
                return ($"set {path}", each => each.Set(path, literal));
            default:
                return EditOf(random, writer, toml, values);
        }
    }

    /// <summary>In TOML, what has neither a header nor brackets of its own ends with its last key.</summary>
    private static void Remove(JsonNode node, TomlText toml, TomlPath path)
    {
        var outer = node.Parent!;
        _ = outer is JsonArray list ? list.Remove(node) : outer.AsObject().Remove(node.GetPropertyName());
        if (outer is JsonArray { Count: 0 } or JsonObject { Count: 0 } && toml[path.Parent]!.Item == null)
        {
            Remove(outer, toml, path.Parent);
        }
    }

    [GeneratedRegex(@"[ \t]*# note ([0-9]+); a = \[""$", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
