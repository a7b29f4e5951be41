using System.Buffers.Binary;
using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;
using Command = NanoPlc.Slaves.Command;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>A datagram as the tests read it, apart from the master's parser.</summary>
internal sealed record SeenDatagram(Command Command, int Slave, int Register, byte[] Data, int Counter)
{
    public static List<SeenDatagram> AllOf(byte[] frame)
    {
        var all = new List<SeenDatagram>();
        int Word(int at) => BinaryPrimitives.ReadUInt16LittleEndian(frame.AsSpan(at));
        for (int at = 16, more = 1; more != 0; at += 12 + all[^1].Data.Length)
        {
            int end = at + 10 + (Word(at + 6) & 0x7FF);
            all.Add(new SeenDatagram((Command)frame[at], Word(at + 2), Word(at + 4), frame[(at + 10)..end], Word(end)));
            more = Word(at + 6) >> 15;
        }

        return all;
    }

    public override string ToString() => $"{Command} {Slave:X4}:{Register:X4} {Convert.ToHexString(Data)} counted {Counter}";
}

/// <summary>A recording of another master with real slaves, from the ethercat folder of NANOPLC_SAMPLES.</summary>
internal sealed class Capture
{
    public const string Soem = "soem-sdinfo-ek1100-el1004.pcap";
    public const string TwinCat = "twincat-run-ek1100-el1004.pcap";
    public const string Clocks = "replay-dc.pcap";
    public const string Configure = "replay-ek1914-el3004-configure.pcap";
    public const string Upload = "replay-ek1914-segmented-upload.pcap";

    public Capture(string name)
    {
        byte[] file = File.ReadAllBytes(Sample(name));
        long Number(int at) => BitConverter.ToUInt32(file, at);
        Assert.Equal(0xA1B2C3D4, Number(0));
        for (int at = 24; at < file.Length; at += 16 + Frames[^1].Bytes.Length)
        {
            Frames.Add(((1_000_000 * Number(at)) + Number(at + 4), file[(at + 16)..(at + 16 + (int)Number(at + 8))]));
        }
    }

    public List<(long AtUs, byte[] Bytes)> Frames { get; } = [];

    public IEnumerable<SeenDatagram> Answers =>
        Frames.Where(frame => IsAnswer(frame.Bytes)).SelectMany(frame => SeenDatagram.AllOf(frame.Bytes));

    public static string Sample(string name) => Path.Combine(Environment.GetEnvironmentVariable("NANOPLC_SAMPLES")!, "ethercat", name);

    /// <summary>The first slave sets a bit of the source address.</summary>
    public static bool IsAnswer(byte[] frame) => (frame[6] & 2) != 0;

    /// <summary>Sends its requests to simulated slaves, and gives their answers.</summary>
    public List<SeenDatagram> Play(Segment segment, VirtualClock clock)
    {
        var answers = new List<SeenDatagram>();
        foreach ((_, byte[] frame) in Frames.Where(frame => !IsAnswer(frame.Bytes)))
        {
            // With this much time between frames a simulated slave has always finished.
            clock.Advance(3000);
            byte[] buffer = [.. frame, .. new byte[Segment.MostFrameBytes]];
            segment.Send(buffer, Math.Max(Segment.LeastFrameBytes, frame.Length));
            Assert.NotEqual(0, segment.Receive(buffer));
            answers.AddRange(SeenDatagram.AllOf(buffer));
        }

        return answers;
    }

    /// <summary>
    /// Its slaves. Where there is no image of one, its EEPROM is what the master read of it and zeros. No capture shows the PDOs of
    /// the EL3004 and the EK1914, so those are made up to the sizes of their sync managers.
    /// </summary>
    public List<SimulatedSlave> Rebuild() =>
        [
            .. Eeproms()
                .Select(read =>
                    BitConverter.ToUInt32(read, 0x14) switch
                    {
                        0x044C_2C52 => Real("ek1100.hex"),
                        0x0B0C_3052 => Real("el2828.hex"),
                        0x0B49_3052 => Real("el2889.hex"),
                        0x03EC_3052 => Rebuilt(read, 0x0104),
                        0x077A_2C52 => Ek1914(read),
                        0x0BBC_3052 => El3004(read),
                        var product => throw new InvalidDataException($"unknown product {product:X8}"),
                    }
                ),
        ];

    /// <summary>The terminals among the samples have the small chip, and the EL2828 has no system time.</summary>
    public static SimulatedSlave Real(string name) =>
        name.StartsWith("el", StringComparison.Ordinal)
            ? Terminal(File.ReadAllBytes(Sample(name)), name == "el2828.hex" ? ClockKind.ReceiveTimesOnly : ClockKind.Bits64)
            : new SimulatedSlave(File.ReadAllBytes(Sample(name)));

    private static SimulatedSlave Terminal(byte[] image, ClockKind clock) =>
        new(image)
        {
            Clock = clock,
            FmmuCount = 3,
            SyncManagerCount = 4,
        };

    private static SimulatedSlave Rebuilt(byte[] read, ushort pdiControl)
    {
        BinaryPrimitives.WriteUInt16LittleEndian(read, pdiControl);
        return Terminal(EepromBuilder.WithAlias(read, 0), ClockKind.ReceiveTimesOnly);
    }

    private static SimulatedSlave Ek1914(byte[] read)
    {
        BinaryPrimitives.WriteUInt16LittleEndian(read, 0x0005);
        var slave = new SimulatedSlave(EepromBuilder.WithAlias(read, 0)) { Clock = ClockKind.ReceiveTimesOnly };
        slave.Objects.Add(0x1008, 0, "EK1914"u8.ToArray(), ObjectUse.ReadOnly);
        foreach ((int assignment, int pdo) in ((int, int)[])[(0x1C12, 0x1600), (0x1C13, 0x1A00)])
        {
            slave.AddPdo(new Pdo(pdo, assignment & 15, new PdoEntry(0, 0, 64)));
            slave.Objects.Add(assignment, 1, 16, pdo, ObjectUse.ReadOnly);
        }

        return slave;
    }

    private static SimulatedSlave El3004(byte[] read)
    {
        SimulatedSlave slave = Rebuilt(read, 0x0005);
        for (int channel = 0; channel < 4; channel++)
        {
            int index = 0x6000 + (16 * channel);
            slave.AddPdo(new Pdo(0x1A00 + (2 * channel), 3, new PdoEntry(index, 1, 16), new PdoEntry(index, 0x11, 16)) { IsFixed = true });
        }

        return slave;
    }

    private List<byte[]> Eeproms()
    {
        var images = new SortedDictionary<int, byte[]>();
        var asked = new Dictionary<int, int>();
        foreach (SeenDatagram seen in Answers)
        {
            if (seen is { Command: Command.Fpwr, Register: 0x502, Data.Length: 6 })
            {
                asked[seen.Slave] = 2 * BitConverter.ToUInt16(seen.Data, 2);
            }
            else if (seen is { Command: Command.Fprd, Register: 0x508 })
            {
                images.TryAdd(seen.Slave, new byte[2048]);
                seen.Data.CopyTo(images[seen.Slave], asked[seen.Slave]);
            }
        }

        return [.. images.Values];
    }
}
