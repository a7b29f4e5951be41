using System;

namespace NanoPlc.Hal;

/// <summary>
/// WIZnet's W5500, with socket 0 in MACRAW mode. A transfer costs nanoCLR far more than its bytes do, so a frame leaves in
/// three and arrives in two, and the chip is told only now and then how much has been read.
/// </summary>
public sealed class W5500(ISpiDevice spi) : IEthernetController, IEthernetPort
{
    public const int MostTransferBytes = Head + LengthBytes + MostFrameBytes;

    // Each transfer begins with an address and a control byte.
    private const int Head = 3;
    private const int Common = 0 << 3;
    private const int Socket = 1 << 3;
    private const int SendMemory = 2 << 3;
    private const int ReceiveMemory = 3 << 3;
    private const int NextSocket = 4 << 3;
    private const int Writes = 1 << 2;
    private const int Sockets = 8;
    private const int MemoryKilobytes = 16;

    // The common registers.
    private const int Mode = 0x00;
    private const int Resets = 0x80;
    private const int Phy = 0x2E;
    private const int Version = 0x39;
    private const int OwnVersion = 4;

    // With negotiation off, a slave would take the link for half duplex.
    private const int Negotiates = 0x78;
    private const int PhyRuns = 0x80;
    private const int FullDuplex100Link = 0x07;

    // A socket's.
    private const int Command = 0x01;
    private const int Interrupts = 0x02;
    private const int Status = 0x03;
    private const int MemorySizes = 0x1E;
    private const int SendPointer = 0x24;
    private const int ReceivedSize = 0x26;
    private const int ReceivePointer = 0x28;
    private const int MacRaw = 0x04;
    private const int IsMacRaw = 0x42;
    private const int SendOk = 0x10;
    private const int OpenCommand = 0x01;
    private const int CloseCommand = 0x10;
    private const int SendCommand = 0x20;
    private const int ReceiveCommand = 0x40;

    // A frame in the chip follows its length, which counts itself.
    private const int LengthBytes = 2;
    private const int TypeAt = 12;
    private const int LeastFrameBytes = 60;
    private const int MostFrameBytes = 1514;

    // The longest frame takes 123 us, and a look at least 2.
    private const int MostLooks = 100;
    private const int MostUnreleased = 4096;
    private const int MostSkipped = 8;

    private readonly byte[] _registers = new byte[Head + ReceivePointer + 2];
    private readonly byte[] _outgoing = new byte[Head + MostFrameBytes];
    private readonly byte[] _incoming = new byte[MostTransferBytes];
    private int _etherType;
    private int _sendAt;
    private int _receiveAt;

    // The bytes that have been taken and that the chip still keeps.
    private int _unreleased;

    // What is left in _incoming. It begins at _receiveAt.
    private int _heldAt;
    private int _heldEnd;
    private bool _isOpen;
    private bool _isSending;

    public bool HasLink
    {
        get
        {
            if (_isOpen)
            {
                Read(Common, Phy, Version + 1 - Phy);
                _isOpen = _registers[Head + Version - Phy] == OwnVersion;
            }

            return _isOpen && (_registers[Head] & FullDuplex100Link) == FullDuplex100Link;
        }
    }

    public bool HasFailed => !_isOpen;

    public IEthernetPort Open(int etherType)
    {
        _etherType = etherType;
        _isOpen = false;
        Write(Common, Mode, Resets);
        if (!Await(Common, Mode, Resets, 0) || Read(Common, Version, 1) != OwnVersion)
        {
            throw new InvalidOperationException("no W5500 answers");
        }

        // The link takes seconds to come back, so it is left alone if it can be.
        if ((Read(Common, Phy, 1) & ~FullDuplex100Link) != (PhyRuns | Negotiates))
        {
            Write(Common, Phy, Negotiates);
            Write(Common, Phy, PhyRuns | Negotiates);
        }

        for (int socket = Sockets - 1; socket >= 0; socket--)
        {
            WriteWord(Socket + (socket * NextSocket), MemorySizes, socket == 0 ? MemoryKilobytes * 0x101 : 0);
        }

        Write(Socket, Mode, MacRaw);
        OpenSocket();
        return _isOpen ? this : throw new InvalidOperationException("the W5500 opens no socket");
    }

    public bool Send(byte[] frame, int length)
    {
        if (!_isOpen)
        {
            return false;
        }

        // The chip wraps the address itself.
        Array.Copy(frame, 0, _outgoing, Head, length);
        Transfer(_outgoing, SendMemory | Writes, _sendAt, length);
        if (_isSending && (Read(Socket, Interrupts, 1) & SendOk) == 0 && !(HasLink && Await(Socket, Interrupts, SendOk, SendOk)))
        {
            // Without a link the wait would hold up every other cycle, and a reset of the whole chip would only put the link off.
            OpenSocket();
            return false;
        }

        _sendAt += length;
        WriteWord(Socket, SendPointer, _sendAt);

        // The next register takes the last SEND_OK off, a byte later, where the shortest frame needs 6 us.
        WriteWord(Socket, Command, (SendCommand << 8) | SendOk);
        _isSending = true;
        return true;
    }

    public int Receive(byte[] frame)
    {
        byte[] held = _incoming;
        for (int skipped = 0; _isOpen && skipped < MostSkipped && (HoldsFrame() || Fetch()); skipped++)
        {
            int at = _heldAt + LengthBytes;
            int size = HeldSize();
            _heldAt += size;
            _receiveAt += size;
            _unreleased += size;
            if (size >= LengthBytes + LeastFrameBytes && ((held[at + TypeAt] << 8) | held[at + TypeAt + 1]) == _etherType)
            {
                Array.Copy(held, at, frame, 0, size - LengthBytes);
                return size - LengthBytes;
            }
        }

        return 0;
    }

    public void Close()
    {
        if (_isOpen)
        {
            _isOpen = false;
            Write(Socket, Command, CloseCommand);
        }
    }

    private int HeldSize() => (_incoming[_heldAt] << 8) | _incoming[_heldAt + 1];

    private bool HoldsFrame() =>
        _heldEnd - _heldAt > LengthBytes && HeldSize() is > LengthBytes + TypeAt and var size && size <= _heldEnd - _heldAt;

    /// <summary>Reads as much as has come and fits. True if that begins with a frame.</summary>
    private bool Fetch()
    {
        // The size may be read too low as a frame arrives. So only if a second reading is no better is the length wrong.
        for (int before = 0, waiting = Look(); waiting > 0; before = waiting, waiting = Look())
        {
            int count = waiting < LengthBytes + MostFrameBytes ? waiting : LengthBytes + MostFrameBytes;
            Transfer(_incoming, ReceiveMemory, _receiveAt, count);
            _heldAt = Head;
            _heldEnd = Head + count;
            if (HoldsFrame())
            {
                return true;
            }

            if (before != 0)
            {
                OpenSocket();
                return false;
            }
        }

        return false;
    }

    /// <summary>The bytes that wait. The same transfer shows whether the last frame has left, and whether the chip is as it was set up.</summary>
    private int Look()
    {
        byte[] registers = _registers;
        Read(Socket, 0, ReceivedSize + 2);
        _isOpen = registers[Head + Status] == IsMacRaw;
        if (!_isOpen || registers[Head + Command] != 0)
        {
            return 0;
        }

        _isSending &= (registers[Head + Interrupts] & SendOk) == 0;
        int waiting = WordAt(ReceivedSize) - _unreleased;
        if (_unreleased >= MostUnreleased)
        {
            WriteWord(Socket, ReceivePointer, _receiveAt);
            Order(ReceiveCommand);
            _unreleased = 0;
        }

        return waiting;
    }

    /// <summary>Drops all that is in the chip's memory.</summary>
    private void OpenSocket()
    {
        _isOpen = Order(CloseCommand) && Order(OpenCommand) && Await(Socket, Status, 0xFF, IsMacRaw);
        Read(Socket, 0, ReceivePointer + 2);
        _sendAt = WordAt(SendPointer);
        _receiveAt = WordAt(ReceivePointer);
        _unreleased = _heldAt = _heldEnd = 0;
        _isSending = false;
    }

    private bool Order(int command)
    {
        Write(Socket, Command, command);
        return Await(Socket, Command, 0xFF, 0);
    }

    private bool Await(int block, int address, int mask, int value)
    {
        int looks = 0;
        while (looks < MostLooks && (Read(block, address, 1) & mask) != value)
        {
            looks++;
        }

        return looks < MostLooks;
    }

    private int WordAt(int address) => (_registers[Head + address] << 8) | _registers[Head + address + 1];

    /// <summary>Gives the first byte.</summary>
    private int Read(int block, int address, int count)
    {
        Transfer(_registers, block, address, count);
        return _registers[Head];
    }

    private void Write(int block, int address, int value)
    {
        _registers[Head] = (byte)value;
        Transfer(_registers, block | Writes, address, 1);
    }

    private void WriteWord(int block, int address, int value)
    {
        _registers[Head] = (byte)(value >> 8);
        _registers[Head + 1] = (byte)value;
        Transfer(_registers, block | Writes, address, 2);
    }

    private void Transfer(byte[] buffer, int control, int address, int count)
    {
        buffer[0] = (byte)(address >> 8);
        buffer[1] = (byte)address;
        buffer[2] = (byte)control;
        spi.Exchange(buffer, Head + count);
    }
}
