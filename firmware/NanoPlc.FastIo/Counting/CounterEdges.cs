using NanoPlc.Hal;

namespace NanoPlc.FastIo;

/// <summary>Applies the edges of a counter's inputs in the order of their times, so that a probe sees just the presets before it.</summary>
internal sealed class CounterEdges
{
    /// <summary>By their numbers in <see cref="CounterInput"/>; null for those that it lacks.</summary>
    public readonly CounterInput?[] Inputs = new CounterInput[CounterRow.Inputs];
    public readonly IndexWatch Index;
    public readonly bool CanPreset;

    // An input that chatters must not hold the scan.
    private const int MostAtOnce = 64;

    private readonly Counter _counter;

    // The last first, as a probe on the same input as a preset is to take the count before that.
    private readonly CounterInput[] _present;

    public CounterEdges(Counter counter, int[] words, int row, Channels channels)
    {
        _counter = counter;
        Index = new IndexWatch(words[row + CounterRow.CountsPerTurn]);
        int count = 0;
        for (int i = 0; i < Inputs.Length; i++)
        {
            int latch = words[row + CounterRow.Latches + i];
            if (latch >= 0 || words[row + CounterRow.InputCells + i] >= 0)
            {
                count++;
                Inputs[i] = new CounterInput(latch < 0 ? null : channels.EdgesOf(latch))
                {
                    Captures = i < CounterInput.FirstProbe ? null : new EdgeLog(null),
                };
            }
        }

        CanPreset = Inputs[CounterInput.Index] != null || Inputs[CounterInput.Preset] != null;
        _present = new CounterInput[count];
        foreach (CounterInput? input in Inputs)
        {
            if (input != null)
            {
                _present[--count] = input;
            }
        }
    }

    public void Place(int[] words, int row)
    {
        for (int i = 0; i < Inputs.Length; i++)
        {
            if (Inputs[i] is { } input)
            {
                input.Cell = words[row + CounterRow.InputCells + i];
            }
        }
    }

    public void Begin(int[] cells)
    {
        foreach (CounterInput input in _present)
        {
            input.Begin(cells);
        }
    }

    public void Disarm()
    {
        Index.Job.IsArmed = false;
        DisarmPresets();
    }

    public void DisarmPresets()
    {
        foreach (CounterInput input in _present)
        {
            input.Job.IsArmed = false;
        }
    }

    public void Poll(int[] cells, long nowUs)
    {
        foreach (CounterInput input in _present)
        {
            input.Poll(cells, _counter, nowUs);
        }
    }

    public bool HasPresetWaiting()
    {
        foreach (CounterInput input in _present)
        {
            if (input.Job.IsArmed && input.Peek())
            {
                return true;
            }
        }

        return false;
    }

    public void Take()
    {
        for (int taken = 0; taken < MostAtOnce && Earliest() is { } input; taken++)
        {
            Edge edge = input.Edge;
            long raw = _counter.RawOf(input);
            input.Edge = Edge.None;
            input.Captures?.Add(edge, _counter.CountOf(raw), input.TimeUs);
            if (input.Job.IsArmed)
            {
                Preset(input, edge, raw);
            }

            if (Index.Job.IsArmed && input == Inputs[CounterInput.Index] && Index.Take(edge, raw) is var excess && excess != 0)
            {
                _counter.Correct(excess);
            }
        }
    }

    private CounterInput? Earliest()
    {
        CounterInput? earliest = null;
        foreach (CounterInput input in _present)
        {
            earliest = input.Peek() && (earliest == null || input.TimeUs < earliest.TimeUs) ? input : earliest;
        }

        return earliest;
    }

    private void Preset(CounterInput input, Edge edge, long raw)
    {
        if (edge == Edge.Lost)
        {
            input.Job.End(BlockError.EdgesLost);
        }
        else if (((int)edge & input.PresetEdges) != 0)
        {
            _counter.PresetAt(raw, input.TimeUs, input.PresetCount, input.IsPresetRelative);
            Index.HasPreset |= !input.IsPresetRelative && input == Inputs[CounterInput.Index];
            input.Job.Hits++;
            if (!input.IsPresetRepeated)
            {
                input.Job.End(BlockError.None);
            }
        }
    }
}
