using NanoPlc.Hal;

namespace NanoPlc.EtherNetIp;

/// <summary>Judges a request for a class 1 connection, and opens it.</summary>
internal sealed class IoOpener(AdapterLimits limits, Assemblies assemblies, IoExchange exchange, IInterfaces interfaces)
{
    private const int Cyclic = 0;
    private const int None = -1;

    private AssemblyPair? _pair;
    private IoRole _role;
    private int _group;

    /// <summary>The path stands after its key. On success the request has the connection's ids.</summary>
    public OpenRefusal Open(CipRequest request, OpenRequest open)
    {
        OpenRefusal refusal =
            open.Trigger != Cyclic ? OpenRefusal.BadTrigger
            : open.Sent.Delivery is not (Delivery.PointToPoint or Delivery.Multicast) ? OpenRefusal.BadSentType
            : FindPair(request.Path, open);
        refusal = refusal == OpenRefusal.None ? JudgeFlows(open) : refusal;
        refusal = refusal == OpenRefusal.None ? ChooseGroup(request.Peer, open) : refusal;
        refusal = refusal == OpenRefusal.None ? JudgeCompany(open) : refusal;
        if (refusal == OpenRefusal.None)
        {
            request.MulticastGroup = exchange.Open(request, open, _pair!, _role, _group);
        }

        return refusal;
    }

    private static int TakePoint(PathReader path) =>
        path.Take(path.Kind == Segment.Instance ? Segment.Instance : Segment.ConnectionPoint, None);

    /// <summary>The path names the configuration, which may be left out, then what is received and what is sent.</summary>
    private OpenRefusal FindPair(PathReader path, OpenRequest open)
    {
        if (path.Take(Segment.Class, None) != (int)CipClass.Assembly)
        {
            return OpenRefusal.BadSegment;
        }

        int configuration = AdapterFormat.ConfigurationInstance;
        int received = TakePoint(path);
        int sent = TakePointOfAssembly(path);
        int third = TakePointOfAssembly(path);
        if (third != None)
        {
            configuration = received;
            received = sent;
            sent = third;
        }

        int configurationBytes = path.Take(Segment.Data, 0);
        _pair = assemblies.With(sent);
        _role =
            received == AdapterFormat.InputOnlyInstance ? IoRole.InputOnly
            : received == AdapterFormat.ListenOnlyInstance ? IoRole.ListenOnly
            : IoRole.Owner;
        AssemblyPair? owned = assemblies.With(received);
        return path.Kind != Segment.End ? OpenRefusal.BadSegment
            : configuration != AdapterFormat.ConfigurationInstance ? OpenRefusal.BadConfigurationPath
            : _role == IoRole.Owner && (owned == null || owned.ReceivedInstance != received) ? OpenRefusal.BadReceivedPath
            : _pair == null || _pair.SentInstance != sent ? OpenRefusal.BadSentPath
            : _role == IoRole.Owner && owned != _pair ? OpenRefusal.InconsistentPaths
            : configurationBytes != 0 ? open.Refuse(OpenRefusal.BadConfigurationSize, 0)
            : open.Sent.RpiUs > 0 && open.InhibitMs * 1000 > open.Sent.RpiUs ? OpenRefusal.InhibitAboveRpi
            : OpenRefusal.None;
    }

    // Some originators repeat the class before each point.
    private static int TakePointOfAssembly(PathReader path)
    {
        if (path is { Kind: Segment.Class, Value: (int)CipClass.Assembly })
        {
            path.Next();
        }

        return TakePoint(path);
    }

    private OpenRefusal JudgeFlows(OpenRequest open)
    {
        const int Headers = IoPacket.CountBytes + IoPacket.RunIdleBytes;
        bool isOwner = _role == IoRole.Owner;
        int received = isOwner ? Headers + _pair!.ReceivedBytes : IoPacket.CountBytes;
        int sent = IoPacket.CountBytes + _pair!.SentBytes;

        // Originators differ on whether a heartbeat has a count and a run/idle header.
        bool fits = open.Received.Bytes == received || (!isOwner && open.Received.Bytes is 0 or Headers);
        return !fits ? open.Refuse(OpenRefusal.BadReceivedSize, received)
            : open.Sent.Bytes != sent ? open.Refuse(OpenRefusal.BadSentSize, sent)
            : !IsServed(open.Received.RpiUs) || !IsServed(open.Sent.RpiUs) ? OpenRefusal.RpiNotSupported
            : OpenRefusal.None;
    }

    private bool IsServed(int rpiUs) => rpiUs >= limits.ShortestRpiUs && rpiUs <= AdapterFormat.LongestRpiUs;

    private OpenRefusal ChooseGroup(int peer, OpenRequest open)
    {
        _group = 0;
        if (open.Sent.Delivery != Delivery.Multicast)
        {
            return OpenRefusal.None;
        }

        InterfaceFacts? own = interfaces.Towards(peer);
        if (own == null || !own.SendsMulticast)
        {
            return OpenRefusal.BadSentType;
        }

        _group = TcpIpObject.GroupsOf(own) + _pair!.Number;
        return own.IsNeighbour(peer) ? OpenRefusal.None : OpenRefusal.OffSubnetMulticast;
    }

    /// <summary>Whether it goes with the connections that are open.</summary>
    private OpenRefusal JudgeCompany(OpenRequest open)
    {
        AssemblyPair pair = _pair!;
        bool isMulticast = _group != 0;
        return !exchange.HasPort ? OpenRefusal.Offline
            : _role == IoRole.Owner && pair.Owner != null ? OpenRefusal.OwnershipConflict
            : _role == IoRole.ListenOnly && !exchange.IsKeptUp(pair, isMulticast) ? OpenRefusal.NothingToListenTo
            : _role != IoRole.Owner && !exchange.HasRoomForReader ? OpenRefusal.OutOfConnections
            : isMulticast && exchange.IsKeptUp(pair, true) && pair.Multicast.RpiUs != open.Sent.RpiUs
                ? open.Refuse(OpenRefusal.RpiNotAcceptable, pair.Multicast.RpiUs)
            : OpenRefusal.None;
    }
}
