using System.CommandLine;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using NanoPlc.Network;

namespace NanoPlc.Cli;

internal sealed class NetworkCommand(Streams streams)
{
    private const string PasswordVariable = "NANOPLC_WIFI_PASSWORD";

    private readonly Option<string> _name = new("--name") { HelpName = "TEXT", Description = "What 'nanoplc discover' calls this PLC" };
    private readonly Option<string> _wifi = new("--wifi")
    {
        HelpName = "SSID",
        Description = $"The Wi-Fi network to join; its password comes from ${PasswordVariable} or a prompt",
    };
    private readonly Option<bool> _open = new("--open") { Description = "That network has no password" };
    private readonly Option<string> _address = new("--address")
    {
        HelpName = "IP/BITS",
        Description = "A fixed address, such as 192.168.1.50/24",
    };
    private readonly Option<string> _gateway = new("--gateway") { HelpName = "IP", Description = "The router, with --address; else none" };
    private readonly Option<bool> _dhcp = new("--dhcp") { Description = "Take an address from the network" };
    private readonly Option<string> _mac = new("--mac")
    {
        HelpName = "MAC",
        Description = "For an STM32F769, as all start with the same one",
    };
    private readonly Option<bool> _json = CommonOptions.Json();

    public static Command Create(Streams streams)
    {
        var network = new NetworkCommand(streams);
        var command = new Command("network", "Show a board's network settings, or change those that are given")
        {
            network._name,
            network._wifi,
            network._open,
            network._address,
            network._gateway,
            network._dhcp,
            network._mac,
            network._json,
        };
        var targets = new TargetOptions(command);
        command.SetAction(parsed => network.Execute(parsed, targets.Read(parsed)));
        return command;
    }

    private static JsonObject AsJson(NetworkStatus status)
    {
        var settings = status.Settings;
        static string? TextOf(byte[] field) => field.Length == 0 ? null : Encoding.UTF8.GetString(field);
        return new JsonObject
        {
            ["name"] = TextOf(settings.Name),
            ["adapter"] = status.IsWireless ? "Wi-Fi" : "Ethernet",
            ["wifi"] = TextOf(settings.Ssid),
            ["connected"] = status.IsConnected,
            ["address"] = status.Address.Equals(IPAddress.Any) ? null : status.Address.ToString(),
            ["mac"] = BitConverter.ToString(status.Mac).Replace('-', ':'),
            ["dhcp"] = settings.Address.Length == 0,
            ["fixed"] =
                settings.Address.Length == 0 ? null : $"{new IPAddress(settings.Address)}/{settings.Mask.Sum(part => byte.PopCount(part))}",
            ["gateway"] = settings.Gateway.Length == 0 ? null : new IPAddress(settings.Gateway).ToString(),
        };
    }

    private void Execute(ParseResult parsed, Target target)
    {
        var changes = Changes(parsed).ToList();
        using var client = target.Connect();
        var status = client.Network();
        if (changes.Count > 0)
        {
            changes.ForEach(change => change(status.Settings));
            client.SetNetwork(status.Settings, keepPassword: parsed.GetValue(_wifi) == null);
            streams.Error.WriteLine(
                parsed.GetValue(_mac) == null
                    ? "Stored. The board takes a few seconds to connect; 'nanoplc network' then shows its address."
                    : "Stored. With a new MAC address, Ethernet is off until the board's next reset; wait a second before that."
            );
        }
        else if (parsed.GetValue(_json))
        {
            streams.Out.WriteLine(AsJson(status).ToJsonString(ValuePrinter.Json));
        }
        else
        {
            Columns.Write(
                streams.Out,
                [.. AsJson(status).Where(row => row.Value != null).Select(row => new[] { row.Key, row.Value!.ToString() })]
            );
        }
    }

    /// <summary>All options are judged before the PLC is asked anything.</summary>
    private IEnumerable<Action<NetworkSettings>> Changes(ParseResult parsed)
    {
        string? address = parsed.GetValue(_address);
        string? objection =
            address != null && parsed.GetValue(_dhcp) ? "give --address or --dhcp, not both"
            : address == null && parsed.GetValue(_gateway) != null ? "--gateway goes with --address"
            : parsed.GetValue(_open) && parsed.GetValue(_wifi) == null ? "--open goes with --wifi"
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }

        if (parsed.GetValue(_name) is { } text)
        {
            byte[] name = NetworkText.Name(text);
            yield return settings => settings.Name = name;
        }

        if (address != null || parsed.GetValue(_dhcp))
        {
            var place = address == null ? ([], [], []) : NetworkText.Fixed(address, parsed.GetValue(_gateway));
            yield return settings => (settings.Address, settings.Mask, settings.Gateway) = place;
        }

        if (parsed.GetValue(_mac) is { } written)
        {
            byte[] mac = NetworkText.Mac(written);
            yield return settings => settings.Mac = mac;
        }

        if (parsed.GetValue(_wifi) is { } ssid)
        {
            var wifi = (NetworkText.Ssid(ssid), parsed.GetValue(_open) ? [] : NetworkText.Password(AskPassword()));
            yield return settings => (settings.Ssid, settings.Password) = wifi;
        }
    }

    private string AskPassword() =>
        PasswordInput.Given(PasswordVariable)
        ?? PasswordInput.Ask(streams.Error, "Wi-Fi password:")
        ?? throw new FormatException($"put the Wi-Fi password in {PasswordVariable}, or give --open");
}
