using NanoPlc.Device;

namespace NanoPlc.Client;

/// <summary>What swapping one running program for another would do, worked out from the two images.</summary>
public sealed class OnlineChange
{
    private readonly CellMoves _moves = new();
    private readonly ChangeFindings _findings = new();

    public OnlineChange(ImageFile before, ImageFile after)
    {
        FromImage = before.Id;
        if (before.Symbols.Profile != after.Symbols.Profile)
        {
            throw new PlcException(Meanings.Of(Refusal.OtherProfile), Refusal.OtherProfile);
        }

        if (before.Symbols.State == null || after.Symbols.State == null)
        {
            _findings.Losses.Add("an image from an older nanoplc does not list the state of its timers and edges, so they start anew");
        }

        new StateMatcher(before.Symbols, after.Symbols, _findings).Carry(_moves);
        CarryElements(before, after);
        ComparePins(before, after);
    }

    internal int FromImage { get; }

    /// <summary>What cannot be carried over. The user must agree to it.</summary>
    public IReadOnlyList<string> Losses => [.. _findings.Losses.Distinct()];

    /// <summary>What is new or gone, and loses nothing that the new program could use.</summary>
    public IReadOnlyList<string> Notes => [.. _findings.Notes.Distinct()];

    /// <summary>As <see cref="ChangePlan"/> takes them.</summary>
    internal IReadOnlyList<(int From, int To, int Count)> Rows => _moves.Joined();

    private static ILookup<bool, int[]> PinsByAnalog(ImageFile image) =>
        image.PinRows.ToLookup(row => (PinRole)row[0] is PinRole.AnalogInput or PinRole.AnalogOutput);

    private static Dictionary<(PinRole Role, int Index), string> PinsOf(ImageFile image) =>
        PinsByAnalog(image)[false]
            .DistinctBy(row => (row[0], row[1]))
            .ToDictionary(row => ((PinRole)row[0], row[1]), row => string.Join(' ', row[2..]));

    // The index of an analog pin is a cell, which moves with the program.
    private static List<int> AnalogOutputsOf(ImageFile image) =>
        [.. PinsByAnalog(image)[true].Where(row => row[0] == (int)PinRole.AnalogOutput).SelectMany(row => row[2..])];

    private void CarryElements(ImageFile before, ImageFile after)
    {
        var cells = after.ElementCells().ToDictionary(pair => (pair.Key.Area.Number, pair.Key.Index), pair => pair.Value);
        List<Element> dropped = [];
        foreach (var (element, from) in before.ElementCells())
        {
            if (cells.TryGetValue((element.Area.Number, element.Index), out int to))
            {
                _moves.Copy(from, to, 1, isReal: false);
            }
            else
            {
                dropped.Add(element);
            }
        }

        static string Some(List<Element> elements) =>
            string.Join(", ", elements.Take(8)) + (elements.Count > 8 ? $" and {elements.Count - 8} more" : string.Empty);
        if (dropped.FindAll(element => element.Area.Number == Space.Outputs - Space.Elements) is { Count: > 0 } outputs)
        {
            _findings.Notes.Add($"{Some(outputs)}: no longer used, and so off");
        }

        if (dropped.FindAll(element => element.Area.Prefix == "S") is { Count: > 0 } steps)
        {
            _findings.Losses.Add($"{Some(steps)}: no longer used; if such a step is active, its sequence ends");
        }
    }

    private void ComparePins(ImageFile before, ImageFile after)
    {
        if (AnalogOutputsOf(before) is { Count: > 0 } analog && !analog.SequenceEqual(AnalogOutputsOf(after)))
        {
            _findings.Losses.Add("the analog outputs change, so all of them drop to 0 until the next scan");
        }

        var (old, now) = (PinsOf(before), PinsOf(after));
        foreach (var (role, index) in old.Keys.Union(now.Keys).Where(pin => old.GetValueOrDefault(pin) != now.GetValueOrDefault(pin)))
        {
            if (role is PinRole.Input or PinRole.Output && old.ContainsKey((role, index)) && now.ContainsKey((role, index)))
            {
                _findings.Losses.Add($"{new Element(after.Symbols.Areas[role - PinRole.Input], index)}: its pin changes");
            }
            else if (
                role is PinRole.RunSwitch or PinRole.Heartbeat
                || (role is PinRole.I2cData or PinRole.I2cClock && old.ContainsKey((role, index)))
            )
            {
                _findings.Losses.Add(
                    $"the pins of {(role == PinRole.RunSwitch ? "the RUN/STOP switch" : role == PinRole.Heartbeat ? "the heartbeat" : "the I2C bus")} change"
                );
            }
        }
    }
}

internal sealed class ChangeFindings
{
    public List<string> Losses { get; } = [];

    public List<string> Notes { get; } = [];
}
