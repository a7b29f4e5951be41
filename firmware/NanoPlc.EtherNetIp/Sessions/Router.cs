using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>The message router. It unwraps Unconnected Send and the Multiple Service Packet, and finds each request's object or tag.</summary>
internal sealed class Router(IdentityObject identity, TagServices tags, CipObject[] objects) : CipObject(CipClass.MessageRouter, 1, 1)
{
    // A reply with one word of extended status.
    private const int ShortestReplyBytes = WireWriter.ReplyHeadBytes + 2;
    private const int ObjectList = 1;

    private readonly WireReader _embedded = new();
    private bool _isUnwrapped;
    private bool _isInPacket;

    /// <summary>Serves the message in the request's data. The reply has room for a refusal at least.</summary>
    public void Deliver(CipRequest request)
    {
        _isUnwrapped = _isInPacket = false;
        request.AssemblyBytes = request.Reply.Room;
        Answer(request);
    }

    protected override bool Put(CipRequest request, int attribute)
    {
        if (attribute != ObjectList)
        {
            return false;
        }

        request.Reply.Word(objects.Length + 1);
        request.Reply.Word((int)Code);
        foreach (CipObject known in objects)
        {
            request.Reply.Word((int)known.Code);
        }

        return true;
    }

    private void Answer(CipRequest request)
    {
        WireWriter reply = request.Reply;
        bool hasPath = request.ReadHead();
        reply.BeginReply(request.Service);
        CipStatus status = hasPath ? Route(request) : CipStatus.PathSizeInvalid;
        if (status != CipStatus.Success || reply.IsFull)
        {
            reply.Fail(status == CipStatus.Success ? CipStatus.ReplyTooLarge : status);
        }
    }

    private CipStatus Route(CipRequest request)
    {
        PathReader path = request.Path;
        OpenRefusal key = identity.TakeKey(path);
        if (key != OpenRefusal.None)
        {
            return (CipStatus)((int)CipStatus.KeyFailure | ((int)key << 8));
        }

        if (path.Kind == Segment.Symbol)
        {
            return tags.Serve(request, TagServices.ByName);
        }

        if (path.Kind != Segment.Class)
        {
            return CipStatus.PathSegmentError;
        }

        var code = (CipClass)path.Take(Segment.Class, 0);
        request.Instance = path.Take(Segment.Instance, 0);
        int service = request.Service;
        if (code == CipClass.Symbol && service >= CipService.ReadTag && service <= CipService.WriteTagFragmented)
        {
            return request.Instance > 0 ? tags.Serve(request, request.Instance) : CipStatus.PathDestinationUnknown;
        }

        if (code == Code)
        {
            return service == CipService.MultipleServicePacket && request.Instance == 1 && !_isInPacket
                ? ServePacket(request)
                : Serve(request);
        }

        if (code == CipClass.ConnectionManager && service >= CipService.ForwardClose)
        {
            // These have items of their own around them, and replies that must not be cut short.
            bool isOnItsOwn = !_isInPacket && (request.Packet.Command == EncapCommand.SendRRData || service == CipService.ForwardClose);
            if (!isOnItsOwn || (service == CipService.UnconnectedSend && request.Instance == 1))
            {
                return isOnItsOwn && !_isUnwrapped ? Unwrap(request) : CipStatus.ServiceNotSupported;
            }
        }

        foreach (CipObject known in objects)
        {
            if (known.Code == code)
            {
                return known.Serve(request);
            }
        }

        return CipStatus.PathDestinationUnknown;
    }

    // Its reply is that of the message within, unless the route leads elsewhere.
    private CipStatus Unwrap(CipRequest request)
    {
        WireReader data = request.Data;
        data.Skip(2);
        int size = data.Word();
        data.Lend(size, _embedded);
        data.Skip(size & 1);
        int words = data.Word() & 0xFF;
        OpenRefusal refusal =
            !request.Path.Open(data, words) || size < 2 ? OpenRefusal.BadUnconnectedSend : ConnectionManager.TakeRoute(request.Path);
        refusal = refusal == OpenRefusal.None && request.Path.Kind != Segment.End ? OpenRefusal.BadSegment : refusal;
        if (refusal != OpenRefusal.None)
        {
            request.Reply.Fail(ConnectionManager.StatusOf(refusal));
            request.Reply.Word(words);
            return CipStatus.Success;
        }

        _isUnwrapped = true;
        _embedded.Lend(size, data);
        request.Reply.Rewind(request.Reply.ReplyAt);
        Answer(request);
        return CipStatus.Success;
    }

    private CipStatus ServePacket(CipRequest request)
    {
        WireReader data = request.Data;
        WireWriter reply = request.Reply;
        byte[] bytes = data.Data;
        int start = data.At;
        int size = data.Left;
        int count = data.Word();
        CipStatus status = CheckPacket(data, count, size);
        if (status != CipStatus.Success || reply.Room < 2 + (count * (2 + ShortestReplyBytes)))
        {
            return status == CipStatus.Success ? CipStatus.ReplyTooLarge : status;
        }

        int replyAt = reply.ReplyAt;
        int table = reply.At;
        int limit = reply.Limit;
        bool hasFailed = false;
        reply.Word(count);
        reply.Reserve(count * 2);
        _isInPacket = true;
        for (int i = 1; i <= count; i++)
        {
            LittleEndian.Write16(reply.Data, table + (2 * i), reply.At - table);
            int end = i < count ? LittleEndian.Read16(bytes, start + (2 * i) + 2) : size;
            data.Open(bytes, start + LittleEndian.Read16(bytes, start + (2 * i)), start + end);
            reply.Limit = limit - ((count - i) * ShortestReplyBytes);
            Answer(request);
            hasFailed |= reply.Data[reply.ReplyAt + 2] != 0;
        }

        reply.ReplyAt = replyAt;
        reply.Mark(hasFailed ? CipStatus.EmbeddedServiceError : CipStatus.Success);
        return CipStatus.Success;
    }

    /// <summary>The requests must follow their offsets, in order, each with a service and a path's size at least.</summary>
    private static CipStatus CheckPacket(WireReader data, int count, int size)
    {
        if (data.IsShort || data.Left < count * 2)
        {
            return CipStatus.NotEnoughData;
        }

        int earliest = 2 + (count * 2);
        for (int i = 0; i < count; i++)
        {
            int offset = data.Word();
            if (offset < earliest || offset + 2 > size)
            {
                return CipStatus.InvalidParameter;
            }

            earliest = offset + 2;
        }

        return count == 0 ? CipStatus.InvalidParameter : CipStatus.Success;
    }
}
