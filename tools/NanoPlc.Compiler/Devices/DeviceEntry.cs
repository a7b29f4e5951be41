namespace NanoPlc.Compiler;

public enum DeviceAccess
{
    Constant,
    ReadOnly,
    WriteOnly,
    ReadWrite,

    /// <summary>Read and written by SDO, and mapped only to a PDO that the device sends.</summary>
    ReadWriteInput,

    /// <summary>Read and written by SDO, and mapped only to a PDO that the device receives.</summary>
    ReadWriteOutput,
}

/// <summary>One value of a device's dictionary: a variable, or a sub-object of an array or a record.</summary>
public sealed record DeviceEntry(int Index, int Sub, string Name, DeviceDataType Type, DeviceAccess Access)
{
    /// <summary>In the order of <see cref="DeviceAccess"/>.</summary>
    internal static readonly string[] AccessWords = ["const", "ro", "wo", "rw", "rwr", "rww"];

    /// <summary>The name of its array or record; null for a variable.</summary>
    public string? Parent { get; init; }

    public bool IsMappable { get; init; }

    public DeviceValue? Low { get; init; }

    public DeviceValue? High { get; init; }

    public DeviceValue? Default { get; init; }

    /// <summary>Its ParameterValue. Only in a DCF is that meant to be written: see <see cref="DeviceFile.Configured"/>.</summary>
    public DeviceValue? Value { get; init; }

    public string FullName => Parent == null ? Name : $"{Parent}.{Name}";

    /// <summary>As in 0x6040 or 0x1018sub1.</summary>
    public string Address => Parent == null ? $"0x{Index:X4}" : $"0x{Index:X4}sub{Sub:X}";

    public string AccessWord => AccessWords[(int)Access];

    public bool IsReadable => Access != DeviceAccess.WriteOnly;

    public bool IsWritable => Access >= DeviceAccess.WriteOnly;

    /// <summary>Whether it can be in a PDO that the device receives, or else in one that it sends.</summary>
    public bool CanMap(bool isToDevice) =>
        IsMappable
        && (isToDevice ? IsWritable && Access != DeviceAccess.ReadWriteInput : IsReadable && Access != DeviceAccess.ReadWriteOutput);
}

/// <summary>What one index holds. A variable has one entry, with no parent.</summary>
public sealed record DeviceObject(int Index, string Name, IReadOnlyList<DeviceEntry> Entries);
