using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace NanoPlc.Tests;

public sealed class GuardTests : IDisposable
{
    private readonly TempFolder _project = TestProject.Of(("main.st", "// a secret"));
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
    private readonly StudioServer _studio;

    public GuardTests() => _studio = StudioServer.Start(_project.Path, 0, _ => { });

    private string Token => _studio.Address.Query["?token=".Length..];

    private string Origin => _studio.Address.GetLeftPart(UriPartial.Authority);

    [Fact]
    public async Task The_printed_address_gives_the_page_which_loads_only_its_own_files()
    {
        using var answer = await _http.GetAsync(_studio.Address);

        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        Assert.DoesNotMatch("""(src|href)="(https?:)?//(?!127\.0\.0\.1:)""", await answer.Content.ReadAsStringAsync());
        string policy = answer.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'self';", policy, StringComparison.Ordinal);
        Assert.Contains("frame-ancestors 'none'", policy, StringComparison.Ordinal);
        Assert.Equal("no-referrer", answer.Headers.GetValues("Referrer-Policy").Single());
    }

    [Fact]
    public async Task Every_request_needs_the_token()
    {
        string wrong = new([.. Token.Reverse()]);
        string[] paths =
        [
            "/",
            "/?token=",
            $"/?token={wrong}",
            $"/?token={Token[..^1]}",
            $"/?token={Token}0",
            $"/{wrong}/",
            "/css/base.css",
            $"/x/{Token}/",
            "/_blazor",
            $"/css/base.css?token={Token}",
        ];
        foreach (string path in paths)
        {
            Assert.Equal((path, HttpStatusCode.Forbidden), (path, await Get(path)));
        }

        Assert.Equal(HttpStatusCode.OK, await Get($"/{Token}/css/base.css"));
    }

    [Theory]
    [InlineData("Host", "localhost", HttpStatusCode.OK)]
    [InlineData("Host", "stranger.test", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.stranger.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://stranger.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task The_token_does_not_excuse_another_host_or_origin(string header, string value, HttpStatusCode expected) =>
        Assert.Equal(expected, await Get($"/?token={Token}", (header, value)));

    [Fact]
    public async Task The_address_for_the_browser_lacks_the_token_and_leads_to_it_once()
    {
        var address = _studio.Invite();
        Assert.DoesNotContain(Token, address.AbsoluteUri, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Forbidden, await Get(address.PathAndQuery[..^1]));
        Assert.Equal(HttpStatusCode.Forbidden, await Get(address.PathAndQuery, ("Host", "stranger.test")));

        using var answer = await _http.GetAsync(address);

        Assert.Equal((HttpStatusCode.Found, $"/{Token}/"), (answer.StatusCode, $"{answer.Headers.Location}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Get(address.PathAndQuery));
    }

    // Rows as proc(5) has them, on a little-endian computer. User 1000 listens on port 8080, and the client has port 40000.
    [Theory]
    [InlineData("0100007F:9C40 0100007F:1F90", 1000, true)]
    [InlineData("0100007F:9C40 0100007F:1F90", 1001, false)]
    [InlineData("0000000000000000FFFF00000100007F:9C40 0000000000000000FFFF00000100007F:1F90", 1000, true)]
    [InlineData("0200007F:9C40 0100007F:1F90", 1000, false)]
    [InlineData("0100007F:9C41 0100007F:1F90", 1000, false)]
    public void Only_a_connection_of_the_studios_own_user_is_invited(string ends, int user, bool expected)
    {
        string[] rows =
        [
            "  sl  local_address rem_address   st tx_queue rx_queue tr tm->when retrnsmt   uid  timeout inode",
            "   0: 0100007F:1F90 00000000:0000 0A 00000000:00000000 00:00000000 00000000  1000        0 11 1",
            "   1: 0100007F:1F90 0100007F:9C40 01 00000000:00000000 00:00000000 00000000  1000        0 12 1",
            $"   2: {ends} 01 00000000:00000000 00:00000000 00000000  {user}        0 13 1",
        ];
        Assert.Equal(expected, SocketOwners.AreSame(rows, new(IPAddress.Loopback, 40000), new(IPAddress.Loopback, 8080)));
    }

    [Fact]
    public async Task Only_our_own_page_gets_the_socket()
    {
        async Task<bool> Opens(string path, string origin)
        {
            using var socket = new ClientWebSocket();
            socket.Options.Proxy = null;
            socket.Options.SetRequestHeader("Origin", origin);
            return await Record.ExceptionAsync(() => socket.ConnectAsync(new Uri($"ws://{_studio.Address.Authority}{path}"), default))
                == null;
        }

        Assert.True(await Opens($"/{Token}/_blazor", Origin));
        Assert.False(await Opens($"/{Token}/_blazor", "http://stranger.test"));
        Assert.False(await Opens("/_blazor", Origin));
    }

    [Theory]
    [InlineData("main.st")]
    [InlineData("nanoplc.deps.json")]
    [InlineData("..%2fnanoplc.deps.json")]
    [InlineData("css/..%5c..%5cnanoplc.deps.json")]
    public async Task No_file_but_those_of_the_page_is_served(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, await Get($"/{Token}/{path}"));

    [Fact]
    public void It_listens_on_loopback_alone_with_a_new_token_each_time()
    {
        using var second = StudioServer.Start(_project.Path, 0, _ => { });
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == _studio.Address.Port).Address);
        Assert.Matches("^[0-9a-f]{32}$", Token);
        Assert.NotEqual(_studio.Address.Query, second.Address.Query);
    }

    [Fact]
    public void A_taken_port_is_named() =>
        Assert.StartsWith(
            $"cannot use TCP port {_studio.Address.Port}",
            Assert.Throws<IOException>(() => StudioServer.Start(_project.Path, _studio.Address.Port, _ => { })).Message,
            StringComparison.Ordinal
        );

    public void Dispose()
    {
        _http.Dispose();
        _studio.Dispose();
        _project.Dispose();
    }

    private async Task<HttpStatusCode> Get(string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Origin + path);
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using var answer = await _http.SendAsync(request);
        return answer.StatusCode;
    }
}
