using System.Text;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

public sealed class EtherCatCommandTests : IDisposable
{
    private readonly BusRig _rig = new();
    private readonly TempFolder _folder = new();

    public void Dispose()
    {
        _folder.Dispose();
        _rig.Dispose();
    }

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-16", "\r\n")]
    public void A_scan_writes_a_project_that_brings_the_same_bus_to_Op(string encoding, string lineEnd)
    {
        SimulatedSlave[] slaves = [BusRig.Coupler(7), BusRig.Inputs(), BusRig.Outputs(), BusRig.Analog(), new DriveSlave()];
        Array.ForEach(slaves, slave => _rig.Segment.Add(slave));
        byte[] before =
        [
            .. Encoding.GetEncoding(encoding).GetPreamble(),
            .. Encoding.GetEncoding(encoding).GetBytes($"# Säge{lineEnd}[plc]{lineEnd}period = '2ms'"),
        ];
        File.WriteAllBytes(_folder["plc.toml"], before);
        _folder.Write("main.st", Sources.Program(string.Empty, "M0 := TRUE;"));
        _rig.Start().Run(50);
        var scan = Run("scan", _folder.Path, "--json");
        Assert.True(scan.Code == 0, scan.Error);
        Assert.StartsWith("{\"position\":0,\"alias\":7,\"state\":\"Init\",\"vendorId\":234881025,\"productCode\":4352,", scan.Out);
        Assert.Equal(before, File.ReadAllBytes(_folder["plc.toml"])[..before.Length]);
        _rig.Plc.Start(Compilation.OfPath(_folder.Path).Checked());
        _rig.UntilWell();
        Assert.Equal(5, _rig.Statuses.Length);
        Run("scan", _folder.Path).Failed(1, "already has a [[slave]]");
    }

    [Fact]
    public void A_scan_of_a_running_bus_disturbs_nothing()
    {
        _rig.Add(new DriveSlave(), "name = 'Servo'");
        _rig.Start(settings: BusRig.Axis).UntilWell();
        Assert.Equal(0, Run("scan", _folder.Path).Code);
        Assert.Equal((0, 0), (_rig.Statuses[0], _rig.Events.Length));
    }

    [Fact]
    public void Objects_are_reached_on_listed_slaves_and_on_strangers()
    {
        var listed = _rig.Add(BusRig.Analog());
        listed.Objects.Add(0x2000, 0, 16, 0, ObjectUse.Parameter);
        _rig.Add(BusRig.Coupler(7), "alias = 7");
        _rig.Segment.Add(new DriveSlave());
        _rig.Start().Until(() => _rig.Statuses[0] == 0);
        Assert.Equal(0, Run("write", "0", "0x2000", "-2", "--type", "INT").Code);
        Assert.Equal(0xFFFE, (int)listed.Objects[0x2000, 0]);
        Assert.Equal($"{0x4021}", Run("read", "2", "0x1018:2").Out.Trim());
        Assert.Equal(AlState.Init, _rig.Run(10).Segment.Slaves[2].State);
        Run("read", "0", "0x5555").Failed(3, "0x5555 of position 0: the node has refused; abort code 0x06020000");
        Run("read", "1", "0x1000").Failed(3, "has no mailbox");
        Run("read", "3", "0x1000").Failed(3, "there is no slave at position 3, as the bus has 3");
    }

    [Fact]
    public void An_alias_is_written_with_a_checksum_that_the_slave_accepts()
    {
        var slave = BusRig.Coupler();
        _rig.Segment.Add(slave);
        _rig.Start().Run(50);
        Assert.Equal(0, Run("alias", "0", "4660").Code);
        Assert.Equal(EepromBuilder.WithAlias(EepromBuilder.Coupler().Build(), 4660), slave.Eeprom);
        slave.PowerCycle();
        Assert.Equal(4660, slave.Peek(0x0012, 2));
    }

    [Fact]
    public void Slaves_and_the_log_tell_what_has_failed_and_where_frames_are_damaged()
    {
        _rig.Add(BusRig.Coupler()).DamagedFrames = 3;
        var analog = _rig.Add(BusRig.Analog());
        _rig.Start().UntilWell();
        analog.IsPlugged = false;
        _rig.Run(100);
        var slaves = Run("slaves");
        Assert.Matches(
            @"0 +0 +Op +false +true +0 +- +3/0/0/0 +is operational\s+1 +- +- +false +false +256 +- +- +is not on the bus",
            slaves.Out
        );
        Assert.StartsWith("The bus has 1 of 2 slaves.", slaves.Error);
        Assert.Contains("EtherCAT slave 1 is not on the bus", ServedPlc.Run(_rig.Plc, () => { }, "status").Out);
    }

    [Fact]
    public void Only_a_stopped_PLC_lets_its_slaves_be_ordered_about()
    {
        var analog = _rig.Add(BusRig.Analog());
        _rig.Start().UntilWell();
        Assert.Equal(3, Run("state", "0", "preop").Code);
        Assert.Equal(3, Run("restart").Code);
        _rig.Plc.Client.Stop();
        Assert.Equal((0, AlState.SafeOp), (Run("state", "0", "SAFEOP").Code, analog.State));
        Assert.Equal(0, Run("state", "0", "init").Code);
        Assert.Equal($"{0x30_0202}", Run("read", "0", "0x1018:2").Out.Trim());
        Assert.Equal((263, 0), (_rig.Run(3200).Statuses[0], _rig.Events.Length));
        Assert.Equal((0, AlState.Op), (Run("restart").Code, analog.State));
        Run("state", "1", "op").Failed(3, "has no slave 1");
        Run("state", "0", "boot").Failed(2, "Init, PreOp, SafeOp, Op");
    }

    [Fact]
    public void A_PLC_that_is_no_master_and_an_interface_that_is_not_there_are_named()
    {
        _rig.Plc.Start(Sources.Ladder("LD X0 / OUT Y0"));
        Run("slaves").Failed(3, "the PLC is no EtherCAT master");
        Nanoplc.Run("ethercat", "scan", "--interface", "nosuchport0").Failed(3, "there is no network interface nosuchport0");
    }

    private Nanoplc Run(params string[] arguments) => ServedPlc.Run(_rig.Plc, () => _rig.Run(2), ["ethercat", .. arguments]);
}
