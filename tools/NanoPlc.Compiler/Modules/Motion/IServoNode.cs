namespace NanoPlc.Compiler;

/// <summary>An object of a drive's dictionary, as its first channel has it. The node of another channel adds 0x800 for each.</summary>
internal readonly record struct ServoObject(int Index, int Sub = 0);

/// <summary>A drive on a fieldbus, as an axis sets it up. What cannot be done is a <see cref="FormatException"/>.</summary>
internal interface IServoNode
{
    /// <summary>By its device file; with none, it is taken to have every object.</summary>
    bool Has(ServoObject entry);

    /// <summary>Whether any PDO has it, or can be given it.</summary>
    bool CanMap(ServoObject entry);

    long? DefaultOf(ServoObject entry);

    /// <summary>Has it written, with so many bytes, whenever the drive is configured; before the node's own writes in plc.toml.</summary>
    void Configure(ServoObject entry, int bytes, long value);

    /// <summary>
    /// Maps objects onto variables of their own width, in one PDO that is exchanged in each motion cycle. Those to the drive
    /// follow their variables in STOP and FAULT too. This and <see cref="MapOptional"/> may be called until the sections are made.
    /// </summary>
    void Map(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive);

    /// <summary>The same for those of them that the drive can carry beside all that is mapped so far. It gives these.</summary>
    IReadOnlyList<ServoObject> MapOptional(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive);

    /// <summary>Names a BOOL for <see cref="Motion.ServoCell.Online"/>. A node that has one raises an event, not a FAULT, when it is lost.</summary>
    void ShowOnline(string variable);

    /// <summary>Names a BOOL for <see cref="Motion.ServoCell.BusFailed"/>.</summary>
    void ShowBusFailure(string variable);
}

/// <summary>The plan of a fieldbus that has drives. It comes before the plan of the axes.</summary>
internal interface IServoBus
{
    /// <summary>As an axis's key "drive" has it.</summary>
    string Drive { get; }

    /// <summary>The axis's key that names the drive, which is also the name of the drive's table: "node" or "slave".</summary>
    string NodeKey { get; }

    /// <summary>From the cycle that sends a target position to that which sees an ideal drive there: 2 on CANopen, 3 on EtherCAT.</summary>
    int LagCycles { get; }

    /// <summary>Whether its frames can go with a motion cycle, and not only with the scan.</summary>
    bool FollowsMotionCycle { get; }

    /// <param name="node">A name or a number.</param>
    /// <param name="channel">Which of the device's axes, from 1 to 8.</param>
    /// <param name="axis">The axis's table.</param>
    /// <exception cref="FormatException">There is no such node or channel, or another axis has it.</exception>
    IServoNode NodeOf(TomlValue node, int channel, SourceSpan axis);
}
