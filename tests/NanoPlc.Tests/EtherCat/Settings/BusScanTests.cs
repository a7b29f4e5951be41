using NanoPlc.Slaves;
using static NanoPlc.Tests.EtherCatSettings.CompiledBus;

namespace NanoPlc.Tests.EtherCatSettings;

public sealed class BusScanTests
{
    [Fact]
    public void Terminals_get_names_free_points_and_shared_images()
    {
        const string Given = "[[node]]\nid = 1\noutputs.6200 = 'Y100-Y107'\n# DO8_1\n";
        byte[] other = (EepromBuilder.DigitalOutputs() with { Serial = 5, Alias = 7 }).Build();
        var project = BusScan.Describe([new(0, Files["di4.bin"]), new(0, Files["do8.bin"]), new(7, other)], settings: Given);
        Assert.Equal(
            """
            [ethercat]

            # Position 0: DI4
            [[slave]]
            name = "DI4_0"
            sii = "devices/di4-00010000.bin"

            [slave.inputs]
            "*" = "X100-X103"

            # Position 1: DO8
            [[slave]]
            name = "DO8_1b"
            sii = "devices/do8-00010000.bin"

            [slave.outputs]
            "*" = "Y110-Y117"

            # Position 2: DO8
            [[slave]]
            name = "DO8_2"
            alias = 7
            sii = "devices/do8-00010000.bin"

            [slave.outputs]
            "*" = "Y120-Y127"

            """,
            project.Toml
        );
        Assert.Equal((2, 3), (project.Images.Count, Built(project, Given).Slaves.Count));
    }

    [Fact]
    public void Pdos_that_only_the_slave_knows_are_listed()
    {
        ScannedPdo[] pdos = [new(2, 0x1600, [0x7000_0101, 0x7000_0201, 0x0000_0006]), new(3, 0x1A00, [0x6000_1110])];
        var project = BusScan.Describe([new(0, Files["bare.bin"]) { Pdos = pdos }]);
        var slave = Built(project).Slaves[0];
        Assert.Equal(((1, 2), "0+1=0 1+1=0"), (slave.Bytes, slave.Values[0]));
        Assert.Contains("# \"0x6000sub11\" = \"\"", project.Toml, StringComparison.Ordinal);
    }

    [Fact]
    public void A_drive_is_ready_for_the_axis_in_its_comment()
    {
        var project = BusScan.Describe([new(0, Files["drive.bin"]) { Pdos = [new(2, 0x1601, [0x6040_0010])] }]);
        int axis = project.Toml.IndexOf("# [[axis]]", StringComparison.Ordinal);
        string edited = project.Toml[..axis] + project.Toml[axis..].Replace("# ", string.Empty, StringComparison.Ordinal);
        Assert.Equal(1, Built(project with { Toml = edited }).Slaves[0].Axes);
    }

    [Fact]
    public void An_esi_file_gives_the_revision_the_modules_and_the_assignment()
    {
        static byte[] Image(uint product, uint revision) =>
            (EepromBuilder.WithCoe("Own", product) with { Vendor = 0x0E00_0002, Revision = revision }).Build();
        var shop = new EsiFile(new("shop.xml", "shop.xml", Files["shop.xml"]), name => new(name, name, Files[name]));
        var project = BusScan.Describe(
            [
                new(0, Image(1, 0x30005)) { Pdos = [new(3, 0x1A01, [0x6000_1110]), new(3, 0x1A02, [0x6010_0101, 15, 0x6010_1110])] },
                new(0, Image(1, 2)),
                new(0, Image(4, 1)) { Modules = [0x22, 0x11] },
                new(0, Image(4, 1)) { Modules = [0x99] },
            ],
            [shop]
        );
        var slaves = Built(project).Slaves;
        Assert.Equal([(0, 6), (0, 0), (0, 4), (0, 0)], slaves.Select(slave => slave.Bytes));
        Assert.Equal([0xFFFF, 0], slaves.Take(2).Select(slave => slave.Identity[3]));
        Assert.All(["\"Slot 2 In.B\" = \"X101\"", "# \"Slot 1 In.Value\" = \"\"  # INTEGER16", "it has no module 0x00000099"], line =>
            Assert.Contains(line, project.Toml, StringComparison.Ordinal)
        );
        Assert.Equal(["devices/own-00000001.bin"], project.Images.Keys);
    }

    [Theory]
    [InlineData("\"\n[plc]\nperiod = \"1s")]
    [InlineData("../../a\\b")]
    [InlineData("__9 \u001b[2J\u0085")]
    [InlineData("")]
    public void A_slave_s_strings_stay_text(string name)
    {
        byte[] image = (EepromBuilder.Analog(1, 0) with { Name = name }).Build();

        // Its PDO and its entry take the same string for their names.
        int pdo = image.AsSpan().IndexOf((byte[])[0x00, 0x1A, 1, 3]);
        image[pdo + 5] = image[pdo + 11] = 1;
        var project = BusScan.Describe([new(3, image), new(3, image)]);
        Assert.Equal(10_000, Built(project).Header[0]);
        Assert.Matches(@"\Adevices/[a-z]\w*-00010000\.bin\z", project.Images.Keys.Single());
        Assert.DoesNotContain(project.Toml, letter => char.IsControl(letter) && letter != '\n');
        string used = project
            .Toml[..project.Toml.IndexOf("\"\"  # INT", StringComparison.Ordinal)]
            .Replace("\n# \"", "\n\"", StringComparison.Ordinal);
        Assert.Equal("0+16", Built(project with { Toml = used + "'i'" }).Slaves[0].Values[1]);
    }

    [Fact]
    public void A_slave_that_no_frame_holds_only_keeps_its_place()
    {
        byte[] image = (new EepromBuilder("Big", 1) { SyncManagers = [new(0x1000, 2000, 0, SyncManagerUse.Inputs)] }).Build();
        var project = BusScan.Describe([new(0, image)]);
        Assert.Contains("its inputs have 2000 bytes", project.Toml, StringComparison.Ordinal);
        Assert.Equal((0, 0), Built(project).Slaves.Single().Bytes);
    }

    [Fact]
    public void Whatever_the_slaves_answer_the_result_compiles_and_keeps_their_places()
    {
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("NANOPLC_FUZZ_ROUNDS"), out int given) ? given : 10;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            ScannedSlave Mangled(byte[] image)
            {
                image[random.Next(300)] = (byte)random.Next(256);
                image[random.Next(300)] = (byte)random.Next(8);
                uint[] words = [0x6040_0010, 0x6000_0101, 0x6000_0201, 0x7000_0101, 0, 3, (uint)random.Next()];
                ScannedPdo Pdo(int manager) =>
                    new(manager, (manager == 2 ? 0x1600 : 0x1A00) + random.Next(3), random.GetItems(words, random.Next(4)));
                return new(random.Next(4), image) { Pdos = random.Next(2) == 0 ? null : [Pdo(2), Pdo(3), Pdo(3)] };
            }

            List<ScannedSlave> slaves = [new(0, []), .. Files.Where(file => file.Key[^1] == 'n').Select(file => Mangled(file.Value))];
            Assert.Equal(slaves.Count, Built(BusScan.Describe(slaves)).Slaves.Count);
        }
    }

    private static CompiledBus Built(ScannedProject project, string given = "") =>
        Of(given + project.Toml, [.. project.Images.Select(image => (image.Key, image.Value))]);
}
