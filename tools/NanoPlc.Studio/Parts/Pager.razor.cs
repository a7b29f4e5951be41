namespace NanoPlc.Studio;

/// <summary>Goes through a long table by pages, so that only so many values are polled.</summary>
public partial class Pager
{
    public const int Size = 100;

    [Parameter]
    public int Count { get; set; }

    [Parameter]
    public int First { get; set; }

    [Parameter]
    public EventCallback<int> FirstChanged { get; set; }

    /// <summary>The rows of a page. It moves back if the table has become shorter.</summary>
    public static List<T> Rows<T>(IReadOnlyList<T> all, ref int first)
    {
        first = Math.Clamp(first, 0, Math.Max(all.Count - 1, 0) / Size * Size);
        return [.. all.Skip(first).Take(Size)];
    }
}
