using System.Net;
using System.Net.Sockets;

namespace NanoPlc.Tests;

/// <summary>Runs the command line against a PLC on a virtual clock, so that a busy computer ends no lease and no timeout in it.</summary>
internal static class ServedPlc
{
    /// <param name="plc">It is served on a loopback port for as long as the command runs.</param>
    /// <param name="pass">Lets some of its time pass, after each request.</param>
    /// <param name="arguments">The command, without its target.</param>
    public static Nanoplc Run(TestPlc plc, Action pass, params string[] arguments) =>
        Run(plc.Exchange, pass, target => Nanoplc.Run([.. arguments, "--target", target]));

    /// <summary>The same for any PLC that answers bytes with bytes. The command is given its target.</summary>
    public static Nanoplc Run(Func<byte[], byte[]> exchange, Action pass, Func<string, Nanoplc> run)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var command = Task.Factory.StartNew(() => run($"tcp://{listener.LocalEndpoint}"), TaskCreationOptions.LongRunning);
        SimProcess.Until(() => command.IsCompleted || listener.Pending(), "the command connects or ends");
        if (listener.Pending())
        {
            using var peer = listener.AcceptSocket();
            Serve(peer, exchange, pass);
        }

        return command.GetAwaiter().GetResult();
    }

    private static void Serve(Socket peer, Func<byte[], byte[]> exchange, Action pass)
    {
        var request = new byte[4096];
        try
        {
            for (int count; (count = peer.Receive(request)) > 0;)
            {
                byte[] answer = exchange(request[..count]);
                pass();
                peer.Send(answer);
            }
        }
        catch (SocketException failure) when (failure.SocketErrorCode is SocketError.ConnectionReset or SocketError.Shutdown)
        {
            // A command that has repeated a request leaves an answer unread.
        }
    }
}
