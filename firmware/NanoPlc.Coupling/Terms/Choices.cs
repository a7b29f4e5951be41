namespace NanoPlc.Coupling;

/// <summary>The numbers of MC_START_MODE.</summary>
internal enum StartMode
{
    Absolute,
    Relative,
    RampIn,
    Count,
}

/// <summary>The numbers of MC_CAM_TRIGGER.</summary>
internal enum Trigger
{
    AtOnce,
    AtPhase,
    AtEnd,
    AtMasterPosition,
    AtMark,
    Count,
}

/// <summary>The numbers of MC_WAYS.</summary>
internal static class Ways
{
    public const int Count = 3;

    public static bool Exists(int ways) => ways >= 0 && ways < Count;

    /// <summary>1 for forwards only, -1 for backwards only, and 0 for both.</summary>
    public static int Of(int ways) => ways == 2 ? -1 : ways;
}
