namespace NanoPlc.Plant;

/// <summary>What a row says, with its whole numbers A and B and its reals X, Y and Z. Positions are in steps. Images hold these numbers.</summary>
public enum PlantKind
{
    /// <summary>The rows that follow are of the shaft of the train on output A, which starts at X.</summary>
    Stepper = 1,

    /// <summary>The same for the shaft without a motor that the counter on input A measures.</summary>
    Wheel = 2,

    /// <summary>At X and Y.</summary>
    EndStops = 3,

    /// <summary>Of X steps. A is 1 if there is no play upwards at first.</summary>
    Backlash = 4,

    /// <summary>Gives X counts a step to the counter on input A.</summary>
    Encoder = 5,

    /// <summary>On input A from X to Y, again every Z unless that is 0, and inverted if B is 1.</summary>
    Switch = 6,

    /// <summary>X steps a second.</summary>
    Rate = 7,

    /// <summary>X steps a second for each unit in cell A, of the <see cref="RateType"/> B.</summary>
    VariableRate = 8,

    /// <summary>It stands while cell A is not 0.</summary>
    Stall = 9,

    /// <summary>The LREAL at cell A gets its position divided by X.</summary>
    Position = 10,

    /// <summary>Of no shaft: a test that changes cell A operates input B.</summary>
    Hand = 11,
}

public enum RateType
{
    Whole = 0,
    Real = 1,
    LongReal = 2,
}
