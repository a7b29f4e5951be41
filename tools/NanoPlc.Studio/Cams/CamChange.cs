namespace NanoPlc.Studio;

/// <summary>An edit that the table or the plot asks for. It is made on the points as they are then.</summary>
public sealed class CamChange
{
    internal CamChange(int selects, Func<CamEdits, CamRows> make) => (Selects, Make) = (selects, make);

    /// <summary>The point that is selected after it.</summary>
    public int Selects { get; }

    internal Func<CamEdits, CamRows> Make { get; }
}
