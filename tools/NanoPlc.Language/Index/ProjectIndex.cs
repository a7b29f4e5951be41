using System.Runtime.CompilerServices;

namespace NanoPlc.Language;

/// <summary>The files of a project as they are parsed, and what they declare. No body is bound.</summary>
/// <param name="compilation">Gives the settings, and the names of the programs' instances.</param>
/// <param name="files">The settings, the libraries and the sources; some may be newer than the compilation.</param>
internal sealed class ProjectIndex(Compilation compilation, IReadOnlyList<FileSyntax> files)
{
    private static readonly ConditionalWeakTable<FileSyntax, FileWords> Read = [];

    private readonly Dictionary<FileSyntax, NameFinder> _finders = new(ReferenceEqualityComparer.Instance);

    public Settings Settings { get; } = compilation.Project?.Settings ?? new Settings(ModulePlans.NewSet());

    public Profile Profile => Settings.Profile;

    public ProgramModel? Model => compilation.Project?.Model;

    public IReadOnlyList<FileSyntax> Files => files;

    public Declarations Declarations => Declared.Item1;

    public ProgramInstances Programs => field ??= new ProgramInstances(this);

    public Symbols Symbols => field ??= new Symbols(this);

    /// <summary>The rows of the tables, and the variables that are declared AT an element.</summary>
    public ILookup<(Element?, int?), ElementRow> Rows =>
        field ??= files.SelectMany(RowsOf).Where(row => !ElementNames.IsGroup(row.Element, Profile)).ToLookup(row => (row.First, row.Bit));

    public Legend Legend => field ??= new Legend(compilation);

    private Tuple<Declarations, Dictionary<SourceFile, List<Pou>>> Declared => field ??= Declare();

    public static ProjectIndex Of(Compilation compilation)
    {
        if (compilation.Project is not var (model, settings))
        {
            return new ProjectIndex(compilation, []);
        }

        var configured = model.Sources.Where(file => ProjectFiles.IsSettings(file.Name)).Select(file => new FileSyntax(file)).ToList();
        configured.ForEach(file => file.Globals.AddRange(settings.Modules.SelectMany(module => module.Globals)));
        return new ProjectIndex(compilation, [.. configured, .. model.Borrowed, .. model.Files]);
    }

    public FileSyntax? Find(string name) => files.FirstOrDefault(file => file.File.Name == name);

    public IReadOnlyList<Pou> PousOf(FileSyntax file) => Declared.Item2[file.File];

    public NameFinder? NamesOf(string name) => Find(name) is { } file ? NamesOf(file) : null;

    public NameFinder NamesOf(FileSyntax file)
    {
        if (!_finders.TryGetValue(file, out var finder))
        {
            _finders[file] = finder = new NameFinder(this, Read.GetValue(file, syntax => new FileWords(syntax, Model?.References)));
        }

        return finder;
    }

    /// <summary>Any thread may ask. Declarations are resolved as they are asked for, so one question runs at a time.</summary>
    public T? Ask<T>(string name, Func<NameFinder, T?> answer)
        where T : class
    {
        lock (_finders)
        {
            return DeepStack.Run(() => NamesOf(name) is { } names ? answer(names) : null);
        }
    }

    /// <exception cref="CompilationAbandonedException">The text is beyond a limit.</exception>
    public ProjectIndex With(string name, string text)
    {
        var old = Find(name);
        var file = SourceFile.OfText(old?.File.Path ?? name, name, text);
        if (!FileWords.IsCode(name) && old == null)
        {
            return this;
        }

        // New settings take a compilation, so until then they declare what they did.
        var parsed = ProjectFiles.IsSettings(name) ? old! with { File = file } : FrontEnds.Parse(file, Settings, new DiagnosticBag());
        return new ProjectIndex(compilation, old == null ? [.. files, parsed] : [.. files.Select(other => other == old ? parsed : other)]);
    }

    public ProjectIndex Without(string name) => new(compilation, [.. files.Where(file => file.File.Name != name)]);

    private IEnumerable<ElementRow> RowsOf(FileSyntax file) =>
        ElementRow.IsTable(file.File)
            ? file.Rows
            : file
                .Globals.Concat(file.Pous.SelectMany(pou => pou.Variables))
                .Where(variable => variable.At != null)
                .Select(variable => DeclaredRows.Of(variable, Profile));

    private Tuple<Declarations, Dictionary<SourceFile, List<Pou>>> Declare()
    {
        var declarations = new Declarations(new Checker(Profile, new DiagnosticBag()), Settings, Prelude.Library);
        return new(declarations, new Declarer(declarations).Declare(files));
    }
}
