using Xunit.Abstractions;

namespace NanoPlc.Tests.Docs;

/// <summary>The programs and commands that the manual shows. The current folder is the whole process's, so these run alone.</summary>
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
[Collection(nameof(ExampleTests))]
public sealed class ExampleTests(ITestOutputHelper output)
{
    private const string Lamp = "```il\nLD X0\nOUT Y0\n```\n";

    public static TheoryData<string> Pages => [.. Page.All.Values.Where(page => page.Blocks().Any()).Select(page => page.Name).Order()];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_can_be_followed(string page)
    {
        var walk = Walkthrough.Of(Page.All[page]);
        walk.Done.CountBy(what => what).ToList().ForEach(count => output.WriteLine($"{count.Key}: {count.Value}"));
        Assert.True(walk.Problems.Count == 0, string.Join('\n', walk.Problems));
    }

    [Theory]
    [InlineData("```\nLD X0\n```", "neither checked nor exempt")]
    [InlineData("<!-- exempt: -->\n```text\nno reason\n```", "neither checked nor exempt")]
    [InlineData("- A list\n\n  ```iecst\n  Y0 := nothing;\n  ```", "nothing")]
    [InlineData("```il\nOUT\n```\n" + Lamp, "exit code 1")]
    [InlineData("```toml\n[modbus.coils]\n0 = 'Missing'\n```", "Missing")]
    [InlineData("```iecst\nVAR unused : INT; END_VAR\n```", "warning")]
    [InlineData("```iecst faulty\nY0 := X0;\n```", "exit code 0")]
    [InlineData(Lamp + "```iecst\nTEST 'lit' ASSERT(Y0); END_TEST\n```", "lit")]
    [InlineData("```csv ./saw.csv\nName,Oak\n```", "nothing reads saw.csv")]
    [InlineData("```diff nf.config\n no such line\n+more\n```", "does not have")]
    [InlineData("```sh\nnanoplc check nowhere\n```", "code 1")]
    [InlineData(Lamp + "```console\n$ nanoplc run machine --scans 1 --print Y0 --json\n{\"Y0\":true}\n```", "{\"Y0\":false}")]
    [InlineData("<!-- exempt: a board -->\n```sh\nnanoplc status --verbose\n```", "--verbose")]
    [InlineData("<!-- exempt (dotnet): another program -->\n```sh\ndotnet build\nls\n```", "ls: it needs another program")]
    [InlineData("```sh\nnanoplc status -t tcp://127.0.0.1:1\n```", "was not run")]
    [InlineData("```sh\nnanoplc check ../machine\n```", "was not run")]
    [InlineData("```sh\nnanoplc status\n```", "started no")]
    public void A_wrong_page_is_found_out(string text, string complaint) =>
        Assert.Contains(complaint, Assert.Single(Walkthrough.Of(new Page("page.md", text)).Problems), StringComparison.Ordinal);
}
