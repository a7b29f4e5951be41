using System.CommandLine;
using System.Text.Json.Nodes;
using NanoPlc.CanOpen;
using NanoPlc.Compiler;
using NanoPlc.Fieldbus;

namespace NanoPlc.Cli;

internal static class CanOpenCommand
{
    private const int PauseMs = 2;
    private const int OrderTries = 100;

    private static readonly Dictionary<string, NmtCommand> Orders = new(StringComparer.OrdinalIgnoreCase)
    {
        ["start"] = NmtCommand.Start,
        ["stop"] = NmtCommand.Stop,
        ["pre-operational"] = NmtCommand.EnterPreOperational,
        ["reset"] = NmtCommand.ResetNode,
        ["reset-communication"] = NmtCommand.ResetCommunication,
    };

    public static Command Create(Streams streams) =>
        new("canopen", "Reach the nodes of a CAN bus through a PLC that is their master")
        {
            Nodes(streams),
            Scan(streams),
            Transfer(streams, isWrite: false),
            Transfer(streams, isWrite: true),
            Order(streams),
        };

    private static Command Nodes(Streams streams)
    {
        var json = CommonOptions.Json();
        var command = new Command("nodes", "Show how the nodes of the PLC's program stand, and why one has failed") { json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            using var client = targets.Read(parsed).Connect();
            var report = client.CanOpenNodes();
            NodePrinter.Write(report, parsed.GetValue(json), streams.Out);
            streams.Error.WriteLine(
                $"The PLC is node {report.OwnId}{(report.Nodes.Count == 0 ? ", and its program lists no other" : null)}.{(report.IsBusUp ? null : " The bus is down.")}"
            );
        });
        return command;
    }

    private static Command Scan(Streams streams)
    {
        var (json, timeout) = (CommonOptions.Json(), ObjectOptions.Timeout(100));
        var command = new Command("scan", "List every node that answers, with its identity") { timeout, json };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            int timeoutMs = ObjectOptions.TimeoutOf(parsed, timeout);
            using var client = targets.Read(parsed).Connect();
            var found = AccessTo(client, timeoutMs).Scan();
            NodePrinter.Write(found, parsed.GetValue(json), streams.Out);
            if (found.Count == 0)
            {
                streams.Error.WriteLine("No node answers. Check the cable, both terminators and the bit rate.");
            }
        });
        return command;
    }

    private static Command Transfer(Streams streams, bool isWrite)
    {
        var node = new Argument<int>("NODE") { Description = "Its number, from 1 to 127" };
        var name = new Argument<string>("OBJECT") { Description = "As in 0x6040 or 0x1018:1, or with --eds its name" };
        var (value, type) = (ObjectOptions.Value(), ObjectOptions.Type());
        var file = new Option<string>("--eds") { HelpName = "FILE", Description = "The node's EDS or DCF, for names and types" };
        var (json, timeout) = (CommonOptions.Json(), ObjectOptions.Timeout(500));
        var command = isWrite
            ? new Command("write", "Write an object of a node by SDO") { node, name, value, type, file, timeout, json }
            : new Command("read", "Read an object of a node by SDO") { node, name, type, file, timeout, json };
        command.Options.Add(EncodingOption.Create("the EDS"));
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            var (id, timeoutMs) = (NodeOf(parsed.GetValue(node)), ObjectOptions.TimeoutOf(parsed, timeout));
            var found = NodeObject.Named(
                parsed.GetRequiredValue(name),
                parsed.GetValue(file) is { } path ? DeviceFile.Load(path, null, EncodingOption.Of(parsed)) : null,
                parsed.GetValue(type) is { } named ? ObjectValues.TypeNamed(named) : null
            );
            byte[]? data = isWrite ? ObjectOptions.BytesOf(parsed.GetRequiredValue(value), found, id, "--type or --eds") : null;
            using var client = targets.Read(parsed).Connect();
            var answer = AccessTo(client, timeoutMs).Transfer(new ObjectRequest(id, found.Index, found.Sub, data))[0];
            ObjectPrinter.Report(("node", id), found, answer, data, parsed.GetValue(json), streams.Out);
        });
        return command;
    }

    private static Command Order(Streams streams)
    {
        var order = new Argument<string>("COMMAND") { Description = string.Join(", ", Orders.Keys) }.Offers(() => Orders.Keys);
        var node = new Argument<string>("NODE") { Description = "Its number, or 'all'" };
        var json = CommonOptions.Json();
        var command = new Command("nmt", "Start, stop or reset a node. A running PLC faults if that takes a required node away")
        {
            order,
            node,
            json,
        };
        var targets = new TargetOptions(command);
        command.SetAction(parsed =>
        {
            var (word, whom) = (parsed.GetRequiredValue(order), parsed.GetRequiredValue(node));
            var chosen = Orders.TryGetValue(word, out var known)
                ? known
                : throw new FormatException($"the command is one of {order.Description}");
            int id = whom.Equals("all", StringComparison.OrdinalIgnoreCase)
                ? Nmt.AllNodes
                : NodeOf(int.TryParse(whom, out int number) ? number : 0);
            using var client = targets.Read(parsed).Connect();
            var outcome = client.OrderNode(chosen, id);
            for (int left = OrderTries; outcome == SdoOutcome.Waiting && left > 0; left--)
            {
                Thread.Sleep(PauseMs);
                outcome = client.OrderNode(chosen, id);
            }

            if (outcome != SdoOutcome.Done)
            {
                throw new PlcException(Meanings.Of(outcome == SdoOutcome.Waiting ? SdoOutcome.BusDown : outcome));
            }

            if (parsed.GetValue(json))
            {
                streams.Out.WriteLine(new JsonObject { ["node"] = id, ["command"] = word.ToLowerInvariant() }.ToJsonString());
            }
        });
        return command;
    }

    private static int NodeOf(int id) =>
        id is >= 1 and <= CobId.LastNode ? id : throw new FormatException($"a node has a number from 1 to {CobId.LastNode}");

    private static ObjectAccess AccessTo(PlcClient client, int timeoutMs) => new(client, timeoutMs, () => Thread.Sleep(PauseMs));
}
