using System.CommandLine;
using NanoPlc.Cli;

namespace NanoPlc.Tests.Docs;

/// <summary>Follows a page from top to bottom in an empty folder, as its reader would. It changes the current folder meanwhile.</summary>
internal sealed class Walkthrough
{
    private static readonly string[] DeviceFolders = ["tests/NanoPlc.Tests/Docs/devices", "tests/NanoPlc.Tests/Can/Drive"];

    private readonly PageFiles _files;
    private PagePlc? _plc;

    private Walkthrough() => _files = new PageFiles(Problems.Add);

    public List<string> Problems { get; } = [];

    /// <summary>What has been done with each block and command that the page shows.</summary>
    public List<string> Done { get; } = [];

    public static Walkthrough Of(Page page)
    {
        var walk = new Walkthrough();
        string before = Environment.CurrentDirectory;
        using var folder = new TempFolder();
        Copy("examples", "examples", path => page.Text.Contains(Path.GetFileName(Path.GetDirectoryName(path))!, StringComparison.Ordinal));
        foreach (string devices in DeviceFolders)
        {
            Copy(devices, "machine/devices", path => page.Text.Contains($"devices/{Path.GetFileName(path)}", StringComparison.Ordinal));
        }

        try
        {
            Environment.CurrentDirectory = folder.Path;
            page.Blocks().ToList().ForEach(walk.Follow);
            walk._files.Finish();
            return walk;
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }

        void Copy(string from, string to, Func<string, bool> isNeeded)
        {
            from = Repository.PathOf(from);
            foreach (string path in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories).Where(isNeeded))
            {
                folder.Write(Path.Combine(to, Path.GetRelativePath(from, path)), File.ReadAllText(path));
            }
        }
    }

    // One writer for both streams, as on a terminal.
    private static Nanoplc Run(params string[] arguments)
    {
        using var screen = new StringWriter { NewLine = "\n" };
        int code = CommandLine.Run(arguments, new Streams(screen, screen));
        return new Nanoplc(code, screen.ToString(), string.Empty);
    }

    private void Follow(Block block)
    {
        if (block.Language is "sh" or "console")
        {
            _files.Check();
            Note(block, "block of commands");
            ShellCommand.In(block).ToList().ForEach(command => Follow(block, command));
        }
        else if (block.Exempt != null)
        {
            Note(block, "block exempt");
        }
        else if (block.Language == "diff")
        {
            Note(block, "block fitted to the sources");
            Fit(block);
        }
        else if (PageFiles.Takes(block))
        {
            Note(block, "block compiled");
            _files.Write(block);
        }
        else
        {
            Problems.Add($"{block.Place}: the block is neither checked nor exempt; see 'The manual' in docs/development.md");
        }
    }

    // A worked change is not applied, but the lines that it keeps or removes must still be in their file.
    private void Fit(Block block)
    {
        string source = File.ReadAllText(Repository.PathOf(block.File!)).ReplaceLineEndings("\n");
        var hunks = block
            .Text.TrimEnd()
            .Split("\n@@\n")
            .Select(hunk =>
                string.Join('\n', hunk.Split('\n').Where(line => line is not ['+', ..]).Select(line => line[Math.Min(1, line.Length)..]))
            );
        Problems.AddRange(
            hunks
                .Where(hunk => hunk.Length == 0 || !source.Contains(hunk, StringComparison.Ordinal))
                .Select(hunk => $"{block.Place}: {block.File} does not have\n{hunk}")
        );
    }

    private void Follow(Block block, ShellCommand command)
    {
        void Complain(string problem) => Problems.Add($"{block.Place}: {command}: {problem}");
        bool isExempt =
            block.Exempt is { } starts
            && (starts.Length == 0 || starts.Any(start => $"{command} ".StartsWith(start + " ", StringComparison.Ordinal)));
        var parsed = command.Arguments is { } arguments ? Usage.Parse(arguments) : null;
        if (parsed?.Errors().FirstOrDefault() is { } error)
        {
            Complain(error);
        }
        else if (isExempt)
        {
            Note(block, parsed == null ? "command of another program" : "command only parsed");
        }
        else if (parsed == null || command.HasPrefix || parsed.ReachesOut())
        {
            Complain("it needs another program, a device or a host, so it was not run; mark it exempt");
        }
        else
        {
            _files.NoteUsesIn(command.ToString());
            var result = Execute(block, parsed, command.Arguments!);
            if (result.Code != command.ExitCode || (command.Shown != null && !ShownOutput.Fits(command.Shown, result.Out)))
            {
                Complain($"it ends with code {result.Code}, and prints\n{result.Out}");
            }
        }
    }

    private Nanoplc Execute(Block block, ParseResult parsed, string[] arguments)
    {
        Nanoplc Online(params string[] line) =>
            _plc?.Serve(target => Run([.. line, "--target", target]))
            ?? new Nanoplc(-1, "nothing, as the page has started no 'nanoplc sim'", string.Empty);

        // These two serve until Ctrl+C, and sim would call the hosts that its program names.
        string name = parsed.CommandResult.Command.Name;
        Note(block, name is "sim" or "studio" ? "command played" : "command run");
        switch (name)
        {
            case "sim":
                _plc = new PagePlc();
                return parsed.GetValue<string>("PROJECT") is { } project ? Online("download", project, "--start") : Online("status");
            case "studio":
                return Run("check", parsed.GetRequiredValue<string>("PROJECT"));
            default:
                return parsed.IsOnline() ? Online(arguments) : Run(arguments);
        }
    }

    private void Note(Block block, string what)
    {
        if (!block.IsHidden)
        {
            Done.Add(what);
        }
    }
}
