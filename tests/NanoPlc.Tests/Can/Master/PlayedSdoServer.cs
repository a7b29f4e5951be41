namespace NanoPlc.Tests;

/// <summary>Expedited and segmented transfers by CiA 301, with none of the firmware's code.</summary>
internal sealed class PlayedSdoServer(PlayedDictionary objects)
{
    private readonly List<byte> _data = [];
    private byte[] _object = new byte[3];
    private int _awaited = -1;
    private int _toggle;
    private int _size;

    private int Index => _object[0] | (_object[1] << 8);

    /// <summary>Null for no answer.</summary>
    public byte[]? Answer(byte[] request)
    {
        var (specifier, awaited) = (request[0] >> 5, _awaited);
        _awaited = -1;
        if (specifier is 1 or 2)
        {
            _object = request[1..4];
            _toggle = 0;
            _data.Clear();
            return specifier == 1 ? BeginDownload(request) : BeginUpload();
        }

        if (specifier == 4)
        {
            return null;
        }

        if (specifier != awaited || (request[0] & 0x10) != _toggle)
        {
            return Abort(specifier != awaited ? 0x0504_0001 : 0x0503_0000);
        }

        _toggle ^= 0x10;
        return specifier == 0 ? Download(request) : Upload(request[0] & 0x10);
    }

    private static byte[] Padded(params IEnumerable<byte> bytes) => [.. bytes.Concat(new byte[8]).Take(8)];

    private byte[] Abort(int code) => [0x80, .. _object, .. BitConverter.GetBytes(code)];

    private byte[] Store(byte[] bytes, byte[] answer) =>
        objects.Write(Index, _object[2], bytes) is not 0 and var code ? Abort(code) : answer;

    private byte[] BeginDownload(byte[] request)
    {
        byte[] answer = Padded([0x60, .. _object]);
        if ((request[0] & 2) != 0)
        {
            return Store(request[4..(8 - ((request[0] >> 2) & 3))], answer);
        }

        (_awaited, _size) = (0, BitConverter.ToInt32(request, 4));
        return answer;
    }

    private byte[] Download(byte[] request)
    {
        byte[] answer = Padded((byte)(0x20 | (request[0] & 0x10)));
        _data.AddRange(request[1..(8 - ((request[0] >> 1) & 7))]);
        _awaited = (request[0] & 1) == 0 ? 0 : -1;
        return _awaited == 0 ? answer
            : _data.Count == _size ? Store([.. _data], answer)
            : Abort(0x0607_0010);
    }

    private byte[] BeginUpload()
    {
        if (objects.Read(Index, _object[2]) is not { } bytes)
        {
            return Abort(0x0602_0000);
        }

        if (bytes.Length <= 4)
        {
            return Padded([(byte)(0x43 | ((4 - bytes.Length) << 2)), .. _object, .. bytes]);
        }

        _awaited = 3;
        _data.AddRange(bytes);
        return [0x41, .. _object, .. BitConverter.GetBytes(bytes.Length)];
    }

    private byte[] Upload(int toggle)
    {
        byte[] piece = [.. _data.Take(7)];
        _data.RemoveRange(0, piece.Length);
        _awaited = _data.Count > 0 ? 3 : -1;
        return Padded([(byte)(toggle | ((7 - piece.Length) << 1) | (_data.Count > 0 ? 0 : 1)), .. piece]);
    }
}
