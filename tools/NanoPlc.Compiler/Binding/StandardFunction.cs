namespace NanoPlc.Compiler;

/// <summary>The one declaration of a standard function.</summary>
/// <param name="Name">In upper case.</param>
/// <param name="Pins">Its inputs, with a space between them. A last one that ends in a digit and "..." may go on.</param>
/// <param name="Help">What it gives.</param>
/// <param name="Bind">Null if the types do not suit it.</param>
internal sealed record StandardFunction(string Name, string Pins, string Help, Func<StandardCall, Expr?> Bind)
{
    private const string More = "...";

    /// <summary>Whether its inputs are for the same type as its result, so that literals among them take that.</summary>
    public bool IsTransparent { get; init; }

    public DataType? InputType { get; init; }

    public string[] InputsFor(int count)
    {
        string[] names = Pins.Replace(More, string.Empty, StringComparison.Ordinal).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Pins.EndsWith(More, StringComparison.Ordinal)
            ? [.. names, .. Enumerable.Range(names[^1][^1] - '0' + 1, Math.Max(count - names.Length, 0)).Select(number => $"IN{number}")]
            : names;
    }
}
