namespace NanoPlc.Compiler;

/// <summary>The functions that take several types, and so cannot be written in the <see cref="Prelude"/>.</summary>
internal static class StandardFunctions
{
    public static IReadOnlyList<(string Title, StandardFunction[] Functions)> Groups { get; } =
    [
        ("Numbers", NumericFunctions.All),
        ("Selection and comparison", SelectionFunctions.All),
        ("Bits", BitFunctions.All),
        ("Strings", TextFunctions.All),
        ("Times and dates", TimeFunctions.All),
        ("Interrupts and the scan", RuntimeFunctions.All),
        ("Pointers", PointerFunctions.All),
        ("Zones", Zones.Functions),
        ("The SH manual's string instructions", TextFunctions.OfSh),
    ];

    private static readonly Dictionary<string, StandardFunction> ByName = Groups
        .SelectMany(group => group.Functions)
        .ToDictionary(function => function.Name, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => ByName.Keys.Concat(ConversionFunctions.Names);

    public static StandardFunction? Named(string name) =>
        ByName.GetValueOrDefault(name)
        ?? Array.Find(RuntimeFunctions.Private, function => function.Name == name)
        ?? ConversionFunctions.Named(name.ToUpperInvariant());
}
