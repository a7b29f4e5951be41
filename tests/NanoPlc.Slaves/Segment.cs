using NanoPlc.Hal;

namespace NanoPlc.Slaves;

/// <summary>
/// A line or tree of slaves, and the Ethernet controller that it is plugged into. While another thread sends frames, hold
/// <see cref="Gate"/> to touch it or its slaves.
/// </summary>
public sealed class Segment : IEthernetController, IEthernetPort
{
    public const int LeastFrameBytes = 60;
    public const int MostFrameBytes = 1514;

    private const int MostWaiting = 256;
    private const int NsPerByte = 80;

    /// <summary>The preamble, the checksum and the gap.</summary>
    private const int FramingBytes = 24;

    private readonly IClock _clock;
    private readonly Wiring _wiring = new();
    private readonly Passage _passage = new();
    private readonly Queue<(byte[] Frame, int Length, long DueUs)> _answers = new();
    private readonly Stack<byte[]> _spare = new();
    private long _wireFreeNs;

    public Segment(IClock clock, params IEnumerable<SimulatedSlave> line)
    {
        _clock = clock;
        foreach (SimulatedSlave slave in line)
        {
            Add(slave);
        }
    }

    public Lock Gate { get; } = new();

    /// <summary>In the order in which a frame reaches them, also those that it cannot reach now.</summary>
    public IReadOnlyList<SimulatedSlave> Slaves => _wiring.Slaves;

    public int AnswerDelayUs { get; set; }

    /// <summary>This many frames are lost before the first slave.</summary>
    public int DropFrames { get; set; }

    /// <summary>This many frames are lost after the slaves have served them.</summary>
    public int DropAnswers { get; set; }

    /// <summary>Sees each answer, and may change it. It is lost if this gives false.</summary>
    public Func<Span<byte>, bool>? Filter { get; set; }

    public bool IsLogging { get; set; } = true;

    public List<LoggedWrite> Writes { get; } = [];

    /// <summary>Gets each frame that is sent, and each answer.</summary>
    public PcapRecorder? Recorder { get; set; }

    public long SentFrames { get; private set; }

    /// <summary>Frames of a wrong size or type, or whose lengths do not add up. They get no answer.</summary>
    public int MalformedFrames { get; private set; }

    public bool HasLink => _wiring.First is { IsPlugged: true, IsPowered: true };

    /// <summary>It lasts until the controller is opened again.</summary>
    public bool HasFailed { get; set; }

    internal long NowNs => 1000 * _clock.NowMicroseconds();

    /// <summary>Adds a slave at port 1 of the last.</summary>
    public T Add<T>(T slave)
        where T : SimulatedSlave => Join(slave, () => _wiring.Attach(slave, _wiring.Slaves.LastOrDefault(), 1));

    /// <summary>Adds a slave at port 1, 2 or 3 of another. A frame leaves those in the order 3, 1, 2.</summary>
    public T Add<T>(T slave, SimulatedSlave parent, int port)
        where T : SimulatedSlave => Join(slave, () => _wiring.Attach(slave, parent, port));

    public T Insert<T>(T slave, SimulatedSlave before)
        where T : SimulatedSlave => Join(slave, () => _wiring.Insert(slave, before));

    public T Replace<T>(SimulatedSlave old, T slave)
        where T : SimulatedSlave
    {
        old.Segment = null;
        return Join(slave, () => _wiring.Exchange(old, slave));
    }

    /// <summary>Takes a slave out, and joins its neighbours.</summary>
    public void Remove(SimulatedSlave slave)
    {
        _wiring.Remove(slave);
        slave.Segment = null;
        Relink();
    }

    /// <summary>Two slaves change places, and stay powered.</summary>
    public void Swap(SimulatedSlave one, SimulatedSlave other)
    {
        _wiring.Exchange(one, other);
        Relink();
    }

    public IEthernetPort Open(int etherType)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(etherType, Passage.EtherType);
        HasFailed = false;
        return this;
    }

    public bool Send(byte[] frame, int length)
    {
        lock (Gate)
        {
            if (HasFailed || !HasLink)
            {
                return false;
            }

            SentFrames++;
            Recorder?.Add(_clock.NowMicroseconds(), frame.AsSpan(0, length));
            byte[] copy = _spare.Count > 0 ? _spare.Pop() : new byte[MostFrameBytes];
            Array.Copy(frame, copy, Math.Min(length, MostFrameBytes));
            if (Circulate(copy, length) && _answers.Count < MostWaiting)
            {
                _answers.Enqueue((copy, length, _clock.NowMicroseconds() + AnswerDelayUs));
                Recorder?.Add(_clock.NowMicroseconds(), copy.AsSpan(0, length));
            }
            else
            {
                _spare.Push(copy);
            }

            return true;
        }
    }

    public int Receive(byte[] frame)
    {
        lock (Gate)
        {
            if (!_answers.TryPeek(out var answer) || answer.DueUs > _clock.NowMicroseconds())
            {
                return 0;
            }

            Array.Copy(answer.Frame, frame, answer.Length);
            _spare.Push(_answers.Dequeue().Frame);
            return answer.Length;
        }
    }

    public void Close()
    {
        lock (Gate)
        {
            _answers.Clear();
        }
    }

    /// <summary>Answers the frames that arrive at a port, in a thread of its own, until the result is disposed.</summary>
    public IDisposable Serve(IEthernetPort port) => new SegmentServer(this, port);

    internal void Relink() => _wiring.Relink();

    private T Join<T>(T slave, Action wire)
        where T : SimulatedSlave
    {
        if (slave.Segment is not null)
        {
            throw new InvalidOperationException("The slave is in a segment already.");
        }

        wire();
        slave.PowerUp(NowNs);
        slave.Segment = this;
        Relink();
        return slave;
    }

    private bool Circulate(byte[] frame, int length)
    {
        if (length is < LeastFrameBytes or > MostFrameBytes || !_passage.Load(frame, length))
        {
            MalformedFrames++;
            return false;
        }

        long leftNs = Math.Max(NowNs, _wireFreeNs);
        _wireFreeNs = leftNs + (NsPerByte * (length + FramingBytes));
        if (DropFrames > 0)
        {
            DropFrames--;
            return false;
        }

        bool isBack = _wiring.First is { } first && _passage.Run(first, leftNs);
        if (isBack && DropAnswers > 0)
        {
            DropAnswers--;
            return false;
        }

        return isBack && Filter?.Invoke(frame.AsSpan(0, length)) != false;
    }
}
