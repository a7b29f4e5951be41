using NanoPlc.Vm;

namespace NanoPlc.FastIo;

internal enum Phase
{
    Off = 0,
    Busy = 1,
    Done = 2,
    Aborted = 3,
    Failed = 4,
}

/// <summary>
/// The cells of the block that is calling. Each has its phase, the number of its counter, a ticket, the address of its reference and
/// Enable; then its own inputs; then Done or Valid, Busy, Error and ErrorID; and then its own outputs and state.
/// </summary>
internal sealed class BlockCall
{
    public int[] Cells = null!;

    /// <summary>The first of its own inputs.</summary>
    public int In;

    /// <summary>The first of its own outputs.</summary>
    public int Out;

    /// <summary>Whether Enable has risen or fallen since the call before.</summary>
    public bool HasRisen;
    public bool HasFallen;

    private const int HeaderSize = 5;
    private const int StatusSize = 4;

    private int _at;

    public bool IsBusy => Cells[_at] == (int)Phase.Busy;

    public bool IsEnabled => Cells[_at + 4] != 0;

    public bool IsAborted => Cells[_at] == (int)Phase.Aborted;

    public int Reference => Cells[_at + 3];

    /// <summary>That of its counter or output, as it was when Enable rose.</summary>
    public int Unit
    {
        get => Cells[_at + 1];
        set => Cells[_at + 1] = value;
    }

    public int Ticket
    {
        get => Cells[_at + 2];
        set => Cells[_at + 2] = value;
    }

    /// <summary>False if its cells do not all exist.</summary>
    public bool Open(int[] cells, int at, int inputs, int outputs)
    {
        if (at > cells.Length - HeaderSize - inputs - StatusSize - outputs)
        {
            return false;
        }

        Cells = cells;
        _at = at;
        In = at + HeaderSize;
        Out = In + inputs + StatusSize;
        bool isOn = cells[at + 4] != 0;
        bool wasOn = cells[at] != (int)Phase.Off;
        HasRisen = isOn && !wasOn;
        HasFallen = wasOn && !isOn;
        if (isOn != wasOn)
        {
            End(isOn ? Phase.Busy : Phase.Off, BlockError.None);
        }

        for (int i = 0; i < outputs && HasRisen; i++)
        {
            cells[Out + i] = 0;
        }

        return true;
    }

    public double Real(int input) => Wide.RealAt(Cells, In + input);

    public void Fail(BlockError error) => End(Phase.Failed, error);

    public void End(Phase phase, BlockError error)
    {
        phase = error == BlockError.None ? phase : Phase.Failed;
        Cells[_at] = (int)phase;
        Cells[Out - 4] = phase == Phase.Done ? 1 : 0;
        Cells[Out - 3] = phase == Phase.Busy ? 1 : 0;
        Cells[Out - 2] = phase == Phase.Failed ? 1 : 0;
        Cells[Out - 1] = (int)error;
    }

    /// <summary>Sets Done or Valid, of a block that stays busy.</summary>
    public void Signal(bool isOn) => Cells[Out - 4] = isOn ? 1 : 0;
}
