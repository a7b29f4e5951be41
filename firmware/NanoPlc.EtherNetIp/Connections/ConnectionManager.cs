using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.EtherNetIp;

/// <summary>Forward Open and Forward Close.</summary>
internal sealed class ConnectionManager(
    SectionReader words,
    Plc plc,
    AdapterLimits limits,
    IdentityObject identity,
    IoOpener opener,
    IoExchange exchange
) : CipObject(CipClass.ConnectionManager, 1, 0)
{
    /// <summary>The least time that a new connection waits for its first data.</summary>
    public const int FirstTimeoutUs = 10_000_000;

    private const int IoClass = 1;
    private const int MessageClass = 3;
    private const int Backplane = 1;
    private const int SmallestMessageBytes = 32;
    private const int OnlySentRpiIsRequired = 0x0400;

    private readonly ProcessImage _image = words.Image;
    private readonly int _refusalSlot = words.Slot();
    private readonly OpenRequest _open = new();
    private OpenRefusal _refusal;

    public static CipStatus StatusOf(OpenRefusal refusal) => (CipStatus)((int)CipStatus.ConnectionFailure | ((int)refusal << 8));

    /// <summary>Leaves a route to slot 0 of the backplane, where Logix clients look for a controller. No other route leads anywhere.</summary>
    public static OpenRefusal TakeRoute(PathReader path)
    {
        if (path is { Kind: Segment.Port, Value: Backplane })
        {
            if (path.Link != 0)
            {
                return OpenRefusal.NoSuchLink;
            }

            path.Next();
        }

        return path.Kind == Segment.Port ? OpenRefusal.NoSuchPort : OpenRefusal.None;
    }

    public void Show() => _image.Write(_refusalSlot, (int)_refusal);

    public override CipStatus Serve(CipRequest request) =>
        request.Instance != 1 ? base.Serve(request)
        : request.Service is CipService.ForwardOpen or CipService.LargeForwardOpen ? Open(request)
        : request.Service == CipService.ForwardClose ? Close(request)
        : base.Serve(request);

    protected override bool Put(CipRequest request, int attribute) => false;

    private CipStatus Open(CipRequest request)
    {
        OpenRequest open = _open;
        WireWriter reply = request.Reply;
        open.Read(request.Data, request.Service == CipService.LargeForwardOpen);
        if (!request.Path.Open(request.Data, open.PathWords))
        {
            return CipStatus.NotEnoughData;
        }

        OpenRefusal refusal = Judge(request);
        if (refusal == OpenRefusal.None)
        {
            refusal = open.Class == MessageClass ? OpenForMessages(request) : opener.Open(request, open);
        }

        if (open.Class != MessageClass)
        {
            Note(refusal);
        }

        if (refusal != OpenRefusal.None)
        {
            Refuse(reply, refusal);
            return CipStatus.Success;
        }

        reply.Int(open.Received.Id);
        reply.Int(open.Sent.Id);
        open.Triad.Write(reply);
        reply.Int(open.Received.RpiUs);
        reply.Int(open.Sent.RpiUs);
        reply.Word(0);
        return CipStatus.Success;
    }

    /// <summary>What holds for both classes. The path then stands after its route and its key.</summary>
    private OpenRefusal Judge(CipRequest request)
    {
        OpenRequest open = _open;
        OpenRefusal refusal =
            open.Received.Delivery == Delivery.Null && open.Sent.Delivery == Delivery.Null ? OpenRefusal.NullOpen
            : exchange.Find(open.Triad) != null || FindForMessages(request) != null ? OpenRefusal.Duplicate
            : open.Class is not (IoClass or MessageClass) ? OpenRefusal.BadClass
            : open.Multiplier > OpenRequest.LargestMultiplier ? OpenRefusal.BadMultiplier
            : open.Received.Delivery != Delivery.PointToPoint ? OpenRefusal.BadReceivedType
            : open.Received.IsRedundant ? OpenRefusal.RedundantOwner
            : TakeRoute(request.Path);
        open.InhibitMs = request.Path.Take(Segment.Inhibit, 0);
        refusal = refusal == OpenRefusal.None ? identity.TakeKey(request.Path) : refusal;
        open.InhibitMs = request.Path.Take(Segment.Inhibit, open.InhibitMs);
        return refusal;
    }

    private OpenRefusal OpenForMessages(CipRequest request)
    {
        OpenRequest open = _open;
        PathReader path = request.Path;
        MessageConnection? free = null;
        foreach (MessageConnection connection in request.Client!.Connections)
        {
            free = connection.IsOpen(request.NowUs) ? free : connection;
        }

        bool fits =
            open.Sent.Bytes >= SmallestMessageBytes && open.Sent.Bytes <= limits.MessageBytes && open.Received.Bytes <= limits.MessageBytes;

        // Many drivers of panels and OPC servers add connection point 1.
        bool leadsToRouter =
            path.Take(Segment.Class, 0) == (int)CipClass.MessageRouter
            && path.Take(Segment.Instance, 0) == 1
            && path.Take(Segment.ConnectionPoint, 1) == 1
            && path.Kind == Segment.End;
        OpenRefusal refusal =
            !open.IsServer ? OpenRefusal.BadDirection
            : open.Sent.Delivery != Delivery.PointToPoint ? OpenRefusal.BadSentType
            : !leadsToRouter ? OpenRefusal.BadSegment
            : !fits ? open.Refuse(OpenRefusal.BadConnectionSize, limits.MessageBytes)
            : open.Received.RpiUs == 0 ? OpenRefusal.RpiNotSupported
            : free == null ? OpenRefusal.OutOfConnections
            : OpenRefusal.None;
        if (refusal == OpenRefusal.None)
        {
            free!.Triad.Become(open.Triad);
            free.ReceivedId = open.Received.Id = exchange.Ids.Next(request.NowUs);
            free.SentId = open.Sent.Id;
            free.SentBytes = open.Sent.Bytes;
            free.Sequence = -1;
            free.TimeoutUs = open.TimeoutUs;
            free.EndUs = request.NowUs + (free.TimeoutUs > FirstTimeoutUs ? free.TimeoutUs : FirstTimeoutUs);
        }

        return refusal;
    }

    // Some clients give every connection the same triad, so one of class 3 is looked for in its own session alone.
    private MessageConnection? FindForMessages(CipRequest request)
    {
        foreach (MessageConnection connection in request.Client!.Connections)
        {
            if (connection.IsOpen(request.NowUs) && connection.Triad.Matches(_open.Triad))
            {
                return connection;
            }
        }

        return null;
    }

    private CipStatus Close(CipRequest request)
    {
        request.Data.Skip(2);
        _open.Triad.Read(request.Data);
        if (request.Data.IsShort)
        {
            return CipStatus.NotEnoughData;
        }

        if (FindForMessages(request) is { } forMessages)
        {
            forMessages.EndUs = long.MinValue;
        }
        else if (exchange.Find(_open.Triad) is not { } connection)
        {
            request.Reply.Fail(StatusOf(OpenRefusal.NotFound));
        }
        else if (connection.Peer != request.Peer)
        {
            request.Reply.Fail(CipStatus.PrivilegeViolation);
        }
        else
        {
            exchange.Close(connection, hasTimedOut: false);
        }

        _open.Triad.Write(request.Reply);
        request.Reply.Word(0);
        return CipStatus.Success;
    }

    private void Refuse(WireWriter reply, OpenRefusal refusal)
    {
        reply.Fail(StatusOf(refusal));
        if (
            refusal
            is OpenRefusal.BadConnectionSize
                or OpenRefusal.BadConfigurationSize
                or OpenRefusal.BadReceivedSize
                or OpenRefusal.BadSentSize
        )
        {
            reply.Extend(_open.Acceptable);
        }
        else if (refusal == OpenRefusal.RpiNotAcceptable)
        {
            reply.Extend(OnlySentRpiIsRequired);
            reply.Extend(_open.Received.RpiUs);
            reply.Extend(_open.Received.RpiUs >> 16);
            reply.Extend(_open.Acceptable);
            reply.Extend(_open.Acceptable >> 16);
        }

        _open.Triad.Write(reply);
        reply.Word(0);
    }

    // A scanner asks again and again, which is one event.
    private void Note(OpenRefusal refusal)
    {
        if (refusal != _refusal && refusal != OpenRefusal.None)
        {
            plc.Faults.AddEvent(FaultCode.ScannerRefused);
        }

        _refusal = refusal;
        Show();
    }
}
