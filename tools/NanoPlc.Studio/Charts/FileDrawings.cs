using System.Runtime.CompilerServices;

namespace NanoPlc.Studio;

/// <summary>Finds the charts and diagrams in a text, with the compiler's parsers.</summary>
internal static class FileDrawings
{
    private static readonly ConditionalWeakTable<Document, Found> Known = [];

    /// <summary>They are kept until the text changes.</summary>
    public static IReadOnlyList<FileDrawing> Of(Document document, Compilation build)
    {
        var (text, profile) = (document.Text, build.Project?.Settings.Profile ?? Profile.Ts600);
        if (!Known.TryGetValue(document, out var found) || found.Text != text || found.Profile != profile)
        {
            found = new Found(text, profile, In(document.Name, text, profile));
            Known.AddOrUpdate(document, found);
        }

        return found.Drawings;
    }

    public static IReadOnlyList<FileDrawing> In(string name, string text, Profile? profile = null)
    {
        bool isXml = name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        bool mayHaveChart =
            name.EndsWith(".st", StringComparison.OrdinalIgnoreCase) && text.Contains("_STEP", StringComparison.OrdinalIgnoreCase);
        if (!isXml && !mayHaveChart)
        {
            return [];
        }

        var file = SourceFile.OfText(name, text);
        return DeepStack.Run(() => (isXml ? XmlDrawings.In(file, profile ?? Profile.Ts600) : InText(file)).ToList()) ?? [];
    }

    private static IEnumerable<FileDrawing> InText(SourceFile file) =>
        from pou in new DeclarationParser(file, new DiagnosticBag()).File().Pous
        from chart in pou.Body.OfType<ChartSyntax>()
        select new FileDrawing(pou.Name.Text, FileDrawing.Chart, pou.Span, new(() => new DrawnUnit(pou)), () =>
            new TextChart(chart, pou.BodyText).Read().Draw
        );

    private sealed record Found(string Text, Profile Profile, IReadOnlyList<FileDrawing> Drawings);
}
