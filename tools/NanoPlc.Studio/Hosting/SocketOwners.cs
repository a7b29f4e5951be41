using System.Net;

namespace NanoPlc.Studio;

/// <summary>Asks Linux which users have the two ends of a local connection.</summary>
internal static class SocketOwners
{
    // The tables change while they are read, which can skip a row.
    private const int Readings = 3;

    private static readonly string[] Tables = ["/proc/net/tcp", "/proc/net/tcp6"];

    public static bool AreSame(IPEndPoint client, IPEndPoint server) =>
        Enumerable.Range(0, Readings).Any(_ => AreSame(Tables.Where(File.Exists).SelectMany(File.ReadLines), client, server));

    /// <summary>False unless the rows have both the client's socket and the one that listens.</summary>
    public static bool AreSame(IEnumerable<string> rows, IPEndPoint client, IPEndPoint server)
    {
        var sockets = rows.Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        string? OwnerOf(IPEndPoint local, IPEndPoint remote) =>
            sockets.Find(row => row is [_, var near, var far, _, _, _, _, _, ..] && Is(near, local) && Is(far, remote))?[7];
        return OwnerOf(client, server) is { } owner && owner == OwnerOf(server, new IPEndPoint(IPAddress.Any, 0));
    }

    // A client may reach IPv4 through a socket for IPv6.
    private static bool Is(string written, IPEndPoint end) =>
        written == Written(end.Address, end.Port) || written == Written(end.Address.MapToIPv6(), end.Port);

    private static string Written(IPAddress address, int port) =>
        $"{string.Concat(address.GetAddressBytes().Chunk(4).Select(word => $"{BitConverter.ToUInt32(word):X8}"))}:{port:X4}";
}
