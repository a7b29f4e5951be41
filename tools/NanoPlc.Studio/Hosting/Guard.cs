using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace NanoPlc.Studio;

/// <summary>Lets in only our own page. The token is in each path and not in a cookie, which every other local server would be sent too.</summary>
internal sealed class Guard
{
    public const string TokenName = "token";

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Invitation? Invitation { get; set; }

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        string? stranger = ObjectionToSender(request);
        if (stranger == null && IsInvited(context))
        {
            context.Response.Redirect($"/{Token}/");
            return Task.CompletedTask;
        }

        if ((stranger ?? ObjectionToToken(request)) is { } objection)
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain; charset=utf-8";
            return context.Response.WriteAsync(objection);
        }

        // Monaco makes its styles and starts its worker as it runs.
        headers.ContentSecurityPolicy =
            $"default-src 'self'; connect-src 'self' ws://{request.Host}; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
            + "font-src 'self' data:; worker-src 'self' blob:; object-src 'none'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";
        request.PathBase = $"/{Token}";
        request.Path = request.Path.StartsWithSegments(request.PathBase, out var rest) && rest.HasValue ? rest : "/";
        return next(context);
    }

    private static bool AreSame(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given ?? string.Empty), Encoding.UTF8.GetBytes(secret));

    private static string? ObjectionToSender(HttpRequest request)
    {
        // Another name that resolves to loopback would make a stranger's page the same origin as ours.
        if (request.Host.Host.ToUpperInvariant() is not ("127.0.0.1" or "LOCALHOST"))
        {
            return "The studio answers only to 127.0.0.1 and localhost.";
        }

        return
            request.Headers.Origin is { Count: > 0 } origin
            && !string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            ? "The studio answers only to its own page."
            : null;
    }

    private bool IsInvited(HttpContext context) =>
        Invitation is { } invitation
        && AreSame(context.Request.Query[Invitation.Name], invitation.Code)
        && context.Connection is { RemoteIpAddress: { } client, LocalIpAddress: { } server } ends
        && invitation.Admits(new IPEndPoint(client, ends.RemotePort), new IPEndPoint(server, ends.LocalPort));

    private string? ObjectionToToken(HttpRequest request)
    {
        string? given = request.Path == "/" ? (string?)request.Query[TokenName] : request.Path.Value?.Split('/').ElementAtOrDefault(1);
        return AreSame(given, Token) ? null : "Open the whole address that 'nanoplc studio' has printed. Its token is new at each start.";
    }
}
