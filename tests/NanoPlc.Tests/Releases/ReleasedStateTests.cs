using NanoPlc.Hal.Desktop;
using NanoPlc.Hal.Nano.Wifi;
using NanoPlc.Network;

namespace NanoPlc.Tests;

/// <summary>The values are those that were written to the PLC before its folder was frozen; tests/releases/README.md lists them.</summary>
public sealed class ReleasedStateTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly FolderStorage _storage;
    private readonly TestPlc _plc;

    public ReleasedStateTests()
    {
        foreach (string name in Release.FilesIn("state").Concat(Release.FilesIn("state/update")))
        {
            string copy = _folder[name["state/".Length..]];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(Release.PathOf(name), copy);
        }

        _storage = new FolderStorage(_folder.Path);
        _plc = new FullBoard(_storage, new ProgramUpdate(UpdateFolder.Within(_folder.Path)).Run).Plc;
    }

    [Fact]
    public void A_state_folder_opens_whole()
    {
        Assert.Equal(Refusal.LoginRequired, Assert.Throws<PlcException>(() => _plc.Status).Reason);
        Assert.Equal(Link.Role.Full, _plc.Client.LogIn(new Password("Größe 1")));
        Assert.Equal((true, Bans.Format), (_plc.Client.Access().HasReadOnlyPassword, _plc.Client.Access().Bans));

        // The image in the update folder has had its turn, so it must not replace the one that was downloaded since.
        Assert.Equal(PlcState.Run, _plc.Status.State);
        _plc.Expect("Parts=123456 Length=1234.5678 Batch='Nº-7' Levels[1]=0.5 Levels[3]=-2.25 D2000=-77 Speed=0");

        _plc.Set("Load=1");
        _plc.Scan(5);
        _plc.Expect("Speed=1450 Label='Walnut' Lift.Saved=1 found.Master=110 found.Slave=45");

        var fault = Assert.Single(_plc.Client.Faults(), stored => stored.Fault.Code == FaultCode.DivisionByZero);
        Assert.Equal((3, 2030), (fault.Fault.Count, fault.Time?.Year));
        Assert.Equal("share := 100 / Divisor;", LineOf(_plc.Program.Image, fault.Fault.Position));

        Assert.Equal("press-1", _plc.Client.Mqtt().Id);
        Assert.Equal(("line", true), (_plc.Client.MqttLogin()!.User, _plc.Client.MqttLogin()!.HasPassword));

        _plc.Client.Rollback(null);
        Assert.Equal(new ImageFile(Release.Bytes("state/update/conveyor.nplc")).Id, _plc.Client.Program().Image.Id);
    }

    [Fact]
    public void A_board_s_flash_opens_whole()
    {
        var chip = new FakeChip("ESP32_REV0");
        foreach (string name in Release.FilesIn("flash"))
        {
            chip.Flash.Files[$@"I:\{Path.GetFileName(name)}"] = Release.Bytes(name);
        }

        // The stored pins switch the output off, before the program is looked at.
        using var board = new DeskEsp32(chip, powerUp: false);
        Assert.False(board.Chip.Driven(25));

        board.Controller.PowerUp();
        board.Set("M0=1");
        Assert.True(board.Chip.Driven(25));

        var adapter = new NanoWifi();
        var keeper = new NetworkKeeper(new NetworkSetup(board.Plc, adapter), adapter);
        keeper.Step();
        keeper.Step();
        Assert.Contains("join Plant sesame123", board.Chip.Network.Changes);
    }

    public void Dispose()
    {
        _storage.Dispose();
        _folder.Dispose();
    }

    private static string LineOf(ImageFile image, int word) =>
        image.SpanOf(word) is { } place ? image.Sources.Open("main.st")!.Text.Split('\n')[place.Line - 1] : string.Empty;
}
