namespace NanoPlc.Fuzz;

public static class FuzzTargets
{
    public static IReadOnlyList<IFuzzTarget> All { get; } =
    [
        .. typeof(IFuzzTarget)
            .Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IFuzzTarget)))
            .Select(type => (IFuzzTarget)Activator.CreateInstance(type)!)
            .OrderBy(target => target.Name, StringComparer.Ordinal),
    ];

    public static IFuzzTarget Named(string name) => All.Single(target => target.Name == name);

    /// <summary>The files with inputs that once failed.</summary>
    public static IEnumerable<string> KeptCases(IFuzzTarget target) =>
        Repository.PathOf($"tests/NanoPlc.Fuzz/cases/{target.Name}") is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder).Order(StringComparer.Ordinal)
            : [];
}
