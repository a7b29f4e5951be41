namespace NanoPlc.Compiler;

/// <summary>What a table or a declaration says of an element. What it does not say is empty.</summary>
/// <param name="Span">Where it says so.</param>
/// <param name="Element">Empty for a table's variable that lies on none.</param>
/// <param name="Name">The variable that stands for it.</param>
/// <param name="Type">As it is written.</param>
/// <param name="Initial">As it is written.</param>
/// <param name="Comment">It may have several lines.</param>
public sealed record ElementRow(SourceSpan Span, string Element, string Name, string Type, string Initial, string Comment)
{
    public bool IsRetained { get; init; }

    /// <summary>The element, or the register whose bit it is.</summary>
    internal Element? First { get; init; }

    internal int? Bit { get; init; }

    internal string this[TableColumn column] =>
        column switch
        {
            TableColumn.Element => Element,
            TableColumn.Name => Name,
            TableColumn.Type => Type,
            TableColumn.Initial => Initial,
            TableColumn.Comment => Comment,
            _ => IsRetained ? "Hold" : string.Empty,
        };

    internal static bool IsTable(SourceFile file) => file.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
}
