namespace NanoPlc.Studio;

internal enum DiagramShape
{
    Rail,
    Contact,
    Coil,
    Variable,
    Block,
    Connector,
    Continuation,
    Label,
    Jump,
    Return,
}

/// <summary>An input or an output as it is drawn.</summary>
internal sealed class DiagramPort(DiagramElement owner, string name, Modifier modifier)
{
    public DiagramElement Owner => owner;

    public string Name => name;

    public Modifier Modifier => modifier;

    /// <summary>Its place on the element in the file, if that gives one.</summary>
    public ScenePoint? InFile { get; init; }

    /// <summary>The variable of an instance whose value is shown at it.</summary>
    public ExpressionSyntax? Shown { get; set; }

    public List<DiagramLink> Links { get; } = [];
}

/// <param name="From">An output.</param>
/// <param name="To">An input.</param>
/// <param name="Carries">The value that leaves the output.</param>
/// <param name="InFile">Its course in the file, from the output on.</param>
internal sealed record DiagramLink(DiagramPort From, DiagramPort To, SceneSignal? Carries, IReadOnlyList<ScenePoint> InFile);

/// <summary>An element of a drawing in LD, FBD or CFC, with what is written on it.</summary>
internal sealed class DiagramElement(DiagramShape shape, string text, SourceSpan source)
{
    public DiagramShape Shape => shape;

    /// <summary>Its variable, its type or its label.</summary>
    public string Text => text;

    public SourceSpan Source => source;

    /// <summary>Null for what the compiler does not keep, such as the right rail.</summary>
    public DiagramNode? Node { get; init; }

    /// <summary>Its variable, or a block's instance.</summary>
    public ExpressionSyntax? Operand { get; init; }

    /// <summary>What a contact or a coil does to its variable.</summary>
    public Modifier Modifier { get; init; }

    /// <summary>The statements of a block that has its own.</summary>
    public string? Code { get; init; }

    public string? Comment { get; init; }

    /// <summary>Counted from 1, among those that store, call or jump.</summary>
    public int? Turn { get; set; }

    /// <summary>Null if the file gives it no size.</summary>
    public SceneBox? InFile { get; init; }

    public List<DiagramPort> Inputs { get; } = [];

    public List<DiagramPort> Outputs { get; } = [];

    public IEnumerable<DiagramElement> Sources => Inputs.SelectMany(port => port.Links).Select(link => link.From.Owner);

    public IEnumerable<DiagramElement> Readers => Outputs.SelectMany(port => port.Links).Select(link => link.To.Owner);
}

/// <summary>A drawing in LD, FBD or CFC, with its elements in the order in which they run.</summary>
/// <param name="Elements">Those that do not run come last.</param>
/// <param name="Code">Has its comments; null if they are about something else.</param>
internal sealed record DiagramModel(IReadOnlyList<DiagramElement> Elements, XmlTag? Code)
{
    public IEnumerable<DiagramLink> Links => Elements.SelectMany(element => element.Inputs).SelectMany(port => port.Links);

    public Scene Draw(LayoutWishes wishes)
    {
        bool hasPlaces = FileLayout.Suits(this);
        return (hasPlaces && !wishes.Arranges ? FileLayout.Draw(this) : NetworkStack.Draw(this)) with { HasOwnPlaces = hasPlaces };
    }
}
