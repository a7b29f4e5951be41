namespace NanoPlc.Compiler;

/// <summary>The body of one program, subroutine, function or block, to be drawn.</summary>
/// <param name="Name">A main ladder has the name of its file.</param>
/// <param name="Span">Its name, in its source.</param>
/// <param name="Rungs">Null if it is not a ladder.</param>
public sealed record Sheet(string Name, SourceSpan Span, IReadOnlyList<Rung>? Rungs)
{
    /// <summary>Its name and its file.</summary>
    public string Title => Name == Span.File.Name ? Name : $"{ShortName} ({Span.File.Name})";

    // A subroutine that has only a label has its file in its name.
    private string ShortName =>
        Name.StartsWith($"{Span.File.Name} ", StringComparison.Ordinal) ? Name[(Span.File.Name.Length + 1)..] : Name;

    /// <summary>Those of a project's own sources, in order.</summary>
    public static IReadOnlyList<Sheet> Of(Compilation compilation) =>
        compilation.Project is var (model, settings)
            ?
            [
                .. model.Files.SelectMany(file =>
                    XmlComments.IsXml(file.File)
                        ? XmlSheets.Of(file, settings.Profile)
                        : file.Pous.Select(pou => Of(pou, settings.Profile, model.References))
                ),
            ]
            : [];

    /// <summary>Whether this is its name or that of its file, in any letter case.</summary>
    public bool IsCalled(string name) =>
        new[]
        {
            Name,
            ShortName,
            XmlComments.IsXml(Span.File) ? Name.Split('.')[0] : Name,
            Span.File.Name,
            Span.File.Path,
            Path.GetFileName(Span.File.Name),
            Path.GetFileNameWithoutExtension(Span.File.Name),
        }.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static Sheet Of(PouSyntax pou, Profile profile, References references) =>
        new(
            pou.Name.Text,
            pou.Name.Span,
            pou.Body switch
            {
                [LadderSyntax ladder] => LadderRungs.Of(ladder),
                [IlSyntax list] when profile.AddressesBytes => new KsRungs(profile, references).Of(
                    list,
                    pou.Keyword.Is(PouSyntax.Ladder) ? new SourceSpan(pou.Span.File, 0, pou.Span.File.Text.Length) : pou.Span
                ),
                _ => null,
            }
        );
}
