using NanoPlc.Compiler;
using NanoPlc.Images;

namespace NanoPlc.Fuzz;

/// <summary>The tests of a PLC project, and lines of NAME=VALUE as the command line and a watch table have them.</summary>
internal sealed class SmallTextTarget() : ProjectTarget("small", "Testing", "../NanoPlc.Images")
{
    private const string Assignments = "names.txt";

    private const string Program = """
        TYPE Colour : (Red, Green); Pair : STRUCT a : INT(0..9); b : ARRAY[1..2] OF LREAL; END_STRUCT; END_TYPE
        VAR_GLOBAL grid : ARRAY[-1..2, 0..3] OF DINT; colour : Colour; s : STRING[8]; low AT %MB4 : BYTE; p : POINTER TO INT; END_VAR
        PROGRAM Main VAR t : TON; pairs : ARRAY[0..2] OF Pair; wide : ULINT; day : DATE; stamp : DT; noon : TOD; END_VAR
        t(IN := X0, PT := T#20ms); Y0 := t.Q; D100 := D100 + 1;
        END_PROGRAM
        """;

    private const string Names = """
        X17=1 D100=-5 D100:D=16#7FFF_FFFF D100:R=1.5e3 D100.8=TRUE T0=0 T0:V=K5 C0:V=H1F K2M100=2#11 D0-D9=1 %IX0.0=1 %MW5=INT#5
        Main.t.ET=T#1d2h3m4.5s grid[1,2]=8#17 colour=Colour#Green colour=red s='a$N$41' s[1]='b' low=255 low.3=1 p=0 pairs[1].a=9
        pairs[2].b[1]=LREAL#-1E-3 pairs=0 wide=18446744073709551615 day=D#2024-02-29 stamp=DT#2030-01-01-12:00:00 noon=TOD#12:00:00.5
        """;

    private static readonly Lazy<NameResolver> Resolver = new(() =>
        new NameResolver(new ImageFile(Compile(Bundle.Files(Bundle.Of(("main.st", Program)))).Image!).Symbols)
    );

    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Projects("tests.st", withTests: true)
            .Where(project => project.Length < MaxBytes / 4)
            .Prepend(Bundle.Of((Assignments, Names.Replace(' ', '\n'))))
            .Concat(SeedSources.Tested("Tools", "END_TEST").Select(text => Bundle.Of(("tests.st", text), ("main.st", Program))))
            .Concat(Names.Split(' ', '\n').Select(line => Bundle.Of((Assignments, line))));

    public override void Run(byte[] input)
    {
        var files = Bundle.Files(input);
        if (files.Find(file => file.Name == Assignments) is { } lines)
        {
            foreach (string[] parts in lines.Text.Split('\n').Select(line => line.Split('=', 2)))
            {
                MayRefuse(() => Print(Resolver.Value.ResolveEach(parts[0]).Select(location => location.Name)));
                MayRefuse(() => Print([Resolver.Value.ResolveValue(parts[0]).Parse(parts[^1])]));
            }
        }
        else if (Printed(CompileTests(files)).Image is { } image)
        {
            TrialRun.OnTestBoard(image);
        }
    }

    private static Compilation CompileTests(List<SourceFile> files)
    {
        var folder = Directory.CreateTempSubdirectory("nanoplc-fuzz-");
        try
        {
            File.WriteAllBytes(Path.Combine(folder.FullName, "plc.toml"), []);
            foreach (var file in files.Where(file => file.Name.All(letter => letter is '.' or '-' || char.IsAsciiLetterOrDigit(letter))))
            {
                File.WriteAllBytes(Path.Combine(folder.FullName, file.Name.TrimStart('.') is [_, ..] name ? name : "dots"), file.Bytes);
            }

            return Compilation.ForTests(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
