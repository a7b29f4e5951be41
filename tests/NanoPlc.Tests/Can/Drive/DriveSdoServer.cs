namespace NanoPlc.Tests;

/// <summary>Expedited and segmented transfers of a simulated node.</summary>
/// <param name="objects">What it reads.</param>
/// <param name="write">Takes a whole value, and gives the abort code or 0.</param>
internal sealed class DriveSdoServer(DriveDictionary objects, Func<int, int, byte[], int> write)
{
    private const int WrongToggle = 0x0503_0000;
    private const int UnknownCommand = 0x0504_0001;
    private const int Toggle = 0x10;

    private List<byte>? _taken;
    private byte[]? _toGive;
    private int _toggle;
    private byte[] _address = new byte[3];

    private int Index => BitConverter.ToUInt16(_address);

    public void Reset() => (_taken, _toGive, _toggle) = (null, null, 0);

    /// <summary>The first bytes of the answer; null for none.</summary>
    public byte[]? Answer(byte[] request)
    {
        int command = request[0] >> 5;
        if ((command == 0 && _taken != null) || (command == 3 && _toGive != null))
        {
            return (request[0] & Toggle) != _toggle ? Abort(WrongToggle)
                : command == 0 ? TakeSegment(request)
                : GiveSegment(_toGive!);
        }

        Reset();
        _address = command is 0 or 3 ? _address : request[1..4];
        return command switch
        {
            1 => BeginDownload(request),
            2 => BeginUpload(),
            4 => null,
            _ => Abort(UnknownCommand),
        };
    }

    private byte[] Abort(int code)
    {
        Reset();
        return [0x80, .. _address, .. BitConverter.GetBytes(code)];
    }

    private byte[] BeginDownload(byte[] request)
    {
        bool isExpedited = (request[0] & 2) != 0;
        int length = (request[0] & 1) != 0 ? 4 - ((request[0] >> 2) & 3) : Math.Clamp(objects.LengthOf(Index, _address[2]), 1, 4);
        int abort = isExpedited ? write(Index, _address[2], request[4..(4 + length)]) : objects.MayWrite(Index, _address[2]);
        _taken = isExpedited ? null : [];
        return abort == 0 ? [0x60, .. _address] : Abort(abort);
    }

    private byte[] TakeSegment(byte[] request)
    {
        byte[] answer = [(byte)(0x20 | _toggle)];
        _toggle ^= Toggle;
        _taken!.AddRange(request[1..(8 - ((request[0] >> 1) & 7))]);
        if ((request[0] & 1) == 0)
        {
            return answer;
        }

        int abort = write(Index, _address[2], [.. _taken]);
        Reset();
        return abort == 0 ? answer : Abort(abort);
    }

    private byte[] BeginUpload()
    {
        if (objects.Read(Index, _address[2], out byte[] bytes) is not 0 and var abort)
        {
            return Abort(abort);
        }

        _toGive = bytes.Length is >= 1 and <= 4 ? null : bytes;
        return _toGive == null
            ? [(byte)(0x43 | ((4 - bytes.Length) << 2)), .. _address, .. bytes]
            : [0x41, .. _address, .. BitConverter.GetBytes(bytes.Length)];
    }

    private byte[] GiveSegment(byte[] left)
    {
        int count = Math.Min(left.Length, 7);
        _toGive = count < left.Length ? left[count..] : null;
        byte[] answer = [(byte)(_toggle | ((7 - count) << 1) | (_toGive == null ? 1 : 0)), .. left[..count]];
        _toggle ^= Toggle;
        return answer;
    }
}
