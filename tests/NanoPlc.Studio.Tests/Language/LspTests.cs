using System.Text;
using System.Text.Json.Nodes;
using NanoPlc.Language;

namespace NanoPlc.Tests;

public class LspTests
{
    [Fact]
    public async Task An_editor_is_served_from_initialize_to_exit()
    {
        using var folder = new TempFolder();
        folder.Write("my line #1/plc.toml", string.Empty);
        folder.Write("my line #1/globals.st", "VAR_GLOBAL\r\n  Größe : INT; // in mm\r\nEND_VAR\r\n");
        folder.Write("my line #1/other.st", "PROGRAM Other\nMain.n := 1;\nEND_PROGRAM\n");
        folder.Write("my line #1/src/main.st", "PROGRAM Main VAR n : INT; END_VAR END_PROGRAM");
        string root = $"file://{folder.Path}/my%20line%20%231";
        string main = $"{root}/src/main.st";
        using var server = new LspProcess();

        // The codes are those of the specification: ServerNotInitialized, MethodNotFound, InvalidParams and InvalidRequest.
        var place = new { textDocument = new { uri = main }, position = new { line = 0, character = 0 } };
        Assert.Equal(-32002, (int?)(await server.Ask("textDocument/hover", place))["error"]?["code"]);
        var capabilities = JsonNode.Parse(
            """
            {"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}},
             "textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}
            """
        );
        var offered = (
            await server.Ask(
                "initialize",
                new
                {
                    processId = (int?)null,
                    rootUri = (string?)null,
                    capabilities,
                }
            )
        )["result"]!;
        Assert.Equal(2, (int?)offered["capabilities"]!["textDocumentSync"]!["change"]);
        server.Notify("initialized", new { });
        var registration = await server.Next(message => (string?)message["method"] == "client/registerCapability");
        server.Send(
            new
            {
                jsonrpc = "2.0",
                id = registration["id"],
                result = (object?)null,
            }
        );
        server.Notify("$/setTrace", new { value = "off" });
        Assert.Equal(-32601, (int?)(await server.Ask("textDocument/rename", place))["error"]?["code"]);
        Assert.Equal(-32602, (int?)(await server.Ask("textDocument/hover", new { textDocument = 5 }))["error"]?["code"]);

        // What is no JSON gets a ParseError, and the server goes on.
        server.Input.Write("content-length: 5\r\nContent-Type: application/vscode-jsonrpc; charset=utf-8\r\n\r\n{\"a\":"u8);
        server.Send(new[] { 1 });
        await server.Next(message => (int?)message["error"]?["code"] == -32700);
        await server.Next(message => (int?)message["error"]?["code"] == -32600);

        // The unsaved text lacks n, which breaks a file that is not open. The face takes two units of UTF-16.
        server.Open(main, "PROGRAM Main\r\nVAR t : TON; END_VAR\r\n(* 😀 *) Größe := nope;\r\nt();\r\nEND_PROGRAM\r\n");
        var problem = (await server.Problems(main, 1))[0]!;
        Assert.Equal(("2:18-2:22", 1), (RangeOf(problem), (int?)problem["severity"]));
        Assert.Equal("1:5-1:6", RangeOf((await server.Problems($"{root}/other.st", 1))[0]!));

        var definition = (await server.AskAt("definition", main, 2, 10))!;
        Assert.Equal(($"{root}/globals.st", "1:2-1:7"), ((string?)definition["uri"], RangeOf(definition)));
        Assert.Equal(
            "VAR_GLOBAL Größe : INT\n\nin mm\n\nIn globals.st, line 2",
            (string?)(await server.AskAt("hover", main, 2, 10))!["contents"]!["value"]
        );
        Assert.Equal(["1:2-1:7", "2:9-2:14"], (await server.AskAt("references", main, 2, 10))!.AsArray().Select(RangeOf));
        Assert.Equal(
            "IN : BOOL",
            (string?)(await server.AskAt("signatureHelp", main, 3, 2))!["signatures"]![0]!["parameters"]![0]!["label"]
        );

        // The second change counts from the text that the first has made.
        server.Notify(
            "textDocument/didChange",
            new
            {
                textDocument = new { uri = main, version = 2 },
                contentChanges = new[] { Change(1, 3, 3, "\r\n n : INT;"), Change(3, 18, 22, "TO_INT(t.E)") },
            }
        );
        var items = (await server.AskAt("completion", main, 3, 28))!["items"]!.AsArray();
        Assert.Equal(["IN", "PT", "Q", "ET"], items.Select(item => (string?)item!["label"]));
        Assert.Equal("3:27-3:28", RangeOf(items[3]!["textEdit"]));
        await server.Problems($"{root}/other.st", 0);
        var outline = (await server.Ask("textDocument/documentSymbol", new { textDocument = new { uri = main } }))["result"]!;
        Assert.Equal(["n", "t"], outline[0]!["children"]!.AsArray().Select(child => (string?)child!["name"]));

        folder.Write("my line #1/plc.toml", "[plc]\nperoid = \"5ms\"\n");
        server.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = $"{root}/plc.toml", type = 2 } } });
        Assert.Equal("1:0-1:6", RangeOf((await server.Problems($"{root}/plc.toml", 1))[0]));

        // A file beside no project, and one that has no name yet, stand alone.
        foreach (string lone in new[] { $"file://{folder.Write("lone.st", string.Empty)}", "untitled:Untitled-1" })
        {
            server.Open(lone, "PROGRAM P\nGröße := 1;\nEND_PROGRAM");
            Assert.Equal("1:0-1:5", RangeOf((await server.Problems(lone, 1))[0]));
            Assert.Equal(lone, (string?)(await server.AskAt("definition", lone, 0, 8))!["uri"]);
            server.Notify("textDocument/didClose", new { textDocument = new { uri = lone } });
            await server.Problems(lone, 0);
        }

        Assert.True((await server.Ask("shutdown", null)).AsObject().TryGetPropertyValue("result", out var nothing) && nothing == null);
        Assert.Equal(-32600, (int?)(await server.Ask("textDocument/hover", place))["error"]?["code"]);
        server.Notify("exit", null);
        Assert.Equal((0, string.Empty), await server.End());
    }

    [Fact]
    public async Task An_exit_without_a_shutdown_ends_with_1_although_a_request_to_the_editor_is_open()
    {
        using var server = new LspProcess();
        await server.Ask(
            "initialize",
            new { capabilities = new { workspace = new { didChangeWatchedFiles = new { dynamicRegistration = true } } } }
        );
        server.Notify("initialized", new { });
        await server.Next(message => (string?)message["method"] == "client/registerCapability");
        server.Notify("exit", null);
        Assert.Equal((1, string.Empty), await server.End());
    }

    [Theory]
    [InlineData("Content-Length: 50\r\n\r\n{", 0, "end of the stream")]
    [InlineData("Content-Length: many\r\n\r\n{}", 0, "no Content-Length")]
    [InlineData("Content-Length: 67108865\r\n\r\n", 0, "at most 64 MB")]
    [InlineData("Content-", 2000, "at most 1024 bytes")]
    public async Task What_is_no_message_ends_the_server_with_the_reason(string start, int blanks, string reason)
    {
        byte[] bytes = [.. Encoding.ASCII.GetBytes(start), .. new byte[blanks]];
        var failure = await Assert.ThrowsAsync<IOException>(() => LanguageServer.Serve(new MemoryStream(bytes), new MemoryStream()));
        Assert.Matches($"^the editor's message cannot be read: .*{reason}", failure.Message);
    }

    [Theory]
    [InlineData("file:///c%3A/My%20Line/a.st", true, @"C:\My Line\a.st", "file:///C:/My%20Line/a.st")]
    [InlineData("file:///C:/Größe/a+b.st", true, @"C:\Größe\a+b.st", "file:///C:/Gr%C3%B6%C3%9Fe/a%2Bb.st")]
    [InlineData("file://server/share/a.st", true, @"\\server\share\a.st", "file://server/share/a.st")]
    [InlineData("file://localhost/home/a%25b.st", false, "/home/a%b.st", "file:///home/a%25b.st")]
    [InlineData("file:/home/a.st", false, "/home/a.st", "file:///home/a.st")]
    public void A_URI_is_a_path_as_RFC_8089_has_it(string uri, bool isWindows, string path, string written) =>
        Assert.Equal((path, written), (FileUris.PathOf(uri, isWindows), FileUris.UriOf(path, isWindows)));

    [Fact]
    public void A_library_outside_the_project_is_checked_as_a_part_of_it()
    {
        using var folder = new TempFolder();
        folder.Write("line/plc.toml", "[plc]\nlibraries = [\"../common\"]");
        folder.Write("common/limit.st", "VAR_GLOBAL CONSTANT Most : INT := 5; END_VAR");
        var session = new EditorSession();
        void Open(string name, string text) =>
            session.Open(OpenFile.Of(new DocumentItem($"file://{folder.Write(name, string.Empty)}", text)));
        Open("line/main.st", "PROGRAM P D0 := Capped(); END_PROGRAM");
        Open("common/capped.st", "FUNCTION Capped : INT Capped := Most + Least; END_FUNCTION");
        Assert.StartsWith(
            "'Least' is not declared",
            session.Check()!.SelectMany(file => file.Diagnostics).Single().Message,
            StringComparison.Ordinal
        );
    }

    private static object Change(int line, int from, int to, string text) =>
        new { range = new { start = new { line, character = from }, end = new { line, character = to } }, text };

    private static string RangeOf(JsonNode? owner) =>
        string.Join('-', new[] { "start", "end" }.Select(end => $"{owner!["range"]![end]!["line"]}:{owner["range"]![end]!["character"]}"));
}
