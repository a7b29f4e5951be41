namespace NanoPlc.Cams;

/// <summary>The cells of an MC_CAM_REF.</summary>
internal static class CamMembers
{
    public const int Number = 0;
    public const int Points = 1;
    public const int MaxPoints = 2;
    public const int Periodic = 3;
    public const int Saved = 4;
    public const int MasterStart = 5;
    public const int MasterLength = 7;
    public const int Rise = 9;
    public const int SyncStart = 11;
    public const int SyncEnd = 13;
    public const int Size = 15;
}
