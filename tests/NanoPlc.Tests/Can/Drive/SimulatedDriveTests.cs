using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>The drive that other tests rely on, against frames that are written out by CiA 301.</summary>
public sealed class SimulatedDriveTests
{
    private readonly CanRig _rig = new();
    private readonly VirtualCanController _master;

    public SimulatedDriveTests() => _master = _rig.Node();

    [Theory]
    [InlineData("4000100000000000", "4300100092010200")]
    [InlineData("4008100000000000 6000000000000000 7000000000000000 6000000000000000", "0D6F000000000000")]
    [InlineData("4008100000000000 7000000000000000", "8008100000000305")]
    [InlineData("2100200002000000 0B41420000000000 4000200000000000", "4B00200041420000")]
    [InlineData("4034120000000000", "8034120000000206")]
    [InlineData("4018100900000000", "8018100911000906")]
    [InlineData("2B41600000000000", "8041600002000106")]
    [InlineData("2340600000000000", "8040600010000706")]
    [InlineData("2F60600004000000", "8060600030000906")]
    [InlineData("2304140102020080", "8004140100000206")]
    [InlineData("2300140103020000", "8000140130000906")]
    [InlineData("2300160110004060", "8000160100000106")]
    [InlineData("2300140102020080 2300160110004160", "8000160141000406")]
    [InlineData("2300140102020080 2300160120007A60 2300160220008160 2300160310004060 2F00160003000000", "8000160042000406")]
    [InlineData("E000000000000000", "8000000001000405")]
    public void Its_SDO_server_keeps_to_its_device_file(string requests, string lastAnswer)
    {
        Start(SimulatedDrive.Standard);
        Assert.Equal($"582#{lastAnswer}", requests.Split(' ').Select(request => Send($"602#{request}").Single()).ToList()[^1]);
    }

    [Fact]
    public void It_follows_PDOs_at_the_SYNC_and_faults_when_the_heartbeat_ends()
    {
        var drive = Start(SimulatedDrive.Standard);
        Write(0x1016, 1, 0x0001_0064, 4);
        Write(0x1006, 0, 10_000, 4);
        Write(0x6060, 0, 8, 1);
        Map(0x1400, 0x202, 0x6040_0010, 0x607A_0020);
        Map(0x1800, 0x182, 0x6041_0010, 0x6064_0020);
        Assert.Empty(Send("080#"));
        Send("000#0102", "701#05");
        Assert.Equal(["182#500200000000"], Send("202#060000000000", "080#"));
        Assert.Equal(["182#310200000000"], Send("202#0F0000000000", "080#"));
        Assert.Equal(["182#371200000000"], Send("202#0F0064000000", "080#"));
        Assert.Equal(["182#371264000000"], Send("080#"));
        Assert.Equal(["082#1082010000000000"], Send("202#0F00"));
        Assert.Contains("082#3081010000000000", Enumerable.Range(0, 20).SelectMany(_ => Send("080#")).ToList());
        Assert.Equal((ServoPower.Fault, SimulatedDrive.PreOperational), (drive.Model.Power, drive.NmtState));

        drive.PowerCycle();
        Assert.Equal(["702#00"], Send());
        Assert.Equal((0, 100, 0), (drive.Model.ActualPosition, drive.Model.Motor.Position, drive.Objects[0x1600]));
    }

    [Fact]
    public void It_is_guarded_and_is_silent_while_unplugged()
    {
        var drive = Start(SimulatedDrive.Standard);
        _rig.Node();
        Assert.Equal(["702#7F", "702#FF"], Send("702#R1", "702#R1"));
        drive.Unplug();
        Assert.Empty(Send("702#R1"));
        drive.Replug();
        Assert.Equal(["702#04"], Send("000#0200", "702#R1", "602#4000100000000000"));
    }

    [Fact]
    public void It_homes_and_moves_with_any_device_file()
    {
        var drive = Start(DeviceFiles.Sample("e35.eds") is { } path ? DeviceFile.Load(path) : SimulatedDrive.Standard);
        drive.Model.Motor.HomeFrom = 3000;
        Write(0x6098, 0, 19, 1);
        foreach (var (mode, done) in new[] { (6, 0x1437), (1, 0x1437) })
        {
            Write(0x6060, 0, mode, 1);
            Write(0x607A, 0, 2000, 4);
            Array.ForEach([0x06, 0x07, 0x0F, 0x1F], word => Write(0x6040, 0, word, 2));
            _rig.RunUntil(() => (drive.Objects[0x6041] & 0x347F) == done);
        }

        Assert.Equal(5000, drive.Model.Motor.Position);
        Assert.Equal(["582#43646000D0070000"], Send("602#4064600000000000"));
    }

    private SimulatedDrive Start(DeviceFile file)
    {
        var drive = new SimulatedDrive(file, 2, _rig.Bus.Join());
        _rig.Play(drive.Poll);
        Assert.Equal(["702#00"], Send());
        return drive;
    }

    private void Map(int index, int id, params int[] entries)
    {
        Write(index, 1, id | int.MinValue, 4);
        Write(index, 2, 1, 1);
        entries.Index().ToList().ForEach(entry => Write(index + 0x200, entry.Index + 1, entry.Item, 4));
        Write(index + 0x200, 0, entries.Length, 1);
        Write(index, 1, id, 4);
    }

    private void Write(int index, int sub, int value, int bytes)
    {
        string address = $"{index & 0xFF:X2}{index >> 8:X2}{sub:X2}";
        string request = $"602#{0x23 | ((4 - bytes) << 2):X2}{address}{Convert.ToHexString(BitConverter.GetBytes(value))}";
        Assert.Equal([$"582#60{address}00000000"], Send(request));
    }

    private List<string> Send(params string[] frames)
    {
        Array.ForEach(frames, frame => _master.Send(CanRig.Frame(frame)));
        _rig.Run(10);
        return CanRig.Drain(_master);
    }
}
