namespace NanoPlc.Compiler;

/// <summary>A PDO as its device file describes it.</summary>
/// <param name="IsToDevice">True of an RPDO.</param>
/// <param name="Number">From 1.</param>
public sealed record DevicePdo(bool IsToDevice, int Number)
{
    public const int Most = 512;

    public int CommunicationIndex => (IsToDevice ? 0x1400 : 0x1800) + Number - 1;

    public int MappingIndex => CommunicationIndex + Most;

    public DeviceValue? CobId { get; init; }

    public int? TransmissionType { get; init; }

    public IReadOnlyList<(int Index, int Sub, int Bits)> Mapped { get; init; } = [];

    /// <summary>How many objects its mapping has room for.</summary>
    public int Capacity { get; init; }

    public bool IsRemappable { get; init; }
}
