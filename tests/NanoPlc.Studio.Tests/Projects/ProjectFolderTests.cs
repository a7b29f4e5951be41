namespace NanoPlc.Tests;

public sealed class ProjectFolderTests : IDisposable
{
    private readonly TempFolder _top = new();
    private readonly ProjectFolder _folder;

    public ProjectFolderTests()
    {
        _top.Write("outside.st", "outside");
        _top.Write("elsewhere/far.st", "far");
        _top.Write("machine/PLC.TOML", string.Empty);
        _top.Write("machine/main.st", "main");
        _top.Write("machine/.git/hook.st", "hidden");
        _top.Write("machine/other/plc.toml", string.Empty);
        File.CreateSymbolicLink(_top["machine/link.st"], _top["outside.st"]);
        File.CreateSymbolicLink(_top["machine/dangling.st"], _top["new.st"]);
        Directory.CreateSymbolicLink(_top["machine/door"], _top["elsewhere"]);
        _folder = new ProjectFolder(_top["machine"]);
    }

    [Fact]
    public void It_lists_no_link_no_hidden_file_and_no_other_project() =>
        Assert.Equal(["main.st", "PLC.TOML"], _folder.List().Select(file => file.Name));

    [Theory]
    [InlineData("../outside.st")]
    [InlineData("a/../../outside.st")]
    [InlineData(@"..\outside.st")]
    [InlineData("{top}/outside.st")]
    [InlineData("C:outside.st")]
    [InlineData("link.st")]
    [InlineData("dangling.st")]
    [InlineData("door/far.st")]
    [InlineData("door/new.st")]
    [InlineData(".git/hook.st")]
    [InlineData("start.sh")]
    [InlineData("a\0.st")]
    [InlineData("")]
    public void Nothing_outside_is_read_written_moved_or_deleted(string name)
    {
        name = name.Replace("{top}", _top.Path, StringComparison.Ordinal);
        var before = Contents();

        Assert.Throws<IOException>(() => _folder.Read(name));
        Assert.Throws<IOException>(() => _folder.Write(name, [1]));
        Assert.Throws<IOException>(() => _folder.Rescue(name, [1]));
        Assert.Throws<IOException>(() => _folder.Move("main.st", name));
        Assert.Throws<IOException>(() => _folder.Move(name, "taken.st"));
        Assert.Throws<IOException>(() => _folder.Delete(name));
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_project_of_one_file_reaches_none_of_its_neighbours()
    {
        var lone = new ProjectFolder(_top["machine/main.st"]);

        Assert.Equal("main.st", Assert.Single(lone.List()).Name);
        Assert.Throws<IOException>(() => lone.Read("PLC.TOML"));
        Assert.Throws<IOException>(() => lone.Write("new.st", []));
    }

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using (var file = File.Create(_top["machine/huge.st"]))
        {
            file.SetLength((16 << 20) + 1);
        }

        Assert.Equal("huge.st is larger than 16 MB", Assert.Throws<IOException>(() => _folder.Read("huge.st")).Message);
    }

    public void Dispose() => _top.Dispose();

    private List<string> Contents() =>
        [
            .. Directory
                .GetFiles(_top.Path, "*", SearchOption.AllDirectories)
                .Order()
                .Select(file => $"{file} {(new FileInfo(file).LinkTarget ?? File.ReadAllText(file))}"),
        ];
}
