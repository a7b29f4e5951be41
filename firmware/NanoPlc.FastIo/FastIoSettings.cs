using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>
/// The module's untrusted words: the channels, a header, the counters' rows and those of the PWM outputs. The header gives the
/// size of a row, so that a later compiler can add what this firmware may ignore.
/// </summary>
public sealed class FastIoSettings
{
    /// <summary>It goes up only for what this firmware must not ignore.</summary>
    public const int Version = 1;
    public const int MostCounters = 32;

    /// <summary>The first cell of its PWM_REF, its channel, and the ladder's unit of time in microseconds.</summary>
    public const int PwmRowSize = 3;

    public readonly int Counters;
    public readonly int Pwms;

    internal readonly int[] Words;
    internal readonly Channels Channels;

    // The version, a bit for each operation that the program calls, and the number and size of each kind of row.
    private const int HeaderSize = 6;

    private readonly int _operations;
    private readonly int _counterSize;
    private readonly int _pwmSize;

    public FastIoSettings(int[] words, int cells)
    {
        Words = words;
        Channels = new Channels(words);
        int at = Channels.Size;
        if (words.Length == at)
        {
            return;
        }

        if (words[at] > Version)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
        }

        Channels.Require(words[at] == Version && words.Length - at >= HeaderSize);
        _operations = words[at + 1];
        Counters = words[at + 2];
        _counterSize = words[at + 3];
        Pwms = words[at + 4];
        _pwmSize = words[at + 5];
        Channels.Require(Counters >= 0 && Counters <= MostCounters && _counterSize >= CounterRow.Size);
        Channels.Require(Pwms >= 0 && Pwms <= Channels.Most && _pwmSize >= PwmRowSize);
        Channels.Require(((long)Counters * _counterSize) + ((long)Pwms * _pwmSize) <= words.Length - at - HeaderSize);
        for (int i = 0; i < Counters; i++)
        {
            CheckCounter(RowOfCounter(i), cells);
        }

        for (int i = 0; i < Pwms; i++)
        {
            int row = RowOfPwm(i);
            Channels.Require(
                words[row] >= 0 && words[row] <= cells - PwmOutput.Size && Channels.Has(words[row + 1], FastKind.Pwm) && words[row + 2] > 0
            );
        }
    }

    internal int RowOfCounter(int index) => Channels.Size + HeaderSize + (index * _counterSize);

    internal int RowOfPwm(int index) => RowOfCounter(Counters) + (index * _pwmSize);

    internal bool Calls(int operation) => ((_operations >> (operation - FastIoCalls.First)) & 1) != 0;

    /// <summary>Whether only cells have moved, and the blocks that the program calls.</summary>
    internal bool IsLike(FastIoSettings other)
    {
        bool isLike = Counters == other.Counters && Pwms == other.Pwms && Words[0] == other.Words[0] && Same(other, 0, 0, 0, Channels.Size);
        for (int i = 0; i < Counters && isLike; i++)
        {
            int row = RowOfCounter(i);
            int otherRow = other.RowOfCounter(i);
            isLike = Same(other, row, otherRow, CounterRow.Key, CounterRow.Size);
            for (int at = 0; at < CounterRow.Key; at++)
            {
                isLike &= (Words[row + at] < 0) == (other.Words[otherRow + at] < 0);
            }
        }

        for (int i = 0; i < Pwms && isLike; i++)
        {
            isLike = Same(other, RowOfPwm(i), other.RowOfPwm(i), 1, PwmRowSize);
        }

        return isLike;
    }

    private bool Same(FastIoSettings other, int row, int otherRow, int from, int end)
    {
        while (from < end && Words[row + from] == other.Words[otherRow + from])
        {
            from++;
        }

        return from == end;
    }

    private void CheckCounter(int row, int cells)
    {
        int channel = Words[row + CounterRow.Channel];
        int compare = Words[row + CounterRow.Compare];
        Channels.Require(Words[row + CounterRow.Cell] >= 0 && Words[row + CounterRow.Cell] <= cells - Counter.Size);
        for (int at = CounterRow.ElementCell; at < CounterRow.Key; at++)
        {
            Channels.Require(Words[row + at] >= -1 && Words[row + at] < cells);
        }

        Channels.Require(channel == FastChannel.None ? Words[row + CounterRow.TimeBaseUs] > 0 : Channels.Has(channel, FastKind.Counter));
        Channels.Require(IsNoneOrOn(compare, FastKind.Compare, channel));
        Channels.Require(
            Words[row + CounterRow.OutputWidthUs] >= 0 && Words[row + CounterRow.GateUs] >= 0 && Words[row + CounterRow.CountsPerTurn] >= 0
        );
        for (int i = 0; i < CounterRow.Inputs; i++)
        {
            Channels.Require(IsNoneOrOn(Words[row + CounterRow.Latches + i], FastKind.Latch, channel));
        }

        _ = new CountSpace(Words, row);
    }

    private bool IsNoneOrOn(int channel, FastKind kind, int source) =>
        channel == FastChannel.None || (Channels.Has(channel, kind) && Channels.Wanted[channel].Source == source);
}
