using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>A line of a watch table.</summary>
/// <param name="Line">Counted from 0.</param>
/// <param name="Name">A value, an array, a structure or a range.</param>
/// <param name="Radix">For its integers.</param>
internal sealed record WatchEntry(int Line, string Name, Radix Radix);

/// <summary>The project's .watch files, which are saved at each change, and one scratch table that lasts as long as the studio.</summary>
internal sealed partial class WatchTables(Workspace workspace)
{
    public const string Extension = ".watch";

    private const int MostEntries = 1000;

    private string _scratch = string.Empty;

    public event Action? Changed;

    public IEnumerable<string> Files => workspace.Files.Where(file => file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null for the scratch table.</summary>
    public string? Chosen
    {
        get => Files.Contains(field) ? field : null;
        set
        {
            field = value;
            Changed?.Invoke();
        }
    }

    public string Text => Chosen is { } file ? workspace.Open(file).Text : _scratch;

    public static List<WatchEntry> Parse(string text) =>
        [
            .. text.Split('\n')
                .Select((line, at) => (Parts: Entry().Match(line).Groups, Line: at))
                .Where(line => line.Parts["name"].Length > 0)
                .Take(MostEntries)
                .Select(line => new WatchEntry(
                    line.Line,
                    line.Parts["name"].Value,
                    Enum.TryParse(line.Parts["radix"].Value, ignoreCase: true, out Radix radix) ? radix : Radix.Decimal
                )),
        ];

    public void Add(string name)
    {
        var entries = Parse(Text);
        if (entries.Count == MostEntries)
        {
            throw new FormatException($"a watch table has at most {MostEntries} lines");
        }

        if (name.Length > 0 && !entries.Exists(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            Store($"{Text}{(Text is "" or [.., '\n'] ? null : "\n")}{name}\n");
        }
    }

    public void Remove(WatchEntry entry) => Change(entry, _ => []);

    public void SetRadix(WatchEntry entry, Radix radix) =>
        Change(entry, parts =>
            [
                $"{parts["indent"]}{entry.Name}{(radix == Radix.Decimal ? null : $" as {radix.ToString().ToLowerInvariant()}")}{parts["remark"]}",
            ]
        );

    public void SaveAs(string name) =>
        Chosen = workspace.Create(name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? name : name + Extension, Text).Name;

    private void Change(WatchEntry entry, Func<GroupCollection, string[]> replacement)
    {
        // The file may have changed since the row was drawn.
        if (Parse(Text).Contains(entry))
        {
            string[] lines = Text.Split('\n');
            Store(
                string.Join(
                    '\n',
                    [.. lines[..entry.Line], .. replacement(Entry().Match(lines[entry.Line]).Groups), .. lines[(entry.Line + 1)..]]
                )
            );
        }
    }

    private void Store(string text)
    {
        if (Chosen is { } file)
        {
            var document = workspace.Open(file);
            document.Edit(text);
            document.Save();
        }
        else
        {
            _scratch = text;
        }

        Changed?.Invoke();
    }

    [GeneratedRegex(
        @"^(?<indent>\s*)(?<name>.*?)(?:\s+as\s+(?<radix>hex|binary|decimal))?(?<remark>\s*(?://.*)?)$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Entry();
}
