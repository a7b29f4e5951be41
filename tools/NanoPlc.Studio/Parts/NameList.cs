using System.Text.RegularExpressions;

namespace NanoPlc.Studio;

/// <summary>Names of a PLC's values, as they are typed into one box.</summary>
internal static partial class NameList
{
    private const int MostSuggestions = 40;

    /// <summary>Blanks and commas part the names, except within a subscript or a range.</summary>
    public static List<string> Split(string text) => [.. Name().Matches(Dash().Replace(text, "-")).Select(match => match.Value)];

    /// <summary>The variables that contain what is typed or, after a dot, the members of what stands before it.</summary>
    public static List<string> Suggest(NameResolver names, string typed)
    {
        typed = typed.Trim();
        var variables = names
            .Symbols.Variables.Where(variable => !SymbolTable.IsHidden(variable.Name) && variable.Constant != true)
            .Select(variable => variable.FullName);
        return
        [
            .. MembersOf(names, typed[..Math.Max(typed.LastIndexOf('.'), 0)])
                .Concat(MembersOf(names, typed))
                .Concat(variables)
                .Where(name => name.Contains(typed, StringComparison.OrdinalIgnoreCase))
                .Distinct()
                .Take(MostSuggestions),
        ];
    }

    private static IEnumerable<string> MembersOf(NameResolver names, string whole)
    {
        try
        {
            return whole.Length > 0 && names.WholeOf(whole) is { } site ? site.Steps.Select(part => whole + part.Step) : [];
        }
        catch (FormatException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"(?:\[[^\]]*\]?|[^\s,;\[])+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\s*-\s*", RegexOptions.NonBacktracking)]
    private static partial Regex Dash();
}
