using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Generates the code of a checked program, and puts its image together.</summary>
internal sealed class ImageComposer(ProgramModel model, Settings settings, DiagnosticBag diagnostics)
{
    private readonly MemoryPlan _memory = new(diagnostics, model.Programs[0].Span);
    private readonly HashSet<string> _tests = [.. model.Tests.Select(test => test.Program)];
    private readonly Dictionary<Routine, (int Start, int Length)> _emitted = [];
    private readonly TaskTable _tasks = new(model, settings);
    private readonly HashSet<RuntimeService> _orders = [];
    private readonly Dictionary<int, Routine> _operations = [];
    private readonly HashSet<Element> _remote = [.. settings.RemoteElements];

    // Tests write the inputs' cells themselves, so no terminal is wired to those.
    private bool IsForTests => model.Tests.Count > 0;

    private CodeBuffer Code => field ??= new CodeBuffer(_memory);

    /// <param name="routines">Those that are needed, each after all that it calls, and so the scan last.</param>
    public (byte[] Image, RetainReport? Retention) Compose(IReadOnlyList<Routine> routines)
    {
        var variables = model.Globals.Concat(model.Programs.SelectMany(program => program.Variables)).ToList();
        var named = routines.SelectMany(routine => routine.Elements).Concat(settings.Reserved).ToList();
        var reaches = new Reaches(settings, routines);
        reaches.Warn(diagnostics);

        // Side by side, a scan copies the retained ones in one call.
        var retained = model
            .Lasting(routines)
            .Where(item => NamedRows.Retains(item.Variable, item.ByDefault))
            .Select(item => item.Variable);
        _memory.Reserve([.. retained.Union(variables)], named.Select(use => use.Key).Concat(reaches.Elements));
        _memory.Shapes.Unreachable.UnionWith(IsForTests ? ElementsOfTestsAlone(routines) : []);
        foreach (var device in settings.Devices.Where(device => IsForTests && device.NormallyClosed))
        {
            if (_memory.Elements.TryGetValue(new Element(settings.Profile.Inputs, device.Point), out int cell))
            {
                _memory.InitialInts[cell] = 1;
            }
        }

        foreach (var routine in routines)
        {
            Emit(routine);
        }

        MotionTask.CheckCallers(model, _operations, diagnostics);
        var profile = settings.Profile;
        var simulated = settings.Modules.SelectMany(module => module.SimulatedInputs).ToHashSet();
        bool HasTerminal(Element element) =>
            !_remote.Contains(element) && (!IsForTests || element.Area != profile.Inputs || simulated.Contains(element.Index));
        var retention = new RetainPlan(model, settings, _memory, diagnostics);
        Section[] optional =
        [
            retention.Retained(routines),
            .. model.Tasks.Count == 0
                ? []
                : new[]
                {
                    Section.OfWords(
                        SectionKind.Tasks,
                        _tasks.Words(routines, _memory, _orders.Contains(RuntimeService.Enable), HasTerminal)
                    ),
                },
            .. retention.Recipe(_orders.Contains(RuntimeService.Recipe) ? FirstUse(routines, "RECIPE_") : null),
        ];
        var symbols = new SymbolWriter(_memory).Symbols(model, settings, routines) with
        {
            Retained = retention.Names.Count == 0 ? null : retention.Names,
        };
        byte[] image = ImageWriter.Write([
            Section.OfWords(SectionKind.Memory, [_memory.Size.Ints, _memory.Size.Reals]),
            Section.OfWords(SectionKind.Routines, [.. routines.Select(routine => _emitted[routine].Start)]),
            Section.OfWords(SectionKind.Code, Code.Words),
            Section.OfWords(SectionKind.InitialInts, Runs(_memory.InitialInts)),
            Section.OfWords(SectionKind.InitialReals, Runs(_memory.InitialReals)),
            Section.OfWords(SectionKind.Areas, [.. profile.Areas.Select(area => area.Size)]),
            Section.OfWords(SectionKind.Elements, ElementRows()),
            Section.OfWords(SectionKind.Scan, [routines.Count - 1, settings.PeriodUs, settings.WatchdogMs]),
            Section.OfWords(
                SectionKind.Inputs,
                [
                    .. TerminalRows(profile.Inputs, point => settings.FiltersMs.GetValueOrDefault(point, settings.FilterMs))
                        .Chunk(3)
                        .Where(row => !IsForTests || simulated.Contains(row[0]))
                        .SelectMany(row => row),
                ]
            ),
            Section.OfWords(
                SectionKind.Outputs,
                TerminalRows(profile.Outputs, point => (int)settings.SafeStates.GetValueOrDefault(point, settings.SafeState))
            ),
            Section.OfWords(SectionKind.SystemValues, [.. profile.Specials.SelectMany(SystemRow)]),
            .. settings.Board is { } board && !IsForTests ? new[] { PinSection(board, variables, named) } : [],
            .. optional,
            .. ModuleSections(symbols, routines),
            Section.OfJson(SectionKind.Symbols, symbols),
            Section.OfJson(SectionKind.Positions, new SymbolWriter(_memory).Positions(Code, [.. routines.Select(routine => routine.Name)])),
            Section.OfJson(
                SectionKind.Sources,
                SourceArchive.Of(model.Sources.Concat(settings.DeviceFiles.Excerpts).Concat(settings.DataFiles.Files))
            ),
        ]);
        return image.Length <= ImageFormat.MaxBytes
            ? (image, retention.Report(image.Length))
            : throw diagnostics.Abandon(model.Programs[0].Span, $"the image would be larger than {ImageFormat.MaxBytes >> 20} MB");
    }

    private static List<int> Runs(Dictionary<int, int> values)
    {
        List<int> words = [];
        int header = -1;
        foreach (var (cell, value) in values.Where(pair => pair.Value != 0).OrderBy(pair => pair.Key))
        {
            if (header < 0 || cell != words[header] + words[header + 1])
            {
                header = words.Count;
                words.AddRange([cell, 0]);
            }

            words[header + 1]++;
            words.Add(value);
        }

        return words;
    }

    private void Emit(Routine routine)
    {
        Code.Span = routine.Span;
        var context = new RoutineContext(routine, Code, _memory, _emitted);
        context.Statements.EmitBody(routine.Body, _tasks.HasSafePoints(routine) && !IsTest(routine));
        var listing = Code.Finish();
        _orders.UnionWith(listing.Steps.Where(step => step.Op == Op.Tell).Select(step => (RuntimeService)step.Operands[2]));
        foreach (var call in listing.Steps.Where(step => step is { Op: Op.Tell, Operands: [_, _, ModuleCalls.Service] }))
        {
            _operations.TryAdd(_memory.ConstantIn(call.Operands[0])!.Value, routine);
        }

        if (routine == model.Scan || model.Tasks.Exists(task => task.Routine == routine))
        {
            // A scan that has taken too long is no fault of the program that ran last.
            listing
                .Steps.Where(step => step.Op is Op.Call or Op.Return || step.Span == model.Scan.Span)
                .ToList()
                .ForEach(step => step.Span = null);
        }

        // A test returns in the middle of its statements, and the optimiser would take their scratch cells as dead.
        if (settings.Optimises && !IsTest(routine))
        {
            Optimiser.Run(listing, context.Scratch.Private(), _memory);
        }

        _emitted[routine] = Code.Encode(listing);
    }

    private List<Section> ModuleSections(SymbolTable symbols, IReadOnlyList<Routine> routines)
    {
        SourceSpan PlaceOf(Routine block) =>
            routines
                .Where(routine => !Prelude.Holds(routine.Span))
                .SelectMany(routine => routine.Callees)
                .Where(call => Prelude.Holds(call.Key.Span) && call.Key.WithCallees().Contains(block))
                .Select(call => call.Value)
                .FirstOrDefault(model.Programs[0].Span);
        var operations = _operations.ToDictionary(pair => pair.Key, pair => PlaceOf(pair.Value));
        var context = new ModuleContext(settings, new NameResolver(symbols), _memory.Elements, operations, diagnostics)
        {
            IsForTests = IsForTests,
            Project = model.Programs[0].Span,
        };
        settings.Modules.ToList().ForEach(module => module.Foresee(context));
        return [.. settings.Modules.SelectMany(module => module.Sections(context).ToList().Where(_ => !IsForTests || module.RunsInTests))];
    }

    private SourceSpan FirstUse(IReadOnlyList<Routine> routines, string prefix) =>
        routines
            .SelectMany(routine => routine.Callees)
            .Where(call => call.Key.Name.StartsWith(prefix, StringComparison.Ordinal) && Prelude.Holds(call.Key.Span))
            .Select(call => call.Value)
            .FirstOrDefault(model.Programs[0].Span);

    private bool IsTest(Routine routine) => _tests.Contains(routine.Name);

    private IEnumerable<Element> ElementsOfTestsAlone(IReadOnlyList<Routine> routines)
    {
        static IEnumerable<Element> Located(IEnumerable<Variable> variables) =>
            variables.SelectMany(variable => variable.At?.Elements ?? []);
        var used = routines.Concat(model.Programs).ToLookup(IsTest, routine => routine.Elements.Keys.Concat(Located(routine.Variables)));
        var others = used[false]
            .SelectMany(elements => elements)
            .Concat(Located(model.Globals))
            .Concat(settings.Reserved.Keys)
            .Concat(new Reaches(settings, routines).Elements);
        return IsForTests ? used[true].SelectMany(elements => elements).Except(others) : [];
    }

    private List<int> ElementRows()
    {
        List<int> rows = [];
        foreach (var (element, cell) in _memory.Elements.Where(pair => settings.Profile.IsShared(pair.Key)))
        {
            if (rows is [.., var area, var first, var count, _] && area == element.Area.Number && first + count == element.Index)
            {
                rows[^2]++;
            }
            else
            {
                rows.AddRange([element.Area.Number, element.Index, 1, cell]);
            }
        }

        return rows;
    }

    private int[] TerminalRows(ElementArea area, Func<int, int> setting) =>
        [
            .. _memory
                .Elements.Where(pair => pair.Key.Area == area && !_remote.Contains(pair.Key))
                .SelectMany(pair => new[] { pair.Key.Index, pair.Value, setting(pair.Key.Index) }),
        ];

    private Section PinSection(BoardDefinition board, List<Variable> variables, List<KeyValuePair<Element, SourceSpan>> named)
    {
        var project = model.Programs[0].Span;
        var terminals = variables
            .SelectMany(variable => variable.At?.Elements.Select(element => KeyValuePair.Create(element, variable.Span ?? project)) ?? [])
            .Concat(named)
            .Where(use => PinPlanner.RoleOf(use.Key) != null && !_remote.Contains(use.Key))
            .DistinctBy(use => use.Key)
            .Select(use => (PinPlanner.RoleOf(use.Key)!.Value, use.Key, use.Value));
        int[] pins = new PinPlanner(board, settings.Pins, settings.Serial, diagnostics).Plan(terminals, _memory.Elements, project);
        if (diagnostics.ErrorCount == 0)
        {
            FastCheck.Run(board, pins, settings, diagnostics);
        }

        return Section.OfWords(SectionKind.Pins, pins);
    }

    private int[] SystemRow(Special special)
    {
        var element = Element.Parse(special.Element, settings.Profile.Areas)!.Value;
        return [(int)special.Value, special.Parameter, element.Area.Number, element.Index];
    }
}
