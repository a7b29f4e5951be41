using NanoPlc.Hal;

namespace NanoPlc.Runtime;

/// <summary>The levels at the board's terminals. They outlast any one program.</summary>
internal sealed class Terminals(IDigitalIo io)
{
    public readonly int InputCount = io.InputCount;
    public readonly int OutputCount = io.OutputCount;
    public readonly ISimulatedInputs? Simulated = io as ISimulatedInputs;

    /// <summary>Whether the driver has yet to hear of a level.</summary>
    public bool OutputsChanged = true;

    private readonly ISingleInputs? _single = io as ISingleInputs;
    private readonly int[] _inputs = new int[(io.InputCount + 31) >> 5];
    private readonly int[] _outputs = new int[(io.OutputCount + 31) >> 5];

    /// <summary>Reads the inputs, and says whether any may have changed.</summary>
    public bool Sample() => io.ReadInputs(_inputs);

    public int SampleOne(int point)
    {
        if (_single != null)
        {
            return _single.ReadInput(point) ? 1 : 0;
        }

        Sample();
        return Input(point);
    }

    public int Input(int point) => (_inputs[point >> 5] >> (point & 31)) & 1;

    public int Output(int point) => (_outputs[point >> 5] >> (point & 31)) & 1;

    /// <summary>The level that an output's pin has, which is off for a pin that it has only just been given.</summary>
    public int Driven(int point) => io is IMappedOutputs mapped && !mapped.IsOn(point) ? 0 : Output(point);

    public void SetOutput(int point, bool level)
    {
        if (level == (Output(point) != 0))
        {
            return;
        }

        _outputs[point >> 5] ^= 1 << (point & 31);
        OutputsChanged = true;
    }

    public void ClearOutputs()
    {
        for (int word = 0; word < _outputs.Length; word++)
        {
            OutputsChanged |= _outputs[word] != 0;
            _outputs[word] = 0;
        }
    }

    public void Flush()
    {
        if (!OutputsChanged)
        {
            return;
        }

        io.WriteOutputs(_outputs);
        OutputsChanged = false;
    }
}
