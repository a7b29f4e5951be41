using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using static NanoPlc.Tests.Cip;

namespace NanoPlc.Tests;

/// <summary>An originator that a test plays, from the bytes of the standard.</summary>
internal sealed class PlayedScanner(AdapterRig rig, MemorySockets host)
{
    public const string Context = "0102030405060708";

    private int _ioSequence;
    private int _messageId;
    private int _messageSequence;

    public MemorySockets Host => host;

    public IClientSocket Tcp { get; } = host.Connect(rig.Host.Address, 44_818);

    public IDatagramSocket Udp { get; } = host.Bind(2222);

    public int Session { get; set; }

    /// <summary>The O->T id of its latest class 1 connection.</summary>
    public int IoId { get; set; }

    /// <summary>The items that have followed the latest unconnected reply.</summary>
    public byte[] MoreItems { get; private set; } = [];

    public bool IsClosed => Tcp.Read(new byte[1], 0, 1) < 0;

    public byte[] Message(int command, string data = "") =>
        Bytes($"{U16(command)} {U16(Size(data))} {U32(Session)} 00000000 {Context} 00000000 {data}");

    public byte[] Unconnected(string request, string item = "") =>
        Message(0x6F, $"00000000 0A00 {U16(item.Length == 0 ? 2 : 3)} 0000 0000 B200 {U16(Size(request))} {request} {item}");

    public byte[] Connected(string request, int? sequence = null) =>
        Message(
            0x70,
            $"00000000 0000 0200 A100 0400 {U32(_messageId)} B100 {U16(Size(request) + 2)} {U16(sequence ?? ++_messageSequence)} {request}"
        );

    public void Send(byte[] bytes) => Assert.Equal(bytes.Length, Tcp.Write(bytes, 0, bytes.Length));

    /// <summary>All that has come.</summary>
    public byte[] Take()
    {
        byte[] buffer = new byte[8192];
        return buffer[..Math.Max(Tcp.Read(buffer, 0, buffer.Length), 0)];
    }

    /// <summary>Empty if nothing comes within 3 ms.</summary>
    public byte[] Exchange(byte[] bytes)
    {
        Send(bytes);
        byte[] reply = [];
        for (int i = 0; i < 3 && reply.Length == 0; i++)
        {
            rig.Wait(1);
            reply = Take();
        }

        return reply;
    }

    public void Register()
    {
        byte[] reply = Exchange(Message(0x65, "0100 0000"));
        Session = BitConverter.ToInt32(reply, 4);
        Assert.NotEqual(0, Session);
        Assert.Equal(Message(0x65, "0100 0000"), reply);
    }

    /// <summary>The CIP reply, which comes over its class 3 connection if it has one.</summary>
    public byte[] Ask(string request) => _messageId == 0 ? AskUnconnected(request) : AskConnected(request);

    public void Expect(string request, string reply) => Same(reply, Ask(request));

    public byte[] AskUnconnected(string request, string item = "")
    {
        byte[] reply = Exchange(Unconnected(request, item));
        int end = 40 + BitConverter.ToUInt16(reply, 38);
        MoreItems = reply[end..];
        Same(
            $"6F00 {U16(reply.Length - 24)} {U32(Session)} 00000000 {Context} 00000000 00000000 0000 {U16(end == reply.Length ? 2 : 3)} 0000 0000 B200",
            reply[..38]
        );
        return reply[40..end];
    }

    /// <summary>Opens a connection that must be granted, and gives the id of what the adapter sends.</summary>
    public int Open(Opening opening, string item = "")
    {
        byte[] reply = AskUnconnected(opening.Open, item);
        Same($"{(opening.IsLarge ? "DB" : "D4")} 00 00 00", reply[..4]);
        Same($"{opening.Triad} {U32(opening.ReceivedRpiUs)} {U32(opening.SentRpiUs)} 0000", reply[12..]);
        int id = BitConverter.ToInt32(reply, 4);
        (IoId, _messageId) = opening.Transport == 0xA3 ? (IoId, id) : (id, _messageId);
        return BitConverter.ToInt32(reply, 8);
    }

    public void Close(Opening opening) => Same($"CE 00 00 00 {opening.Triad} 0000", AskUnconnected(opening.Close));

    /// <summary>A class 1 datagram with this after its count.</summary>
    public byte[] Datagram(string data, int? sequence = null, int? count = null)
    {
        _ioSequence = sequence ?? _ioSequence + 1;
        return Bytes($"0200 0280 0800 {U32(IoId)} {U32(_ioSequence)} B100 {U16(Size(data) + 2)} {U16(count ?? _ioSequence)} {data}");
    }

    public void Post(byte[] datagram) => Udp.Send(datagram, datagram.Length, rig.Host.Address, 2222);

    /// <summary>Sends an owner's data in run mode, and lets the adapter take it.</summary>
    public void Run(string data, int? sequence = null, int? count = null)
    {
        Post(Datagram("01000000" + data, sequence, count));
        rig.Wait(1);
    }

    public List<byte[]> Datagrams()
    {
        List<byte[]> all = [];
        byte[] buffer = new byte[1500];
        for (int size; (size = Udp.Receive(buffer)) >= 0;)
        {
            all.Add(buffer[..size]);
        }

        return all;
    }

    /// <summary>The data of the latest datagram that has come.</summary>
    public byte[] Latest() => Datagrams()[^1][20..];

    private byte[] AskConnected(string request)
    {
        byte[] reply = Exchange(Connected(request));
        Same($"00000000 0000 0200 A100 0400 {U32(Opening.SentId)} B100 {U16(reply.Length - 44)} {U16(_messageSequence)}", reply[24..46]);
        return reply[46..];
    }
}
