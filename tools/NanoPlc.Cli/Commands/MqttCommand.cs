using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using NanoPlc.Compiler;
using NanoPlc.Mqtt;

namespace NanoPlc.Cli;

internal static class MqttCommand
{
    public const string PasswordVariable = "NANOPLC_MQTT_PASSWORD";

    public static Command Create(Streams streams) =>
        new("mqtt", "Show a PLC's connection to its MQTT broker, or give it its id and its login")
        {
            Status(streams),
            Id(streams),
            Login(streams),
            Logout(streams),
        };

    private static Command Status(Streams streams)
    {
        var json = CommonOptions.Json();
        var command = new Command("status", "Show whether the PLC is connected, or why not, and what it has sent and refused") { json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var rows = AsJson(client.Mqtt(), client.MqttLogin());
            if (parsed.GetValue(json))
            {
                streams.Out.WriteLine(rows.ToJsonString(ValuePrinter.Json));
            }
            else
            {
                Columns.Write(
                    streams.Out,
                    [.. rows.Where(row => row.Value != null).Select(row => new[] { row.Key, row.Value!.ToString() })]
                );
            }
        });
        return command;
    }

    private static JsonObject AsJson(MqttReport report, StoredLogin? login) =>
        new()
        {
            ["connected"] = report.Obstacle == Obstacle.None,
            ["reason"] = report.Obstacle == Obstacle.None ? null : Meanings.Of(report.Obstacle),
            ["broker"] = report.Broker.Length == 0 ? null : report.Broker,
            ["id"] = report.Id.Length == 0 ? null : report.Id,
            ["topic"] = report.Id.Length == 0 || report.Prefix.Length == 0 ? null : $"{report.Prefix}/{report.Id}",
            ["loginFor"] = login?.Broker,
            ["user"] = login?.User is { Length: > 0 } user ? user : null,
            ["hasPassword"] = login?.HasPassword,
            ["hasCa"] = login?.HasAuthorities,
            ["connections"] = report.Connections,
            ["sent"] = report.Sent,
            ["waiting"] = report.Waiting,
            ["dropped"] = report.Dropped,
            ["written"] = report.Written,
            ["refused"] = report.Refused,
            ["lastRefusal"] = report.LastRefusal == WriteRefusal.None ? null : Meanings.Of(report.LastRefusal),
        };

    private static Command Id(Streams streams)
    {
        var name = new Argument<string>("NAME")
        {
            Description = "Its client id and its level in every topic; no other PLC on the broker may have it",
        };
        var command = new Command("id", "Give the PLC its own name on the broker") { name };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            string id = parsed.GetRequiredValue(name);
            if (id.Length is 0 or > MqttFormat.MaxId || !id.All(letter => MqttFormat.IsPlain(letter)))
            {
                throw new FormatException($"an id is 1 to {MqttFormat.MaxId} ASCII letters, digits, '_' and '-'");
            }

            using var client = targets.Read(parsed).Connect();
            client.SetMqttId(id);
            streams.Error.WriteLine("Stored. 'nanoplc mqtt status' shows whether the PLC connects.");
        });
        return command;
    }

    private static Command Login(Streams streams)
    {
        var user = new Option<string>("--user")
        {
            HelpName = "NAME",
            Description = $"The broker's user; its password comes from ${PasswordVariable} or a prompt",
        };
        var noPassword = new Option<bool>("--no-password") { Description = "That user has none" };
        var authority = new Option<string>("--ca")
        {
            HelpName = "FILE",
            Description = "The authority that signed the broker's certificate, in PEM or DER; else the system's are trusted",
        };
        var named = new Option<string>("--broker")
        {
            HelpName = "URL",
            Description = "The one broker that gets this login; else that of the PLC's program",
        };
        var command = new Command("login", "Store on the PLC how it logs in to one broker, in place of any login that it has")
        {
            user,
            noPassword,
            authority,
            named,
        };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            var broker = parsed.GetValue(named) is { } url ? BrokerAddress.Parse(url) : null;
            byte[] name = parsed.GetValue(user) is { } text ? Field("user's name", text, BrokerLogin.MaxUser) : [];
            byte[] trusted = parsed.GetValue(authority) is { } path ? Authorities.Read(path) : [];
            if (name.Length + trusted.Length == 0)
            {
                throw new FormatException("give --user, --ca or both");
            }

            using var client = targets.Read(parsed).Connect();
            broker ??= client.Mqtt().Broker is { Length: > 0 } present
                ? BrokerAddress.Parse(present)
                : throw new FormatException("the PLC's program names no broker; download one that does, or give --broker");
            if (trusted.Length > 0 && !broker.UsesTls)
            {
                throw new FormatException($"--ca needs TLS, and the broker is {broker}; write mqtts:// for it");
            }

            byte[] password = name.Length == 0 || parsed.GetValue(noPassword) ? [] : AskPassword(streams, broker);
            client.SetMqttLogin(new BrokerLogin(Encoding.ASCII.GetBytes(broker.ToString()), name, password, trusted));
            streams.Error.WriteLine(
                $"Stored, for {broker} only.{(password.Length > 0 && !broker.UsesTls ? " With no TLS, the password crosses the network in clear." : string.Empty)}"
            );
        });
        return command;
    }

    private static Command Logout(Streams streams)
    {
        var command = new Command("logout", "Remove the PLC's user, password and authority; it then connects without them");
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            client.SetMqttLogin(null);
            streams.Error.WriteLine("Removed.");
        });
        return command;
    }

    private static byte[] AskPassword(Streams streams, BrokerAddress broker) =>
        Field(
            "password",
            PasswordInput.Given(PasswordVariable)
                ?? PasswordInput.Ask(streams.Error, $"Password for {broker}:")
                ?? throw new FormatException(
                    $"put the broker's password in {PasswordVariable}, run this on a terminal, or give --no-password"
                ),
            BrokerLogin.MaxPassword
        );

    private static byte[] Field(string what, string text, int most) =>
        Encoding.UTF8.GetBytes(text) is { Length: > 0 } bytes && bytes.Length <= most && !text.Any(char.IsControl)
            ? bytes
            : throw new FormatException($"a {what} is 1 to {most} bytes, with no control character");
}
