using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>One <c>[[counter]]</c>.</summary>
/// <param name="Name">That of its global.</param>
/// <param name="Channel">Its place in <see cref="Settings.Channels"/>; -1 for one that counts time.</param>
/// <param name="CountsPerUnit">Of the channel's own count; negative if the counter is inverted.</param>
/// <param name="IndexInput">The point of its index pulse, or -1.</param>
internal sealed record CounterSettings(Token Name, int Channel, double CountsPerUnit, int IndexInput)
{
    /// <summary>Whether it looks at its inputs and its compare once a scan, and so needs no channels for them.</summary>
    public bool IsPolled { get; init; }

    public bool IsRetained { get; init; }

    /// <summary>Whether no input gives its direction.</summary>
    public bool IsOneWay { get; init; }

    public int TimeBaseUs { get; init; }

    public int GateUs { get; init; }

    /// <summary>0 unless it is a whole number.</summary>
    public int CountsPerTurn { get; init; }

    /// <summary>The lowest and the highest count of a ring or a range.</summary>
    public (bool IsRing, long Low, long High)? Limits { get; init; }

    /// <summary>The index, the preset and the probes. A point or a channel that is missing is -1.</summary>
    public IReadOnlyList<(int Point, int Latch)> Inputs { get; init; } = [];

    public int Compare { get; init; } = FastChannel.None;

    public int Output { get; init; } = FastChannel.None;

    public int OutputWidthUs { get; init; }

    /// <summary>The contact of the C element that shows it.</summary>
    public Element? Element { get; init; }
}
