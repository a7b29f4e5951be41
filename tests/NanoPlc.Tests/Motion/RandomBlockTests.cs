using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>All blocks at random, on each kind of axis. NANOPLC_MOVES sets how long.</summary>
public sealed class RandomBlockTests : IDisposable
{
    private const double MaxVelocity = 40;
    private const double MaxAcceleration = 400;
    private const double SoftLimit = 15;
    private const double Noise = 1e-5;
    private const string Limits = "max-velocity = 40\nmax-acceleration = 400\nprobes = ['X3']\npolled = true\n";
    private const string Soft = "soft-limits = [-15, 15]\n";
    private const string Loop =
        "counter = 'E'\nfollowing-error = 1\nin-position = 0.02\nloop.gain = 20\n[[counter]]\nname = 'E'\na = 'X4'\nb = 'X5'\ncounts-per-turn = 400";

    // Name, block, the input that starts it, the output that says it has got there, and its reals.
    private static readonly string[][] Blocks =
    [
        .. new[]
        {
            "abs MoveAbsolute Execute Done Position Velocity Acceleration Deceleration Jerk",
            "rel MoveRelative Execute Done Distance Velocity Acceleration Deceleration Jerk",
            "add MoveAdditive Execute Done Distance Velocity Acceleration Deceleration Jerk",
            "vel MoveVelocity Execute InVelocity Velocity Acceleration Deceleration Jerk",
            "con MoveContinuousRelative Execute InEndVelocity Distance EndVelocity Velocity Acceleration Deceleration Jerk",
            "tor TorqueControl Execute InTorque Torque Velocity",
            "halt Halt Execute Done Deceleration Jerk",
            "feed MoveFeed Execute Done Distance FeedDistance Velocity Acceleration Deceleration Jerk",
            "pro PositionProfile Execute Done",
            "sup MoveSuperimposed Execute Done Distance VelocityDiff Acceleration Deceleration Jerk",
            "sup2 MoveSuperimposed Execute Done Distance VelocityDiff Acceleration Deceleration Jerk",
            "unsup HaltSuperimposed Execute Done Deceleration Jerk",
            "jog Jog JogForward Done Velocity Acceleration Deceleration Jerk",
            "cyc CyclicVelocity Enable Done Velocity Deceleration",
            "stop Stop Execute Done Deceleration Jerk",
        }.Select(block => block.Split(' ')),
    ];

    private readonly Dictionary<string, int> _cells = [];
    private readonly List<string> _story = [];
    private readonly TestPlc _plc = new(name: null);
    private Random _random = new(0);
    private string _settings = "";
    private double _shift;
    private double _lastStep;

    private bool IsModulo => _settings.Contains("modulo", StringComparison.Ordinal);

    private bool IsFenced => _settings.Contains(Soft, StringComparison.Ordinal);

    private int[] Ints => _plc.Board.Plc.Program!.Memory.Ints;

    [Theory]
    [InlineData("")]
    [InlineData(Soft)]
    [InlineData("modulo = [-3, 4]\n")]
    [InlineData(Soft + AxisRig.Stepper)]
    [InlineData("modulo = 7\n" + AxisRig.Stepper)]
    [InlineData("backlash = 0.1\npitch = [[-20, -20.5], [0, 0], [20, 19]]\n" + AxisRig.Stepper)]
    [InlineData(Soft + AxisRig.Stepper + Loop)]
    public void No_order_of_commands_passes_a_limit_or_fails_to_end(string settings)
    {
        _settings = settings;
        string blocks = string.Join(' ', Blocks.Select(block => $"{block[0]}:{block[1]}"));
        byte[] image = AxisRig.Image(Limits + settings, $"over:SetOverride now:ImmediateStop set:SetPosition {blocks}");
        _plc.Board.Plc.Board.NativeCore = null;
        _plc.Start(image);
        _plc.Set("power.Enable=1 over.Enable=1 set.Relative=1 pro.Count=3 pro.IsAbsolute=0");
        for (int round = 0; round < Draws.Moves / 10; round++)
        {
            _random = new Random(round);
            _story.Clear();
            for (int orders = _random.Next(2, 9); orders > 0; orders--)
            {
                Disturb();
                Scan(_random.Next(_random.Pick(3, 30)));
            }

            Finish();
        }
    }

    public void Dispose() => _plc.Dispose();

    private void Disturb()
    {
        switch (_random.Next(24))
        {
            case 0 or 1:
                Put("over.VelFactor", _random.Pick(0, 0.3, 1, 2));
                Put("over.JerkFactor", _random.Pick(0.1, 1));
                break;
            case 2:
                Pulse("reset.Execute");
                break;
            case 3:
                Pulse(_random.Pick("now.Execute", "power.Enable", "reset.Execute"));
                break;
            case 4 or 5:
                _plc.Set($"X3={_random.Next(2)}");
                break;
            case 6 or 7:
                // Bad inputs among them, for the blocks that read theirs again.
                string[] revised = _random.Pick(Blocks[0], Blocks[1], Blocks[3], Blocks[4], Blocks[12]);
                Fill(revised);
                Put($"{revised[0]}.Velocity", _random.Pick(5, 50, double.NaN));
                break;
            case 8 when !IsFenced:
                Shift(_random.Next(-9, 10));
                break;
            default:
                Order(Blocks[_random.Next(Blocks.Length)]);
                break;
        }
    }

    private void Shift(double distance)
    {
        _shift += distance;
        Put("set.Position", distance);
        Pulse("set.Execute");
    }

    private void Order(string[] block)
    {
        string trigger = $"{block[0]}.{block[2]}";
        if (Ints[Cell(trigger)] != 0)
        {
            Set(trigger, 0);
            Scan(1);
        }

        Fill(block);
        int index = Array.IndexOf(Blocks, block);
        if (index < 6)
        {
            Set($"{block[0]}.ContinuousUpdate", _random.Next(2));
        }

        if (index < 9)
        {
            Set($"{block[0]}.BufferMode", _random.Next(2) * _random.Next(6));
        }

        for (int row = 1; row <= 3 && block[0] == "pro"; row++)
        {
            Set($"Points[{row}].DeltaTime", _random.Next(100, 300));
            Put($"Points[{row}].Position", row * 3 * _random.NextDouble());
        }

        Set(trigger, 1);
        Scan(1);
        Set("stop.Execute", 0);
    }

    private void Fill(string[] block)
    {
        foreach (string pin in block[4..])
        {
            double share = Math.Round(_random.NextDouble(), 2);
            double sign = _random.Pick(-1, 1);
            Put(
                $"{block[0]}.{pin}",
                pin switch
                {
                    "Velocity" or "VelocityDiff" => (5 + (45 * share)) * (block[0] is "vel" or "cyc" ? sign : 1),
                    "Acceleration" or "Deceleration" => _random.Pick(0, 50 + (500 * share)),
                    "Jerk" => _random.Pick(0, 200, 200 + (9000 * share)),
                    "EndVelocity" or "Torque" => _random.Pick(0, 50 * share * sign),
                    _ => 12 * share * sign,
                }
            );
        }
    }

    private void Finish()
    {
        Set("stop.Execute", 0);
        Scan(1);
        Put("stop.Deceleration", 0);
        Put("stop.Jerk", 0);
        Set("stop.Execute", 1);
        Scan(40);
        Check(Get("A.Velocity") == 0, "a stop brings it to rest");
        foreach (string[] block in Blocks)
        {
            Check(Ints[Cell($"{block[0]}.Busy")] == 0, $"{block[0]} ends");
            Set($"{block[0]}.{block[2]}", 0);
        }

        Put("over.VelFactor", 1);
        Shift(-_shift);
        Pulse("reset.Execute");
        Check(Ints[Cell("A.State")] == (int)AxisState.Standstill, "it is in Standstill");
        foreach (string pin in Blocks[0][4..])
        {
            Put($"abs.{pin}", pin == "Velocity" ? MaxVelocity : 0);
        }

        // Back to 0, from above or below.
        Set("abs.BufferMode", 0);
        Set("abs.Execute", 1);
        Scan(1);
        while (Ints[Cell("abs.Busy")] != 0)
        {
            Scan(1);
        }

        Check(Ints[Cell("abs.Done")] != 0 && Get("A.Position") == 0, "it gets back to 0");
        double tolerance =
            _settings.Contains("backlash", StringComparison.Ordinal) ? 0.105
            : _settings.Contains(Loop, StringComparison.Ordinal) ? 0.02
            : 1e-9;
        Check(Math.Abs(Unwound(Get("Steel"))) <= tolerance, "the steel is at 0");
    }

    private void Scan(int count)
    {
        for (int scan = 0; scan < count; scan++)
        {
            double before = Get("A.Position");
            _plc.Board.Plc.Poll();
            _plc.Advance(10_000);
            double position = Get("A.Position");
            double step = Unwound(position - before - (Ints[Cell("set.Execute")] * Get("set.Position")));

            // A cut takes the setpoint back to the pulses that are out.
            bool isCut = Ints[Cell("now.Execute")] != 0 || Ints[Cell("power.Enable")] == 0;
            _story.Add($"{position:0.###}@{Get("A.Velocity"):0.#}");
            Check(_plc.Board.Plc.State == PlcState.Run, "it runs");
            Check(isCut || Math.Abs(step) <= (MaxVelocity * AxisRig.Period) + Noise, "it keeps max-velocity");

            // Two accelerations may add, and a soft limit brakes as hard as it must.
            Check(
                isCut || IsFenced || Math.Abs(step - _lastStep) <= (2 * MaxAcceleration * AxisRig.Period * AxisRig.Period) + Noise,
                "its speed has no step"
            );
            _lastStep = isCut ? 0 : step;
            Check(!IsFenced || Math.Abs(position) <= SoftLimit + (isCut ? 0.02 : Noise), "it stays inside");
            Check(
                (AxisError)Ints[Cell("A.ErrorID")] is AxisError.None or AxisError.SoftLowLimit or AxisError.SoftHighLimit,
                "only a soft limit fails it"
            );
            foreach (string[] block in Blocks)
            {
                int first = Cell($"{block[0]}.{block[3]}");
                var (done, busy, active, aborted, error) = (
                    Ints[first],
                    Ints[first + 1],
                    Ints[first + 2],
                    Ints[first + 3],
                    Ints[first + 4]
                );
                int outcomes = (block[3] == "Done" ? done : 0) + busy + aborted + error;
                Check(active <= busy && outcomes <= 1 && outcomes >= Ints[Cell($"{block[0]}.{block[2]}")], "each block has one outcome");
            }
        }
    }

    private double Unwound(double distance) => IsModulo ? Math.IEEERemainder(distance, 7) : distance;

    private void Check(bool holds, string what)
    {
        if (!holds)
        {
            Assert.Fail($"Not so: {what}; error {Ints[Cell("A.ErrorID")]}, steel at {Get("Steel")}, after {string.Join(' ', _story)}");
        }
    }

    private void Pulse(string name)
    {
        for (int edge = 0; edge < 2; edge++)
        {
            Set(name, 1 - Ints[Cell(name)]);
            Scan(1);
        }
    }

    private int Cell(string name) =>
        _cells.TryGetValue(name, out int cell) ? cell : _cells[name] = _plc.Program.Names.ResolveValue(name).Index;

    private double Get(string name) => Wide.RealAt(Ints, Cell(name));

    private void Set(string name, int value)
    {
        _story.Add($"{name}={value}");
        Ints[Cell(name)] = value;
    }

    private void Put(string name, double value)
    {
        _story.Add($"{name}={value:0.##}");
        Wide.PutReal(Ints, Cell(name), value);
    }
}
