using NanoPlc.EtherNetIp;
using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

public class HostilePeerTests
{
    private static readonly string[] Requests =
    [
        Read("job"),
        Read("grid[0,2]", 3),
        Write("text", "A002 CE0F", Text("abc")),
        Write("text.DATA[3]", "C200", "4142", 2),
        Write("job.steps[1].speed", "CA00", "0000803F"),
        Request(0x52, Tag("curve"), "2C01 04000000"),
        Request(0x53, Tag("curve[2]"), "C400 0A00 00000000 010203040506"),
        Request(0x53, Tag("curve[2]"), "C400 0A00 06000000 010203040506"),
        Request(0x53, Tag("text"), "A002 CE0F 0100 00000000 02000000 4142"),
        Request(0x4E, Tag("s16"), "0200 0100 FFFF"),
        Packet(Read("curve", 100), Read("essay"), Read("curve", 300), "01 02 20 F5 24 01"),
        Routed(Packet(Read("flag"), "03 02 20 01 24 01 0200 0700 0100")),
        "55 03 20 6B 25 00 0000 0300 0100 0200 0800",
        "4C 03 20 6C 25 00 CE0F 00000000 FF00",
        "0E 03 20 04 24 65 30 03",
        new Opening().Open,
        new Opening().Close,
        (
            Opening.InputOnly with
            {
                SentFlags = Opening.Multicast,
                Path = "34 04 3412 0C00 0700 8205 43 01 20 04 24 01 2C C6 2C 65 80 00",
            }
        ).Open,
        Opening.ListenOnly.Open,
        (Opening.ForMessages with { IsLarge = true, Serial = 7, SentBytes = 40 }).Open,
    ];

    private static byte[] Image =>
        field ??= Sources.Image(
            ("main.st", TagTests.Source),
            (
                "plc.toml",
                $"{AdapterRig.Head}{TagTests.Settings}[ethernet-ip.connection.line]\nreceived = 'D50-D51'\nsent = 'D52-D53'\nonline = 'M0'"
            )
        );

    [Fact]
    public void Mangled_requests_and_datagrams_neither_throw_nor_allocate()
    {
        var rig = new AdapterRig(Image, isTapped: false);
        var scanner = rig.Scanner();
        var random = new Random(1);
        var statuses = new HashSet<int>();
        Action poll = () => rig.Plc.Board.Plc.Poll();
        scanner.Open(Opening.ForMessages with { Multiplier = 7, SentBytes = 120 });
        scanner.Open(new Opening { Multiplier = 7 });
        long allocated = 0;
        for (int round = 0; round < 20_000; round++)
        {
            string request = Hex(Mangled(random, Bytes(random.Pick(Requests)), 0));
            byte[] message = random.Next(3) == 0 ? scanner.Connected(request) : scanner.Unconnected(request);
            if (random.Next(10) == 0)
            {
                message = Mangled(random, message, 24);
                BitConverter.GetBytes((short)(message.Length - 24)).CopyTo(message, 2);
            }

            scanner.Send(message);
            scanner.Post(Mangled(random, scanner.Datagram("01000000 0100 0200"), 0));
            byte[] list = Mangled(random, scanner.Message(0x63), 0);
            scanner.Udp.Send(list, list.Length, rig.Host.Address, 44_818);
            rig.Clock.Advance(1000);
            long bytes = Allocated.By(poll);

            // .NET allocates when code is first used.
            allocated += round < 2000 ? 0 : bytes;
            byte[] reply = scanner.Take();
            Assert.True(reply.Length == 0 || reply.Length == 24 + BitConverter.ToUInt16(reply, 2));
            statuses.Add(reply is [0x6F, ..] and { Length: > 42 } ? reply[42] : 0);
            scanner.Datagrams();
        }

        Assert.Equal((PlcState.Run, 0L), (rig.Plc.Status.State, allocated));
        Assert.Superset(new HashSet<int> { 0, 1, 4, 5, 6, 8, 0x13, 0x14, 0x1E, 0x20, 0x26, 0xFF }, statuses);
        rig.Plc.Expect("hidden=0 fixed=42 job.id=0 D0=0 D2=0");
    }

    [Fact]
    public void Floods_and_a_peer_that_never_reads_delay_no_scan_and_do_not_keep_a_lost_connection()
    {
        var rig = new AdapterRig(Image);
        var (owner, deaf, greedy, polite) = (rig.Scanner(), rig.Scanner(21), rig.Scanner(22), rig.Scanner(23));
        var plc = rig.Plc.Board.Plc;
        owner.Open(new Opening());
        owner.Run("0100 0200");
        rig.Plc.Expect("M0=1");
        byte[] question = polite.Unconnected(Read("fixed"));
        byte[] flood = greedy.Unconnected(Read("curve", 100));
        byte[] junk = greedy.Datagram("01000000 0100 0200");
        polite.Send(question);
        Enumerable.Range(0, 100).ToList().ForEach(_ => deaf.Send(deaf.Unconnected(Read("curve", 100))));
        Enumerable.Range(0, 100).ToList().ForEach(_ => greedy.Send(flood));
        rig.Tap.CostUs = 10;
        List<long> starts = [];
        plc.Scanned += _ => starts.Add(plc.ScanStartUs);
        for (int answers = 0; starts.Count < 10; answers += greedy.Take().Length)
        {
            for (; answers >= 446; answers -= 446)
            {
                greedy.Send(flood);
            }

            Enumerable.Range(0, 16).ToList().ForEach(_ => greedy.Post(junk));
            long beforeUs = rig.Plc.NowUs;
            plc.Poll();
            rig.Clock.Advance(rig.Plc.NowUs == beforeUs ? 1 : 0);
        }

        Assert.All(starts, startUs => Assert.InRange(startUs % 10_000, 0, 1));
        Same("C400 2A000000", polite.Take()[^6..]);
        Assert.True(rig.Tap.Traffic.Count > 5000);
        rig.Plc.Expect("M0=0 D50=0");
    }

    [Fact]
    public void A_flood_that_a_slow_board_cannot_drain_at_most_doubles_the_time_out()
    {
        var rig = new AdapterRig(Image);
        var (owner, stranger) = (rig.Scanner(), rig.Scanner(21, registers: false));
        owner.Open(new Opening { SentRpiUs = 1_000_000 });
        owner.Run("0100 0200");
        long endUs = rig.Plc.NowUs + (2 * 40_000) + 10_000;
        rig.Tap.CostUs = 2000;
        rig.Plc.Expect("M0=1");
        while (rig.Plc.NowUs < endUs)
        {
            Enumerable.Range(0, 16).ToList().ForEach(_ => stranger.Post([1]));
            rig.Plc.Board.Plc.Poll();
            rig.Clock.Advance(100);
        }

        Assert.Equal([FaultCode.ScannerLost], rig.Events);
    }

    [Fact]
    public void One_message_has_no_more_of_an_assembly_packed_than_its_reply_holds()
    {
        var scanner = new AdapterRig("n : INT;", "n := 1;", "connection.line.sent = 'D0-D99'").Scanner();
        const string Data = "03 20 04 24 65 30 03";
        const string Thrice = "03 02 20 04 24 65 0300 0300 0300 0300";
        Assert.Equal(4 + 10 + 4 + 4 + 204 + 204, scanner.Ask(Packet("10" + Data, "10" + Data, "0E" + Data, "0E" + Data)).Length);
        scanner.Expect(Packet(Thrice, "0E" + Data), "8A 00 1E 00 0200 0600 0A00 83001100 8E001100");
    }

    [Fact]
    public void Mangled_settings_are_refused_or_harmless()
    {
        var sections = new ImageFile(Image).Sections.ToList();
        static int[] WordsOf(Section section) => new ImageFile(ImageWriter.Write([section])).Words(section.Kind);
        var own = sections.Single(section => section.Kind == SectionKind.Module && WordsOf(section)[0] == AdapterFormat.ModuleName.Length);
        var rig = new AdapterRig(Image, isTapped: false);
        var random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 200; round++)
        {
            int[] words = WordsOf(own);
            int at = random.Next(AdapterFormat.ModuleName.Length + 1, words.Length);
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

            rig.Wait(1);
            var scanner = rig.Scanner(round + 20);
            Array.ForEach(Requests, request => scanner.AskUnconnected(request));
            Enumerable.Range(1, 30).ToList().ForEach(tag => scanner.Ask($"4C 02 20 6B 24 {tag:X2} 0100"));
            Assert.Equal(PlcState.Run, rig.Plc.Status.State);
        }

        Assert.InRange(refused, 50, 170);
    }

    [Fact]
    public void A_board_without_a_network_or_the_memory_refuses_the_program()
    {
        Assert.Contains(
            "network",
            Assert.Throws<PlcException>(() => new AdapterRig(Image, fit: board => board.Sockets = null)).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "memory",
            Assert.Throws<PlcException>(() => new AdapterRig(Image, fit: board => board.ProgramBytes = 100_000)).Message,
            StringComparison.Ordinal
        );
    }

    private static byte[] Mangled(Random random, byte[] bytes, int first)
    {
        for (int left = random.Next(3); left > 0; left--)
        {
            int at = random.Next(first, bytes.Length);
            bytes[at] = (byte)random.Pick(0, 1, 0x7F, 0x80, 0xFF, bytes[at] + 1, bytes[at] - 1, random.Next(256));
        }

        return random.Next(8) switch
        {
            0 => bytes[..random.Next(first + 1, bytes.Length)],
            1 => [.. bytes, .. new byte[random.Next(600)]],
            _ => bytes,
        };
    }
}
