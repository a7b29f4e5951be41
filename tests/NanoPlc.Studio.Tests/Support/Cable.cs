using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace NanoPlc.Tests;

/// <summary>A way to a loopback port that can be pulled out, which closes nothing and lets nothing through.</summary>
internal sealed class Cable : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> _ends = [];
    private readonly int _port;

    public Cable(string target)
    {
        _port = new Uri(target).Port;
        _listener.Start();
        _ = Serve();
    }

    public string Target => $"tcp://{_listener.LocalEndpoint}";

    public bool IsPulled { get; set; }

    public bool IsRefusing { get; set; }

    /// <summary>Closes the connections that there are.</summary>
    public void Cut() => _ends.ToList().ForEach(end => end.Dispose());

    public void Dispose()
    {
        _listener.Dispose();
        Cut();
    }

    private async Task Serve()
    {
        while (true)
        {
            var (near, far) = (await _listener.AcceptTcpClientAsync(), new TcpClient { NoDelay = true });
            if (IsRefusing)
            {
                near.Dispose();
                continue;
            }

            _ends.Add(near);
            _ends.Add(far);
            await far.ConnectAsync(IPAddress.Loopback, _port);
            _ = Task.WhenAny(Carry(near, far), Carry(far, near))
                .ContinueWith(_ => Array.ForEach([near, far], end => end.Dispose()), TaskScheduler.Default);
        }
    }

    private async Task Carry(TcpClient from, TcpClient to)
    {
        var buffer = new byte[4096];
        for (int count; (count = await from.GetStream().ReadAsync(buffer)) > 0;)
        {
            await to.GetStream().WriteAsync(buffer.AsMemory(0, IsPulled ? 0 : count));
        }
    }
}
