using static NanoPlc.Studio.Fields;

namespace NanoPlc.Studio;

/// <summary>The keys of a <c>[[cam]]</c> beside its points.</summary>
internal static class CamForm
{
    /// <summary>A rise, a rest and a return.</summary>
    public static readonly (int Master, int Slave, string? Law)[] FirstPoints =
    [
        (0, 0, null),
        (120, 100, "modified-sine"),
        (180, 100, "dwell"),
        (360, 0, "modified-sine"),
    ];

    private static readonly Dictionary<string, (string Label, string Help)> Inputs = new()
    {
        ["cut-length"] = ("Cut length", "The master's way from one cut to the next."),
        ["wait-distance"] = ("Wait", "The web's way while the carriage stands."),
        ["accel-distance"] = ("Catch up", "The web's way while the carriage gains speed."),
        ["sync-distance"] = ("Synchronous", "The web's way while the carriage runs with it."),
        ["decel-distance"] = ("Brake", "The web's way while the carriage brakes."),
        ["ratio"] = ("Ratio", "The carriage's units for each of the web's."),
        ["diameter"] = ("Diameter", "Of the blades' circle."),
        ["blades"] = ("Blades", "How many there are on that circle."),
        ["sync-angle"] = ("Sync angle", "The synchronous zone, in 360ths of the way from blade to blade."),
        ["master-length"] = ("Master's way", "From the table's start to its end."),
        ["rise"] = ("Rise", "The slave's way over the table."),
        ["radius"] = ("Radius", "Of the crank."),
        ["angle"] = ("Angle", "The degrees on each side of the dead centre for which the pin keeps pace."),
        ["start-slope"] = ("Start slope", "The slave's units for each of the master's."),
        ["end-slope"] = ("End slope", "The same at the end."),
        ["accel-share"] = ("Ramp up", "Its share of the master's way, between 0 and 1."),
        ["decel-share"] = ("Ramp down", "The same."),
        ["least-slope"] = ("Least slope", "The slave never gets slower than this."),
    };

    public static FormPage Page { get; } =
        new(
            "Cams",
            Group(
                "Cam",
                [
                    Name("The cam blocks take it by this name, as CamTable."),
                    Choice("generate", "Generator", "It lays the points out from a few numbers.")
                        .Offer(_ =>
                            CamGenerators
                                .Keys.Select(input => input.Generator)
                                .Distinct()
                                .Select(name => new FormChoice(name, Spoken(name)))
                        )
                        .Empty("None")
                        .When(scope => IsGenerated(scope) || !(scope.Has("points") || scope.Has("file"))),
                    Text("file", "File", "A CSV file of points, in the project's folder.")
                        .Offer(scope => scope.Project.Files(DataShelf.IsData))
                        .Closed()
                        .Empty("None")
                        .When(scope => !IsGenerated(scope) && !scope.Has("points")),
                    .. CamGenerators.Keys.GroupBy(input => input.Key).Select(InputOf),
                    Choice("law", "Usual law", "That of each point that names none.")
                        .Offer(_ => Laws)
                        .Default("line")
                        .When(scope => !IsGenerated(scope)),
                    Flag("periodic", "Periodic", "The end leads into the start.").Default("false").When(scope => !IsGenerated(scope)),
                    Number("max-points", "Room", "The points that it may have after a program's edits, up to 2000.")
                        .Empty("16, or its points"),
                    Flag("retain", "Retained", "It makes room for a table that a program saves.").Default("false"),
                ]
            )
        )
        {
            List = new(
                "cam",
                "cam",
                new FormTemplate("Points in plc.toml", ("periodic", "true"), ("points", FirstPointsInToml)),
                new FormTemplate("Points in a CSV file", scope => [("periodic", "true"), ("file", TomlLiteral.Text(FreeFile(scope)))]),
                Generated("flying-shear", ("cut-length", 1000), ("accel-distance", 100), ("sync-distance", 300), ("decel-distance", 100)),
                Generated("rotary-knife", ("cut-length", 500), ("diameter", 120), ("sync-angle", 40)),
                Generated("eccentric", ("master-length", 400), ("rise", 314.159), ("radius", 50), ("angle", 30)),
                Generated("trapezoid", ("master-length", 360), ("rise", 100), ("accel-share", 0.25), ("decel-share", 0.25)),
                Generated("non-reversing", ("master-length", 360), ("rise", 100), ("start-slope", 1), ("end-slope", 1))
            )
            {
                Elsewhere = "points",
                Summary = scope => scope["generate"] ?? (scope.Has("file") ? "CSV" : null),
            },
        };

    public static IEnumerable<FormChoice> Laws => CamPointReader.LawNames.Select(law => new FormChoice(law, Spoken(law)));

    public static string FirstPointsInCsv =>
        $"Master,Slave,Law\n{string.Concat(FirstPoints.Select(point => $"{point.Master},{point.Slave},{point.Law}\n"))}";

    private static string FirstPointsInToml =>
        $"[\n{string.Concat(FirstPoints.Select(point => $"    [{point.Master}, {point.Slave}{(point.Law == null ? null : $", \"{point.Law}\"")}],\n"))}]";

    public static string Spoken(string key) =>
        string.Concat(key.Take(1).Select(char.ToUpperInvariant).Concat(key.Skip(1))).Replace('-', ' ');

    private static bool IsGenerated(FormScope scope) => scope.Has("generate");

    private static FormField InputOf(IGrouping<string, (string Generator, string Key, double? Default)> uses) =>
        Number(uses.Key, Inputs[uses.Key].Label, Inputs[uses.Key].Help)
            .Default(scope =>
                uses.FirstOrDefault(use => scope.Is("generate", use.Generator)).Default is { } usual ? TomlLiteral.Number(usual) : null
            )
            .When(scope => uses.Any(use => scope.Is("generate", use.Generator)));

    private static FormTemplate Generated(string generator, params (string Key, double Value)[] inputs) =>
        new(
            Spoken(generator),
            [("generate", TomlLiteral.Text(generator)), .. inputs.Select(input => (input.Key, TomlLiteral.Number(input.Value)))]
        );

    private static string FreeFile(FormScope scope) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"cams/{scope["name"]!.ToLowerInvariant()}{(number == 1 ? null : $"-{number}")}.csv")
            .First(name => !scope.Project.FileNames.Contains(name, StringComparer.OrdinalIgnoreCase));
}
