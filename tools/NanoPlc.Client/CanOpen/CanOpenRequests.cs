using NanoPlc.CanOpen;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

/// <summary>What a PLC can be asked as a CANopen master.</summary>
public static class CanOpenRequests
{
    private const string Feature = "CANopen master";

    public static NetworkReport CanOpenNodes(this PlcClient client) => PlcClient.Optional(Feature, () => ReadNodes(client.Channel));

    /// <summary>Waiting means that the PLC had no room for the frame.</summary>
    public static SdoOutcome OrderNode(this PlcClient client, NmtCommand command, int node)
    {
        void Fields(MessageWriter request)
        {
            request.Write8((int)command);
            request.Write8(node);
        }

        return PlcClient.Optional(Feature, () => Transfers.ReadOutcome(client.Channel.Ask(Command.OrderNode, Fields)));
    }

    /// <summary>Returns a ticket, or 0 if the PLC has no place for the transfer now.</summary>
    internal static int BeginTransfer(this PlcClient client, ObjectRequest wanted, int timeoutMs)
    {
        void Fields(MessageWriter request)
        {
            request.Write8(wanted.Node);
            request.Write16(wanted.Index);
            request.Write8(wanted.Sub);
            Transfers.WriteEnd(request, timeoutMs, wanted.Data, wanted.MostBytes);
        }

        var command = wanted.Data == null ? Command.ReadObject : Command.WriteObject;
        return PlcClient.Optional(Feature, () => client.Channel.Ask(command, Fields).Read32());
    }

    /// <summary>Null while it is under way.</summary>
    internal static ObjectAnswer? FetchTransfer(this PlcClient client, int ticket) =>
        PlcClient.Optional(Feature, () => Transfers.Fetch(client.Channel, Command.FetchObject, ticket));

    private static NetworkReport ReadNodes(Channel channel)
    {
        List<NodeState> nodes = [];
        while (true)
        {
            var answer = channel.Ask(Command.ReadNodes, request => request.Write8(nodes.Count));
            var (ownId, isUp, count, known) = (answer.Read8(), answer.Read8() != 0, answer.Read8(), nodes.Count);
            while (answer.Remaining > 0)
            {
                nodes.Add(NodeState.Read(answer));
            }

            if (nodes.Count >= count || nodes.Count == known)
            {
                return new NetworkReport(ownId, isUp, nodes);
            }
        }
    }
}
