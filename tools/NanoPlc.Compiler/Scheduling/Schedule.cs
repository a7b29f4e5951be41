using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Decides which programs each scan runs: all of them in order, or what a CONFIGURATION says.</summary>
internal sealed class Schedule(Declarations declarations, Settings settings, ProgramModel model)
{
    private const int MostTasks = 64;

    private readonly Checker _checker = declarations.Checker;
    private readonly List<(InstanceSyntax Syntax, Routine Routine, Pou? Pou)> _instances = [];

    /// <summary>Makes the instances, before any body refers to one. Ladders go by the names of their files.</summary>
    public void Instantiate(ConfigurationSyntax configuration, IReadOnlyList<Pou> ladders)
    {
        var declarer = new Declarer(declarations);
        Dictionary<string, Token> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var instance in configuration.Instances)
        {
            var (name, type) = (instance.Name, instance.Program.Callee.Span);
            if (!names.TryAdd(name.Text, name))
            {
                declarer.Duplicate(name, names[name.Text]);
            }
            else if (declarations.Pous.GetValueOrDefault(type.Text) is { IsProgram: true } program)
            {
                var pou = _instances.Exists(other => other.Pou == program) ? declarer.Clone(program) : program;
                pou.Routine.Name = name.Text;
                declarations.Instances[name.Text] = pou;
                _instances.Add((instance, pou.Routine, pou));
            }
            else if (ladders.FirstOrDefault(ladder => Same(Path.GetFileNameWithoutExtension(ladder.Routine.Name), type.Text)) is { } ladder)
            {
                _instances.Add((instance, ladder.Routine, null));
            }
            else
            {
                var known = declarations.Pous.Values.Where(pou => pou.IsProgram).Select(pou => pou.Syntax.Name.Text);
                _checker.Error(Problem.UnknownName, type, $"'{type.Text}' is not a program or a ladder{Spelling.Hint(type.Text, known)}");
            }
        }

        foreach (
            var only in declarations
                .Instances.Values.GroupBy(pou => pou.Syntax.Name.Text)
                .Where(group => group.Count() == 1 && !names.ContainsKey(group.Key))
        )
        {
            model.Instances[only.Key] = only.First().Routine.Name;
        }
    }

    public IEnumerable<Stmt> Statements(ConfigurationSyntax? configuration)
    {
        var listed = _instances.Select(instance => instance.Routine).ToHashSet();
        var fast = MotionTask.Bind(_checker, settings, model, listed);
        var interrupts = Interrupts.Bind(declarations, settings, model, listed).Union(fast).ToList();
        _instances.ForEach(instance => instance.Routine.IsRetained |= instance.Syntax.IsRetained);
        List<Stmt> programs =
            configuration == null
                ? [.. model.Programs.Except(interrupts).Select(model.Scan.Run)]
                : Configured(configuration, listed.Union(interrupts));
        if (model.Tasks.Count > MostTasks)
        {
            _checker.Error(
                Problem.BadSetting,
                model.Tasks[MostTasks].Routine.Span,
                $"a PLC schedules up to {MostTasks} tasks and interrupts"
            );
        }

        return model.Tasks.Count == 0 ? programs : [RuntimeFunctions.Order(model.Scan.Span, RuntimeService.RunTasks), .. programs];
    }

    private List<Stmt> Configured(ConfigurationSyntax configuration, IEnumerable<Routine> listed)
    {
        foreach (var idle in model.Programs.Except(listed))
        {
            _checker.Diagnostics.Add(Problem.NeverRuns, idle.Span, $"'{idle.Name}' never runs, as the configuration has no instance of it");
        }

        OrderedDictionary<string, PlcTask> tasks = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (resource, task) in configuration.Tasks)
        {
            string key = KeyOf(resource, task.Callee.Span.Text);
            var routine = new Routine(
                $"(task {(resource == configuration.Tasks[0].Resource ? task.Callee.Span.Text : key)})",
                task.Callee.Span
            );
            if (!tasks.TryAdd(key, PlcTask.Bind(new ExpressionBinder(declarations.Globals, routine), task)))
            {
                _checker.Error(Problem.Duplicate, task.Callee.Span, $"there is already a task '{task.Callee.Span.Text}'");
            }
        }

        foreach (var instance in _instances.Select(instance => instance.Syntax))
        {
            if (instance.Task is { } task && !tasks.ContainsKey(KeyOf(instance.Resource, task.Text)))
            {
                var known = configuration
                    .Tasks.Where(other => other.Resource == instance.Resource)
                    .Select(other => other.Call.Callee.Span.Text);
                _checker.Error(Problem.UnknownName, task.Span, $"{task} is not a task of this resource{Spelling.Hint(task.Text, known)}");
            }
        }

        int commonUs =
            tasks.Values.Aggregate(settings.PeriodUs / 1000, (period, task) =>
                (int)System.Numerics.BigInteger.GreatestCommonDivisor(period, task.IntervalMs)
            ) * 1000;
        if (!settings.HasPeriod && commonUs % Math.Max(settings.MotionCycle.Us, 1) == 0)
        {
            settings.PeriodUs = commonUs;
        }

        var programs = _instances.ToLookup(
            instance => instance.Syntax.Task is { } task ? KeyOf(instance.Syntax.Resource, task.Text) : string.Empty,
            StringComparer.OrdinalIgnoreCase
        );

        // Tasks that all run in every scan have nothing to break into, and are simply its first part.
        bool isPlain = tasks.Values.All(task => task.IsEveryScan(settings.PeriodUs));
        List<Stmt> first = [];
        foreach (var (key, task) in tasks.OrderBy(task => task.Value.Priority))
        {
            var caller = isPlain ? model.Scan : task.Routine;
            (isPlain ? first : caller.Body).AddRange(
                task.WhenDue([.. programs[key].SelectMany(instance => Run(instance, caller))], settings.PeriodUs)
            );
            var kind = task is { IntervalMs: > 0, Single: null } ? TaskKind.Cyclic : TaskKind.EachScan;
            model.Tasks.AddRange(
                isPlain
                    ? []
                    : [new TaskEntry(caller, kind, InterruptKeys.LowestPriority + 1 + task.Priority) { IntervalMs = task.IntervalMs }]
            );
        }

        return [.. first, .. programs[string.Empty].SelectMany(instance => Run(instance, model.Scan))];
    }

    private static string KeyOf(int resource, string task) => $"{resource} {task}";

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<Stmt> Run((InstanceSyntax Syntax, Routine Routine, Pou? Pou) instance, Routine caller)
    {
        var (arguments, call) = (new Arguments(new ExpressionBinder(declarations.Globals, caller)), instance.Syntax.Program);
        var given = arguments.Match(call, instance.Routine.Variables, needsAll: false) ?? [];
        Place PlaceOf(Variable pin) => pin.At?.Place ?? new VariablePlace(pin);
        return
        [
            .. given
                .Where(pair => pair.Key.Kind != VariableKind.Output)
                .Select(pair => new Assign(
                    call.Span,
                    _checker.Writable(PlaceOf(pair.Key), call.Span),
                    arguments.Passed(pair.Key, pair.Value.Value)
                )),
            caller.Run(instance.Routine),
            .. given.Where(pair => pair.Key.Kind == VariableKind.Output).Select(pair => arguments.Output(pair.Value, PlaceOf(pair.Key))),
        ];
    }
}
