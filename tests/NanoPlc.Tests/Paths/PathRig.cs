using NanoPlc.Paths;

namespace NanoPlc.Tests;

/// <summary>An interpolator, the record of its cycles, and a judge of the joints' limits that sees only the positions.</summary>
internal sealed class PathRig
{
    private readonly double[] _position;
    private readonly double[] _velocity;
    private readonly double[] _told;

    public PathRig(int axes = 3, Kinematics? kinematics = null, int queue = 16, int moves = 0, double[]? start = null)
    {
        Path = new Interpolator(axes, kinematics ?? new Kinematics(), queue, Math.Max(queue, moves));
        Path.Reset(start ?? new double[axes]);
        _position = [.. Path.Position];
        _velocity = new double[axes];
        _told = new double[axes];
    }

    public Interpolator Path { get; }

    public double Period { get; init; } = 0.001;

    public int Cycles { get; private set; }

    public double Seconds => Cycles * Period;

    /// <summary>The moves and markers that have been finished.</summary>
    public int Finished { get; private set; }

    public static Move To(Shape shape, params double[] target)
    {
        var move = new Move
        {
            Shape = shape,
            Velocity = 100,
            Acceleration = 1000,
            Deceleration = 1000,
        };
        target.CopyTo(move.Target, 0);
        return move;
    }

    public static Move Line(params double[] target) => To(Shape.Line, target);

    public PathRig Limit(double velocity, double acceleration)
    {
        foreach (var limits in Path.Limits)
        {
            (limits.Velocity, limits.Acceleration, limits.Deceleration) = (velocity, acceleration, acceleration);
        }

        return this;
    }

    public PathRig Add(params Move[] moves)
    {
        Assert.All(moves, move => Assert.Equal(PathRefusal.None, Path.Append(move)));
        return this;
    }

    public void Step()
    {
        Path.Advance(Period);
        Cycles++;
        Finished += Path.FinishedCount;
        for (int i = 0; i < _position.Length; i++)
        {
            Judge(i);
        }
    }

    public void RunUntil(Func<bool> isDone, Action? afterEach = null)
    {
        for (int left = 500_000; !isDone(); left--)
        {
            Assert.True(left > 0, "It never ends");
            Step();
            afterEach?.Invoke();
        }
    }

    public void Run(double seconds)
    {
        int end = Cycles + (int)Math.Round(seconds / Period);
        RunUntil(() => Cycles == end);
    }

    /// <summary>Runs to the end, and gives the tool's point at the start and in each cycle.</summary>
    public List<double[]> Trace(Action? afterEach = null)
    {
        List<double[]> points =
        [
            [.. Path.Point],
        ];
        RunUntil(
            () => Path.IsIdle,
            () =>
            {
                points.Add([.. Path.Point]);
                afterEach?.Invoke();
            }
        );
        return points;
    }

    /// <summary>Keeps the queue full until all moves have run.</summary>
    public void Stream(IEnumerable<Move> moves, Action? afterEach = null)
    {
        foreach (var move in moves)
        {
            RunUntil(() => Path.Room > 0, afterEach);
            Add(move);
        }

        RunUntil(() => Path.IsIdle, afterEach);
    }

    private void Judge(int i)
    {
        var limits = Path.Limits[i];
        double position = Path.Position[i];
        double velocity = (position - _position[i]) / Period;
        double before = _velocity[i];
        double acceleration = Math.Abs(velocity - before) / Period;
        double highest = Math.Max(limits.Acceleration, limits.Deceleration);
        bool keepsDirection = velocity * before > 0 && Math.Min(Math.Abs(velocity), Math.Abs(before)) > highest * Period;
        double allowed =
            !keepsDirection ? highest
            : Math.Abs(velocity) > Math.Abs(before) ? limits.Acceleration
            : limits.Deceleration;
        string? fault =
            !double.IsFinite(position) ? "no position"
            : position < limits.Lowest - 1e-9 || position > limits.Highest + 1e-9 ? $"position {position}"
            : limits.Velocity > 0 && Math.Abs(velocity) > limits.Velocity * (1 + 1e-6) ? $"velocity {velocity} of {limits.Velocity}"
            : allowed > 0 && acceleration > allowed * (1 + 1e-4) ? $"acceleration {acceleration} of {allowed}"
            : highest > 0 && Math.Abs(velocity - (_told[i] + Path.Velocity[i]) / 2) > 0.26 * highest * Period
                ? $"velocity {velocity} told as {Path.Velocity[i]}"
            : highest > 0 && Math.Abs(Path.Acceleration[i]) > highest * (1 + 1e-6)
                ? $"acceleration told as {Path.Acceleration[i]} of {highest}"
            : null;
        if (fault != null)
        {
            Assert.Fail($"Joint {i} in cycle {Cycles}, after {Finished} moves: {fault}");
        }

        (_position[i], _velocity[i], _told[i]) = (position, velocity, Path.Velocity[i]);
    }
}
