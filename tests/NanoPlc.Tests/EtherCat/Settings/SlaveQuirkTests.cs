using System.Text;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;
using static NanoPlc.Tests.EtherCatSettings.ShopFile;

namespace NanoPlc.Tests.EtherCatSettings;

/// <summary>Ways in which vendors' ESI files differ, each on a small file of its own.</summary>
public sealed class SlaveQuirkTests
{
    private const string Axis = "\n[[axis]]\nname = 'Feed'\nslave = 'S'\n";
    private const string Fixed = Managers + "<Mailbox><CoE/></Mailbox>";
    private const string Assignable = Managers + "<Mailbox><CoE PdoAssign='1'/></Mailbox>";
    private const string Mappable = Managers + "<Mailbox><CoE PdoAssign='1' PdoConfig='1'/></Mailbox>";
    private const string Command = "6040:0 UINT 16 Controlword|607A:0 DINT 32 Target";
    private const string State = "6041:0 UINT 16 Statusword|6064:0 DINT 32 Position";

    private static string FixedState => Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "State", State);

    [Fact]
    public void A_pdo_of_a_module_takes_the_place_of_the_devices_own()
    {
        string device =
            Assignable
            + Pdo("Tx", "Sm='3' Fixed='1' OverwrittenByModule='1'", "1A00", "Port 1", "6000:1 USINT 8 Old")
            + Pdo("Tx", "Sm='3' Fixed='1' OverwrittenByModule='1'", "1A01", "Port 2", "6010:1 USINT 8 Other")
            + "<Slots SlotPdoIncrement='1' SlotIndexIncrement='16'><Slot MaxInstances='2'/></Slots>";
        var file = Esi(device, Module(1, Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "In", "6000:1 INT 16 Value", inSlot: true)));
        var slave = Slave("modules = [1]\ninputs = { Value = 'i', Other = 'n' }", file);
        Assert.Equal("1C13:0 00|1C13:1 001A|1C13:2 011A|1C13:0 02", Writes(slave, "1C13"));
        Assert.Equal(("0+16 16+8", 3), (slave.Values[1], slave.Bytes.In));
    }

    [Fact]
    public void Two_modules_cannot_share_a_pdo() =>
        Assert.Contains(
            "two of its modules have the PDO 0x1A00",
            Error("modules = [1, 1]", Esi(Fixed + "<Slots><Slot MaxInstances='2'/></Slots>", Module(1, FixedState))),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_axes_of_a_modular_drive_are_moved_by_their_slot_groups()
    {
        static string Slot(int group, int ident) =>
            $"<Slot SlotGroup='{group}' MinInstances='1' MaxInstances='1'><ModuleIdent Default='1'>{ident}</ModuleIdent></Slot>";
        string axis = (
            Pdo("Rx", "Sm='2' Fixed='1'", "1600", "Command", Command, inSlot: true)
            + Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "State", State, inSlot: true)
            + "<Mailbox><CoE><InitCmd><Transition>PS</Transition><Index DependOnSlot='1'>#x605A</Index><Data>0600</Data></InitCmd></CoE></Mailbox>"
        ).Replace("DependOnSlot", "DependOnSlotGroup", StringComparison.Ordinal);
        string slots =
            "<Slots SlotPdoIncrement='1' SlotIndexIncrement='1' SlotGroupPdoIncrement='16' SlotGroupIndexIncrement='#x800' DownloadModuleIdentList='1'>"
            + $"{Slot(0, 7)}{Slot(0, 0)}{Slot(1, 7)}{Slot(1, 0)}</Slots>";
        var slave = Slave(Axis + "channel = 2", Esi(Assignable + slots, Module(7, axis)));
        Assert.Equal("F030:0 00|F030:1 07000000|F030:2 00000000|F030:3 07000000|F030:0 03", Writes(slave, "F030"));
        Assert.Equal("1C12:0 00|1C12:1 0016|1C12:2 1016|1C12:0 02", Writes(slave, "1C12"));
        Assert.Equal(("685A:0 0600", "6860:0 08"), (slave.Step("685A"), slave.Step("6860")));
        Assert.Equal(["", "", "48+16 64+32", "48+16 64+32"], slave.Values);
    }

    [Fact]
    public void A_coupler_that_assigns_for_itself_has_its_pdos_in_the_order_of_their_groups()
    {
        var file = Esi(
            Fixed + "<Slots SlotPdoIncrement='1' SlotIndexIncrement='16'><Slot MaxInstances='2'/></Slots>",
            Module(1, Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "In", "6000:1 USINT 8 Bits", inSlot: true), group: 1)
                + Module(2, Pdo("Tx", "Sm='3' Fixed='1'", "1A00", "In", "6000:1 INT 16 Value", inSlot: true))
        );
        const string Keys = "modules = [1, 2]\ninputs.Bits = 'n'\ntxpdos = ";
        Assert.Equal("16+8", Slave(Keys + "[0x1A01, 0x1A00]", file).Values[1]);
        Assert.Contains("other PDOs than [0x1A01, 0x1A00]", Error(Keys + "[0x1A00, 0x1A01]", file), StringComparison.Ordinal);
    }

    [Fact]
    public void A_dictionary_in_a_file_of_its_own_is_read_and_uploaded()
    {
        var file = Esi(Fixed + "<Profile><DictionaryFile>parts\\dict.xml</DictionaryFile></Profile>");
        string objects = $"<Dictionary><Objects>{Variable("2000", "Gain", "UINT", 16, "rw")}</Objects></Dictionary>";
        const string Settings = "[[slave]]\nesi = 'a.xml'\nwrites = [['Gain', 258]]";
        byte[] image = Compile(Settings, file, ("parts/dict.xml", Encoding.UTF8.GetBytes($"<EtherCATDict>{objects}</EtherCATDict>")))
            .Checked();
        Assert.Equal(["2000:0 0201"], new CompiledBus(image).Slaves[0].Downloads);
        var files = new UploadedProject(new ImageFile(image).Sources).Files;
        Assert.Equal(image, Compilation.OfFiles([.. files.Select(found => new SourceFile(found.Key, found.Key, found.Value))]).Checked());
    }

    [Fact]
    public void A_star_alone_passes_over_the_control_word_of_a_coupler()
    {
        string control = string.Join('|', Enumerable.Range(1, 8).Select(bit => $"F200:{bit} BOOL 1 Control {bit}"));
        var file = Esi(
            Fixed + Pdo("Rx", "Sm='2'", "16FF", "Coupler", control) + Pdo("Rx", "Sm='2'", "1600", "Valves", "7000:1 USINT 8 All")
        );
        Assert.StartsWith("8+1=0 9+1=0", Slave("outputs = 'Y100-Y107'", file).Values[0], StringComparison.Ordinal);
        Assert.Contains(
            "as in \"Coupler.Control 1\"",
            Error("outputs = 'Y100-Y107'", Esi(Fixed + Pdo("Rx", "Sm='2'", "16FF", "Coupler", control))),
            StringComparison.Ordinal
        );
        Assert.StartsWith("0+1=0 1+1=0", Slave("outputs.'Coupler.*' = 'Y100-Y107'", file).Values[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_direction_with_no_pdos_has_no_data_whatever_its_default_size()
    {
        string device = Fixed.Replace("StartAddress=\"#x1100\"", "StartAddress='#x1100' DefaultSize='512'", StringComparison.Ordinal);
        Assert.Equal((0, 6), Slave(string.Empty, Esi(device + FixedState)).Bytes);
        Assert.Equal((512, 0), Slave(string.Empty, Esi(device)).Bytes);
    }

    [Fact]
    public void The_control_byte_of_a_sync_manager_goes_before_its_label() =>
        Assert.Equal(
            (0, 6),
            Slave(string.Empty, Esi(Fixed.Replace("Inputs</Sm>", "Outputs</Sm>", StringComparison.Ordinal) + FixedState)).Bytes
        );

    [Theory]
    [InlineData(Axis, "", "0+16 16+32 48+16")]
    [InlineData("outputs.'0x6040' = 'u'", "0+16=0 48+16=0", "")]
    public void Every_copy_of_a_controlword_is_sent(string keys, string inScan, string inCycle)
    {
        string pdos =
            Pdo("Rx", "Sm='2'", "1600", "One", Command)
            + Pdo("Rx", "Sm='2'", "1601", "Two", "6040:0 UINT 16 Controlword|60FF:0 DINT 32 Speed");
        var slave = Slave(keys, Esi(Fixed + pdos + FixedState));
        Assert.Equal((inScan, inCycle), (slave.Values[0], slave.Values[2]));
    }

    [Theory]
    [InlineData("6072", Axis)]
    [InlineData("6065", Axis)]
    [InlineData("607E", Axis)]
    [InlineData("6084", Axis)]
    [InlineData("6099", Axis + "home.method = 35")]
    [InlineData("6060", "outputs.Controlword = 'u'")]
    [InlineData("6072", "outputs.Controlword = 'u'")]
    public void A_setting_of_a_drive_is_replaced_neither_by_0_nor_by_its_default(string index, string keys)
    {
        string setting = Variable(index, "Setting", "UDINT", 32, "rw", "R")
            .Replace("<Flags>", "<Info><DefaultValue>3000</DefaultValue></Info><Flags>", StringComparison.Ordinal);
        string mode = keys.Contains("home", StringComparison.Ordinal) ? "|6060:0 SINT 8 Mode" : string.Empty;
        string pdos =
            Pdo("Rx", "Sm='2'", "1600", "All", $"{Command}|{index}:0 UDINT 32 Setting{mode}")
            + Pdo("Tx", "Sm='3'", "1A00", "In", $"{State}|6061:0 SINT 8 Shown");
        var file = Esi(Fixed + Dictionary(setting) + pdos);
        Assert.Matches($"carry 0x{index}.*under writes .its file's default is 3000", Error(keys, file));
        Assert.Contains("48+32=500", string.Concat(Slave("writes = [['Setting', 500]]\n" + keys, file).Values), StringComparison.Ordinal);
        Assert.All(Slave(string.Empty, file).Values, Assert.Empty);
    }

    [Fact]
    public void A_dictionary_without_the_drives_objects_does_not_leave_its_mode_unset()
    {
        var file = Esi(
            Fixed + Dictionary(Variable("2000", "Gain", "UINT", 16, "rw")) + Pdo("Rx", "Sm='2'", "1600", "All", Command) + FixedState
        );
        Assert.Equal("6060:0 08", Slave(Axis, file).Step("6060"));
    }

    [Fact]
    public void A_period_that_can_only_be_read_is_not_written()
    {
        string objects =
            Variable("6060", "Mode", "SINT", 8, "rw")
            + "<Object><Index>#x60C2</Index><Type>LIST</Type><Flags><Access>ro</Access></Flags></Object>";
        var file = Esi(Fixed + Dictionary(objects, members: 2) + Pdo("Rx", "Sm='2'", "1600", "All", Command) + FixedState);
        Assert.Equal(["6060:0 08"], Slave(Axis, file).Downloads);
    }

    [Theory]
    [InlineData("|0:0 - 8", 8)]
    [InlineData("", 7)]
    public void A_drive_that_fills_its_pdos_up_to_words_gets_whole_words(string gap, int bytes)
    {
        string pdos =
            Pdo("Rx", "Sm='2'", "1600", "Out", $"{Command}|60FF:0 DINT 32 Speed|6060:0 SINT 8 Mode{gap}")
            + Pdo("Tx", "Sm='3'", "1A00", "In", $"{State}|6061:0 SINT 8 Shown{gap}");
        Assert.Equal((bytes, bytes), Slave(Axis, Esi(Mappable + pdos)).Bytes);
    }

    // The first PDO is full with two objects, and the axis would like a velocity too.
    [Theory]
    [InlineData("1C13", "1C13:0 00|1C13:1 001A|1C13:0 01")]
    [InlineData("1C14", "1C13:0 00|1C13:1 001A|1C13:2 011A|1C13:0 02")]
    public void No_more_pdos_are_assigned_than_the_dictionary_has_room_for(string single, string assignment)
    {
        string objects =
            $"<Object><Index>#x{single}</Index><Type>ONE</Type></Object><Object><Index>#x1A00</Index><Type>LIST</Type></Object>"
            + Variable("6060", "Mode", "SINT", 8, "rw");
        string pdos =
            Pdo("Rx", "Sm='2'", "1600", "Out", Command)
            + Pdo("Tx", "Sm='3'", "1A00", "In", State)
            + Pdo("Tx", string.Empty, "1A01", "More", "606C:0 DINT 32 Speed|6041:0 UINT 16 Statusword");
        Assert.Equal(assignment, Writes(Slave(Axis, Esi(Mappable + Dictionary(objects, members: 2) + pdos)), "1C13"));
    }

    private static (string Name, byte[] Bytes) Esi(string device, string modules = "") =>
        (
            "a.xml",
            Encoding.UTF8.GetBytes(
                "<EtherCATInfo><Vendor><Id>9</Id></Vendor><Descriptions>"
                    + $"<Devices><Device><Type ProductCode='1'>A</Type>{device}</Device></Devices><Modules>{modules}</Modules>"
                    + "</Descriptions></EtherCATInfo>"
            )
        );

    private static string Module(int ident, string content, int group = 0) =>
        $"<Module><Type ModuleIdent='{ident}' ModulePdoGroup='{group}'>M{ident}</Type>{content}</Module>";

    /// <summary>With the records ONE, and LIST of so many members.</summary>
    private static string Dictionary(string objects, int members = 1)
    {
        static string Record(string name, int count) =>
            $"<DataType><Name>{name}</Name>"
            + string.Concat(
                Enumerable
                    .Range(0, count + 1)
                    .Select(sub => $"<SubItem><SubIdx>{sub}</SubIdx><Type>SINT</Type><BitSize>8</BitSize></SubItem>")
            )
            + "</DataType>";
        return $"<Profile><Dictionary><DataTypes>{Record("ONE", 1)}{Record("LIST", members)}</DataTypes><Objects>{objects}</Objects></Dictionary></Profile>";
    }

    private static CompiledSlave Slave(string keys, (string, byte[]) file) => One($"esi = 'a.xml'\nname = 'S'\n{keys}", file);

    private static string Error(string keys, (string, byte[]) file) =>
        Compile($"[[slave]]\nesi = 'a.xml'\nname = 'S'\n{keys}", file).Diagnostics.First(item => item.IsError).Message;

    private static string Writes(CompiledSlave slave, string index) =>
        string.Join('|', slave.Downloads.Where(step => step.StartsWith(index, StringComparison.Ordinal)));
}
