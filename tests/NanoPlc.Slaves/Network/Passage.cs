namespace NanoPlc.Slaves;

/// <summary>Takes a frame through the tree of slaves and back.</summary>
internal sealed class Passage
{
    public const int EtherType = 0x88A4;

    private const int FirstDatagram = 16;
    private const int CommandsType = 1;
    private const int MoreBit = 0x8000;
    private const int LocallyAdministered = 2;

    private readonly Datagram[] _datagrams = new Datagram[Segment.MostFrameBytes / (Datagram.HeaderBytes + 2)];
    private byte[] _frame = [];
    private int _count;
    private bool _isLost;

    /// <summary>False if it is not a whole frame of datagrams, which slaves destroy.</summary>
    public bool Load(byte[] frame, int length)
    {
        _frame = frame;
        _count = 0;
        _isLost = false;
        int end = FirstDatagram + (frame.Word(14) & 0x7FF);
        if (length < FirstDatagram || end > length || ((frame[12] << 8) | frame[13]) != EtherType || frame[15] >> 4 != CommandsType)
        {
            return false;
        }

        for (int at = FirstDatagram; at + Datagram.HeaderBytes + 2 <= end;)
        {
            int lengthWord = frame.Word(at + 6);
            int next = at + Datagram.HeaderBytes + (lengthWord & 0x7FF) + 2;
            if (next > end)
            {
                return false;
            }

            _datagrams[_count++] = Datagram.At(frame, at);
            if ((lengthWord & MoreBit) == 0)
            {
                return next == end;
            }

            at = next;
        }

        return false;
    }

    /// <summary>False if the frame does not come back whole.</summary>
    public bool Run(SimulatedSlave first, long leftNs)
    {
        Pass(first, leftNs);
        for (int i = 0; i < _count; i++)
        {
            _datagrams[i].Store(_frame);
        }

        return !_isLost;
    }

    /// <summary>Gives the time at which the frame is back at the near end of the slave's cable.</summary>
    private long Pass(SimulatedSlave slave, long timeNs)
    {
        Esc esc = slave.Esc;
        timeNs += slave.CableNs;
        slave.Advance(timeNs);
        if (_isLost)
        {
            esc.Ports.Count(Register.ForwardedErrors);
        }
        else if (slave.DamagedFrames > 0)
        {
            slave.DamagedFrames--;
            esc.Ports.Count(Register.RxErrors);
            esc.Ports.Count(Register.RxErrors + 1);
            _isLost = true;
        }
        else
        {
            _frame[6] |= (byte)((esc.Memory[Register.DlControl] & 1) * LocallyAdministered);
            slave.Process(_frame, _datagrams, _count);
        }

        bool isLatching = esc.IsLatching;
        esc.IsLatching = false;
        if (isLatching)
        {
            esc.Clock.Latch(0, timeNs);
        }

        foreach (int port in Wiring.PortOrder)
        {
            if (!esc.Ports.IsOpen(port))
            {
                continue;
            }

            // A port that is forced open without a link swallows the frame.
            _isLost |= !esc.Ports.HasLink(port);
            if (esc.Ports.HasLink(port) && slave.Next[port] is { } next)
            {
                timeNs = Pass(next, timeNs + slave.ForwardNs);
                if (_isLost)
                {
                    esc.Ports.Count(Register.ForwardedErrors + port);
                }
                else if (isLatching)
                {
                    esc.Clock.Latch(port, timeNs);
                }
            }
        }

        return timeNs + slave.ForwardNs + slave.CableNs;
    }
}
