using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>
/// The retained reals of an axis. It counts as homed only in those of a halted PLC: a snapshot from RUN may be minutes older than
/// the power cut.
/// </summary>
internal static class RetainedPosition
{
    public const int Size = 8;

    private const int Homed = 2;
    private const int Origin = 4;
    private const int Side = 6;

    /// <summary>Returns whether the axis is homed, which is then no longer stored.</summary>
    public static bool Restore(int[] ints, int at, Frame frame, out double position)
    {
        position = Read(ints, at);
        frame.Restore(Read(ints, at + Origin), Read(ints, at + Side));
        bool isHomed = Wide.RealAt(ints, at + Homed) == 1;
        Members.Put(ints, at + Homed, 0);
        return isHomed;
    }

    public static void Store(int[] ints, int at, Frame frame, double position, bool isHomed)
    {
        Members.Put(ints, at, position);
        Members.Put(ints, at + Homed, isHomed ? 1 : 0);
        Members.Put(ints, at + Origin, frame.Origin);
        Members.Put(ints, at + Side, frame.Compensation == null ? 0 : frame.Compensation.Side);
    }

    private static double Read(int[] ints, int at) => Wide.RealAt(ints, at) is var real && Numbers.IsUsable(real) ? real : 0;
}
