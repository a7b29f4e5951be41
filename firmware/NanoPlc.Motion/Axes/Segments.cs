using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// A row of relative moves that blend into each other at the lower speed. The command's table has rows of a speed and a distance,
/// its Choice is their number, and its Phase is the row that is running.
/// </summary>
internal sealed class Segments : Positioning
{
    public static readonly Segments OfTable = new();

    public override AxisError Prepare(Axis axis, Command command)
    {
        double position = axis.Path.Position;
        for (int row = 0; row < command.Choice; row++)
        {
            position += command.Table![(2 * row) + 1];
            if (!axis.Fence.Allows(position))
            {
                return AxisError.BeyondLimit;
            }
        }

        command.Target = axis.Path.Position;
        Enter(command);
        return AxisError.None;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        if (command.Phase == command.Choice - 1 || axis.Governor.Present.Velocity == 0)
        {
            return base.Arrive(axis, command);
        }

        command.Phase++;
        Enter(command);
        axis.Replan();
        return Stage.Running;
    }

    public override double Heading(Axis axis, Command command, double from) => 0;

    protected override double Blend(Axis axis, Command command, Dynamics dynamics, out double onward)
    {
        int next = 2 * (command.Phase + 1);
        onward = next < 2 * command.Choice ? command.Table![next + 1] : 0;
        double speed = onward == 0 ? 0 : axis.Governor.Speed(command, command.Table![next]);
        return Pass(axis, command.Target, Reals.Min(speed, dynamics.Velocity), onward, dynamics, axis.Governor.Of(command, speed));
    }

    private static void Enter(Command command)
    {
        command.Velocity = command.Table![2 * command.Phase];
        command.Target += command.Table[(2 * command.Phase) + 1];
    }
}
