using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Planning;

namespace NanoPlc.Groups;

/// <summary>Reads the inputs of a block at its edge, in the order of groups.st, and gives the group its order.</summary>
internal sealed class GroupInputs(Pins pins)
{
    // The numbers of MC_TRANSITION_MODE.
    private const int KeepsCorner = 0;
    private const int RoundsCorner = 4;

    private readonly Dynamics _dynamics = new();

    /// <summary>A move that cuts in goes on without a stop, where the directions allow it.</summary>
    public static Transition TransitionOf(BufferMode mode) =>
        mode switch
        {
            BufferMode.BlendingLow => Transition.Low,
            BufferMode.BlendingPrevious => Transition.Previous,
            BufferMode.BlendingNext => Transition.Next,
            BufferMode.BlendingHigh or BufferMode.Aborting => Transition.High,
            _ => Transition.Stop,
        };

    public static void ReadDynamics(Pins pins, Move move)
    {
        move.Velocity = pins.Real();
        move.Acceleration = pins.Real();
        move.Deceleration = pins.Real();
        move.Jerk = pins.Real();
    }

    public AxisError Start(GroupOperation operation, Group group, Order order) =>
        operation < GroupOperation.Superimposed ? Brake(operation, group, order)
        : operation == GroupOperation.Superimposed ? Superimpose(group, order)
        : Travel(operation, group, order);

    private AxisError Brake(GroupOperation operation, Group group, Order order)
    {
        double deceleration = pins.Real();
        double jerk = pins.Real();
        var mode = operation == GroupOperation.Halt ? (BufferMode)pins.Whole() : BufferMode.Aborting;
        if (!(Inputs.IsSize(deceleration) && Inputs.IsSize(jerk)))
        {
            if (operation == GroupOperation.Stop)
            {
                group.Fail(AxisError.BadStop);
            }

            return AxisError.BadInput;
        }

        if (mode != BufferMode.Aborting)
        {
            group.Request.Clear(RowKind.Dwell);
            return group.Move(order, mode);
        }

        if (operation == GroupOperation.Interrupt)
        {
            group.Interrupt(order, deceleration, jerk);
        }
        else
        {
            group.Stop(order, operation == GroupOperation.Halt, deceleration, jerk);
        }

        return AxisError.None;
    }

    private AxisError Superimpose(Group group, Order order)
    {
        MoveRequest request = group.Request;
        Move move = request.Move;
        Point(move.Target);
        ReadDynamics(pins, move);
        if (!request.CompleteDynamics(group, needsVelocity: true))
        {
            return AxisError.BadInput;
        }

        for (int i = 0; i < group.Offset.Length; i++)
        {
            move.Target[i] = group.Crew.Places[i] == null ? 0 : move.Target[i];
        }

        _dynamics.Velocity = move.Velocity;
        _dynamics.Acceleration = move.Acceleration;
        _dynamics.Deceleration = move.Deceleration;
        _dynamics.Jerk = move.Jerk;
        return group.Superimpose(order, move.Target, _dynamics, pins.Flag());
    }

    private AxisError Travel(GroupOperation operation, Group group, Order order)
    {
        MoveRequest request = group.Request;
        Move move = request.Move;
        ReadShape(operation, request);
        ReadDynamics(pins, move);
        int system = pins.Whole();
        var mode = (BufferMode)pins.Whole();
        int transition = pins.Whole();
        double tolerance = pins.Real();
        request.IsOfAxes = system == 1;
        move.Transition = TransitionOf(mode);
        move.Tolerance = transition == RoundsCorner ? tolerance : 0;
        if (request.Kind == RowKind.Circular)
        {
            Vector(move.Normal);
            move.Turns = pins.Real();
            move.Pitch = pins.Real();
        }

        return system is 0 or 1 && transition is KeepsCorner or RoundsCorner ? group.Move(order, mode) : AxisError.BadInput;
    }

    private void ReadShape(GroupOperation operation, MoveRequest request)
    {
        Move move = request.Move;
        switch (operation)
        {
            case GroupOperation.CircularAbsolute or GroupOperation.CircularRelative:
                request.Clear(RowKind.Circular);
                request.IsRelative = operation == GroupOperation.CircularRelative;
                request.CircMode = (CircMode)pins.Whole();
                Point(move.First);
                Point(move.Target);
                request.PathChoice = (PathChoice)pins.Whole();
                break;
            case GroupOperation.Ellipse:
                request.Clear(RowKind.Ellipse);
                request.IsRelative = pins.Flag();
                Point(move.First);
                Point(move.Target);
                Vector(move.Second);
                move.SecondRadius = pins.Real();
                request.PathChoice = (PathChoice)pins.Whole();
                Vector(move.Normal);
                break;
            case GroupOperation.Bezier:
                request.Clear(RowKind.Bezier);
                request.IsRelative = pins.Flag();
                move.Degree = pins.Whole();
                Point(move.First);
                Point(move.Second);
                Point(move.Third);
                Point(move.Target);
                break;
            default:
                request.Clear(operation < GroupOperation.LinearAbsolute ? RowKind.Direct : RowKind.Linear);
                request.IsRelative = operation is GroupOperation.DirectRelative or GroupOperation.LinearRelative;
                Point(move.Target);
                break;
        }
    }

    private void Point(double[] point) => GroupBlocks.Read(pins, point, Kinematics.MostAxes);

    private void Vector(double[] vector) => GroupBlocks.Read(pins, vector, vector.Length);
}
