using NanoPlc.Generate;

namespace NanoPlc.Tests;

public sealed class ReleasedImageTests
{
    private const int Scans = 150;

    private static readonly string[] Operated =
    [
        .. Enumerable.Range(0, 4).SelectMany(input => new[] { "--set", $"%IX0.{input}=1@{5 + (10 * input)}" }),
    ];

    public static TheoryData<string> Programs => [.. Release.FilesIn("programs")];

    public static TheoryData<string> Machines => [.. Release.FilesIn("machines")];

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_program_gives_the_values_in_the_comments_that_it_carries(string name)
    {
        using var plc = TestPlc.Running(Release.Bytes(name), $"released-{Path.GetFileName(name)}");
        using var sources = new TempFolder();
        string source = Path.GetFileNameWithoutExtension(name);
        var program = new ConformanceProgram(sources.Write(source, plc.Program.Image.Sources.Open(source)!.Text));
        ConformanceTests.Follow(program, plc);
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_machine_has_the_values_of_a_new_build_of_its_sources(string name)
    {
        using var sources = Release.Upload(Release.Bytes(name));
        string Run(string project) =>
            Nanoplc.Run(["run", project, "--scans", $"{Scans}", "--every", "--json", .. Operated]).Succeeded().Out;
        string released = Run(Release.PathOf(name));
        Assert.Equal(Scans, released.Count('\n'));
        Assert.Equal(Run(sources.Path), released);
    }

    [Theory]
    [InlineData("station", "Speed=150", "CAN ", "COM1 031020000001" + "0202BC", "COM2 53490D0A")]
    [InlineData("buses", "LampsOnline=1", "CAN ")]
    public void A_machine_sends_what_a_new_build_of_its_sources_does(string name, string values, params string[] beginnings)
    {
        IReadOnlyList<string> SentBy(byte[] image)
        {
            var board = new FullBoard();
            board.Plc.Start(image).Scan(Scans);
            Assert.Equal(PlcState.Run, board.Plc.Status.State);
            board.Plc.Expect(values);
            return board.Sent();
        }

        byte[] image = Release.Bytes($"machines/{name}.nplc");
        using var sources = Release.Upload(image);
        var sent = SentBy(image);
        Assert.All(beginnings, beginning => Assert.Contains(sent, line => line.StartsWith(beginning, StringComparison.Ordinal)));
        Assert.Equal(SentBy(Compilation.OfPath(sources.Path).Checked()), sent);
    }

    [Fact]
    public void The_images_hold_every_opcode_section_and_module_of_the_release()
    {
        var images = Release
            .FilesIn("programs")
            .Concat(Release.FilesIn("machines"))
            .Select(name => new ImageFile(Release.Bytes(name)))
            .ToList();
        Assert.Empty(Enum.GetValues<Op>().Where(op => op <= Op.Offer).Except(images.SelectMany(OpcodesOf)));
        Assert.All(
            Enum.GetValues<SectionKind>().Where(kind => kind is <= SectionKind.Recipe or >= SectionKind.Symbols and <= SectionKind.Sources),
            kind => Assert.Contains(images, image => image.Has(kind))
        );
        string modules =
            "address cams can canopen-master canopen-slave coupling ethercat-master ethernet-ip fast-io freeport groups modbus-master "
            + "modbus-slave motion mqtt n:n plant raw-can sockets";
        Assert.All(modules.Split(' '), module => Assert.Contains(images, image => image.HasModule(module)));
    }

    internal static IEnumerable<Op> OpcodesOf(ImageFile image)
    {
        int[] code = image.Words(SectionKind.Code);
        for (int at = 0; at < code.Length; at += 1 + Opcode.Of((Op)code[at]).Operands.Length)
        {
            yield return (Op)code[at];
        }
    }
}
