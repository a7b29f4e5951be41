using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace NanoPlc.Studio;

/// <summary>Lets in only our own page. The token is in each path and not in a cookie, which every other local server would be sent too.</summary>
internal sealed class Guard
{
    public const string TokenName = "token";

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (Objection(request) is { } objection)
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

    private string? Objection(HttpRequest request)
    {
        // Another name that resolves to loopback would make a stranger's page the same origin as ours.
        if (request.Host.Host.ToUpperInvariant() is not ("127.0.0.1" or "LOCALHOST"))
        {
            return "The studio answers only to 127.0.0.1 and localhost.";
        }

        if (
            request.Headers.Origin is { Count: > 0 } origin
            && !string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
        )
        {
            return "The studio answers only to its own page.";
        }

        string? given = request.Path == "/" ? (string?)request.Query[TokenName] : request.Path.Value?.Split('/').ElementAtOrDefault(1);
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given ?? string.Empty), Encoding.UTF8.GetBytes(Token))
            ? null
            : "Open the whole address that 'nanoplc studio' has printed. Its token is new at each start.";
    }
}
