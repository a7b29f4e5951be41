using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace NanoPlc.Language;

/// <summary>Serves one editor by the Language Server Protocol.</summary>
public static class LanguageServer
{
    /// <summary>Returns whether the editor asked for a shutdown before the end, as the protocol's exit code tells.</summary>
    /// <exception cref="IOException">What the editor sent is no message, or is too large.</exception>
    public static async Task<bool> Serve(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter();
        var json = formatter.JsonSerializerOptions;
        (json.PropertyNamingPolicy, json.DefaultIgnoreCondition) = (JsonNamingPolicy.CamelCase, JsonIgnoreCondition.WhenWritingNull);
        (json.RespectNullableAnnotations, json.RespectRequiredConstructorParameters) = (true, true);
        using var messages = new LimitedMessages(input, output, formatter);
        using var editor = new Editor(messages);
        using var end = new CancellationTokenSource();
        var session = new EditorSession();
        var problems = new ProblemPublisher(session);
        var requests = new Requests(editor, session, problems);
        editor.AddLocalRpcTarget(requests, new JsonRpcTargetOptions { AllowNonPublicInvocation = false });
        editor.StartListening();
        _ = problems.Run(
            file => editor.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", file),
            failure =>
                editor.NotifyWithParameterObjectAsync(
                    "window/logMessage",
                    new { Type = 1, Message = $"internal error: {failure.Message}" }
                ),
            end.Token
        );
        await Task.WhenAny(requests.Exited, editor.Completion).ConfigureAwait(false);
        await editor.DispatchCompletion.ConfigureAwait(false);
        await end.CancelAsync().ConfigureAwait(false);
        return editor.Completion.Exception?.GetBaseException() is { } broken
            ? throw new IOException($"the editor's message cannot be read: {broken.Message}", broken)
            : requests.IsShutDown;
    }

    /// <summary>Its errors carry no stack trace.</summary>
    private sealed class Editor(IJsonRpcMessageHandler messages) : JsonRpc(messages)
    {
        protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception) =>
            new()
            {
                Code = exception switch
                {
                    LocalRpcException refusal => (JsonRpcErrorCode)refusal.ErrorCode,
                    JsonException or { InnerException: JsonException } => JsonRpcErrorCode.InvalidParams,
                    _ => JsonRpcErrorCode.InternalError,
                },
                Message = exception.Message,
            };
    }
}
