using static NanoPlc.Tests.GroupRig;

namespace NanoPlc.Tests;

/// <summary>Seeded paths and abuse through the blocks, judged by the setpoints alone.</summary>
public sealed class RandomGroupTests
{
    private const double Slack = 1.001;

    private static readonly double[] Speeds = [200, 120, 60];
    private static readonly double[] Ramps = [2000, 3000, 800];
    private static readonly string[] Axes = [.. Speeds.Zip(Ramps, (speed, ramp) => $"max-velocity = {speed}\nmax-acceleration = {ramp}")];
    private static readonly string[] Joints = ["AxisA.Position", "AxisB.Position", "AxisC.Position"];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Random_paths_stay_within_tolerance_and_limits_and_end_on_target(int seed)
    {
        var random = new Random(seed);
        using var rig = new GroupRig("p:MovePath o:GroupSetOverride", Axes);
        for (int round = 0; round < 8; round++)
        {
            double tolerance = Math.Round(random.NextDouble() * random.Next(3), 3);
            List<double[]> line = [rig.Point];
            rig.Rows([.. Enumerable.Range(0, 10).Select(_ => Row(random, line))]);
            rig.Set($"o.Enable=1 o.VelFactor={AxisRig.Text(0.5 + (random.Next(4) * 0.5))}");
            rig.Start(
                "p",
                $"Velocity={random.Next(50, 300)} Acceleration={random.Next(500, 5000)} Jerk={random.Next(2) * 100000} Tolerance={AxisRig.Text(tolerance)}"
            );
            var track = rig.Until("p.Done", Joints);
            track.InsertRange(0, [line[0], line[0]]);
            KeepsLimits(track);
            Assert.Equal(line[^1], track[^1]);

            // Points and chords are both in the order of travel. The chords that stand for an arc are within 0.004 of it.
            int chord = 1;
            foreach (double[] point in track)
            {
                while (Track.FromSegment(point, line[chord - 1], line[chord]) > tolerance + 0.004)
                {
                    Assert.True(++chord < line.Count, $"{List(point)} is off the path in round {round}");
                }
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_order_of_blocks_makes_an_axis_pass_a_limit_or_leaves_one_busy(int seed)
    {
        var random = new Random(seed);
        const string Blocks =
            "l:MoveLinearAbsolute d:MoveDirectRelative c:MoveCircularRelative p:MovePath halt:GroupHalt stop:GroupStop "
            + "pause:GroupInterrupt go:GroupContinue o:GroupSetOverride s:Stop:B off:GroupDisable";
        string[] modes = ["mcAborting", "mcBuffered", "mcBlendingLow", "mcBlendingPrevious", "mcBlendingNext", "mcBlendingHigh"];
        using var rig = new GroupRig(Blocks, Axes, "look-ahead = 6");
        rig.Rows("Linear Position=[5,5,0]", "Signal", "Dwell Dwell=T#20ms", "Linear Position=[0,9,1]");
        Track track = [];
        for (int step = 0; step < 400; step++)
        {
            string point = List(Near(random, [0, 0, 0], 15));
            string pace = $"Velocity={random.Next(20, 300)} Jerk={random.Next(2) * 50000} BufferMode={modes[random.Next(modes.Length)]}";
            string blend = $"{pace} TransitionMode=mcTMMaxCornerDeviation TransitionParameter={random.Next(3)}";
            var (block, inputs) = random.Next(20) switch
            {
                < 4 => ("l", $"Position={point} {blend}"),
                < 6 => ("d", $"Distance={point} {blend}"),
                < 9 => ("c", $"EndPoint={point} AuxPoint={List(Near(random, [0, 0, 0], 15))} {blend}"),
                9 => ("p", pace),
                10 => ("halt", $"Deceleration={random.Next(4) * 700}"),
                11 => (new[] { "stop", "s", "off" }[random.Next(3)], ""),
                12 => ("pause", ""),
                < 16 => ("go", ""),
                < 18 => ("reset", ""),
                _ => ("enable", ""),
            };
            rig.Set($"o.Enable=1 o.VelFactor={AxisRig.Text(random.Next(5) * 0.5)} {AxisRig.Pins(block, $"{inputs} Execute=1")}");
            for (int scan = random.Next(2, 12); scan > 0; scan--)
            {
                track.Add(rig.Scan().Joints);
                rig.Set($"{block}.Execute=0");
            }
        }

        KeepsLimits(track);
        rig.Do("o.VelFactor=1")
            .Start("go")
            .Scan(600)
            .Expect("l.Busy=0 d.Busy=0 c.Busy=0 p.Busy=0 halt.Busy=0 stop.Busy=0 pause.Busy=0 G.Queued=0");
        Assert.InRange(track.Length, 500, double.MaxValue);
    }

    private static void KeepsLimits(Track track)
    {
        for (int axis = 0; axis < Speeds.Length; axis++)
        {
            Assert.InRange(track.Peak(axis, 1), 0, Speeds[axis] * Slack);
            Assert.InRange(track.Peak(axis, 2), 0, Ramps[axis] * Slack);
        }
    }

    private static double[] Near(Random random, double[] point, double reach) =>
        [.. point.Select(value => Math.Round(value + ((random.NextDouble() - 0.5) * 2 * reach), 3))];

    /// <summary>Adds the row's course to a line.</summary>
    private static string Row(Random random, List<double[]> line)
    {
        double[] from = line[^1];
        if (random.Next(3) > 0)
        {
            line.Add(Near(random, from, random.Next(2) == 0 ? 1 : 15));
            return $"Linear Position={List(line[^1])}";
        }

        // Half a turn in XY, which may rise.
        double[] centre = Near(random, from, 8);
        double[] to =
        [
            Math.Round((2 * centre[0]) - from[0], 3),
            Math.Round((2 * centre[1]) - from[1], 3),
            random.Next(2) == 0 ? from[2] : centre[2],
        ];
        int sense = (random.Next(2) * 2) - 1;
        for (int i = 1; i < 64; i++)
        {
            var (sin, cos) = Math.SinCos(sense * Math.PI * i / 64);
            var (x, y) = (from[0] - centre[0], from[1] - centre[1]);
            line.Add([centre[0] + (x * cos) - (y * sin), centre[1] + (x * sin) + (y * cos), from[2] + ((to[2] - from[2]) * i / 64)]);
        }

        line.Add(to);
        return $"Circular CircMode=mcCenter AuxPoint={List([centre[0], centre[1], from[2]])} Position={List(to)} PathChoice={(sense > 0 ? "mcCounterClockwise" : "mcClockwise")}";
    }
}
