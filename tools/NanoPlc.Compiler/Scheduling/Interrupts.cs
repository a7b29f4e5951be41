using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Makes interrupt routines of the programs that plc.toml names.</summary>
internal static class Interrupts
{
    private static readonly Flag[] SavedFlags = [Flag.Zero, Flag.Borrow, Flag.Carry, Flag.Done];

    /// <summary>Returns those programs.</summary>
    public static HashSet<Routine> Bind(Declarations declarations, Settings settings, ProgramModel model, IReadOnlySet<Routine> scheduled)
    {
        var (checker, names) = (declarations.Checker, new SettingNames(declarations));
        HashSet<Routine> programs = [];
        foreach (var interrupt in settings.Interrupts.Values)
        {
            var program = model.Programs.Find(program => program.Owner.Equals(interrupt.Name, StringComparison.OrdinalIgnoreCase));
            if (program == null)
            {
                string hint = Spelling.Hint(interrupt.Name, model.Programs.Select(known => known.Owner));
                checker.Error(Problem.UnknownName, interrupt.Span, $"'{interrupt.Name}' is not a program or a ladder{hint}");
                continue;
            }

            programs.Add(program);
            if (interrupt.Kind is not { } kind || scheduled.Contains(program))
            {
                checker.Error(
                    Problem.BadSetting,
                    interrupt.Span,
                    interrupt.Kind == null
                        ? "say when it runs, as in every = \"5ms\" or rising = \"X0\""
                        : $"the configuration already runs '{interrupt.Name}'"
                );
                continue;
            }

            var routine = new Routine($"(interrupt {program.Owner})", program.Span);
            routine.Body.Add(routine.Run(program));
            model.Tasks.Add(
                new TaskEntry(routine, kind, interrupt.Priority)
                {
                    IntervalMs = interrupt.IntervalMs,

                    // The scan uses them, so that they do not count among the routine's own inputs.
                    Trigger =
                        interrupt.Trigger is { } trigger ? names.Bit(trigger, model.Scan)
                        : interrupt.Counter is { } counter ? names.Counter(counter, settings)
                        : null,
                    Enable = interrupt.Enable is { } enable ? names.Bit(enable, model.Scan) : null,
                }
            );
        }

        return programs;
    }

    /// <summary>Lets what a routine breaks into find the instruction flags as it left them.</summary>
    public static void KeepFlags(TaskEntry task, Profile profile, Elements elements)
    {
        var used = task.Routine.WithCallees().SelectMany(routine => routine.Elements.Keys).ToHashSet();
        var span = task.Routine.Span;
        Place? PlaceOf(Flag flag) =>
            profile.ElementOf(flag) is not { } element ? elements.SpareFor(flag)
            : used.Contains(element) ? new ElementPlace(element, element.Type)
            : null;
        foreach (var flag in SavedFlags.Where(_ => task.Kind != TaskKind.EachScan).Select(PlaceOf).OfType<Place>())
        {
            var kept = new VariablePlace(new Variable("flag", flag.Type));
            task.Routine.Body.Insert(0, new Assign(span, kept, flag));
            task.Routine.Body.Add(new Assign(span, flag, kept));
        }
    }
}
