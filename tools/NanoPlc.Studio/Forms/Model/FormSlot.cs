namespace NanoPlc.Studio;

/// <summary>A field at its place in plc.toml, with what stands there.</summary>
public sealed class FormSlot
{
    private readonly FormScope _scope;
    private readonly Func<TomlText, string, TomlText> _write;

    internal FormSlot(FormField field, FormScope scope, TomlPath path, Func<TomlText, string, TomlText> write)
    {
        (Field, _scope, Path, _write) = (field, scope, path, write);
        var toml = scope.Project.Toml;
        var value = toml[path]?.Value;
        string? shown = value == null ? string.Empty : FieldText.Shown(field, toml, value);
        (Text, IsSet, IsTooRich) = (shown ?? toml.LiteralOf(value!), value != null, shown == null);
    }

    public FormField Field { get; }

    public TomlPath Path { get; }

    public string Text { get; init; }

    public bool IsSet { get; }

    /// <summary>Whether only the text editor can change its value.</summary>
    public bool IsTooRich { get; }

    public bool Applies { get; init; } = true;

    public List<Diagnostic> Problems { get; } = [];

    /// <summary>The value that counts while it is empty, if there is one.</summary>
    public string? Usual => Field.Usual(_scope);

    public string Placeholder =>
        Usual is not { } usual ? Field.WhenEmpty(_scope)
        : Field.IsClosed && ChoiceOf(usual) is { } choice ? choice.Label
        : usual;

    public IReadOnlyList<FormChoice> Choices => field ??= [.. Field.Choices?.Invoke(_scope) ?? []];

    /// <summary>Whether it was read from this very text, as any other may have another entry at its path.</summary>
    public bool IsOf(TomlText toml) => toml.Text == _scope.Project.Toml.Text;

    public FormChoice? ChoiceOf(string text) =>
        Choices.FirstOrDefault(choice => choice.Value.Equals(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>With nothing, the key goes and its default counts.</summary>
    /// <exception cref="FormatException">The file cannot take it.</exception>
    public TomlText Write(TomlText toml, string typed) => _write(toml, typed.Trim());

    /// <summary>The same field, with more to do when it is written.</summary>
    internal FormSlot Writing(Func<TomlText, string, TomlText> write) => new(Field, _scope, Path, write) { Text = Text, Applies = Applies };
}
