using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace NanoPlc.Tests;

/// <summary>The blocks and N:N in a real <c>nanoplc sim</c>, against the system's sockets and socat.</summary>
public sealed class SoftPlcStreamTests : IDisposable
{
    private const int PatienceMs = 60_000;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_server_echoes_through_an_online_change_answers_a_peer_that_has_ended_and_closes_in_STOP()
    {
        int port = FreePort.Next();
        using var sim = new SimProcess(Project("a", SocketBlockTests.EchoVariables, SocketBlockTests.Echo(port)));
        Await(sim, "server.Active", "TRUE");
        using var first = Visit(port);
        AssertEchoes(first, 2000);
        string changed = Project(
            "b",
            "pad : ARRAY[0..9] OF INT;" + SocketBlockTests.EchoVariables,
            "pad[D0] := 1;" + SocketBlockTests.Echo(port)
        );
        sim.Run("download", changed, "--online").Succeeded();
        AssertEchoes(first, 10);
        using var answer = new StreamReader(new NetworkStream(first));
        first.Send("last"u8);
        first.Shutdown(SocketShutdown.Send);
        Assert.Equal("last", answer.ReadToEnd());

        using var second = Visit(port);
        AssertEchoes(second, 10);
        sim.Run("stop").Succeeded();
        Assert.Equal(0, second.Receive(new byte[1]));
        sim.Run("start").Succeeded();
        Await(sim, "server.Active", "TRUE");
    }

    [Fact]
    public void A_client_connects_once_its_server_is_there_and_a_datagram_comes_back()
    {
        using var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { ReceiveTimeout = PatienceMs };
        using var datagrams = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0)) { Client = { ReceiveTimeout = PatienceMs } };
        server.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        using var sim = new SimProcess(
            Project(
                "a",
                "link : TCP_Connect; tx : TCP_Send; udp : UDP_Open; ask : UDP_Send; answer : UDP_Receive; ip : IP_Setup; w : WORD := 16#1234; s : STRING;",
                $"""
                link(Enable := TRUE, Socket := 1, IPAddress := 16#7F000001, Port := {PortOf(server)}, ReConnect := TRUE);
                tx(Enable := link.Connected, Socket := 1, Buffer := ADR(w), Size := 2);
                udp(Enable := TRUE, Socket := 2);
                ask(Enable := udp.Active, Socket := 2, Buffer := ADR(w), Size := 16#8002, IPAddress := 16#7F000001, Port := {PortOf(
                    datagrams.Client
                )});
                answer(Enable := udp.Active, Socket := 2, Buffer := ADR(s));
                ip(Execute := TRUE, IPAddress := 16#C0A8010A);
                """
            )
        );
        Await(sim, "link.ErrorID", "1808");
        Await(sim, "ip.ErrorID", "1820");
        server.Listen();
        Assert.True(server.Poll(TimeSpan.FromMilliseconds(PatienceMs), SelectMode.SelectRead));
        using var peer = server.Accept();
        Assert.Equal([0x12, 0x34], Take(peer, 2));

        IPEndPoint? sender = null;
        Assert.Equal([0x34, 0x12], datagrams.Receive(ref sender));
        datagrams.Send("pong"u8, sender);
        Await(sim, "s", "'pong'");
    }

    [LinuxFact]
    public void The_scale_example_asks_a_scale_on_a_terminal()
    {
        using var line = new PseudoTerminal();
        var heard = new ConcurrentQueue<byte>();
        line.Pump(bytes =>
        {
            Array.ForEach(bytes, heard.Enqueue);
            if (bytes[^1] == '\n')
            {
                line.Write("S S     12.50 kg\r\n"u8.ToArray());
            }
        });
        _folder.Write("scale/main.st", File.ReadAllText(Repository.PathOf("examples/scale/main.st")));
        _folder.Write("scale/plc.toml", SimProcess.Patient + "\n" + File.ReadAllText(Repository.PathOf("examples/scale/plc.toml")));
        using var sim = new SimProcess(_folder["scale"], "--serial", $"COM1={line.Path}");
        Await(sim, "Weight", "12.5");
        Assert.StartsWith("SI\r\n", Encoding.ASCII.GetString([.. heard]), StringComparison.Ordinal);
    }

    [LinuxFact]
    public void Two_soft_PLCs_share_their_areas_over_socat()
    {
        using var socat = Process.Start("socat", [$"pty,raw,echo=0,link={_folder["tty0"]}", $"pty,raw,echo=0,link={_folder["tty1"]}"]);
        try
        {
            SimProcess.Until(() => File.Exists(_folder["tty0"]) && File.Exists(_folder["tty1"]), "socat's terminals");
            SimProcess Station(int number, string body) =>
                new(
                    Project($"{number}", "", body, $"[serial.COM1]\nprotocol = 'n:n'\naddress = {number}\nstations = 2\npresent = 'M0-M1'"),
                    "--serial",
                    $"COM1={_folder[$"tty{number}"]}"
                );
            using var master = Station(0, "D7700 := 20;");
            using (Station(1, "D7708 := D7700 + 1;"))
            {
                Await(master, "D7708", "21");
                Await(master, "M1", "TRUE");
            }

            Await(master, "M1", "FALSE");
            Await(master, "D7708", "0");
        }
        finally
        {
            socat.Kill();
        }
    }

    private static void Await(SimProcess sim, string name, string value) =>
        SimProcess.Until(() => sim.Run("read", name).Succeeded().Out == $"{name} = {value}\n", $"{name} = {value}");

    private static int PortOf(Socket socket) => ((IPEndPoint)socket.LocalEndPoint!).Port;

    private static Socket Visit(int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Connect(IPAddress.Loopback, port);
        socket.ReceiveTimeout = PatienceMs;
        return socket;
    }

    private static byte[] Take(Socket socket, int count)
    {
        var bytes = new byte[count];
        socket.ReceiveTimeout = PatienceMs;
        using var stream = new NetworkStream(socket);
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static void AssertEchoes(Socket socket, int count)
    {
        var bytes = new byte[count];
        new Random(count).NextBytes(bytes);
        socket.Send(bytes);
        Assert.Equal(bytes, Take(socket, count));
    }

    private string Project(string name, string variables, string body, string settings = "")
    {
        _folder.Write($"{name}/main.st", Sources.Program(variables, body));
        _folder.Write($"{name}/plc.toml", $"{SimProcess.Patient}\n{settings}");
        return _folder[name];
    }
}
