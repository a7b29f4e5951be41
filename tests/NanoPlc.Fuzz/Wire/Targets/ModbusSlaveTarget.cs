using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>Requests to the Modbus slave, on TCP, RTU and ASCII.</summary>
internal sealed class ModbusSlaveTarget : FirmwareTarget
{
    public static readonly string[] Requests =
    [
        "03 0000 0014",
        "01 0000 0019",
        "02 0000 0009",
        "04 0010 0002",
        "03 0064 0028",
        "03 F000 0018",
        "05 0003 FF00",
        "06 0001 0064",
        "06 0002 0002",
        "0F 0008 0010 02 A55A",
        "10 0003 0004 08 00000005 3F800000",
        "10 000B 0003 06 616263646566",
        "16 0001 00F2 0025",
        "17 0064 0002 0065 0001 02 1234",
        "08 0000 1234",
        "08 000B 0000",
        "2B 0E 01 00",
    ];

    private const int LongestMessage = 254;

    private enum Act
    {
        Tcp,
        Rtu,
        Ascii,
        TcpBytes,
        RtuBytes,
        AsciiBytes,
        Wait,
        StopOrStart,
        Connect,
    }

    public override string Name => "modbus-slave";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.ModbusSlave.Image;
        byte[] read = Step.Hex("01 03 0000 0002");
        return
        [
            .. Requests.Select(request => Step.Join(Step.Of(Act.Tcp, $"01 {request}"))),
            .. Requests.Select((request, at) => Step.Join(Step.Of(at % 2 == 0 ? Act.Rtu : Act.Ascii, $"01 {request}"))),
            Step.Join(Step.Of(Act.StopOrStart), Step.Of(Act.Connect), Step.Of(Act.TcpBytes, ModbusFrames.Tcp(1, read))),
            Step.Join(
                Step.Of(Act.RtuBytes, [0xFF, .. ModbusFrames.Rtu(read)]),
                Step.Of(Act.Wait, "10"),
                Step.Of(Act.Rtu, "01 08 0004 0000")
            ),
            Step.Join(Step.Of(Act.AsciiBytes, ModbusFrames.Ascii(read))),
        ];
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench().Run(Project.ModbusSlave);
        var (rtu, ascii, tcp) = (bench.Line(1), bench.Line(2), bench.Peer.Connect(Bench.OwnAddress, 502));
        bench.Beside = () => Expect.That(bench.Value("limited") is >= 0 and <= 100 && bench.Value("mode") is >= 0 and <= 2);
        bool isInStep = true;
        foreach (var step in steps)
        {
            var act = step.As<Act>();
            switch (act)
            {
                case Act.Tcp or Act.TcpBytes:
                    byte[] reply = Ask(bench, tcp, act == Act.Tcp ? ModbusFrames.Tcp(7, step.Bytes) : step.Bytes);
                    isInStep &= act == Act.Tcp && step.Bytes.Length is >= 2 and <= LongestMessage;
                    Expect.That(!isInStep || (reply is [0, 7, 0, 0, 0, _, _, _, _, ..] && reply[5] == reply.Length - 6));
                    Expect.That(!isInStep || (reply[7] | 0x80) == (step[1] | 0x80));
                    break;
                case Act.Rtu or Act.RtuBytes:
                    bench.Say(rtu, act == Act.Rtu ? ModbusFrames.Rtu(step.Bytes) : step.Bytes, act == Act.Rtu ? 8 : 0);
                    break;
                case Act.Ascii or Act.AsciiBytes:
                    bench.Say(ascii, act == Act.Ascii ? ModbusFrames.Ascii(step.Bytes) : step.Bytes, 4);
                    break;
                case Act.Connect:
                    (tcp, isInStep) = (bench.Peer.Connect(Bench.OwnAddress, 502), true);
                    bench.Pass(2);
                    break;
                case Act.StopOrStart:
                    bench.StopOrStart();
                    break;
                default:
                    bench.Wait(step);
                    break;
            }
        }

        bench.Pass(2400, 100_000);
        bench.ExpectUnharmed();
        byte[] request = Step.Hex("01 03 0000 0001");
        byte[] answer = Step.Hex("01 03 02 5AFE");
        Expect.Bytes(ModbusFrames.Tcp(9, answer), Ask(bench, bench.Peer.Connect(Bench.OwnAddress, 502), ModbusFrames.Tcp(9, request)));
        foreach (var (line, frame) in ((ISerialPort, Func<byte[], byte[]>)[])[(rtu, ModbusFrames.Rtu), (ascii, ModbusFrames.Ascii)])
        {
            // It may have been told only to listen.
            bench.Say(line, frame(Step.Hex("01 08 0001 0000")), 12);
            bench.Heard(line);
            bench.Say(line, frame(request), 12);
            Expect.Bytes(frame(answer), bench.Heard(line));
        }
    }

    private static byte[] Ask(Bench bench, IConnection connection, byte[] bytes)
    {
        connection.Write(bytes, 0, bytes.Length);
        bench.Pass(3);
        return bench.Heard(connection);
    }
}
