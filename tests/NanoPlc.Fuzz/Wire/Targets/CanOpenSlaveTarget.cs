namespace NanoPlc.Fuzz;

/// <summary>Frames for the CANopen slave, which is node 5, and for the blocks that take raw ones.</summary>
internal sealed class CanOpenSlaveTarget : FirmwareTarget
{
    public static readonly string[][] Scripts =
    [
        ["0000 0105", "0701 05", "0205 0700 01", "0305 0102030405060708", "0080", "8185", "0080 01", "0000 0205"],
        [
            "0000 8005",
            "0605 40 0810 00 00000000",
            "0605 60 000000 00000000",
            "0605 70 000000 00000000",
            "0605 21 0022 00 09000000",
            "0605 00 61626364656667",
            "0605 1B 6869 0000000000",
            "0605 2B 0020 01 07000000",
            "0605 40 0021 01 00000000",
        ],
        [
            "0605 23 0014 01 05020080",
            "0605 2F 0016 00 00000000",
            "0605 23 0016 01 10010020",
            "0605 23 0016 02 08000500",
            "0605 2F 0016 00 02000000",
            "0605 2F 0014 02 01000000",
            "0605 23 0014 01 05020000",
            "0000 0100",
            "0205 070001",
            "0080",
        ],
        [
            "0605 23 0018 01 85010080",
            "0605 2F 0018 02 FC000000",
            "0605 2F 0018 06 02000000",
            "0605 23 0018 01 85010000",
            "0000 0105",
            "0080 02",
            "8185",
        ],
        ["0605 2B 1710 00 00000000", "0605 2B 0C10 00 0A000000", "0605 2F 0D10 00 02000000", "8705", "0605 40 0310 01 00000000"],
        [
            "0605 23 1610 01 14000100",
            "0701 05",
            "0701 00",
            "0605 23 0510 00 81000000",
            "0605 23 1410 00 85000080",
            "0605 40 1810 04 00000000",
        ],
    ];

    private enum Act
    {
        Frame,

        /// <summary>The data of a frame to the SDO server, filled up with zeros.</summary>
        Sdo,
        Wait,
        StopOrStart,
    }

    public override string Name => "canopen-slave";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = Project.CanOpenSlave.Image;
        static Step StepOf(string frame) =>
            frame.StartsWith("0605", StringComparison.Ordinal) ? Step.Of(Act.Sdo, frame[4..]) : Step.Of(Act.Frame, frame);
        return Scripts.Select(script => Step.Join([.. script.Select(StepOf), Step.Of(Act.Wait, "20"), Step.Of(Act.StopOrStart)]));
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench();
        var master = bench.Can.Join().Open(500_000);
        bench.Run(Project.CanOpenSlave);
        List<byte[]> Send(byte[] frame)
        {
            master.Send(CanBytes.ToFrame(frame));
            bench.Pass(4, 2000);
            return CanBytes.Drain(master);
        }

        foreach (var step in steps)
        {
            switch (step.As<Act>())
            {
                case Act.Frame:
                    Send(step.Bytes);
                    break;
                case Act.Sdo:
                    Send([6, 5, .. step.Bytes, .. new byte[8]]);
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
        Expect.That(bench.Value("limited") is >= 0 and <= 100);
        Send(Step.Hex("0000 8205"));
        var replies = Send(Step.Hex("0605 40 0021 01 00000000")).Where(frame => frame is [5, 0x85, ..]);
        Expect.Bytes(Step.Hex("0585 4B 0021 01 FE5A0000"), replies.LastOrDefault([]));
    }
}
