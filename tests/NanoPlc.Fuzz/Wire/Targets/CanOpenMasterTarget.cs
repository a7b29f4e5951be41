namespace NanoPlc.Fuzz;

/// <summary>What a node sends the CANopen master. The node is a second PLC; the channels are SDO, heartbeat, and all else.</summary>
internal sealed class CanOpenMasterTarget : FirmwareTarget
{
    private const int Channels = 3;

    public override string Name => "canopen-master";

    public override IEnumerable<byte[]> Seeds()
    {
        _ = (Project.CanOpenMaster.Image, Project.CanOpenSlave.Image);
        return
        [
            .. Meddler.Examples(Channels, 0, 3).Select(step => Step.Join(step)),
            .. Enumerable.Range(0, 16).Select(at => Step.Join(new Step(0, [0, (byte)(at * 6), 0, 2, (byte)(at % 2 == 0 ? 0x80 : 0x41)]))),
            // The first object comes in segments, with no size.
            Step.Join(new Step(0, Step.Hex("00 00 00 02 40")), new Step(0, Step.Hex("00 01 00 02 07 00000000"))),
            Step.Join(new Step(6, Step.Hex("02 01 00 00 0085 3081 11 0000000000"))),
        ];
    }

    protected override void Play(List<Step> steps)
    {
        var bench = new Bench();
        var node = new Bench(bench.Clock);
        var (near, far) = (bench.Can.Join().Open(500_000), node.Can.Join().Open(500_000));
        var meddler = new Meddler(steps, Channels);
        node.Run(Project.CanOpenSlave);
        bench.Run(Project.CanOpenMaster);
        bench.Beside = () =>
        {
            CanBytes.Drain(near).ForEach(frame => far.Send(CanBytes.ToFrame(frame)));
            bench.Clock.Advance(1000);
            node.Turn(0);
            bench.Clock.Advance(1000);
            foreach (byte[] frame in CanBytes.Drain(far))
            {
                meddler
                    .Pass(
                        frame[0] == 5 ? 0
                            : frame[0] == 7 ? 1
                            : 2,
                        frame
                    )
                    .ForEach(sent => near.Send(CanBytes.ToFrame(sent)));
            }
        };
        bench.Pass(150);
        meddler.Stop();
        bench.ExpectUnharmed();
        int reads = bench.Value("reads");
        for (int left = 500; bench.Value("status") != 0 || bench.Value("reads") == reads; left--)
        {
            Expect.That(left > 0, "the node is well again, and a block reads it");
            bench.Pass(40, 8000);
        }
    }
}
