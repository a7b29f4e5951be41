using System.CommandLine;
using System.Net;
using System.Text.Json.Nodes;

namespace NanoPlc.Cli;

internal static class DiscoverCommand
{
    public static Command Create(Streams streams)
    {
        var addresses = new Option<string[]>("--address")
        {
            HelpName = "IP",
            Description = "Ask this address; else broadcast on each of this PC's networks",
        };
        var port = new Option<int?>("--port") { HelpName = "N", Description = $"The UDP port; else {Target.DefaultPort}" }.Within(
            1,
            ushort.MaxValue
        );
        var wait = new Option<string>("--wait") { HelpName = "TIME", Description = "How long to listen; else 1s" };
        var json = CommonOptions.Json();
        var command = new Command("discover", "Find the PLCs on the LAN") { addresses, port, wait, json };
        command.SetAction(parsed =>
        {
            decimal milliseconds = TimeLiteral.ParseDuration(parsed.GetValue(wait) ?? "1s");
            if (milliseconds is < 30 or > 60_000)
            {
                throw new FormatException("--wait is from 30ms to 60s");
            }

            var asked = parsed.GetValue(addresses) is [_, ..] given ? given.Select(NetworkText.Address) : Finder.Broadcasts;
            var found = Finder.Search(
                [.. asked.Select(address => new IPEndPoint(address, parsed.GetValue(port) ?? Target.DefaultPort))],
                TimeSpan.FromMilliseconds((double)milliseconds)
            );
            Print(found, parsed.GetValue(json), streams);
        });
        return command;
    }

    private static void Print(IReadOnlyList<FoundPlc> found, bool json, Streams streams)
    {
        List<string[]> rows = [.. found.Select(plc => new[] { $"tcp://{plc.Link}", plc.Board, StatusPrinter.NameOf(plc.State), plc.Name })];
        if (rows.Count == 0)
        {
            streams.Error.WriteLine(
                "No PLC answered. A router or a firewall may stop a broadcast: try --address, or 'nanoplc network' over serial."
            );
        }
        else if (json)
        {
            rows.ForEach(row =>
                streams.Out.WriteLine(
                    new JsonObject
                    {
                        ["target"] = row[0],
                        ["board"] = row[1],
                        ["state"] = row[2],
                        ["name"] = row[3],
                    }.ToJsonString(ValuePrinter.Json)
                )
            );
        }
        else
        {
            Columns.Write(
                streams.Out,
                [
                    ["Target", "Board", "State", "Name"],
                    .. rows,
                ]
            );
        }
    }
}
