using NanoPlc.FastIo;
using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Boards.Esp32Motion;

/// <summary>What a program's axes and counters take once it is installed, as measured on nanoCLR.</summary>
internal static class ModuleHeap
{
    private const int MotionBytes = 1000;
    private const int AxisBytes = 8350;
    private const int FastIoBytes = 500;
    private const int CounterBytes = 2700;
    private const int PwmBytes = 900;

    // A module keeps a copy of its words, and the tables in them once more as reals.
    private const int WordBytes = 8;

    /// <summary>The modules have checked the image.</summary>
    public static int BytesOf(ProgramImage image)
    {
        int bytes = 0;
        if (image.SettingsOf(MotionModule.ModuleName) is { } axes)
        {
            bytes += OfMotion(axes) + (axes.Length * WordBytes);
        }

        if (image.SettingsOf(FastIoModule.ModuleName) is { } counters)
        {
            bytes += OfFastIo(new FastIoSettings(counters, int.MaxValue)) + (counters.Length * WordBytes);
        }

        return bytes;
    }

    private static int OfMotion(int[] words) =>
        MotionBytes + (words[MotionFormat.AxesAt] * AxisBytes) + ((words[MotionFormat.AxesAt] + 1) * words[MotionFormat.RowsAt] * 16);

    private static int OfFastIo(FastIoSettings settings) => FastIoBytes + (settings.Counters * CounterBytes) + (settings.Pwms * PwmBytes);
}
