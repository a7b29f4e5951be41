namespace NanoPlc.Cams;

/// <summary>One <c>[[cam]]</c> of plc.toml.</summary>
internal sealed class CamTable(int room)
{
    /// <summary>Always whole and valid, or else with no points.</summary>
    public Cam Newest { get; private set; } = new(room);

    /// <summary>Whether a block is writing its next version.</summary>
    public bool IsChanging { get; set; }
}
