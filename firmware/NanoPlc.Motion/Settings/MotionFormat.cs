using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>The module's section: the version, the highest operation that is called, the rows of a table, the number of axes, and the axes.</summary>
public static class MotionFormat
{
    public const int Version = 1;
    public const int MostAxes = 64;
    public const int MostPitchRows = 1024;
    public const int TableRows = 100;
    public const int MostLagCycles = 256;

    public const int RowsAt = 2;
    public const int AxesAt = 3;

    private const int HeaderSize = 4;

    internal static AxisSettings[] Read(int[] words)
    {
        AxisSettings.Require(words.Length >= HeaderSize && words[0] > 0);
        if (words[0] > Version || words[1] > (int)MotionOperation.Last)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
        }

        AxisSettings.Require(words[RowsAt] >= 0 && words[RowsAt] <= TableRows && words[AxesAt] >= 0 && words[AxesAt] <= MostAxes);
        var axes = new AxisSettings[words[AxesAt]];
        int at = HeaderSize;
        for (int i = 0; i < axes.Length; i++)
        {
            axes[i] = new AxisSettings(words, ref at);
        }

        AxisSettings.Require(at == words.Length);
        return axes;
    }
}
