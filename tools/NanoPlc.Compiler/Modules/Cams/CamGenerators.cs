using NanoPlc.Cams;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The keys of the generators, in the order in which the firmware takes them.</summary>
internal static class CamGenerators
{
    private static readonly (string Name, CamOperation Kind, Input[] Inputs)[] All =
    [
        (
            "flying-shear",
            CamOperation.FlyingShear,
            [
                new("cut-length", Positive),
                new("wait-distance", NotNegative, 0),
                new("accel-distance", Positive),
                new("sync-distance", Positive),
                new("decel-distance", Positive),
                new("ratio", value => Real(value) != 0 ? Real(value) : throw new FormatException("this must not be 0"), 1),
            ]
        ),
        (
            "rotary-knife",
            CamOperation.RotaryKnife,
            [
                new("cut-length", Positive),
                new("diameter", Positive),
                new("blades", value => Whole(value, 1, short.MaxValue, "a whole number from 1"), 1),
                new("sync-angle", value => Positive(value) < 360 ? Real(value) : throw new FormatException("this must be below 360")),
            ]
        ),
        (
            "eccentric",
            CamOperation.Eccentric,
            [new("master-length", Positive), new("rise", Positive), new("radius", Positive), new("angle", CamPointReader.Angle)]
        ),
        (
            "trapezoid",
            CamOperation.Trapezoid,
            [.. Segment, new("accel-share", CamPointReader.Share), new("decel-share", CamPointReader.Share)]
        ),
        ("non-reversing", CamOperation.NonReversing, [.. Segment, new("least-slope", NotNegative, 0)]),
    ];

    /// <summary>Each generator's keys, with the defaults of those that have one.</summary>
    public static IEnumerable<(string Generator, string Key, double? Default)> Keys =>
        All.SelectMany(generator => generator.Inputs.Select(input => (generator.Name, input.Key, input.Default)));

    private static Input[] Segment =>
        [new("master-length", Positive), new("rise", Real), new("start-slope", Real, 0), new("end-slope", Real, 0)];

    /// <summary>Null if there is no such generator.</summary>
    public static (CamOperation Kind, double[] Inputs)? Read(SettingTable table)
    {
        int choice = table.Read("generate", -1, value => Choice(value, [.. All.Select(generator => generator.Name)]));
        if (choice < 0)
        {
            // Its keys would all be reported as unknown.
            All.SelectMany(generator => generator.Inputs).ToList().ForEach(input => table.SpanOf(input.Key));
            return null;
        }

        var (name, kind, inputs) = All[choice];
        if (inputs.Where(input => input.Default == null && table[input.Key] == null).Select(input => input.Key).ToList() is [_, ..] missing)
        {
            table.Error("generate", $"\"{name}\" also needs {string.Join(", ", missing)}");
        }

        var values = new double[Generators.MostInputs];
        inputs.Select(input => table.Read(input.Key, input.Default ?? 0, input.Parse)).ToList().CopyTo(values);
        if (kind == CamOperation.Trapezoid)
        {
            CamPointReader.CheckShares(table, values[4], values[5]);
        }

        return (kind, values);
    }

    private sealed record Input(string Key, Func<TomlValue, double> Parse, double? Default = null);
}
