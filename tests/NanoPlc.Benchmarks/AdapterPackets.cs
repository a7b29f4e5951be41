using System.Diagnostics;
using NanoPlc.Compiler;
using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Images;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Benchmarks;

/// <summary>An EtherNet/IP scanner that owns one connection. It stands in for the class 1 socket, whose own work is not counted.</summary>
public sealed class AdapterPackets : ISockets, IDatagramSocket
{
    private const int RpiUs = 5000;
    private const int Measured = 200;

    private readonly MemorySockets _host = new MemoryNetwork().Join(MemoryNetwork.Loopback);
    private readonly VirtualClock _clock;
    private readonly IModule _adapter;
    private readonly byte[] _datagram;
    private int _sequence;
    private bool _isWaiting;
    private int _sent;

    private AdapterPackets(byte[] image, int bytes)
    {
        var plc = new Scans(image, board =>
        {
            board.Sockets = this;
            board.ProgramBytes = 512 * 1024;
            board.MakeModules = own => [new EtherNetIpAdapter(own)];
        }).Run(Scans.WarmUp).Plc;
        (_clock, _adapter) = ((VirtualClock)plc.Board.Clock, plc.Board.Modules[0]);
        var tcp = _host.Connect(MemoryNetwork.Loopback, AdapterFormat.MessagePort);
        byte[] Exchange(string hex)
        {
            byte[] reply = new byte[100];
            tcp.Write(Convert.FromHexString(hex), 0, hex.Length / 2);
            Poll(1000);
            Poll(1000);
            tcp.Read(reply, 0, reply.Length);
            return reply;
        }

        static string Word(int value) => Convert.ToHexString(BitConverter.GetBytes((short)value));
        string rest = new('0', 32);
        string session = Convert.ToHexString(Exchange($"6500040000000000{rest}01000000"), 4, 4);
        string flows = $"88130000{Word(0x4806 + bytes)}88130000{Word(0x4802 + bytes)}";
        byte[] opened = Exchange(
            $"6F004200{session}{rest}000000000000020000000000B20032005402200624010A0E{rest}07000000{flows}0104200424012C642C65"
        );
        tcp.Close();
        _datagram =
        [
            .. Convert.FromHexString($"020002800800{Convert.ToHexString(opened, 44, 4)}00000000B100{Word(bytes + 6)}000001000000"),
            .. new byte[bytes],
        ];
    }

    public int SenderAddress => MemoryNetwork.Loopback;

    public int SenderPort => AdapterFormat.IoPort;

    public static byte[] ImageOf(string type, int count) =>
        Compilation
            .OfFiles([
                new SourceFile(
                    "main.st",
                    "main.st",
                    System.Text.Encoding.ASCII.GetBytes(
                        $"PROGRAM Main VAR a, b : ARRAY[1..{count}] OF {type}; END_VAR b[1] := a[1]; END_PROGRAM"
                    )
                ),
                new SourceFile("plc.toml", "plc.toml", "ethernet-ip.connection.line = { received = 'a', sent = 'b' }"u8.ToArray()),
            ])
            .Image!;

    /// <summary>A whole poll that receives, or sends, or does neither. It gives a figure only within a <see cref="CountingContext"/>.</summary>
    public static double CilPerPoll(byte[] image, int bytes, bool receives, bool sends) =>
        new AdapterPackets(image, bytes).Growth(Measured, receives, sends, () => Scans.CilExecuted);

    public static double NanosecondsPerPoll(byte[] image, int bytes, bool receives, bool sends) =>
        Enumerable.Range(0, 20).Min(_ => new AdapterPackets(image, bytes).Growth(Measured, receives, sends, Stopwatch.GetTimestamp))
        * 1e9
        / Stopwatch.Frequency;

    public static double BytesPerPoll(byte[] image, int bytes) =>
        Enumerable
            .Range(0, 2)
            .Min(_ => new AdapterPackets(image, bytes).Growth(Measured, true, true, GC.GetAllocatedBytesForCurrentThread));

    public IServerSocket Listen(int port) => _host.Listen(port);

    public IClientSocket Connect(int address, int port) => _host.Connect(address, port);

    public IDatagramSocket Bind(int port) => port == AdapterFormat.IoPort ? this : _host.Bind(port);

    public int Receive(byte[] buffer)
    {
        if (!_isWaiting)
        {
            return -1;
        }

        _isWaiting = false;
        _datagram.CopyTo(buffer, 0);
        return _datagram.Length;
    }

    public bool Send(byte[] data, int count, int address, int port) => ++_sent > 0;

    public void Close() { }

    private void Poll(int afterUs)
    {
        _clock.Advance(afterUs);
        _adapter.Poll(_clock.NowMicroseconds() + RpiUs);
    }

    private double Growth(int polls, bool receives, bool sends, Func<long> meter)
    {
        Poll(RpiUs);
        (long sum, _sent) = (0, 0);
        for (int poll = 0; poll < polls; poll++)
        {
            // Every value is new each time.
            LittleEndian.Write32(_datagram, 10, ++_sequence);
            LittleEndian.Write16(_datagram, 18, _sequence);
            _datagram.AsSpan(24).Fill((byte)_sequence);
            _isWaiting = receives;
            long before = meter();
            Poll(sends ? RpiUs : 0);
            sum += meter() - before;
        }

        return _sent == (sends ? polls : 0) && !_isWaiting
            ? sum / (double)polls
            : throw new InvalidOperationException("the connection is not open");
    }
}
