using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>The client's side of one expedited or segmented transfer. It is used again and again.</summary>
internal sealed class SdoTransfer(int capacity) : Request(capacity)
{
    public int NodeId;
    public long EndsAtUs;

    /// <summary>The boot-up only ever repeats a request, so a late answer serves it as well.</summary>
    public bool IsOfBootUp;

    /// <summary>Whether <see cref="Frame"/> has yet to leave. Nothing that comes until then can be its answer.</summary>
    public bool MustSend;

    /// <summary>The one after it in the <see cref="SdoQueue"/>.</summary>
    public SdoTransfer? Next;

    private const int Unannounced = -1;

    private bool _isInSegments;
    private int _toggle;
    private int _announced;

    /// <summary>The data of the next frame to the node.</summary>
    public long Frame { get; private set; }

    /// <summary>The first four bytes that were read, with zeros for those that are lacking.</summary>
    public int Value => (int)Sdo.Unpack(Data, 0, Length < Sdo.ExpeditedBytes ? Length : Sdo.ExpeditedBytes);

    public static Request[] Many(int count, int capacity)
    {
        var all = new Request[count];
        for (int i = 0; i < count; i++)
        {
            all[i] = new SdoTransfer(capacity);
        }

        return all;
    }

    public static bool CanReach(int nodeId, int address) => nodeId >= 1 && nodeId <= CobId.LastNode && address >> 24 == 0;

    /// <summary>For a write, the data must be in place.</summary>
    public void Prepare(int nodeId, int address, bool isWrite, int size, int timeoutUs)
    {
        NodeId = nodeId;
        Begin(address, isWrite, size, timeoutUs);
        _toggle = 0;
        _isInSegments = false;
        Ask(
            !isWrite ? Sdo.Frame(Sdo.InitiateUpload, address, 0)
            : size > Sdo.ExpeditedBytes ? Sdo.Frame(Sdo.InitiateDownload | Sdo.HasSize, address, size)
            : Sdo.Frame(Sdo.InitiateDownload | Sdo.ExpeditedFlags(size), address, (int)Sdo.Unpack(Data, 0, size))
        );
    }

    /// <summary>Takes the data of a frame from the node.</summary>
    public void Hear(long answer)
    {
        int command = Sdo.CommandOf(answer);
        int kind = command & Sdo.SpecifierMask;
        bool isOwn = Sdo.AddressOf(answer) == Address;
        bool initiates = isOwn && kind == (IsWrite ? Sdo.InitiateDownloadResponse : Sdo.InitiateUploadResponse);
        if (kind == Sdo.Abort)
        {
            // In the midst of segments, not every node says which object it means.
            if (isOwn || _isInSegments || Sdo.AddressOf(answer) == 0)
            {
                Outcome = SdoOutcome.Refused;
                AbortCode = Sdo.ValueOf(answer);
            }
        }
        else if (!_isInSegments)
        {
            // Anything else is left over from an earlier transfer.
            if (initiates)
            {
                Initiated(command, answer);
            }
        }
        else if (kind != (IsWrite ? Sdo.DownloadSegmentResponse : Sdo.UploadSegmentResponse))
        {
            // A repeat of the first answer does no harm at first. Later it means that the node has started again.
            if (!initiates || Length > 0)
            {
                Break(SdoOutcome.BadAnswer, SdoAbort.BadCommand);
            }
        }
        else if ((command & Sdo.Toggle) != _toggle)
        {
            Break(SdoOutcome.BadAnswer, SdoAbort.Toggle);
        }
        else
        {
            _toggle ^= Sdo.Toggle;
            TakeSegment(command, answer);
        }
    }

    /// <summary>Ends it, with an abort as the frame that is left to send.</summary>
    public void Break(SdoOutcome outcome, SdoAbort abort)
    {
        Outcome = outcome;
        AbortCode = (int)abort;
        Ask(Sdo.Frame(Sdo.Abort, Address, AbortCode));
    }

    private void Initiated(int command, long answer)
    {
        if (IsWrite)
        {
            _isInSegments = Size > Sdo.ExpeditedBytes;
            Length = _isInSegments ? 0 : Size;
            GoOn(!_isInSegments);
        }
        else if ((command & Sdo.Expedited) != 0)
        {
            int unsized = Size < Sdo.ExpeditedBytes ? Size : Sdo.ExpeditedBytes;
            if (Keep(answer >> 32, (command & Sdo.HasSize) == 0 ? unsized : Sdo.ExpeditedLength(command)))
            {
                GoOn(isDone: true);
            }
        }
        else
        {
            _isInSegments = true;
            _announced = (command & Sdo.HasSize) == 0 ? Unannounced : Sdo.ValueOf(answer);
            if ((command & Sdo.HasSize) != 0 && (_announced < 0 || _announced > Size))
            {
                Break(SdoOutcome.BadAnswer, SdoAbort.OutOfMemory);
                return;
            }

            GoOn(isDone: false);
        }
    }

    private void TakeSegment(int command, long answer)
    {
        if (IsWrite)
        {
            Length += Sdo.SegmentLength(Sdo.CommandOf(Frame));
            GoOn(Length == Size);
            return;
        }

        int count = Sdo.SegmentLength(command);
        bool isLast = (command & Sdo.LastSegment) != 0;
        int total = Length + count;

        // Empty segments could go on for ever.
        if ((count == 0 && !isLast) || (_announced != Unannounced && (isLast ? total != _announced : total > _announced)))
        {
            Break(SdoOutcome.BadAnswer, SdoAbort.WrongLength);
        }
        else if (Keep(answer >> 8, count))
        {
            GoOn(isLast);
        }
    }

    private void GoOn(bool isDone)
    {
        if (isDone)
        {
            Outcome = SdoOutcome.Done;
        }
        else
        {
            Ask(IsWrite ? Sdo.Segment(_toggle, Data, Length, Size) : Sdo.UploadSegment | _toggle);
        }
    }

    private void Ask(long request)
    {
        Frame = request;
        MustSend = true;
    }

    private bool Keep(long bytes, int count)
    {
        if (count > Size - Length)
        {
            Break(SdoOutcome.BadAnswer, SdoAbort.OutOfMemory);
            return false;
        }

        Sdo.Pack(bytes, Data, Length, count);
        Length += count;
        return true;
    }
}
