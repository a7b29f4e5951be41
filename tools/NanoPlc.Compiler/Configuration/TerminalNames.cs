using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Tells which of the names that the settings give to a module are those of terminals.</summary>
internal sealed partial class TerminalNames
{
    private readonly HashSet<string> _variables = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes note of variables. One that is named as an element is, such as x1, hides that element.</summary>
    public void Declare(IEnumerable<string> variables) => _variables.UnionWith(variables.Where(name => char.IsAsciiDigit(name[^1])));

    public bool IsHidden(string name) => _variables.Contains(name.Split('.')[0].Trim());

    /// <summary>Whether it is an X, an AI or a range of them, and not a variable, even one that lies on those.</summary>
    public bool IsInput(string name) => Terminal().Match(name).Groups["input"].Success && !IsHidden(name);

    /// <summary>Whether it is a Y, an AQ or a range of them, and not a variable, even one that lies on those.</summary>
    public bool IsOutput(string name) => Terminal().Match(name).Groups["output"].Success && !IsHidden(name);

    [GeneratedRegex(@"^\s*(?:(?<input>X|%I|%?AI)|(?<output>Y|%Q|%?AQ))[XW]?[0-9][0-9.]*\s*(?:[-:]|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Terminal();
}
