using System.Collections;

namespace NanoPlc.EtherCat;

/// <summary>A frame that leaves in every cycle. Frames come back in their order, so one that is overtaken is lost.</summary>
internal sealed class CyclicFrame(int number)
{
    public readonly FrameWriter Writer = new(number);

    /// <summary>The latest that has come back.</summary>
    public byte[] Answer = new byte[FrameReader.MostBytes];

    /// <summary>How many are on their way.</summary>
    public int Outstanding;

    /// <summary>When the latest left.</summary>
    public long SentUs;

    /// <summary>Since when one has been waited for.</summary>
    public long AwaitedUs;

    private const int IndexAt = FrameReader.FirstDatagram + FrameReader.IndexAt;

    private ArrayList? _added = new();
    private Part[] _parts = null!;
    private int _index;

    public byte[] Request => Writer.Data;

    /// <summary>Gives where the datagram's data starts.</summary>
    public int Add(SlaveData owner, DatagramCommand command, int address, int length, int counter)
    {
        int at = Writer.Add(command, address, length);
        _added!.Add(new Part(owner, at + length, counter, command == DatagramCommand.WriteLogical));
        return at;
    }

    /// <summary>A slave with no datagram is well whenever the frame is back, so it is judged by a word that never changes.</summary>
    public void Carry(SlaveData owner) => _added!.Add(new Part(owner, 0, ushort.MaxValue, isOnlyWrite: false));

    public void Seal()
    {
        _parts = new Part[_added!.Count];
        for (int i = 0; i < _parts.Length; i++)
        {
            _parts[i] = (Part)_added[i]!;
        }

        _added = null;
    }

    public void Number() => Writer.Data[IndexAt] = (byte)(_index = (_index + 1) & 0xFF);

    /// <summary>How many have left since this one; or -1 if it is not ours, has come before, or has been given up.</summary>
    public int AgeOf(byte[] frame, int length)
    {
        byte[] sent = Writer.Data;
        int age = (_index - frame[IndexAt]) & 0xFF;
        bool isAlike =
            length >= Writer.Length
            && frame[FrameReader.HeaderAt] == sent[FrameReader.HeaderAt]
            && frame[FrameReader.HeaderAt + 1] == sent[FrameReader.HeaderAt + 1];
        return isAlike && age < Outstanding ? age : -1;
    }

    /// <summary>Judges the answer's working counters, and gives how many were wrong that should not be.</summary>
    /// <param name="ofSilence">What it means if nobody has served a datagram.</param>
    public int Count(SlaveStatus ofSilence)
    {
        byte[] answer = Answer;
        int wrong = 0;
        foreach (Part part in _parts)
        {
            int counter = answer[part.CounterAt] | (answer[part.CounterAt + 1] << 8);
            if (counter == part.Counter)
            {
                part.Owner.Arrive(part.IsOnlyWrite);
            }
            else if (part.Owner.Miss(part.IsOnlyWrite, 1, counter == 0 ? ofSilence : SlaveStatus.WrongCounter))
            {
                wrong++;
            }
        }

        return wrong;
    }

    public void Lose(int cycles, SlaveStatus status)
    {
        foreach (Part part in _parts)
        {
            part.Owner.Miss(part.IsOnlyWrite, cycles, status);
        }
    }

    private sealed class Part(SlaveData owner, int counterAt, int counter, bool isOnlyWrite)
    {
        public readonly SlaveData Owner = owner;
        public readonly int CounterAt = counterAt;
        public readonly int Counter = counter;
        public readonly bool IsOnlyWrite = isOnlyWrite;
    }
}
