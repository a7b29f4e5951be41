using System.IO.Compression;
using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>What claims more than docs/limits.md allows is refused, and its claim takes no memory.</summary>
public sealed class WireLimitTests
{
    private const int MostAllocated = 512 * 1024;

    private static readonly byte[] Image = Sources.Ladder("LD SM0 / INC D0", "retain.elements = []");

    [Theory]
    [InlineData(SectionKind.Code, "FEFFFFFF0F 00", Refusal.BadSection)] // 2^31 - 1 words, of which one is there
    [InlineData(SectionKind.Memory, "04 8080808002 00", Refusal.TooLittleMemory)] // 2^28 integer cells
    [InlineData(SectionKind.Memory, "04 40 FEFFFFFF0F", Refusal.TooLittleMemory)] // 2^31 - 1 real cells
    public void A_section_that_claims_gigabytes(SectionKind kind, string content, Refusal refusal)
    {
        byte[] image = With(new Section(kind, ModbusRig.Bytes(content), Required: true));
        using var plc = TestPlc.Running(Image);
        Assert.Equal(refusal, Cheaply(() => Assert.Throws<PlcException>(() => plc.Client.Download(image)).Reason));
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void An_image_has_at_most_64_sections(int count, bool isSound)
    {
        byte[] image = ImageWriter.Write([.. Enumerable.Repeat(new Section((SectionKind)999, [], Required: false), count)]);
        Assert.Equal(isSound, Record.Exception(() => new ImageFile(image)) is not RefusedException { Reason: Refusal.HeaderDamaged });
    }

    [Theory]
    [InlineData(1, 1000, 1, 1, true)]
    [InlineData(1, 1000, null, 1, false)]
    [InlineData(2, 1, 1, 1, false)]
    [InlineData(0, int.MaxValue, 1, 1, false)]
    [InlineData(1, 1000, 1, 3, false)]
    [InlineData(1, 1, 1, 500, false)]
    public void The_arrays_in_the_symbols_must_be_ones_that_a_program_can_have(int low, int high, int? stride, int depth, bool isSound)
    {
        var symbols = new ImageFile(Image).Symbols;
        var arrays = Enumerable.Range(symbols.Types.Count, depth).Select(element => new TypeSymbol("A", element, [low, high], stride));
        var image = new ImageFile(
            With(Section.OfJson(SectionKind.Symbols, symbols with { Types = [.. symbols.Types, new("INT"), .. arrays] }))
        );
        Assert.Equal(isSound ? null : Refusal.BadSection, ((RefusedException?)Record.Exception(() => image.Symbols))?.Reason);
    }

    [Fact]
    public void A_section_that_inflates_to_more_than_256_MB()
    {
        using var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            // A flush ends on a whole byte, so the megabyte can be repeated.
            deflate.Write([.. Enumerable.Repeat((byte)' ', 1 << 20)]);
            deflate.Flush();
            byte[] megabyte = packed.ToArray();
            packed.Write([.. Enumerable.Repeat(megabyte, 256).SelectMany(bytes => bytes)]);
            deflate.Write("{\"files\":{}}"u8);
        }

        var image = new ImageFile(With(new Section(SectionKind.Sources, packed.ToArray(), Required: false)));
        long allocated = Allocated.By(() => Assert.Equal(Refusal.BadSection, Assert.Throws<RefusedException>(() => image.Sources).Reason));
        Assert.InRange(allocated, 0, image.Length + MostAllocated);
    }

    [Theory]
    [InlineData(Command.BeginDownload, false, "FFFFFF7F", Refusal.TooLittleStorage)]
    [InlineData(Command.Read, true, "00 00000000 0100 00 00000000 FFFF", Refusal.NoSuchAddress)]
    [InlineData(Command.ReadImage, true, "00000000 FFFF", Refusal.MalformedRequest)]
    [InlineData(Command.StageWrite, true, "FFFFFF7F 00000000", Refusal.BufferTooSmall)]
    [InlineData(Command.PlanChange, true, "FFFFFF7F 00000000", Refusal.BufferTooSmall)]
    public void A_link_request_that_claims_too_much(Command command, bool namesImage, string fields, Refusal refusal)
    {
        using var plc = TestPlc.Running(Image);
        byte[] request = [.. namesImage ? Wire.Int(plc.Status.ImageId) : [], .. ModbusRig.Bytes(fields)];
        Assert.Equal(
            refusal,
            Cheaply(() =>
            {
                plc.Outcome(Command.BeginDownload, Wire.Int(100));
                return plc.Outcome(command, request);
            })
        );
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(12_000, false)]
    public void A_link_message_longer_than_the_board_takes_is_dropped(int excess, bool isAnswered)
    {
        using var plc = new TestPlc();
        byte[] frame = Wire.Request(Command.Identify, new byte[Replay.TestBoard.MessageBytes - Frame.HeaderSize + excess]);
        Assert.Equal(isAnswered, Cheaply(() => plc.Exchange(frame).Length > 0));
        Assert.Equal(PlcState.Stop, plc.Status.State);
    }

    [Fact]
    public void A_Modbus_header_that_claims_64_KB_ends_its_connection()
    {
        using var rig = new ModbusRig(Sources.Ladder("LD SM0 / OUT M0", ModbusRig.Tcp));
        var connection = rig.Connect();
        Assert.Empty(rig.Exchange(connection, ModbusRig.Bytes("0001 0000 FFFF 01 03")));
        Assert.True(connection.IsClosed());
        Assert.Equal("03 02 00 00", rig.Ask("03 0000 0001"));
    }

    [Fact]
    public void An_SDO_download_that_claims_4_GB_is_aborted_at_once()
    {
        var rig = new SlaveRig("parameters = { 0x2200 = 'Main.text' }", "text : STRING[20];");
        rig.Play("605#21 0022 00 FFFFFFFF > 585#80 0022 00 12000706");
    }

    [Fact]
    public void An_EtherNet_IP_header_that_claims_64_KB_is_refused_before_the_rest_has_come()
    {
        var scanner = new AdapterRig("n : INT;", string.Empty, "tags = ['Main.n']").Scanner();
        byte[] header = scanner.Message(0x6F);
        header[2] = header[3] = 0xFF;
        Cip.Same("65000000", scanner.Exchange(header)[8..12]);
    }

    private static byte[] With(Section section) =>
        ImageWriter.Write([.. new ImageFile(Image).Sections.Select(old => old.Kind == section.Kind ? section : old)]);

    private static T Cheaply<T>(Func<T> work)
    {
        var result = work();
        Assert.InRange(Allocated.By(() => work()), 0, MostAllocated);
        return result;
    }
}
