namespace NanoPlc.Studio;

/// <summary>One chart or diagram of a file. It is read when it is first wanted.</summary>
/// <param name="name">Such as "Main" or "Main.Fill".</param>
/// <param name="language">SFC, FBD, CFC or LD.</param>
/// <param name="extent">Its text in the file.</param>
/// <param name="unit">Null if that is too broken to be read.</param>
/// <param name="read">Reads it, and returns what lays it out.</param>
internal sealed class FileDrawing(
    string name,
    string language,
    SourceSpan extent,
    Lazy<DrawnUnit?> unit,
    Func<Func<LayoutWishes, Scene>> read
)
{
    public const string Chart = "SFC";

    private readonly Lazy<Func<LayoutWishes, Scene>> _layout = new(read);

    public string Name => name;

    public string Language => language;

    public SourceSpan Extent => extent;

    public DrawnUnit? Unit => unit.Value;

    /// <summary>For the body of an action, the flag that is on while a chart runs it.</summary>
    public ExpressionSyntax? Runs { get; init; }

    public bool Has(int line) => extent.Line <= line && line <= extent.File.LineOf(extent.End);

    public Scene Draw(LayoutWishes wishes) =>
        DeepStack.Run(() => _layout.Value(wishes))
        ?? new Scene([], []) { Failure = "This drawing is too large, or has too many errors, to be shown." };
}
