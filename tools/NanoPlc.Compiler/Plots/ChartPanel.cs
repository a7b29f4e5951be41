namespace NanoPlc.Compiler;

/// <summary>A line through points, with a gap wherever one is not finite. A name puts it in its panel's legend.</summary>
public sealed record ChartSeries(IReadOnlyList<(double X, double Y)> Points, string Name = "")
{
    /// <summary>Draws a dot at each point, and no line.</summary>
    public bool IsDots { get; init; }

    public bool IsDashed { get; init; }
}

/// <summary>One pair of scales in an <see cref="SvgChart"/>. They fit what it shows.</summary>
public sealed record ChartPanel(string Title, IReadOnlyList<ChartSeries> Series)
{
    /// <summary>Stands below the horizontal scale.</summary>
    public string XLabel { get; init; } = string.Empty;

    /// <summary>In pixels.</summary>
    public int Height { get; init; } = 140;

    /// <summary>Gives a unit the same size on both scales, so that a circle is round.</summary>
    public bool IsTrueToScale { get; init; }

    /// <summary>Shaded stretches of the horizontal scale.</summary>
    public IReadOnlyList<(double From, double To)> Bands { get; init; } = [];
}
