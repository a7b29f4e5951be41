using NanoPlc.Planning;

namespace NanoPlc.Paths;

/// <summary>The straight moves that are added to the path. A new one counts from where the one before it can come to rest.</summary>
internal sealed class Offsets
{
    /// <summary>Once all have ended. New moves take this off their points, so as to end on their own targets.</summary>
    public readonly double[] Final;

    // What they stay between from now on, even if they are stopped.
    public readonly double[] Lowest;
    public readonly double[] Highest;

    /// <summary>There has been an offset since the last reset.</summary>
    public bool IsUsed;
    public bool IsMoving;

    /// <summary>A joint that hardly takes part must still get rates that can be planned with.</summary>
    private const double LeastShare = 1e-6;

    /// <summary>The joints on the path, as of the last cycle.</summary>
    private readonly double[] _onPath;
    private readonly JointLimits[] _limits;
    private readonly Push[] _pushes;
    private readonly Trajectory _trial;
    private readonly Zone _zone;
    private readonly Stretch _rates = new();

    public Offsets(JointLimits[] limits)
    {
        int axes = limits.Length;
        var planner = new Planner();
        Final = new double[axes];
        Lowest = new double[axes];
        Highest = new double[axes];
        _onPath = new double[axes];
        _limits = limits;
        _trial = new Trajectory(planner);
        _zone = new Zone(axes);
        _pushes = new Push[axes];
        for (int i = 0; i < axes; i++)
        {
            _pushes[i] = new Push(planner);
        }
    }

    public void Clear()
    {
        for (int i = 0; IsUsed && i < Final.Length; i++)
        {
            Final[i] = Lowest[i] = Highest[i] = 0;
            _pushes[i].Path.Set(0, 0, 0);
        }

        IsUsed = IsMoving = false;
    }

    /// <summary>Whether the joints stay within their soft limits with this distance added, wherever on the queued path that happens.</summary>
    public bool Fits(double[] distance, double[] position, CurveQueue curves)
    {
        for (int i = 0; i < Final.Length; i++)
        {
            double sign = distance[i] < 0 ? -1 : 1;
            double target = _pushes[i].Rest(_trial) + distance[i];
            if (distance[i] != 0 && (target < Lowest[i] || Highest[i] < target))
            {
                double furthest = curves.Furthest(i, sign, position[i] - _pushes[i].Path.Position) + target;
                double limit = sign < 0 ? _limits[i].Lowest : _limits[i].Highest;
                if (1e-12 * (1 + Reals.Abs(furthest)) < sign * (furthest - limit))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The wish is along the distance.</summary>
    public void Start(double[] distance, double[] position, Dynamics wish)
    {
        double square = 0;
        for (int i = 0; i < Final.Length; i++)
        {
            square += distance[i] * distance[i];
        }

        double length = Reals.Max(Reals.Sqrt(square), 1e-9);
        for (int i = 0; i < Final.Length; i++)
        {
            _zone.Slope[i] = distance[i] == 0 ? 0 : Reals.Max(Reals.Abs(distance[i]) / length, LeastShare);
        }

        Budget.Share(_zone, _limits, wish, 0, _rates);
        Brake(0);
        for (int i = 0; i < Final.Length; i++)
        {
            var path = _pushes[i].Path;
            double rest = Final[i];
            if (distance[i] != 0)
            {
                _pushes[i].MoveTo(rest + distance[i], _rates, _zone.Slope[i]);
            }

            _onPath[i] = position[i] - path.Position;
            Final[i] = path.End;
            Lowest[i] = Reals.Min(Reals.Min(path.Position, rest), Final[i]);
            Highest[i] = Reals.Max(Reals.Max(path.Position, rest), Final[i]);
            IsMoving |= !path.HasEnded;
        }

        IsUsed = true;
    }

    public void Brake(double deceleration)
    {
        for (int i = 0; i < Final.Length; i++)
        {
            _pushes[i].Brake(deceleration);
            Final[i] = _pushes[i].Path.End;
        }
    }

    /// <summary>Adds them to the setpoints of the path.</summary>
    public void Advance(double seconds, double[] position, double[] velocity, double[] acceleration)
    {
        IsMoving = false;
        for (int i = 0; i < Final.Length; i++)
        {
            var push = _pushes[i];
            if (!push.Path.HasEnded)
            {
                // Rounding must not slow one that runs at the very limit.
                double limit = Budget.OrNone(_limits[i].Velocity) * (1 + 1e-9);
                push.Advance(seconds, limit, position[i] - _onPath[i], velocity[i]);
                velocity[i] += push.Velocity;
                acceleration[i] = push.IsSlowed ? 0 : acceleration[i] + push.Acceleration;
                IsMoving |= !push.Path.HasEnded;
                if (push.Path.HasEnded)
                {
                    Lowest[i] = Highest[i] = Final[i];
                }
            }

            _onPath[i] = position[i];
            position[i] += push.Path.Position;
        }
    }
}
