namespace NanoPlc.Studio;

/// <summary>What a build knows of the names in one ladder file. It goes by their text, and so serves while the file is ahead of it.</summary>
internal sealed class LadderNames(Compilation build, string file)
{
    private readonly ProgramModel? _model = build.Project?.Model;
    private readonly Dictionary<(string Unit, string Operand), Caption> _captions = [];
    private readonly Dictionary<string, (SourceSpan? Span, List<Routine> Routines)> _units = [];

    public Compilation Build => build;

    public Profile Profile { get; } = build.Project?.Settings.Profile ?? Profile.All[0];

    private Legend Legend => field ??= new Legend(build);

    private ILookup<string, Variable> Globals =>
        field ??= (_model?.Globals ?? []).ToLookup(global => global.Name, StringComparer.OrdinalIgnoreCase);

    private ILookup<string, Routine> Routines =>
        field ??= (_model?.Library ?? []).ToLookup(routine => routine.Name, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<PouSyntax> Pous =>
        (_model == null ? [] : _model.Files.Concat(_model.Borrowed))
            .Concat(Prelude.Files)
            .SelectMany(source => source.Pous)
            .Where(pou => !SymbolTable.IsHidden(pou.Name.Text));

    public Caption CaptionOf(string operand, LadderUnit unit) =>
        _captions.GetValueOrDefault((unit.Name, operand)) ?? (_captions[(unit.Name, operand)] = Legend.Of(operand, Find(unit).Span));

    public string? DurationOf(Caption timer, string preset) => Legend.Duration(timer, preset);

    public Variable? VariableOf(string name, LadderUnit unit) =>
        Find(unit).Routines.FirstOrDefault()?.Variables.Find(own => own.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? Globals[name].FirstOrDefault();

    /// <summary>Whether an operand starts with an element or a declared name.</summary>
    public bool Knows(string operand, LadderUnit unit)
    {
        string root = operand.Split('.', '[')[0];
        string element = OperandReader.Indexed().Match(operand) is { Success: true } indexed ? indexed.Groups["base"].Value : root;
        return VariableOf(root, unit) != null
            || unit.Variables.Any(own => own.Name.IsWord(root))
            || ElementNames.SliceOf(operand, Profile) != null
            || ElementNames.SliceOf(element, Profile) != null;
    }

    public IEnumerable<Variable> VariablesIn(LadderUnit unit) =>
        (Find(unit).Routines.FirstOrDefault()?.Variables ?? [])
            .Concat(_model?.Globals ?? [])
            .Where(variable => !SymbolTable.IsHidden(variable.Name));

    /// <summary>The subroutines, functions and kinds of block that a CALL may name.</summary>
    public IEnumerable<(string Name, string Kind)> Callees() =>
        StandardBlocks
            .All.Select(block => (block.Type.Name, "block: a new instance"))
            .Concat(
                Pous.Where(pou =>
                        pou.Keyword.Text is "SBR" or "FUNCTION" or "FUNCTION_BLOCK"
                        && !pou.Name.Text.Contains(' ', StringComparison.Ordinal)
                    )
                    .Select(pou =>
                        (
                            pou.Name.Text,
                            pou.Keyword.Text switch
                            {
                                "SBR" => "subroutine",
                                "FUNCTION" => "function",
                                _ => "block: a new instance",
                            }
                        )
                    )
            )
            .Concat(StandardFunctions.Names.Select(name => (name, "function")));

    public bool IsBlockType(string name, LadderUnit unit) =>
        !Knows(name, unit)
        && (Pous.FirstOrDefault(pou => pou.Name.IsWord(name))?.Keyword.Is("FUNCTION_BLOCK") ?? StandardBlocks.Named(name) != null);

    /// <summary>The block that a call runs an instance of; null for a function, or a name that is not known.</summary>
    public BlockType? BlockOf(string callee, LadderUnit unit)
    {
        string[] steps = callee.Split('.');
        static DataType? Item(DataType? type, string step) =>
            step.Contains('[', StringComparison.Ordinal) ? (type as ArrayType)?.Element.Plain() : type;
        return steps[1..]
                .Aggregate(Item(VariableOf(steps[0].Split('[')[0], unit)?.Type, steps[0]), (type, step) =>
                    Item((type as RecordType)?.Find(step.Split('[')[0])?.Type, step)
                ) as BlockType;
    }

    /// <summary>The names under which a program runs, and whether each does so in every scan or at an interval.</summary>
    public IEnumerable<(string Name, bool IsCyclic)> InstancesOf(LadderUnit program) =>
        from routine in Find(program).Routines
        let callers = _model!
            .Tasks.Where(task => task.Kind is TaskKind.Cyclic or TaskKind.Motion)
            .Select(task => task.Routine)
            .Append(_model.Scan)
        select (routine.Name, callers.Any(caller => caller.Callees.ContainsKey(routine)));

    /// <summary>The rows of a box; none for any other cell.</summary>
    public IReadOnlyList<BoxPin> PinsOf(Glyph glyph, LadderUnit unit) =>
        glyph.Kind is not (GlyphKind.Box or GlyphKind.Function) ? []
        : glyph is { IsCall: true, Operands: [_, ..] } ? PinsOfCall(glyph, unit)
        : BoxPin.Of(glyph);

    /// <summary>The pins that a call in order fills, with a function's result last.</summary>
    public List<BoxPin> DeclaredPins(string callee, int operands, LadderUnit unit)
    {
        static BoxPin Of(Variable pin) => new(pin.Name, null, null, pin.Kind == VariableKind.Output, pin.Type as ScalarType);
        static List<BoxPin> All(IEnumerable<Variable> variables) =>
            [
                .. variables
                    .Where(pin => pin.Kind != VariableKind.Local && !pin.Name.Equals("ENO", StringComparison.OrdinalIgnoreCase))
                    .Select(Of),
            ];
        var result = new BoxPin("OUT", null, null, IsOutput: true, null);
        return BlockOf(callee, unit) is { } block ? All(block.Members)
            : Routines[callee].FirstOrDefault() is { } function
                ?
                [
                    .. All(function.Variables),
                    .. function.Result is { } value ? [result with { Type = value.Type as ScalarType }] : Array.Empty<BoxPin>(),
                ]
            : StandardFunctions.Named(callee) is { } standard
                ?
                [
                    .. standard
                        .InputsFor(operands - 1)
                        .Select(input => new BoxPin(input, null, null, false, standard.InputType as ScalarType)),
                    result,
                ]
            : [];
    }

    private List<BoxPin> PinsOfCall(Glyph glyph, LadderUnit unit)
    {
        var given = glyph.Operands.Skip(1).ToList();
        var declared = DeclaredPins(glyph.Operands[0].Text, given.Count, unit);
        if (given.Exists(operand => operand.Arrow == null))
        {
            return
            [
                .. Enumerable
                    .Range(0, Math.Max(given.Count, declared.Count))
                    .Select(at =>
                        (declared.ElementAtOrDefault(at) ?? new BoxPin($"{at + 1}", null, null, false, null)) with
                        {
                            Operand = given.ElementAtOrDefault(at),
                            Position = at + 1,
                        }
                    ),
            ];
        }

        var block = BlockOf(glyph.Operands[0].Text, unit);
        foreach (var operand in given)
        {
            string name = block?.Find(operand.Pin!)?.Name ?? operand.Pin!;
            int at = declared.FindIndex(pin => pin.Operand == null && pin.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (at < 0)
            {
                declared.Add(new BoxPin(name, operand, null, operand.Arrow == "=>", null));
            }
            else
            {
                declared[at] = declared[at] with { Operand = operand };
            }
        }

        return declared;
    }

    private (SourceSpan? Span, List<Routine> Routines) Find(LadderUnit unit)
    {
        if (!_units.TryGetValue(unit.Name, out var found))
        {
            var span = _model?.Files.Find(source => source.File.Name == file)?.Pous.Find(pou => pou.Name.Text == unit.Name)?.Name.Span;
            _units[unit.Name] = found = (span, [.. _model?.Programs.Union(_model.Library).Where(routine => routine.Span == span) ?? []]);
        }

        return found;
    }
}
