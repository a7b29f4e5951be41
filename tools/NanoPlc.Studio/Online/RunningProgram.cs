using System.Collections.Concurrent;
using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>What the views need to know of a PLC's program. It is all fetched at once, so that drawing never talks to the PLC.</summary>
public sealed class RunningProgram
{
    private const int MostNames = 100_000;

    private readonly ConcurrentDictionary<string, (Location? Location, string? Error)> _found = new(StringComparer.Ordinal);
    private readonly Dictionary<string, SourceFile> _sources = [];
    private readonly List<SourceFile> _usersSources = [];
    private volatile Verdict? _compared;
    private volatile LiveService? _language;

    internal RunningProgram(ImageFile image)
    {
        var overview = new Overview(image);
        (Id, Names, Positions) = (image.Id, new NameResolver(image.Symbols), image.Positions);
        (Inputs, Outputs, OnlineNames) = (overview.Inputs, overview.Outputs, new OnlineNames(Names));
        try
        {
            _sources = image.Sources.Files.Keys.ToDictionary(name => name, name => image.Sources.Open(name)!);
            _usersSources = UploadedProject.SourcesOf(image.Sources);
        }
        catch (PlcException refusal) when (refusal.Reason == Vm.Refusal.UploadBanned)
        {
            // Its values can still be watched by name.
            IsHidden = true;
        }
    }

    internal int Id { get; }

    /// <summary>Whether the upload ban keeps its sources from us.</summary>
    internal bool IsHidden { get; }

    internal NameResolver Names { get; }

    internal OnlineNames OnlineNames { get; }

    internal SymbolTable Symbols => Names.Symbols;

    internal PositionTable Positions { get; }

    /// <summary>None under the upload ban, unless the project builds the same image.</summary>
    internal IEnumerable<string> Files => _sources.Keys;

    internal IReadOnlyList<Terminal> Inputs { get; }

    internal IReadOnlyList<Terminal> Outputs { get; }

    internal string? SourceOf(string file) => _sources.GetValueOrDefault(file)?.Text;

    /// <summary>Null for a place in a file that it lacks.</summary>
    internal int? OffsetOf(Place place) => _sources.GetValueOrDefault(place.File)?.SpanAt(place.Line, place.Column).Start;

    /// <summary>That of its own sources, as an unchanged file's names may mean something else once another file has changed.</summary>
    /// <param name="build">Saves compiling them, if it is of the same files.</param>
    internal LiveService Language(Compilation build) =>
        _language ??= new LiveService(IsBuiltBy(build) ? build : Compilation.OfFiles(_usersSources), OnlineNames);

    /// <summary>Whether it comes from the same files as a build, which may be for no board.</summary>
    internal bool IsBuiltBy(Compilation build)
    {
        if (_compared is not { } known || !ReferenceEquals(known.Build, build))
        {
            var image = build.Image == null ? null : new ImageFile(build.Image);
            bool IsSame(KeyValuePair<string, string> file) => SourceOf(file.Key) == image.Sources.Open(file.Key)!.Text;
            _compared = known = new(
                build,
                image != null && (image.Id == Id || (image.Sources.Files.Count == _sources.Count && image.Sources.Files.All(IsSame)))
            );
        }

        return known.IsSame;
    }

    /// <summary>Where a code word comes from.</summary>
    internal Place? PlaceOf(int word) =>
        word > FaultLog.NoPosition && Positions.Find(word) is var (path, line, column) ? new Place(path, line, column) : null;

    /// <summary>Null unless the name stands for one value.</summary>
    internal Location? Find(string name) => Look(name).Location;

    /// <summary>Why <see cref="Find"/> has nothing.</summary>
    internal string? ErrorOf(string name) => Look(name).Error;

    private (Location? Location, string? Error) Look(string name)
    {
        if (_found.TryGetValue(name, out var known))
        {
            return known;
        }

        if (_found.Count > MostNames)
        {
            _found.Clear();
        }

        try
        {
            return _found[name] = (Names.ResolveValue(name), null);
        }
        catch (FormatException failure)
        {
            return _found[name] = (null, failure.Message);
        }
    }

    private sealed record Verdict(Compilation Build, bool IsSame);
}
