using System.Text;

namespace NanoPlc.Tests;

public sealed class DocumentTests : IDisposable
{
    private const string Ladder = "LD X0\nOUT Y0\n";

    private readonly TempFolder _project = TestProject.Of(("main.il", Ladder));
    private readonly Workspace _workspace;

    public DocumentTests() => _workspace = new Workspace(new ProjectFolder(_project.Path));

    public static TheoryData<string, bool, string> Dialects() =>
        new()
        {
            { "utf-8", false, "\n" },
            { "utf-8", true, "\r\n" },
            { "utf-16", true, "\r\n" },
            { "utf-16", false, "\n" },
            { "utf-16BE", true, "\r" },
            { "utf-32", true, "\r\n" },
            { "windows-1252", false, "\r\n" },
        };

    [Theory]
    [MemberData(nameof(Dialects))]
    public void A_save_keeps_the_encoding_the_mark_and_the_line_ends(string name, bool hasMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
        File.WriteAllBytes(_project["main.il"], Saved("// Größe €\nLD X0\nOUT Y0"));
        var document = _workspace.Open("main.il");

        document.Edit(document.Text.Replace("OUT", "\nANI X1 // Tür\nOUT", StringComparison.Ordinal));
        document.Save();

        Assert.Equal(Saved("// Größe €\nLD X0\n\nANI X1 // Tür\nOUT Y0"), File.ReadAllBytes(_project["main.il"]));
    }

    [Fact]
    public async Task The_projects_code_page_holds_for_reading_building_and_saving_from_when_it_is_set()
    {
        static byte[] Saved(string text) => CodePagesEncodingProvider.Instance.GetEncoding(932)!.GetBytes(text);
        File.WriteAllBytes(_project["main.il"], Saved("// 起動\r\nNOP\r\n"));
        File.WriteAllBytes(_project["plc.toml"], Saved("# 設定\r\n"));
        var (ladder, settings) = (_workspace.Open("main.il"), _workspace.Open("plc.toml"));
        _workspace.Refresh();
        Assert.Equal([Problem.Encoding, Problem.Encoding], (await _workspace.CurrentBuild()).Diagnostics.Select(found => found.Problem));

        settings.Edit(settings.Text + "plc.encoding = 'shift_jis'\n");
        settings.Save();
        _workspace.Refresh();
        Assert.Equal(("// 起動\nNOP\n", "# 設定\nplc.encoding = 'shift_jis'\n", false), (ladder.Text, settings.Text, ladder.CanUndo));

        ladder.Edit(ladder.Text + "// 表\n");
        Assert.Empty((await _workspace.CurrentBuild()).Diagnostics);
        ladder.Save();
        Assert.Equal(Saved("// 起動\r\nNOP\r\n// 表\r\n"), File.ReadAllBytes(_project["main.il"]));
    }

    [Fact]
    public void Lines_with_mixed_ends_each_keep_their_own()
    {
        _project.Write("main.il", "LD X0\r\nOR Y0\nANI X1\r\nOUT Y0\r\n\x1A");
        var document = _workspace.Open("main.il");

        document.Edit("LD X0\nOR Y0\nANI X2\nOUT Y0\n");
        document.Save();

        Assert.Equal("LD X0\r\nOR Y0\nANI X2\r\nOUT Y0\r\n\x1A", File.ReadAllText(_project["main.il"]));
    }

    [Theory]
    [InlineData(new byte[] { 0x2F, 0x2F, 0xE4, 0x0A }, "main.il:2: the file is saved as windows-1252, which cannot hold 'Ω'")]
    [InlineData(new byte[] { 0xEF, 0xBB, 0xBF, 0x2F, 0x2F, 0xE4, 0x0A }, "main.il has bytes that are not utf-8")]
    public void A_save_that_would_lose_a_character_is_refused(byte[] content, string message)
    {
        File.WriteAllBytes(_project["main.il"], content);
        var document = _workspace.Open("main.il");
        document.Edit(document.Text + "// 50 Ω\n");

        Assert.StartsWith(message, Assert.Throws<FormatException>(() => document.Save()).Message, StringComparison.Ordinal);
        Assert.Equal(content, File.ReadAllBytes(_project["main.il"]));
        Assert.True(document.IsDirty);
    }

    [Fact]
    public void Every_file_of_every_example_comes_back_byte_for_byte_after_a_saved_edit_is_undone()
    {
        foreach (string example in Directory.GetDirectories(Repository.PathOf("examples")))
        {
            using var copy = TestProject.CopyOf(Path.GetFileName(example));
            using var workspace = new Workspace(new ProjectFolder(copy.Path));
            Assert.Equal(Directory.GetFiles(example, "*", SearchOption.AllDirectories).Length, workspace.Files.Count);
            foreach (var document in workspace.Files.Select(workspace.Open))
            {
                document.Edit(" " + document.Text);
                document.Save();
                Assert.StartsWith(" ", File.ReadAllText(copy[document.Name]), StringComparison.Ordinal);
                document.Undo();
                document.Save();
                Assert.Equal(File.ReadAllBytes(Path.Combine(example, document.Name)), File.ReadAllBytes(copy[document.Name]));
            }
        }
    }

    [Fact]
    public async Task The_build_has_the_unsaved_text_and_the_disk_does_not()
    {
        _workspace.Open("main.il").Edit("LD X0\nOUT X1\n");

        Assert.Equal(2, Assert.Single((await _workspace.CurrentBuild()).Diagnostics).Span.Line);
        Assert.Equal(Ladder, File.ReadAllText(_project["main.il"]));
    }

    [Fact]
    public async Task A_message_names_a_second_place_from_the_projects_folder()
    {
        _workspace.Open("main.il").Edit(Ladder + Ladder);

        Assert.Contains(" at main.il:2", Assert.Single((await _workspace.CurrentBuild()).Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_saved_document_follows_the_disk()
    {
        var document = _workspace.Open("main.il");
        _workspace.Start();

        _project.Write("main.il", "LD X17\nOUT Y0\n");
        _project.Write("more.st", string.Empty);

        await TestProject.Until(() => document.Text == "LD X17\nOUT Y0\n" && _workspace.Files.Contains("more.st"));
        Assert.False(document.IsDirty);
    }

    [Fact]
    public void A_change_on_disk_is_not_overwritten_unasked_and_neither_text_is_lost()
    {
        var document = _workspace.Open("main.il");
        document.Edit("// mine\n");
        _project.Write("main.il", "// theirs\n");

        Assert.Throws<IOException>(_workspace.SaveAll);
        Assert.Equal(("// theirs\n", "// mine\n", true), (File.ReadAllText(_project["main.il"]), document.Text, document.HasConflict));

        document.Revert();
        Assert.Equal(("// theirs\n", false), (document.Text, document.IsDirty));

        document.Undo();
        document.Save();
        Assert.Equal("// mine\n", File.ReadAllText(_project["main.il"]));
    }

    [Fact]
    public void What_is_unsaved_at_the_end_is_left_beside_its_file()
    {
        List<string> said = [];
        _project.Write("main.il.unsaved", "earlier");
        using (var studio = StudioServer.Start(_project.Path, 0, said.Add))
        {
            studio.Workspace.Open("main.il").Edit("// half done");
        }

        Assert.Equal([Ladder, "earlier", "// half done"], Directory.GetFiles(_project.Path, "main.*").Order().Select(File.ReadAllText));
        Assert.Equal($"main.il had unsaved changes, which are in {_project["main.il.unsaved2"]}", Assert.Single(said));
    }

    [Fact]
    public void A_new_or_renamed_file_takes_no_name_that_is_there_in_any_case()
    {
        _workspace.Create("pump.il", "// pump");

        Assert.Throws<IOException>(() => _workspace.Create("MAIN.IL", string.Empty));
        Assert.Throws<IOException>(() => _workspace.Rename("pump.il", "Main.il"));
        Assert.Throws<IOException>(() => _workspace.Rename("pump.il", "aux.il"));

        _workspace.Open("pump.il").Edit("// edited");
        _workspace.Rename("pump.il", "parts/pump.il");
        Assert.Equal(["main.il", "parts/pump.il", "plc.toml"], _workspace.Files);
        Assert.Equal("// edited", File.ReadAllText(_project["parts/pump.il"]));
    }

    public void Dispose()
    {
        _workspace.Dispose();
        _project.Dispose();
    }
}
