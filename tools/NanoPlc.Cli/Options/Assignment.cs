namespace NanoPlc.Cli;

/// <summary>An argument of the form NAME=VALUE.</summary>
internal static class Assignment
{
    public static (Location, PlcValue) Parse(string text, NameResolver names)
    {
        if (text.Split('=', 2) is not [var name, var literal])
        {
            throw new FormatException($"'{text}' is not of the form NAME=VALUE");
        }

        var location = names.ResolveValue(name);
        return (location, location.Parse(literal));
    }
}
