using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>A value beside the code. Its name is the one in the PLC.</summary>
internal sealed record ShownValue(int Offset, string Name, string Text, bool IsOn, bool IsForced);

/// <summary>The live values of the lines of one file that are in sight.</summary>
/// <param name="chosen">By the name of a program or a block, the instance that the user or a pause has chosen.</param>
internal sealed class LiveText(Dictionary<string, string> chosen)
{
    private const int LongestText = 40;

    private readonly List<string> _subscripts = [];
    private (LiveService, int, int, string)? _for;
    private IReadOnlyList<Unit> _all = [];
    private IReadOnlyList<LiveName> _names = [];

    /// <summary>Those in sight.</summary>
    public IReadOnlyList<Unit> Units { get; private set; } = [];

    public string? InstanceOf(Unit unit) =>
        chosen.GetValueOrDefault(unit.Name) is { } choice && unit.Instances.Contains(choice) ? choice
        : unit.Instances is [var first, ..] ? first
        : null;

    public void Look(LiveService service, string file, int firstLine, int lastLine)
    {
        var key = (service, firstLine, lastLine, string.Join(' ', chosen.Values));
        if (_for != key)
        {
            _all = _for?.Item1 == service ? _all : service.Units(file);
            Units = [.. _all.Where(unit => unit.Extent.Line <= lastLine && unit.Extent.File.LineOf(unit.Extent.End) >= firstLine)];
            (_for, _names) = (key, service.LiveNames(file, firstLine, lastLine, InstanceOf));
        }
    }

    public void Clear() => (_for, _names, Units) = (null, [], []);

    /// <summary>A program or a block that has paused shows the instance that was called, as far as the calls tell.</summary>
    /// <param name="pause">Has the paused line and its callers.</param>
    /// <param name="service">That of the PLC's sources.</param>
    /// <param name="program">Has their texts.</param>
    /// <param name="live">Gives the subscripts in those calls.</param>
    /// <returns>False while one of those is still to be read.</returns>
    public bool Follow(DebugState pause, LiveService service, RunningProgram program, LiveValues live)
    {
        _subscripts.Clear();
        if (pause is { Stack: [.., var outermost], Program: { } running })
        {
            Choose(service, outermost.File, running);
        }

        foreach (var (call, inner) in pause.Stack.Skip(1).Zip(pause.Stack).Reverse())
        {
            if (program.OffsetOf(call) is not { } offset || service.CalledAt(call.File, offset, InstanceOf) is not { } callee)
            {
                continue;
            }

            _subscripts.AddRange(callee.Subscripts);
            if (callee.NameWith(subscript => live[subscript]?.Number) is not { } called)
            {
                return false;
            }

            Choose(service, inner.File, called);
        }

        return true;
    }

    /// <summary>Asks for the values, and gives those that are known.</summary>
    public List<ShownValue> Read(LiveValues live)
    {
        var named = _names.Select(name => (Live: name, Name: name.NameWith(subscript => live[subscript]?.Number))).ToList();
        live.Show(
            named.Select(entry => entry.Name).OfType<string>().Concat(_names.SelectMany(name => name.Subscripts)).Concat(_subscripts)
        );
        return
        [
            .. from entry in named
            where entry.Name != null
            let value = live[entry.Name]
            where value != null
            select new ShownValue(
                entry.Live.Offset,
                entry.Name,
                $"{entry.Live.Label} {Shortened(SourceSpan.Printable($"{value}"))}".TrimStart(),
                value.Value.Type == ScalarType.Bool && value.Value.Number != 0,
                live.IsForced(entry.Name)
            ),
        ];
    }

    private static string Shortened(string text) =>
        text.Length <= LongestText ? text : string.Concat(text.EnumerateRunes().Take(LongestText - 1)) + "…";

    private void Choose(LiveService service, string file, string instance)
    {
        if (service.Units(file).FirstOrDefault(unit => unit.Instances.Contains(instance)) is { } owner)
        {
            chosen[owner.Name] = instance;
        }
    }
}
