using System;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>Answers the commands of the encapsulation protocol.</summary>
internal sealed class Encapsulation(CipRequest request, Router router, IdentityObject identity, IInterfaces interfaces)
{
    private const int ProtocolVersion = 1;
    private const int UnconnectedBytes = 504;
    private const string ServiceName = "Communications";
    private const int ServiceNameBytes = 16;
    private const int CipOnTcpAndUdp = 0x0120;

    private readonly Handles _sessions = new();
    private readonly Packet _packet = request.Packet;
    private readonly WireWriter _reply = request.Reply;

    /// <summary>Carries a client's message out and begins to send the reply, if it has one. False if the client is to be closed.</summary>
    public bool Serve(Client client, int size, long nowUs)
    {
        Packet packet = _packet;
        packet.Open(client.Message, size);
        client.HeardUs = request.NowUs = nowUs;
        request.Client = client;
        request.Peer = client.Peer;
        if (packet.Command == EncapCommand.Nop || packet.Status != 0 || packet.Options != 0)
        {
            return true;
        }

        if (packet.Command == EncapCommand.UnregisterSession)
        {
            return false;
        }

        bool carriesCip = packet.Command is EncapCommand.SendRRData or EncapCommand.SendUnitData;
        EncapStatus status =
            packet.Length != packet.Body.Left ? EncapStatus.InvalidLength
            : !carriesCip ? EncapStatus.Success
            : packet.Session != client.Session || client.Session == 0 ? EncapStatus.InvalidSession
            : !packet.ReadItems() ? EncapStatus.IncorrectData
            : EncapStatus.Success;
        if (status == EncapStatus.Success && packet.Command == EncapCommand.SendUnitData)
        {
            return ServeConnected(client);
        }

        client.Answered = null;
        Begin(client.Reply);
        if (status == EncapStatus.Success)
        {
            status =
                carriesCip ? ServeUnconnected()
                : packet.Command == EncapCommand.RegisterSession ? Register(client)
                : List();
        }

        return client.Send(Finish(status));
    }

    /// <summary>Gives the size of the answer. Only a bare request for a list has one, so two devices never answer each other.</summary>
    public int ServeDatagram(byte[] datagram, int size, int peer, byte[] answer)
    {
        if (size != Packet.HeaderBytes)
        {
            return 0;
        }

        _packet.Open(datagram, size);
        request.Peer = peer;
        Begin(answer);
        return _packet is { Length: 0, Status: 0, Options: 0 } && List() == EncapStatus.Success ? Finish(EncapStatus.Success) : 0;
    }

    private void Begin(byte[] buffer)
    {
        Array.Copy(_packet.Body.Data, 0, buffer, 0, Packet.HeaderBytes);
        _reply.Open(buffer, Packet.HeaderBytes);
    }

    private int Finish(EncapStatus status)
    {
        LittleEndian.Write16(_reply.Data, Packet.LengthAt, _reply.At - Packet.HeaderBytes);
        LittleEndian.Write32(_reply.Data, Packet.StatusAt, (int)status);
        return _reply.At;
    }

    private EncapStatus Register(Client client)
    {
        WireReader body = _packet.Body;
        EncapStatus status =
            body.Left != 4 ? EncapStatus.InvalidLength
            : body.Word() != ProtocolVersion || body.Word() != 0 ? EncapStatus.UnsupportedProtocol
            : client.Session != 0 ? EncapStatus.InvalidCommand
            : EncapStatus.Success;
        if (status == EncapStatus.Success)
        {
            client.Session = _sessions.Next(request.NowUs);
        }

        LittleEndian.Write32(_reply.Data, Packet.SessionAt, client.Session);
        _reply.Int(ProtocolVersion);
        return status;
    }

    private EncapStatus List()
    {
        WireWriter reply = _reply;
        if (_packet.Command == EncapCommand.ListInterfaces)
        {
            reply.Word(0);
            return EncapStatus.Success;
        }

        if (_packet.Command is not (EncapCommand.ListIdentity or EncapCommand.ListServices))
        {
            return EncapStatus.InvalidCommand;
        }

        reply.Word(1);
        int item = BeginItem(_packet.Command == EncapCommand.ListIdentity ? ItemType.Identity : ItemType.Services);
        reply.Word(ProtocolVersion);
        if (_packet.Command == EncapCommand.ListIdentity)
        {
            reply.Socket(interfaces.Towards(request.Peer) is { } own ? own.Address : 0, AdapterFormat.MessagePort);
            identity.Describe(request);
        }
        else
        {
            reply.Word(CipOnTcpAndUdp);
            for (int i = 0; i < ServiceNameBytes; i++)
            {
                reply.Byte(i < ServiceName.Length ? ServiceName[i] : 0);
            }
        }

        EndItem(item);
        return EncapStatus.Success;
    }

    private EncapStatus ServeUnconnected()
    {
        WireWriter reply = _reply;
        int countAt = BeginItems();
        BeginItem(ItemType.NullAddress);
        int item = BeginItem(ItemType.UnconnectedData);
        request.MulticastGroup = 0;
        Route(item + UnconnectedBytes);
        EndItem(item);
        if (request.MulticastGroup != 0)
        {
            reply.Data[countAt]++;
            item = BeginItem(ItemType.TargetToOriginatorSocket);
            reply.Socket(request.MulticastGroup, AdapterFormat.IoPort);
            EndItem(item);
        }

        return EncapStatus.Success;
    }

    // A request that comes again with the same number is not carried out again.
    private bool ServeConnected(Client client)
    {
        MessageConnection? connection = null;
        foreach (MessageConnection known in client.Connections)
        {
            connection = known.ReceivedId == _packet.ConnectionId && known.IsOpen(request.NowUs) ? known : connection;
        }

        if (connection == null)
        {
            return true;
        }

        connection.EndUs = request.NowUs + connection.TimeoutUs;
        if (connection.Sequence == _packet.Sequence)
        {
            return client.Answered != connection || client.SendAgain();
        }

        connection.Sequence = _packet.Sequence;
        client.Answered = connection;
        Begin(client.Reply);
        BeginItems();
        int item = BeginItem(ItemType.ConnectedAddress);
        _reply.Int(connection.SentId);
        EndItem(item);
        item = BeginItem(ItemType.ConnectedData);
        _reply.Word(connection.Sequence);
        Route(item + connection.SentBytes);
        EndItem(item);
        return client.Send(Finish(EncapStatus.Success));
    }

    private void Route(int limit)
    {
        _reply.Limit = limit;
        _packet.Body.Lend(_packet.Body.Left, request.Data);
        router.Deliver(request);
        _reply.Limit = _reply.Data.Length;
    }

    /// <summary>Writes the interface's handle, a time-out and a count of two, and says where that is.</summary>
    private int BeginItems()
    {
        _reply.Int(0);
        _reply.Word(0);
        _reply.Word(2);
        return _reply.At - 2;
    }

    private int BeginItem(ItemType type)
    {
        _reply.Int((int)type);
        return _reply.At;
    }

    private void EndItem(int start) => LittleEndian.Write16(_reply.Data, start - 2, _reply.At - start);
}
