using Microsoft.JSInterop;
using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>The files that one page's editor holds, which outlast its views, and what that editor asks of the studio.</summary>
internal sealed class TextPage(Workspace workspace, Desk desk, ProjectLanguage language, PageModules modules) : IDisposable
{
    private readonly Dictionary<int, TextSync> _files = [];
    private DotNetObjectReference<TextPage>? _self;
    private int _lastId;

    /// <summary>The view that is on show.</summary>
    public TextEditor? Editor { get; set; }

    /// <summary>By the name of a program or a block, the instance whose values it shows.</summary>
    public Dictionary<string, string> Instances { get; } = [];

    /// <summary>The text is left out if the browser has the file already.</summary>
    [JSInvokable]
    public object? Open(string name, int knownId)
    {
        Document? document = null;
        if (
            !desk.Try(() =>
            {
                document = workspace.Open(name);
            })
        )
        {
            return null;
        }

        if (_files.GetValueOrDefault(knownId)?.Document == document)
        {
            return new { Id = knownId };
        }

        _files.Remove(knownId);
        var file = _files[++_lastId] = new TextSync(document!);
        return new { Id = _lastId, file.Text };
    }

    /// <summary>It does not wait for anything, so a save that the user asks for next has this edit.</summary>
    [JSInvokable]
    public bool Type(int id, Typed typed)
    {
        bool isTaken = _files.GetValueOrDefault(id)?.Take(typed) != false;
        MakeOffers();
        Editor?.Refresh();
        return isTaken;
    }

    [JSInvokable]
    public Task<Suggestions?> Complete(int id, int offset) => Ask(id, (service, name) => service.Complete(name, offset));

    [JSInvokable]
    public Task<Signature?> Sign(int id, int offset) => Ask(id, (service, name) => service.SignatureAt(name, offset));

    [JSInvokable]
    public Task<object?> Explain(int id, int offset) => Ask<object>(id, (service, name) => service.Explain(name, offset) is { } found
                ? new
                {
                    Range = RangeOf(found.Span),
                    found.Heading,
                    found.Notes,
                    found.Parts,
                }
                : null);

    [JSInvokable]
    public Task<List<object>?> Define(int id, int offset) =>
        Ask(id, (service, name) => Places(service.Definition(name, offset) is { } span ? [span] : []));

    [JSInvokable]
    public Task<List<object>?> Refer(int id, int offset) => Ask(id, (service, name) => Places(service.References(name, offset)));

    [JSInvokable]
    public Task<object?> Outline(int id) => Ask<object>(id, (service, name) => service.Outline(name).Select(Tree).ToList());

    [JSInvokable]
    public void GoTo(string file, int line, int column) => desk.GoTo(new Place(file, line, column), Views.Text);

    [JSInvokable]
    public void Scroll(int id, int firstLine, int lastLine) => ViewOf(id)?.Scroll(firstLine, lastLine);

    [JSInvokable]
    public Task Command(int id, string command, int line, string? name) => ViewOf(id)?.Command(command, line, name) ?? Task.CompletedTask;

    public void Dispose() => _self?.Dispose();

    /// <summary>Puts the editor into a view, and returns the file's number; or 0, if the page has gone.</summary>
    public Task<int> Attach(ElementReference host, string name) =>
        modules.Ask<int>("text", "attach", host, _self ??= DotNetObjectReference.Create(this), Vocabulary.All, name);

    public TextSync? Find(int id) => _files.GetValueOrDefault(id);

    /// <summary>What was sent as the page's connection broke is lost without a word.</summary>
    public void Repeat()
    {
        _files.Values.ToList().ForEach(file => file.Repeat());
        Editor?.Repeat();
    }

    public void MakeOffers()
    {
        foreach (var (id, file) in _files)
        {
            _ = file.NextOffer() is { } offer ? Offer(id, file, offer) : null;
        }
    }

    /// <summary>Returns whether the page has had it. It may have closed or lost its connection.</summary>
    public Task<bool> Tell(string function, params object?[] arguments) => modules.Tell("text", function, arguments);

    /// <summary>As Monaco writes it.</summary>
    public static object RangeOf(SourceSpan span)
    {
        SourceSpan At(int offset) => new(span.File, Math.Min(offset, span.File.Text.Length), 0);
        var (start, end) = (At(span.Start), At(span.End));
        return new
        {
            StartLineNumber = start.Line,
            StartColumn = start.Column,
            EndLineNumber = end.Line,
            EndColumn = end.Column,
        };
    }

    private static object Tree(OutlineItem item) =>
        new
        {
            item.Name,
            item.Detail,
            Kind = $"{item.Kind}",
            Range = RangeOf(item.Extent),
            SelectionRange = RangeOf(item.NameSpan),
            Children = item.Children.Select(Tree).ToList(),
        };

    private TextEditor? ViewOf(int id) => Editor is { } editor && editor.Document == Find(id)?.Document ? editor : null;

    private async Task Offer(int id, TextSync file, Offer offer)
    {
        if (!await Tell("offer", id, offer))
        {
            file.Repeat();
        }
    }

    // A library outside the project's folder is not the studio's to open.
    private List<object> Places(IEnumerable<SourceSpan> spans) =>
        spans
            .Where(span => workspace.Files.Contains(span.File.Name))
            .Select(span => (object)new { File = span.File.Name, Range = RangeOf(span) })
            .ToList();

    // Beside the page's own turn, which keystrokes need.
    private Task<T?> Ask<T>(int id, Func<LanguageService, string, T?> question)
        where T : class =>
        Find(id) is { Document.Name: var name, Text: var text }
            ? Task.Run(() => question(language.With(name, text), name))
            : Task.FromResult<T?>(null);
}
