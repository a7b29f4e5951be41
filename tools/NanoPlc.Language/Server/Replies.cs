using System.Text.Json.Nodes;

namespace NanoPlc.Language;

/// <summary>The service's answers in the protocol's shapes, as far as the editor has said that it takes them.</summary>
internal sealed class Replies(JsonObject? capabilities)
{
    private const int Incremental = 2;

    public static object Capabilities =>
        new
        {
            PositionEncoding = "utf-16",
            TextDocumentSync = new
            {
                OpenClose = true,
                Change = Incremental,
                Save = true,
            },
            CompletionProvider = new { TriggerCharacters = (string[])[".", "#"] },
            SignatureHelpProvider = new { TriggerCharacters = (string[])["(", ","] },
            HoverProvider = true,
            DefinitionProvider = true,
            ReferencesProvider = true,
            DocumentSymbolProvider = true,
        };

    public bool WatchesFiles => Has("workspace.didChangeWatchedFiles.dynamicRegistration");

    // Plain text, so that a user's comment can become no link and no image.
    public static object Of(Explanation explanation)
    {
        string[] paragraphs = [explanation.Heading, .. explanation.Notes, string.Join('\n', explanation.Parts)];
        return new
        {
            Contents = new { Kind = "plaintext", Value = string.Join("\n\n", paragraphs.Where(text => text.Length > 0)) },
            Range = TextRange.Of(explanation.Span),
        };
    }

    public object Of(Suggestions suggestions, Position cursor, int offset)
    {
        bool takesSnippets = Has("textDocument.completion.completionItem.snippetSupport");
        var end = cursor with { Character = Math.Max(cursor.Character, 0) };
        var range = new TextRange(end with { Character = end.Character - (offset - suggestions.Start) }, end);
        return new
        {
            IsIncomplete = suggestions.IsPartial,
            Items = suggestions
                .Items.Select(
                    (item, position) =>
                    {
                        bool isSnippet = item.Kind == SymbolKind.Snippet;
                        return new
                        {
                            item.Label,
                            Kind = KindsOf(item.Kind).Completion,
                            item.Detail,
                            Documentation = item.Help.Length > 0 ? item.Help : null,
                            SortText = $"{position:D4}",
                            InsertTextFormat = isSnippet && takesSnippets ? 2 : 1,
                            TextEdit = new
                            {
                                Range = range,
                                NewText = isSnippet && !takesSnippets ? item.Label.Split(' ')[0] : item.Insert,
                            },
                        };
                    }
                )
                .DistinctBy(item => item.TextEdit.NewText),
        };
    }

    public object Of(Signature signature)
    {
        bool takesOffsets = Has("textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport");
        var parameters = signature.Parameters.Select(pin => new
        {
            Label = takesOffsets ? (object)new[] { pin.Start, pin.End } : signature.Label[pin.Start..pin.End],
            Documentation = pin.Help,
        });
        return new
        {
            Signatures = new[]
            {
                new
                {
                    signature.Label,
                    Documentation = signature.Help,
                    Parameters = parameters,
                },
            },
            ActiveSignature = 0,
            ActiveParameter = signature.Active < 0 ? signature.Parameters.Count : signature.Active,
        };
    }

    public List<object> Of(IReadOnlyList<OutlineItem> outline, string uri) =>
        Has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") ? [.. outline.Select(Tree)] : [.. Flat(outline, uri, null)];

    private static object Tree(OutlineItem item) =>
        new
        {
            item.Name,
            item.Detail,
            Kind = KindsOf(item.Kind).Symbol,
            Range = TextRange.Of(item.Extent),
            SelectionRange = TextRange.Of(item.NameSpan),
            Children = item.Children.Select(Tree),
        };

    private static IEnumerable<object> Flat(IReadOnlyList<OutlineItem> items, string uri, string? container) =>
        items.SelectMany(item =>
            Flat(item.Children, uri, item.Name)
                .Prepend(
                    new
                    {
                        item.Name,
                        Kind = KindsOf(item.Kind).Symbol,
                        Location = new FileRange(uri, TextRange.Of(item.Extent)),
                        ContainerName = container,
                    }
                )
        );

    // The numbers of CompletionItemKind and SymbolKind, within those that every editor knows.
    private static (int Completion, int Symbol) KindsOf(SymbolKind kind) =>
        kind switch
        {
            SymbolKind.Function or SymbolKind.Instruction or SymbolKind.Test => (3, 12),
            SymbolKind.Action => (2, 6),
            SymbolKind.Member or SymbolKind.Step => (5, 8),
            SymbolKind.Input or SymbolKind.Output or SymbolKind.InOut => (10, 7),
            SymbolKind.Block or SymbolKind.Structure or SymbolKind.Type => (7, 5),
            SymbolKind.Program => (9, 2),
            SymbolKind.Constant or SymbolKind.Value => (12, 14),
            SymbolKind.Enumeration => (13, 10),
            SymbolKind.Keyword => (14, 13),
            SymbolKind.Snippet => (15, 13),
            _ => (6, 13),
        };

    private bool Has(string path) =>
        path.Split('.').Aggregate((JsonNode?)capabilities, (node, key) => (node as JsonObject)?[key]) is JsonValue value
        && value.TryGetValue(out bool isSet)
        && isSet;
}
