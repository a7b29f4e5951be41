namespace NanoPlc.Slaves;

/// <summary>The SDO protocol of CoE. A message here begins with its CoE header.</summary>
internal sealed class SdoServer(SimulatedSlave slave)
{
    public const int RequestService = 2;

    private const int ResponseService = 3;
    private const int SizeBit = 0x01;
    private const int ExpeditedBit = 0x02;
    private const int CompleteBit = 0x10;
    private const int ToggleBit = 0x10;
    private const int LastBit = 0x01;
    private const int InitiateBytes = 10;
    private const int SegmentHeaderBytes = 3;
    private const int LeastSegmentBytes = 7;
    private const int MostBytes = 1 << 20;

    private readonly ObjectAccess _access = new(slave);
    private readonly List<byte> _bytes = [];
    private Transfer _transfer;
    private int _index;
    private int _sub;
    private bool _isComplete;
    private long _size;
    private int _toggle;

    private enum Transfer
    {
        None,
        Download,
        Upload,
    }

    public void Reset() => _transfer = Transfer.None;

    /// <summary>Gives an answer of at most <paramref name="room"/> bytes, or none to an abort.</summary>
    public byte[]? Serve(byte[] request, int room)
    {
        Transfer transfer = _transfer;
        _transfer = Transfer.None;
        int command = request[2] >> 5;
        if (command is 1 or 2)
        {
            (_index, _sub, _isComplete, _toggle) = (request.Word(3), request[5], (request[2] & CompleteBit) != 0, 0);
            _bytes.Clear();
        }

        return (command, transfer) switch
        {
            (1, _) => BeginDownload(request),
            (2, _) => BeginUpload(room),
            (4, _) => null,
            (0, Transfer.Download) or (3, Transfer.Upload) when (request[2] & ToggleBit) != _toggle => Abort(AbortCode.Toggle),
            (0, Transfer.Download) => DownloadSegment(request),
            (3, Transfer.Upload) => UploadSegment(room),
            _ => Abort(AbortCode.UnknownCommand),
        };
    }

    private byte[] BeginDownload(byte[] request)
    {
        int flags = request[2];
        bool isExpedited = (flags & ExpeditedBit) != 0;
        _size = isExpedited ? 4 - ((flags >> 2) & 3) : request.Number(6, 4);
        _bytes.AddRange(isExpedited ? request.AsSpan(6, (int)_size) : request.AsSpan(InitiateBytes));
        uint code =
            (flags & SizeBit) == 0 ? AbortCode.UnknownCommand
            : _size > MostBytes ? AbortCode.OutOfMemory
            : _bytes.Count > _size ? AbortCode.WrongLength
            : _bytes.Count == _size ? Store()
            : _access.Reach(_index, _sub, _isComplete);
        _transfer = code == 0 && _bytes.Count < _size ? Transfer.Download : Transfer.None;
        return code != 0 ? Abort(code) : Initiated(0x60, request.AsSpan(6, 4));
    }

    private byte[] DownloadSegment(byte[] request)
    {
        int unused = request.Length == SegmentHeaderBytes + LeastSegmentBytes ? (request[2] >> 1) & 7 : 0;
        _bytes.AddRange(request.AsSpan(SegmentHeaderBytes..^unused));
        bool isLast = (request[2] & LastBit) != 0;
        uint code =
            _bytes.Count > _size || (isLast && _bytes.Count < _size) ? AbortCode.WrongLength
            : isLast ? Store()
            : 0;
        _transfer = code == 0 && !isLast ? Transfer.Download : Transfer.None;
        return code != 0 ? Abort(code) : Segment(0x20, []);
    }

    private byte[] BeginUpload(int room)
    {
        if (_access.Read(_index, _sub, _isComplete, _bytes) is not 0 and uint code)
        {
            return Abort(code);
        }

        int size = _bytes.Count;
        return size is > 0 and <= 4
            ? Initiated(0x43 | ((4 - size) << 2), [.. _bytes, .. new byte[4 - size]])
            : Initiated(0x41, [.. Bytes.Of(4, size), .. Next(room - InitiateBytes)]);
    }

    private byte[] UploadSegment(int room)
    {
        byte[] data = Next(room - SegmentHeaderBytes);
        return Segment((Math.Max(0, LeastSegmentBytes - data.Length) << 1) | (_bytes.Count == 0 ? LastBit : 0), data);
    }

    private byte[] Next(int most)
    {
        byte[] data = [.. _bytes.Take(most)];
        _bytes.RemoveRange(0, data.Length);
        _transfer = _bytes.Count > 0 ? Transfer.Upload : Transfer.None;
        return data;
    }

    private uint Store()
    {
        byte[] data = [.. _bytes];
        uint code = _access.Write(_index, _sub, _isComplete, data);
        slave.Note(_isComplete ? WriteKind.CompleteSdo : WriteKind.Sdo, _index, _sub, data, code == 0);
        return code;
    }

    private byte[] Segment(int flags, byte[] data)
    {
        _toggle ^= ToggleBit;
        return
        [
            0,
            ResponseService << 4,
            (byte)(flags | (_toggle ^ ToggleBit)),
            .. data,
            .. new byte[Math.Max(0, LeastSegmentBytes - data.Length)],
        ];
    }

    private byte[] Initiated(int flags, ReadOnlySpan<byte> data) =>
        [0, ResponseService << 4, (byte)(flags | (_isComplete ? CompleteBit : 0)), .. Bytes.Of(2, _index), (byte)_sub, .. data];

    /// <summary>An abort is a request, whoever sends it.</summary>
    private byte[] Abort(uint code) => [0, RequestService << 4, 0x80, .. Bytes.Of(2, _index), (byte)_sub, .. Bytes.Of(4, code)];
}
