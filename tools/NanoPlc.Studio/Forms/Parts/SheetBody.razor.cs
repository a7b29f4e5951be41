namespace NanoPlc.Studio;

/// <summary>A page of a form: its problems, its groups and grids, and the keys that it does not know.</summary>
public partial class SheetBody
{
    [Parameter]
    public FormSheet Sheet { get; set; } = null!;

    /// <summary>Those to show at its top.</summary>
    [Parameter]
    public IEnumerable<Diagnostic> Problems { get; set; } = [];

    private static string IdOf(FormSlot slot) => $"setting-{slot.Field.Key}";
}
