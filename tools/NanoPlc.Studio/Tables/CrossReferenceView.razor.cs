namespace NanoPlc.Studio;

/// <summary>Who reads and who writes each element and variable.</summary>
public partial class CrossReferenceView
{
    private (Compilation Build, CrossReference Index, List<Usage> All)? _known;
    private int _first;

    private Query Asked => Desk.StateOf<Query>();

    private static IEnumerable<Usage> Find(CrossReference index, List<Usage> all, string text)
    {
        try
        {
            return text.Length == 0 ? all : [.. index.Of(text)];
        }
        catch (FormatException)
        {
            return all.Where(usage => $"{usage.Subject} {usage.Name} {usage.Comment}".Contains(text, StringComparison.OrdinalIgnoreCase));
        }
    }

    private List<(Usage Usage, Use Use)> Rows()
    {
        var build = Workspace.Build;
        if (build.HasErrors || build.Project == null)
        {
            return [];
        }

        if (_known is not { } known || !ReferenceEquals(known.Build, build))
        {
            var index = new CrossReference(build);
            _known = known = (build, index, [.. index.All()]);
        }

        return
        [
            .. from usage in Find(known.Index, known.All, Asked.Text.Trim())
            from use in usage.Uses
            where use.Writes || !Asked.OnlyWrites
            select (usage, use),
        ];
    }

    internal sealed class Query
    {
        public string Text { get; set; } = string.Empty;

        public bool OnlyWrites { get; set; }
    }
}
