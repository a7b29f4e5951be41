using System.Text.RegularExpressions;

namespace NanoPlc.Tests.Docs;

/// <summary>What the manual's text refers to: pages, headings, files, commands and options.</summary>
public sealed partial class ReferenceTests
{
    [Fact]
    public void Every_link_leads_somewhere() =>
        None(
            from page in Page.All.Values
            from link in page.Links
            where
                !Path.Exists(Repository.PathOf(link.Target))
                || (link.Anchor != null && Page.All.GetValueOrDefault(link.Target)?.Anchors.Contains(link.Anchor) != true)
            select $"{link.Place}: {link.Target}#{link.Anchor}"
        );

    [Fact]
    public void Every_page_can_be_reached_from_the_README()
    {
        List<string> reached = ["README.md"];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. Page.All[reached[i]].Links.Select(link => link.Target).Intersect(Page.All.Keys).Except(reached)]);
        }

        None(Page.All.Keys.Except(reached));
    }

    [Fact]
    public void Every_path_into_the_repository_exists() =>
        None(
            from page in Page.All.Values
            from code in page
                .Mentions.Select(mention => (mention.Place, mention.Code))
                .Concat(page.Blocks().Where(block => block.Language is "sh" or "console").Select(block => (block.Place, Code: block.Text)))
            from path in RepositoryPath().Matches(code.Code)
            where !Path.Exists(Repository.PathOf(path.Value)) && !Generated().IsMatch(path.Value) && !IsMadeBy(page, path.Value)
            select $"{code.Place}: {path.Value}"
        );

    [Fact]
    public void Every_command_and_option_in_the_text_exists()
    {
        var synopses = (
            from page in Page.All.Values
            from mention in page.Mentions
            let synopsis = SynopsisOf(mention.Code, mention.Column)
            where synopsis != null
            select (mention.Place, Text: synopsis.Replace("\\|", "|", StringComparison.Ordinal))
        ).ToList();
        Assert.InRange(synopses.Count, 100, int.MaxValue);
        None(synopses.SelectMany(synopsis => Usage.UnknownIn(synopsis.Text).Select(word => $"{synopsis.Place}: {word}")));
    }

    [Theory]
    [InlineData("chek PROJECT", "chek")]
    [InlineData("canopen nodes|skan", "skan")]
    [InlineData("status [--scans N]", "--scans")]
    public void A_wrong_synopsis_is_found_out(string synopsis, string word) => Assert.Equal([word], Usage.UnknownIn(synopsis));

    // A table of commands leaves out what its heading says.
    private static string? SynopsisOf(string code, string? column) =>
        code.Split(' ', 2) is ["nanoplc", var rest] ? rest
        : column is "Command" or "Option" && code is [(>= 'a' and <= 'z') or '-', ..] ? code
        : column?.Split(' ', 2) is ["nanoplc", var command] ? $"{command} {code}"
        : null;

    // A worked change adds files in its blocks, and folders with mkdir.
    private static bool IsMadeBy(Page page, string path) =>
        page.Blocks().Any(block => block.Exempt != null && block.File?.StartsWith(path, StringComparison.Ordinal) == true)
        || page.Text.Contains($"mkdir {string.Join('/', path.Split('/').Take(2))}\n", StringComparison.Ordinal);

    private static void None(IEnumerable<string> problems)
    {
        string text = string.Join('\n', problems);
        Assert.True(text.Length == 0, text);
    }

    [GeneratedRegex(@"(?<![\w./-])(boards|docs|examples|firmware|hal|tests|tools)/[\w./-]*\w")]
    private static partial Regex RepositoryPath();

    // What a build writes, and placeholders such as FOLDER.
    [GeneratedRegex(@"/(bin|obj|[A-Z]{4,})\b")]
    private static partial Regex Generated();
}
