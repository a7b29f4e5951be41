using System.Net;
using System.Net.Sockets;
using NanoPlc.Link;

namespace NanoPlc.Tests;

/// <summary>Each nanoFramework board from its Main. Their loops spin, so they run one at a time.</summary>
public sealed class BoardMainTests
{
    private const string Follower = "LD X0 / OUT Y0";

    // The pins of X0 and Y0, from each board's pinout.
    [Theory]
    [InlineData("esp32", 32, 18)]
    [InlineData("esp32-motion", 32, 18)]
    [InlineData("esp32-wifi", 32, 18)]
    [InlineData("esp32-ethernet", 14, 32)]
    [InlineData("stm32f769", (5 * 16) + 6, (9 * 16) + 1)]
    public void Takes_a_program_over_serial_and_runs_it_again_after_a_power_cut(string name, int input, int output)
    {
        FakeChip before;
        using (var board = new RunningBoard(name, wire: chip => chip.Bus[0x50] = new EepromModel()))
        {
            before = board.Chip;
            Assert.Equal((name, (115_200, false)), (board.Serial.Identity.Board, before.Uart.Opened));
            Assert.Empty(before.Writes);
            board.Serial.Download(Sources.Ladder(Follower, $"plc.board = '{name}'\n{SimProcess.Patient}"));
            board.Serial.Start();
            SimProcess.Until(() => board.Serial.Status().Scans > 3, "it scans");
            Assert.Equal([false], before.WritesTo(output));

            before.Levels[input] = false;
            SimProcess.Until(() => before.Driven(output) == true, "Y0 follows X0");
            Assert.Empty(board.Serial.Status().Log);
        }

        using var again = new RunningBoard(name, before);
        SimProcess.Until(() => again.Chip.Driven(output) == true, "the stored program runs");
        Assert.Equal((output, false), again.Chip.Writes.First());
        again.Serial.Stop();
        Assert.Equal([false, true, false], again.Chip.WritesTo(output));
    }

    [Theory]
    [InlineData("esp32-wifi", 18)]
    [InlineData("esp32-ethernet", 32)]
    [InlineData("stm32f769", (9 * 16) + 1)]
    public void Is_found_on_the_LAN_and_takes_a_project_that_names_no_board(string name, int output)
    {
        using var board = new RunningBoard(name);
        using var project = new TempFolder();
        project.Write("main.il", "LD SM0\nOUT Y0\n");
        project.Write("plc.toml", SimProcess.Patient);
        board.Run("network", "--name", "Press \"2\"").Succeeded();

        var download = board.Run("download", project.Path, "--start").Succeeded();
        Assert.Contains($"default pins of {name}", download.Error, StringComparison.Ordinal);
        Assert.Equal(name == "stm32f769", download.Error.Contains("loses its program at power-off", StringComparison.Ordinal));
        Assert.True(board.Chip.Driven(output));
        board.Run("write", "X0=1").Failed(3, "wired input");

        string found = string.Empty;
        string[] search = ["discover", "--address", "127.0.0.1", "--port", $"{board.PortOf(isTcp: false)}", "--wait", "300ms", "--json"];
        SimProcess.Until(() => (found = Nanoplc.Run(search).Out).Length > 0, "it answers a search");
        var plc = System.Text.Json.Nodes.JsonNode.Parse(found)!;
        Assert.Equal(["tcp://127.0.0.1:6020", name, "RUN", "Press \"2\""], plc.AsObject().Select(pair => (string)pair.Value!));
    }

    [Theory]
    [InlineData("esp32-wifi")]
    [InlineData("stm32f769")]
    public void Serves_the_LAN_only_with_a_password_that_was_set_over_serial(string name)
    {
        FakeChip before;
        using (var board = new RunningBoard(name, wire: chip => chip.Bus[0x50] = new EepromModel()))
        {
            before = board.Chip;
            foreach (
                byte[] peer in (byte[][])
                    [
                        [192, 0, 2, 1],
                        [127, 0, 0, 1],
                    ]
            )
            {
                before.Network.Ends = ([192, 0, 2, 50], peer);
                board.Run("status").Failed(3, "run 'nanoplc password set' over its serial link");
            }

            board.Serial.SetPassword(Role.Full, GuardedPlc.Owner);
        }

        using var again = new RunningBoard(name, before);
        again.Chip.Network.Ends = ([192, 0, 2, 50], [192, 0, 2, 1]);
        again.Run("status").Failed(3, "needs its password");
        using var client = new Target(again.Tcp) { AskPassword = () => GuardedPlc.Owner }.Connect();
        Assert.Equal(Role.Full, client.Access().Role);
    }

    [Fact]
    public void A_download_does_not_quietly_lose_the_switch_the_link_or_a_plc_toml()
    {
        using var board = new RunningBoard("esp32-wifi");
        using var project = new TempFolder();
        string source = project.Write("main.il", "LD SM0\nOUT Y0\n");
        project.Write("plc.toml", "plc.board = 'esp32-wifi'\nrun-switch.pin = 'GPIO25'\nserial.COM0.baud = 9600");
        board.Run("download", project.Path).Succeeded();
        board.Run("download", source, "--start").Failed(2, "the plc.toml beside it");

        project.Write("plc.toml", string.Empty);
        var download = board.Run("download", project.Path, "--start");
        download.Failed(3, "the switch may be at STOP");
        Assert.Contains("[serial.COM0] has changed", download.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(true, board.Chip.WritesTo(18));
    }

    [Fact]
    public void Discovery_never_answers_with_more_than_it_was_sent_and_takes_no_other_request()
    {
        using var board = new RunningBoard("esp32-ethernet");
        using var peer = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        peer.Client.ReceiveTimeout = 60_000;
        peer.Connect(IPAddress.Loopback, board.PortOf(isTcp: false));
        peer.Send([Frame.Version, (byte)Command.Discover, 1, 0]);
        peer.Send([Frame.Version, (byte)Command.Identify, 2, 0, .. new byte[124]]);
        peer.Send([Frame.Version, (byte)Command.Discover, 3, 0, .. new byte[124]]);

        IPEndPoint? sender = null;
        byte[] answer = peer.Receive(ref sender);
        Assert.Equal(3, answer[2]);
        Assert.InRange(answer.Length, 9, 128);
    }

    [Fact]
    public void Network_settings_reach_the_right_adapter_once_and_outlast_a_power_cut()
    {
        FakeChip before;
        using (var board = new RunningBoard("esp32-ethernet"))
        {
            before = board.Chip;
            board.Run("network", "--wifi", "Plant", "--open").Failed(3, "this board has no Wi-Fi");
            board.Run("network", "--mac", "02:00:00:00:00:01").Failed(3, "no MAC address that can be changed");
            board.Run("network", "--address", "192.168.7.50/23", "--gateway", "192.168.6.1").Succeeded();
            SimProcess.Until(() => !before.Network.Changes.IsEmpty, "the address is applied");
            board.Run("network", "--name", "Saw").Succeeded();
        }

        using var again = new RunningBoard("esp32-ethernet", before);
        var shown = again.Run("network", "--json").Json;
        Assert.Equal(
            ("Saw", "192.168.7.50/23", "192.168.6.1"),
            ((string)shown["name"]!, (string)shown["fixed"]!, (string)shown["gateway"]!)
        );
        again.Run("network", "--dhcp").Succeeded();
        SimProcess.Until(() => !again.Chip.Network.Changes.IsEmpty, "DHCP is applied");
        Assert.Equal(
            ["ethernet 192.168.7.50 255.255.254.0 192.168.6.1", "ethernet dhcp"],
            before.Network.Changes.Concat(again.Chip.Network.Changes)
        );
    }

    [LinuxFact]
    public void Wifi_is_set_up_from_the_command_line_over_serial()
    {
        using var board = new RunningBoard("esp32-wifi");
        using var cable = new PseudoTerminal();
        cable.Pump(board.Chip.Uart.Deliver);
        var setUp = Task.Run(() => Nanoplc.Run("network", "--wifi", "Plant 2", "--open", "--target", $"serial:{cable.Path}"));
        var buffer = new byte[256];
        while (!setUp.IsCompleted)
        {
            cable.Write(buffer[..board.Receive(buffer)]);
        }

        SimProcess.Until(() => !board.Chip.Network.Changes.IsEmpty, "it joins");
        Assert.Equal("join Plant 2 ", board.Chip.Network.Changes.First());
    }

    [Fact]
    public void The_calendar_is_set_in_UTC_and_the_small_board_says_that_it_has_no_network()
    {
        using (var board = new RunningBoard("stm32f769"))
        {
            board.Run("clock", "--set", "2030-01-31T08:00:00+02:00").Succeeded();
            Assert.Equal(new DateTime(2030, 1, 31, 6, 0, 0).Ticks, board.Chip.CalendarTicks);
            board.Run("clock", "--set", "1999-12-31T23:59:59Z").Failed(2, "from 2000 to 2099");
        }

        using var small = new RunningBoard("esp32");
        Assert.InRange(small.Serial.Clock(), DateTimeOffset.UtcNow.AddMinutes(-5), DateTimeOffset.UtcNow.AddMinutes(5));
        Assert.Equal("this board has no network settings", Assert.Throws<PlcException>(small.Serial.Network).Message);
    }
}
