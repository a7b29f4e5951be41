namespace NanoPlc.Tests.Docs;

/// <summary>A fenced block of a page, or one that a comment hides. docs/development.md describes the markers.</summary>
/// <param name="Place">Its page and line.</param>
/// <param name="Words">Those after the fence: the language, and then perhaps a file and flags.</param>
/// <param name="Text">What it holds.</param>
internal sealed record Block(string Place, string[] Words, string Text)
{
    private static readonly string[] Flags = ["append", "faulty", "warns"];

    public string Language => Words.FirstOrDefault(string.Empty);

    public string? File => Words.Skip(1).Except(Flags).SingleOrDefault();

    public bool IsHidden { get; init; }

    /// <summary>Null unless it is exempt. Then the beginnings of the commands that are, or none for the whole block.</summary>
    public string[]? Exempt { get; init; }

    public bool Has(string flag) => Words.Contains(flag);
}
