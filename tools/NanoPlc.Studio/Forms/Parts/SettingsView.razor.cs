namespace NanoPlc.Studio;

/// <summary>One of the forms over plc.toml.</summary>
public partial class SettingsView
{
    [Parameter]
    public string Form { get; set; } = string.Empty;

    protected override string FormName => Form;
}
