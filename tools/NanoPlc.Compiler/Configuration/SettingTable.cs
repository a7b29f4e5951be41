namespace NanoPlc.Compiler;

/// <summary>One of a list of tables, such as an <c>[[axis]]</c>. A key that nobody asks for is unknown.</summary>
internal sealed class SettingTable(string kind, SourceSpan span, DiagnosticBag diagnostics)
{
    private readonly OrderedDictionary<string, (SourceSpan Key, TomlValue Value)> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _asked = new(StringComparer.OrdinalIgnoreCase);

    public string Kind => kind;

    public SourceSpan Span => span;

    /// <summary>The keys that its reader knows, once that has run.</summary>
    public IReadOnlyCollection<string> Asked => _asked;

    /// <summary>Whether none of its values has had an error.</summary>
    public bool IsSound { get; private set; } = true;

    /// <summary>A key of an inner table has its dots, as in "home.method".</summary>
    public TomlValue? this[string key]
    {
        get
        {
            _asked.Add(key);
            return _values.TryGetValue(key, out var entry) ? entry.Value : null;
        }
    }

    /// <summary>The keys that start so, for an inner table whose names the user chooses.</summary>
    public IEnumerable<string> KeysUnder(string prefix) =>
        _values.Keys.Where(key => key.StartsWith(prefix + ".", StringComparison.OrdinalIgnoreCase));

    public void Add(TomlEntry entry)
    {
        string key = string.Join('.', entry.Path.Skip(1).Select(part => part.Name));
        if (!_values.TryAdd(key, (entry.Path[^1].Span, entry.Value!)))
        {
            diagnostics.Add(Problem.UnknownKey, entry.Path[^1].Span, $"'{key}' is set twice");
        }
    }

    /// <summary>The fallback if the key is missing, or after <paramref name="parse"/> has thrown a <see cref="FormatException"/>.</summary>
    public T Read<T>(string key, T fallback, Func<TomlValue, T> parse)
    {
        try
        {
            return this[key] is { } value ? parse(value) : fallback;
        }
        catch (FormatException failure)
        {
            Error(key, failure.Message);
            return fallback;
        }
    }

    /// <summary>The key's value, or else the table's header.</summary>
    public SourceSpan SpanOf(string key) => this[key]?.Span ?? span;

    public void Error(string key, string message)
    {
        IsSound = false;
        diagnostics.Add(Problem.BadSetting, SpanOf(key), message);
    }

    /// <summary>Makes an error of each of these keys that is given.</summary>
    public void Refuse(IEnumerable<string> keys, string reason) =>
        keys.Where(key => this[key] != null).ToList().ForEach(key => Error(key, reason));

    /// <summary>Its name, by which programs know it; null after an error.</summary>
    public Token? Name(string example)
    {
        if (
            this["name"] is { Text: [not (>= '0' and <= '9'), ..] text } value
            && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
            && !SymbolTable.IsHidden(text)
            && !Lexer.Keywords.Contains(text.ToUpperInvariant())
        )
        {
            return new Token(
                TokenKind.Name,
                text,
                value.Span.Text.Length == text.Length + 2 ? new SourceSpan(value.Span.File, value.Span.Start + 1, text.Length) : value.Span
            );
        }

        Error("name", $"this {kind} needs a name that a variable could have, as in name = \"{example}\"");
        return null;
    }

    public void ReportUnknownKeys()
    {
        foreach (var (key, entry) in _values.Where(pair => !_asked.Contains(pair.Key)))
        {
            string? inner = _asked.FirstOrDefault(known => known.StartsWith(key + ".", StringComparison.OrdinalIgnoreCase));
            string hint =
                inner != null ? $"; it is a table, as in {inner} = ..."
                : Spelling.Nearest(key, _asked) is { } nearest ? $"; the nearest known one is '{nearest}'"
                : string.Empty;
            diagnostics.Add(Problem.UnknownKey, entry.Key, $"unknown key '{key}'{hint}");
        }
    }
}
