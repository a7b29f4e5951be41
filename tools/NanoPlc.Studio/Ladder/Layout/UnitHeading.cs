namespace NanoPlc.Studio;

/// <summary>What stands above a unit's rungs.</summary>
internal static class UnitHeading
{
    private const int MostLetters = 400;

    public static string KindOf(LadderUnit unit) =>
        unit.Keyword switch
        {
            PouSyntax.Ladder => "Main ladder",
            PouSyntax.Subroutine => "Subroutine",
            "PROGRAM" => "Program",
            "FUNCTION" => "Function",
            _ => "Function block",
        };

    // A subroutine that has only a label has its file in its name.
    public static string NameOf(LadderUnit unit) => unit.IsMain ? string.Empty : unit.Name.Split(' ')[^1];

    public static List<(string Section, string Variables)> SectionsOf(LadderUnit unit) =>
        [
            .. unit
                .Variables.GroupBy(variable => variable.Section.Text.ToUpperInvariant())
                .Select(section =>
                    (section.Key, Clipping.Cut(string.Join("; ", section.Take(MostLetters).Select(Declaration)), MostLetters))
                ),
        ];

    private static string Declaration(VariableSyntax variable) =>
        variable.Written is var (type, _) ? $"{variable.Name.Text} : {type.Text.ReplaceLineEndings(" ")}" : variable.Name.Text;
}
