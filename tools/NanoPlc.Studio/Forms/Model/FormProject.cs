namespace NanoPlc.Studio;

/// <summary>What the forms know of a project: plc.toml as it is now, and lists from its latest build, which may be behind.</summary>
internal sealed class FormProject(TomlText toml, Compilation build, IReadOnlyList<string> files)
{
    private readonly Dictionary<SourceFile, TomlText> _compiled = [];

    public TomlText Toml => toml;

    public Compilation Build => build;

    public Settings? Settings => build.Project?.Settings;

    public FormScope Root => new(this, TomlPath.Root);

    public BoardDefinition? Board => BoardDefinition.Named(Root["plc.board"] ?? string.Empty);

    public Profile Profile => Profile.All.FirstOrDefault(profile => Root.Is("plc.profile", profile.Name)) ?? Profile.Ts600;

    public FormPins Pins => field ??= new FormPins(this);

    public FormTerminals Terminals => field ??= new FormTerminals(this);

    public IReadOnlyList<FormChoice> Variables =>
        field ??= [
            .. (build.Project?.Model.Lasting([]) ?? [])
                .Where(entry =>
                    !SymbolTable.IsHidden(entry.Variable.Name)
                    && entry.Variable.Span?.File.Name is { } file
                    && !ProjectFiles.IsSettings(file)
                )
                .Select(entry => new FormChoice(entry.Name, $"{entry.Variable.Declared}")),
        ];

    public IEnumerable<FormChoice> Programs => Fields.Choices(build.Project?.Model.Programs.Select(program => program.Name) ?? []);

    public IEnumerable<FormChoice> Inputs => Terminals.Choices(Profile.Inputs);

    public IEnumerable<FormChoice> Outputs => Terminals.Choices(Profile.Outputs);

    public IReadOnlyList<string> FileNames => files;

    public FormProject Of(TomlText changed) => new(changed, build, files);

    public IEnumerable<FormChoice> Files(Func<string, bool> fits) => files.Where(fits).Select(name => new FormChoice(name, name));

    /// <summary>Those of a list of tables, or the keys of a table.</summary>
    public IEnumerable<string> NamesIn(string key) =>
        (toml[TomlPath.Root.Dotted(key)]?.Children ?? [])
            .Select(entry => entry.Path.Key ?? toml.TextAt(entry.Path["name"]))
            .OfType<string>();

    /// <summary>What stood at a place when it was compiled. Null unless that is in plc.toml.</summary>
    public TomlPath? PathOf(SourceSpan span)
    {
        if (!ProjectFiles.IsSettings(span.File.Name))
        {
            return null;
        }

        if (!_compiled.TryGetValue(span.File, out var compiled))
        {
            _compiled[span.File] = compiled = span.File.Text == toml.Text ? toml : new TomlText(span.File.Text);
        }

        return compiled.PathAt(span.Start);
    }

    /// <summary>What the compiler has made of an entry.</summary>
    public T? Compiled<T>(FormScope scope, Func<Settings, IEnumerable<T>> all, Func<T, SourceSpan> place)
        where T : class =>
        Settings == null ? null : all(Settings).FirstOrDefault(each => PathOf(place(each))?.StartsWith(scope.Entry.Path) == true);
}
