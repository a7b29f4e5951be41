using System.Text;
using NanoPlc.Hal;

namespace NanoPlc.Fuzz;

/// <summary>Replies to the Modbus master. The channels are RTU, ASCII and TCP before their framing, and then after it.</summary>
internal sealed class ModbusMasterTarget : FirmwareTarget
{
    private const int Lines = 3;

    private static readonly string[] Statuses = ["overRtu", "overAscii", "overTcp"];

    public override string Name => "modbus-master";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.ModbusMaster.Image;
        return Meddler.Examples(2 * Lines, 0, 3).Select(step => Step.Join(step));
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench();
        var server = bench.Peer.Listen(502);
        bench.Run(Project.ModbusMaster).Turn(1000);
        var meddler = new Meddler(steps, 2 * Lines);
        var (rtu, ascii) = (bench.Line(1), bench.Line(2));
        List<IConnection> clients = [];
        void Serve(int channel, IConnection line, Func<byte[], byte[]?> unframe, Func<byte[], byte[], byte[]> frame)
        {
            if (bench.Heard(line) is { Length: >= 8 } heard && unframe(heard) is { Length: >= 6 } request)
            {
                var replies = meddler
                    .Pass(channel, Answer(request))
                    .SelectMany(reply => meddler.Pass(Lines + channel, frame(heard, reply)));
                replies.ToList().ForEach(bytes => line.Write(bytes, 0, bytes.Length));
            }
        }

        bench.Beside = () =>
        {
            Expect.That(bench.Value("limited") is >= 0 and <= 100);
            clients.AddRange(server.Accept() is { } client ? [client] : []);
            Serve(
                0,
                rtu,
                heard => ModbusFrames.Rtu(heard[..^2]).SequenceEqual(heard) ? heard : null,
                (_, reply) => ModbusFrames.Rtu(reply)
            );
            Serve(1, ascii, FromAscii, (_, reply) => ModbusFrames.Ascii(reply));
            foreach (var connection in clients.TakeLast(2))
            {
                Serve(2, connection, heard => heard[6..], (heard, reply) => ModbusFrames.Tcp((heard[0] << 8) | heard[1], reply));
            }
        };
        bench.Pass(200, 5000);
        meddler.Stop();
        bench.ExpectUnharmed();
        for (int left = 200; Array.Exists(Statuses, name => bench.Value(name) != 0); left--)
        {
            Expect.That(left > 0, "each slave is well again");
            bench.Pass(50, 10_000);
        }
    }

    private static byte[]? FromAscii(byte[] heard) =>
        heard is [(byte)':', .. var digits, (byte)'\r', (byte)'\n']
        && digits.Length % 2 == 0
        && digits.All(digit => char.IsAsciiHexDigit((char)digit))
            ? Convert.FromHexString(Encoding.ASCII.GetString(digits))
            : null;

    private static byte[] Answer(byte[] request)
    {
        int bytes = request[1] <= 2 ? (request[5] + 7) / 8 : request[5] * 2;
        return request[1] > 4
            ? request[..6]
            : [request[0], request[1], (byte)bytes, .. Enumerable.Range(0, bytes).Select(at => (byte)(at % 2))];
    }
}
