namespace NanoPlc.Studio;

/// <summary>Something on a page of a form. One that does not apply is still shown while the file has any of its keys.</summary>
internal abstract record FormPart
{
    public Func<FormScope, bool> Applies { get; init; } = _ => true;

    public FormPart When(Func<FormScope, bool> applies) => this with { Applies = applies };
}

internal sealed record FormGroup(string Title, IReadOnlyList<FormField> Fields) : FormPart;

/// <summary>A line of advice, or something that the compiler has worked out. There is none for null.</summary>
internal sealed record FormNote(Func<FormScope, string?> Text) : FormPart;

/// <summary>A table whose keys the user chooses, or with no <see cref="Name"/> a list of lists.</summary>
/// <param name="Key">From the page's table.</param>
/// <param name="Title">Above it.</param>
/// <param name="Help">One line.</param>
/// <param name="Columns">One with no key is the row's own value.</param>
internal sealed record FormGrid(string Key, string Title, string Help, params FormField[] Columns) : FormPart
{
    /// <summary>The column of the rows' keys.</summary>
    public FormField? Name { get; init; }

    /// <summary>So many of the first columns are asked for when a row is added.</summary>
    public int Needs { get; init; } = 1;

    /// <summary>Whether a row that has only its first column may be written as that value alone.</summary>
    public bool HasShortRows { get; init; }

    /// <summary>The keys to list, from those that the file has.</summary>
    public Func<FormScope, IEnumerable<string>, IEnumerable<string>> Rows { get; init; } = (_, written) => written;

    /// <summary>What the program calls a row. With it, the rows are the PLC's terminals, and keep their keys.</summary>
    public Func<FormScope, string>? Caption { get; init; }
}

/// <summary>A page, or with <see cref="List"/> one page for each entry.</summary>
internal sealed record FormPage(string Title, params FormPart[] Parts)
{
    public FormList? List { get; init; }

    public Func<FormScope, bool> Applies { get; init; } = _ => true;
}

/// <summary>Tables that plc.toml may have many of.</summary>
/// <param name="Key">Of the list, or of the table whose keys are their names.</param>
/// <param name="Noun">What one is called.</param>
/// <param name="Templates">What a new one may start as.</param>
internal sealed record FormList(string Key, string Noun, params FormTemplate[] Templates)
{
    /// <summary>Whether they go by name, as <c>[modbus.slave.NAME]</c> does, and not by their order.</summary>
    public bool IsKeyed { get; init; }

    /// <summary>Whether their order means something, so that they can be moved.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>Why no entry may move, go or be switched off; null if they may.</summary>
    public Func<FormScope, string?> WhyFixed { get; init; } = _ => null;

    /// <summary>A word or two beside an entry's name.</summary>
    public Func<FormScope, string?> Summary { get; init; } = _ => null;

    /// <summary>A key that another editor shows.</summary>
    public string? Elsewhere { get; init; }

    public TomlPath Path => TomlPath.Root.Dotted(Key);
}

/// <summary>The keys of a new entry, as literals.</summary>
internal sealed record FormTemplate(string Label, Func<FormScope, IEnumerable<(string Key, string Literal)>> Pairs)
{
    public FormTemplate(string label, params (string Key, string Literal)[] pairs)
        : this(label, _ => pairs) { }
}
