using NanoPlc.Hal.Simulation;
using NanoPlc.Planning;

namespace NanoPlc.Tests;

/// <summary>Seeded moves through the blocks, the axis and the pulses, to a simulated motor. NANOPLC_MOVES sets how many.</summary>
public sealed class RandomAxisTests : IDisposable
{
    private const double Period = AxisRig.Period;
    private const double PulsesPerUnit = 400 / 7.0;
    private const double Noise = 1 + 1e-7;
    private const string Blocks = "abs:MoveAbsolute rel:MoveRelative add:MoveAdditive vel:MoveVelocity halt:Halt over:SetOverride";

    private readonly Random _random = new(1);
    private readonly Dictionary<string, int> _cells = [];
    private readonly double[] _history = new double[4];
    private readonly TestPlc _plc = new(name: null);
    private Shaft _shaft = null!;
    private Dynamics _most = new();

    private int[] Ints => _plc.Board.Plc.Program!.Memory.Ints;

    [Fact]
    public void Interrupted_moves_keep_their_limits_end_on_target_and_lose_no_pulse()
    {
        Begin();
        for (int move = 0; move < Draws.Moves; move++)
        {
            bool isCurved = _random.Next(4) > 0;
            _most = new Dynamics();
            for (int interruptions = _random.Next(1, 4); interruptions > 0; interruptions--)
            {
                Order(_random.Pick("abs", "rel", "add", "vel", "halt"), isCurved, _random.Next(3) == 0 ? _random.Next(6) : 0);
                Scan(_random.Next(40));
                Put("over.VelFactor", _random.Next(5) == 0 ? _random.NextDouble() : 1);
            }

            // Buffered behind what is left, or cutting into it.
            Put("over.VelFactor", 1);
            double target = Order("abs", isCurved, _random.Next(3) == 0 ? _random.Next(6) : 0).Target;
            Finish();
            Assert.Equal((move, target), (move, Get("A.Position")));
        }
    }

    [Fact]
    public void A_move_from_rest_to_rest_takes_the_least_time_to_within_a_cycle()
    {
        Begin();
        for (int move = 0; move < Draws.Moves; move++)
        {
            _most = new Dynamics();
            double from = Get("A.Position");
            var (target, limits) = Order("abs", _random.Next(4) > 0, bufferMode: 0);
            int cycles = 1;
            for (; Get("A.Position") != target || Get("A.Velocity") != 0; cycles++)
            {
                Scan(1);
            }

            Assert.InRange((cycles * Period) - RandomMoveTests.OptimalSeconds(Math.Abs(target - from), limits), -1e-6, Period + 1e-6);
            Finish();
        }
    }

    [Fact]
    public void The_limits_of_the_axis_hold_whatever_the_blocks_ask_for()
    {
        Begin("max-velocity = 30\nmax-acceleration = 200\nmax-deceleration = 300\nmax-jerk = 3000");
        for (int move = 0; move < Draws.Moves / 4; move++)
        {
            Order(_random.Pick("abs", "rel", "add", "vel", "halt"), isCurved: true, bufferMode: 0, () => _most = new Dynamics
            {
                Velocity = 30,
                Acceleration = 200,
                Deceleration = 300,
                Jerk = 3000,
            });
            Put("over.VelFactor", 2 * _random.NextDouble());
            Put("over.AccFactor", 0.5 + _random.NextDouble());
            Scan(_random.Next(30));
        }
    }

    public void Dispose() => _plc.Dispose();

    private void Begin(string limits = "")
    {
        _plc.Board.Plc.Board.NativeCore = null;
        _plc.Start(AxisRig.Image($"pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 400\ntravel-per-turn = 7\n{limits}", Blocks));
        _plc.Set("power.Enable=1 over.Enable=1");
        _shaft = _plc.Machine.Stepper(output: 0);
    }

    private double Draw(double low, double high) => low * Math.Pow(high / low, _random.NextDouble());

    private (double Target, Dynamics Limits) Order(string block, bool isCurved, int bufferMode, Action? bound = null)
    {
        var limits = new Dynamics
        {
            Velocity = Draw(10, 100),
            Acceleration = Draw(50, 2000),
            Deceleration = Draw(50, 2000),
            Jerk = isCurved ? Draw(300, 100_000) : 0,
        };
        double distance = Draw(0.001, 20) * _random.Pick(-1, 1);
        double target = (block == "abs" ? Get("A.Position") : 0) + distance;
        Ints[Cell($"{block}.Execute")] = 0;
        Scan(1);
        _most = new Dynamics
        {
            Velocity = Math.Max(_most.Velocity, limits.Velocity),
            Acceleration = Math.Max(_most.Acceleration, limits.Acceleration),
            Deceleration = Math.Max(_most.Deceleration, limits.Deceleration),
            Jerk = Math.Max(_most.Jerk, limits.Jerk),
        };
        bound?.Invoke();
        if (block != "halt")
        {
            Put($"{block}.Velocity", limits.Velocity * (block == "vel" ? Math.Sign(distance) : 1));
            Put($"{block}.Acceleration", limits.Acceleration);
        }

        if (block is "abs" or "rel" or "add")
        {
            Put(block == "abs" ? "abs.Position" : $"{block}.Distance", target);
        }

        Put($"{block}.Deceleration", limits.Deceleration);
        Put($"{block}.Jerk", limits.Jerk);
        Ints[Cell($"{block}.BufferMode")] = bufferMode;
        Ints[Cell($"{block}.Execute")] = 1;
        Scan(1);
        Assert.Equal(0, Ints[Cell($"{block}.ErrorID")]);
        return (target, limits);
    }

    private void Finish()
    {
        for (int scans = 0; Ints[Cell("abs.Done")] == 0; scans++)
        {
            Assert.InRange(scans, 0, 100_000);
            Scan(1);
        }

        Assert.Equal(Math.Round(Get("A.Position") * PulsesPerUnit), _shaft.PulsesUp - _shaft.PulsesDown);
        Scan(3);
    }

    // Differences of the positions alone, so that a wrong Velocity or Acceleration could hide nothing.
    private void Scan(int count)
    {
        for (int scan = 0; scan < count; scan++)
        {
            _plc.Board.Plc.Poll();
            ((VirtualClock)_plc.Board.Plc.Board.Clock).Advance(10_000);
            double[] p = _history;
            (p[3], p[2], p[1], p[0]) = (p[2], p[1], p[0], Get("A.Position"));
            double noise = 1e-14 * (1 + Math.Abs(p[0]));
            var (velocity, acceleration) = (Get("A.Velocity"), Get("A.Acceleration"));
            bool holds =
                Math.Abs(p[0] - p[1]) <= (_most.Velocity * Period * Noise) + noise
                && Math.Abs(p[0] - (2 * p[1]) + p[2])
                    <= (Math.Max(_most.Acceleration, _most.Deceleration) * Period * Period * Noise) + noise
                && (
                    _most.Jerk == 0
                    || Math.Abs(p[0] - (3 * p[1]) + (3 * p[2]) - p[3]) <= (_most.Jerk * Period * Period * Period * Noise) + noise
                )
                && Math.Abs(acceleration)
                    <= Noise
                        * (
                            _most.Jerk == 0 && velocity * acceleration > 0
                                ? _most.Acceleration
                                : Math.Max(_most.Acceleration, _most.Deceleration)
                        )
                && Ints[Cell("A.ErrorID")] == 0;
            Assert.True(
                holds,
                holds
                    ? null
                    : $"scan {_plc.Board.Plc.Statistics.Scans}: {string.Join(", ", p)} at {velocity}, {acceleration}; limits {_most.Velocity}, {_most.Acceleration}, {_most.Deceleration}, {_most.Jerk}"
            );
        }
    }

    private int Cell(string name) =>
        _cells.TryGetValue(name, out int cell) ? cell : _cells[name] = _plc.Program.Names.ResolveValue(name).Index;

    private double Get(string name) => Wide.RealAt(Ints, Cell(name));

    private void Put(string name, double value) => Wide.PutReal(Ints, Cell(name), value);
}
