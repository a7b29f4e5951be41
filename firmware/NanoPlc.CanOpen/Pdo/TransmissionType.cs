namespace NanoPlc.CanOpen;

/// <summary>When a PDO is sent or takes effect. From 1 to 240 it is at every so many SYNCs.</summary>
public static class TransmissionType
{
    /// <summary>At a SYNC, if it has changed.</summary>
    public const int Acyclic = 0;
    public const int LastCyclic = 240;

    /// <summary>Sampled at a SYNC, and sent on a remote request.</summary>
    public const int SyncOnRequest = 252;
    public const int OnRequest = 253;
    public const int MakersEvent = 254;
    public const int ProfileEvent = 255;

    public static bool IsValid(int type, bool isSent) =>
        type >= 0 && type <= ProfileEvent && (type <= LastCyclic || type >= (isSent ? SyncOnRequest : MakersEvent));
}
