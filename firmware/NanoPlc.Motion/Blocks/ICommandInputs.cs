namespace NanoPlc.Motion;

/// <summary>What differs between the blocks that give an axis a command. An operation may be another module's.</summary>
internal interface ICommandInputs
{
    /// <summary>Whether the block that was read last is to be read again in each call.</summary>
    bool Updates { get; }

    /// <summary>Fills a command in.</summary>
    AxisError Read(MotionOperation operation, Axis axis, Command command, int trigger);

    /// <summary>Sets the outputs after ErrorID.</summary>
    void ShowMore(MotionOperation operation, Command command);
}
