using System;
using NanoPlc.Fieldbus;
using NanoPlc.Link;
using NanoPlc.Vm;

namespace NanoPlc.CanOpen;

/// <summary>Serves the link. A transfer takes longer than a request may, so it is begun with one and fetched with others.</summary>
internal sealed class LinkRequests(Network network)
{
    private const int NodesInReply = 8;

    private readonly RequestPool _pool = new(SdoTransfer.Many(MasterFormat.LinkTransfers, 0));

    public void Handle(Command command, MessageReader request, MessageWriter reply)
    {
        switch (command)
        {
            case Command.ReadNodes:
                Describe(request.Read8(), reply);
                break;
            case Command.ReadObject or Command.WriteObject:
                reply.Write32(Begin(request, command == Command.WriteObject));
                break;
            case Command.FetchObject:
                _pool.Fetch(request, reply, network.NowUs);
                break;
            default:
                reply.Write16((int)network.Order((NmtCommand)request.Read8(), request.Read8(), isByProgram: false));
                break;
        }
    }

    private void Describe(int first, MessageWriter reply)
    {
        reply.Write8(network.OwnId);
        reply.Write8(network.Port.IsUp ? 1 : 0);
        reply.Write8(network.Nodes.Length);
        for (int i = first; i < network.Nodes.Length && i < first + NodesInReply; i++)
        {
            RemoteNode node = network.Nodes[i];
            reply.Write8(node.Id);
            reply.Write8(node.Report.IsRequired ? 1 : 0);
            reply.Write8(node.Report.State & 0xFF);
            reply.Write16((int)node.Report.Status);
            reply.Write32(node.Script.FailedAddress);
            reply.Write32(node.Script.FailedWith);
            reply.Write64(node.Report.LastEmergency);
        }
    }

    /// <summary>Returns its ticket, or 0 if there is no place for it now.</summary>
    private int Begin(MessageReader request, bool isWrite)
    {
        int nodeId = request.Read8();
        int address = Sdo.Address(request.Read16(), request.Read8());
        int timeoutMs = request.Read16();
        int size = isWrite ? request.Remaining : request.Read16();
        if (!SdoTransfer.CanReach(nodeId, address) || !Request.IsSound(size, Request.MostLinkReadBytes, timeoutMs))
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }

        if (_pool.Take(network.NowUs, size) is not SdoTransfer transfer)
        {
            return 0;
        }

        Array.Copy(request.Message, request.Position, transfer.Data, 0, isWrite ? size : 0);
        transfer.Prepare(nodeId, address, isWrite, size, timeoutMs * 1000);
        network.Transfers.Add(transfer);
        return _pool.LastTicket;
    }
}
