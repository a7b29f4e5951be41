using System.Text.RegularExpressions;

namespace NanoPlc.Compiler;

/// <summary>Keeps a spreadsheet from running text as a formula, by an apostrophe in front. A negative number needs none.</summary>
internal static partial class CsvGuard
{
    // A spreadsheet that expects another separator starts a cell after a semicolon, a tab or a line break, quoted or not.
    private const string CellStart = @"(?<=^|[;\t\n])";
    private const string Formula = @"(?=['""]*[=+\-@＝＋－＠])";

    /// <summary>The cell from which <see cref="Unguarded"/> gives this text.</summary>
    public static string Guarded(string text) => Number().IsMatch(text) ? text : Unsafe().Replace(text, "'");

    public static string Unguarded(string cell) => Guard().Replace(cell, string.Empty);

    /// <summary>A cell that means the same, with any guard that it lacked.</summary>
    public static string Safe(string cell) => Number().IsMatch(cell) ? cell : Bare().Replace(cell, "'");

    [GeneratedRegex(@"^-[0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?\z")]
    private static partial Regex Number();

    [GeneratedRegex(CellStart + Formula)]
    private static partial Regex Unsafe();

    [GeneratedRegex(CellStart + "(?!')" + Formula)]
    private static partial Regex Bare();

    [GeneratedRegex(CellStart + "'" + Formula)]
    private static partial Regex Guard();
}
