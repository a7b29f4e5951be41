using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The driver on a model of the chip's registers.</summary>
public sealed class W5500Tests : IDisposable
{
    private const int EtherType = 0x88A4;

    private readonly W5500Model _chip = new();
    private readonly W5500 _port;
    private readonly Random _random = new(5500);

    public W5500Tests()
    {
        _port = new W5500(_chip);
        _port.Open(EtherType);
    }

    public void Dispose() => _chip.Dispose();

    [Fact]
    public void Socket_0_is_raw_with_no_filter_and_all_the_memory_and_the_link_is_negotiated_once()
    {
        _port.Open(EtherType);
        Assert.Equal((0x04, 0xF8, 1), (_chip.SocketMode, _chip.Phy, _chip.PhyResets));
        Assert.Equal([(16, 16), .. Enumerable.Repeat((0, 0), 7)], _chip.Kilobytes);
    }

    [Theory]
    [InlineData(0b111, true)]
    [InlineData(0b110, false)]
    [InlineData(0b101, false)]
    [InlineData(0b011, false)]
    public void Only_100_Mbit_in_full_duplex_is_a_link(int bits, bool hasLink)
    {
        _chip.Link = bits;
        Assert.Equal((hasLink, false), (_port.HasLink, _port.HasFailed));
    }

    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void A_chip_that_is_taken_away_has_failed_and_cannot_be_opened(int level)
    {
        _chip.StuckAt = level;
        Assert.Equal((null, true, false, false), (Next(), _port.HasFailed, _port.HasLink, _port.Send(Frame(60), 60)));
        Assert.Throws<InvalidOperationException>(() => _port.Open(EtherType));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(20, 0)]
    [InlineData(3, 2)]
    public void Frames_pass_whole_and_in_order_as_the_pointers_wrap(int sendingTransfers, int commandTransfers)
    {
        (_chip.SendingTransfers, _chip.CommandTransfers) = (sendingTransfers, commandTransfers);
        for (int round = 0; round < 100; round++)
        {
            var frames = Enumerable.Range(0, _random.Next(1, 7)).Select(_ => Frame(_random.Next(3) * _random.Next(728) + 60)).ToList();
            frames.ForEach(frame => Assert.True(_port.Send(frame, frame.Length) && _chip.Hear(frame) && _chip.Hear(Frame(60, 0x0800))));
            List<byte[]> answers = [];
            for (int tries = 0; tries < 20; tries++)
            {
                answers.AddRange(Next() is { } answer ? [answer] : []);
            }

            Assert.Equal(frames, answers);
            Assert.Equal(frames, _chip.Frames);
            _chip.Frames.Clear();
        }
    }

    [Fact]
    public void A_frame_leaves_in_three_transfers_and_arrives_in_two()
    {
        byte[] frame = Frame(1514);
        for (int cycle = 0; cycle < 3; cycle++)
        {
            int before = _chip.Transfers;
            Assert.True(_port.Send(frame, frame.Length) && _chip.Hear(frame));
            Assert.Equal(3, _chip.Transfers - before);
            Assert.Equal(frame, Next());
            Assert.Equal(5, _chip.Transfers - before);
        }
    }

    [Fact]
    public void A_size_that_changes_while_it_is_read_loses_nothing()
    {
        byte[] frame = _chip.Straddler = Frame(300);
        Assert.Equal(frame, Next());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(200)]
    [InlineData(1517)]
    [InlineData(0xFFFF)]
    public void A_corrupt_length_costs_what_is_in_the_chip_and_no_more(int length)
    {
        byte[] frame = Frame(100);
        _chip.Hear(frame);
        _chip.Hear(Frame(100), length);
        Assert.Equal(frame, Next());
        Assert.Equal((null, false), (Next(), _port.HasFailed));
        Assert.True(_chip.Hear(frame) && _port.Send(frame, frame.Length));
        Assert.Equal([frame, frame], [Next()!, .. _chip.Frames]);
    }

    [Fact]
    public void A_frame_that_never_leaves_holds_up_only_the_next()
    {
        byte[] frame = Frame(60);
        _chip.SendingTransfers = 1_000_000;
        Assert.Equal((true, false), (_port.Send(frame, 60), _port.Send(frame, 60)));
        _chip.SendingTransfers = 0;
        Assert.Equal((true, true, 1), (_port.Send(frame, 60), _port.Send(frame, 60), _chip.PhyResets));
    }

    [Fact]
    public void Without_a_link_no_frame_is_waited_for()
    {
        (_chip.SendingTransfers, _chip.Link) = (1_000_000, 0);
        int before = _chip.Transfers;
        Assert.Equal((true, false, false), (_port.Send(Frame(60), 60), _port.Send(Frame(60), 60), _port.HasFailed));
        Assert.InRange(_chip.Transfers - before, 0, 15);
    }

    [Fact]
    public void A_chip_that_was_reset_has_failed_until_it_is_opened_again()
    {
        byte[] frame = Frame(60);
        _chip.PowerUp();
        Assert.Equal((null, true), (Next(), _port.HasFailed));
        _port.Open(EtherType);
        Assert.True(_chip.Hear(frame));
        Assert.Equal(frame, Next());
        _port.Close();
        Assert.False(_chip.Hear(frame));
    }

    private byte[] Frame(int length, int type = EtherType)
    {
        byte[] frame = new byte[length];
        _random.NextBytes(frame);
        (frame[12], frame[13]) = ((byte)(type >> 8), (byte)type);
        return frame;
    }

    private byte[]? Next()
    {
        byte[] buffer = new byte[1514];
        return _port.Receive(buffer) is > 0 and var length ? buffer[..length] : null;
    }
}
