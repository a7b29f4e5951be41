namespace NanoPlc.Compiler;

/// <summary>The words at which a POU or a body ends, in any of IEC's textual languages.</summary>
internal static class Boundaries
{
    public static readonly string[] PouKeywords = ["PROGRAM", "FUNCTION", "FUNCTION_BLOCK"];
    public static readonly string[] PouEnds = ["END_PROGRAM", "END_FUNCTION", "END_FUNCTION_BLOCK", "END_TEST"];

    public static bool AtPou(TokenStream tokens) => tokens.At(PouKeywords) || tokens.At(PouEnds);

    public static bool AtBodyEnd(TokenStream tokens) =>
        tokens.AtEnd
        || AtPou(tokens)
        || ((tokens.Current.IsWord("END_ACTION") || tokens.Current.IsWord("END_TRANSITION")) && !tokens.Peek(1).Is(":="));
}
