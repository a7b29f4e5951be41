using NanoPlc.EtherCat;

namespace NanoPlc.Fuzz;

/// <summary>
/// What simulated slaves answer the EtherCAT master. Channel 0 has whole frames, and the others the working counter and the data of
/// the datagrams for one register. A first step of kind 0 chooses two drives with clocks.
/// </summary>
internal sealed class EtherCatTarget : FirmwareTarget
{
    private const int OtherRegisters = 1;
    private const int ProcessData = 2;
    private const int FirstRegister = 3;
    private const int Inbox = 0x1400;

    private static readonly int[] Registers =
    [
        Inbox,
        Esc.Memory,
        Esc.InboxStatus,
        Esc.InboxActivation + 1,
        Esc.EepromControl,
        Esc.State,
        Esc.Type,
        Esc.Station,
        Esc.LinkStatus,
        Esc.ReceiveTimes,
        Esc.SystemTime,
        Esc.TimeDifference,
    ];

    public override string Name => "ethercat";

    private static int Channels => FirstRegister + Registers.Length;

    public override IEnumerable<byte[]> Seeds()
    {
        _ = (Project.EtherCat.Image, Project.EtherCatDrives.Image);
        return
        [
            Step.Join(new Step(1, [])),
            Step.Join(new Step(0, [])),
            .. Meddler
                .Examples(Channels, 1)
                .Where(step => step.Kind is 0 or 3)
                .Select(step => Step.Join(new Step(step[0] >= Channels - 4 ? 0 : 1, []), step)),
            .. Enumerable.Range(0, 12).Select(at => Step.Join(new Step(1, []), new Step(1, [FirstRegister, (byte)(3 * at), 0, 10, 1]))),
        ];
    }

    protected override void Play(List<Step> steps)
    {
        var project = steps is [{ Kind: 0 }, ..] ? Project.EtherCatDrives : Project.EtherCat;
        var bench = new Bench { MostBytesInTurn = 1024 * 1024 };
        var meddler = new Meddler(steps.Skip(1), Channels);
        EtherCatLine.Plug(bench.Segment, project);
        bench.Segment.Filter = frame => Spoil(meddler, frame);
        bench.Run(project);
        bool Reads(int more, int milliseconds)
        {
            int wanted = bench.Value("reads") + more;
            for (long endUs = bench.Clock.NowMicroseconds() + (milliseconds * 1000L); bench.Clock.NowMicroseconds() < endUs;)
            {
                bench.Turn((int)Math.Max(bench.Plc.DueUs - bench.Clock.NowMicroseconds(), 1));
                if (bench.Value("reads") >= wanted)
                {
                    return true;
                }
            }

            return false;
        }

        Reads(3, 1500);
        bench.Segment.Filter = null;
        if (project == Project.EtherCatDrives && !Reads(1, 2000))
        {
            // A clock that was set from false times stays so until the bus is restarted.
            bench.Plc.Stop();
            new LinkLine(bench).Ask((byte)Link.Command.OrderSlave, 0, 0);
            bench.Plc.Start();
        }

        Expect.That(Reads(1, 40_000), "the bus is well again, and a block reads a slave");
        bench.ExpectUnharmed();
    }

    private static bool Spoil(Meddler meddler, Span<byte> frame)
    {
        byte[] bytes = frame.ToArray();
        var reader = new FrameReader();
        for (reader.Open(bytes, bytes.Length); reader.Next();)
        {
            var data = bytes.AsSpan(reader.DataAt, reader.Length);
            var counter = bytes.AsSpan(reader.DataAt + reader.Length, 2);
            int register = Array.IndexOf(Registers, reader.Address >>> 16);
            int channel =
                reader.Command is >= DatagramCommand.ReadLogical and <= DatagramCommand.ExchangeLogical ? ProcessData
                : register < 0 ? OtherRegisters
                : FirstRegister + register;
            if (meddler.Pass(channel, [.. counter, .. data]) is not [var spoilt, ..])
            {
                return false;
            }

            byte[] padded = [.. spoilt, .. new byte[2 + data.Length]];
            padded.AsSpan(0, 2).CopyTo(counter);
            padded.AsSpan(2, data.Length).CopyTo(data);
        }

        if (meddler.Pass(0, bytes) is not [var whole, ..])
        {
            return false;
        }

        frame.Clear();
        whole.AsSpan(0, Math.Min(whole.Length, frame.Length)).CopyTo(frame);
        return true;
    }
}
