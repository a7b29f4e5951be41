using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>One row of an image's tasks, and how it is doing.</summary>
internal sealed class ScheduledTask
{
    /// <summary>A hash of its name, by which an online change finds it again.</summary>
    public readonly int Key;
    public readonly TaskKind Kind;
    public readonly int Parameter;
    public readonly long IntervalUs;

    /// <summary>The lower number breaks into the higher.</summary>
    public readonly int Priority;
    public readonly int EnableCell;
    public readonly int Entry;
    public readonly int[] State = new int[Registers.Size];

    /// <summary>The input row of an edge, or -1.</summary>
    public readonly int TriggerRow;

    /// <summary>The words of the section that it takes.</summary>
    public readonly int Size;

    /// <summary>The task that it has broken into.</summary>
    public ScheduledTask? Below;
    public long DueUs;

    /// <summary>That of its edge, or the count of the events that it has taken.</summary>
    public int Level;
    public bool IsWaiting;
    public bool IsRunning;

    private const int HeaderSize = 8;

    private readonly int[] _inputRows;
    private readonly int[] _outputRows;
    private readonly int[] _coveredInputs;
    private bool _hasOwnInputs;

    public ScheduledTask(int[] words, int at, int[] routines, LoadedProgram program)
    {
        Require(words.Length - at >= HeaderSize);
        int routine = words[at + 1];
        int inputs = words[at + 6];
        int outputs = words[at + 7];
        Key = words[at];
        Kind = (TaskKind)words[at + 2];
        Parameter = words[at + 3];
        IntervalUs = Kind == TaskKind.Motion ? Parameter : Parameter * 1000L;
        Priority = Kind == TaskKind.Motion ? -1 : words[at + 4];
        EnableCell = words[at + 5];
        Require(routine >= 0 && routine < routines.Length && Kind >= TaskKind.Motion && Kind <= TaskKind.Counted);
        Require(Kind != TaskKind.Motion || (at == 1 && EnableCell == -1 && Parameter >= LoadedProgram.ShortestCycleUs));
        Require(WatchesCell ? program.Cells.HasInt(Parameter) : Kind == TaskKind.EachScan || Parameter > 0);
        Require(words[at + 4] >= 0 && (EnableCell == -1 || program.Cells.HasInt(EnableCell)));
        Require(inputs >= 0 && outputs >= 0 && (long)inputs + outputs <= words.Length - at - HeaderSize);
        Entry = routines[routine];
        TriggerRow = WatchesCell ? program.Inputs.RowOfCell(Parameter) : -1;
        Size = HeaderSize + inputs + outputs;
        _inputRows = new int[inputs];
        _coveredInputs = new int[inputs];
        _outputRows = new int[outputs];
        for (int i = 0; i < inputs; i++)
        {
            _inputRows[i] = program.Inputs.RowOf(words[at + HeaderSize + i]);
            Require(_inputRows[i] >= 0);
        }

        for (int i = 0; i < outputs; i++)
        {
            _outputRows[i] = program.Outputs.RowOf(words[at + HeaderSize + inputs + i]);
            Require(_outputRows[i] >= 0);
        }
    }

    public bool IsInterrupt => Kind >= TaskKind.Timed;

    public bool WatchesCell => Kind >= TaskKind.Rising;

    public bool HasOutputs => _outputRows.Length > 0;

    /// <summary>Forgets a run that a fault or a stop has broken off.</summary>
    public void Reset()
    {
        IsWaiting = false;
        IsRunning = false;
        _hasOwnInputs = false;
    }

    /// <summary>Shows it the inputs as they are now.</summary>
    public void TakeInputs(InputImage inputs, int nowMs)
    {
        _hasOwnInputs = true;
        for (int i = 0; i < _inputRows.Length; i++)
        {
            _coveredInputs[i] = inputs.Show(_inputRows[i], inputs.Sample(_inputRows[i], nowMs));
        }
    }

    /// <summary>Gives what it has broken into the inputs that it began with.</summary>
    public void ReturnInputs(InputImage inputs)
    {
        for (int i = 0; i < _inputRows.Length && _hasOwnInputs; i++)
        {
            inputs.Show(_inputRows[i], _coveredInputs[i]);
        }

        _hasOwnInputs = false;
    }

    public void Publish(OutputImage outputs)
    {
        foreach (int row in _outputRows)
        {
            outputs.Stage(row);
        }

        outputs.Flush();
    }

    private static void Require(bool isSound) => ProgramImage.Require(isSound, SectionKind.Tasks);
}
