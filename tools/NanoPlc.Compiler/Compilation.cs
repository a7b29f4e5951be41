namespace NanoPlc.Compiler;

/// <summary>The outcome of compiling a project.</summary>
/// <param name="Diagnostics">Errors and warnings, by file and position.</param>
/// <param name="Image">Null if there are errors, or if a checked library has nothing to run.</param>
public sealed record Compilation(IReadOnlyList<Diagnostic> Diagnostics, byte[]? Image)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <summary>The board that the image is for, if any.</summary>
    public BoardDefinition? Board { get; private init; }

    /// <summary>Null if the program retains nothing.</summary>
    public RetainReport? Retention { get; private init; }

    /// <summary>Null if the program has no CANopen nodes.</summary>
    public BusLoad? BusLoad => Project?.Settings.Module<CanOpenMasterPlan>().Load;

    /// <summary>Null if the program has no EtherCAT slaves.</summary>
    public WireTime? WireTime => Project?.Settings.Module<EtherCatPlan>().Wire;

    /// <summary>The map of the Modbus slave.</summary>
    public IReadOnlyList<ModbusAddress> ModbusMap => Project?.Settings.Module<ModbusPlan>().Addresses ?? [];

    /// <summary>Those that the image runs, if it is made for testing.</summary>
    public IReadOnlyList<PlcTest> Tests { get; private init; } = [];

    /// <summary>Whether anything runs beside the main scan.</summary>
    public bool HasTasks => Project is { Model.Tasks.Count: > 0 };

    /// <summary>The checked project, for the tools that draw, list or export it.</summary>
    internal (ProgramModel Model, Settings Settings)? Project { get; private init; }

    /// <summary>Compiles a folder or one source file.</summary>
    /// <param name="path">The project.</param>
    /// <param name="mayBeLibrary">Whether a project with nothing to run is fine.</param>
    /// <param name="board">Takes the place of the one that plc.toml names.</param>
    public static Compilation OfPath(ProjectPath path, bool mayBeLibrary = false, BoardDefinition? board = null) =>
        Run(diagnostics => Load(path, board, diagnostics), mayBeLibrary);

    /// <summary>Compiles a folder or one source file as an editor has it. It may have nothing to run.</summary>
    /// <param name="path">The project.</param>
    /// <param name="drafts">By their names in the project, the contents that take the place of those on disk.</param>
    public static Compilation OfDrafts(ProjectPath path, IReadOnlyDictionary<string, byte[]> drafts) =>
        Run(diagnostics => Load(path, null, diagnostics, drafts), mayBeLibrary: true);

    /// <summary>Compiles a project into an image that runs its tests, one at a time, on a simulator.</summary>
    public static Compilation ForTests(ProjectPath path) =>
        Run(diagnostics => Load(path, null, diagnostics), mayBeLibrary: true, forTests: true);

    /// <summary>Compiles files that are already in memory. Those of a library have its folder in their names.</summary>
    public static Compilation OfFiles(IReadOnlyCollection<SourceFile> files, bool mayBeLibrary = false, BoardDefinition? board = null) =>
        Run(
            diagnostics =>
            {
                var codePage = CodePages.OfProject(files.FirstOrDefault(file => ProjectFiles.IsSettings(file.Name)));
                List<SourceFile> read = [.. files.Select(file => codePage == null ? file : file.In(codePage))];
                var project = ProjectFiles.Of(".", read);
                var settings = ReadSettings(project, DeviceShelf.InMemory(read), DataShelf.InMemory(read), board, diagnostics);
                bool IsBorrowed(SourceFile file) =>
                    settings.Libraries.Exists(library => $"{file.Name}/".StartsWith(library.Folder + "/", StringComparison.Ordinal));
                return (project.With([.. project.Sources.Where(IsBorrowed)]), settings);
            },
            mayBeLibrary
        );

    /// <summary>Checks a project as it would be with a file in it, in the place of any of that name.</summary>
    internal static Compilation With(string path, SourceFile draft) =>
        Run(
            diagnostics =>
            {
                var (files, settings) = Load(path, null, diagnostics);
                var sources = ProjectFiles.Of(path, [.. files.Sources.Where(file => file.Name != draft.Name), draft]).Sources;
                return (files with { Sources = sources }, settings);
            },
            mayBeLibrary: true
        );

    private static (ProjectFiles, Settings) Load(
        ProjectPath path,
        BoardDefinition? board,
        DiagnosticBag diagnostics,
        IReadOnlyDictionary<string, byte[]>? drafts = null
    )
    {
        var loader = new ProjectLoader(diagnostics, drafts);
        var project = loader.Load(path);
        var codePage = project.CodePage;
        var settings = ReadSettings(
            project,
            DeviceShelf.InFolder(project.Path, codePage),
            DataShelf.InFolder(project.Path, codePage, drafts),
            board,
            diagnostics
        );
        return (project.With(loader.LoadLibraries(project, settings)), settings);
    }

    private static Compilation Run(Func<DiagnosticBag, (ProjectFiles, Settings)> load, bool mayBeLibrary, bool forTests = false)
    {
        var diagnostics = new DiagnosticBag();
        Compilation Work()
        {
            var (files, settings) = load(diagnostics);
            diagnostics.CheckEncodings([
                .. files.Settings is { } toml ? [toml] : Array.Empty<SourceFile>(),
                .. files.Sources,
                .. files.Libraries,
            ]);
            diagnostics.Quiet.UnionWith(files.Libraries);
            var model = new ProjectBinder(files, settings, diagnostics).Bind(forTests);
            return Compile(model, files, settings, diagnostics, mayBeLibrary) with
            {
                Board = settings.Board,
                Tests = model.Tests,
                Project = (model, settings),
            };
        }

        var result = DeepStack.Run(Work) ?? new Compilation([], null);
        return result with { Diagnostics = diagnostics.Sorted, Image = diagnostics.ErrorCount == 0 ? result.Image : null };
    }

    private static Settings ReadSettings(
        ProjectFiles files,
        DeviceShelf deviceFiles,
        DataShelf dataFiles,
        BoardDefinition? board,
        DiagnosticBag diagnostics
    )
    {
        var settings = new SettingsReader(diagnostics, deviceFiles, dataFiles).Read(files.Settings);
        settings.Board = board ?? settings.Board;
        var pins = settings.Pins.Signals.Values.Select(signal => signal.Pin).OfType<TomlValue>();
        if (settings.Board == null && diagnostics.ErrorCount == 0 && pins.MinBy(pin => pin.Span.Start) is { } first)
        {
            diagnostics.Add(
                Problem.BadSetting,
                first.Span,
                "a pin's name depends on the board: set board under [plc], as in board = \"esp32\""
            );
        }

        return settings;
    }

    private static byte[] Fitted(byte[] image, BoardDefinition? board, ProjectFiles files, DiagnosticBag diagnostics)
    {
        if (board == null || diagnostics.ErrorCount > 0)
        {
            return image;
        }

        int memory = new ImageFile(image).Verify();
        if (memory > board.ProgramBytes)
        {
            diagnostics.Add(
                Problem.TooLargeForBoard,
                files.Path,
                $"the program needs {memory} bytes of memory, and {board.Name} gives it {board.ProgramBytes}"
            );
        }

        if (image.Length > board.ImageBytes)
        {
            diagnostics.Add(
                Problem.TooLargeForBoard,
                files.Path,
                $"the image has {image.Length} bytes with its sources, and {board.Name} stores {board.ImageBytes}"
            );
        }

        return image;
    }

    private static Compilation Compile(
        ProgramModel model,
        ProjectFiles files,
        Settings settings,
        DiagnosticBag diagnostics,
        bool mayBeLibrary
    )
    {
        var graph = new CallGraph(diagnostics);
        List<Routine> roots = [.. model.Tasks.Select(task => task.Routine), model.Scan];
        roots.SelectMany(root => root.Callees.Keys).ToList().ForEach(program => graph.Visit(program));
        List<Routine> needed = [.. graph.Ordered, .. roots];
        model.Library.ForEach(routine => graph.Visit(routine));

        if (diagnostics.ErrorCount > 0)
        {
            return new Compilation([], null);
        }

        if (model.Programs.Count > 0)
        {
            var (image, retention) = new ImageComposer(model, settings, diagnostics).Compose(needed);
            settings.DeviceFiles.Warnings.ToList().ForEach(diagnostics.Add);
            return new Compilation([], Fitted(image, model.Tests.Count > 0 ? null : settings.Board, files, diagnostics))
            {
                Retention = retention,
            };
        }

        if (!mayBeLibrary)
        {
            diagnostics.Add(
                Problem.NoProgram,
                files.Path,
                "there is nothing to run: add a PROGRAM to a .st or .xml file, or a ladder in a .il file"
            );
        }

        return new Compilation([], null);
    }
}
