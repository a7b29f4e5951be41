namespace NanoPlc.Compiler;

/// <summary>A BOOL that an axis's key names, as in "X0" or "NOT X0".</summary>
internal sealed record AxisSignal(TomlValue Name, bool IsInverted)
{
    public static AxisSignal Parse(TomlValue value) =>
        value.Text?.Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var name] => new(value with { Text = name }, false),
            [var not, var name] when not.Equals("NOT", StringComparison.OrdinalIgnoreCase) => new(value with { Text = name }, true),
            _ => throw new FormatException("this must name a bit or a BOOL, as in \"X0\", or \"NOT X0\" for one that goes off"),
        };

    /// <summary>Its point, if it is one of an area's elements.</summary>
    public int? PointIn(ElementArea area, Profile profile) => PointOf(Name.Text!, area, profile);

    /// <summary>Null also for a name that is spelt wrongly, which is reported where it is resolved.</summary>
    public static int? PointOf(string name, ElementArea area, Profile profile)
    {
        try
        {
            return Element.Parse(name, profile.Areas) is { } element && element.Area == area ? element.Index : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
