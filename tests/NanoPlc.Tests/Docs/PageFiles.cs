using System.Text.RegularExpressions;

namespace NanoPlc.Tests.Docs;

/// <summary>Writes the programs of a page into the current folder, and compiles each before it is replaced or used.</summary>
internal sealed partial class PageFiles(Action<string> complain)
{
    private const string Project = "machine";

    private static readonly Dictionary<string, string> Names = new()
    {
        ["iecst"] = "main.st",
        ["il"] = "main.il",
        ["c"] = "main.c",
        ["toml"] = "plc.toml",
        ["csv"] = "elements.csv",
    };

    private readonly List<(string Path, Block Block)> _unchecked = [];
    private readonly List<(string Name, Block Block)> _unread = [];

    public static bool Takes(Block block) => Names.ContainsKey(block.Language);

    public void Write(Block block)
    {
        string name = block.File ?? Names[block.Language];
        string path = name.Contains('/', StringComparison.Ordinal) ? name : $"{Project}/{name}";
        if (!block.Has("append") && _unchecked.Exists(file => file.Path == path))
        {
            Check();
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string text = block.Language == "iecst" && !Unit().IsMatch(block.Text) ? $"PROGRAM Main {block.Text}END_PROGRAM\n" : block.Text;
        File.WriteAllText(path, (block.Has("append") ? File.ReadAllText(path) : null) + text);
        if (Source().IsMatch(path))
        {
            _unchecked.Add((path, block));
        }
        else
        {
            _unread.Add((Path.GetFileName(path), block));
        }
    }

    /// <summary>A file that is no source counts as checked once a command or a plc.toml has named it.</summary>
    public void NoteUsesIn(string text) => _unread.RemoveAll(file => text.Contains(file.Name, StringComparison.Ordinal));

    public void Check()
    {
        foreach (var project in _unchecked.GroupBy(file => file.Path.Split('/')[0], file => file.Block))
        {
            Check(project.Key, [.. project]);
        }

        _unchecked.Clear();
    }

    public void Finish()
    {
        Check();
        _unread.ForEach(file => complain($"{file.Block.Place}: nothing reads {file.Name}"));
    }

    private void Check(string project, List<Block> blocks)
    {
        string settings = $"{project}/plc.toml";
        File.AppendAllText(settings, string.Empty);
        NoteUsesIn(File.ReadAllText(settings));

        // The names in plc.toml are looked up only if there is something to run.
        string idle = $"{project}/idle.st";
        if (
            !Directory.EnumerateFiles(project, "*.st").Any(file => File.ReadAllText(file).Contains("END_PROGRAM", StringComparison.Ordinal))
        )
        {
            File.WriteAllText(idle, "PROGRAM Idle END_PROGRAM");
        }

        var result = Nanoplc.Run("check", project);
        File.Delete(idle);

        bool isFaulty = blocks.Exists(block => block.Has("faulty"));
        bool hasWarned = result.Error.Contains(": warning NP", StringComparison.Ordinal);
        bool isAsShown = isFaulty ? result.Code == 1 : result.Code == 0 && hasWarned == blocks.Exists(block => block.Has("warns"));
        if (isAsShown && !isFaulty && blocks.Exists(block => block.Text.Contains("END_TEST", StringComparison.Ordinal)))
        {
            result = Nanoplc.Run("test", project);
            isAsShown = result.Code == 0;
        }

        if (!isAsShown)
        {
            complain($"{string.Join(", ", blocks.Select(block => block.Place))}: exit code {result.Code}\n{result.Out}{result.Error}");
        }
    }

    [GeneratedRegex(@"^(PROGRAM|FUNCTION|FUNCTION_BLOCK|TYPE|VAR_GLOBAL|TEST|CONFIGURATION)\b", RegexOptions.Multiline)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[^.].*(\.st|\.il|\.c|/plc\.toml|[/.]elements\.csv)$")]
    private static partial Regex Source();
}
