using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>Expedited and segmented transfers. A value is read whole as its transfer begins, and written whole as that ends.</summary>
internal sealed class SdoServer(ObjectDictionary dictionary, FrameSender sender, int node)
{
    private const int TimeoutUs = 1_000_000;

    private readonly byte[] _bytes = new byte[dictionary.LongestValue];
    private Transfer _transfer;
    private int _address;
    private int _toggle;
    private int _done;
    private int _size;
    private bool _hasSize;
    private long _dueUs;
    private long _reply;
    private bool _owesReply;

    private enum Transfer
    {
        None,
        Upload,
        Download,
    }

    public void Reset()
    {
        _transfer = Transfer.None;
        _owesReply = false;
    }

    public void Poll(long nowUs)
    {
        if (_transfer != Transfer.None && nowUs >= _dueUs)
        {
            Abort(SdoAbort.TimedOut);
        }

        if (_owesReply)
        {
            Reply(_reply);
        }
    }

    public void Hear(long request, long nowUs)
    {
        int specifier = Sdo.CommandOf(request) & Sdo.SpecifierMask;
        bool isSegment = specifier == Sdo.DownloadSegment || specifier == Sdo.UploadSegment;
        _dueUs = nowUs + TimeoutUs;
        _owesReply = false;
        if (!isSegment || _transfer == Transfer.None)
        {
            // A client that begins anew has given up what it had begun. A stray segment names no object.
            _transfer = Transfer.None;
            _address = isSegment ? 0 : Sdo.AddressOf(request);
            _toggle = 0;
            _done = 0;
        }

        SdoAbort abort = specifier switch
        {
            Sdo.InitiateUpload => BeginUpload(),
            Sdo.InitiateDownload => BeginDownload(request),
            Sdo.UploadSegment when _transfer == Transfer.Upload => Upload(request),
            Sdo.DownloadSegment when _transfer == Transfer.Download => Download(request),
            Sdo.Abort => SdoAbort.None,
            _ => SdoAbort.BadCommand,
        };
        if (abort != SdoAbort.None)
        {
            Abort(abort);
        }
    }

    private SdoAbort BeginUpload()
    {
        SdoAbort abort = dictionary.Read(_address, _bytes, out _size);
        if (abort != SdoAbort.None)
        {
            return abort;
        }

        if (_size > 0 && _size <= Sdo.ExpeditedBytes)
        {
            Reply(Sdo.Frame(Sdo.InitiateUploadResponse | Sdo.ExpeditedFlags(_size), _address, (int)Sdo.Unpack(_bytes, 0, _size)));
        }
        else
        {
            _transfer = Transfer.Upload;
            Reply(Sdo.Frame(Sdo.InitiateUploadResponse | Sdo.HasSize, _address, _size));
        }

        return SdoAbort.None;
    }

    private SdoAbort Upload(long request)
    {
        if (((int)request & Sdo.Toggle) != _toggle)
        {
            return SdoAbort.Toggle;
        }

        Reply(Sdo.Segment(_toggle, _bytes, _done, _size));
        _toggle ^= Sdo.Toggle;
        _done += Sdo.SegmentBytes;
        _transfer = _done < _size ? Transfer.Upload : Transfer.None;
        return SdoAbort.None;
    }

    private SdoAbort BeginDownload(long request)
    {
        int command = Sdo.CommandOf(request);
        bool isExpedited = (command & Sdo.Expedited) != 0;
        SdoAbort abort = dictionary.CheckWrite(_address, out int least, out int most);
        if (abort != SdoAbort.None)
        {
            return abort;
        }

        _hasSize = (command & Sdo.HasSize) != 0;
        _size =
            isExpedited && (_hasSize || most > Sdo.ExpeditedBytes) ? Sdo.ExpeditedLength(command)
            : _hasSize ? Sdo.ValueOf(request)
            : most;
        abort =
            _size < 0 || _size > most ? SdoAbort.TooLong
            : _size < least ? SdoAbort.TooShort
            : SdoAbort.None;
        if (abort == SdoAbort.None && isExpedited)
        {
            Sdo.Pack(request >> 32, _bytes, 0, _size);
            abort = dictionary.Write(_address, _bytes, _size);
        }

        if (abort == SdoAbort.None)
        {
            _transfer = isExpedited ? Transfer.None : Transfer.Download;
            Reply(Sdo.Frame(Sdo.InitiateDownloadResponse, _address, 0));
        }

        return abort;
    }

    private SdoAbort Download(long request)
    {
        int command = Sdo.CommandOf(request);
        int count = Sdo.SegmentLength(command);
        if ((command & Sdo.Toggle) != _toggle)
        {
            return SdoAbort.Toggle;
        }

        if (_done + count > _size)
        {
            return SdoAbort.TooLong;
        }

        Sdo.Pack(request >> 8, _bytes, _done, count);
        _done += count;
        if ((command & Sdo.LastSegment) != 0)
        {
            _transfer = Transfer.None;
            SdoAbort abort = _hasSize && _done < _size ? SdoAbort.TooShort : dictionary.Write(_address, _bytes, _done);
            if (abort != SdoAbort.None)
            {
                return abort;
            }
        }

        Reply(Sdo.DownloadSegmentResponse | _toggle);
        _toggle ^= Sdo.Toggle;
        return SdoAbort.None;
    }

    private void Abort(SdoAbort abort)
    {
        _transfer = Transfer.None;
        Reply(Sdo.Frame(Sdo.Abort, _address, (int)abort));
    }

    private void Reply(long frame)
    {
        _reply = frame;
        _owesReply = !sender.Send(CobId.SdoResponse + node, Sdo.FrameBytes, frame);
    }
}
