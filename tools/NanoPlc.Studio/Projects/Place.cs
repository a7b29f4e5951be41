namespace NanoPlc.Studio;

/// <summary>A place in a file of the project, counted from 1. Each is an object of its own, so a view can tell a new request for the same place.</summary>
public sealed record Place(string File, int Line, int Column = 1)
{
    public static Place Of(SourceSpan span) => new(span.File.Name, span.Line, span.Column);

    public override string ToString() => $"{File}:{Line}";
}
