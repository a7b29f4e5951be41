namespace NanoPlc.Hal.Desktop;

/// <summary>
/// What is said to an SLCAN adapter and heard from it, apart from the serial port. It waits for no acknowledgement, as many
/// adapters give none, and ignores commands, as the far end may be another host.
/// </summary>
internal sealed class SlcanSession
{
    /// <summary>The position of each is the digit of its S command.</summary>
    public static readonly int[] BitRates = [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000];

    private const int SendRoom = 32;
    private const int ReceiveRoom = 1024;
    private const int FlagsEveryUs = 200_000;
    private const int OverrunFlags = 0x01 | 0x08;
    private const int PassiveFlag = 0x20;

    // An adapter drops what it has no room for, so no more is sent ahead of the bus than its smallest usual queue holds.
    private const int FramesAhead = 7;
    private const int LongestFrameBits = 160;

    private readonly CanQueue _leaving = new(SendRoom);
    private readonly CanQueue _arrived = new(ReceiveRoom);
    private readonly CanFrame _frame = new();
    private readonly byte[] _line = new byte[SlcanText.LongestLine + 1];
    private int _lineLength;
    private int _bitRate;
    private long _busFreeUs;
    private long _flagsDueUs;
    private bool _mustSetUp;
    private bool _answers;

    public bool IsOpen => _bitRate != 0;

    public bool IsPassive { get; private set; }

    public int Overruns { get; private set; }

    public bool HasOutput => _mustSetUp || _leaving.Count > 0;

    /// <summary>A bit rate of 0 closes the channel.</summary>
    public void Open(int bitRate)
    {
        _bitRate = bitRate;
        _arrived.Clear();
        Overruns = 0;
        Restart();
    }

    public void Restart()
    {
        _leaving.Clear();
        _mustSetUp = true;
        IsPassive = false;
    }

    public bool Send(CanFrame frame) => IsOpen && _leaving.Add(frame);

    public bool Receive(CanFrame frame) => _arrived.Take(frame);

    public void Hear(ReadOnlySpan<byte> bytes)
    {
        foreach (byte heard in bytes)
        {
            if (heard is (byte)'\r' or (byte)'\a' or (byte)'\n')
            {
                HearLine(_line.AsSpan(0, _lineLength));
                _lineLength = 0;
            }
            else if (_lineLength < _line.Length)
            {
                _line[_lineLength++] = heard;
            }
        }
    }

    /// <summary>Writes the next line or two if it is time for them, and gives their length.</summary>
    public int Speak(Span<byte> output, long nowUs)
    {
        if (_mustSetUp)
        {
            // The first return ends whatever an earlier host has left unfinished.
            _mustSetUp = false;
            ReadOnlySpan<byte> setUp = [.. "\rC\rS"u8, (byte)('0' + Array.IndexOf(BitRates, _bitRate)), .. "\rO\r"u8];
            return Copy(IsOpen ? setUp : "C\r"u8, output);
        }

        if (IsOpen && _answers && nowUs >= _flagsDueUs)
        {
            _flagsDueUs = nowUs + FlagsEveryUs;
            return Copy("F\r"u8, output);
        }

        long frameUs = IsOpen ? LongestFrameBits * 1_000_000L / _bitRate : 0;
        if (_busFreeUs - nowUs > FramesAhead * frameUs || !_leaving.Take(_frame))
        {
            return 0;
        }

        _busFreeUs = Math.Max(_busFreeUs, nowUs) + frameUs;
        return SlcanText.Write(_frame, output);
    }

    private static int Copy(ReadOnlySpan<byte> text, Span<byte> output)
    {
        text.CopyTo(output);
        return text.Length;
    }

    private void HearLine(ReadOnlySpan<byte> line)
    {
        _answers |= line.IsEmpty;
        if (line is [(byte)'F', _, _] && SlcanText.Hex(line[1..]) is >= 0 and var flags)
        {
            // Reading the flags clears them, so the state stays until a frame shows that the bus works.
            IsPassive |= (flags & PassiveFlag) != 0;
            Overruns += (flags & OverrunFlags) != 0 ? 1 : 0;
        }
        else if (IsOpen && SlcanText.Read(line, _frame))
        {
            IsPassive = false;
            Overruns += _arrived.Add(_frame) ? 0 : 1;
        }
    }
}
