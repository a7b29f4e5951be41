using NanoPlc.Paths;

namespace NanoPlc.Tests;

/// <summary>Seeded paths of every kind of move on every kind of machine. NANOPLC_MOVES sets how many, at about twenty moves to a path.</summary>
public class RandomPathTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_tool_keeps_to_the_path_and_the_joints_to_their_limits(bool isDisturbed)
    {
        var faults = new List<string>();
        int paths = Draws.Moves / 20;
        int taken = 0;
        int drawn = 0;
        for (int seed = 0; seed < paths && faults.Count < 20; seed++)
        {
            var run = new Run(new RandomPath(seed), isDisturbed);
            if (Record.Exception(run.ToTheEnd) is { } fault)
            {
                faults.Add($"Seed {seed}: {fault.Message}");
            }

            (taken, drawn) = (taken + run.Taken, drawn + run.Drawn);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(taken, 0.8 * drawn, drawn);
    }

    private sealed class Run(RandomPath random, bool isDisturbed)
    {
        private readonly PathRig _rig = random.Rig;
        private readonly Interpolator _path = random.Rig.Path;
        private readonly List<(Func<double, double[]> Way, double Tolerance)> _ways = [];
        private double[]? _endJoints = [.. random.Rig.Path.Position];
        private double[]? _target;
        private double _stopJerk;
        private double _acceleration;
        private int _expected;
        private int _way;
        private double _along;

        public int Drawn { get; private set; }

        public int Taken => _ways.Count;

        public void ToTheEnd()
        {
            double supply = isDisturbed && random.Chance(0.5) ? random.Decades(0.5, 2.5) * _rig.Period : 1;
            _rig.RunUntil(
                () =>
                {
                    while (
                        Drawn < random.Moves
                        && _path.Room > 0
                        && !_path.IsStopping
                        && random.Chance(Math.Min(supply, isDisturbed ? 0.8 : 1))
                    )
                    {
                        Append();
                    }

                    Disturb();
                    return Drawn == random.Moves && _path.IsIdle;
                },
                Check
            );
            _rig.Run(2 * _rig.Period);
            Assert.Equal(_expected, _rig.Finished);
            Assert.Equal(_path.End, _path.Point);
            if (_target != null)
            {
                Assert.InRange(random.ToolAt(_path.Position).From(_target), 0, 1e-9);
            }
        }

        private void Append()
        {
            var (move, way) = random.Draw(_endJoints);
            Drawn++;
            var refusal = Drawn % 2 == 0 ? _path.Append(move) : PathRefusal.Unfinished;
            while (refusal == PathRefusal.Unfinished)
            {
                refusal = _path.AppendInSteps(move);
            }

            if (refusal != PathRefusal.None)
            {
                Assert.Contains(refusal, new[] { PathRefusal.SoftLimit, PathRefusal.Singular, PathRefusal.Cusp, PathRefusal.Unsupported });
                return;
            }

            // A corner lies on the moves to both sides of it, and moves of no length may come between.
            for (int i = _ways.Count - 1; i >= 0; i--)
            {
                _ways[i] = (_ways[i].Way, Math.Max(_ways[i].Tolerance, move.Tolerance));
                if (_ways[i].Way(0).From(_ways[i].Way(0.4)) > 0)
                {
                    break;
                }
            }

            _ways.Add((way, move.Tolerance));
            _expected++;
            _target = way(1);
            _endJoints = move.Shape == Shape.Joints ? move.Target[.._path.End.Length] : null;
            if (random.Chance(0.05) && (random.Chance(0.5) ? _path.AppendDwell(0.01) : _path.AppendMark()) == PathRefusal.None)
            {
                _expected++;
            }
        }

        private void Disturb()
        {
            double period = _rig.Period;
            if (_path.IsIdle || (_endJoints == null && !_path.IsStopping && !random.HasTable))
            {
                _endJoints = [.. _path.Position];
                Assert.True(_path.IsIdle || _path.ToJoints(_path.End, _endJoints));
            }

            if (!isDisturbed)
            {
                return;
            }

            _path.IsPaused ^= random.Chance((_path.IsPaused ? 8 : 1) * period);
            _path.Override = random.Chance(3 * period) ? (random.Chance(0.1) ? 0 : random.Decades(-0.7, 0.4)) : _path.Override;
            if (random.Chance(0.5 * period))
            {
                Brake(_path.Pause);
            }

            if (random.Chance((_path.IsStopping ? 10 : 0.3) * period))
            {
                if (random.Chance(0.5))
                {
                    _path.Abort();
                }
                else
                {
                    Brake(_path.Stop);
                }

                _expected = _rig.Finished;
                (_target, _endJoints) = (null, null);
            }
        }

        private void Brake(Action<double, double> brake)
        {
            double jerk = random.Chance(0.5) ? 0 : random.Decades(3, 6);
            _stopJerk = Math.Max(_stopJerk, jerk);
            brake(random.Chance(0.3) ? 0 : random.Decades(2, 5), jerk);
        }

        private void Check()
        {
            double jerk = Math.Abs(_path.PathAcceleration - _acceleration) / _rig.Period;
            _acceleration = _path.PathAcceleration;
            if (random.Jerk > 0 && jerk > Math.Max(random.Jerk, _stopJerk) * 1.01)
            {
                Assert.Fail($"Jerk {jerk} of {random.Jerk} in cycle {_rig.Cycles}");
            }

            double[] tool = random.ToolAt(_path.Position);
            if (_ways.Count == 0 || IsNear(tool, _way, _along, 0.02))
            {
                return;
            }

            for (int way = Math.Max(0, _way - 3); way < _ways.Count; way++)
            {
                if (Enumerable.Range(0, 41).Any(part => IsNear(tool, way, part / 40.0, 0.025)))
                {
                    return;
                }
            }

            Assert.Fail($"Off the path in cycle {_rig.Cycles}, after {_rig.Finished} moves");
        }

        /// <summary>A golden-section search about a parameter, which is remembered if it comes within the tolerance.</summary>
        private bool IsNear(double[] tool, int way, double along, double width)
        {
            var (at, tolerance) = _ways[way];
            tolerance += 1e-7;
            var (far, near) = (Math.Max(0, along - width), Math.Min(1, along + width));
            double best = far + 0.618034 * (near - far);
            double least = tool.From(at(best));
            for (int step = 0; step < 45 && least > tolerance; step++)
            {
                double next = far + 0.618034 * (best - far);
                double distance = tool.From(at(next));
                (far, near, best, least) = distance < least ? (far, best, next, distance) : (near, next, best, least);
            }

            (_way, _along) = least <= tolerance ? (way, best) : (_way, _along);
            return least <= tolerance;
        }
    }
}
