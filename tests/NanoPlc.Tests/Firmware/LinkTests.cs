using CsCheck;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

public sealed class LinkTests
{
    private static readonly byte[] Old = Sources.Ladder("LD SM0 / INC D0 / OUT Y0");
    private static readonly byte[] New = Sources.Ladder("LD SM0 / OUT Y1");

    [Fact]
    public void The_checksum_is_the_standard_CRC_32() =>
        Assert.Equal(0xCBF43926, (uint)Crc32.Append(Crc32.Append(0, "1234"u8.ToArray(), 0, 4), "56789"u8.ToArray(), 0, 5));

    [Fact]
    public void Frames_are_as_the_manual_describes()
    {
        foreach (byte[] message in Gen.OneOf(Gen.Byte, Gen.Byte[0x7D, 0x7E]).Array[4, 60].Samples(300))
        {
            var wire = new byte[Frame.MaxWireSize(message.Length)];
            Assert.Equal(Wire.Frame(message), wire[..Frame.Encode(message, message.Length, wire)]);
        }
    }

    [Fact]
    public void The_first_request_after_any_noise_is_answered()
    {
        using var plc = new TestPlc();
        foreach (
            byte[] noise in Gen.OneOf(Gen.Byte, Gen.Byte[0x7D, 0x7E])
                .Array[0, 40]
                .Samples(300)
                .Append(new byte[3 * TestBoard.MessageBytes])
                .Append(Wire.Request(Command.Stop)[..6])
        )
        {
            Assert.Empty(plc.Exchange(noise));
            Assert.Equal(Refusal.None, plc.Outcome(Command.Status));
        }
    }

    [Fact]
    public void A_request_with_any_bit_flipped_is_ignored()
    {
        using var plc = TestPlc.Running(Old);
        byte[] stop = Wire.Frame(1, (byte)Command.Stop, 0, 0);
        for (int bit = 8; bit < stop.Length * 8; bit++)
        {
            byte[] damaged = [.. stop];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Empty(plc.Exchange(damaged));
        }

        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Fact]
    public void A_request_may_arrive_byte_by_byte_and_an_echo_is_not_answered()
    {
        using var plc = new TestPlc();
        byte[] answer = [.. Wire.Frame(1, (byte)Command.Identify, 0x34, 0x12).SelectMany(value => plc.Exchange([value]))];
        Assert.Equal([1, 0x81, 0x34, 0x12, 0, 0x00, 0x10], Wire.Unframe(answer)[..7]);
        Assert.Empty(plc.Exchange(answer));
    }

    [Fact]
    public void A_repeated_request_gets_the_same_answer_and_acts_once()
    {
        using var plc = TestPlc.Running(Old);
        byte[] write = Wire.Request(
            Command.Write,
            [.. Wire.Int(plc.Status.ImageId), Space.Elements + 8, .. Wire.Int(0), .. Wire.Int(-1), .. Wire.Int(100)]
        );
        byte[] answer = plc.Exchange(write);
        plc.Scan();
        Assert.Equal(answer, plc.Exchange(write));
        plc.Expect("D0=101");
    }

    [Fact]
    public void Another_version_or_an_unknown_command_is_refused()
    {
        using var plc = TestPlc.Running(Old);
        Assert.Equal(
            [1, 0x84, 0, 0, (byte)Refusal.LinkVersion, 1, 0, 0, 0, 0],
            Wire.Unframe(plc.Exchange(Wire.Frame(2, (byte)Command.Stop, 0, 0)))
        );
        Assert.Equal(Refusal.UnknownCommand, plc.Outcome((Command)99));
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Fact]
    public void Random_requests_are_answered_and_never_crash_the_firmware()
    {
        using var plc = TestPlc.Running(Old);
        byte[] id = Wire.Int(plc.Status.ImageId);
        foreach (
            var (command, fields, named) in Gen.Select(
                    Gen.Int[1, 10],
                    Gen.OneOf(Gen.Byte, Gen.Byte[0, 1], Gen.Byte[0, 30]).Array[0, 28],
                    Gen.Bool
                )
                .Samples(3000)
        )
        {
            Assert.NotEqual(Refusal.InternalError, plc.Outcome((Command)command, named ? [.. id, .. fields] : fields));
            plc.Scan();
        }

        Assert.Equal((FaultCode.None, BitConverter.ToInt32(id)), (plc.Status.Cause, plc.Status.ImageId));
    }

    [Fact]
    public void Addresses_from_a_replaced_program_are_refused()
    {
        using var plc = TestPlc.Running(Old);
        var stale = plc.Program;
        var location = stale.Names.ResolveValue("D0");
        plc.Client.Download(New);
        Assert.Equal(Refusal.ProgramChanged, Assert.Throws<PlcException>(() => stale.Write([(location, location.Parse("1"))])).Reason);
    }

    [Fact]
    public void A_small_board_has_only_the_elements_that_are_used_or_reserved()
    {
        using var plc = TestPlc.Running(Sources.Ladder("LD M0 / MOV D0 D30000", "plc.reserve = ['D10-D11']"));
        Assert.Equal([5, 0], plc.Program.Image.Words(SectionKind.Memory));
        plc.Set("D10:D=70000");
        plc.Expect("D11=1");
        Assert.StartsWith(
            "D12 does not exist",
            Assert.Throws<PlcException>(() => plc.Read(["D10", "D11", "D12"])).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(300, 0)]
    [InlineData(300, 301)]
    public void A_download_that_stops_short_or_skips_a_byte_leaves_the_old_program_stored_and_running(int sent, int resumeAt)
    {
        using var plc = TestPlc.Running(Old);
        plc.Outcome(Command.BeginDownload, Wire.Int(New.Length));
        plc.Outcome(Command.DownloadData, [.. Wire.Int(0), .. New[..sent]]);
        if (resumeAt > 0)
        {
            Assert.Equal(Refusal.DownloadDamaged, plc.Outcome(Command.DownloadData, [.. Wire.Int(resumeAt), .. New[resumeAt..]]));
        }

        plc.Outcome(Command.CommitDownload);
        Assert.NotEqual(Refusal.None, plc.Outcome(Command.CommitDownload));
        AssertOldProgramRuns(plc);
    }

    [Fact]
    public void Verification_is_spread_over_many_scans_and_swaps_nothing_by_itself()
    {
        using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage())).Start(Old);
        byte[] large = Sources.Ladder(File.ReadAllText(Repository.PathOf("tests/NanoPlc.Benchmarks/workloads/ladder-mix.il")));
        var line = new MemoryLine(2 * large.Length);
        plc.Board.Link.Listen(line, 1);
        byte[] requests =
        [
            .. Wire.Request(Command.BeginDownload, Wire.Int(large.Length)),
            .. large.Chunk(4000).SelectMany((chunk, i) => Wire.Request(Command.DownloadData, [.. Wire.Int(i * 4000), .. chunk])),
            .. Wire.Request(Command.CommitDownload),
        ];
        line.Send(requests, 0, requests.Length);

        // With no time to spare, each poll takes one step.
        int steps = 0;
        for (; plc.Board.Link.Poll(deadlineUs: 0); steps++)
        {
            plc.Scan();
        }

        Assert.InRange(steps, large.Length / 128, large.Length);
        Assert.Equal(steps, plc.Number("D0"));
        AssertOldProgramRuns(plc);
    }

    [Fact]
    public void A_second_downloader_takes_over_and_the_first_cannot_add_to_it()
    {
        using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage())).Start(Old);
        var other = new MemoryLine(1000);
        plc.Board.Link.Listen(other, 1);
        byte[] begin = Wire.Request(Command.BeginDownload, Wire.Int(New.Length));
        Assert.Equal(
            Refusal.NoDownload,
            Assert.Throws<PlcException>(() => plc.Client.Download(New, progress: _ => other.Send(begin, 0, begin.Length))).Reason
        );
        AssertOldProgramRuns(plc);
    }

    [Fact]
    public void A_stalled_or_failing_peer_holds_up_nobody_and_the_idlest_makes_room()
    {
        using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage())).Start(Old);
        Peer[] peers = [new(fails: false), new(fails: true), new(fails: false), new(fails: false)];
        var waiting = new Listener(new Queue<IConnection>(peers));
        plc.Board.Link.Listen(waiting, 2);
        plc.Scan();
        plc.Expect("D0=1");
        Assert.Equal([true, true, false, false], peers.Select(peer => peer.IsClosed));
    }

    [Fact]
    public void Silent_peers_do_not_push_out_one_that_makes_requests()
    {
        using var plc = new TestPlc((clock, io) => TestBoard.Describe(clock, io, new MemoryStorage()));
        var asking = new Peer(fails: false);
        plc.Board.Link.Listen(new Listener(new Queue<IConnection>([asking, new MemoryLine(1), new MemoryLine(1), new MemoryLine(1)])), 2);
        plc.Board.Link.Poll(long.MaxValue);
        Assert.False(asking.IsClosed);
    }

    private static void AssertOldProgramRuns(TestPlc plc)
    {
        for (int life = 0; life < 2; life++)
        {
            plc.Scan();
            Assert.Equal((PlcState.Run, true, false), (plc.Status.State, plc.Io.GetOutput(0), plc.Io.GetOutput(1)));
            plc.PowerCycle();
        }
    }

    private sealed class Listener(Queue<IConnection> waiting) : IListener
    {
        public IConnection? Accept() => waiting.TryDequeue(out var next) ? next : throw new IOException("the network is down");
    }

    /// <summary>Asks for ever, and never takes an answer.</summary>
    private sealed class Peer(bool fails) : IConnection
    {
        public bool IsClosed { get; private set; }

        public int Read(byte[] buffer, int offset, int count)
        {
            byte[] request = fails ? throw new IOException() : Wire.Request(Command.Status);
            request.CopyTo(buffer, offset);
            return request.Length;
        }

        public int Write(byte[] data, int offset, int count) => 0;

        public void Close() => IsClosed = true;
    }

    [Fact]
    public void An_identity_that_names_no_core_is_of_the_managed_one()
    {
        byte[] message = [.. new byte[Frame.HeaderSize], 0, 1, 1, (byte)'1', 1, (byte)'b', 8, 0, 6, 0, 0];
        var answer = new MessageReader(message);
        answer.Open(message.Length);
        Assert.Equal("managed", PlcIdentity.Read(answer).Core);
    }
}
