namespace NanoPlc.Studio;

/// <summary>A row of the page: a unit's heading, a rung, or the empty row at which a new rung is typed.</summary>
internal sealed record LadderRow(int Unit, ListedRung? Rung, int Top, int Height, bool IsHeading = false)
{
    public int Bottom => Top + Height;

    public LadderCursor Cursor => new(Unit, Rung?.Index ?? LadderCursor.None);
}

/// <summary>A file's rows from top to bottom. Only their heights are worked out for all; a rung is laid out when it is asked for.</summary>
internal sealed class LadderPage
{
    public const int EmptyHeight = 60;

    private const int MostPlans = 200;
    private const int MostHeights = 50_000;

    private readonly List<LadderRow> _rows = [];
    private readonly Dictionary<ListedRung, RungPlan> _plans = [];

    // By the text of a rung with its comment. Most rungs are the same after an edit or a build.
    private readonly Dictionary<string, int> _heights;

    public LadderPage(LadderFile file, LadderNames names, int width, LadderPage? before = null)
    {
        (File, Names, Width) = (file, names, width);
        _heights = before?._heights is { Count: < MostHeights } known ? known : [];
        foreach (var (number, unit) in file.Units.Index())
        {
            void Add(ListedRung? rung, int height, bool isHeading = false) =>
                _rows.Add(new LadderRow(number, rung, Height, height, isHeading));
            if (file.Units.Count > 1 || !unit.IsMain || unit.Variables.Count > 0)
            {
                Add(null, 34 + (18 * UnitHeading.SectionsOf(unit).Count), isHeading: true);
            }

            int openEnd = file.Obstacle == null ? unit.OpenEnd : -1;
            for (int at = 0; at <= unit.Rungs.Count; at++)
            {
                if (at == openEnd)
                {
                    Add(null, EmptyHeight);
                }

                if (unit.Rungs.ElementAtOrDefault(at) is { } rung)
                {
                    Add(rung, HeightOf(rung));
                }
            }
        }
    }

    public LadderFile File { get; }

    public LadderNames Names { get; }

    public int Width { get; }

    public IReadOnlyList<LadderRow> Rows => _rows;

    public int Height => _rows is [.., var last] ? last.Bottom : 0;

    public RungPlan PlanOf(ListedRung rung)
    {
        if (_plans.Count > MostPlans)
        {
            _plans.Clear();
        }

        return _plans.GetValueOrDefault(rung) ?? (_plans[rung] = new RungPlan(rung, Names, Width));
    }

    public IEnumerable<LadderRow> Between(int top, int bottom) =>
        _rows.SkipWhile(row => row.Bottom <= top).TakeWhile(row => row.Top < bottom);

    /// <summary>-1 if there is no such row.</summary>
    public int IndexOf(LadderCursor cursor) =>
        _rows.FindIndex(row => !row.IsHeading && row.Unit == cursor.Unit && (row.Rung?.Index ?? LadderCursor.None) == cursor.Rung);

    public LadderRow? RowOf(LadderCursor cursor) => _rows.ElementAtOrDefault(IndexOf(cursor));

    /// <summary>On the page.</summary>
    public LadderRect AreaOf(LadderCursor cursor) =>
        RowOf(cursor) switch
        {
            null => default,
            { Rung: { } rung } row when PlanOf(rung).CellAt(cursor.Cell)?.AreaOf(cursor.Pin) is { } area => area with
            {
                Y = area.Y + row.Top,
            },
            { Rung: null } row => new LadderRect(RungPlan.RailX + 4, row.Top + 8, CellPlanner.ContactWidth - 8, row.Height - 16),
            var row => new LadderRect(3, row.Top + 2, RungPlan.RailX - 9, row.Height - 4),
        };

    private int HeightOf(ListedRung rung)
    {
        // A call's pins depend on the build, and notes on the text further up.
        if (File.IsList || rung.HasNotes || rung.Lines.Any(line => line.Is("CALL")))
        {
            return RungPlan.HeightOf(rung, Names);
        }

        var heights = _heights.GetAlternateLookup<ReadOnlySpan<char>>();
        var text = File.Text.AsSpan(rung.Top..rung.End);
        return heights.TryGetValue(text, out int height) ? height : heights[text] = RungPlan.HeightOf(rung, Names);
    }
}
