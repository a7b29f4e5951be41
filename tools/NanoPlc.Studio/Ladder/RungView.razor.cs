namespace NanoPlc.Studio;

/// <summary>One rung as a picture, which is drawn again only if it would look different.</summary>
public partial class RungView
{
    private const int MostFootnoteLetters = 170;

    private RungScene? _drawn;
    private bool _hasChanged;

    [Parameter]
    public RungScene Scene { get; set; } = null!;

    private string? Classes =>
        Scene.IsAbsent ? "absent"
        : Scene.Live?.IsSupposed == true ? "supposed"
        : null;

    /// <summary>Its number, its master control and its footnote.</summary>
    private IEnumerable<LadderLabel> Margin
    {
        get
        {
            var plan = Scene.Plan;
            yield return new LadderLabel(RungPlan.RailX - 12, plan.WireY + 4, "number end", $"{plan.Rung.Index + 1}");
            if (plan.Rung.Unit.Controls.MasterOf(plan.Rung) is { } master)
            {
                yield return new LadderLabel(RungPlan.RailX - 12, plan.WireY + 19, "level end", $"N{RungControls.LevelOf(master)}");
            }

            if (Scene.Footnote is var (style, text))
            {
                yield return new LadderLabel(
                    plan.StepX + 10,
                    plan.Height - 3,
                    $"footnote {style}",
                    Clipping.Cut(text, MostFootnoteLetters)
                );
            }
        }
    }

    protected override void OnParametersSet() => (_hasChanged, _drawn) = (!Scene.LooksLike(_drawn), Scene);

    protected override bool ShouldRender() => _hasChanged;

    // Razor keeps the tag <text> for itself.
    private static RenderFragment Texts(IEnumerable<LadderLabel> labels) =>
        builder =>
        {
            foreach (var label in labels)
            {
                builder.OpenElement(0, "text");
                builder.AddAttribute(1, "x", label.X);
                builder.AddAttribute(2, "y", label.Y);
                builder.AddAttribute(3, "class", label.Class);
                builder.AddContent(4, label.Text);
                builder.CloseElement();
            }
        };

    private static string TextOf(RungValue value) => value.IsForced ? $"F {value.Text}" : value.Text;

    private static LadderRect ChipOf(RungValue value)
    {
        var spot = value.Spot;
        var (width, height) = (((TextCells.Width(TextOf(value)) * 7) + (spot.IsSmall ? 5 : 9)) & ~1, spot.IsSmall ? 10 : 14);
        return new LadderRect(spot.X - (int)(width * spot.Lean), spot.Y - (height / 2), width, height);
    }
}
