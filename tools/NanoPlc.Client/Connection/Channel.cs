using System.Diagnostics;

namespace NanoPlc.Client;

/// <summary>Sends a request until its answer comes. The PLC knows a repeat by its sequence number, and acts only once.</summary>
internal sealed class Channel(ITransport transport)
{
    private const int Attempts = 5;

    private readonly FrameDecoder _decoder = new(Frame.LargestLimit);
    private readonly byte[] _wire = new byte[Frame.MaxWireSize(Frame.LargestLimit)];
    private readonly byte[] _received = new byte[4096];
    private MessageWriter _request = new(Frame.SmallestLimit);

    // A serial line outlives its clients, so the PLC may still hold the last number of the one before.
    private int _sequence = Random.Shared.Next();

    public int MessageLimit
    {
        get => _request.Message.Length;
        set => _request = new MessageWriter(Math.Clamp(value, Frame.SmallestLimit, Frame.LargestLimit));
    }

    /// <summary>Null unless logged in.</summary>
    public SessionKey? Key { get; set; }

    /// <summary>Called before each request. It may make one of its own, or throw to keep this one back.</summary>
    public Action<Command>? Asking { get; set; }

    /// <summary>Told, again and again, how long an answer has been awaited.</summary>
    public Action<TimeSpan>? Waiting { get; set; }

    /// <summary>Makes a request, and returns the fields of the answer, which last until the next request.</summary>
    /// <exception cref="RefusedException">The PLC refused.</exception>
    public MessageReader Ask(Command command, Action<MessageWriter>? fields = null) => Ask(command, fields, Key);

    /// <summary>For the requests of a login, which must get through after an earlier one has ended.</summary>
    public MessageReader AskUnsealed(Command command, Action<MessageWriter>? fields = null) => Ask(command, fields, key: null);

    private MessageReader Ask(Command command, Action<MessageWriter>? fields, SessionKey? key)
    {
        Asking?.Invoke(command);
        _sequence = (_sequence + 1) & 0xFFFF;
        key?.Advance();
        _request.Begin((int)command, _sequence);
        fields?.Invoke(_request);
        byte[]? sealedRequest = key?.Sealed(_request.Message.AsSpan(0, _request.Length));
        Exchange(command, key, Frame.Encode(sealedRequest ?? _request.Message, sealedRequest?.Length ?? _request.Length, _wire));

        int version = _decoder.Message[Frame.VersionAt];
        if (key == null && version != Frame.Version)
        {
            throw new RefusedException(Refusal.LinkVersion, version);
        }

        var answer = new MessageReader(_decoder.Message);
        answer.Open(_decoder.Length - (key == null ? 0 : Seal.Size));
        var outcome = (Refusal)answer.Read8();
        return outcome == Refusal.None ? answer : throw new RefusedException(outcome, answer.Read32(), answer.ReadText());
    }

    private void Exchange(Command command, SessionKey? key, int wireSize)
    {
        try
        {
            long askedAt = Stopwatch.GetTimestamp();
            for (int attempt = 0; attempt < Attempts; attempt++)
            {
                transport.Send(_wire, wireSize);
                for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < transport.Patience;)
                {
                    if (ReceiveAnswer(command, key))
                    {
                        return;
                    }

                    Waiting?.Invoke(Stopwatch.GetElapsedTime(askedAt));
                }
            }
        }
        catch (IOException failure)
        {
            throw new PlcException($"the connection was lost: {failure.Message}");
        }

        throw new PlcException("the PLC does not answer");
    }

    private bool ReceiveAnswer(Command command, SessionKey? key)
    {
        // Anything after the answer can only be noise or a repeat of it.
        foreach (byte value in _received.AsSpan(0, transport.Receive(_received)))
        {
            if (
                _decoder.Feed(value)
                && _decoder.Message[Frame.CommandAt] == ((int)command | Frame.ReplyBit)
                && LittleEndian.Read16(_decoder.Message, Frame.SequenceAt) == _sequence
                && (key == null || IsAuthentic(key))
            )
            {
                return true;
            }
        }

        return false;
    }

    // A PLC that has forgotten the key cannot seal the news of that, and is believed in nothing else.
    private bool IsAuthentic(SessionKey key) =>
        _decoder.Message.AsSpan(0, _decoder.Length) is [Frame.Version, _, _, _, (byte)Refusal.SessionEnded, ..]
            ? throw new RefusedException(Refusal.SessionEnded)
            : key.IsAuthentic(_decoder.Message, _decoder.Length);
}
