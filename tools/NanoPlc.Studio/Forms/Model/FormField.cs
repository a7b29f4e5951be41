namespace NanoPlc.Studio;

internal sealed record FormChoice(string Value, string Label);

/// <summary>How many values a key takes.</summary>
internal enum FieldCount
{
    One,
    OneOrMore,
    List,
}

/// <summary>One key of plc.toml as a form shows it. It says how to write a value, and leaves judging that to the compiler.</summary>
/// <param name="Key">From its page's or its row's table, with dots. In a row that is a list, its place there.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Help">One line.</param>
internal sealed record FormField(string Key, string Label, string Help)
{
    /// <summary>Whether all that is typed is text. Else numbers, true and false stay bare.</summary>
    public bool IsText { get; init; }

    public FieldCount Count { get; init; }

    /// <summary>Whether it takes only its choices.</summary>
    public bool IsClosed { get; init; }

    public string Unit { get; init; } = string.Empty;

    /// <summary>The unit that is written after a bare number, for a text such as "10ms".</summary>
    public string Suffix { get; init; } = string.Empty;

    /// <summary>The list whose entries it names, so that it follows one that gets another name.</summary>
    public string? Refers { get; init; }

    /// <summary>Whether it names pins, which need a board and may go by an expander's name.</summary>
    public bool NamesPins { get; init; }

    /// <summary>The value that counts while it is empty, as one would type it.</summary>
    public Func<FormScope, string?> Usual { get; init; } = _ => null;

    /// <summary>What an empty one means, where that is no value.</summary>
    public Func<FormScope, string> WhenEmpty { get; init; } = _ => string.Empty;

    public Func<FormScope, IEnumerable<FormChoice>>? Choices { get; init; }

    public Func<FormScope, bool> Applies { get; init; } = _ => true;

    public FormField Default(string value) => Default(_ => value);

    public FormField Default(Func<FormScope, string?> value) => this with { Usual = value };

    public FormField Empty(string meaning) => Empty(_ => meaning);

    public FormField Empty(Func<FormScope, string> meaning) => this with { WhenEmpty = meaning };

    public FormField In(string unit) => this with { Unit = unit };

    public FormField When(Func<FormScope, bool> applies) => this with { Applies = scope => Applies(scope) && applies(scope) };

    public FormField Offer(Func<FormScope, IEnumerable<FormChoice>> choices) => this with { Choices = choices };

    public FormField Offer(params string[] values) => Offer(_ => Fields.Choices(values));

    public FormField Closed() => this with { IsClosed = true };

    public FormField OneOrMore() => this with { Count = FieldCount.OneOrMore };

    public FormField List() => this with { Count = FieldCount.List };

    public FormField OfPins() => this with { NamesPins = true };

    public FormField Naming(string list) => Offer(scope => Fields.Choices(scope.Project.NamesIn(list))) with { Refers = list };
}
