using System;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>
/// The one request in hand, from its checksum to its encoded reply, in short steps. Nothing else happens on the link
/// meanwhile, so all sessions share its buffers, and no password changes between the check of a request and its answer.
/// </summary>
internal sealed class Exchange(RequestHandler handler, Logins logins, PortStatus status, int maxMessageSize)
{
    // A round of SHA-256 costs about as much as this many bytes of a frame, and a byte of a tag half as much as one.
    private const int BytesPerRound = 3;
    private const int TagHaste = 2;

    private readonly FrameEncoder _encoder = new();
    private Session _session = null!;
    private Stage _stage;
    private int _at;
    private int _length;
    private SipHash? _tag;
    private byte[]? _seal;

    // Null for a request without a seal. Its reply is sealed with this key even if the request ends the session.
    private byte[]? _key;

    private enum Stage
    {
        Idle,
        Checksum,
        Admit,
        HashRequest,
        CompareTag,
        Prepare,
        Prove,
        Answer,
        HashReply,
        WriteTag,
        EncodeReply,
        EncodeSeal,
        EndFrame,
    }

    public bool IsUnderWay => _stage != Stage.Idle;

    private int Counter => LittleEndian.Read32(_seal!, 0);

    /// <summary>Takes up the frame that has just ended in a session's decoder.</summary>
    public void Begin(Session session)
    {
        _session = session;
        _key = null;
        _stage = Stage.Checksum;
    }

    /// <summary>Takes the next step, unless that must wait until after a scan, and says whether it did.</summary>
    public bool Step(Pace pace)
    {
        if (_stage == Stage.Answer && !pace.AllowsLongStep)
        {
            return false;
        }

        try
        {
            Stage next = Next(pace.Bytes);
            if (next != _stage)
            {
                _stage = next;
                _at = 0;
            }
        }
        catch (Exception)
        {
            // Only a lack of memory can lead here, and the reply may be half made.
            _stage = Stage.Idle;
            _session.Close();
        }

        return true;
    }

    private Stage Next(int bytes) =>
        _stage switch
        {
            Stage.Checksum => _session.Decoder.Check(bytes + (bytes / 2)) ? Stage.Admit : _stage,
            Stage.Admit => Admit(),
            Stage.HashRequest => Hash(_session.Decoder.Message, _length, bytes) ? Stage.CompareTag : _stage,
            Stage.CompareTag => CompareTag(),
            Stage.Prepare => Prepare(),
            Stage.Prove => logins.Step(bytes / BytesPerRound) ? Stage.Answer : _stage,
            Stage.Answer => Answer(),
            Stage.HashReply => Hash(handler.Reply.Message, handler.Reply.Length, bytes) ? Stage.WriteTag : _stage,
            Stage.WriteTag => WriteTag(),
            Stage.EncodeReply => !Encode(handler.Reply.Message, handler.Reply.Length, bytes) ? _stage
            : _key == null ? Stage.EndFrame
            : Stage.EncodeSeal,
            Stage.EncodeSeal => Encode(_seal!, Seal.Size, bytes) ? Stage.EndFrame : _stage,
            _ => EndFrame(),
        };

    private Stage Admit()
    {
        FrameDecoder decoder = _session.Decoder;
        bool isSealed = decoder.Message[Frame.VersionAt] == (Frame.Version | Seal.VersionBit);
        _length = isSealed ? decoder.Length - Seal.Size : decoder.Length;
        if (!decoder.IsSound || _length < Frame.HeaderSize || _length > maxMessageSize)
        {
            return Drop();
        }

        if ((decoder.Message[Frame.CommandAt] & Frame.ReplyBit) != 0 || _session.RepeatReply())
        {
            return Stage.Idle;
        }

        _key = isSealed ? _session.Peer.Key : null;
        if (_key == null)
        {
            return Stage.Prepare;
        }

        Array.Copy(decoder.Message, _length, _seal ??= new byte[Seal.Size], 0, Seal.Size);
        if (Counter <= _session.Peer.Counter)
        {
            return Drop();
        }

        Seal.Begin(_tag ??= new SipHash(), _key, Counter);
        return Stage.HashRequest;
    }

    private Stage Drop()
    {
        status.LinkErrors++;
        return Stage.Idle;
    }

    private bool Hash(byte[] message, int length, int bytes)
    {
        int left = length - _at;
        if (left >= bytes * TagHaste)
        {
            _at = _tag!.Append(message, _at, bytes * TagHaste);
            return false;
        }

        _tag!.AppendLast(message, _at, left);
        return true;
    }

    private Stage CompareTag()
    {
        if (_tag!.Finish() != BitConverter.ToInt64(_seal!, Seal.CounterSize))
        {
            return Drop();
        }

        _session.Peer.Counter = Counter;
        return Stage.Prepare;
    }

    private Stage Prepare()
    {
        MessageReader request = _session.Request;
        request.Open(_length);
        bool isLogin = request.Message[Frame.CommandAt] == (int)Command.Login;
        return isLogin && logins.Begin(_session.Peer, request) ? Stage.Prove : Stage.Answer;
    }

    private Stage Answer()
    {
        handler.Handle(_session.Peer, _session.Request);
        _encoder.Begin(_session.Wire);
        if (_key == null)
        {
            return Stage.EncodeReply;
        }

        handler.Reply.Message[Frame.VersionAt] = Frame.Version | Seal.VersionBit;
        Seal.Begin(_tag!, _key, Counter);
        return Stage.HashReply;
    }

    private Stage WriteTag()
    {
        long tag = _tag!.Finish();
        LittleEndian.Write32(_seal!, Seal.CounterSize, (int)tag);
        LittleEndian.Write32(_seal!, Seal.CounterSize + 4, (int)(tag >> 32));
        return Stage.EncodeReply;
    }

    private bool Encode(byte[] data, int length, int bytes)
    {
        int count = length - _at < bytes ? length - _at : bytes;
        _encoder.Append(data, _at, count);
        _at += count;
        return _at == length;
    }

    private Stage EndFrame()
    {
        _session.SendReply(_encoder.End());
        return Stage.Idle;
    }
}
