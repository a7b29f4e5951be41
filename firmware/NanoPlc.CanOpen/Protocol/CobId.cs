namespace NanoPlc.CanOpen;

/// <summary>The predefined connection set of CiA 301, and the flags of an object that holds an identifier.</summary>
public static class CobId
{
    public const int Nmt = 0x000;
    public const int Sync = 0x080;

    /// <summary>This and the next three have the node's number added.</summary>
    public const int Emergency = 0x080;
    public const int SdoResponse = 0x580;
    public const int SdoRequest = 0x600;

    /// <summary>Boot-up, heartbeat and node guarding.</summary>
    public const int ErrorControl = 0x700;

    /// <summary>Also the mask of the node in an identifier.</summary>
    public const int LastNode = 0x7F;
    public const int FunctionMask = 0x780;
    public const int IdMask = 0x7FF;

    /// <summary>The PDOs each way that have a predefined identifier.</summary>
    public const int PredefinedPdos = 4;

    public const int Invalid = int.MinValue;
    public const int NoRemoteRequest = 0x4000_0000;

    /// <summary>The flag of a 29-bit identifier, and the bits that only such a one has.</summary>
    public const int ExtendedBits = 0x3FFF_F800;

    /// <summary>Of a PDO that a node sends; they count from 0.</summary>
    public static int TransmitPdo(int pdo, int node) => 0x180 + (pdo << 8) + node;

    public static int ReceivePdo(int pdo, int node) => 0x200 + (pdo << 8) + node;

    /// <summary>Whether no configurable object may have this identifier.</summary>
    public static bool IsRestricted(int id) =>
        id <= 0x7F
        || (id >= 0x101 && id <= 0x180)
        || (id >= 0x581 && id <= 0x5FF)
        || (id >= 0x601 && id <= 0x67F)
        || (id >= 0x6E0 && id <= 0x6FF)
        || id >= 0x701;
}
