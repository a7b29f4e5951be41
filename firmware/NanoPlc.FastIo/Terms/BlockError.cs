namespace NanoPlc.FastIo;

/// <summary>A block's ErrorID. Programs hold these numbers.</summary>
internal enum BlockError
{
    None = 0,

    /// <summary>The reference is not one that the settings declare.</summary>
    NoSuchName = 1,

    /// <summary>The counter lacks the input, the output or the setting that the block needs.</summary>
    NotSetUp = 2,
    BadValue = 3,
    BadTable = 4,
    EdgesLost = 5,
    IndexMisplaced = 6,
    BadFrequency = 7,
}
