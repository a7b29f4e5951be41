namespace NanoPlc.Studio;

/// <summary>The homing methods of CiA 402, in words.</summary>
internal static class HomingMethods
{
    private const int WithoutIndex = 16;

    // Methods 1 to 14, which go on from this edge to the next index pulse.
    private static readonly string[] Edges =
    [
        "Negative limit",
        "Positive limit",
        "Switch to the positive end, backwards",
        "Switch to the positive end, forwards",
        "Switch to the negative end, forwards",
        "Switch to the negative end, backwards",
        "Short switch ahead, lower edge, backwards",
        "Short switch ahead, lower edge, forwards",
        "Short switch ahead, upper edge, backwards",
        "Short switch ahead, upper edge, forwards",
        "Short switch behind, upper edge, forwards",
        "Short switch behind, upper edge, backwards",
        "Short switch behind, lower edge, forwards",
        "Short switch behind, lower edge, backwards",
    ];

    public static IEnumerable<FormChoice> All =>
        Edges
            .Select((edge, at) => (Number: at + 1, Text: $"{edge}, then the index"))
            .Concat(Edges.Select((edge, at) => (Number: at + 1 + WithoutIndex, Text: edge)))
            .Concat([(33, "Next index backwards"), (34, "Next index forwards"), (35, "Where it stands"), (37, "Where it stands")])
            .Select(method => new FormChoice($"{method.Item1}", $"{method.Item1}: {method.Item2}"));
}
