using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NanoPlc.Tests;

/// <summary>"nanoplc lsp" in a process of its own, spoken to in the specification's bytes and with none of the server's code.</summary>
internal sealed class LspProcess : IDisposable
{
    private readonly Process _process = CommandProcess.Start("lsp", "--stdio");
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));
    private readonly List<JsonNode> _unread = [];
    private int _lastId;

    public Stream Input => _process.StandardInput.BaseStream;

    public void Notify(string method, object? parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            }
        );

    /// <summary>The whole response.</summary>
    public Task<JsonNode> Ask(string method, object? parameters)
    {
        int id = ++_lastId;
        Send(
            parameters == null
                ? new
                {
                    jsonrpc = "2.0",
                    id,
                    method,
                }
                : new
                {
                    jsonrpc = "2.0",
                    id,
                    method,
                    @params = parameters,
                }
        );
        return Next(message => message["method"] == null && (int?)message["id"] == id);
    }

    public async Task<JsonNode?> AskAt(string method, string uri, int line, int character) =>
        (await Ask($"textDocument/{method}", new { textDocument = new { uri }, position = new { line, character } }))["result"];

    public void Open(string uri, string text) =>
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri,
                    languageId = "st",
                    version = 1,
                    text,
                },
            }
        );

    /// <summary>The next that are published for a file, if there are so many.</summary>
    public async Task<JsonArray> Problems(string uri, int count) =>
        (await Next(message => (string?)message["params"]?["uri"] == uri && message["params"]!["diagnostics"]!.AsArray().Count == count))[
            "params"
        ]!["diagnostics"]!.AsArray();

    public async Task<JsonNode> Next(Predicate<JsonNode> isWanted)
    {
        while (!_unread.Exists(isWanted))
        {
            _unread.Add(await Read());
        }

        var message = _unread.Find(isWanted)!;
        _unread.Remove(message);
        return message;
    }

    public async Task<(int Code, string Error)> End()
    {
        string error = await _process.StandardError.ReadToEndAsync(_patience.Token);
        await _process.WaitForExitAsync(_patience.Token);
        return (_process.ExitCode, error);
    }

    public void Send(object message)
    {
        byte[] body = JsonSerializer.SerializeToUtf8Bytes(message);
        Input.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        Input.Flush();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
        _patience.Dispose();
    }

    private async Task<JsonNode> Read()
    {
        var output = _process.StandardOutput.BaseStream;
        string header = string.Empty;
        for (byte[] one = new byte[1]; !header.EndsWith("\r\n\r\n", StringComparison.Ordinal); header += (char)one[0])
        {
            await output.ReadExactlyAsync(one).AsTask().WaitAsync(_patience.Token);
        }

        Assert.StartsWith("Content-Length: ", header, StringComparison.Ordinal);
        byte[] body = new byte[int.Parse(header.Split(' ', '\r')[1], null)];
        await output.ReadExactlyAsync(body, _patience.Token);
        return JsonNode.Parse(body)!;
    }
}
