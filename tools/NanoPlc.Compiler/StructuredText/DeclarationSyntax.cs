namespace NanoPlc.Compiler;

internal abstract record TypeSyntax(SourceSpan Span);

internal sealed record BrokenTypeSyntax(SourceSpan Span) : TypeSyntax(Span);

internal sealed record NamedTypeSyntax(Token Name) : TypeSyntax(Name.Span);

/// <summary>An elementary type or a block of the standard library, whatever the project declares.</summary>
internal sealed record StandardTypeSyntax(SourceSpan Span, string Name) : TypeSyntax(Span);

/// <summary>One that another front end has already made.</summary>
internal record SuppliedTypeSyntax(SourceSpan Span, DataType Type) : TypeSyntax(Span);

/// <summary>That of the element which a name stands for. The name is then as good as the element, in any width.</summary>
internal sealed record ElementTypeSyntax(SourceSpan Span) : TypeSyntax(Span);

internal sealed record ArrayTypeSyntax(SourceSpan Span, IReadOnlyList<RangeSyntax> Dimensions, TypeSyntax Element) : TypeSyntax(Span);

internal sealed record StringTypeSyntax(SourceSpan Span, ExpressionSyntax? Room) : TypeSyntax(Span);

internal sealed record PointerTypeSyntax(SourceSpan Span, TypeSyntax? Target) : TypeSyntax(Span);

internal sealed record SubrangeTypeSyntax(Token Basis, RangeSyntax Range) : TypeSyntax(Basis.Span);

internal sealed record EnumTypeSyntax(SourceSpan Span, Token? Basis, IReadOnlyList<(Token Name, ExpressionSyntax? Value)> Values)
    : TypeSyntax(Span);

internal sealed record StructTypeSyntax(SourceSpan Span, IReadOnlyList<VariableSyntax> Members) : TypeSyntax(Span);

internal sealed record LocationSyntax(Token Element, Token? Bit);

/// <summary>A variable; in the section STRUCT a member, and in the section TYPE a type.</summary>
internal sealed record VariableSyntax(
    Token Name,
    Token Section,
    Token? Qualifier,
    LocationSyntax? At,
    TypeSyntax Type,
    ExpressionSyntax? Initial
)
{
    /// <summary>Its span reaches to the end of the section.</summary>
    public Token Section { get; set; } = Section;

    /// <summary>R_EDGE or F_EDGE.</summary>
    public Token? Edge { get; init; }

    /// <summary>Whether a front end has declared it, and not the user.</summary>
    public bool IsImplied { get; init; }

    /// <summary>The whole of its type and of its initial value, where it is declared in text.</summary>
    public (SourceSpan Type, SourceSpan? Initial)? Written { get; init; }

    public bool IsConstant => Qualifier?.Is("CONSTANT") == true;

    public static VariableSyntax Implied(Token name, TypeSyntax type, string section = "VAR") =>
        new(name, new Token(TokenKind.Keyword, section, name.Span), null, null, type, null) { IsImplied = true };
}

/// <summary>The implied names are the body's uses of what needs no declaration: ENO, an instance's ENO, the SH manual's timers, and bits of memory.</summary>
internal sealed record PouSyntax(
    SourceSpan Span,
    Token Keyword,
    Token Name,
    TypeSyntax? Result,
    IReadOnlyList<VariableSyntax> Variables,
    List<StatementSyntax> Body,
    IReadOnlyList<Token> Implied
)
{
    /// <summary>The keyword of a file's main ladder or instruction list: a program that goes by the name of its file.</summary>
    public const string Ladder = "LADDER";

    /// <summary>The keyword of a ladder's subroutine: a function whose VAR keeps its values.</summary>
    public const string Subroutine = "SBR";

    /// <summary>The text of a body in Structured Text or IEC's instruction list.</summary>
    public SourceSpan? BodyText { get; init; }
}

/// <summary>The call names the program, and connects its inputs and outputs.</summary>
internal sealed record InstanceSyntax(int Resource, Token Name, Token? Task, CallSyntax Program, bool IsRetained = false);

/// <summary>A task is written like a call.</summary>
internal sealed record ConfigurationSyntax(
    SourceSpan Span,
    IReadOnlyList<(int Resource, CallSyntax Call)> Tasks,
    IReadOnlyList<InstanceSyntax> Instances
);

/// <summary>The skipped words are those of constructs that were reported as unsupported; they may have declared any of them.</summary>
internal sealed record FileSyntax(
    SourceFile File,
    List<VariableSyntax> Globals,
    List<VariableSyntax> Types,
    List<PouSyntax> Pous,
    List<ConfigurationSyntax> Configurations,
    List<string> SkippedWords
)
{
    public FileSyntax(SourceFile file)
        : this(file, [], [], [], [], []) { }

    /// <summary>Those of a table of elements.</summary>
    public List<ElementRow> Rows { get; } = [];
}
