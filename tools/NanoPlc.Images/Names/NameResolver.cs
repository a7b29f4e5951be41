using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoPlc.Images;

/// <summary>Finds names such as <c>X17</c>, <c>D100:R</c> or <c>Main.grid[1,2].3</c> in an image's symbols.</summary>
public sealed partial class NameResolver(SymbolTable symbols)
{
    private const int MaxNameLength = 1024;
    private const int MaxValues = 8000;

    private static readonly char[] Digits = [.. "0123456789"];

    private readonly ILookup<string, VariableSymbol> _variables = symbols.Variables.ToLookup(
        variable => variable.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public SymbolTable Symbols => symbols;

    /// <exception cref="FormatException">There is no such thing; the message says why.</exception>
    public Item Resolve(string name) => Find(name).Item;

    /// <summary>Finds every value of a name, or of a range such as <c>D100-D120</c>, each under a name of its own.</summary>
    public IReadOnlyList<Location> ResolveEach(string name)
    {
        name = name.Trim();
        if (name.Length <= MaxNameLength && Range().Match(name) is { Success: true } range)
        {
            return [.. ElementsOf(name, range).Select(ResolveValue)];
        }

        static IEnumerable<Location> Each(string path, Site site) =>
            site.HasParts ? site.Steps.SelectMany(part => Each(path + part.Step, part.Site)) : [site.Locate(path)];
        var (item, whole) = Find(name);
        return item.Location == null ? [.. Each(name, whole!)] : [item.Location];
    }

    /// <summary>Finds a name that must stand for one value.</summary>
    public Location ResolveValue(string name) =>
        Resolve(name).Location ?? throw new FormatException($"{name} holds several values; name one of them");

    /// <summary>The array or structure that a name stands for; null for one value or a range.</summary>
    internal Site? WholeOf(string name) => !Range().IsMatch(name) && Find(name) is ({ Location: null }, var site) ? site : null;

    /// <summary>Whether a name stands for just this variable.</summary>
    internal bool Finds(string name, VariableSymbol variable)
    {
        var match = Name().Match(name);
        var steps = new Queue<string>(match.Groups["step"].Captures.Select(step => step.Value));
        try
        {
            return match.Success && ReferenceEquals(FindVariable(match.Groups["first"].Value, steps), variable) && steps.Count == 0;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static bool Same(string? a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private static Item Expand(string name, string path, Site site, ref int budget)
    {
        if (--budget < 0)
        {
            throw new FormatException($"{path} holds more than {MaxValues} values; name a part of it");
        }

        List<Item> parts = [];
        foreach (var (member, part) in site.Parts)
        {
            parts.Add(Expand(member ?? name, path, part, ref budget));
        }

        return new Item(name, site.HasParts ? null : site.Locate(path), parts, IsArray: site.Type.Element != null);
    }

    private static Item Scalar(Location location, Queue<string> steps)
    {
        if (steps.TryDequeue(out string? step))
        {
            bool isBit =
                int.TryParse(step.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int bit)
                && location.Type.IsInteger
                && bit < (location.GroupBits ?? location.Stored.Bits);
            if (!isBit || steps.Count > 0)
            {
                throw new FormatException($"{location.Name}: {location.Stored} has no '{step}{string.Concat(steps)}'");
            }

            location = location with { Bit = bit };
        }

        return new Item(location.Name, location, []);
    }

    private (Item Item, Site? Site) Find(string name)
    {
        var match = Name().Match(name.Length > MaxNameLength ? string.Empty : name.Trim());
        if (!match.Success)
        {
            throw new FormatException($"'{name}' is not a name such as X0, D100:R, Main.speed or grid[1,2]");
        }

        var steps = new Queue<string>(match.Groups["step"].Captures.Select(step => step.Value));
        string first = match.Groups["first"].Value;
        string view = match.Groups["view"].Value.ToUpperInvariant();
        var variable = view.Length > 0 ? null : FindVariable(first, steps);
        if (variable == null)
        {
            // Where addresses count bytes, M1.2 is %M1.2.
            bool isBit = symbols.Areas.Any(area => Same(area.Direct, first.TrimEnd(Digits))) && steps.Count > 0;
            return (Scalar(ElementLocation(name, isBit ? $"%{first}{steps.Dequeue()}" : first, view), steps), null);
        }

        var site = new Site(symbols, variable, symbols.Types[variable.Type], variable.Bit ?? 0);
        while (steps.Count > 0 && site.HasParts)
        {
            site = site.Step(name, steps.Dequeue());
        }

        int budget = MaxValues;
        var item = Expand(name, name, site, ref budget);
        return (item.Location == null ? item : Scalar(item.Location, steps), site);
    }

    private IEnumerable<string> ElementsOf(string name, Match range)
    {
        string view = range.Groups["view"].Value.ToUpperInvariant();
        int step = view is ":D" or ":R" ? 2 : 1;
        if (
            Element.Parse(range.Groups["first"].Value, symbols.Areas) is not { } first
            || Element.Parse(range.Groups["last"].Value, symbols.Areas) is not { } last
            || first.Area != last.Area
            || first.Index > last.Index
            || range.Groups["view"].Captures.Any(other => !Same(other.Value, view))
        )
        {
            throw new FormatException($"'{name}' is not a range such as D100-D120, or D100-D120:R for every other as a REAL");
        }

        int count = ((last.Index - first.Index) / step) + 1;
        return count <= MaxValues
            ? Enumerable.Range(0, count).Select(i => $"{first.Offset(i * step)}{view}")
            : throw new FormatException($"{name} holds more than {MaxValues} values; name a part of it");
    }

    private VariableSymbol? FindVariable(string first, Queue<string> steps)
    {
        string program = symbols.Instances?.FirstOrDefault(pair => Same(pair.Key, first)).Value ?? first;
        var global = _variables[first].FirstOrDefault(variable => variable.Program == null);
        if (
            steps.TryPeek(out string? step)
            && _variables[step[1..]].FirstOrDefault(variable => Same(variable.Program, program)) is { } qualified
            && (global == null || symbols.Types[global.Type].Members?.Any(member => Same(member.Name, qualified.Name)) != true)
        )
        {
            steps.Dequeue();
            return qualified;
        }

        var bare = _variables[first].ToList();
        if (global != null || bare.Count == 1)
        {
            return global ?? bare[0];
        }

        if (bare.Count > 1)
        {
            throw new FormatException($"'{first}' is ambiguous: write {string.Join(" or ", bare.Select(variable => variable.FullName))}");
        }

        var ofProgram = symbols.Variables.Where(variable => Same(variable.Program, program)).Select(variable => variable.Name).ToList();
        return ofProgram.Count > 0 && step is ['.', var letter, ..] && !char.IsAsciiDigit(letter)
            ? throw new FormatException($"the program {first} has no variable '{step[1..]}'{Spelling.Hint(step[1..], ofProgram)}")
            : null;
    }

    private Location ElementLocation(string name, string first, string view)
    {
        var slice = Slice.Parse(first, symbols.Areas)
            ?? throw new FormatException(
                view.Length > 0
                    ? $"{name}: only a soft element takes ':{view}'"
                    : $"there is no variable or element '{first}'{Spelling.Hint(first, _variables.Select(group => group.Key))}"
            );
        var element = slice.First;
        return view switch
        {
            "" => Site.OnSlice(symbols, name, slice),
            "V" when element.ValueIn(symbols.Areas) is { } value => Locate(name, value, value.Type),
            "D" or "R" when element.Area.Pairs => Locate(
                name,
                element.Offset(1).Offset(-1),
                view == "D" ? ScalarType.DInt : ScalarType.Real
            ),
            _ => throw new FormatException($"{name}: ':V' is for timers and counters, and ':D' and ':R' are for registers"),
        };
    }

    private Location Locate(string name, Element element, ScalarType type) => Site.OnElement(symbols, name, element, type);

    [GeneratedRegex(
        @"^(?<first>%(?:[IQMVL]|SM)X?[0-9]+\.[0-9]+|%?\w+)(?::(?<view>\w))?(?<step>\.\w+|\[[^\[\]]+\])*\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Name();

    [GeneratedRegex(@"^(?<first>[%\w.]+)(?<view>:\w)? *- *(?<last>[%\w.]+)(?<view>:\w)?\z")]
    private static partial Regex Range();
}
