using NanoPlc.CanOpen;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

public sealed partial class PlcClient
{
    public NetworkReport CanOpenNodes()
    {
        List<NodeState> nodes = [];
        while (true)
        {
            var answer = AskMaster(Command.ReadNodes, request => request.Write8(nodes.Count));
            var (ownId, isUp, count, known) = (answer.Read8(), answer.Read8() != 0, answer.Read8(), nodes.Count);
            while (answer.Remaining > 0)
            {
                nodes.Add(Explained(() => NodeState.Read(answer)));
            }

            if (nodes.Count >= count || nodes.Count == known)
            {
                return new NetworkReport(ownId, isUp, nodes);
            }
        }
    }

    /// <summary>Waiting means that the PLC had no room for the frame.</summary>
    public SdoOutcome OrderNode(NmtCommand command, int node) =>
        (SdoOutcome)
            (short)
                AskMaster(Command.OrderNode, request =>
                    {
                        request.Write8((int)command);
                        request.Write8(node);
                    })
                    .Read16();

    /// <summary>Returns a ticket, or 0 if the PLC has no place for the transfer now.</summary>
    internal int BeginTransfer(ObjectRequest wanted, int timeoutMs) =>
        AskMaster(wanted.Data == null ? Command.ReadObject : Command.WriteObject, request =>
            {
                request.Write8(wanted.Node);
                request.Write16(wanted.Index);
                request.Write8(wanted.Sub);
                request.Write16(timeoutMs);
                if (wanted.Data == null)
                {
                    request.Write16(wanted.MostBytes);
                }
                else
                {
                    request.WriteBytes(wanted.Data, 0, wanted.Data.Length);
                }
            })
            .Read32();

    /// <summary>Null while it is under way.</summary>
    internal ObjectAnswer? FetchTransfer(int ticket) => Fetch(ticket, fields => AskMaster(Command.FetchObject, fields));

    private static ObjectAnswer? Fetch(int ticket, Func<Action<MessageWriter>, MessageReader> ask)
    {
        List<byte> data = [];
        while (true)
        {
            var answer = ask(request =>
            {
                request.Write32(ticket);
                request.Write16(data.Count);
            });
            var outcome = (SdoOutcome)(short)answer.Read16();
            if (answer.Remaining == 0)
            {
                return outcome == SdoOutcome.Waiting ? null : new ObjectAnswer(outcome, SdoAbort.None, []);
            }

            var (abort, length) = ((SdoAbort)answer.Read32(), answer.Read16());
            byte[] piece = answer.ReadBytes(answer.Remaining);
            data.AddRange(piece);
            if (data.Count >= length || piece.Length == 0)
            {
                return new ObjectAnswer(outcome, abort, [.. data]);
            }
        }
    }

    private MessageReader AskMaster(Command command, Action<MessageWriter> fields) =>
        Optional("CANopen master", () => _channel.Ask(command, fields));
}
