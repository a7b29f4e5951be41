using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace NanoPlc.Tests.Docs;

/// <summary>A page of the manual, read as GitHub reads it.</summary>
/// <param name="name">Its path from the repository's root, with slashes.</param>
/// <param name="text">Its Markdown.</param>
internal sealed partial class Page(string name, string text)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .UsePreciseSourceLocation()
        .Build();

    private readonly MarkdownDocument _document = Markdown.Parse(text.ReplaceLineEndings("\n"), Pipeline);

    public static IReadOnlyDictionary<string, Page> All { get; } =
        Directory
            .EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Append(Repository.PathOf("README.md"))
            .Select(path => new Page(NameOf(path), File.ReadAllText(path)))
            .ToDictionary(page => page.Name);

    public string Name => name;

    public string Text { get; } = text.ReplaceLineEndings("\n");

    public IEnumerable<string?> Anchors => _document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>Those within the repository. Each target is a path from its root.</summary>
    public IEnumerable<(string Place, string Target, string? Anchor)> Links =>
        from link in _document.Descendants<LinkInline>()
        where !link.Url!.Contains(':', StringComparison.Ordinal)
        let parts = link.Url!.Split('#', 2)
        select (
            PlaceOf(link),
            parts[0].Length == 0 ? name : NameOf(Repository.PathOf(Path.Combine(Path.GetDirectoryName(name)!, parts[0]))),
            parts.ElementAtOrDefault(1)
        );

    /// <summary>Inline code, with the heading of its column if that is the first of a table.</summary>
    public IEnumerable<(string Place, string Code, string? Column)> Mentions =>
        _document.Descendants<CodeInline>().Select(code => (PlaceOf(code), code.Content, FirstColumnOf(code)));

    public static string NameOf(string path) => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/');

    public IEnumerable<Block> Blocks()
    {
        string[]? exempt = null;
        foreach (var leaf in _document.Descendants<LeafBlock>())
        {
            string comment = leaf is HtmlBlock { Type: HtmlBlockType.Comment } ? leaf.Lines.ToString() : string.Empty;
            if (leaf is CodeBlock)
            {
                var fence = leaf as FencedCodeBlock;
                yield return new Block(PlaceOf(leaf), WordsOf($"{fence?.Info} {fence?.Arguments}"), $"{leaf.Lines}\n") { Exempt = exempt };
            }
            else if (Hidden().Match(comment) is { Success: true } hidden)
            {
                yield return new Block(PlaceOf(leaf), WordsOf(hidden.Groups[1].Value), hidden.Groups[2].Value) { IsHidden = true };
            }

            exempt = Exemption().Match(comment) is { Success: true } marker
                ? marker.Groups[1].Value.Split(", ", StringSplitOptions.RemoveEmptyEntries)
                : null;
        }
    }

    private static string[] WordsOf(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string? FirstColumnOf(CodeInline code) =>
        code.Parent?.ParentBlock?.Parent is TableCell { Parent: TableRow { IsHeader: false, Parent: Table table } row } cell
        && row[0] == cell
            ? string.Concat(
                ((TableCell)((TableRow)table[0])[0])
                    .Descendants<LeafInline>()
                    .Select(part => part is CodeInline heading ? heading.Content : part.ToString())
            )
            : null;

    private string PlaceOf(MarkdownObject part) => $"{name}:{part.Line + 1}";

    [GeneratedRegex(@"\A<!-- (.*)\n((?:.*\n)*)-->\z")]
    private static partial Regex Hidden();

    [GeneratedRegex(@"\A<!-- exempt(?: \((.+?)\))?: \S.* -->\z")]
    private static partial Regex Exemption();
}
