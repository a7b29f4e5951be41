namespace NanoPlc.Compiler;

/// <summary>Picks the parser for a source by its name.</summary>
internal static class FrontEnds
{
    public static FileSyntax Parse(SourceFile file, Settings settings, DiagnosticBag diagnostics) =>
        Path.GetExtension(file.Name).ToUpperInvariant() switch
        {
            ".IL" when !ListDialect.IsIec(file, settings.Profile) => new LadderParser(file, diagnostics).File(),
            ".C" => CFile.Parse(new SourceSpan(file, 0, file.Text.Length), diagnostics),
            ".XML" => PlcOpenFile.Parse(file, settings.Profile, diagnostics),
            ".CSV" => ElementTable.Parse(file, settings.Profile, diagnostics),
            _ => new DeclarationParser(file, diagnostics).File(),
        };
}
