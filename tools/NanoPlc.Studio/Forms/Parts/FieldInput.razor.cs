namespace NanoPlc.Studio;

/// <summary>The control of one field: a list to choose from, or a box to type in.</summary>
public partial class FieldInput
{
    private const int MostSuggestions = 1000;

    private readonly string _listId = $"suggestions-{Guid.NewGuid():N}";
    private bool _hasHadFocus;

    [Parameter]
    public FormSlot Slot { get; set; } = null!;

    /// <summary>For a control that has a label and a line of help beside it.</summary>
    [Parameter]
    public string? Id { get; set; }

    /// <summary>For one that has not.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>With it, what is typed goes to <see cref="DraftChanged"/> and not to plc.toml.</summary>
    [Parameter]
    public string? Draft { get; set; }

    [Parameter]
    public EventCallback<string> DraftChanged { get; set; }

    private string Text => Draft ?? Slot.Text;

    private string Chosen => Slot.ChoiceOf(Text)?.Value ?? Text;

    /// <summary>A value that is none of the choices is shown all the same.</summary>
    private IEnumerable<FormChoice> Options =>
        Text.Length == 0 || Slot.ChoiceOf(Text) != null ? Slot.Choices : Slot.Choices.Prepend(new(Text, Text));

    /// <summary>They may be many, so they are sent only once they could be wanted. In a list they also go on from its end.</summary>
    private IEnumerable<FormChoice> Suggestions =>
        !_hasHadFocus ? []
        : Slot.Field.Count == FieldCount.List && Text is not ("" or "[]")
            ? Slot.Choices.Take(MostSuggestions).Select(choice => choice with { Value = $"{Text}, {choice.Value}" })
        : Slot.Choices.Take(MostSuggestions);

    private Dictionary<string, object?> Common =>
        new()
        {
            ["id"] = Id,
            ["aria-label"] = Label,
            ["aria-describedby"] = Id == null ? null : $"{Id}-help",
            ["aria-invalid"] = Slot.Problems.Exists(problem => problem.IsError) ? "true" : null,
            ["title"] = Slot.Field.Help,
        };

    private async Task Take(string? typed)
    {
        if (Draft != null)
        {
            await DraftChanged.InvokeAsync(typed ?? string.Empty);
        }
        else if (typed != Text)
        {
            View.Edit(toml => Slot.IsOf(toml) ? Slot.Write(toml, typed ?? string.Empty) : throw Outdated.Failure);
        }
    }
}
