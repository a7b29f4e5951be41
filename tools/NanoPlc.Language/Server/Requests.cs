using System.Text.Json;
using StreamJsonRpc;

namespace NanoPlc.Language;

/// <summary>The methods that an editor calls. Each is done before the next begins, so none overtakes a change of text.</summary>
internal sealed class Requests(JsonRpc editor, EditorSession session, ProblemPublisher problems)
{
    private const int InvalidRequest = -32600;
    private const int NotInitialized = -32002;

    private readonly TaskCompletionSource _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Replies? _replies;

    public Task Exited => _exit.Task;

    public bool IsShutDown { get; private set; }

    private Replies Replies =>
        IsShutDown
            ? throw Refusal(InvalidRequest, "the server has been shut down")
            : _replies ?? throw Refusal(NotInitialized, "'initialize' comes first");

    private bool IsServing => _replies != null && !IsShutDown;

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams parameters)
    {
        _replies = _replies == null ? new Replies(parameters.Capabilities) : throw Refusal(InvalidRequest, "'initialize' comes once");
        return new
        {
            Replies.Capabilities,
            ServerInfo = new { Name = "nanoplc", Version = typeof(Requests).Assembly.GetName().Version!.ToString(3) },
        };
    }

    [JsonRpcMethod("initialized", UseSingleObjectParameterDeserialization = true)]
    public void Initialized(JsonElement parameters = default)
    {
        var files = new
        {
            Id = "files",
            Method = "workspace/didChangeWatchedFiles",
            RegisterOptions = new
            {
                Watchers = new[] { new { GlobPattern = "**/*.{st,il,c,xml,csv,toml,eds,dcf,ST,IL,C,XML,CSV,TOML,EDS,DCF}" } },
            },
        };
        if (IsServing && Replies.WatchesFiles)
        {
            // The server ends only after its methods have, so none may wait for the editor.
            _ = editor.InvokeWithParameterObjectAsync("client/registerCapability", new { Registrations = new[] { files } });
        }
    }

    [JsonRpcMethod("shutdown")]
    public object? Shutdown()
    {
        _ = Replies;
        IsShutDown = true;
        return null;
    }

    [JsonRpcMethod("exit")]
    public void Exit() => _exit.TrySetResult();

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(OpenParams parameters) => Change(() => session.Open(OpenFile.Of(parameters.TextDocument)));

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Edit(ChangeParams parameters)
    {
        if (session.Find(parameters.TextDocument.Uri) is { } file)
        {
            var edited = parameters.ContentChanges.Aggregate(file, (text, change) => text.With(change));
            Change(() => session.Open(edited with { Version = parameters.TextDocument.Version }));
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams parameters) => Change(() => session.Close(parameters.TextDocument.Uri));

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Saved(JsonElement parameters) => problems.Outdate();

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void ChangedOnDisk(JsonElement parameters) => problems.Outdate();

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public object? Complete(PositionParams place) =>
        At(place, (service, name, offset, _) => Replies.Of(service.Complete(name, offset), place.Position, offset));

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public object? Hover(PositionParams place) =>
        At(place, (service, name, offset, _) => service.Explain(name, offset) is { } explanation ? Replies.Of(explanation) : null);

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public object? Signature(PositionParams place) =>
        At(place, (service, name, offset, _) => service.SignatureAt(name, offset) is { } signature ? Replies.Of(signature) : null);

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public object? Definition(PositionParams place) =>
        At(place, (service, name, offset, locate) => service.Definition(name, offset) is { } span ? locate(span) : null);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public object? References(PositionParams place) =>
        At(place, (service, name, offset, locate) =>
            service.References(name, offset, place.Context?.IncludeDeclaration != false).Select(locate).ToList()
        );

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public object? Outline(DocumentParams parameters) =>
        At(new(parameters.TextDocument, new(0, 0)), (service, name, _, _) =>
            Replies.Of(service.Outline(name), parameters.TextDocument.Uri)
        );

    private static LocalRpcException Refusal(int code, string message) => new(message) { ErrorCode = code };

    private void Change(Action change)
    {
        if (IsServing)
        {
            change();
            problems.Outdate();
        }
    }

    private object? At(PositionParams place, Func<LanguageService, string, int, Func<SourceSpan, FileRange>, object?> answer)
    {
        _ = Replies;
        return session.Resolve(place.TextDocument.Uri) is var (project, service, name, file)
            ? answer(service, name, place.Position.OffsetIn(file.Text), span =>
                new(session.UriOf(project.PathOf(span.File)), TextRange.Of(span))
            )
            : null;
    }
}
