namespace NanoPlc.Motion;

// What only a cycle that breaks into the program asks of an axis.
internal sealed partial class Axis
{
    /// <summary>Has it judge its signals in the next cycle even if they have not changed.</summary>
    public void DoubtInputs() => _levels = NoLevels;

    /// <summary>A turn in which its command does not begin yet, while its drive is held where it is.</summary>
    public void Linger(int cycleUs)
    {
        _wasWorking = false;
        if ((_servo != null && ActOnServo(cycleUs, cycleUs)) || !Drive.HasFeedback || !IsPowered || IsEncoder)
        {
            return;
        }

        AxisError failure = Drive.Follow(Position + Frame.Offset, cycleUs, toleratesGaps: false);
        if (failure != AxisError.None)
        {
            Drive.IsSettled = false;
            Fail(failure, cuts: true);
        }
    }
}
