using System;

namespace NanoPlc.Motion;

/// <summary>The cells of an AXIS_REF.</summary>
internal static class Members
{
    public const int Position = 0;
    public const int Velocity = 2;
    public const int Acceleration = 4;
    public const int ActualPosition = 6;
    public const int ActualVelocity = 8;
    public const int ActualTorque = 10;
    public const int FollowingError = 12;
    public const int Pulses = 14;
    public const int State = 15;
    public const int Error = 16;
    public const int Powered = 17;
    public const int Homed = 18;
    public const int LimitNegative = 19;
    public const int LimitPositive = 20;
    public const int HomeSwitch = 21;
    public const int IsVirtual = 22;
    public const int CommandError = 23;
    public const int DriveError = 24;
    public const int Number = 25;
    public const int Size = 26;

    /// <summary>Quicker than the VM's own, as an axis has no NaN.</summary>
    public static void Put(int[] ints, int cell, double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        ints[cell] = (int)bits;
        ints[cell + 1] = (int)(bits >> 32);
    }
}
