namespace NanoPlc.Language;

/// <summary>Whole constructs to fill in. "${1:x}" is a stop for the tab key, and "$0" the last.</summary>
internal static class Templates
{
    public static IReadOnlyList<(string Label, string Text)> Units { get; } =
    [
        ("PROGRAM", "PROGRAM ${1:Name}\nVAR\n\t$2\nEND_VAR\n$0\nEND_PROGRAM"),
        ("FUNCTION_BLOCK", "FUNCTION_BLOCK ${1:Name}\nVAR_INPUT\n\t$2\nEND_VAR\nVAR_OUTPUT\n\t$3\nEND_VAR\n$0\nEND_FUNCTION_BLOCK"),
        ("FUNCTION", "FUNCTION ${1:Name} : ${2:INT}\nVAR_INPUT\n\t$3\nEND_VAR\n${1:Name} := ${4:0};$0\nEND_FUNCTION"),
        ("TYPE STRUCT", "TYPE ${1:Name} : STRUCT\n\t${2:member} : ${3:INT};$0\nEND_STRUCT; END_TYPE"),
        ("TYPE enumeration", "TYPE ${1:Name} : (${2:Idle}, ${3:Busy}); END_TYPE"),
        ("VAR_GLOBAL", "VAR_GLOBAL\n\t$0\nEND_VAR"),
        ("TEST", "TEST '${1:what it shows}'\n$0\nWAIT_SCANS(1);\nASSERT(${2:TRUE});\nEND_TEST"),
    ];

    public static IReadOnlyList<(string Label, string Text)> Sections { get; } =
    [.. VariableParser.Sections.Select(section => (section, $"{section}\n\t$0\nEND_VAR"))];

    public static IReadOnlyList<(string Label, string Text)> Statements { get; } =
    [
        ("IF", "IF ${1:TRUE} THEN\n\t$0\nEND_IF;"),
        ("IF ELSE", "IF ${1:TRUE} THEN\n\t$2\nELSE\n\t$0\nEND_IF;"),
        ("CASE", "CASE ${1:state} OF\n\t${2:0}: $3\nELSE\n\t$0\nEND_CASE;"),
        ("FOR", "FOR ${1:i} := ${2:1} TO ${3:10} DO\n\t$0\nEND_FOR;"),
        ("WHILE", "WHILE ${1:FALSE} DO\n\t$0\nEND_WHILE;"),
        ("REPEAT", "REPEAT\n\t$0\nUNTIL ${1:TRUE}\nEND_REPEAT;"),
    ];

    public static IReadOnlyList<(string Label, string Text)> Chart { get; } =
    [
        ("INITIAL_STEP", "INITIAL_STEP ${1:Idle}: END_STEP"),
        ("STEP", "STEP ${1:Busy}: $0 END_STEP"),
        ("TRANSITION", "TRANSITION FROM ${1:Idle} TO ${2:Busy} := ${3:TRUE}; END_TRANSITION"),
        ("ACTION", "ACTION ${1:Work}:\n\t$0\nEND_ACTION"),
    ];
}
