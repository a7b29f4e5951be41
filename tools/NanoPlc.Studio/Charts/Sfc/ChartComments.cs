using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>
/// Finds the comments of a textual chart in the gaps between the lexer's words. One belongs to the step, transition or action
/// that it stands in or beside, and else to the next.
/// </summary>
internal sealed partial class ChartComments
{
    private readonly Dictionary<int, List<string>> _comments = [];
    private readonly Dictionary<int, SourceSpan> _extents = [];

    public ChartComments(ChartSyntax chart, SourceSpan body)
    {
        var words = new Lexer(body, new DiagnosticBag()).Read();
        HashSet<int> actions = [.. chart.Actions.Select(action => action.Name.Span.Start)];
        HashSet<int> names = [.. actions, .. chart.Steps.Select(step => step.Name.Span.Start)];
        HashSet<int> transitions = [.. chart.Transitions.Select(transition => transition.Span.Start)];
        int? owner = null;
        for (int at = 0; at < words.Count; at++)
        {
            var word = words[at].Span;
            bool isLast = at == words.Count - 1;
            int? starts =
                isLast ? null
                : transitions.Contains(word.Start) ? word.Start
                : names.Contains(words[at + 1].Span.Start) ? words[at + 1].Span.Start
                : null;
            string gap = body.File.Text[(at == 0 ? body.Start : words[at - 1].Span.End)..(isLast ? body.End : word.Start)];
            foreach (Match comment in Comment().Matches(gap))
            {
                bool isOfNext = (starts != null || isLast) && gap.AsSpan(0, comment.Index).Contains('\n');

                // One beside the last declaration is about that, and those within an action are part of its code.
                if (isOfNext || (owner is { } within && !actions.Contains(within)))
                {
                    Add(isOfNext ? starts : owner, comment.Groups["text"].Value.Trim());
                }
            }

            owner = starts ?? owner;
            if (owner is { } key && !isLast)
            {
                _extents[key] = starts == null ? _extents[key].To(word) : word;
            }
        }
    }

    /// <summary>Those after the last element.</summary>
    public List<string> Loose { get; } = [];

    /// <param name="element">The name of a step or an action, or the word TRANSITION.</param>
    public string? Of(SourceSpan element) => _comments.TryGetValue(element.Start, out var lines) ? string.Join('\n', lines) : null;

    /// <summary>From its first word to its last.</summary>
    public IEnumerable<SourceSpan> ExtentOf(SourceSpan element) => _extents.TryGetValue(element.Start, out var extent) ? [extent] : [];

    // Comments nest. A pragma is passed over.
    [GeneratedRegex(
        @"//+(?<text>[^\n]*)|\(\*(?<text>(?>\(\*(?<open>)|\*\)(?<-open>)|(?!\*\)).)*)(?:\*\))?|/\*(?<text>(?>/\*(?<open>)|\*/(?<-open>)|(?!\*/).)*)(?:\*/)?|\{[^}]*",
        RegexOptions.Singleline
    )]
    private static partial Regex Comment();

    private void Add(int? owner, string text)
    {
        if (text.Length > 0)
        {
            (owner is not { } key ? Loose : _comments.GetValueOrDefault(key) ?? (_comments[key] = [])).Add(text);
        }
    }
}
