using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The registers and memories of a W5500, as its data sheet has them, with socket 0 in MACRAW mode on a wire.</summary>
internal sealed class W5500Model : ISpiDevice
{
    private const int Memory = 16 * 1024;
    private const int MacRaw = 0x42;

    private readonly Lock _gate = new();
    private readonly byte[] _common = new byte[0x40];
    private readonly byte[][] _sockets = [.. Enumerable.Range(0, 8).Select(_ => new byte[0x30])];
    private readonly byte[] _sent = new byte[Memory];
    private readonly byte[] _received = new byte[Memory];
    private readonly byte[] _answer = new byte[1514];
    private int _released;
    private int _sendingLeft;
    private int _commandLeft;

    public W5500Model() => PowerUp();

    /// <summary>What its frames go to, and answers come from. With none, they go to <see cref="Frames"/>.</summary>
    public IEthernetPort? Wire { get; init; }

    public List<byte[]> Frames { get; } = [];

    /// <summary>The lowest three bits of PHYCFGR: full duplex, 100 Mbit/s and the link.</summary>
    public int Link { get; set; } = 7;

    /// <summary>What every byte reads as while no chip is there.</summary>
    public int? StuckAt { get; set; }

    /// <summary>How many transfers pass while a frame leaves, and until a command is taken.</summary>
    public int SendingTransfers { get; set; }

    public int CommandTransfers { get; set; }

    /// <summary>It arrives between the two bytes of the next reading of Sn_RX_RSR.</summary>
    public byte[]? Straddler { get; set; }

    public int Transfers { get; private set; }

    public int PhyResets { get; private set; }

    public int Phy => _common[0x2E];

    public int SocketMode => Socket[0];

    public IEnumerable<(int Receive, int Send)> Kilobytes => _sockets.Select(socket => ((int)socket[0x1E], (int)socket[0x1F]));

    private byte[] Socket => _sockets[0];

    public void PowerUp()
    {
        Reset();
        _common[0x2E] = 0xB8;
    }

    /// <summary>False if there is no room, or no socket.</summary>
    public bool Hear(byte[] frame, int? statedLength = null)
    {
        int size = Socket[0x1E] * 1024;
        int at = Word(0x2A);
        if (Socket[3] != MacRaw || ((at - _released) & 0xFFFF) + frame.Length + 2 > size)
        {
            return false;
        }

        int length = statedLength ?? (frame.Length + 2);
        foreach (byte value in (byte[])[(byte)(length >> 8), (byte)length, .. frame])
        {
            _received[at++ % size] = value;
        }

        Put(0x2A, at);
        Put(0x26, at - _released);
        return true;
    }

    public void Exchange(byte[] data, int count)
    {
        lock (_gate)
        {
            Transfers++;
            PassTime();
            var (address, block, writes) = ((data[0] << 8) | data[1], data[2] >> 3, (data[2] & 4) != 0);
            Assert.Equal(0, data[2] & 3);
            for (int i = 0; i < count; i++)
            {
                data[i] = (byte)(StuckAt ?? (i < 3 ? i + 1 : Access(block, (address + i - 3) & 0xFFFF, writes ? data[i] : null)));
            }
        }
    }

    public void Dispose() { }

    private void Reset()
    {
        byte phy = _common[0x2E];
        Array.Clear(_common);
        (_common[0x2E], _common[0x39]) = (phy, 4);
        foreach (byte[] socket in _sockets)
        {
            Array.Clear(socket);
            socket[0x1E] = socket[0x1F] = 2;
        }

        _sendingLeft = _commandLeft = 0;
    }

    private void PassTime()
    {
        if (_commandLeft > 0 && --_commandLeft == 0)
        {
            Obey();
        }

        if (_sendingLeft > 0 && --_sendingLeft == 0)
        {
            Socket[2] |= 0x10;
        }

        for (int length; (length = Wire?.Receive(_answer) ?? 0) > 0;)
        {
            Hear(_answer[..length]);
        }
    }

    private int Access(int block, int address, byte? value)
    {
        if (block is 2 or 3)
        {
            byte[] memory = block == 2 ? _sent : _received;
            int at = address % (Socket[block == 2 ? 0x1F : 0x1E] * 1024);
            return memory[at] = value ?? memory[at];
        }

        Assert.True(block == 0 || block % 4 == 1, "another socket's memory");
        byte[] registers = block == 0 ? _common : _sockets[block / 4];
        if (value is { } written)
        {
            Write(registers, address, written);
        }
        else if (registers == Socket && address == 0x27 && Straddler is { } frame)
        {
            Straddler = null;
            Hear(frame);
        }

        return registers == _common && address == 0x2E ? (Phy & 0xF8) | Link : registers[address];
    }

    private void Write(byte[] registers, int address, byte value)
    {
        if (registers == _common && address == 0 && value >= 0x80)
        {
            Reset();
        }
        else if (registers == Socket && address == 1)
        {
            Assert.True(Socket[1] == 0, "a command before the last was taken");
            Socket[1] = value;
            _commandLeft = CommandTransfers;
            if (_commandLeft == 0)
            {
                Obey();
            }
        }
        else
        {
            PhyResets += registers == _common && address == 0x2E && value < 0x80 ? 1 : 0;
            registers[address] = registers == Socket && address == 2 ? (byte)(Socket[2] & ~value) : value;
        }
    }

    private void Obey()
    {
        int command = Socket[1];
        Socket[1] = 0;
        if (command == 0x01 && (Socket[0] & 0x0F) == 4)
        {
            Assert.True(Kilobytes.Sum(socket => socket.Receive) <= 16 && Kilobytes.Sum(socket => socket.Send) <= 16);
            Socket[3] = MacRaw;

            // The data sheet does not say where the pointers begin.
            Array.ForEach([0x22, 0x24, 0x28, 0x2A], pointer => Put(pointer, _released = 0xFE00));
            Put(0x26, 0);
        }
        else if (command == 0x10)
        {
            Socket[3] = 0;
            _sendingLeft = 0;
        }
        else if (command == 0x40)
        {
            _released = Word(0x28);
            Put(0x26, Word(0x2A) - _released);
        }
        else if (command == 0x20 && Socket[3] == MacRaw)
        {
            Transmit();
        }
    }

    private void Transmit()
    {
        Assert.True(_sendingLeft == 0, "SEND before SEND_OK");
        int from = Word(0x22);
        byte[] frame = [.. Enumerable.Range(from, (Word(0x24) - from) & 0xFFFF).Select(at => _sent[at % (Socket[0x1F] * 1024)])];
        Put(0x22, Word(0x24));
        _sendingLeft = SendingTransfers + 1;
        if (Wire == null)
        {
            Frames.Add(frame);
        }
        else
        {
            Wire.Send(frame, frame.Length);
        }
    }

    private int Word(int address) => (Socket[address] << 8) | Socket[address + 1];

    private void Put(int address, int value) => (Socket[address], Socket[address + 1]) = ((byte)(value >> 8), (byte)value);
}
