namespace NanoPlc.Compiler;

/// <summary>Writes the sections that only the PC reads.</summary>
internal sealed class SymbolWriter(MemoryPlan memory)
{
    private readonly TypeSymbols _types = new();

    public SymbolTable Symbols(ProgramModel model, Settings settings, IReadOnlyList<Routine> routines)
    {
        List<VariableSymbol> variables =
        [
            .. model.Globals.Select(global => Symbol(global, null)),
            .. model.Programs.SelectMany(program => program.Variables.Select(variable => Symbol(variable, program.Name))),
        ];
        var programs = model.Programs.ToHashSet();
        List<VariableSymbol> state =
        [
            .. model.State.Where(memory.Has).Select(variable => Symbol(variable, null) with { Constant = null }),
            .. routines.SelectMany(routine =>
                StateOf(routine, programs.Contains(routine)).Select(variable => Symbol(variable, routine.Owner))
            ),
            .. LocalElements(routines, settings.Profile),
        ];
        var profile = settings.Profile;
        var kept = profile.Specials.Where(special => !special.IsWritable).Select(special => special.Element);
        return new SymbolTable(
            profile.Name,
            profile.Areas,
            _types.All,
            variables,
            [.. settings.Devices.OrderBy(device => device.Point)],
            [.. kept],
            model.Instances.Count == 0 ? null : model.Instances,
            state
        );
    }

    public PositionTable Positions(CodeBuffer code, IReadOnlyList<string> routines)
    {
        var files = new OrderedDictionary<string, int>();
        var rows = new List<int>(code.Positions.Count * 4);
        var (lastWord, lastLine) = (0, 0);
        foreach (var (word, place) in code.Positions)
        {
            var (file, line, column) = (-1, lastLine, 0);
            if (place is { } span)
            {
                files.TryAdd(span.File.Name, files.Count, out file);
                line = span.Line;
                column = span.Start - span.File.Line(line).Start + 1;
            }

            rows.AddRange(word - lastWord, file, line - lastLine, column);
            (lastWord, lastLine) = (word, line);
        }

        int[] Constants(bool isReal) =>
            [.. memory.Constants.Where(pair => pair.Key.IsReal == isReal).SelectMany(pair => new[] { pair.Value, pair.Key.Bits })];
        return new PositionTable(routines, [.. files.Keys], [.. rows], Constants(isReal: false), Constants(isReal: true));
    }

    private IEnumerable<Variable> StateOf(Routine routine, bool isProgram) =>
        routine.State.Concat(isProgram ? [] : routine.Statics).Where(memory.Has);

    private IEnumerable<VariableSymbol> LocalElements(IReadOnlyList<Routine> routines, Profile profile) =>
        from routine in routines
        let areas = routine
            .Elements.Keys.Concat(routine.OpenElements.Keys)
            .Where(element => !profile.IsShared(element))
            .Select(element => element.Area)
            .ToHashSet()
        where areas.Count > 0
        from local in memory.Elements
        where areas.Contains(local.Key.Area)
        select new VariableSymbol(local.Key.ToString(), _types.NumberOf(local.Key.Type, isPacked: false), local.Value, routine.Owner);

    private VariableSymbol Symbol(Variable variable, string? program) =>
        new(
            variable.Name,
            _types.NumberOf(variable.Declared, isPacked: variable.At != null),
            variable.At?.First.Index ?? memory.AddressOf(variable),
            program,
            variable.At?.First.Area.Number,
            variable.IsReadOnly ? true : null,
            variable.At?.Bit,
            variable.Site?.Symbol(),
            variable.IsTemporary ? true : null
        );
}
