namespace NanoPlc.FastIo;

/// <summary>Where each setting of a counter lies in its row. A cell or a channel that is missing is -1.</summary>
public static class CounterRow
{
    public const int MostProbes = 4;

    /// <summary>The index, the preset and the probes.</summary>
    public const int Inputs = 2 + MostProbes;

    /// <summary>An LREAL holds every count up to here exactly.</summary>
    public const long MostCounts = 1_000_000_000_000_000;

    /// <summary>The first of its COUNTER_REF.</summary>
    public const int Cell = 0;
    public const int ElementCell = 1;

    /// <summary>This and the cells of inputs are for what has no channel.</summary>
    public const int OutputCell = 2;
    public const int InputCells = 3;

    /// <summary>A hash of its name, element and terminals. From here on, an online change must leave the row as it is.</summary>
    public const int Key = InputCells + Inputs;
    public const int Channel = Key + 1;
    public const int TimeBaseUs = Channel + 1;
    public const int Compare = TimeBaseUs + 1;
    public const int OutputWidthUs = Compare + 1;
    public const int GateUs = OutputWidthUs + 1;
    public const int CountsPerTurn = GateUs + 1;

    /// <summary>0 for none, 1 for a ring and 2 for a range.</summary>
    public const int Limits = CountsPerTurn + 1;

    /// <summary>This and the next two take two words each.</summary>
    public const int Low = Limits + 1;
    public const int High = Low + 2;
    public const int CountsPerUnit = High + 2;
    public const int Latches = CountsPerUnit + 2;
    public const int Size = Latches + Inputs;
}
