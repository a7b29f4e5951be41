using NanoPlc.Cli;

namespace NanoPlc.Tests;

public sealed class DeviceProjectTests : IDisposable
{
    private const string Program = "VAR_GLOBAL Speed : DINT; END_VAR PROGRAM Main Speed := Speed + 1; END_PROGRAM";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("drive.eds", "machine/drive.eds")]
    [InlineData(@".\devices\DRIVE.EDS", "machine/devices/Drive.eds")]
    [InlineData("../common/drive.dcf", "common/drive.dcf")]
    [InlineData("{root}/.common/drive.eds", ".common/drive.eds")]
    public void An_upload_builds_the_same_image(string named, string path)
    {
        _folder.Write(path, $"{SimulatedDrive.Eds}\n[6083]\nParameterValue=5");
        Upload(Build(named.Replace("{root}", _folder.Path, StringComparison.Ordinal)));
        Assert.Equal([_folder["far/copy"]], Directory.GetFileSystemEntries(_folder["far"]));
    }

    [Fact]
    public void What_a_project_does_not_use_stays_out_of_its_image()
    {
        _folder.Write("machine/a.eds", SimulatedDrive.Eds);
        byte[] lean = Build("a.eds");
        _folder.Write("machine/a.eds", SimulatedDrive.Eds + "\n[2100]\nParameterName=Gain\nDataType=5\nAccessType=rw\nCompactSubObj=200");
        Assert.Equal(lean, Build("a.eds"));

        Upload(lean);
        _folder.Write("far/copy/plc.toml", Settings("a.eds") + "\nwrites = [['Gain.Gain7', 1]]");
        Nanoplc.Run("check", _folder["far/copy"]).Failed(1, "put the vendor's file in its place");
    }

    [Fact]
    public void A_large_sample_leaves_room_on_the_smallest_board()
    {
        _folder.Write("machine/a.eds", DeviceFiles.Sample("e35.eds") is { } path ? File.ReadAllText(path) : SimulatedDrive.Eds);
        byte[] image = Build("a.eds");
        Upload(image);
        Assert.InRange(image.Length, 0, 24_576 / 4);
    }

    [Fact]
    public void Files_in_memory_build_as_those_in_a_folder_do()
    {
        _folder.Write("machine/d/a.eds", SimulatedDrive.Eds);
        Assert.Equal(
            Build("d/a.eds"),
            Sources.Image(("plc.toml", Settings("d/a.eds")), ("main.st", Program), ("d/a.eds", SimulatedDrive.Eds))
        );
    }

    [Fact]
    public void A_build_warns_only_of_the_objects_that_it_uses()
    {
        string sloppy = "[60FF]\nLowLimit=low\n[607C]\nLowLimit=low\n" + SimulatedDrive.Eds;
        var warning = Assert.Single(Sources.Compile(("plc.toml", Settings("a.eds")), ("main.st", Program), ("a.eds", sloppy)).Diagnostics);
        Assert.Equal(("a.eds", Problem.SloppyDeviceFile), (warning.Span.File.Name, warning.Problem));
        Assert.True(warning.Span.LineText is "[60FF]" || warning.Span.Line == 2, warning.ToString());
    }

    [Theory]
    [InlineData("none.eds", "there is no file")]
    [InlineData("main.st", "this is the path of an .eds or a .dcf file")]
    [InlineData("empty.eds", "is no EDS or DCF")]
    public void A_file_that_is_of_no_use_is_an_error_at_its_key(string named, string message)
    {
        _folder.Write("plc.toml", Settings(named));
        _folder.Write("main.st", Program);
        _folder.Write("empty.eds", string.Empty);
        var error = Assert.Single(Compilation.OfPath(_folder.Path).Diagnostics);
        Assert.Equal($"'{named}'", error.Span.Text);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    private static string Settings(string path) =>
        $"canopen.role = 'master'\n[[node]]\nid = 2\neds = '{path}'\noutputs.'Target velocity' = 'Speed'";

    private byte[] Build(string path)
    {
        _folder.Write("machine/plc.toml", Settings(path));
        _folder.Write("machine/main.st", Program);
        return Compilation.OfPath(_folder["machine"]).Checked();
    }

    private void Upload(byte[] image)
    {
        new UploadFolder(_folder["far/copy"]).Fill(new UploadedProject(new ImageFile(image).Sources));
        Assert.Equal(image, Compilation.OfPath(_folder["far/copy"]).Checked());
    }
}
