using NanoPlc.Motion;

namespace NanoPlc.Groups;

/// <summary>The cells of an AXES_GROUP_REF.</summary>
internal static class GroupCells
{
    /// <summary>Those of an MC_COORDINATES.</summary>
    public const int Coordinates = 16;

    public const int Position = 0;
    public const int Offset = 16;
    public const int Velocity = 32;
    public const int Acceleration = 34;
    public const int State = 36;
    public const int Error = 37;
    public const int FailedAxis = 38;
    public const int CommandError = 39;
    public const int Interrupted = 40;
    public const int Tool = 41;
    public const int Queued = 42;
    public const int Axes = 43;
    public const int Number = 51;
    public const int Size = 52;

    public static void Put(int[] ints, int cell, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Members.Put(ints, cell + (2 * i), values[i]);
        }
    }
}
