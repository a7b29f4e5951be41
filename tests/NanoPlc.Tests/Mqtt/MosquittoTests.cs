using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using NanoPlc.Hal.Desktop;
using NanoPlc.Mqtt;
using static NanoPlc.Tests.MqttRig;

namespace NanoPlc.Tests;

/// <summary>The firmware on MQTTnet, against Mosquitto and its clients.</summary>
public sealed class MosquittoTests : IDisposable
{
    private const string Variables = "n : INT; twice : INT;";
    private const string Body = "twice := 2 * n;";

    private readonly Mosquitto _broker = new();

    private string Url => $"mqtt://127.0.0.1:{_broker.Port}";

    public void Dispose() => _broker.Dispose();

    [Fact]
    public void A_restart_of_the_broker_loses_no_change_and_replays_no_retained_command()
    {
        var heard = _broker.Start().Listen();
        _broker.Publish("nanoplc/press-1/set/n", "99", retain: true);
        var plc = Running(Url);
        plc.Until(() => plc.Client.Mqtt().LastRefusal == WriteRefusal.Retained, "the retained command is refused");
        plc.Expect("n=0");
        _broker.Publish("nanoplc/press-1/set/n", new string('1', 100_000));
        _broker.Publish("nanoplc/press-1/set/n", "21");
        plc.Until(() => Has(heard, Id, 42) && plc.Client.Mqtt().Waiting == 0, "the command's result");
        Assert.Equal(WriteRefusal.Discarded, plc.Client.Mqtt().LastRefusal);

        _broker.Stop();
        plc.Until(Obstacle.Unreachable);
        foreach (int n in new[] { 1, 2, 3 })
        {
            plc.Set($"n={n}");
            plc.Scan(20);
        }

        heard = _broker.Start().Listen();
        _broker.Publish("nanoplc/press-1/set/n", "99", retain: true);
        plc.Until(() => Has(heard, Id, 6) && plc.Client.Mqtt().Refused == 3, "the buffer is sent");
        Assert.True(Has(heard, Id, 2) && Has(heard, Id, 4));
        Assert.Contains("nanoplc/press-1/status online", heard);
        Assert.Contains(heard, line => line.StartsWith("homeassistant/number/press-1/n/config {", StringComparison.Ordinal));
        plc.Expect("n=3");

        plc.Start(Sources.St(Variables, Body));
        SimProcess.Until(() => heard.Contains("nanoplc/press-1/status offline"), "a program without MQTT hangs up");
    }

    [Theory]
    [InlineData("localhost", "own", "sésame", 1, Obstacle.None)]
    [InlineData("localhost", "own", "wrong", 1, Obstacle.LoginRefused)]
    [InlineData("localhost", "other", "sésame", 1, Obstacle.Untrusted)]
    [InlineData("localhost", "system", "sésame", 1, Obstacle.Untrusted)]
    [InlineData("localhost", "own", "sésame", -1, Obstacle.Untrusted)]
    [InlineData("127.0.0.1", "own", "sésame", 1, Obstacle.Untrusted)]
    public void TLS_needs_the_authority_the_name_the_date_and_the_password(
        string host,
        string trusted,
        string password,
        int daysLeft,
        Obstacle outcome
    )
    {
        using var own = Authority();
        using var other = Authority();
        var heard = StartWithTls(own, daysLeft).Listen();
        string url = $"mqtts://{host}:{_broker.Port}";
        var plc = Running(url);
        plc.Client.SetMqttLogin(
            Login(url, "anna", password, trusted == "system" ? string.Empty : (trusted == "own" ? own : other).ExportCertificatePem())
        );
        plc.Until(() => plc.Client.Mqtt().Obstacle != Obstacle.Connecting && (outcome != Obstacle.None || Has(heard, Id, 0)), "an outcome");
        Assert.Equal(outcome, plc.Client.Mqtt().Obstacle);
    }

    [Fact]
    public void A_broker_that_says_nothing_is_given_up_while_the_scans_go_on()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var plc = Running($"mqtt://{silent.LocalEndpoint}", "keep-alive = '2s'");
        plc.Until(silent.Pending, "it calls");
        plc.Until(Obstacle.Unreachable);
        Assert.Equal(PlcState.Run, plc.Status.State);
    }

    [Fact]
    public void The_command_line_stores_a_login_that_no_upload_holds()
    {
        using var own = Authority();
        using var project = Project($"mqtts://localhost:{_broker.Port}");
        var heard = StartWithTls(own, daysLeft: 1).Listen();
        using var sim = new SimProcess(project.Path);
        Assert.Contains("nanoplc mqtt id", sim.Run("mqtt", "status").Succeeded().Out, StringComparison.Ordinal);
        sim.Run("mqtt", "id", "a/+").Failed(2, "an id is");
        sim.Run("mqtt", "login", "--ca", project["main.st"]).Failed(1, "no certificate");
        string bundle = _broker.Write("ca.pem", own.GetECDsaPrivateKey()!.ExportPkcs8PrivateKeyPem() + "\r\n" + own.ExportCertificatePem());
        Assert.DoesNotContain("PRIVATE", System.Text.Encoding.ASCII.GetString(Cli.Authorities.Read(bundle)), StringComparison.Ordinal);
        sim.Run("mqtt", "login", "--user", "anna").Failed(2, Cli.MqttCommand.PasswordVariable);
        Environment.SetEnvironmentVariable(Cli.MqttCommand.PasswordVariable, "sésame");
        sim.Run("mqtt", "login", "--user", "anna", "--ca", bundle).Succeeded();
        Environment.SetEnvironmentVariable(Cli.MqttCommand.PasswordVariable, null);
        sim.Run("mqtt", "id", Id).Succeeded();
        SimProcess.Until(() => Has(heard, Id, 0), "the first message");
        var status = sim.Run("mqtt", "status", "--json").Json;
        Assert.Equal((true, "anna", "nanoplc/press-1"), ((bool)status["connected"]!, (string?)status["user"], (string?)status["topic"]));

        using var uploaded = new TempFolder();
        sim.Run("upload", uploaded["project"]).Succeeded();
        Assert.Equal(File.ReadAllText(project["plc.toml"]), File.ReadAllText(uploaded["project/plc.toml"]));
    }

    [Fact]
    public void A_run_on_the_virtual_clock_never_connects_even_with_an_id()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var board = new Boards.Simulator.SimulatorBoard(new Hal.Simulation.VirtualClock(), new Hal.Simulation.MemoryStorage());
        board.PowerUp();
        using var client = new PlcClient(new SimulatorTransport(board));
        client.Download(Sources.St(Variables, Body, Settings($"mqtt://{listener.LocalEndpoint}")));
        client.SetMqttId(Id);
        client.Start();
        board.Poll();
        Assert.False(listener.Server.Poll(TimeSpan.FromMilliseconds(300), SelectMode.SelectRead));
    }

    [Fact]
    public void One_image_serves_a_fleet_through_a_restart_and_a_dead_PLC_leaves_its_will()
    {
        int size = int.Parse(Environment.GetEnvironmentVariable("NANOPLC_FLEET") ?? "3", CultureInfo.InvariantCulture);
        using var project = Project(Url);
        Nanoplc.Run("build", project.Path, "-o", project["fleet.nplc"]).Succeeded();
        var heard = _broker.Start().Listen();
        List<SimProcess> fleet = [];
        try
        {
            for (int i = 0; i < size; i++)
            {
                fleet.Add(new SimProcess(project["fleet.nplc"]));
                fleet[i].Run("mqtt", "id", $"plc{i}").Succeeded();
            }

            int[] all = [.. Enumerable.Range(0, size)];
            SimProcess.Until(() => all.All(i => heard.Contains($"nanoplc/plc{i}/status online")), "all are online");
            Array.ForEach(all, i => _broker.Publish($"nanoplc/plc{i}/set/n", $"{i + 1}"));
            SimProcess.Until(() => all.All(i => Has(heard, $"plc{i}", 2 * (i + 1))), "each answers its own command");
            _broker.Stop();
            heard = _broker.Start().Listen();
            SimProcess.Until(() => all.All(i => Has(heard, $"plc{i}", 2 * (i + 1))), "all are back");
            fleet[0].Dispose();
            fleet.RemoveAt(0);
            SimProcess.Until(() => heard.Contains("nanoplc/plc0/status offline"), "the will");
            Assert.Single(heard, line => line.EndsWith("/status offline", StringComparison.Ordinal));
        }
        finally
        {
            fleet.ForEach(sim => sim.Dispose());
        }
    }

    private static bool Has(ConcurrentQueue<string> heard, string id, int twice) =>
        heard.Any(line => line.StartsWith($"nanoplc/{id}/data/g {{\"values\":{{\"twice\":{twice}}}", StringComparison.Ordinal));

    private static string Settings(string url, string more = "") =>
        $"{SimProcess.Patient}\n[mqtt]\nbroker = '{url}'\nhome-assistant = true\n{more}\npublish.g.values = ['twice']\nwrite.n = [0, 100]\n";

    private static TestPlc Running(string url, string more = "") =>
        Plc(new DesktopMqtt()).Start(Sources.St(Variables, Body, Settings(url, more)));

    private static TempFolder Project(string url)
    {
        var project = new TempFolder();
        project.Write("main.st", Sources.Program(Variables, Body));
        project.Write("plc.toml", Settings(url));
        return project;
    }

    private static X509Certificate2 Authority()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Test authority", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-10), DateTimeOffset.UtcNow.AddDays(10));
    }

    private Mosquitto StartWithTls(X509Certificate2 authority, int daysLeft)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.Create(authority, DateTimeOffset.UtcNow.AddDays(-5), DateTimeOffset.UtcNow.AddDays(daysLeft), [1]);
        return _broker.Start(
            $"certfile {_broker.Write("broker.pem", certificate.ExportCertificatePem())}\nkeyfile {_broker.Write("broker.key", key.ExportPkcs8PrivateKeyPem())}\n{_broker.Passwords("anna", "sésame")}"
        );
    }
}
