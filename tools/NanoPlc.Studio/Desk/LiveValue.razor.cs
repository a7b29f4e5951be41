namespace NanoPlc.Studio;

/// <summary>A value in a table, which a click writes or forces.</summary>
public partial class LiveValue
{
    [Parameter]
    public string Name { get; set; } = string.Empty;

    /// <summary>They must poll the name.</summary>
    [Parameter]
    public LiveValues Values { get; set; } = null!;

    [Parameter]
    public Radix Radix { get; set; }

    [Inject]
    private PlcActions Plc { get; set; } = null!;
}
