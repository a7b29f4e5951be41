using NanoPlc.Compiler;

namespace NanoPlc.Fuzz;

internal sealed class StructuredTextTarget() : ProjectTarget("st", "StructuredText", "Charts", "Binding", "Library")
{
    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Conformance(".st")
            .Concat(SeedSources.Projects("*.st"))
            .Concat(
                SeedSources
                    .Shown("st", "iecst")
                    .Concat(SeedSources.Tested("Tools", "END_|:="))
                    .Select(text =>
                        text.Contains("END_PROGRAM")
                            ? text
                            : $"PROGRAM Main VAR a, b : BOOL; i, n : INT; r : REAL; END_VAR\n{text}\nEND_PROGRAM"
                    )
                    .Select(text => Bundle.Of(("main.st", text)))
            );
}

/// <summary>Ladders and both dialects of instruction list. A ladder is drawn too.</summary>
internal sealed class LadderTarget() : ProjectTarget("il", "Ladder", "InstructionList")
{
    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Conformance(".il")
            .Concat(SeedSources.Projects("*.il"))
            .Concat(
                SeedSources
                    .Paths("tests/instructions", "*.txt")
                    .SelectMany(File.ReadLines)
                    .Where(line => line.Contains(" : "))
                    .Select(line => $"LD SM0 / {line.Split(" : ")[0]}")
                    .DistinctBy(rung => rung.Split(' ')[3])
                    .Concat(SeedSources.Tested("Tools", "^LD.* / "))
                    .Select(rung => Bundle.Of(("main.il", rung.Replace(" / ", "\n"))))
            );

    public override void Run(byte[] input)
    {
        var compilation = Compile(Bundle.Files(input));
        Print(new LadderDrawing(compilation, Sheet.Of(compilation), LadderDrawing.LeastWidth).Lines());
        if (compilation.Image is { } image)
        {
            TrialRun.OnTestBoard(image);
        }
    }
}

internal sealed class CTarget() : ProjectTarget("c", "C")
{
    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Conformance(".c")
            .Concat(SeedSources.Projects("*.c"))
            .Concat(
                SeedSources
                    .Shown("c")
                    .Concat(SeedSources.Tested("C", @"^[^{]*#(define|if|include)|\b(int|void|struct) .*;"))
                    .Concat(SeedSources.Paths("tests/NanoPlc.Tests/C", "*.c").Select(File.ReadAllText))
                    .Select(text => Bundle.Of(("f.c", text), ("main.st", "PROGRAM Main f(); END_PROGRAM")))
            );
}
