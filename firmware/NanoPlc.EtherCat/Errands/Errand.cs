using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

internal interface IWaiting
{
    /// <summary>What it has asked for has ended, well or not. Never called from within the asking.</summary>
    void Resume();
}

/// <summary>An exchange beside the process data: it asks one datagram at a time, and goes on when that is back.</summary>
internal abstract class Errand(ErrandQueue queue, int capacity)
{
    /// <summary>In the place of a working counter.</summary>
    public const int NotBack = -1;

    public const int Everyone = int.MaxValue;

    /// <summary>What is to be written, or has been read.</summary>
    public byte[] Data = new byte[capacity];

    public DatagramCommand Command;
    public int Address;
    public int Length;
    public int Counter;
    public long NotBeforeUs;
    public bool IsQueued;
    public Errand? Next;

    protected readonly ErrandQueue Queue = queue;

    /// <summary>A station address, the complement of a position, or <see cref="Everyone"/>.</summary>
    protected int Target;

    private const int MostTries = 8;

    private int _tries;

    public bool IsWrite => Command is DatagramCommand.WriteByPosition or DatagramCommand.WriteByStation or DatagramCommand.WriteAll;

    /// <summary>Whether exactly one slave has served the datagram.</summary>
    protected bool IsServed => Counter == 1;

    protected bool WasRepeated => _tries > 0;

    public abstract void Answered();

    /// <summary>Its frame has not come back, so it may or may not have had its effect.</summary>
    public virtual void Lost()
    {
        if (++_tries < MostTries)
        {
            Queue.Add(this);
            return;
        }

        Counter = NotBack;
        Answered();
    }

    /// <summary>It hears no more of what it has asked.</summary>
    public void Cancel() => Queue.Remove(this);

    protected void Read(int register, int length, int afterUs = 0) =>
        Ask(Addressed(DatagramCommand.ReadByPosition), register, length, afterUs);

    protected void Write(int register, int length, int afterUs = 0) =>
        Ask(Addressed(DatagramCommand.WriteByPosition), register, length, afterUs);

    /// <summary>Writes up to four bytes.</summary>
    protected void Put(int register, int length, int value)
    {
        LittleEndian.Write32(Data, 0, value);
        Write(register, length);
    }

    protected void Ask(DatagramCommand command, int register, int length, int afterUs)
    {
        Cancel();
        Command = command;

        // Each slave counts a position up, and takes the datagram at 0.
        Address =
            (register << 16)
            | (
                (
                    Target == Everyone ? 0
                    : Target < 0 ? Target + 1
                    : Target
                ) & 0xFFFF
            );
        Length = length;
        NotBeforeUs = Queue.NowUs + afterUs;
        _tries = 0;
        Queue.Add(this);
    }

    protected long Read64(int at) => IntMath.Unsigned(LittleEndian.Read32(Data, at)) | ((long)LittleEndian.Read32(Data, at + 4) << 32);

    protected void Write64(int at, long value)
    {
        LittleEndian.Write32(Data, at, (int)value);
        LittleEndian.Write32(Data, at + 4, (int)(value >> 32));
    }

    // The three ways of addressing have their commands three apart.
    private DatagramCommand Addressed(DatagramCommand byPosition) =>
        byPosition
        + (
            Target == Everyone ? 6
            : Target < 0 ? 0
            : 3
        );
}
