namespace NanoPlc.Slaves;

public enum Command
{
    Nop,
    Aprd,
    Apwr,
    Aprw,
    Fprd,
    Fpwr,
    Fprw,
    Brd,
    Bwr,
    Brw,
    Lrd,
    Lwr,
    Lrw,
    Armw,
    Frmw,
}

/// <summary>A datagram on its way through the slaves. Its data stay in the frame.</summary>
internal struct Datagram
{
    public const int HeaderBytes = 10;

    public Command Command;
    public int Slave;
    public int Offset;
    public int DataAt;
    public int Length;
    public int WorkingCounter;
    public bool IsLogical;
    public long FirstBit;
    public long EndBit;

    public static Datagram At(byte[] frame, int at)
    {
        int length = frame.Word(at + 6) & 0x7FF;
        long address = frame.Number(at + 2, 4);
        return new Datagram
        {
            Command = (Command)frame[at],
            Slave = frame.Word(at + 2),
            Offset = frame.Word(at + 4),
            DataAt = at + HeaderBytes,
            Length = length,
            WorkingCounter = frame.Word(at + HeaderBytes + length),
            IsLogical = (Command)frame[at] is Command.Lrd or Command.Lwr or Command.Lrw,
            FirstBit = 8 * address,
            EndBit = 8 * (address + length),
        };
    }

    public readonly void Store(byte[] frame)
    {
        frame.Put(DataAt - HeaderBytes + 2, 2, Slave);
        frame.Put(DataAt + Length, 2, WorkingCounter);
    }
}
