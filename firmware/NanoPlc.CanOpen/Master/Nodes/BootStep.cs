namespace NanoPlc.CanOpen;

/// <summary>What a step of a node's boot-up does with its object. Images hold these numbers.</summary>
public enum BootStep
{
    /// <summary>Reads it, and takes any answer, even a refusal.</summary>
    Probe,

    /// <summary>Reads it; as many bytes as are given must match.</summary>
    Expect,

    /// <summary>Reads it; it must be no less than the value, in the same upper half. That is a compatible revision.</summary>
    ExpectRevision,

    Write,

    /// <summary>Writes it, if the node has it and lets it be written.</summary>
    Offer,

    /// <summary>Writes it; if that is refused, it must have the value already.</summary>
    Ensure,

    /// <summary>Reads a PDO's COB-ID, and writes it back as not valid. A PDO that the node lacks is off anyway.</summary>
    Disable,

    /// <summary>Reads a PDO's COB-ID, and writes the new identifier. Only the node knows whether it takes remote requests.</summary>
    Enable,
}
