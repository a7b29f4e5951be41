using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>The parameters that a PDO has in either direction. Its owner calls on it only while it is valid and the node operational.</summary>
internal abstract class PdoBase(PdoMapping mapping)
{
    public readonly PdoMapping Mapping = mapping;

    /// <summary>With the flags of <see cref="CobId"/>.</summary>
    public int Identifier;
    public int Type;

    /// <summary>In 100 us.</summary>
    public int InhibitTime;

    /// <summary>The longest pause between two that are sent or received; 0 for any.</summary>
    public int EventMs;

    /// <summary>The counter of the SYNC at which a cyclic one is first sent; 0 for any.</summary>
    public int SyncStart;

    public int Id => Identifier & CobId.IdMask;

    public bool IsValid => Identifier >= 0;

    /// <summary>Reads the five fields above, in their order.</summary>
    public void ReadParameters(SectionReader words)
    {
        Identifier = words.Next();
        Type = words.Next();
        InhibitTime = words.Next(0, ushort.MaxValue);
        EventMs = words.Next(0, ushort.MaxValue);
        SyncStart = words.Next(0, TransmissionType.LastCyclic);
        SectionReader.Require((Identifier & CobId.ExtendedBits) == 0 && TransmissionType.IsValid(Type, this is TransmitPdo));
    }
}
