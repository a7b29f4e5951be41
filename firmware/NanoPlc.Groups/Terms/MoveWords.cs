namespace NanoPlc.Groups;

/// <summary>The numbers of MC_ROW_KIND, which also tell the blocks' moves apart.</summary>
internal enum RowKind
{
    End = 0,
    Direct = 1,
    Linear = 2,
    Circular = 3,
    Ellipse = 4,
    Bezier = 5,
    Signal = 6,
    Wait = 7,
    Dwell = 8,
}

/// <summary>The numbers of MC_CIRC_MODE.</summary>
internal enum CircMode
{
    Border = 0,
    Center = 1,
    Radius = 2,
}

/// <summary>The numbers of MC_CIRC_PATHCHOICE.</summary>
internal enum PathChoice
{
    Clockwise = 0,
    CounterClockwise = 1,
    ShortPath = 2,
    LongPath = 3,
}
