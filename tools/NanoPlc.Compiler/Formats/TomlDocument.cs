using System.Globalization;
using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using SourceSpan = NanoPlc.Images.SourceSpan;

namespace NanoPlc.Compiler;

/// <summary>A key, or the header of a table (which has no value), with the names that lead to it.</summary>
internal sealed record TomlEntry(IReadOnlyList<(string Name, SourceSpan Span)> Path, TomlValue? Value, bool IsRepeatable = false);

/// <summary>A string, a list, an integer, a boolean, or (with none of them) a value of another kind.</summary>
internal sealed record TomlValue(SourceSpan Span, string? Text, IReadOnlyList<TomlValue>? Items, long? Number, bool? Flag)
{
    /// <summary>Any number, whole or not.</summary>
    public double? Real { get; init; }

    /// <summary>The keys of an inline table within a list. Their paths start with a blank name, as if that were the table's.</summary>
    public IReadOnlyList<TomlEntry>? Fields { get; init; }
}

/// <summary>Flattens a TOML file, so that tables, dotted keys and inline tables all read alike.</summary>
internal sealed partial class TomlDocument(SourceFile file, DiagnosticBag diagnostics)
{
    private readonly List<TomlEntry> _entries = [];

    public IReadOnlyList<TomlEntry> Read()
    {
        if (Parse() is not { } document)
        {
            return [];
        }

        Add([], document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = PathOf(table.Name!).ToList();
            _entries.Add(new TomlEntry(path, null, table is TableArraySyntax));
            Add(path, table.Items);
        }

        return _entries;
    }

    /// <summary>Null after an error.</summary>
    public DocumentSyntax? Parse()
    {
        CheckNesting();
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(file.Text.Replace('\uFFFD', '?'), file.Path);
        }
        catch (TomlException failure)
        {
            diagnostics.Add(Problem.Toml, file.SpanAt(failure.Line ?? 1, failure.Column ?? 1), failure.Message);
            return null;
        }
        catch (ArgumentOutOfRangeException) when (file.Text.EndsWith('\\'))
        {
            // Tomlyn fails as it tries to quote the end of the file.
            diagnostics.Add(Problem.Toml, new SourceSpan(file, file.Text.Length - 1, 1), "this string is not closed");
            return null;
        }

        var errors = document
            .Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error && !IsOfAnotherEntry(message, document))
            .ToList();

        // After a slip the parser tends to report each further token of the line.
        foreach (var message in errors.DistinctBy(message => message.Span.Start.Line))
        {
            var span = SpanOf(message.Span);
            diagnostics.Add(Problem.Toml, span, message.Message + HintFor(span.LineText));
        }

        return errors.Count > 0 ? null : document;
    }

    public IEnumerable<(string Name, SourceSpan Span)> PathOf(KeySyntax key) =>
        key
            .DotKeys.Select(part => part.Key)
            .Prepend(key.Key)
            .Select(part =>
                (part is StringValueSyntax quoted ? quoted.Value ?? string.Empty : ((BareKeySyntax)part!).Key!.Text!, SpanOf(part.Span))
            );

    private static string? HintFor(string line)
    {
        string bare = Punctuation().Replace(line, mark => mark.Length > 1 ? string.Empty : mark.Value);
        return Capitals().Match(bare) is { Success: true } word ? $" (TOML needs small letters: write {word.Value.ToLowerInvariant()})"
            : DecimalComma().IsMatch(bare) ? " (a number has a decimal point, and no mark between thousands)"
            : bare.AsSpan().ContainsAny("“”„‘’") ? " (text goes in straight quotes)"
            : bare.AsSpan().ContainsAny("\u00A0\u3000") ? " (the line has a no-break or a wide space; type a plain one)"
            : line.Contains('\\', StringComparison.Ordinal) ? " (in double quotes a backslash is an escape; write / in a path)"
            : line.Split('=') is [_, var value] && value.Trim() is [var first, ..] && char.IsLetterOrDigit(first)
                ? " (durations and names go in quotes, as in \"10ms\")"
            : null;
    }

    [GeneratedRegex(@"(?<=[=\[,] *)(?:TRUE|True|FALSE|False|0X[0-9A-Fa-f_]+)\b")]
    private static partial Regex Capitals();

    [GeneratedRegex(@"= *[+-]?[0-9.]+,[0-9]")]
    private static partial Regex DecimalComma();

    // Tomlyn counts an inner table such as [slave.inputs] to the next [[slave]], and then refuses that one's own inputs.
    private static bool IsOfAnotherEntry(DiagnosticMessage message, DocumentSyntax document) =>
        Redefinition().Match(message.Message) is { Success: true } match
        && int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture) - 1 is var first
        && document.Tables.Any(table =>
            table is TableArraySyntax && table.Name!.Span.Start.Line > first && table.Name.Span.Offset < message.Span.Offset
        );

    [GeneratedRegex(@"^The key `[^`]*\.\[[0-9]+\]\.[^`]*` is already defined at \((?<line>[0-9]{1,9}),")]
    private static partial Regex Redefinition();

    // Before parsing, as the parser's work grows faster than the nesting does.
    private void CheckNesting()
    {
        var (depth, dots) = (0, 0);
        foreach (var mark in Punctuation().EnumerateMatches(file.Text))
        {
            char first = file.Text[mark.Index];
            depth = Math.Max(
                depth
                    + first switch
                    {
                        '[' or '{' => 1,
                        ']' or '}' => -1,
                        _ => 0,
                    },
                0
            );
            dots =
                first == '.' ? dots + 1
                : first is '"' or '\'' ? dots
                : 0;
            if (depth + dots > Limits.SettingsNesting)
            {
                throw diagnostics.Abandon(new SourceSpan(file, mark.Index, 1), $"this nests more than {Limits.SettingsNesting} deep");
            }
        }
    }

    // Strings and comments match whole, so that what is in them does not count.
    [GeneratedRegex(@"""(?>[^""\\\n]|\\.)*""?|'[^'\n]*'?|#.*|[\[\]{}.,=\n]")]
    private static partial Regex Punctuation();

    private void Add(IReadOnlyList<(string, SourceSpan)> table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            List<(string, SourceSpan)> path = [.. table, .. PathOf(pair.Key!)];
            if (pair.Value is InlineTableSyntax inline)
            {
                _entries.Add(new TomlEntry(path, null));
                Add(path, inline.Items.Select(item => item.KeyValue!));
            }
            else
            {
                _entries.Add(new TomlEntry(path, ValueOf(pair.Value!)));
            }
        }
    }

    private TomlValue ValueOf(ValueSyntax value) =>
        new(
            SpanOf(value.Span),
            (value as StringValueSyntax)?.Value,
            (value as ArraySyntax)?.Items.Select(item => ValueOf(item.Value!)).ToList(),
            (value as IntegerValueSyntax)?.Value,
            (value as BooleanValueSyntax)?.Value
        )
        {
            Real = (value as FloatValueSyntax)?.Value ?? (value as IntegerValueSyntax)?.Value,
            Fields = (value as InlineTableSyntax)
                ?.Items.Select(item => item.KeyValue!)
                .Select(pair => new TomlEntry([(string.Empty, SpanOf(value.Span)), .. PathOf(pair.Key!)], ValueOf(pair.Value!)))
                .ToList(),
        };

    private SourceSpan SpanOf(Tomlyn.Syntax.SourceSpan span)
    {
        int start = Math.Clamp(span.Start.Offset, 0, file.Text.Length);
        return new SourceSpan(file, start, Math.Clamp(span.Length, 0, file.Text.Length - start));
    }
}
