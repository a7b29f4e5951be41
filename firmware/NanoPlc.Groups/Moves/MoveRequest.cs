using System;
using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>A move as a block or a row gives it. Its numbers go straight into <see cref="Move"/>, where they are made absolute.</summary>
internal sealed class MoveRequest
{
    public readonly Move Move = new();

    /// <summary>A dwell only comes to rest.</summary>
    public RowKind Kind;

    public CircMode CircMode;
    public PathChoice PathChoice;
    public bool IsRelative;

    /// <summary>Whether its coordinates are the axes' own.</summary>
    public bool IsOfAxes;

    /// <summary>The path has done only a part of the work for a long curve, and wants it again.</summary>
    public bool IsUnfinished;

    private const int Space = 3;

    private readonly double[] _start = new double[Interpolator.MostAxes];
    private bool _startsHere;

    public void Clear(RowKind kind)
    {
        Move move = Move;
        Kind = kind;
        IsRelative = IsOfAxes = IsUnfinished = _startsHere = move.IsLongWay = false;
        move.Radius = move.SecondRadius = move.Turns = move.Pitch = 0;
        move.Degree = 0;
        for (int i = 0; i < Space; i++)
        {
            move.First[i] = move.Second[i] = move.Third[i] = move.Normal[i] = 0;
        }
    }

    /// <summary>Judges speed and ramps, and fills in their defaults. A ramp of 0 is left to the axes' limits, if all have one.</summary>
    public bool CompleteDynamics(Group group, bool needsVelocity)
    {
        Move move = Move;
        Crew crew = group.Crew;
        if (!(IsSize(move.Velocity) && IsSize(move.Acceleration) && IsSize(move.Deceleration) && IsSize(move.Jerk)))
        {
            return false;
        }

        move.Velocity = move.Velocity == 0 && !needsVelocity ? crew.Sum(AxisValue.MaxVelocity) : move.Velocity;
        move.Acceleration = move.Acceleration == 0 ? crew.Sum(AxisValue.MaxAcceleration) : move.Acceleration;
        move.Deceleration = move.Deceleration == 0 ? crew.Sum(AxisValue.MaxDeceleration) : move.Deceleration;
        move.Deceleration = move.Deceleration == 0 ? move.Acceleration : move.Deceleration;
        return move.Velocity != 0 && move.Acceleration != 0;
    }

    /// <summary>Judges all that does not depend on where the move starts.</summary>
    public AxisError Check(Group group)
    {
        if (Kind == RowKind.Dwell)
        {
            return AxisError.None;
        }

        Move move = Move;
        bool isCartesian = group.Settings.Kind == KinematicsKind.Cartesian;
        bool isSound = CompleteDynamics(group, needsVelocity: Kind != RowKind.Direct) && IsSize(move.Tolerance);
        isSound &= AreUsable(move.Target, group.Offset.Length) && (Kind <= RowKind.Linear || IsCurveSound());
        return !isSound ? AxisError.BadInput
            : IsOfAxes && Kind != RowKind.Direct ? AxisError.OutOfReach
            : !(IsRelative && (isCartesian || IsOfAxes)) && group.Crew.LacksReference() ? AxisError.NotHomed
            : AxisError.None;
    }

    /// <summary>A straight move that cuts in counts from the setpoint. A curve keeps its shape, and so counts from where it begins.</summary>
    public void NoteStart(Group group, bool isFromHere)
    {
        _startsHere = Kind <= RowKind.Linear && (isFromHere || group.Path.IsIdle) && !group.Path.IsSuperimposing;
        if (_startsHere)
        {
            Array.Copy(IsOfAxes ? group.Path.Position : group.Path.Point, _start, group.Offset.Length);
        }
    }

    /// <summary>Gives the path a move that has passed <see cref="Check"/>. In steps, it may be left <see cref="IsUnfinished"/>.</summary>
    public AxisError Append(Group group, bool isInSteps)
    {
        if (Kind == RowKind.Dwell)
        {
            return Group.ErrorOf(group.Path.AppendDwell(0, 0));
        }

        if (!IsUnfinished && !Resolve(group))
        {
            return AxisError.OutOfReach;
        }

        PathRefusal refusal = isInSteps ? group.Path.AppendInSteps(Move) : group.Path.Append(Move);
        IsUnfinished = refusal == PathRefusal.Unfinished;
        if (refusal == PathRefusal.None)
        {
            group.Deceleration = Numbers.Max(group.Deceleration, Move.Deceleration);
        }

        return IsUnfinished ? AxisError.None : Group.ErrorOf(refusal);
    }

    private static bool IsSize(double value) => GroupsFormat.IsSize(value);

    private static bool AreUsable(double[] values, int count)
    {
        bool areUsable = true;
        for (int i = 0; i < count; i++)
        {
            areUsable &= GroupsFormat.IsUsable(values[i]);
        }

        return areUsable;
    }

    private static double LengthOf(double[] vector) =>
        Maths.Of(MathFunction.Sqrt, (vector[0] * vector[0]) + (vector[1] * vector[1]) + (vector[2] * vector[2]));

    private bool IsCurveSound()
    {
        Move move = Move;
        return AreUsable(move.First, Space)
            && AreUsable(move.Second, Space)
            && AreUsable(move.Third, Space)
            && AreUsable(move.Normal, Space)
            && Kind switch
            {
                RowKind.Circular => CircMode is >= CircMode.Border and <= CircMode.Radius
                    && PathChoice is >= PathChoice.Clockwise and <= PathChoice.LongPath
                    && IsSize(move.Turns)
                    && GroupsFormat.IsUsable(move.Pitch),
                RowKind.Ellipse => PathChoice is PathChoice.Clockwise or PathChoice.CounterClockwise && IsSize(move.SecondRadius),
                _ => move.Degree is >= 2 and <= 4,
            };
    }

    private bool Resolve(Group group)
    {
        Move move = Move;
        if (!_startsHere && !FindStart(group))
        {
            return false;
        }

        PlaceTarget(group);
        move.Shape =
            Kind == RowKind.Direct ? (IsOfAxes ? Shape.Joints : Shape.Direct)
            : Kind == RowKind.Linear ? Shape.Line
            : Kind == RowKind.Circular ? ShapeArc(group)
            : Kind == RowKind.Ellipse ? ShapeEllipse(group)
            : ShapeBezier(group);
        move.Acceleration = Numbers.Min(move.Acceleration * group.AccelerationFactor, GroupsFormat.Largest);
        move.Deceleration = Numbers.Min(move.Deceleration * group.AccelerationFactor, GroupsFormat.Largest);
        move.Jerk = Numbers.Min(move.Jerk * group.JerkFactor, GroupsFormat.Largest);
        return true;
    }

    private bool FindStart(Group group)
    {
        if (!IsOfAxes)
        {
            Array.Copy(group.Path.End, _start, group.Offset.Length);
            return true;
        }

        // A point does not say in which turn the moves before will leave a turntable.
        bool needsTurn = IsRelative || (group.Offset.Length > 1 && group.Crew.Places[1] is { Frame.Modulo: not 0 });
        return group.Settings.Kind == KinematicsKind.Polar ? !needsTurn : group.Path.ToJoints(group.Path.End, _start);
    }

    private void PlaceTarget(Group group)
    {
        double[] target = Move.Target;
        bool isPolarPoint = group.Settings.Kind == KinematicsKind.Polar && !IsOfAxes;
        for (int i = 0; i < group.Offset.Length; i++)
        {
            Axis? axis = group.Crew.Places[i];
            target[i] =
                axis == null ? _start[i]
                : IsRelative ? _start[i] + target[i]
                : IsOfAxes ? target[i]
                : target[i] + group.Offset[i];
            if (!IsRelative && axis != null && axis.Frame.Modulo != 0 && !(isPolarPoint && i < 2))
            {
                // By whole turns, so that a target within reach keeps its very number.
                double turns = (_start[i] + axis.Frame.Way(_start[i], target[i], 0) - target[i]) / axis.Frame.Modulo;
                target[i] += Numbers.Floor(turns + 0.5) * axis.Frame.Modulo;
            }
        }
    }

    private void Place(double[] point, Group group)
    {
        int linear = group.Settings.Whole(GroupValue.LinearAxes);
        for (int i = 0; i < Space; i++)
        {
            point[i] = i >= linear ? 0 : point[i] + (IsRelative ? _start[i] : group.Offset[i]);
        }
    }

    private Shape ShapeArc(Group group)
    {
        Move move = Move;
        bool hasSense = PathChoice <= PathChoice.CounterClockwise;
        move.IsLongWay = PathChoice == PathChoice.LongPath;
        if (CircMode == CircMode.Radius)
        {
            move.Radius = LengthOf(move.First);
            move.IsLongWay |= hasSense && move.First[0] + move.First[1] + move.First[2] < 0;
        }
        else
        {
            Place(move.First, group);
        }

        if (hasSense && CircMode != CircMode.Border)
        {
            Orient();
        }
        else
        {
            for (int i = 0; i < Space; i++)
            {
                move.Normal[i] = CircMode == CircMode.Radius ? move.First[i] : 0;
            }
        }

        return CircMode == CircMode.Border ? Shape.ArcThrough
            : CircMode == CircMode.Center ? Shape.ArcAbout
            : Shape.ArcOfRadius;
    }

    private Shape ShapeEllipse(Group group)
    {
        Place(Move.First, group);
        Move.Radius = LengthOf(Move.Second);
        Orient();
        return Shape.Ellipse;
    }

    private Shape ShapeBezier(Group group)
    {
        Place(Move.First, group);
        Place(Move.Second, group);
        Place(Move.Third, group);
        return Shape.Bezier;
    }

    // The path turns counterclockwise about its normal, and a pitch goes along the program's.
    private void Orient()
    {
        double[] normal = Move.Normal;
        normal[2] = normal[0] == 0 && normal[1] == 0 && normal[2] == 0 ? 1 : normal[2];
        if (PathChoice == PathChoice.Clockwise)
        {
            normal[0] = -normal[0];
            normal[1] = -normal[1];
            normal[2] = -normal[2];
            Move.Pitch = -Move.Pitch;
        }
    }
}
