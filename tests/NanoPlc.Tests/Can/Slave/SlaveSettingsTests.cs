using NanoPlc.CanOpen;

namespace NanoPlc.Tests;

/// <summary>From plc.toml to the section and the EDS.</summary>
public sealed class SlaveSettingsTests
{
    private const string Variables =
        "text : STRING[9]; big : LREAL; level : INT(1..100) := 1; flags : ARRAY[0..9] OF BOOL; word AT D20 : STRING[5];";
    private const string Rich = """
        heartbeat = '5s'
        device-name = 'Press = 7'
        device-type = 0x191
        vendor-id = 0xF0000001
        product-code = 2
        revision = 3
        serial-number = 4
        master = 1
        master-timeout = '2s'
        on-loss.level = 5
        parameters = { 0x2000 = 'text', 0x2001 = ['big', 'word'] }
        received = { 0x2002 = 'level', 0x6200 = 'flags' }
        sent = { 0x2100 = ['SM0'], 0x2101 = 'D0-D7:R' }
        rpdo2 = { values = ['flags', 'D30:D'], transmission = 0, timeout = '1s' }
        tpdo6 = { values = ['D0:R', 'M7'], cob-id = 0x1F0, inhibit = '1.5ms', event-timer = '2s' }
        """;

    [Theory]
    [InlineData("master = ¦1", "master-timeout")]
    [InlineData("master = ¦5\nmaster-timeout = '1s'", "own number")]
    [InlineData("heartbeat = '1s'\nguard-time = ¦'1s'", "not both")]
    [InlineData("sent.0x1000 = ¦'D0'", "0x2000 to 0xAFFF")]
    [InlineData("sent.0x2000 = 'D0'\nreceived.¦0x2000 = 'D1'", "already an object")]
    [InlineData("sent.¦0x2000 = 'D0-D254'", "up to 254")]
    [InlineData("received.0x2000 = ['D0:D', ¦'D1']", "already written")]
    [InlineData("received.0x2000 = ¦'SM0'", "cannot be written")]
    [InlineData("received.0x2000 = ¦'text'", "STRING")]
    [InlineData("received.0x2000 = ¦'level'", "cannot be 0")]
    [InlineData("parameters.0x2000 = ¦'Y0'", "safe value")]
    [InlineData("¦tpdo1.values = 'D0-D4'", "80 bits")]
    [InlineData("¦tpdo5.values = 'D0'", "needs a cob-id")]
    [InlineData("tpdo1.cob-id = ¦0x705", "other uses")]
    [InlineData("¦tpdo1.cob-id = 0x205", "as rpdo1 does")]
    [InlineData("¦tpdo1 = { transmission = 1, inhibit = '1ms' }", "for transmission")]
    [InlineData("rpdo1.transmission = ¦253", "254 to 255")]
    [InlineData("stop.¦R500 = 1", "that is sent")]
    [InlineData("stop.R516 = ¦70000", "does not fit")]
    [InlineData("state = ¦'big'", "one INT")]
    public void A_mistake_has_its_place(string marked, string message) =>
        Marked.AssertOnly(
            "plc.toml",
            SlaveRig.Head + marked,
            Problem.BadSetting,
            message,
            "main.st",
            Sources.Program(Variables, "text := word; big := level; flags[0] := TRUE;")
        );

    [Theory]
    [InlineData("[¦canopen]\nrole = 'slave'", "node = 5")]
    [InlineData("[canopen]\nrole = 'master'\n¦device-name = 'x'", "is for role")]
    public void A_slave_needs_its_role_and_number(string marked, string message) =>
        Marked.AssertOnly("plc.toml", marked, Problem.BadSetting, message);

    [Theory]
    [InlineData("")]
    [InlineData(Rich)]
    public void The_eds_agrees_with_the_running_dictionary(string settings)
    {
        using var folder = new TempFolder();
        folder.Write("p/main.st", Sources.Program(Variables, string.Empty));
        folder.Write("p/plc.toml", SlaveRig.Head + settings);
        Nanoplc.Run("export", folder["p"], "--eds", folder["p.eds"]).Succeeded();
        var eds = DeviceFile.Load(folder["p.eds"]);
        Assert.Empty(eds.Warnings);

        var rig = new SlaveRig(settings, Variables);
        rig.Can.StepUs = 500;
        foreach (
            int index in Enumerable
                .Range(0x1000, 0x20)
                .Concat(eds.Objects.SelectMany(found => new[] { found.Index, found.Index + 1 }))
                .Distinct()
        )
        {
            var entries = eds.Objects.FirstOrDefault(found => found.Index == index)?.Entries ?? [];
            foreach (int sub in Enumerable.Range(0, entries.Count + 3))
            {
                var (abort, bytes) = rig.Read(index, sub);
                var entry = eds.Find(index, sub);
                uint expected =
                    entries.Count == 0 ? 0x06020000u
                    : entry == null ? 0x06090011u
                    : (index, sub) is (0x1003, > 0) ? 0x08000024u
                    : 0;
                Assert.Equal((index, sub, expected), (index, sub, abort));
                if (abort == 0)
                {
                    Assert.Equal(
                        (entry!.Address, Convert.ToHexString(entry.Default?.BytesFor(5) ?? bytes)),
                        (entry.Address, Convert.ToHexString(bytes))
                    );
                    Assert.True(entry.Type.Bytes == bytes.Length || entry.Type.Kind == DeviceDataKind.Text, entry.Address);

                    // No number has three bytes, so this changes nothing but a text.
                    Assert.Equal((entry.Address, entry.IsWritable), (entry.Address, rig.Write(index, sub, 3, 0x434241) != 0x06010002));
                }
            }
        }

        foreach (var (isToDevice, parameters) in new[] { (true, 0x1400), (false, 0x1800) })
        {
            Assert.Equal([0u, 0u], [rig.Write(parameters, 1, 4, 0x80000000), rig.Write(parameters + 0x200, 0, 1, 0)]);
            Assert.All(eds.Objects.SelectMany(found => found.Entries), entry =>
                Assert.Equal(
                    entry.CanMap(isToDevice),
                    rig.Write(parameters + 0x200, 1, 4, (entry.Index << 16) | (entry.Sub << 8) | entry.Type.Bits) == 0
                )
            );
        }
    }

    [Fact]
    public void A_text_in_registers_has_two_bytes_in_each()
    {
        var rig = new SlaveRig(Rich, Variables);
        rig.Plc.Set("word='zzzzz'");
        Assert.Equal(0u, rig.Write(0x2001, 2, 3, 0x43C241));
        rig.Plc.Expect("D20=-15807 D21=67 D22=0");
        Assert.Equal([0x41, 0xC2, 0x43], rig.Read(0x2001, 2).Bytes);
    }

    [Fact]
    public void Constants_and_enumerations_are_numbers()
    {
        const string Globals = "TYPE Mode : (Idle, Fill, Drain); END_TYPE VAR_GLOBAL CONSTANT Most : INT := 77; END_VAR\n";
        var rig = new SlaveRig(
            Sources.Image(
                ("main.st", Globals + Sources.Program("m : Mode;", string.Empty)),
                ("plc.toml", SlaveRig.Head + "sent.0x2000 = 'Most'\nreceived.0x2001 = 'm'\non-loss.m = 'Drain'")
            )
        );
        rig.Plc.Expect("m=Drain");
        rig.Play(
            """
            605#40 0020 00 00000000 > 585#4B 0020 00 4D000000
            605#22 0120 00 03000000 > 585#80 0120 00 31000906
            605#22 0120 00 01000000 > 585#60 0120 00 00000000
            """
        );
        rig.Plc.Expect("m=Fill");
    }

    [Fact]
    public void Only_a_slave_has_an_eds()
    {
        using var folder = new TempFolder();
        folder.Write("p/main.il", "NOP");
        folder.Write("p/plc.toml", string.Empty);
        Nanoplc.Run("export", folder["p"], "--eds", "-").Failed((int)Cli.ExitCode.BadFiles, "no CANopen slave");
        Nanoplc.Run("export", folder["p"], "--eds", folder["p/main.il"]).Failed((int)Cli.ExitCode.WrongUsage, ".eds");
    }

    [Fact]
    public void A_mangled_section_is_refused_or_runs_without_a_fault()
    {
        var sections = new ImageFile(Sources.St(Variables, string.Empty, SlaveRig.Head + Rich)).Sections.ToList();
        var own = sections.Single(section => section.Kind == SectionKind.Module && WordsOf(section)[0] == SlaveFormat.ModuleName.Length);
        var random = new Random(1);
        var rig = new SlaveRig();
        rig.Can.StepUs = 2000;
        int refused = 0;
        for (int round = 0; round < 400; round++)
        {
            int[] words = WordsOf(own);
            int at = random.Next(SlaveFormat.ModuleName.Length + 1, words.Length);
            words[at] = random.Pick(0, 1, -1, 64, words[at] + 1, words[at] - 1, int.MaxValue, int.MinValue);
            rig.Plc.Client.Stop();
            try
            {
                rig.Plc.Start(
                    ImageWriter.Write([.. sections.Select(section => section == own ? Section.OfWords(own.Kind, words) : section)])
                );
            }
            catch (PlcException)
            {
                refused++;
                continue;
            }

            rig.Send();
            rig.Send(
                "000#0100",
                "305#FFFFFFFFFFFFFFFF",
                "080#",
                "605#4000200000000000",
                "605#2301200241424344",
                "605#4001210100000000",
                "000#8100"
            );
            Assert.Equal(PlcState.Run, rig.Plc.Status.State);
        }

        Assert.InRange(refused, 100, 350);
    }

    private static int[] WordsOf(Section section) => new ImageFile(ImageWriter.Write([section])).Words(section.Kind);
}
