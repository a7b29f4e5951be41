using NanoPlc.Motion;

namespace NanoPlc.Coupling;

/// <summary>A slave that has been uncoupled keeps its speed.</summary>
internal sealed class Coasting : Manoeuvre
{
    public static readonly Coasting Instance = new();

    public override AxisState StateOf(Command command) => AxisState.ContinuousMotion;

    public override AxisError Check(Axis axis, Command command) => AxisError.None;

    public override bool Plan(Axis axis, Command command)
    {
        axis.Path.Set(axis.Path.Position, axis.Path.Velocity, 0);
        return true;
    }

    public override Stage Arrive(Axis axis, Command command) => Stage.Holding;
}
