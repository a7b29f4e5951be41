namespace NanoPlc.Studio;

/// <summary>Pairs the rungs that are drawn with those that a PLC runs.</summary>
/// <param name="drawn">The document.</param>
/// <param name="running">The same file in the PLC's program; null if that has none.</param>
internal sealed class RunningLadder(LadderFile drawn, LadderFile? running)
{
    private readonly Dictionary<LadderUnit, Dictionary<ListedRung, ListedRung>> _twins = [];

    public LadderFile Drawn => drawn;

    public LadderFile? Running => running;

    /// <summary>The rung with the same instructions under the same steps, master control and jumps; null if the PLC has none.</summary>
    public ListedRung? TwinOf(ListedRung rung)
    {
        if (running?.Text == drawn.Text)
        {
            return rung;
        }

        var twins = _twins.GetValueOrDefault(rung.Unit) ?? (_twins[rung.Unit] = Pair(rung.Unit));
        return twins.GetValueOrDefault(rung) is { } twin && SettingOf(twin).SequenceEqual(SettingOf(rung)) ? twin : null;
    }

    private static IEnumerable<string?> SettingOf(ListedRung rung)
    {
        var controls = rung.Unit.Controls;
        var steps = controls
            .StepOf(rung)
            ?.Glyphs.Where(RungTree.IsStep)
            .SelectMany(step => step.Operands)
            .Select(relay => relay.Text.ToUpperInvariant())
            ?? [];
        return
        [
            .. steps,
            controls.MasterOf(rung)?.Rung.Key,
            $"{controls.IsInLoop(rung)}",
            .. controls.JumpsOver(rung).Select(jump => jump.Rung.Key),
        ];
    }

    // Between the first change and the last, rungs that are alike pair off in their order.
    private Dictionary<ListedRung, ListedRung> Pair(LadderUnit unit)
    {
        var others = (
            drawn.IsList ? null : running?.Units.FirstOrDefault(other => other.Name == unit.Name && other.Keyword == unit.Keyword)?.Rungs
        ) ?? [];
        static bool IsSame((ListedRung First, ListedRung Second) pair) => pair.First.Code.SequenceEqual(pair.Second.Code);
        var head = unit.Rungs.Zip(others).TakeWhile(IsSame).ToList();
        var tail = unit.Rungs.Skip(head.Count).Reverse().Zip(others.Skip(head.Count).Reverse()).TakeWhile(IsSame).ToList();
        var byKey = others.Take(head.Count..^tail.Count).ToLookup(rung => rung.Key);
        var middle = unit.Rungs.Take(head.Count..^tail.Count).GroupBy(rung => rung.Key).SelectMany(alike => alike.Zip(byKey[alike.Key]));
        return head.Concat(middle).Concat(tail).ToDictionary();
    }
}
