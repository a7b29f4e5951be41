namespace NanoPlc.Studio;

public sealed record FormChoice(string Value, string Label);

/// <summary>How many values a key takes.</summary>
public enum FieldCount
{
    One,
    OneOrMore,
    List,
}

/// <summary>One key of plc.toml as a form shows it. It says how to write a value, and leaves judging that to the compiler.</summary>
/// <param name="Key">From its page's or its row's table, with dots. In a row that is a list, its place there.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Help">One line.</param>
public sealed record FormField(string Key, string Label, string Help)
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
    internal Func<FormScope, string?> Usual { get; init; } = _ => null;

    /// <summary>What an empty one means, where that is no value.</summary>
    internal Func<FormScope, string> WhenEmpty { get; init; } = _ => string.Empty;

    internal Func<FormScope, IEnumerable<FormChoice>>? Choices { get; init; }

    internal Func<FormScope, bool> Applies { get; init; } = _ => true;

    internal FormField Default(string value) => Default(_ => value);

    internal FormField Default(Func<FormScope, string?> value) => this with { Usual = value };

    internal FormField Empty(string meaning) => Empty(_ => meaning);

    internal FormField Empty(Func<FormScope, string> meaning) => this with { WhenEmpty = meaning };

    internal FormField In(string unit) => this with { Unit = unit };

    internal FormField When(Func<FormScope, bool> applies) => this with { Applies = scope => Applies(scope) && applies(scope) };

    internal FormField Offer(Func<FormScope, IEnumerable<FormChoice>> choices) => this with { Choices = choices };

    internal FormField Offer(params string[] values) => Offer(_ => Fields.Choices(values));

    internal FormField Closed() => this with { IsClosed = true };

    internal FormField OneOrMore() => this with { Count = FieldCount.OneOrMore };

    internal FormField List() => this with { Count = FieldCount.List };

    internal FormField OfPins() => this with { NamesPins = true };

    internal FormField Naming(string list) => Offer(scope => Fields.Choices(scope.Project.NamesIn(list))) with { Refers = list };
}
