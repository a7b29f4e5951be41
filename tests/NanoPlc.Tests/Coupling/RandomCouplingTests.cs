namespace NanoPlc.Tests;

/// <summary>Seeded random calls of the coupling blocks. The cams have no corners, so no step in speed has an excuse.</summary>
public sealed class RandomCouplingTests
{
    private const double Period = CouplingRig.Period;
    private const double Fastest = 400;
    private const double Steepest = 3000;
    private const double Turn = 360;

    private const string Blocks =
        "vel:MoveVelocity@M name:SetPosition@M chain:GearIn@M@N haltN:Halt@N g:GearIn onN:GearIn@N@S meet:GearInPos both:CombineAxes "
        + "c:CamIn d:CamIn free:GearOut leave:CamOut shift:Phasing more:Overlay skip:CamJump pair:Gantry extra:MoveSuperimposed "
        + "own:MoveAbsolute halt:Halt edit:TranslateCamPoints@Index";

    private const string Cams = """
        [[cam]]
        name = 'Index'
        law = 'cycloid'
        points = [[0, 0], [100, 40]]
        [[cam]]
        name = 'Wave'
        law = 'harmonic'
        points = [[0, 0], [35, 10], [70, 0]]
        """;

    private static readonly string[] Couplings = ["g.InGear", "onN.InGear", "meet.InSync", "both.InSync", "c.InSync", "d.InSync"];

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("NANOPLC_COUPLINGS"), out int count) ? count : 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_slave_keeps_within_its_limits_and_no_block_hangs(int seed)
    {
        var random = new Random(seed);
        bool isModulo = seed % 2 == 0;
        using var rig = new CouplingRig(
            Blocks,
            $"max-velocity = {Fastest}\nmax-acceleration = {Steepest}\n{(isModulo ? $"modulo = {Turn}" : "soft-limits = [-500, 500]")}",
            $"{(seed % 4 < 2 ? "modulo = 200" : null)}\n{Cams}",
            "rS.Execute := S.State = mcErrorStop AND NOT rS.Done; rM.Execute := M.State = mcErrorStop AND NOT rM.Done;"
        );
        List<string> log = [];
        double position = 0;
        double velocity = 0;
        double speed = 0;
        double fence = 500;
        bool[] wasIn = new bool[Couplings.Length];
        void Scan(int count)
        {
            for (int i = 0; i < count; i++)
            {
                var read = rig.Scan().Plc.Read(["S.Position", "S.Velocity", "pair.Busy", .. Couplings]);
                double step = read[0].LongReal - position;
                double now = (isModulo ? Math.IEEERemainder(step, Turn) : step) / Period;

                // A gantry heeds only its master's soft limits.
                fence = read[2].Number != 0 ? Math.Max(fence, Math.Abs(read[0].LongReal)) : fence;

                // The law, a ramp and a superimposed move have an acceleration each.
                string? fault =
                    Math.Abs(now) > Fastest + (Steepest * Period) ? "is too fast"
                    : Math.Abs(now - speed) > 2.5 * Steepest * Period ? "has a step in its speed"
                    : Math.Abs(now - ((velocity + read[1].LongReal) / 2)) > Steepest * Period / 2 ? "shows a wrong velocity"
                    : !isModulo && Math.Abs(read[0].LongReal) > fence + 1e-6 ? "is past a limit"
                    : read[3..].Where((flag, k) => flag.Number != 0 && wasIn[k]).Count() > 1 ? "stays in two couplings"
                    : null;
                if (fault != null)
                {
                    Assert.Fail(
                        $"S {fault}: {speed} to {now}, shown {velocity} to {read[1]}, {i} after\n{string.Join('\n', log.TakeLast(6))}"
                    );
                }

                wasIn = [.. read[3..].Select(flag => flag.Number != 0)];
                (position, velocity, speed) = (read[0].LongReal, read[1].LongReal, now);
            }
        }

        void Give(string block, string inputs, int scans)
        {
            log.Add($"{block} {inputs} for {scans}");
            if (block is not ("skip" or "pair" or ""))
            {
                rig.Plc.Set($"{block}.Execute=0");
                Scan(1);
                inputs += " Execute=1";
            }

            rig.Plc.Set(block.Length == 0 ? inputs : AxisRig.Pins(block, inputs));
            Scan(scans);
        }

        for (int i = 0; i < 150; i++)
        {
            var (block, inputs) = Draw(random, rig.Master, position);
            Give(block, inputs, random.Next(3) == 0 ? random.Next(1, 3) : random.Next(40));
        }

        // A halt ends every job, and no version of the table stays in use.
        Give(string.Empty, "skip.Enable=0 pair.Enable=0", 1);
        Give("vel", "Velocity=0 Acceleration=500", 50);
        Give("halt", "BufferMode=mcAborting", 50);
        rig.Expect("c.Busy=0 d.Busy=0 leave.Busy=0 more.Busy=0 shift.Busy=0 extra.Busy=0 edit.Busy=0 S.Velocity=0");
        rig.Run("edit", "Index=1").Run("edit");
    }

    private static (string Block, string Inputs) Draw(Random random, double master, double slave)
    {
        string Real(double low, double high) => AxisRig.Text(Math.Round(low + (random.NextDouble() * (high - low)), 2));
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        string Ramp() =>
            $"Acceleration={Any("0", "100", "1000")} Jerk={Any("0", "0", "20000")} BufferMode={Any("mcAborting", "mcAborting", "mcBuffered")}";
        string Cam() =>
            $"CamTableID.Table={Any("1", "2")} CamTableID.Periodic={Any("0", "1", "1")} CamTableID.MasterAbsolute={Any("0", "1")} "
            + $"CamTableID.SlaveAbsolute={Any("0", "0", "1")} MasterScaling={Any("1", "2", "-1")} SlaveScaling={Real(-2, 2)} "
            + $"StartMode={Any("mcAbsolute", "mcRampIn", "mcRampIn")} VelocityDiff={Any("0", "50")} MasterDistance={Any("0", "0", "40", "120")} "
            + $"Trigger={Any("mcAtOnce", "mcAtOnce", "mcAtOnce", "mcAtPhase", "mcAtMasterPosition")} TriggerPosition={Real(0, 70)} {Ramp()}";
        return random.Next(24) switch
        {
            < 4 => ("vel", $"Velocity={Any("0", Real(-120, 120), Real(30, 120), Real(30, 120))} Acceleration=500"),
            < 9 => (Any("c", "d"), Cam()),
            9 => (Any("g", "onN"), $"ContinuousUpdate=1 RatioNumerator={Real(-3, 3)} {Ramp()}"),
            10 => (string.Empty, $"g.RatioNumerator={Real(-3, 3)} both.GearRatioNumeratorM2={Real(-1, 1)}"),
            11 => ("both", $"ContinuousUpdate=1 GearRatioNumeratorM1={Real(-2, 2)} {Ramp()}"),
            12 => (
                "meet",
                $"MasterSyncPosition={Real(master + 40, master + 90)} SlaveSyncPosition={Real(slave - 20, slave + 60)} {Ramp()}"
            ),
            13 => random.Next(2) == 0 ? ("chain", $"RatioNumerator={Real(-1, 1)} Acceleration=300") : ("haltN", "Deceleration=300"),
            14 => ("free", string.Empty),
            15 => (
                "leave",
                $"Trigger={Any("mcAtOnce", "mcAtPhase", "mcAtEnd")} TriggerPosition={Real(0, 70)} Stop={Any("0", "1")} MasterDistance={Any("0", "30")}"
            ),
            16 => ("shift", $"PhaseShift={Real(-20, 20)} Relative={Any("0", "1")} Velocity=30 Acceleration=200"),
            17 => ("more", $"Distance={Real(-15, 15)} MasterDistance={Real(30, 80)}"),
            18 => ("skip", $"Enable={Any("0", "1")} {Any("FromPhase=75 ToPhase=25", "FromPhase=25 ToPhase=75")} Repeats={Any("0", "2")}"),
            19 => ("extra", $"Distance={Real(-20, 20)} VelocityDiff=60 Acceleration=500"),
            20 => ("own", $"Position={Real(0, 100)} Velocity=200 {Ramp()}"),
            21 => ("name", $"Position={Real(0, 200)}"),
            22 => ("edit", $"Index=1 SlaveDistance={Real(-3, 3)}"),
            _ => random.Next(2) == 0 ? ("halt", $"BufferMode={Any("mcAborting", "mcBuffered")}") : ("pair", $"Enable={Any("0", "0", "1")}"),
        };
    }
}
