using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>The work of a block, in steps. It changes no table before its last step, so it can be dropped and begun again.</summary>
internal abstract class Job
{
    /// <summary>The first output after Done, Busy, Error and ErrorID.</summary>
    public const int Results = 4;

    public CamTable Table { get; private set; } = null!;

    public bool IsOver { get; private set; }

    public AxisError Error { get; private set; }

    /// <param name="operation">The block.</param>
    /// <param name="table">Its table.</param>
    /// <param name="inputs">Its inputs as they were at the edge.</param>
    public void Begin(CamOperation operation, CamTable table, Pins inputs)
    {
        Table = table;
        Error = Prepare(operation, inputs);
        IsOver = Error != AxisError.None;
    }

    /// <summary>Gives its <see cref="Effort"/>. The pins are the block's own, which an online change may have moved.</summary>
    public abstract int Step(Pins pins);

    protected abstract AxisError Prepare(CamOperation operation, Pins inputs);

    protected void End(AxisError error)
    {
        Error = error;
        IsOver = true;
    }
}
