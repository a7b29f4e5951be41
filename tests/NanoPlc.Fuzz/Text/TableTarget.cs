using NanoPlc.Commissioning;
using NanoPlc.Compiler;

namespace NanoPlc.Fuzz;

/// <summary>The CSV readers: tables of elements, cams and recipes.</summary>
internal sealed class TableTarget() : ProjectTarget("csv", "Tables", "Modules/Cams")
{
    private const string Recipes = "recipes.csv";

    private static readonly string[] Cams =
    [
        "Master,Slave,Law,Slope,Curvature\n0,0,,0,0\n120,40,modified-sine\n180,40,dwell\n360,0,quintic,0,0\n",
        "Lift\n# remark\nM-Pos;S-Pos;Type\n[deg];[mm];\n0;0;\n90,5;\"1,25\";line\n360;0;spline\n",
        "0\t0\n1e2\t5.5\n200\t0\n",
    ];

    public override IEnumerable<byte[]> Seeds() =>
        SeedSources
            .Shown("csv")
            .Take(1)
            .Select(Elements)
            .Append(Bundle.Of((Recipes, "sep=;\nTitle\nName;Unit;Small;\"Large, \"\"B\"\"\"\n// remark\nD0;mm;1;2\nD2:R;;1,5;'=1\n")))
            .Concat(
                Cams.Select(text =>
                    Bundle.Of(("cam.csv", text), ("plc.toml", "[[cam]]\nname = 'Lift'\nfile = 'cam.csv'"), ("main.st", SeedSources.Idle))
                )
            )
            .Concat(SeedSources.Tested("Tables", @"(?i)^[^ ]*(element|name|device)[,;\t][\s\S]*\n").Select(Elements))
            .Concat(SeedSources.Projects("*.csv"));

    public override void Run(byte[] input)
    {
        var files = Bundle.Files(input);
        if (files.Find(file => file.Name == Recipes) is not { } recipes)
        {
            base.Run(input);
            return;
        }

        try
        {
            var table = RecipeFile.Parse(recipes);
            Print(table.Recipes);
            MayRefuse(() => table.Find("New", mayAdd: true));
            table.Utf8();
        }
        catch (BadRecipeException refusal)
        {
            Print<Diagnostic>(refusal.Errors);
        }
    }

    private static byte[] Elements(string table) => Bundle.Of(("elements.csv", table), ("main.il", "LD X0\nMOV D0 D1"));
}
