using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>An EtherNet/IP client with a session. It remembers the ids of the connections that it is granted.</summary>
internal sealed class Originator
{
    public const int Port = 44_818;
    public const int HeaderBytes = 24;
    public const int CipAt = 40;

    private readonly Bench _bench;
    private readonly IConnection _tcp;
    private readonly List<byte[]> _ids = [];
    private readonly byte[] _session = new byte[4];
    private int _sequence;

    public Originator(Bench bench)
    {
        _bench = bench;
        _tcp = bench.Peer.Connect(Bench.OwnAddress, Port);
        byte[] reply = Ask([0x65, 0], [1, 0, 0, 0]);
        _session = reply.Length >= HeaderBytes ? reply[4..8] : _session;
    }

    private IDatagramSocket Udp => field ??= _bench.Peer.Bind(0);

    public byte[] Exchange(byte[] bytes)
    {
        _tcp.Write(bytes, 0, bytes.Length);
        byte[] reply = [];
        for (int turn = 0; turn < 3 && reply.Length == 0; turn++)
        {
            _bench.Turn(1000);
            reply = _bench.Heard(_tcp);
        }

        return reply;
    }

    public byte[] Ask(byte[] command, byte[] body) => Exchange([.. command, .. Word(body.Length), .. _session, .. new byte[16], .. body]);

    public byte[] AskUnconnected(byte[] request)
    {
        byte[] reply = Ask([0x6F, 0], [.. new byte[6], 2, 0, 0, 0, 0, 0, 0xB2, 0, .. Word(request.Length), .. request]);
        if (reply.Skip(CipAt).ToArray() is [0xD4 or 0xDB, 0, 0, 0, _, _, _, _, ..] granted)
        {
            _ids.Add(granted[4..8]);
        }

        return reply;
    }

    public void AskConnected(int connection, bool isRepeat, byte[] request) =>
        Ask(
            [0x70, 0],
            [
                .. new byte[6],
                2,
                0,
                0xA1,
                0,
                4,
                0,
                .. IdOf(connection),
                0xB1,
                0,
                .. Word(request.Length + 2),
                .. Word(isRepeat ? _sequence : ++_sequence),
                .. request,
            ]
        );

    public void SendData(int connection, byte[] data) =>
        SendDatagram(
            2222,
            [2, 0, 2, 0x80, 8, 0, .. IdOf(connection), .. BitConverter.GetBytes(++_sequence), 0xB1, 0, .. Word(data.Length), .. data]
        );

    public void SendDatagram(int port, byte[] bytes)
    {
        Udp.Send(bytes, bytes.Length, Bench.OwnAddress, port);
        _bench.Pass(2);
    }

    private static byte[] Word(int value) => BitConverter.GetBytes((ushort)value);

    private byte[] IdOf(int connection) => _ids.Count == 0 ? new byte[4] : _ids[connection % _ids.Count];
}
