namespace NanoPlc.Compiler;

/// <summary>A whole project in the intermediate form, where all languages meet.</summary>
internal sealed class ProgramModel(Routine scan)
{
    /// <summary>Runs the programs that are due.</summary>
    public Routine Scan => scan;

    public List<Variable> Globals { get; } = [];

    /// <summary>Those whose variables can be reached by name.</summary>
    public List<Routine> Programs { get; } = [];

    /// <summary>All other routines that were checked, used or not.</summary>
    public List<Routine> Library { get; } = [];

    /// <summary>The name of a program's one instance, where a configuration gives it another.</summary>
    public SortedDictionary<string, string> Instances { get; } = new(StringComparer.Ordinal);

    /// <summary>The files that the image carries.</summary>
    public List<SourceFile> Sources { get; } = [];

    /// <summary>Those of an image that is made for testing.</summary>
    public List<PlcTest> Tests { get; } = [];

    /// <summary>The project's own sources, as they were parsed.</summary>
    public List<FileSyntax> Files { get; } = [];

    /// <summary>The same for its libraries, without their programs and tests.</summary>
    public List<FileSyntax> Borrowed { get; } = [];

    public References References { get; set; } = new();

    /// <summary>Those that the runtime schedules, interrupts first.</summary>
    public List<TaskEntry> Tasks { get; } = [];

    /// <summary>What lasts from scan to scan and belongs to no routine.</summary>
    public List<Variable> State { get; } = [];

    /// <summary>With their full names.</summary>
    public OrderedDictionary<Variable, string> RecipeVariables { get; } = [];

    public List<ElementRun> RecipeElements { get; } = [];

    /// <summary>The declared variables that have fixed addresses, with their full names and whether their program is retained.</summary>
    public IEnumerable<(string Name, Variable Variable, bool ByDefault)> Lasting(IEnumerable<Routine> routines) =>
        Globals
            .Select(global => (global.Name, global, false))
            .Concat(
                Programs
                    .Union(routines)
                    .SelectMany(routine => routine.Statics.Select(own => ($"{routine.Owner}.{own.Name}", own, routine.IsRetained)))
            );
}
