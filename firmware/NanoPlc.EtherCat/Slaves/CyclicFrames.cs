using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Sends the frames of each cycle, and takes all that comes back. The first begins with the master's own datagrams.</summary>
internal sealed class CyclicFrames
{
    public const int Silent = -1;

    public readonly CyclicFrame First;

    /// <summary>How many slaves the first frame has last passed, or <see cref="Silent"/>.</summary>
    public int SlavesOnBus = Silent;

    /// <summary>The states of them all, in one byte.</summary>
    public int States;

    /// <summary>Whether any has a message for the master.</summary>
    public bool HasMail;

    public long Sent;
    public int Lost;

    /// <summary>Back only after the next had left.</summary>
    public int Late;
    public int WrongCounters;

    // More than this in one look is somebody else's traffic.
    private const int MostInLook = 64;
    private const int SharerAt = FrameReader.FirstDatagram + FrameReader.AddressAt;

    private readonly CyclicFrame?[] _frames = new CyclicFrame?[BusFormat.MostFrames];
    private readonly Bus _bus;
    private readonly BusPort _port;
    private readonly IClock _clock;
    private readonly int _timeAt;
    private readonly int _statesAt;
    private readonly int _mailAt;
    private byte[] _incoming = new byte[FrameReader.MostBytes];
    private int _count = 1;

    public CyclicFrames(Bus bus, BusPort port, IClock clock)
    {
        _bus = bus;
        _port = port;
        _clock = clock;
        First = _frames[0] = new CyclicFrame(0);
        _timeAt = First.Writer.Add(DatagramCommand.Nothing, Esc.SystemTime << 16, 8);
        _statesAt = First.Writer.Add(DatagramCommand.ReadAll, Esc.State << 16, 2);
        _mailAt = First.Writer.Add(DatagramCommand.ReadAll, Esc.InboxStatus << 16, 1);
    }

    public CyclicFrame WithRoomFor(int bytes)
    {
        if (_frames[_count - 1]!.Writer.Room < BusFormat.DatagramOverhead + bytes)
        {
            SectionReader.Require(_count < _frames.Length);
            _frames[_count] = new CyclicFrame(_count);
            _count++;
        }

        return _frames[_count - 1]!;
    }

    public void Seal()
    {
        for (int i = 0; i < _count; i++)
        {
            _frames[i]!.Seal();
        }
    }

    /// <summary>From now on each cycle hands this station's time to the others; with 0, nobody's.</summary>
    public void ShareTimeOf(int station)
    {
        First.Request[FrameReader.FirstDatagram] = (byte)(station == 0 ? DatagramCommand.Nothing : DatagramCommand.ShareByStation);
        LittleEndian.Write16(First.Request, SharerAt, station);
    }

    public void Send()
    {
        for (int i = 0; i < _count; i++)
        {
            CyclicFrame frame = _frames[i]!;
            frame.Number();
            _port.Send(frame.Writer);
            frame.SentUs = _clock.NowMicroseconds();
            frame.AwaitedUs = frame.Outstanding++ == 0 ? frame.SentUs : frame.AwaitedUs;
        }

        Sent += _count;
    }

    /// <summary>Takes what has come, and gives up what was overdue before it looked.</summary>
    public void Receive(long nowUs)
    {
        IEthernetPort? port = _port.Open;
        int left = MostInLook;
        for (int length; port != null && left > 0 && (length = port.Receive(_incoming)) > 0; left--)
        {
            int number = _incoming[FrameReader.NumberAt];
            if (number == ErrandQueue.FrameNumber)
            {
                _bus.Errands.Take(_incoming, length);
            }
            else if (number < _count && _frames[number]!.AgeOf(_incoming, length) is >= 0 and var age)
            {
                Take(_frames[number]!, age, nowUs);
            }
        }

        for (int i = 0; i < _count; i++)
        {
            CyclicFrame frame = _frames[i]!;
            if (frame.Outstanding > 0 && nowUs - frame.AwaitedUs > _bus.TimeoutUs)
            {
                GiveUp(frame, nowUs);
            }
        }
    }

    private void Take(CyclicFrame frame, int age, long nowUs)
    {
        int overtaken = frame.Outstanding - 1 - age;
        frame.Outstanding = age;
        frame.AwaitedUs = nowUs;
        Late += age > 0 ? 1 : 0;
        if (overtaken > 0)
        {
            Lost += overtaken;
            frame.Lose(overtaken, SlaveStatus.FrameLost);
        }

        byte[] answer = _incoming;
        _incoming = frame.Answer;
        frame.Answer = answer;
        if (frame == First)
        {
            SlavesOnBus = LittleEndian.Read16(answer, _statesAt + 2);
            States = answer[_statesAt] & (Esc.StateMask | Esc.ErrorFlag);
            HasMail = (answer[_mailAt] & Esc.IsFull) != 0;
            if (age == 0 && LittleEndian.Read16(answer, SharerAt) is not 0 and var station && station == _bus.Clock.Reference)
            {
                _bus.Clock.Follow(LittleEndian.Read32(answer, _timeAt), frame.SentUs);
            }
        }

        WrongCounters += frame.Count(SlavesOnBus < _bus.Survey.Count ? SlaveStatus.Missing : SlaveStatus.WrongCounter);
    }

    private void GiveUp(CyclicFrame frame, long nowUs)
    {
        int cycles = frame.Outstanding;
        frame.Outstanding = 0;
        Lost += cycles;
        SlavesOnBus = frame == First ? Silent : SlavesOnBus;
        frame.Lose(cycles, _port.HasLink ? SlaveStatus.FrameLost : SlaveStatus.NoLink);
        _port.Mend(nowUs);
    }
}
