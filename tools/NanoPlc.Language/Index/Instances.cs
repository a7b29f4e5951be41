namespace NanoPlc.Language;

/// <summary>The names under which a PLC has programs and the instances of function blocks.</summary>
internal sealed class Instances(ProjectIndex index)
{
    /// <summary>Of one block.</summary>
    public const int Most = 500;

    private readonly Dictionary<Pou, Unit> _units = [];

    /// <summary>A configuration may have several of one program, and a ladder goes by the name of its file.</summary>
    public IReadOnlyList<(string Name, Pou Pou)> Programs =>
        field ??= [
            .. from routine in index.Model?.Programs ?? []
            let file = index.Find(routine.Span.File.Name)
            where file != null
            from pou in index.PousOf(file)
            where pou.IsProgram && pou.Syntax.Name.Span.Text == routine.Span.Text
            select (routine.Name, pou),
        ];

    public Pou? ProgramNamed(string name) =>
        Programs.FirstOrDefault(program => program.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Pou
        ?? (index.Declarations.Pous.GetValueOrDefault(name) is { IsProgram: true } declared ? declared : null);

    /// <summary>
    /// A ladder such as 1-fill.il has no name that a PLC takes, and a global of a program's name hides it with its own members.
    /// Such a variable goes by its bare name, unless a global or a program has that.
    /// </summary>
    public string? PathOf(string program, string variable) =>
        program.All(letter => char.IsLetterOrDigit(letter) || letter == '_') && !GlobalHas(program, variable) ? $"{program}.{variable}"
        : index.Declarations.Globals.Find(variable) == null && ProgramNamed(variable) == null ? variable
        : null;

    public List<Unit> UnitsOf(FileSyntax file) => [.. index.PousOf(file).Where(pou => pou.IsProgram || pou.IsBlock).Select(UnitOf)];

    public Unit UnitOf(Pou pou)
    {
        if (!_units.TryGetValue(pou, out var unit))
        {
            var names = pou.IsBlock ? OfBlock(pou) : Programs.Where(program => program.Pou == pou).Select(program => program.Name);
            _units[pou] = unit = new Unit(pou.Syntax.Name.Text, pou.Syntax.Span, [.. names.Take(Most)]);
        }

        return unit;
    }

    private static IEnumerable<string> Subscripts(IEnumerable<Dimension> dimensions) =>
        dimensions.Aggregate(Enumerable.Repeat(string.Empty, 1), (outer, range) =>
            outer.SelectMany(start => Enumerable.Range(range.Low, (int)range.Count).Select(i => start == "" ? $"{i}" : $"{start},{i}"))
        );

    private bool GlobalHas(string name, string member) =>
        index.Declarations.Globals.Find(name) is { } global
        && (index.Declarations.Resolve(global).Type.Plain() as RecordType)?.Find(member) != null;

    private IEnumerable<string> OfBlock(Pou block)
    {
        // Only the types that hold one are walked, so the work is that of the names that are found.
        Dictionary<DataType, bool> holders = [];
        bool Holds(DataType type) =>
            holders.TryGetValue(type, out bool holds)
                ? holds
                : holders[type] = type switch
                {
                    BlockType { Body: var body } when body == block.Routine => true,
                    RecordType record => record.Members.Any(member => member.Kind != VariableKind.Reference && Holds(member.Type)),
                    ArrayType array => Holds(array.Element.Plain()),
                    _ => false,
                };
        IEnumerable<string> Within(string path, DataType type) =>
            type switch
            {
                _ when !Holds(type) => [],
                BlockType { Body: var body } when body == block.Routine => [path],
                ArrayType array => Subscripts(array.Dimensions).SelectMany(at => Within($"{path}[{at}]", array.Element.Plain())),
                _ => ((RecordType)type)
                    .Members.Where(member => member.Kind != VariableKind.Reference)
                    .SelectMany(member => Within($"{path}.{member.Name}", member.Type)),
            };
        IEnumerable<string> In(Scope scope, Func<string, string?> pathOf) =>
            from declaration in scope.Declarations.Values
            let path = pathOf(declaration.Syntax.Name.Text)
            where path != null && !declaration.Syntax.Section.Is("VAR_EXTERNAL")
            from instance in Within(path, index.Declarations.Resolve(declaration).Type)
            select instance;
        return Programs
            .SelectMany(program => In(program.Pou.Scope, name => PathOf(program.Name, name)))
            .Concat(In(index.Declarations.Globals, name => name));
    }
}
