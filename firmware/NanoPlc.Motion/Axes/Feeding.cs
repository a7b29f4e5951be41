using NanoPlc.Hal;
using NanoPlc.Planning;

namespace NanoPlc.Motion;

/// <summary>
/// A relative move that looks for a mark, and ends a set distance past it. That distance is the command's EndVelocity; its Choice
/// is the probe, plus 2 for each step of MC_EDGE; its Phase is 1 once the mark is found, whose position is then its First.
/// </summary>
internal sealed class Feeding : Positioning
{
    public static readonly Feeding AfterMark = new();

    public override AxisError Prepare(Axis axis, Command command)
    {
        command.Cursor = MarksOf(axis, command).Now();
        return command.Position == 0 ? AxisError.BadInput : base.Prepare(axis, command);
    }

    public override bool Step(Axis axis, Command command, double seconds)
    {
        Marks marks = MarksOf(axis, command);
        int edges = command.Choice / Axis.Probes;
        Edge edge = command.Has(Traits.Windowed)
            ? marks.NextWithin(ref command.Cursor, edges, command.First, command.Last, out double mark)
            : marks.Next(ref command.Cursor, edges, out mark);
        if (edge == Edge.None)
        {
            return false;
        }

        double target = mark + (Reals.Sign(command.Position) * command.EndVelocity);
        if (edge == Edge.Lost || !axis.Fence.Allows(target))
        {
            axis.Abandon(edge == Edge.Lost ? AxisError.EdgesLost : AxisError.BeyondLimit);
            return false;
        }

        command.Traits &= ~Traits.Stepped;
        command.Error = AxisError.None;
        command.Phase = 1;
        command.Target = target;
        command.First = axis.Frame.Wrap(mark);
        axis.Replan();
        return false;
    }

    public override Stage Arrive(Axis axis, Command command)
    {
        Stage stage = base.Arrive(axis, command);
        command.Error = stage == Stage.Settling && command.Phase == 0 ? AxisError.NoMark : AxisError.None;
        return stage;
    }

    // It may end anywhere, so nothing blends into it or out of it.
    public override double Heading(Axis axis, Command command, double from) => 0;

    protected override double Blend(Axis axis, Command command, Dynamics dynamics, out double onward) => onward = 0;

    private static Marks MarksOf(Axis axis, Command command) => axis.Marks[1 + (command.Choice % Axis.Probes)]!;
}
