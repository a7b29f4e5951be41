namespace NanoPlc.Studio;

public partial class DialogHost
{
    [Inject]
    private Dialogs Dialogs { get; set; } = null!;

    protected override void OnInitialized() => Dialogs.Changed += StateHasChanged;
}
