namespace NanoPlc.Compiler;

/// <summary>A PDO of an EtherCAT slave. Each entry's type has the bits that it takes, and a gap has the index 0.</summary>
public sealed record EtherCatPdo(bool IsToDevice, int Index, string Name, IReadOnlyList<DeviceEntry> Entries)
{
    public const int MostEntries = 254;

    /// <summary>The one that it is assigned to; null if it is not.</summary>
    public int? SyncManager { get; init; }

    public bool IsFixed { get; init; }

    public bool IsMandatory { get; init; }

    /// <summary>The PDOs that cannot be assigned with it.</summary>
    public IReadOnlyList<int> Excludes { get; init; } = [];

    /// <summary>Its place among the slave's <see cref="PdoGroup"/>s.</summary>
    public int Group { get; init; }

    public int Bits => Entries.Sum(entry => entry.Type.Bits);

    /// <summary>Its entries but for the gaps.</summary>
    public IEnumerable<DeviceEntry> Objects => Entries.Where(entry => entry.Index != 0);

    public override string ToString() => $"0x{Index:X4}";

    internal static string NameOr(string name, int index) => name.Length > 0 ? name : $"0x{index:X4}";

    internal static DeviceEntry Gap(int bits) => new(0, 0, string.Empty, SlaveTypes.Plain(bits), DeviceAccess.Constant);

    /// <summary>The indexes below 0x1000 are those of types, which stand for gaps.</summary>
    internal static DeviceEntry Entry(bool isToDevice, string pdo, int index, int sub, string name, DeviceDataType type) =>
        index < 0x1000
            ? Gap(type.Bits)
            : new(
                index,
                sub,
                name.Length > 0 ? name : NodeObject.TextOf((index << 8) | sub),
                type,
                isToDevice ? DeviceAccess.ReadWriteOutput : DeviceAccess.ReadOnly
            )
            {
                Parent = pdo,
                IsMappable = true,
            };
}

/// <summary>The PDOs of a group of modules lie together, and a PDO of padding fills them up to so many bytes.</summary>
public sealed record PdoGroup(int Alignment, int RxPdo, int TxPdo);
