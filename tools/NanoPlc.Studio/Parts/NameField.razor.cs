namespace NanoPlc.Studio;

/// <summary>A box for a name, with suggestions from the PLC's symbols.</summary>
public partial class NameField
{
    private readonly string _list = $"names-{Guid.NewGuid():N}";

    [Parameter]
    public string Label { get; set; } = string.Empty;

    [Parameter]
    public string? Placeholder { get; set; }

    [Parameter]
    public RunningProgram? Program { get; set; }

    [Parameter]
    public string Value { get; set; } = string.Empty;

    [Parameter]
    public EventCallback<string> ValueChanged { get; set; }

    private Task Type(string? text) => ValueChanged.InvokeAsync(text ?? string.Empty);
}
