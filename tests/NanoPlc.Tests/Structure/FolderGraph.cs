using System.Text.RegularExpressions;

namespace NanoPlc.Tests;

/// <summary>Which of a project's folders use which.</summary>
internal static partial class FolderGraph
{
    /// <summary>The uses that run against the best order of each set of folders that lie side by side. None means no cycle.</summary>
    public static IEnumerable<string> BackwardUses(IEnumerable<(string From, string To)> fileUses)
    {
        var steps = fileUses.Distinct().Select(use => Step.Between(use.From, use.To)).OfType<Step>();
        foreach (var level in steps.GroupBy(step => step.Parent))
        {
            var order = LowestFirst([.. level]);
            foreach (var step in level.Where(step => order.IndexOf(step.From) < order.IndexOf(step.To)))
            {
                yield return $"{step.Use}, against the order {string.Join(" < ", order)}";
            }
        }
    }

    public static IEnumerable<(string From, string To)> FileUses(BuiltProject project)
    {
        foreach (var type in project.Types)
        {
            foreach (string used in Mentions.TypesIn(type).Select(project.FileOf).OfType<string>())
            {
                yield return (project.FileOf(type)!, used);
            }
        }

        // A constant leaves no trace in the code that uses it.
        var constants = project
            .Types.SelectMany(type => type.Fields.Where(field => field.HasConstant))
            .ToLookup(field => $"{field.DeclaringType.Name}.{field.Name}", field => project.FileOf(field.DeclaringType)!);
        foreach (var (path, text) in project.Sources)
        {
            foreach (string used in MemberAccess().Matches(text).SelectMany(found => constants[found.Value]))
            {
                yield return (path, used);
            }
        }
    }

    // Moves one folder at a time to its best place, from an order that is right if there is no cycle.
    private static List<string> LowestFirst(List<Step> steps)
    {
        var uses = steps.CountBy(step => (step.From, step.To)).ToDictionary();
        var left = steps.SelectMany(step => new[] { step.From, step.To }).Distinct().Order(StringComparer.Ordinal).ToList();
        var order = new List<string>();
        while (left.MinBy(folder => left.Sum(other => uses.GetValueOrDefault((folder, other)))) is { } lowest)
        {
            order.Add(lowest);
            left.Remove(lowest);
        }

        int Backward(List<string> tried) =>
            uses.Where(use => tried.IndexOf(use.Key.From) < tried.IndexOf(use.Key.To)).Sum(use => use.Value);

        while (order.SelectMany(folder => Moves(order, folder)).MinBy(Backward) is { } better && Backward(better) < Backward(order))
        {
            order = better;
        }

        return order;
    }

    private static IEnumerable<List<string>> Moves(List<string> order, string folder)
    {
        var others = order.Where(other => other != folder).ToList();
        return Enumerable.Range(0, order.Count).Select(place => (List<string>)[.. others[..place], folder, .. others[place..]]);
    }

    [GeneratedRegex(@"\b[A-Z]\w*\.[A-Z]\w*")]
    private static partial Regex MemberAccess();

    /// <summary>A use, seen from the deepest folder that holds both files. That folder's own files count as one more folder in it.</summary>
    private sealed record Step(string Parent, string From, string To, string Use)
    {
        public static Step? Between(string from, string to)
        {
            string[] user = from.Split('/')[..^1];
            string[] used = to.Split('/')[..^1];
            int shared = user.AsSpan().CommonPrefixLength(used);
            return shared == user.Length && shared == used.Length
                ? null
                : new Step(
                    string.Join('/', user[..shared]),
                    user.ElementAtOrDefault(shared) ?? ".",
                    used.ElementAtOrDefault(shared) ?? ".",
                    $"{from} uses {to}"
                );
        }
    }
}
