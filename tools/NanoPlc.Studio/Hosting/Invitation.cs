using System.Net;
using System.Security.Cryptography;

namespace NanoPlc.Studio;

/// <summary>Lets in the browser that the command starts. Other users may read its arguments, so the token cannot be among them.</summary>
internal sealed class Invitation(TimeProvider clock)
{
    public const string Name = "invitation";

    private static readonly TimeSpan Life = TimeSpan.FromMinutes(2);

    private readonly long _madeAt = clock.GetTimestamp();
    private int _isUsed;

    public string Code { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>It serves once, and where the system tells who has connected, only our own user.</summary>
    public bool Admits(IPEndPoint client, IPEndPoint server) =>
        clock.GetElapsedTime(_madeAt) < Life
        && (!OperatingSystem.IsLinux() || SocketOwners.AreSame(client, server))
        && Interlocked.Exchange(ref _isUsed, 1) == 0;
}
