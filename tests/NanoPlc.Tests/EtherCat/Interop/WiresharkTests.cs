using NanoPlc.EtherCat;
using NanoPlc.Slaves;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>Our frames and our parser against Wireshark's dissector.</summary>
public sealed class WiresharkTests
{
    private const string Program = """
        PROGRAM Main
        VAR
            bus : ETHERCAT_BUS; small, normal, long, whole, tooLong, absent : ETHERCAT_READ;
            bytes : ARRAY[0..255] OF BYTE; finished : BOOL;
        END_VAR
        bus();
        small(Execute := bus.Operational, Slave := 1, Index := 16#1018, SubIndex := 1);
        normal(Execute := small.Done, Slave := 1, Index := 16#1008, Data := ADR(bytes), Size := 256);
        long(Execute := normal.Done, Slave := 1, Index := 16#2000, Data := ADR(bytes), Size := 256);
        whole(Execute := long.Done, Slave := 1, Index := 16#1018, CompleteAccess := TRUE, Data := ADR(bytes), Size := 256);
        tooLong(Execute := whole.Done, Slave := 1, Index := 16#2000, Data := ADR(bytes), Size := 10);
        absent(Execute := tooLong.Error, Slave := 1, Index := 16#2001);
        finished := absent.Error;
        END_PROGRAM
        """;

    [SampleTheory]
    [InlineData(Capture.Soem)]
    [InlineData(Capture.TwinCat)]
    [InlineData(Capture.Clocks)]
    [InlineData(Capture.Configure)]
    [InlineData(Capture.Upload)]
    public void Our_parser_reads_a_capture_as_tshark_does(string name) =>
        AssertReadAlike(Capture.Sample(name), new Capture(name).Frames.Select(frame => frame.Bytes));

    [LinuxFact]
    public void Tshark_finds_no_fault_in_any_kind_of_our_traffic_but_does_in_damaged_frames()
    {
        using var folder = new TempFolder();
        PcapRecorder recorder = Record();
        var frames = recorder.Frames.Select(frame => frame.Frame).ToList();
        recorder.Save(folder["ours.pcap"]);
        AssertReadAlike(folder["ours.pcap"], frames);

        // The same with a datagram that is longer than its frame, and with an SDO that is longer than its mailbox.
        byte[] longDatagram = [.. frames[0]];
        longDatagram[22] = 200;
        byte[] longSdo = SlaveModels.HandMaster.Frame(Slaves.Command.Fpwr, 0x1000_1002, "F000 0000 00 13 0020 21 0020 00 E6000000 00");
        recorder.Add(0, longDatagram);
        recorder.Add(0, longSdo);
        recorder.Save(folder["damaged.pcap"]);
        string[] kinds = ["sdoccsid", "sdoccsds", "sdoccsiu", "sdoccsus", "sdoscsiu", "abortcode"];
        var rows = Fields(
            folder["damaged.pcap"],
            ["_ws.malformed", "_ws.expert.message", "ecat.cmd", .. kinds.Select(kind => $"ecat_mailbox.coe.{kind}")]
        );
        Assert.Equal([frames.Count, frames.Count + 1], rows.Index().Where(row => row.Item is not ["", "", ..]).Select(row => row.Index));

        int[] Seen(int column) => [.. rows.SelectMany(row => Numbers(row[column])).Select(number => (int)number).Distinct().Order()];
        Assert.Equal(Enum.GetValues<DatagramCommand>().Skip(1).Cast<int>(), Seen(2).Where(command => command != 0));
        Assert.Equal([0x21, 0x23, 0x2B, 0x2F, 0x31], Seen(3));
        Assert.Equal([0x00, 0x11], Seen(4));
        Assert.Equal([0x40, 0x50], Seen(5));
        Assert.Equal([0x60, 0x70], Seen(6));
        Assert.Equal([0x41, 0x43, 0x51], Seen(7));
        Assert.Equal([0x0504_0005, 0x0602_0000], Seen(8));
    }

    private static PcapRecorder Record()
    {
        var analog = new SimulatedSlave((EepromBuilder.Analog(2, 2) with { RefusesLrw = true }).Build());
        analog.Objects.Add(0x2000, 0, [], ObjectUse.Domain);
        var drive = new DriveSlave((EepromBuilder.Drive() with { HasCompleteAccess = false }).Build());
        var recorder = new PcapRecorder();
        new BusProject(
            Program,
            "plc.period = '10ms'",
            (new SimulatedSlave(EepromBuilder.Coupler().Build()), ""),
            (analog, $"writes = [['0x2000', '{new string('x', 250)}', 'STRING']]"),
            (drive, "sync = 'dc'")
        ).RunUntil(plc => plc.Number("finished") == 1, recorder);
        return recorder;
    }

    private static void AssertReadAlike(string path, IEnumerable<byte[]> frames)
    {
        var rows = Fields(path, ["ecat.cmd", "ecat.idx", "ecat.adp", "ecat.ado", "ecat.lad", "ecat.subframe.length", "ecat.cnt"]);
        Assert.True(rows.Count > 500);
        Assert.Equal(rows.Select(row => string.Join('|', row.Select(field => string.Join(',', Numbers(field))))), frames.Select(AsWeRead));
    }

    private static string AsWeRead(byte[] frame)
    {
        var reader = new FrameReader();
        List<long>[] fields =
        [
            [],
            [],
            [],
            [],
            [],
            [],
            [],
        ];
        Assert.True(reader.Open(frame, frame.Length));
        while (reader.Next())
        {
            bool isLogical = reader.Command is >= DatagramCommand.ReadLogical and <= DatagramCommand.ExchangeLogical;
            uint address = (uint)reader.Address;
            fields[0].Add((int)reader.Command);
            fields[1].Add(reader.Index);
            fields[2].AddRange(isLogical ? [] : [address & 0xFFFF]);
            fields[3].AddRange(isLogical ? [] : [address >> 16]);
            fields[4].AddRange(isLogical ? [address] : []);
            fields[5].Add(reader.Length);
            fields[6].Add(reader.Counter);
        }

        return string.Join('|', fields.Select(field => string.Join(',', field)));
    }

    private static IEnumerable<long> Numbers(string field) =>
        field.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(number => Convert.ToInt64(number, number.Contains('x') ? 16 : 10));

    private static List<string[]> Fields(string path, string[] fields)
    {
        using var tshark = new Outsider("tshark", ["-n", "-r", path, "-T", "fields", .. fields.SelectMany(field => new[] { "-e", field })]);
        return [.. tshark.Output().Select(line => line.Split('\t'))];
    }
}
