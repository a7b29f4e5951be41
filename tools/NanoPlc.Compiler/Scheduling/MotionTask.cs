using NanoPlc.Motion;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Makes the task of the motion cycle, with the program that plc.toml names.</summary>
internal static class MotionTask
{
    private const int AboveAll = -1;

    /// <summary>Returns that program, if there is one. It comes before any other task is made.</summary>
    public static Routine[] Bind(Checker checker, Settings settings, ProgramModel model, IReadOnlySet<Routine> scheduled)
    {
        if (settings.MotionCycle.Us == 0)
        {
            return [];
        }

        Routine[] programs = settings.MotionCycle.Program is { } name ? Named(name, checker, settings, model, scheduled) : [];
        var routine = new Routine("(motion cycle)", programs is [var program] ? program.Span : settings.MotionCycle.Span);
        routine.Body.AddRange([.. programs.Select(routine.Run)]);
        model.Tasks.Add(new TaskEntry(routine, TaskKind.Motion, AboveAll));
        return programs;
    }

    /// <summary>A block that must give a setpoint in every cycle cannot do so from anywhere else.</summary>
    /// <param name="model">With its tasks.</param>
    /// <param name="operations">Those of modules, and the library's block that calls each.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public static void CheckCallers(ProgramModel model, IReadOnlyDictionary<int, Routine> operations, DiagnosticBag diagnostics)
    {
        if (model.Tasks is not [{ Kind: TaskKind.Motion }, .. var others])
        {
            return;
        }

        var blocks = operations
            .Where(pair => Enum.GetName((MotionOperation)pair.Key)?.StartsWith("Cyclic", StringComparison.Ordinal) == true)
            .Select(pair => pair.Value)
            .ToHashSet();
        var calls = others
            .Select(task => task.Routine)
            .Append(model.Scan)
            .SelectMany(root => root.WithCallees())
            .Where(routine => !Prelude.Holds(routine.Span))
            .SelectMany(routine => routine.Callees)
            .Where(call => Prelude.Holds(call.Key.Span) && call.Key.WithCallees().Overlaps(blocks))
            .Distinct();
        foreach (var (block, span) in calls)
        {
            diagnostics.Add(
                Problem.BadSetting,
                span,
                $"{block.Name} gives a setpoint for each motion cycle, so it belongs in the program that [motion] names, as in program = \"Fast\""
            );
        }
    }

    private static Routine[] Named(TomlValue name, Checker checker, Settings settings, ProgramModel model, IReadOnlySet<Routine> scheduled)
    {
        string owner = model.Instances.GetValueOrDefault(name.Text!, name.Text!);
        if (model.Programs.Find(known => known.Owner.Equals(owner, StringComparison.OrdinalIgnoreCase)) is not { } program)
        {
            string hint = Spelling.Hint(name.Text!, model.Programs.Select(known => known.Owner));
            checker.Error(Problem.UnknownName, name.Span, $"'{name.Text}' is not a program or a ladder{hint}");
            return [];
        }

        if (scheduled.Contains(program) || settings.Interrupts.ContainsKey(name.Text!))
        {
            string other = scheduled.Contains(program) ? "the configuration" : "an interrupt";
            checker.Error(Problem.BadSetting, name.Span, $"{other} already runs '{name.Text}'");
            return [];
        }

        return [program];
    }
}
