namespace NanoPlc.Fuzz;

/// <summary>plc.toml with all its modules, and the formulas of cams.</summary>
internal sealed class SettingsTarget() : ProjectTarget("toml", "Projects", "Modules", "Boards")
{
    private const string Program = """
        VAR_GLOBAL Run, Online : BOOL; Speed, Setpoint, Level : INT; Count : DINT; Ratio : REAL; Name : STRING[8]; END_VAR
        PROGRAM Main END_PROGRAM
        """;

    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Shown("toml")
            .Select(text => text.StartsWith("points", StringComparison.Ordinal) ? $"[[cam]]\nname = 'Lift'\n{text}" : text)
            .Concat(SeedSources.Tested(".", @"^\s*\[\[?[a-z][\w.-]*\]\]?\n|^[a-z]+\.[a-z-]+ = "))
            .Select(text => Bundle.Of(("plc.toml", text), ("main.st", Program)))
            .Concat(SeedSources.Projects("plc.toml"));

    public override void Run(byte[] input)
    {
        if (Compile(Bundle.Files(input)).Image is { } image)
        {
            TrialRun.OnSimulator(image);
        }
    }
}
