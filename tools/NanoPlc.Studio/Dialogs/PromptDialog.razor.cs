namespace NanoPlc.Studio;

public partial class PromptDialog
{
    private string _text = string.Empty;
    private string? _error;

    [Parameter]
    public string Title { get; set; } = string.Empty;

    [Parameter]
    public string Label { get; set; } = string.Empty;

    [Parameter]
    public string Initial { get; set; } = string.Empty;

    [Parameter]
    public string? Hint { get; set; }

    [Parameter]
    public Action<string>? Take { get; set; }

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;

    protected override void OnInitialized() => _text = Initial;

    private void Submit()
    {
        try
        {
            Take?.Invoke(_text.Trim());
            Request.Close(_text.Trim());
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            _error = Sentence.Of(failure.Message);
        }
    }
}
