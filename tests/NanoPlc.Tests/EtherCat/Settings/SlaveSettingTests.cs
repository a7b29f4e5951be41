using System.Text;
using NanoPlc.Slaves;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;

namespace NanoPlc.Tests.EtherCatSettings;

public sealed class SlaveSettingTests
{
    private const string Outputs = "[[slave]]\nsii = 'do8.bin'\n";
    private const string Esi = "[[slave]]\nesi = 'shop.xml'\n";
    private const string Meter = Esi + "type = 'Meter'\n";
    private const string Servo = Esi + "type = 'Servo'\nname = 'S'\n";
    private const string Rack = Esi + "type = 'Rack'\n";
    private const string Axis = "[[axis]]\nname = 'Feed'\nslave = ";

    [Theory]
    [InlineData("[[¦slave]]\nname = 'a'", "say what this slave is")]
    [InlineData("[[slave]]\nsii = ¦'gone.bin'\ninputs.Level = 'i'", "there is no file gone.bin")]
    [InlineData("[[slave]]\nsii = ¦'shop.xml'", "an ESI file goes under esi")]
    [InlineData("[[slave]]\nesi = ¦'do8.bin'", "the path of an ESI file")]
    [InlineData("[[slave]]\nesi = ¦'shop.xml'", "several devices that fit")]
    [InlineData("[[slave]]\nesi = ¦'parts/modules.xml'", "describes no device")]
    [InlineData(Esi + "type = ¦'Metre'", "'Meter'")]
    [InlineData(Esi + "revision = 9\ntype = ¦'Meter'", "it has 0x00000001, 0x00020005")]
    [InlineData("[plc]\nperiod = '0ms'\n[¦ethercat]", "needs a cycle")]
    [InlineData("[ethercat]\nsync-offset = ¦'10ms'", "less than the cycle")]
    [InlineData("[ethercat]\ntimeout = ¦'1ms'", "no less than the cycle")]
    [InlineData("[ethercat]\ntolerate = ¦101", "from 0 to 100")]
    [InlineData(Outputs + "alias = 3\n" + Outputs + "alias = ¦3", "slave 0 has this alias too")]
    [InlineData(Outputs + "watchdog = ¦'10ms'", "between two frames")]
    [InlineData(Outputs + "¦watchdgo = '1s'", "'watchdog'")]
    [InlineData(Outputs + "modules = ¦['a']", "needs an ESI file")]
    [InlineData(Outputs + "online = ¦'i'", "must be one BOOL")]
    [InlineData(Outputs + "outputs = ¦'Y100-Y103'", "these are 4 bits, and the slave has 8 bits")]
    [InlineData(Outputs + "inputs = ¦'X100'", "no entry in this direction")]
    [InlineData(Outputs + "inputs.'0x7000:1' = ¦'X100'", "is an output of slave 0")]
    [InlineData(Outputs + "outputs = { '*' = 'Y100-Y107', '0x7000:1' = ¦'b' }", "mapped twice")]
    [InlineData(Outputs + "outputs.'0x7777' = { variable = ¦'i', type = 'INT' }", "are fixed, and none has 0x7777")]
    [InlineData(Outputs + "writes = [¦['0x2000', 1, 'INT']]", "has no CoE")]
    [InlineData(Outputs + "rxpdos = ¦[0x1600]", "cannot be assigned other PDOs")]
    [InlineData(Outputs + "name = 'S'\n" + Axis + "¦'S'", "no CiA 402 drive")]
    [InlineData(Meter + "inputs.Value = ¦'i'", "2 objects called 'Value'")]
    [InlineData(Esi + "type = 'Spread'\ninputs.In = ¦'b'", "2 entries that fit 'In'")]
    [InlineData(Esi + "type = 'Spread'\ninputs.'0x3101:1' = ¦'b'", "as in \"A.In\"")]
    [InlineData(Meter + "inputs.Stump = ¦'d'", "'Stamp'")]
    [InlineData(Meter + "inputs.'Full 1.Value' = ¦'u'", "make it INT")]
    [InlineData(Meter + "inputs.'0x2000' = ¦'u'", "give its type")]
    [InlineData(Meter + "inputs = { Limit = 'n', Raw = ¦'d' }", "is in 0x1A03, which cannot be assigned beside")]
    [InlineData(Meter + "txpdos = [0x1A02]\ninputs.Raw = ¦'d'", "in none of the txpdos; 0x1A03 has it")]
    [InlineData(Meter + "txpdos = ¦[0x1A00]", "0x1A02 (Full 2) is mandatory")]
    [InlineData(Meter + "txpdos = ¦[0x1A00, 0x1A01, 0x1A02]", "0x1A00 excludes 0x1A01")]
    [InlineData(Meter + "txpdos = [¦0x1A77]", "no such TxPDO")]
    [InlineData(Meter + "txpdos = [¦{ index = 0x1A02, entries = ['Stamp'] }]", "cannot be mapped")]
    [InlineData(Meter + "txpdos = [¦{ index = 0x1A02, entrys = [] }]", "unknown key 'entrys'")]
    [InlineData(Meter + "sync = ¦'slow'", "use \"Free\", \"Clocked\", \"Fast\", \"dc\", \"off\"")]
    [InlineData(Meter + "writes = [¦['0x1C13:0', 0, 'USINT']]", "use rxpdos or txpdos")]
    [InlineData(Meter + "writes = [¦['0x8000:0', '00', 'COMPLETE']]", "has no complete access")]
    [InlineData(Meter + "inputs = { 'Full 1.Value' = 'i', 'Full 2.Value' = ¦'i' }", "already filled")]
    [InlineData("[[node]]\nid = 1\ninputs.6000 = 'i'\n" + Meter + "inputs.'Full 2.Value' = ¦'i'", "already filled by 0x6000 of node 1")]
    [InlineData(Servo + "inputs.Hours = ¦'D0:D'", "cannot be an input in a PDO")]
    [InlineData(Servo + "writes = [¦['Gain', 301]]", "no more than 300")]
    [InlineData(Servo + "writes = [¦['Heat', 1]]", "cannot be written")]
    [InlineData(Servo + "outputs.Controlword = ¦'u'\n" + Axis + "'S'", "its axis maps the objects")]
    [InlineData(Servo + "outputs = { Fan = 'u', Lamp = ¦'u' }\n" + Axis + "'S'", "has room for 0x2004")]
    [InlineData(Servo + "enabled = false\n" + Axis + "¦'S'", "not enabled")]
    [InlineData(Servo + Axis + "¦'T'", "no [[slave]] has the name")]
    [InlineData(Servo + Axis + "'S'\n[[axis]]\nname = 'Lift'\nslave = ¦0", "already the drive of another axis")]
    [InlineData(
        "[[¦slave]]\nesi = 'shop.xml'\ntype = 'Stiff'\nname = 'S'\n" + Axis + "'S'",
        "0x6072 (All.Max torque), so 0 would replace the drive's own setting"
    )]
    [InlineData("[[slave]]\nesi = ¦'shop.xml'\ntype = 'Rack'", "say which modules it has")]
    [InlineData(Rack + "modules = ¦['DI3']", "'DI2'")]
    [InlineData(Rack + "modules = ¦['Alien']", "slot 1 (Rail) does not take Alien")]
    [InlineData(Rack + "modules = ¦[17, 17, 17, 17, 17]", "there is no slot 5")]
    [InlineData(Meter + "modules = ¦[17]", "has no slots")]
    public void A_mistake_is_reported_at_its_place(string marked, string message)
    {
        var found = Compile(marked.Replace("¦", string.Empty, StringComparison.Ordinal)).Diagnostics.Where(item => item.IsError).ToList();
        Assert.True(
            found is [var only]
                && only.Message.Contains(message, StringComparison.Ordinal)
                && only.Span.Start == marked.IndexOf('¦', StringComparison.Ordinal),
            string.Join('\n', found)
        );
    }

    [Theory]
    [InlineData("[ethercat]", 10_000, 7500, 0, 30_000)]
    [InlineData("[motion]\ncycle = '250us'\n[ethercat]", 250, 187, 0, 5000)]
    [InlineData("[ethercat]\nsync-offset = '2ms'\ntolerate = 3\ntimeout = '1s'", 10_000, 2000, 3, 1_000_000)]
    public void A_bus_may_have_no_slaves(string settings, int cycle, int offset, int tolerated, int timeout) =>
        Assert.Equal([cycle, offset, tolerated, timeout, 10_000, 0], Of(settings).Header);

    [Fact]
    public void Slaves_follow_each_other_from_an_address_that_depends_on_the_layout()
    {
        int[] addresses = [.. Of(Meter + Outputs + Outputs).Slaves.Select(slave => slave.Address)];
        Assert.Equal([0, 8, 9], addresses.Select(address => address & 0x3FFFF));
        Assert.NotEqual(addresses[0], Of(Outputs + Meter + Outputs).Slaves[0].Address);
        Assert.Equal(addresses[0], Of(Meter + Outputs + Outputs + "outputs = 'M0-M7'").Slaves[0].Address);
    }

    // A frame with one datagram of n bytes takes 40 + 12 + n bytes of 80 ns, the first one 43 more, and each slave 1 us.
    [Theory]
    [InlineData(1, 20, "11us on the wire in 1 frame, 2% of the cycle", null)]
    [InlineData(5, 1400, "590us on the wire in 5 frames, 59% of the cycle", null)]
    [InlineData(6, 1400, "707us on the wire in 6 frames, 71% of the cycle", "warning NP0915")]
    [InlineData(9, 1400, null, "106% of the cycle")]
    [InlineData(17, 1400, null, "needs 17 frames")]
    [InlineData(1, 1487, null, "1487 bytes, and a frame holds 1486")]
    [InlineData(129, 1, null, "at most 128 slaves")]
    public void The_time_on_the_wire_is_held_against_the_cycle(int slaves, int bytes, string? estimate, string? diagnostic)
    {
        byte[] image = (new EepromBuilder("Big", 1) { SyncManagers = [new(0x1000, bytes, 0, SyncManagerUse.Inputs)] }).Build();
        var compilation = Compile(
            "[plc]\nperiod = '1ms'\n" + string.Concat(Enumerable.Repeat("[[slave]]\nsii = 'big'\n", slaves)),
            ("big", image)
        );
        var found = compilation.Diagnostics.Where(item => item.Span.File.Name == "plc.toml").ToList();
        Assert.Equal(estimate, compilation.HasErrors ? null : $"{compilation.WireTime}");
        Assert.Equal(diagnostic == null ? 0 : 1, found.Count);
        Assert.All(found, item => Assert.Contains(diagnostic!, $"{item}", StringComparison.Ordinal));
    }

    [Fact]
    public void Run_and_test_play_the_drive_and_know_the_slaves_by_number()
    {
        using var folder = new TempFolder();
        folder.Write("shop.xml", ShopFile.Text);
        File.WriteAllBytes(folder["do8.bin"], Files["do8.bin"]);
        folder.Write("plc.toml", $"{Outputs}outputs = 'Y100-Y107'\n{Outputs}name = 'Spare'\nenabled = false\n{Servo}{Axis}'S'");
        folder.Write(
            "main.st",
            """
            PROGRAM Main VAR power : MC_Power; go : MC_MoveAbsolute; numbers : ARRAY[Spare..S] OF INT := [Spare, 0, S]; END_VAR
            power(Axis := Feed, Enable := TRUE);
            go(Axis := Feed, Execute := power.Status, Position := 50, Velocity := 500, Acceleration := 5000, Deceleration := 5000);
            Y107 := go.Done;
            END_PROGRAM
            TEST 'arrives' WAIT(T#1s); ASSERT(Y107); END_TEST
            """
        );
        var json = Nanoplc
            .Run(
                "run",
                folder.Path,
                "--scans",
                "100",
                "--json",
                "--print",
                "Feed.Position",
                "--print",
                "numbers[-1]",
                "--print",
                "numbers[1]"
            )
            .Json;
        Assert.Equal((50.0, -1, 1), ((double)json["Feed.Position"]!, (int)json["numbers[-1]"]!, (int)json["numbers[1]"]!));
        Nanoplc.Run("test", folder.Path).Succeeded();
        Assert.Contains("us on the wire in 1 frame", Nanoplc.Run("check", folder.Path).Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_upload_has_small_excerpts_that_build_the_same_image()
    {
        using var folder = new TempFolder();
        folder.Write("far/shop.xml", ShopFile.Text);
        folder.Write("far/modules.xml", ShopFile.Modules);
        folder.Write("own/eeproms/do.v2", SlaveFileTests.IntelHexOf(Files["do8.bin"]));
        folder.Write("own/unused.xml", ShopFile.Text);
        folder.Write("own/main.st", $"VAR_GLOBAL {Globals} END_VAR PROGRAM Main i := i; END_PROGRAM");
        folder.Write(
            "own/plc.toml",
            (
                $"[[slave]]\nsii = 'eeproms\\do.v2'\n{Meter}sync = 'two signals'\n{Rack}modules = ['AI1', 'DI2']\nwrites = [['Slot 1 Range', 2]]\n"
                + $"{Servo}writes = [['Gain', 7]]\ninputs.Heat = 'i'\n{Axis}'S'"
            ).Replace("shop.xml", "../far/shop.xml", StringComparison.Ordinal)
        );
        byte[] image = Compilation.OfPath(folder["own"]).Checked();
        var files = new UploadedProject(new ImageFile(image).Sources).Files;
        Assert.Equal(["eeproms/do.v2", "main.st", "plc.toml", "uploaded-libraries/(up)/far/shop.xml"], files.Keys);
        Assert.InRange(files["eeproms/do.v2"].Length, 128, 400);
        string excerpt = Encoding.UTF8.GetString(files.Values.Last());
        Assert.All(["Stiff", "Hours", "Alien", "424D", "Messger"], word => Assert.DoesNotContain(word, excerpt, StringComparison.Ordinal));
        new Cli.UploadFolder(folder["copy/deep"]).Fill(new UploadedProject(new ImageFile(image).Sources));
        Assert.Equal(image, Compilation.OfPath(folder["copy/deep"]).Checked());

        File.AppendAllText(folder["copy/deep/plc.toml"], "\n[[slave]]\nesi = '../far/shop.xml'\ntype = 'Stiff'");
        Nanoplc.Run("check", folder["copy/deep"]).Failed(1, "put the vendor's file in its place");
    }

    [Theory]
    [InlineData("run.sh", "run.sh")]
    [InlineData("other.bin", "do8.bin")]
    public void An_upload_takes_only_images_that_the_settings_name(string name, string named)
    {
        byte[] content = name == named ? "echo"u8.ToArray() : Files["do8.bin"];
        var archive = SourceArchive.Of([
            new("plc.toml", "plc.toml", Encoding.UTF8.GetBytes($"[[slave]]\nsii = '{named}'")),
            new(name, name, content),
        ]);
        Assert.Contains(
            "which is no source",
            Assert.Throws<InvalidDataException>(() => new UploadedProject(archive)).Message,
            StringComparison.Ordinal
        );
    }
}
