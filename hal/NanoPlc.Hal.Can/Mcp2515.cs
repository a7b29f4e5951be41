using System;

namespace NanoPlc.Hal;

/// <summary>Microchip's CAN controller, polled. It holds only two frames, so every look at its status also empties it.</summary>
public sealed class Mcp2515 : ICanPort
{
    private const byte Write = 0x02;
    private const byte Read = 0x03;
    private const byte ModifyBits = 0x05;
    private const byte LoadBuffer = 0x40;
    private const byte RequestToSend = 0x80;
    private const byte ReadBuffer = 0x90;
    private const byte ReadStatus = 0xA0;
    private const byte Reset = 0xC0;

    private const byte Filters = 0x00;
    private const byte CanStat = 0x0E;
    private const byte CanCtrl = 0x0F;
    private const byte Masks = 0x20;
    private const byte Cnf3 = 0x28;
    private const byte Eflg = 0x2D;
    private const byte Rxb0Ctrl = 0x60;

    private const int ConfigurationMode = 0x80;
    private const int Rollover = 0x04;
    private const int FirstIsFull = 0x01;
    private const int SecondIsFull = 0x02;
    private const int Overflows = 0xC0;
    private const int BusOff = 0x20;
    private const int Passive = 0x18;
    private const int ExtendedInSidl = 0x08;
    private const int RemoteInSidl = 0x10;
    private const int RemoteInDlc = 0x40;
    private const int NeverInDlc = 0x80;

    private const int SendBuffers = 3;
    private const int HeaderBytes = 6;
    private const int ExtensionBits = 18;
    private const int QueuedFrames = 32;
    private const int MostFramesAtOnce = 4;
    private const int MostLooks = 100;

    private readonly ISpiDevice _spi;
    private readonly int _timing;
    private readonly byte[] _bytes = new byte[HeaderBytes + CanFrame.MostBytes];
    private readonly CanQueue _arrived = new(QueuedFrames);
    private readonly CanFrame _frame = new();
    private CanState _state;
    private bool _secondIsOlder;

    /// <summary>Joins the bus with a timing from <see cref="Mcp2515Timing"/>, or throws. Closing leaves the SPI device to the caller.</summary>
    public Mcp2515(ISpiDevice spi, int timing)
    {
        _spi = spi;
        _timing = timing;
        SetUp();
        if (State == CanState.Missing)
        {
            throw new InvalidOperationException();
        }
    }

    public CanState State => _state >= CanState.BusOff ? _state : _state = Inspect();

    /// <summary>As of the last look at the state. The chip does not tell how many frames it has lost each time.</summary>
    public int Overruns { get; private set; }

    public bool Send(CanFrame frame)
    {
        // The chip sends its highest buffer first, so a frame goes below all that wait.
        int buffer = _state >= CanState.BusOff ? -1 : LowestWaiting(Collect()) - 1;
        if (buffer < 0)
        {
            return false;
        }

        byte[] bytes = _bytes;
        int id = frame.IsExtended ? frame.Id : frame.Id << ExtensionBits;
        bytes[0] = (byte)(LoadBuffer | (buffer << 1));
        bytes[1] = (byte)(id >> 21);
        bytes[2] = (byte)(((id >> 13) & 0xE0) | (frame.IsExtended ? ExtendedInSidl : 0) | ((id >> 16) & 3));
        bytes[3] = (byte)(id >> 8);
        bytes[4] = (byte)id;
        bytes[5] = (byte)(frame.Length | (frame.IsRemote ? RemoteInDlc : 0));
        for (int i = 0; i < frame.Length; i++)
        {
            bytes[HeaderBytes + i] = (byte)(frame.Data >> (i << 3));
        }

        _spi.Exchange(bytes, HeaderBytes + frame.Length);
        Command(1, RequestToSend | (1 << buffer));
        return true;
    }

    public bool Receive(CanFrame frame)
    {
        if (_state < CanState.BusOff && _arrived.Count <= QueuedFrames - MostFramesAtOnce)
        {
            Collect();
        }

        return _arrived.Take(frame);
    }

    public void Restart()
    {
        if (_state != CanState.Missing)
        {
            SetUp();
        }
    }

    public void Close()
    {
        for (int i = 0; i < MostLooks && _state == CanState.Active && LowestWaiting(Command(2, ReadStatus)) < SendBuffers; i++)
        { }

        if (_state != CanState.Missing)
        {
            _state = CanState.Missing;
            Command(1, Reset);
        }
    }

    private static int LowestWaiting(int status) =>
        (status & 0x04) != 0 ? 0
        : (status & 0x10) != 0 ? 1
        : (status & 0x40) != 0 ? 2
        : SendBuffers;

    /// <summary>Gives the last byte of the answer.</summary>
    private int Command(int count, int instruction, int address = 0, int first = 0, int second = 0)
    {
        _bytes[0] = (byte)instruction;
        _bytes[1] = (byte)address;
        _bytes[2] = (byte)first;
        _bytes[3] = (byte)second;
        _spi.Exchange(_bytes, count);
        return _bytes[count - 1];
    }

    private void WriteEight(int address, long values)
    {
        _bytes[0] = Write;
        _bytes[1] = (byte)address;
        for (int i = 0; i < 8; i++)
        {
            _bytes[2 + i] = (byte)(values >> (i << 3));
        }

        _spi.Exchange(_bytes, 2 + 8);
    }

    private void SetUp()
    {
        Command(1, Reset);
        for (int i = 0; i < MostLooks && Command(3, Read, CanStat) != ConfigurationMode; i++)
        { }

        // With the filters off it would also pass on broken frames. So the masks are 0, and a filter takes each kind of identifier.
        WriteEight(Filters, (long)ExtendedInSidl << 40);
        WriteEight(Masks, 0);
        Command(4, Write, Cnf3, _timing, _timing >> 8);
        Command(3, Write, Cnf3 + 2, _timing >> 16);
        Command(3, Write, Rxb0Ctrl, Rollover);
        Command(3, Write, CanCtrl);
        _secondIsOlder = false;
        _state = CanState.Active;
    }

    private CanState Inspect()
    {
        // From the timing, which a reset or a loose wire would spoil, up to the error flags.
        int flags = Command(2 + (Eflg - Cnf3) + 1, Read, Cnf3);
        if ((_bytes[2] | (_bytes[3] << 8) | (_bytes[4] << 16)) != _timing)
        {
            return CanState.Missing;
        }

        if ((flags & Overflows) != 0)
        {
            Overruns++;
            Command(4, ModifyBits, Eflg, flags & Overflows);
        }

        if ((flags & BusOff) == 0)
        {
            return (flags & Passive) != 0 ? CanState.Passive : CanState.Active;
        }

        // Left alone, it would join again at once, with its old frames.
        Command(1, Reset);
        return CanState.BusOff;
    }

    /// <summary>Moves the frames that have come to the queue, and gives the latest status.</summary>
    private int Collect()
    {
        int status = Command(2, ReadStatus);
        for (int i = 0; i < MostFramesAtOnce && (status & (FirstIsFull | SecondIsFull)) != 0; i++)
        {
            // The second fills only while the first is full, so one that is there just after the first was freed is the next.
            bool takesSecond = _secondIsOlder || (status & FirstIsFull) == 0;
            Command(_bytes.Length, ReadBuffer | (takesSecond ? 4 : 0));
            int dlc = _bytes[5];
            int head = (_bytes[1] << 8) | _bytes[2];
            int tail = (_bytes[3] << 8) | _bytes[4];

            // Its two bytes leave the data where it is.
            _bytes[0] = ReadStatus;
            _spi.Exchange(_bytes, 2);
            status = _bytes[1];
            _secondIsOlder = !takesSecond && (status & SecondIsFull) != 0;
            if ((dlc & NeverInDlc) == 0)
            {
                Keep(head, tail, dlc);
            }
        }

        return status;
    }

    private void Keep(int head, int tail, int dlc)
    {
        CanFrame frame = _frame;
        frame.IsExtended = (head & ExtendedInSidl) != 0;
        frame.IsRemote = frame.IsExtended ? (dlc & RemoteInDlc) != 0 : (head & RemoteInSidl) != 0;
        frame.Id = frame.IsExtended ? ((head >> 5) << ExtensionBits) | ((head & 3) << 16) | tail : head >> 5;
        frame.Length = (dlc & 0x0F) > CanFrame.MostBytes ? CanFrame.MostBytes : dlc & 0x0F;
        long data = 0;
        for (int i = frame.Length - 1; i >= 0; i--)
        {
            data = (data << 8) | _bytes[HeaderBytes + i];
        }

        frame.Data = data;
        Overruns += _arrived.Add(frame) ? 0 : 1;
    }
}
