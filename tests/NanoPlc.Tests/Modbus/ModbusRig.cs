using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Modbus;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>A PLC with both Modbus modules on the virtual clock. The test plays the far end of COM1, and a host at 10.0.0.2.</summary>
internal sealed class ModbusRig : IDisposable
{
    public const string Tcp = "modbus.port = 502\n";

    private const int Own = 0x0A00_0001;

    public ModbusRig(byte[] image, bool isLarge = true, bool starts = true)
    {
        var network = new MemoryNetwork();
        Peer = network.Join(Own + 1);
        Plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, io, new MemoryStorage());
                board.Serial = Serial = new MemorySerialPorts(Clock = (VirtualClock)clock);
                board.Sockets = Sockets = network.Join(Own);
                board.ReservesAllElements = isLarge;
                board.MakeModules = plc => [new SlaveModule(plc), new MasterModule(plc)];
                return board;
            }
        );
        Plc.Client.Download(image);
        if (starts)
        {
            Plc.Client.Start();
        }

        Plc.Poll();
    }

    public TestPlc Plc { get; }

    public VirtualClock Clock { get; private set; } = null!;

    public MemorySerialPorts Serial { get; private set; } = null!;

    public MemorySockets Sockets { get; private set; } = null!;

    public MemorySockets Peer { get; }

    public ISerialPort Line => field ??= Serial.Bus(1).Join(Serial.Opened(1)!.Format);

    public IConnection Client => field ??= Connect();

    /// <summary>Is called after each turn of the PLC's loop.</summary>
    public Action? Beside { get; set; }

    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", string.Empty, StringComparison.Ordinal));

    public static string Hex(IEnumerable<byte> bytes) => string.Join(' ', bytes.Select(value => $"{value:X2}"));

    public static string Repeat(string hex, int count) => string.Join(' ', Enumerable.Repeat(hex, count));

    /// <summary>Adds the checksum, a bit at a time as the specification describes it.</summary>
    public static byte[] Rtu(string hex)
    {
        int crc = Bytes(hex)
            .Aggregate(0xFFFF, (sum, value) =>
                Enumerable.Range(0, 8).Aggregate(sum ^ value, (bits, _) => (bits >> 1) ^ (bits % 2 * 0xA001))
            );
        return [.. Bytes(hex), (byte)crc, (byte)(crc >> 8)];
    }

    public static byte[] Framed(string pdu, int transaction = 0x1234) =>
        [
            (byte)(transaction >> 8),
            (byte)transaction,
            0,
            0,
            (byte)((Bytes(pdu).Length + 1) >> 8),
            (byte)(Bytes(pdu).Length + 1),
            1,
            .. Bytes(pdu),
        ];

    public static byte[] Drain(IConnection connection)
    {
        var buffer = new byte[65_536];
        return buffer[..Math.Max(connection.Read(buffer, 0, buffer.Length), 0)];
    }

    public static void Send(IConnection connection, byte[] bytes) => Assert.Equal(bytes.Length, connection.Write(bytes, 0, bytes.Length));

    public IConnection Connect()
    {
        var connection = Peer.Connect(Own, 502);
        Assert.False(connection.IsConnecting);
        Pass(10);
        return connection;
    }

    /// <summary>Turns the loop every half millisecond.</summary>
    public ModbusRig Pass(int milliseconds)
    {
        for (int step = 0; step < milliseconds * 2; step++)
        {
            Clock.Advance(500);
            Plc.Board.Plc.Poll();
            Beside?.Invoke();
        }

        return this;
    }

    public byte[] Exchange(IConnection connection, byte[] bytes, int milliseconds = 10)
    {
        Send(connection, bytes);
        Pass(milliseconds);
        return Drain(connection);
    }

    /// <summary>Makes a request on TCP, checks the reply's header, and returns the rest.</summary>
    public string Ask(string pdu)
    {
        byte[] reply = Exchange(Client, Framed(pdu));
        Assert.Equal(Hex(Framed(Hex(reply.Skip(7)))), Hex(reply));
        return Hex(reply[7..]);
    }

    public void Dispose() => Plc.Dispose();
}
