using System.Text;
using NanoPlc.EtherCat;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;

namespace NanoPlc.Tests.EtherCatSettings;

/// <summary>The expected bytes follow from the registers of a slave's controller, and from the objects of ETG.1000.6.</summary>
public sealed class SlaveStepTests
{
    private const string Axis = "\nname = 'Servo'\n[[axis]]\nname = 'Feed'\ndrive = 'ethercat'\nslave = 'Servo'\n";

    [Fact]
    public void A_terminal_gets_a_sync_manager_an_fmmu_and_a_watchdog()
    {
        var slave = One("sii = 'do8.bin'\noutputs = 'Y100-Y107'\nwatchdog = '100ms'");
        Assert.Equal(
            [
                "R0500 01",
                "state 2 3000ms",
                "R0800 000F010044000100",
                "R0600 0000000001000007000F000201000000",
                "R0400 C209",
                "R0420 E803",
                "state 4 10000ms",
                "state 8 10000ms",
            ],
            slave.Script
        );
        Assert.Equal(["0+1=0 1+1=0 2+1=0 3+1=0 4+1=0 5+1=0 6+1=0 7+1=0", "", "", ""], slave.Values);
        Assert.Equal((SlaveOptions.Required | SlaveOptions.StopsAxes, (1, 0)), (slave.Options, slave.Bytes));
    }

    [Fact]
    public void A_file_gives_commands_and_times_and_an_empty_sync_manager_stays_off()
    {
        var slave = Shop("Meter", "writes = [['0x8000:6', true, 'BOOL'], ['0x8001', '01 02 03 04 05', 'BYTES']]");
        Assert.Equal(
            [
                "R0800 0010800026000100",
                "R0808 8010800022000100",
                "R0500 01",
                "state 2 1500ms",
                "8000:1 01",
                "1C12:0? 00",
                "1C13:0 00",
                "1C13:1 001A",
                "1C13:2 021A",
                "1C13:0 02",
                "8000:0* 010002",
                "8000:6 01",
                "8001:0 0102030405",
                "R0818 0018080020000100",
                "R0610 00000000080000070018000101000000",
                "R0400 C209",
                "R0420 FC08",
                "state 4 7000ms",
                "8000:3 03",
                "state 8 7000ms",
            ],
            slave.Script
        );
        Assert.Equal([0x1000, 128, 0x1080, 128, 900], slave.Mailbox);
        Assert.Equal(SlaveOptions.StopsAxes | SlaveOptions.ReadsApart | SlaveOptions.HasCoe, slave.Options);
    }

    [Theory]
    [InlineData("", 0xFFFF, 5, 0)]
    [InlineData("revision = 1", -1, 1, 0)]
    [InlineData("revision = 0x20005\nrevision-mask = 0xFFFF0000\nserial = 7", -0x10000, 0x20000, 7)]
    [InlineData("revision = 'any'", 0, 0, 0)]
    public void The_identity_is_that_of_the_latest_revision(string keys, int mask, int revision, int serial) =>
        Assert.Equal([9, 0x0E00_0002, 1, mask, revision, serial], Shop("Meter", $"alias = 9\n{keys}").Identity);

    [Theory]
    [InlineData("inputs = { 'full 2.value' = 'i', Limit = 'n', '0x6000:1' = 'b' }", "001A 021A", "0+1 1+2 48+16")]
    [InlineData("inputs = 'D0-D1'", "001A 021A", "16+16 48+16")]
    [InlineData("inputs = 'X100-X101'", "001A 021A", "0+1=0 32+1=0")]
    [InlineData("inputs.'*.Value' = { variable = ['i', 'j'], on-loss = [-1, 7] }", "001A 021A", "16+16=-1 48+16=7")]
    [InlineData("inputs.Stamp = 'D0:D'", "001A 021A 101A", "64+32")]
    [InlineData("inputs.Raw = 'd'", "021A 031A", "32+32")]
    [InlineData("inputs = { Raw = 'd', 'Short 1.Value' = 'i' }", "011A 021A 031A", "0+16 48+32")]
    [InlineData("txpdos = [0x1A02, 'Short 1']\ninputs.'0x6000sub11' = 'i'", "021A 011A", "32+16")]
    public void Objects_are_found_in_the_pdos_that_can_be_assigned(string keys, string assigned, string values)
    {
        var slave = Shop("Meter", keys);
        var members = slave.Downloads.Where(step => step.StartsWith("1C13:", StringComparison.Ordinal) && step[5] != '0');
        Assert.Equal((assigned, values), (string.Join(' ', members.Select(step => step[^4..])), slave.Values[1]));
    }

    [Fact]
    public void An_object_of_the_dictionary_is_added_to_a_pdo_that_can_be_mapped()
    {
        var slave = Shop("Servo", "writes = [['Gain', 300], ['Tuning.Kind', -2]]\ninputs.Heat = { variable = 'i', cycle = true }");
        Assert.Equal(
            "1C12:0 00|1C13:0 00|1A00:0 00|1A00:1 10004160|1A00:2 20006460|1A00:3 10000120|1A00:0 03|1C12:1 0117|1C12:0 01|1C13:1 001A|1C13:0 01|2000:5 2C01|2000:1 FE",
            string.Join('|', slave.Downloads)
        );
        Assert.Equal(["", "", "", "48+16"], slave.Values);
    }

    [Fact]
    public void A_drive_gets_only_the_outputs_of_its_axis_and_follows_the_clocks()
    {
        var slave = Shop("Servo", Axis);
        Assert.Equal(
            "1600:0 00|1600:1 20007A60|1600:2 10004060|1600:3 08006060|1600:0 03|1C12:1 0016",
            string.Join('|', slave.Downloads.Where(step => step[..4] == "1600" || step[..6] == "1C12:1"))
        );
        Assert.Equal(["", "", "0+32 32+16 48+8", "0+32 32+16 48+8"], slave.Values);
        Assert.Equal(("R0810 0011070064000100", "sync 0300 10000000 0 0"), (slave.Step("R0810"), slave.Step("sync")));
        Assert.Equal((1, SlaveOptions.StopsAxes | SlaveOptions.HasCoe), (slave.Axes, slave.Options));
    }

    [Fact]
    public void A_drive_with_fixed_pdos_gets_those_that_suit_and_keeps_its_limit()
    {
        var slave = Shop("Stiff", "writes = [['Max torque', 1500]]" + Axis);
        Assert.Equal(["1C12:0* 01000217", "1C13:0* 0100011B"], slave.Downloads.Take(2));
        Assert.Equal(["", "", "0+16 16+16=1500 32+32 64+8", "0+16 16+32 48+8"], slave.Values);
        Assert.DoesNotContain(slave.Steps, step => step.Kind == StepKind.StartSync);
    }

    [Fact]
    public void A_drive_whose_pdos_lack_the_mode_is_given_it_at_the_start()
    {
        var slave = Shop("Servo", "rxpdos = [0x1701]\nwrites = [['Max torque', 1500]]" + Axis);
        Assert.Equal(("6060:0 08", "0+16 16+32 48+16=1500"), (slave.Step("6060"), slave.Values[2]));
    }

    [Fact]
    public void A_second_axis_has_its_own_pdos_and_objects()
    {
        var slave = One($"sii = 'drive.bin'{Axis}[[axis]]\nname = 'Lift'\nslave = 'Servo'\nchannel = 2\nfollowing-error = 5");
        Assert.Equal((2, (14, 14)), (slave.Axes, slave.Bytes));
        Assert.Equal("1610:0* 03001000406820007A6808006068", slave.Step("1610"));
        Assert.Equal(("6865:0 05000000", "68C2:1? 0A"), (slave.Step("6865"), slave.Step("68C2:1")));
    }

    [Fact]
    public void An_eeprom_with_no_pdos_takes_them_from_the_settings()
    {
        var slave = One(
            """
            sii = 'bare.bin'
            rxpdos = [{ index = 0x1702, fixed = true, entries = [['0x7000:1', 'BOOL', 'Lamp'], 7, ['0x7000:2', 16]] }]
            outputs = { Lamp = 'Y100', '0x7000:2' = { variable = 'i', stop = 9 } }
            inputs.'0x6000:1' = { variable = 'r', type = 'REAL' }
            """
        );
        Assert.Equal(
            "1C12:0 00|1C13:0 00|1A00:0 00|1A00:1 20010060|1A00:0 01|1C12:1 0217|1C12:0 01|1C13:1 001A|1C13:0 01",
            string.Join('|', slave.Downloads)
        );
        Assert.Equal(["0+1=0 8+16=9", "0+32", "", ""], slave.Values);
    }

    [Fact]
    public void Modules_are_moved_by_their_slots_and_lie_in_aligned_groups()
    {
        var slave = Shop(
            "Rack",
            "modules = ['AI1', 'DI2', '', 0x11]\nwrites = [['Slot 1 Range', 2]]\ninputs = { Value = 'i', 'Slot 4 In.B' = 'b', 'Slot 2 *' = 'X100-X101' }"
        );
        Assert.Equal(
            "F030:0 00|F030:1 22000000|F030:2 11000000|F030:3 00000000|F030:4 11000000|F030:0 04|1C12:0? 00|1C13:0 00|"
                + "1C13:1 021A|1C13:2 061A|1C13:3 011B|1C13:4 001A|1C13:0 04|8000:1 05|8001:0 0200",
            string.Join('|', slave.Downloads)
        );
        Assert.Equal(("0+1=0 1+1=0 3+1 16+16", (0, 4)), (slave.Values[1], slave.Bytes));
        Assert.Equal("8010:1 05", Shop("Rack", "modules = ['DI2', 'AI1']").Step("80"));
    }

    [Fact]
    public void Sync_managers_that_lie_apart_have_an_fmmu_each_and_entries_of_one_address_their_own_bits()
    {
        var slave = Shop("Spread", "inputs = { 'B.In' = 'b', Latch = 'u' }");
        Assert.Equal(
            ["R0800 0010010000000100", "R0600 00000000010000010010000101000000", "R0610 0100000002000007AE09000101000000"],
            slave.Script.Where(step => step[..3] is "R08" or "R06")
        );
        Assert.Equal("1+1 8+16", slave.Values[1]);
    }

    [Fact]
    public void Too_few_fmmus_are_an_error()
    {
        string more =
            ShopFile.Pdo("Tx", "Sm='2'", "1A03", "D", "6000:1 INT 16 D") + ShopFile.Pdo("Tx", "Sm='3'", "1A04", "E", "6000:2 INT 16 E");
        byte[] file = Encoding.UTF8.GetBytes(ShopFile.Text.Replace("Spread</Type>", "Spread</Type>" + more, StringComparison.Ordinal));
        var found = Compile("[[slave]]\nesi = 'shop.xml'\nproduct = 5", ("shop.xml", file)).Diagnostics.Single(item => item.IsError);
        Assert.Contains("needs 4 FMMUs, and it has 3", found.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sync = 'dc'", "sync 0300 10000000 0 0")]
    [InlineData("sync = 'two signals'", "sync 0700 2500000 7501000 30000")]
    [InlineData("sync = 'Fast'\nsync-shift = '-50us'", "sync 0700 2500000 7501000 9980000")]
    [InlineData("sync = 0x330\nsync-shift = '5us'", "sync 0330 10000000 0 5000")]
    [InlineData("sync = 'off'", null)]
    [InlineData("", null)]
    public void A_mode_gives_the_times_of_the_sync_signals(string keys, string? step) =>
        Assert.Equal(step, Shop("Meter", keys).Script.SingleOrDefault(line => line[..4] == "sync"));

    // 2498 makes ticks of 100 us, and 24998 of 1 ms.
    [Theory]
    [InlineData("[plc]\nwatchdog = '20ms'", "", 2498, 1000, "64")]
    [InlineData("[plc]\nwatchdog = '10s'", "", 24998, 10_030, "64")]
    [InlineData("[ethercat]\ntolerate = 20", "", 2498, 4300, "64")]
    [InlineData("", "watchdog = 'off'", 2498, 0, "24")]
    public void The_watchdog_outlasts_a_long_scan(string settings, string keys, int divider, int ticks, string control)
    {
        var slave = Of($"{settings}\n[[slave]]\nesi = 'shop.xml'\ntype = 'Servo'\n{keys}").Slaves[0];
        int Word(int register) => BitConverter.ToUInt16(slave.Steps.Single(step => step.Number == register).Bytes);
        Assert.Equal((divider, ticks, control), (Word(0x400), Word(0x420), slave.Step("R0810")[14..16]));
    }
}
