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

    internal FormField Field { get; }

    internal TomlPath Path { get; }

    internal string Text { get; init; }

    internal bool IsSet { get; }

    /// <summary>Whether only the text editor can change its value.</summary>
    internal bool IsTooRich { get; }

    internal bool Applies { get; init; } = true;

    internal List<Diagnostic> Problems { get; } = [];

    /// <summary>The value that counts while it is empty, if there is one.</summary>
    internal string? Usual => Field.Usual(_scope);

    internal string Placeholder =>
        Usual is not { } usual ? Field.WhenEmpty(_scope)
        : Field.IsClosed && ChoiceOf(usual) is { } choice ? choice.Label
        : usual;

    internal IReadOnlyList<FormChoice> Choices => field ??= [.. Field.Choices?.Invoke(_scope) ?? []];

    /// <summary>Whether it was read from this very text, as any other may have another entry at its path.</summary>
    internal bool IsOf(TomlText toml) => toml.Text == _scope.Project.Toml.Text;

    internal FormChoice? ChoiceOf(string text) =>
        Choices.FirstOrDefault(choice => choice.Value.Equals(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>With nothing, the key goes and its default counts.</summary>
    /// <exception cref="FormatException">The file cannot take it.</exception>
    internal TomlText Write(TomlText toml, string typed) => _write(toml, typed.Trim());

    /// <summary>The same field, with more to do when it is written.</summary>
    internal FormSlot Writing(Func<TomlText, string, TomlText> write) => new(Field, _scope, Path, write) { Text = Text, Applies = Applies };
}
