namespace NanoPlc.Studio;

/// <summary>What stands on a branch of a chart.</summary>
internal abstract record ChartItem
{
    /// <summary>A step, or a transition with the steps that it waits for in other places.</summary>
    public sealed record Node(ChartNode Own, IReadOnlyList<ChartStep> Elsewhere) : ChartItem;

    /// <summary>The end of a line that goes on in another place: a jump to a step, or the way to a transition that joins several.</summary>
    public sealed record Reference(ChartNode Target) : ChartItem;

    /// <summary>Branches side by side. The open ones come first, and meet below to go to a step or a transition.</summary>
    public sealed record Split(bool IsSimultaneous, IReadOnlyList<ChartBranch> Branches, ChartNode? MeetAt) : ChartItem;
}

/// <summary>Items below each other.</summary>
internal sealed class ChartBranch
{
    public List<ChartItem> Items { get; } = [];

    /// <summary>When it is tried, among the alternatives after its step.</summary>
    public int? Rank { get; init; }

    /// <summary>Where its lower end leads; null if it has ended.</summary>
    public ChartNode? Next { get; set; }

    /// <summary>The nodes whose links to <see cref="Next"/> it carries.</summary>
    public List<ChartNode> From { get; set; } = [];

    /// <summary>Those on it and on all its branches.</summary>
    public int Steps { get; set; }
}
