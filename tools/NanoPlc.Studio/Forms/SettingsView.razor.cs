namespace NanoPlc.Studio;

public partial class SettingsView
{
    [Parameter]
    public string Form { get; set; } = string.Empty;
}
