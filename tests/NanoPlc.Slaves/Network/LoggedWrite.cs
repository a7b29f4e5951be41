namespace NanoPlc.Slaves;

public enum WriteKind
{
    Register,
    Sdo,
    CompleteSdo,
}

/// <summary>A write to a slave's memory, other than by a logical or multiple-write datagram, or a download. The address of that is its index.</summary>
public sealed record LoggedWrite(
    SimulatedSlave Slave,
    long AtUs,
    AlState State,
    WriteKind Kind,
    int Address,
    int Sub,
    byte[] Data,
    bool IsTaken
)
{
    /// <summary>The first eight bytes.</summary>
    public long Value => Data.Number(0, Math.Min(8, Data.Length));

    /// <summary>Such as "0120=0200", "1C12:00=01" and, for a complete access, "1C12:00*=01000016".</summary>
    public override string ToString() =>
        $"{Address:X4}{(Kind == WriteKind.Register ? "" : $":{Sub:X2}")}{(Kind == WriteKind.CompleteSdo ? "*" : "")}={Convert.ToHexString(Data)}";
}
