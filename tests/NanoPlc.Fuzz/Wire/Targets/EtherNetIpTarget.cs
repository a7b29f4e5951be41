using System.Text;

namespace NanoPlc.Fuzz;

/// <summary>Encapsulation, CIP, connections, tags and I/O datagrams for the EtherNet/IP adapter.</summary>
internal sealed class EtherNetIpTarget : FirmwareTarget
{
    public const string Outputs = "0100 01000000 0700 01 00";

    private const string Triad = "3713 2A000000";
    private const string ToManager = "02 2006 2401 0A0E";
    private const string Own =
        $"54 {ToManager} 00000000 88776655 0100 {Triad} 00000000 10270000 0A48 10270000 0648 01 04 2004 2401 2C64 2C65";
    private const string ForMessages =
        $"5B {ToManager} 00000000 88776655 6300 {Triad} 00000000 80841E00 F4010042 80841E00 F4010042 A3 03 0100 2002 2401";

    public static readonly string[] Requests =
    [
        Tag("4C", "guardTag", "0100"),
        Own,
        $"54 {ToManager} 00000000 88776655 0200 {Triad} 00000000 10270000 0248 10270000 0628 01 0A 3404 0000 0000 0000 0000 4305 2004 2401 2CC6 2C65",
        $"54 {ToManager} 00000000 88776655 0300 {Triad} 00000000 10270000 0248 10270000 0628 01 05 2004 2401 2CC7 2C65 8000",
        Tag("4C", "job", "0100"),
        Tag("52", "table", "C800 10000000"),
        Tag("4D", "limited", "C300 0100 0700"),
        Tag("4D", "table", "C400 0200 01000000 02000000", "2801 2802"),
        Tag("53", "table", "C400 0400 00000000 010000000200"),
        Tag("4D", "job", "C400 0100 02000000", "9104 6E616D65 9103 4C454E00"),
        Tag("4D", "job", "C200 0200 6162", "9104 6E616D65 9104 44415441"),
        Tag("4D", "text", $"A002 CE0F 0100 02000000 6162 {new string('0', 164)}"),
        Tag("4E", "limited", "0200 0100 FFFF"),
        Tag("4C", "Program:Main", "0100", "9105 636F756E7400"),
        "4C 03 206B 2500 0100 0100",
        "55 02 206B 2400 0400 0100 0200 0700 0800",
        "03 03 206C 2500 0001 0400 0100 0200 0400 0500",
        "4C 03 206C 2500 0001 00000000 0001",
        "01 02 2001 2401",
        "01 02 20F5 2401",
        "01 02 20F6 2401",
        "01 02 2064 2401",
        "0E 03 2002 2401 3001",
        "0E 03 2004 2465 3003",
        "0A 02 2002 2401 0200 0600 0C00 0102 2001 2401 0E03 2004 2464 3003",
        $"52 {ToManager} 0600 0102 2001 2401 0100 0100",
    ];

    private enum Act
    {
        Unconnected,

        /// <summary>The first byte chooses the connection, and with 0x80 repeats the last sequence number.</summary>
        Connected,

        /// <summary>The first byte chooses the connection.</summary>
        Data,

        /// <summary>A command of two bytes, and its body.</summary>
        Encapsulated,
        Bytes,
        IoDatagram,
        Discovery,
        NewClient,
        Wait,
        StopOrStart,
    }

    public override string Name => "ethernet-ip";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.EtherNetIp.Image;
        string list = $"6300 {new string('0', 44)}";
        return
        [
            .. Requests.Select(request => Step.Join(Step.Of(Act.Unconnected, request))),
            Step.Join([
                .. Requests[1..4].Select(request => Step.Of(Act.Unconnected, request)),
                Step.Of(Act.Data, $"00 {Outputs}"),
                Step.Of(Act.Data, "01 0100"),
                Step.Of(Act.StopOrStart),
                Step.Of(Act.Wait, "10"),
                Step.Of(Act.Unconnected, $"4E {ToManager} 0200 {Triad} 0000"),
            ]),
            Step.Join(
                Step.Of(Act.Unconnected, ForMessages),
                Step.Of(Act.Connected, $"00 {Requests[8]}"),
                Step.Of(Act.Connected, $"00 {Tag("53", "table", "C400 0400 06000000 0000 03000000 04000000")}"),
                Step.Of(Act.Connected, $"80 {Requests[0]}")
            ),
            Step.Join(
                Step.Of(Act.Encapsulated, $"6F00 00000000 0000 0300 0000 0000 B200 3200 {Own} 0180 1000 0002 08AE {new string('0', 24)}")
            ),
            Step.Join(Step.Of(Act.Encapsulated, "0400"), Step.Of(Act.Discovery, list), Step.Of(Act.NewClient), Step.Of(Act.Bytes, list)),
            Step.Join(Step.Of(Act.Unconnected, Own), Step.Of(Act.IoDatagram, "0200 0280 0800 00000000 01000000 B100 0200 0100")),
        ];
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench().Run(Project.EtherNetIp);
        var client = new Originator(bench);
        foreach (var step in steps)
        {
            switch (step.As<Act>())
            {
                case Act.Unconnected:
                    client.AskUnconnected(step.Bytes);
                    break;
                case Act.Connected:
                    client.AskConnected(step[0] & 0x7F, step[0] >= 0x80, step.From(1));
                    break;
                case Act.Data:
                    client.SendData(step[0], step.From(1));
                    break;
                case Act.Encapsulated:
                    client.Ask([(byte)step[0], (byte)step[1]], step.From(2));
                    break;
                case Act.Bytes:
                    client.Exchange(step.Bytes);
                    break;
                case Act.IoDatagram or Act.Discovery:
                    client.SendDatagram(step.As<Act>() == Act.Discovery ? Originator.Port : 2222, step.Bytes);
                    break;
                case Act.NewClient:
                    client = new Originator(bench);
                    break;
                case Act.Wait:
                    bench.Wait(step);
                    break;
                default:
                    bench.StopOrStart();
                    break;
            }
        }

        bench.ExpectUnharmed();
        Expect.That(bench.Value("limited") is >= 0 and <= 100 && bench.Value("setpoint") is >= 0 and <= 100);
        Expect.Bytes(
            Step.Hex("CC 00 00 00 C300 FE5A"),
            [.. new Originator(bench).AskUnconnected(Step.Hex(Requests[0])).Skip(Originator.CipAt)]
        );
    }

    private static string Tag(string service, string name, string data, string morePath = "")
    {
        byte[] path = [0x91, (byte)name.Length, .. Encoding.ASCII.GetBytes(name), .. new byte[name.Length % 2], .. Step.Hex(morePath)];
        return $"{service} {path.Length / 2:X2} {Convert.ToHexString(path)} {data}";
    }
}
