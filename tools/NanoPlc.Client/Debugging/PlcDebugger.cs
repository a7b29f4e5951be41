namespace NanoPlc.Client;

/// <summary>Breakpoints and steps by line, in the program that a PLC runs.</summary>
public sealed class PlcDebugger(PlcClient client)
{
    public ImageFile Image { get; } = client.Program().Image;

    /// <summary>Code words; see <see cref="ImageFile.SpanOf"/>.</summary>
    public IReadOnlyList<int> Breakpoints => Read(stack: false);

    /// <summary>Where the program has paused, then where its calls return to. Empty unless it has.</summary>
    public IReadOnlyList<int> Stack => Read(stack: true);

    private CodeMap Code => field ??= PlcClient.Explained(() => new CodeMap(Image));

    public void Enter(bool keepsOutputs) => Act(keepsOutputs ? DebugAction.EnterWithLiveOutputs : DebugAction.Enter, []);

    public void Leave() => Act(DebugAction.Leave, []);

    /// <summary>The code words at which a line such as "main.st:12" is entered.</summary>
    /// <exception cref="FormatException">There is no such file, or the line has no code.</exception>
    public IReadOnlyList<int> Find(string place)
    {
        int colon = place.LastIndexOf(':');
        if (colon <= 0 || !int.TryParse(place.AsSpan(colon + 1), null, out int line))
        {
            throw new FormatException($"'{place}' is not a place such as main.st:12");
        }

        string file = FileMeant(place[..colon]);
        return Code.EntriesOf(file, line) is { Count: > 0 } entries
            ? entries
            : throw new FormatException(
                $"{place} has no code of its own; the nearest line that has is {Code.LinesOf(file).DefaultIfEmpty().MinBy(other => Math.Abs(other - line - 0.25))}"
            );
    }

    public void SetBreakpoints(IEnumerable<int> words) => Act(DebugAction.SetBreakpoints, [.. words.Distinct()]);

    public void Continue() => Act(DebugAction.Resume, []);

    /// <summary>Runs to the next line; or, if the program has not paused, to the first line of the next scan.</summary>
    public void Step(bool entersCalls) => Act(DebugAction.Resume, Code.NextStops(Stack, entersCalls));

    // As the user's shell completes it, a path may start above the project. Then only its text tells it from a namesake.
    private string FileMeant(string path)
    {
        string typed = "/" + path.Replace('\\', '/');
        var files = Image.Positions.Files;
        string? file = files
            .Where(known => typed.EndsWith("/" + known, StringComparison.OrdinalIgnoreCase))
            .MaxBy(known => (known.Length, typed.EndsWith(known, StringComparison.Ordinal)));
        return file == null ? throw new FormatException($"the PLC's program has no code from {path}{Spelling.Hint(path, files)}")
            : typed[..^file.Length] is "/" or "/./" || IsCopy(new FileInfo(path), file) ? file
            : throw new FormatException($"{path} is not the {file} that the PLC runs; name a file by its path in the project");
    }

    private bool IsCopy(FileInfo here, string file) =>
        here.Exists
        && Image.Sources.Open(file)?.Bytes is { } bytes
        && here.Length == bytes.Length
        && File.ReadAllBytes(here.FullName).AsSpan().SequenceEqual(bytes);

    private void Act(DebugAction action, List<int> words)
    {
        if (words.Count > Debugger.MostBreakpoints)
        {
            throw new FormatException($"this needs {words.Count} breakpoints, and a PLC has room for {Debugger.MostBreakpoints}");
        }

        PlcClient.Explained(() => client.Channel.Ask(Command.Debug, request =>
            {
                request.Write32(Image.Id);
                request.Write8((int)action);
                words.ForEach(request.Write32);
            }));
    }

    private List<int> Read(bool stack) =>
        PlcClient.Explained(() =>
        {
            var answer = client.Channel.Ask(Command.ReadDebug, request =>
            {
                request.Write32(Image.Id);
                request.Write8(stack ? 1 : 0);
            });
            return Enumerable.Range(0, answer.Remaining / 4).Select(_ => answer.Read32()).ToList();
        });
}
