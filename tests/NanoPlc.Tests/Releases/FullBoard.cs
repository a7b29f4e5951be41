using NanoPlc.EtherNetIp;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Modules;
using NanoPlc.Mqtt;
using NanoPlc.Network;
using NanoPlc.Replay;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>A board with every module, on ports in memory, with two lamps on EtherCAT. It notes all that leaves by its serial ports and CAN.</summary>
internal sealed class FullBoard
{
    private readonly List<string> _sent = [];
    private readonly List<BusStation> _listeners = [];

    public FullBoard(IStorage? storage = null, PlcHandler? beforeFirstStart = null) =>
        Plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.WithMachine(clock, io, storage ?? new MemoryStorage());
                var (machine, serial, can) = (board.MakeModules!, new MemorySerialPorts(clock), new VirtualCanBus(clock));
                var lamps = new Slaves.Segment(clock, new SimulatedSlave(EepromBuilder.DigitalOutputs(2).Build()));
                board.MakeModules = plc =>
                    [
                        .. StandardModules.All(plc, lamps, [new AddressModule(plc), new MqttModule(plc, null), new EtherNetIpAdapter(plc)]),
                        machine(plc)[^1],
                    ];
                board.ReservesAllElements = true;
                board.BeforeFirstStart = beforeFirstStart;
                board.Serial = serial;
                board.Sockets = new MemoryNetwork().Join(MemoryNetwork.Loopback);
                board.Can = can.Join();
                can.Join().Open(500_000);
                can.Tap = (frame, _, endUs) => _sent.Add($"CAN {endUs} {frame.Id:X} {frame.Length} {frame.Data:X}");
                _listeners.Add(serial.Bus(1).Join(new SerialFormat(19_200, 8, SerialParity.Even, 1)));
                _listeners.Add(serial.Bus(2).Join(new SerialFormat(9600, 8, SerialParity.None, 1)));
                _listeners.Add(serial.Bus(3).Join(new SerialFormat(115_200, 8, SerialParity.Even, 1)));
                return board;
            }
        );

    public TestPlc Plc { get; }

    public IReadOnlyList<string> Sent()
    {
        var buffer = new byte[BusStation.BufferBytes];
        return
        [
            .. _sent,
            .. _listeners.Select((port, index) => $"COM{index + 1} {Convert.ToHexString(buffer, 0, port.Read(buffer, 0, buffer.Length))}"),
        ];
    }
}
