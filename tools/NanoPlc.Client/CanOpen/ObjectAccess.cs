using System.Diagnostics;
using System.Text;
using NanoPlc.CanOpen;
using NanoPlc.Fieldbus;

namespace NanoPlc.Client;

/// <summary>A read of an object, or with data a write.</summary>
public sealed record ObjectRequest(int Node, int Index, int Sub, byte[]? Data = null, int MostBytes = Request.MostLinkReadBytes);

/// <summary>A node that has answered a scan. What it does not tell is null.</summary>
public sealed record FoundNode(int Id, long? DeviceType, long? Vendor, long? Product, long? Revision, long? Serial, string? Name);

/// <summary>Reaches the objects of CANopen nodes through a PLC that is their master.</summary>
/// <param name="client">That PLC.</param>
/// <param name="timeoutMs">How long a node may take for each answer.</param>
/// <param name="pause">Passes a moment between two questions to the PLC.</param>
public sealed class ObjectAccess(PlcClient client, int timeoutMs, Action pause)
{
    private const int NameBytes = 128;

    private static readonly TimeSpan LongestWaitForPlace = TimeSpan.FromSeconds(10);

    /// <summary>Has as many under way as the PLC takes. Those to one node are made in their order.</summary>
    public ObjectAnswer[] Transfer(params IReadOnlyList<ObjectRequest> requests)
    {
        var answers = new ObjectAnswer[requests.Count];
        Dictionary<int, int> tickets = [];
        long movedAt = Stopwatch.GetTimestamp();
        for (int next = 0; next < requests.Count || tickets.Count > 0;)
        {
            while (
                next < requests.Count
                && tickets.Count < MasterFormat.LinkTransfers
                && client.BeginTransfer(requests[next], timeoutMs) is not 0 and var ticket
            )
            {
                tickets[next++] = ticket;
            }

            movedAt = tickets.Count > 0 ? Stopwatch.GetTimestamp() : movedAt;
            if (Stopwatch.GetElapsedTime(movedAt) > LongestWaitForPlace)
            {
                throw new PlcException("the PLC is busy with the transfers of another peer");
            }

            pause();
            foreach (var (at, ticket) in tickets.ToList())
            {
                if (client.FetchTransfer(ticket) is { } answer)
                {
                    answers[at] = answer;
                    tickets.Remove(at);
                }
            }
        }

        return answers;
    }

    /// <summary>Asks every number for its device type, and those that answer in any way for their identity.</summary>
    public List<FoundNode> Scan()
    {
        var types = Transfer([.. Enumerable.Range(1, CobId.LastNode).Select(id => NumberOf(id, ObjectIndex.DeviceType, 0))]);
        return
        [
            .. types
                .Index()
                .Where(item => item.Item.Outcome is SdoOutcome.Done or SdoOutcome.Refused or SdoOutcome.BadAnswer)
                .Select(item => Identify(item.Index + 1, item.Item)),
        ];
    }

    private static ObjectRequest NumberOf(int node, int index, int sub) => new(node, index, sub, MostBytes: Sdo.ExpeditedBytes);

    private FoundNode Identify(int id, ObjectAnswer type)
    {
        var answers = Transfer([
            .. Enumerable.Range(1, 4).Select(sub => NumberOf(id, ObjectIndex.Identity, sub)),
            new(id, ObjectIndex.DeviceName, 0, MostBytes: NameBytes),
        ]);
        string? name = answers[4].Outcome == SdoOutcome.Done ? Encoding.Latin1.GetString(answers[4].Data).Split('\0')[0].Trim() : null;
        return new FoundNode(id, type.Number, answers[0].Number, answers[1].Number, answers[2].Number, answers[3].Number, name);
    }
}
