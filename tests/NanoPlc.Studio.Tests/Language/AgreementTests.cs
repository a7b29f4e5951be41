using NanoPlc.Language;

namespace NanoPlc.Tests;

/// <summary>The service against the compiler, the PLC's symbols and half-typed text, on the examples and the conformance programs.</summary>
public class AgreementTests
{
    private static readonly Lazy<List<Compilation>> Builds = new(() =>
        [
            .. Directory
                .EnumerateDirectories(Repository.PathOf("examples"))
                .Concat(
                    Directory
                        .EnumerateFiles(Repository.PathOf("tests/conformance"), "*", SearchOption.AllDirectories)
                        .Where(ProjectFiles.IsSource)
                )
                .Order(StringComparer.Ordinal)
                .Where((path, position) => Directory.Exists(path) || position % Sparseness == 0)
                .Select(path => Compilation.OfPath(path))
                .Where(build => build.Image != null),
        ]
    );

    private static int Rounds => int.Parse(Environment.GetEnvironmentVariable("NANOPLC_FUZZ_ROUNDS") ?? "1", null);

    private static int Sparseness => Rounds > 1 ? 1 : 5;

    [Fact]
    public void The_uses_that_the_compiler_has_bound_to_a_variable_lead_to_one_declaration_of_its_own()
    {
        List<string> wrong = [];
        int count = 0;
        foreach (var build in Builds.Value)
        {
            var service = LanguageService.Of(build);
            HashSet<SourceSpan?> taken = [null];
            foreach (var usage in new CrossReference(build).All())
            {
                string name = usage.Subject.Split('.')[^1];
                var uses = usage.Uses.Select(use => use.Span).Where(span => span.Text.EndsWith(name, StringComparison.OrdinalIgnoreCase));
                var places = uses.Select(span => service.Definition(span.File.Name, span.End - 1)).ToList();
                if (
                    places.Count > 0
                    && !char.IsAsciiDigit(name[^1])
                    && !name.Contains(':')
                    && !name.StartsWith("SYS_", StringComparison.Ordinal)
                )
                {
                    count += places.Count;
                    wrong.AddRange(places.Distinct().Count() == 1 && taken.Add(places[0]) ? [] : [$"{usage.Uses[0].Span} {usage.Subject}"]);
                }
            }
        }

        Assert.True(count > 1000, $"only {count}");
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [Fact]
    public void Each_live_name_is_one_value_in_the_image()
    {
        List<string> wrong = [];
        int count = 0;
        foreach (var build in Builds.Value)
        {
            var (service, image) = (Asked.LiveServiceOf(build), new ImageFile(build.Image!));
            var resolver = new NameResolver(image.Symbols);
            foreach (var file in image.Sources.Files.Keys.Select(name => image.Sources.Open(name)!))
            {
                var names = Enumerable
                    .Range(0, (file.LineCount / 20) + 1)
                    .SelectMany(page =>
                        service.LiveNames(file.Name, page * 20, (page * 20) + 19, unit => unit.Instances is [.., var last] ? last : null)
                    );
                foreach (string name in names.SelectMany(name => name.Subscripts.DefaultIfEmpty(name.Pattern)))
                {
                    count++;
                    wrong.AddRange(
                        Record.Exception(() => resolver.ResolveValue(name)) is { } failure ? [$"{file.Name}: {failure.Message}"] : []
                    );
                }
            }
        }

        Assert.True(count > 1000, $"only {count}");
        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Distinct()));
    }

    [Fact]
    public void Text_that_is_cut_anywhere_gets_answers_within_it()
    {
        var random = new Random(13);
        for (int round = 0; round < 300 * Rounds; round++)
        {
            var build = random.Pick([.. Builds.Value]);
            var sources = new ImageFile(build.Image!).Sources;
            var file = sources.Open(random.Pick([.. sources.Files.Keys]))!;
            int at = random.Next(file.Text.Length + 1);
            int rest = Math.Min(at + random.Pick(0, 1, 5, 40, file.Text.Length), file.Text.Length);
            string text =
                file.Text[..at]
                + random.Pick("", ".", "(", "[", "]", "^", ",", " := ", "#", "\n", "(*", "'", " END_VAR ")
                + file.Text[rest..];
            var service = LanguageService.Of(build).With(file.Name, text);
            at = Math.Min(at + random.Next(2), text.Length);
            Assert.InRange(service.Complete(file.Name, at).Start, 0, at);
            Assert.All(service.SignatureAt(file.Name, at)?.Parameters ?? [], pin => Assert.True(pin.Start < pin.End));
            Assert.True(service.Explain(file.Name, at) is not { Span: var span } || (span.Start <= at && at <= span.End));
            Assert.All(service.References(file.Name, at), use => Assert.InRange(use.End, 0, use.File.Text.Length));
            Assert.All(service.Outline(file.Name), item => Assert.InRange(item.NameSpan.Start, item.Extent.Start, item.Extent.End));
        }
    }

    [Theory]
    [InlineData("😀", "U+1F600")]
    [InlineData("€", "U+20AC")]
    public void A_stray_character_is_reported_whole(string character, string code)
    {
        var build = Compilation.OfFiles([SourceFile.OfText("a.st", $"PROGRAM P {character} END_PROGRAM")]);
        Assert.Equal($"the character '{character}' ({code}) does not belong here", Assert.Single(build.Diagnostics).Message);
    }

    [Theory]
    [InlineData("(")]
    [InlineData("a.")]
    [InlineData("a[")]
    [InlineData("?! ")]
    [InlineData("IF a THEN ")]
    public void Text_beyond_the_limits_gets_no_answer_and_does_no_harm(string piece)
    {
        string text = $"PROGRAM P a := {string.Concat(Enumerable.Repeat(piece, 20_000))}a";
        var asked = Asked.InBody("|");
        var service = asked.Service.With("main.st", text);
        Assert.Null(service.Explain("main.st", text.Length));
        Assert.Empty(service.Complete("main.st", text.Length).Items);
        Assert.NotEmpty(service.Outline("types.st"));
    }
}
