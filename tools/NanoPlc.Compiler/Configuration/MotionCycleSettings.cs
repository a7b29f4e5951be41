using NanoPlc.Runtime;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The table <c>[motion]</c>: a cycle for the axes and the bus that is not the scan.</summary>
internal sealed class MotionCycleSettings
{
    private const int ShortestUs = LoadedProgram.ShortestCycleUs;
    private const int LongestUs = 100_000;

    public static IEnumerable<SettingKey> Keys =>
        [
            new("motion.cycle", (settings, value, _) =>
                (settings.MotionCycle.Us, settings.MotionCycle.Span) = (Microseconds(value, ShortestUs, LongestUs), value.Span)
            ),
            new("motion.program", (settings, value, _) => settings.MotionCycle.Program = Name(value)),
        ];

    /// <summary>0 where the cycle is the scan.</summary>
    public int Us { get; private set; }

    public SourceSpan Span { get; private set; }

    /// <summary>The name of what runs in each cycle.</summary>
    public TomlValue? Program { get; private set; }

    public void Check(Settings settings, DiagnosticBag diagnostics)
    {
        if (Us == 0 && Program != null && diagnostics.ErrorCount == 0)
        {
            diagnostics.Add(Problem.BadSetting, Program.Span, "say how often it runs, as in cycle = \"1ms\"");
        }

        if (Us != 0 && settings.PeriodUs % Us != 0)
        {
            diagnostics.Add(
                Problem.BadSetting,
                Span,
                $"the period under [plc] ({settings.PeriodUs / 1000m}ms) must be a multiple of the cycle, or \"0ms\""
            );
        }
    }
}
