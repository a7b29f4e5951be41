using System;
using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Planning;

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

    private const int Dimensions = 3;

    private readonly double[] _start = new double[Kinematics.MostAxes];
    private bool _startsHere;

    public static bool AreSizes(Move move) =>
        Inputs.IsSize(move.Velocity) && Inputs.IsSize(move.Acceleration) && Inputs.IsSize(move.Deceleration) && Inputs.IsSize(move.Jerk);

    public void Clear(RowKind kind)
    {
        Move move = Move;
        Kind = kind;
        IsRelative = IsOfAxes = IsUnfinished = _startsHere = move.IsLongWay = false;
        move.Radius = move.SecondRadius = move.Turns = move.Pitch = 0;
        move.Degree = 0;
        for (int i = 0; i < Dimensions; i++)
        {
            move.First[i] = move.Second[i] = move.Third[i] = move.Normal[i] = 0;
        }
    }

    /// <summary>Judges speed and ramps, and fills in their defaults. A ramp of 0 is left to the axes' limits, if all have one.</summary>
    public bool CompleteDynamics(Group group, bool needsVelocity)
    {
        Move move = Move;
        Crew crew = group.Crew;
        if (!AreSizes(move))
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
        bool isSound = CompleteDynamics(group, needsVelocity: Kind != RowKind.Direct) && Inputs.IsSize(move.Tolerance);
        isSound &= Inputs.AreNumbers(move.Target, group.Offset.Length) && (Kind <= RowKind.Linear || IsCurveSound());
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
            return Group.ErrorOf(group.Path.AppendDwell(0));
        }

        if (!IsUnfinished && !Resolve(group))
        {
            return AxisError.OutOfReach;
        }

        PathRefusal refusal = isInSteps ? group.Path.AppendInSteps(Move) : group.Path.Append(Move);
        IsUnfinished = refusal == PathRefusal.Unfinished;
        if (refusal == PathRefusal.None)
        {
            group.Deceleration = Reals.Max(group.Deceleration, Move.Deceleration);
        }

        return IsUnfinished ? AxisError.None : Group.ErrorOf(refusal);
    }

    private bool IsCurveSound()
    {
        Move move = Move;
        return Inputs.AreNumbers(move.First, Dimensions)
            && Inputs.AreNumbers(move.Second, Dimensions)
            && Inputs.AreNumbers(move.Third, Dimensions)
            && Inputs.AreNumbers(move.Normal, Dimensions)
            && Kind switch
            {
                RowKind.Circular => CircMode is >= CircMode.Border and <= CircMode.Radius
                    && PathChoice is >= PathChoice.Clockwise and <= PathChoice.LongPath
                    && Inputs.IsSize(move.Turns)
                    && Inputs.IsNumber(move.Pitch),
                RowKind.Ellipse => PathChoice is PathChoice.Clockwise or PathChoice.CounterClockwise && Inputs.IsSize(move.SecondRadius),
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
        move.Acceleration = Reals.Min(move.Acceleration * group.AccelerationFactor, GroupsFormat.Largest);
        move.Deceleration = Reals.Min(move.Deceleration * group.AccelerationFactor, GroupsFormat.Largest);
        move.Jerk = Reals.Min(move.Jerk * group.JerkFactor, GroupsFormat.Largest);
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
        for (int i = 0; i < group.Offset.Length; i++)
        {
            target[i] = group.Crew.Places[i] == null ? _start[i] : Absolute(target[i], i, group);
        }
    }

    private void Place(double[] point, Group group)
    {
        int linear = group.Settings.Whole(GroupValue.LinearAxes);
        for (int i = 0; i < Dimensions; i++)
        {
            point[i] = i >= linear ? 0 : Absolute(point[i], i, group);
        }
    }

    /// <summary>A coordinate as the path counts it, which does not wrap.</summary>
    private double Absolute(double given, int place, Group group)
    {
        double start = _start[place];
        if (IsRelative)
        {
            return start + given;
        }

        double value = IsOfAxes ? given : given + group.Offset[place];
        bool isOnTable = group.Settings.Kind == KinematicsKind.Polar && !IsOfAxes && place < 2;
        if (isOnTable || group.Crew.Places[place] is not { Frame: { Modulo: not 0 } frame })
        {
            return value;
        }

        // By whole turns, so that a point within reach keeps its very number.
        double turns = (start + frame.Way(start, value, 0) - value) / frame.Modulo;
        return value + (Reals.Floor(turns + 0.5) * frame.Modulo);
    }

    private Shape ShapeArc(Group group)
    {
        Move move = Move;
        bool hasSense = PathChoice <= PathChoice.CounterClockwise;
        move.IsLongWay = PathChoice == PathChoice.LongPath;
        if (CircMode == CircMode.Radius)
        {
            move.Radius = Space.Length(move.First);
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
            for (int i = 0; i < Dimensions; i++)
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
        Move.Radius = Space.Length(Move.Second);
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
