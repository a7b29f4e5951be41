using NanoPlc.Client;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;

namespace NanoPlc.Fuzz;

/// <summary>A serial line to a bench's link, for whole messages, for bare bytes, and for the PC's client.</summary>
internal sealed class LinkLine : ITransport
{
    private readonly Bench _bench;
    private readonly MemoryLine _line = new(4096);
    private readonly FrameDecoder _decoder = new(Bench.MessageBytes);
    private readonly byte[] _buffer = new byte[4096];
    private byte[] _waiting = [];
    private int _sequence;

    public LinkLine(Bench bench, bool isHost = false)
    {
        _bench = bench;
        bench.MostBytesInTurn = 16 * Bench.ProgramBytes;
        if (isHost)
        {
            bench.Link.ListenToHost(_line);
        }
        else
        {
            bench.Link.Listen(_line, 1);
        }
    }

    /// <summary>Is shown each request of the client.</summary>
    public Action<byte[]>? Asked { get; set; }

    /// <summary>Makes what the client gets of each reply.</summary>
    public Func<byte[], IEnumerable<byte[]>> Answered { get; set; } = reply => [reply];

    public int ChunkBytes => Bench.MessageBytes;

    public TimeSpan Patience => TimeSpan.FromHours(1);

    public static byte[] Framed(byte[] message)
    {
        byte[] wire = new byte[Frame.MaxWireSize(message.Length)];
        return wire[..Frame.Encode(message, message.Length, wire)];
    }

    /// <summary>A message with the next sequence number, from its command on.</summary>
    public byte[] Request(ReadOnlySpan<byte> fields) =>
        fields is [var command, .. var rest] ? [Frame.Version, command, (byte)++_sequence, (byte)(_sequence >> 8), .. rest] : [];

    /// <summary>The reply, or nothing.</summary>
    public byte[] Ask(params ReadOnlySpan<byte> fields) => Exchange(Framed(Request(fields))).LastOrDefault([]);

    public List<byte[]> Exchange(byte[] wire)
    {
        _line.Send(wire, 0, wire.Length);
        _bench.Turn(1000);
        List<byte[]> replies = [];
        int turns = 0;
        for (bool isBusy = true; isBusy; Expect.That(++turns < 100))
        {
            isBusy = _bench.Link.Poll(long.MaxValue);
            byte[] heard = _buffer[.._line.Receive(_buffer, 0, _buffer.Length)];
            isBusy |= heard.Length > 0;
            replies.AddRange(MessagesIn(heard));
        }

        return replies;
    }

    public void Send(byte[] data, int count)
    {
        Asked?.Invoke(MessagesIn(data[..count]).Single());
        _waiting = [.. Exchange(data[..count]).SelectMany(Answered).SelectMany(Framed)];
    }

    public int Receive(byte[] buffer)
    {
        int count = Math.Min(buffer.Length, _waiting.Length);
        Array.Copy(_waiting, buffer, count);
        _waiting = _waiting[count..];
        return count > 0 ? count : throw new IOException("no answer");
    }

    public void Dispose() { }

    private IEnumerable<byte[]> MessagesIn(byte[] wire) =>
        wire.Where(value => _decoder.Feed(value)).Select(_ => _decoder.Message[.._decoder.Length]);
}
