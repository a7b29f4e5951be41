namespace NanoPlc.Studio;

/// <summary>The pages of a form, and the buttons that add to its lists.</summary>
public partial class FormIndex
{
    // The title of the list whose templates are on show.
    private string? _offered;

    [Parameter]
    public IReadOnlyList<FormChapter> Chapters { get; set; } = [];

    private string? ExpandedState(FormChapter chapter) =>
        chapter.Templates.Count == 1 ? null
        : _offered == chapter.Title ? "true"
        : "false";

    private void Offer(FormChapter chapter)
    {
        if (chapter.Templates.Count == 1)
        {
            Add(chapter, 0);
        }
        else
        {
            _offered = _offered == chapter.Title ? null : chapter.Title;
        }
    }

    private void Add(FormChapter chapter, int template)
    {
        _offered = null;
        View.Add(chapter, template);
    }
}
