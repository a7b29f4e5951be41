using System.Globalization;

namespace NanoPlc.Language;

/// <summary>A value that a line shows, and the name by which a PLC gives it.</summary>
/// <param name="Offset">Where in the text it belongs.</param>
/// <param name="Label">Empty if the text before that place says what it is.</param>
/// <param name="Pattern">The name, with {0}, {1} and so on for the subscripts that vary.</param>
/// <param name="Subscripts">The names of those.</param>
internal sealed record LiveName(int Offset, string Label, string Pattern, IReadOnlyList<string> Subscripts)
{
    /// <summary>Null until the values of its subscripts are known.</summary>
    public string? NameWith(Func<string, Int128?> valueOf) =>
        Subscripts.Select(subscript => (object?)valueOf(subscript)).ToArray() is var values && !values.Contains(null)
            ? string.Format(CultureInfo.InvariantCulture, Pattern, values)
            : null;
}
