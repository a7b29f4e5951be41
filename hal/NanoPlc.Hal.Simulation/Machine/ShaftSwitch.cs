namespace NanoPlc.Hal.Simulation;

/// <summary>An input that is operated from one position to another, both included. Its zones are numbered, and the even ones operate it.</summary>
internal sealed class ShaftSwitch(
    SimulatedMachine machine,
    int input,
    double from,
    double to,
    double repeat,
    bool isInverted,
    ShaftSwitch? next
)
{
    public readonly ShaftSwitch? Next = next;

    /// <summary>The ends of the zone that the shaft is in.</summary>
    public double Below;
    public double Above;

    private long _zone;

    private bool IsOperated => (_zone & 1) == 0;

    /// <summary>Takes up a position without an edge.</summary>
    public void Place(double position)
    {
        Enter(ZoneAt(position));
        machine.Terminals.SetInput(input, IsOperated != isInverted);
    }

    /// <summary>Goes there with at most one edge.</summary>
    public void Skip(double position)
    {
        Enter(ZoneAt(position));
        machine.Drive(input, IsOperated != isInverted);
    }

    public bool IsLeftAt(double position, bool isUp) =>
        isUp ? Above < position || (Above == position && !IsOperated) : position < Below || (position == Below && !IsOperated);

    public void Cross(bool isUp)
    {
        Enter(_zone + (isUp ? 1 : -1));
        machine.Drive(input, IsOperated != isInverted);
    }

    private long ZoneAt(double position)
    {
        long turn = repeat == 0 ? 0 : Reals.Floor((position - from) / repeat);
        return (2 * turn)
            + (
                position < from + (turn * repeat) ? -1
                : to + (turn * repeat) < position ? 1
                : 0
            );
    }

    private void Enter(long zone)
    {
        _zone = zone;
        long turn = zone >> 1;
        Below = repeat == 0 && zone < 0 ? -Reals.Huge : (IsOperated ? from : to) + (turn * repeat);
        Above =
            IsOperated ? to + (turn * repeat)
            : repeat == 0 && zone > 0 ? Reals.Huge
            : from + ((turn + 1) * repeat);
    }
}
