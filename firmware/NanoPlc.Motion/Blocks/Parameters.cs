namespace NanoPlc.Motion;

/// <summary>An axis's parameters by number: PLCopen's up to 17, and ours from 1000. What is written lasts until the next start.</summary>
internal static class Parameters
{
    private const int Own = 1000;

    public static AxisError Read(Axis axis, int number, out double value)
    {
        AxisValue setting = SettingOf(number);
        value = number switch
        {
            1 => axis.Position,
            10 => axis.ActualVelocity,
            11 => axis.Velocity,
            Own => axis.Position + axis.Frame.Offset,
            Own + 1 => axis.PulsesPerUnit,
            _ => setting == AxisValue.Count ? double.NaN : (IsSystem(number) ? axis.Settings.Values : axis.Values)[(int)setting],
        };
        bool exists = !double.IsNaN(value);
        value = exists ? value : 0;
        return exists ? AxisError.None : AxisError.NoSuchParameter;
    }

    public static AxisError Write(Axis axis, int number, double value)
    {
        AxisValue setting = SettingOf(number);
        if (setting == AxisValue.Count || IsSystem(number))
        {
            return AxisError.NoSuchParameter;
        }

        double configured = axis.Settings[setting];
        bool fits =
            Numbers.IsUsable(value)
            && setting switch
            {
                AxisValue.SoftLow or AxisValue.SoftHigh => true,
                AxisValue.HasSoftLow or AxisValue.HasSoftHigh or AxisValue.WatchesFollowingError => value == 0 || value == 1,
                >= AxisValue.MaxVelocity and <= AxisValue.MaxJerk => configured == 0 ? 0 <= value : 0 < value && value <= configured,
                AxisValue.LoopGain => value == 0 || (0 < value && 0 < configured),
                AxisValue.InPosition or AxisValue.StopDeceleration => 0 <= value,
                _ => 0 < value,
            };
        if (!fits)
        {
            return AxisError.BadInput;
        }

        if (value != axis.Values[(int)setting])
        {
            axis.Values[(int)setting] = value;
            axis.Changed();
            axis.Reconsider();
        }

        return AxisError.None;
    }

    private static bool IsSystem(int number) => number is 8 or 12 or 14 or 16 or Own + 2;

    private static AxisValue SettingOf(int number) =>
        number switch
        {
            2 => AxisValue.SoftHigh,
            3 => AxisValue.SoftLow,
            4 => AxisValue.HasSoftHigh,
            5 => AxisValue.HasSoftLow,
            6 => AxisValue.WatchesFollowingError,
            7 => AxisValue.MaxFollowingError,
            8 or 9 => AxisValue.MaxVelocity,
            12 or 13 => AxisValue.MaxAcceleration,
            14 or 15 => AxisValue.MaxDeceleration,
            16 or 17 => AxisValue.MaxJerk,
            Own + 2 => AxisValue.Backlash,
            Own + 3 => AxisValue.StopDeceleration,
            Own + 4 => AxisValue.InPosition,
            Own + 5 => AxisValue.LoopGain,
            Own + 6 => AxisValue.HomeSearchVelocity,
            Own + 7 => AxisValue.HomeCreepVelocity,
            Own + 8 => AxisValue.HomeAcceleration,
            _ => AxisValue.Count,
        };
}
