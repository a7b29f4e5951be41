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

    /// <summary>
    /// The rows that follow are of the shaft of a drive on a bus, whose cells begin at A. It starts at X, and the drive has Y units
    /// for a count a second and Z for a count a second squared. Its commands are a cycle later if B is 1.
    /// </summary>
    Servo = 12,

    /// <summary>Its top speed is X, a quick stop brakes by Y, and an index pulse comes every Z.</summary>
    ServoMotor = 13,

    /// <summary>By method A, searching at X and creeping at Y, with the ramp Z.</summary>
    ServoHoming = 14,

    /// <summary>The drive's own switch, from X to Y.</summary>
    ServoHome = 15,

    /// <summary>The drive's own, at X: the lower if A is 0.</summary>
    ServoLimit = 16,

    /// <summary>The rated torque accelerates it by X. Its load is Y and its friction Z, in thousandths of that torque.</summary>
    ServoLoad = 17,

    /// <summary>It takes a speed limit, with X units for a count a second.</summary>
    ServoSpeedLimit = 18,

    /// <summary>The input of its probe A is on from X to Y, and again every Z unless that is 0.</summary>
    ServoProbe = 19,
}

public enum RateType
{
    Whole = 0,
    Real = 1,
    LongReal = 2,
}
