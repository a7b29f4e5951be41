namespace NanoPlc.Compiler;

/// <summary>An object of a drive's dictionary.</summary>
internal readonly record struct ServoObject(int Index, int Sub = 0);

/// <summary>A drive on a fieldbus, as an axis sets it up. What cannot be done is a <see cref="FormatException"/>.</summary>
internal interface IServoNode
{
    /// <summary>By its device file; with none, it is taken to have every object.</summary>
    bool Has(ServoObject entry);

    bool CanMap(ServoObject entry);

    long? DefaultOf(ServoObject entry);

    /// <summary>Has it written, with so many bytes, whenever the drive is configured; before the node's own writes in plc.toml.</summary>
    void Configure(ServoObject entry, int bytes, long value);

    /// <summary>
    /// Maps objects onto variables of their own width, in one PDO that is exchanged at the SYNC of each scan. Those to the drive
    /// follow their variables in STOP and FAULT too.
    /// </summary>
    void Map(IReadOnlyList<(ServoObject Entry, int Bytes, string Variable)> group, bool isToDrive);

    /// <summary>Names a BOOL for <see cref="Motion.ServoCell.Online"/>. A node that has one raises an event, not a FAULT, when it is lost.</summary>
    void ShowOnline(string variable);
}

/// <summary>The plan of a fieldbus that has drives. It comes before the plan of the axes.</summary>
internal interface IServoBus
{
    /// <summary>As an axis's key "drive" has it.</summary>
    string Drive { get; }

    /// <exception cref="FormatException">The value, a name or a number, is that of no node.</exception>
    IServoNode NodeOf(TomlValue node, SourceSpan axis);
}
