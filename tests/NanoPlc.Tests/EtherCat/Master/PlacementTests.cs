using NanoPlc.EtherCat;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

public sealed class PlacementTests
{
    private const string Program = "D0 := 1; D2 := 2; D4 := 3;";

    [Theory]
    [InlineData("", 0x0E00_0001u, 0x30_0203u, "its product is 0x00300203")]
    [InlineData("", 0x77u, 0x30_0202u, "its vendor is 0x00000077")]
    [InlineData("revision = 0x20000", 0x0E00_0001u, 0x30_0202u, "its revision is 0x00010000")]
    [InlineData("serial = 5", 0x0E00_0001u, 0x30_0202u, "its serial number is 0x00000000")]
    public void A_wrong_device_is_named_and_never_configured(string keys, uint vendor, uint product, string message)
    {
        using var rig = new BusRig();
        rig.List(BusRig.Analog(), keys);
        rig.Segment.Add(new SimulatedSlave((EepromBuilder.Analog(2, (int)product & 0xFF) with { Vendor = vendor }).Build()));
        rig.Start().Run(1500);
        Assert.EndsWith(message, Cli.SlavePrinter.MessageOf(rig.Report.Slaves[0]));
        Assert.Equal([(FaultCode.EtherCatNotStarted, 0)], rig.Events);
        Assert.Equal((0L, 0L), (rig.Segment.Slaves[0].Peek(0x0600, 8), rig.Segment.Slaves[0].Peek(0x0800, 4)));
    }

    [Theory]
    [InlineData(2, new[] { 265, 265, 256 })]
    [InlineData(4, new[] { 265, 265, 265 })]
    public void With_a_wrong_count_no_slave_is_taken_for_its_neighbour(int present, int[] statuses)
    {
        using var rig = new BusRig();
        Enumerable.Range(0, 3).ToList().ForEach(n => rig.List(BusRig.Analog(), Outputs(n)));
        Enumerable.Range(0, present).ToList().ForEach(_ => rig.Segment.Add(BusRig.Analog()));
        rig.Start(body: Program, bus: "boot-time = '0s'").Run(500);
        Assert.Equal(statuses, rig.Statuses);
        Assert.All(rig.Segment.Slaves, slave => Assert.Equal(AlState.Init, slave.State));
    }

    [Fact]
    public void When_one_in_the_middle_is_bridged_the_others_keep_their_own_data_and_a_spare_takes_its_place()
    {
        using var rig = Three(out var slaves);
        rig.Segment.Remove(slaves[1]);
        rig.Run(1500);
        Assert.Equal([0, 256, 0], rig.Statuses);
        Assert.Equal((3, 1), (slaves[2].Outputs[0], rig.Report.Slaves[2].Position!.Value));
        var spare = BusRig.Analog();
        rig.Segment.Insert(spare, slaves[2]);
        rig.UntilWell();
        Assert.Equal((2, 3), (spare.Outputs[0], slaves[2].Outputs[0]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Two_like_slaves_that_change_places_stay_off_until_a_restart(int switchedOff)
    {
        using var rig = Three(out var slaves);
        slaves[1].IsPlugged = false;
        rig.Run(300).Segment.Swap(slaves[1], slaves[2]);
        slaves[switchedOff].PowerCycle();
        slaves.ForEach(slave => slave.IsPlugged = true);
        rig.Run(3500);
        Assert.Equal([0, 266, 266], rig.Statuses);
        Assert.Equal([1, 0, 0], slaves.Select(slave => (int)slave.Outputs[0]));
        rig.Call("restart").Expect("restart.Done=1").Run(12);
        Assert.Equal([1, 3, 2], slaves.Select(slave => (int)slave.Outputs[0]));
    }

    [Fact]
    public void An_alias_finds_its_group_wherever_it_is_and_the_rest_runs_without_it()
    {
        using var rig = new BusRig();
        SimulatedSlave[] first = [rig.List(BusRig.Coupler(7), "alias = 7"), rig.List(BusRig.Analog(), Outputs(0))];
        SimulatedSlave[] second = [rig.List(BusRig.Coupler(9), "alias = 9"), rig.List(BusRig.Analog(), Outputs(1))];
        Array.ForEach(second, slave => rig.Segment.Add(slave));
        rig.Start(body: Program, bus: "boot-time = '0s'").Run(500);
        Assert.Equal([256, 256, 0, 0], rig.Statuses);
        Array.ForEach(first, slave => rig.Segment.Add(slave));
        rig.UntilWell();
        Assert.Equal([2, 3, 0, 1], rig.Report.Slaves.Select(slave => slave.Position));
        Assert.Equal((1, 2), (first[1].Outputs[0], second[1].Outputs[0]));
    }

    [Fact]
    public void A_group_that_is_plugged_into_the_midst_of_a_run_stays_off_and_disturbs_nobody()
    {
        using var rig = new BusRig();
        var root = rig.Add(BusRig.Coupler());
        var analog = rig.Add(BusRig.Analog(), Outputs(0));
        var group = rig.List(BusRig.Coupler(7), "alias = 7");
        rig.Start(body: Program, bus: "boot-time = '0s'").Run(500).Segment.Add(group, root, 3);
        rig.Run(1500);
        Assert.Equal((0, 0, 1), (rig.Statuses[0], rig.Statuses[1], analog.Outputs[0]));
        Assert.Equal(AlState.Init, group.State);
    }

    [Fact]
    public void An_alias_that_two_slaves_have_finds_neither()
    {
        using var rig = new BusRig();
        rig.Add(BusRig.Coupler(7), "alias = 7");
        rig.Segment.Add(BusRig.Coupler(7));
        rig.Start().UntilFailed(0, SlaveStatus.WrongPlace, 100);
    }

    [Fact]
    public void An_EEPROM_that_cannot_be_read_is_named()
    {
        using var rig = new BusRig();
        var slave = rig.Add(BusRig.Analog());
        slave.EepromFails = true;
        rig.Start(bus: "boot-time = '0s'").UntilFailed(0, SlaveStatus.NoEeprom);
        slave.EepromFails = false;
        rig.UntilWell();
    }

    private static string Outputs(int number) => $"outputs = 'D{2 * number}-D{(2 * number) + 1}'";

    private static BusRig Three(out List<SimulatedSlave> slaves, [System.Runtime.CompilerServices.CallerMemberName] string name = "")
    {
        var rig = new BusRig(name);
        slaves = [.. Enumerable.Range(0, 3).Select(n => rig.Add(BusRig.Analog(), Outputs(n)))];
        return rig.Start("restart : ETHERCAT_RESTART;", $"{Program} restart();").UntilWell();
    }
}
