namespace NanoPlc.Language;

/// <summary>What a name or a suggestion is.</summary>
internal enum SymbolKind
{
    Variable,
    Constant,
    Input,
    Output,
    InOut,
    Member,
    Element,
    Value,
    Type,
    Enumeration,
    Structure,
    Function,
    Block,
    Program,
    Test,
    Step,
    Action,
    Label,
    Instruction,
    Keyword,
    Snippet,
}
