namespace NanoPlc.Studio;

/// <summary>A page is drawn from one text, and what is typed or pressed on it may arrive when its places mean other entries.</summary>
internal static class Outdated
{
    public static FormatException Failure => new("the page had changed meanwhile, so nothing was edited; look at it and try again");

    /// <summary>Each list on the way to a path must have kept its length, and its entry there its name.</summary>
    /// <exception cref="FormatException">One has not.</exception>
    public static TomlText StillHaving(this TomlText toml, TomlPath path, TomlText drawn) =>
        (toml[path] == null) == (drawn[path] == null)
        && path.Prefixes.Where(step => step.Key == null)
            .All(entry =>
                toml.ListAt(entry.Parent).Count == drawn.ListAt(entry.Parent).Count
                && toml.TextAt(entry["name"]) == drawn.TextAt(entry["name"])
            )
            ? toml
            : throw Failure;
}
