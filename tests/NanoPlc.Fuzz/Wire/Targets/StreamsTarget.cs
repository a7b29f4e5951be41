using NanoPlc.Hal;
using NanoPlc.Link;
using NanoPlc.Network;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>Bytes for an N:N master and a station, a freeport, the socket blocks and discovery.</summary>
internal sealed class StreamsTarget : FirmwareTarget
{
    private const int Port = 9000;
    private const string Area = "0100 0200 0300";

    private enum Act
    {
        /// <summary>The first byte chooses the line, and the frame gets its checksum.</summary>
        ShareFrame,
        ShareBytes,
        Freeport,

        /// <summary>Chooses how the freeport cuts its frames.</summary>
        Framing,
        Tcp,
        Reconnect,
        Udp,
        Discover,
        Wait,
        StopOrStart,
    }

    public override string Name => "streams";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.Streams.Image;
        return
        [
            Step.Join(
                Step.Of(Act.ShareFrame, $"00 4E 02 01 06 {Area}"),
                Step.Of(Act.ShareFrame, "00 4E 03 01 06"),
                Step.Of(Act.Wait, "20")
            ),
            Step.Join(
                Step.Of(Act.ShareFrame, $"01 4E 02 00 0A {Area}"),
                Step.Of(Act.ShareFrame, "01 4E 01 01 0A"),
                Step.Of(Act.ShareBytes, "01 4E 02")
            ),
            .. Enumerable
                .Range(0, 4)
                .Select(way => Step.Join(Step.Of(Act.Framing, [(byte)way]), Step.Of(Act.Freeport, "02 3132 03 0A 3334353637"))),
            Step.Join(Step.Of(Act.Tcp, "68690A"), Step.Of(Act.Reconnect), Step.Of(Act.Udp, "0102"), Step.Of(Act.StopOrStart)),
            Step.Join(Step.Of(Act.Discover, [Frame.Version, (byte)Command.Discover, .. new byte[Discovery.DatagramSize - 2]])),
        ];
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench().Run(Project.Streams);
        bench.Pass(30, 10_000);
        ISerialPort[] lines = [bench.Line(1), bench.Line(2), bench.Line(3)];
        bench.Serial.Bus(1).IsFullDuplex = true;
        var (tcp, udp) = (bench.Peer.Connect(Bench.OwnAddress, Port), bench.Peer.Bind(0));
        foreach (var step in steps)
        {
            switch (step.As<Act>())
            {
                case Act.ShareFrame:
                    bench.Say(lines[step[0] % 2], WithChecksum(step.From(1)), 4);
                    break;
                case Act.ShareBytes:
                    bench.Say(lines[step[0] % 2], step.From(1), 0);
                    break;
                case Act.Freeport:
                    bench.Say(lines[2], step.Bytes, 12);
                    break;
                case Act.Framing:
                    bench.Plc.Program!.Memory.Ints[Project.Streams.PlaceOf("way").Index] = step[0] % 4;
                    bench.Pass(30, 10_000);
                    break;
                case Act.Tcp:
                    tcp.Write(step.Bytes, 0, step.Bytes.Length);
                    bench.Pass(30, 10_000);
                    break;
                case Act.Reconnect:
                    tcp.Close();
                    tcp = bench.Peer.Connect(Bench.OwnAddress, Port);
                    break;
                case Act.Udp:
                    udp.Send(step.Bytes, step.Bytes.Length, Bench.OwnAddress, Port);
                    bench.Pass(20, 10_000);
                    break;
                case Act.Discover:
                    new Discovery(bench.Plc, new OneDatagram(step.Bytes), Frame.Port, () => new byte[NetworkSettings.MaxName]).Poll();
                    break;
                case Act.Wait:
                    bench.Wait(step);
                    break;
                default:
                    bench.StopOrStart();
                    break;
            }
        }

        bench.Pass(400, 20_000);
        bench.ExpectUnharmed();
        bench.Say(lines[1], WithChecksum(Step.Hex("4E 02 00 0A 3412 0000 0000")), 8);
        Expect.That(bench.Value("D7732") == 0x1234);
    }

    private static byte[] WithChecksum(byte[] frame) => [.. frame, .. BitConverter.GetBytes(Crc32.Append(0, frame, 0, frame.Length))];

    private sealed class OneDatagram(byte[] request) : IDatagramPort
    {
        public int Receive(byte[] buffer)
        {
            int count = Math.Min(request.Length, buffer.Length);
            Array.Copy(request, buffer, count);
            return count;
        }

        public void Reply(byte[] data, int count) => Expect.That(count <= request.Length);
    }
}
