/// Gears. [Gears](../gears.md) has the rules that all couplings share

// The firmware works on the cells of these blocks, so their order is part of the image format.

/// Which position of a master a slave follows
TYPE MC_SOURCE : (
    mcSetValue := 0,            /// Its setpoint; of an encoder axis, what it measures
    mcActualValue := 1,
    mcCamPhase := 2             /// For MC_DigitalCamSwitch only: the phase of the cam that the axis follows
); END_TYPE

/// Which way a motion counts
TYPE MC_WAYS : (mcBothWays := 0, mcForwardsOnly := 1, mcBackwardsOnly := 2); END_TYPE

/// What MC_CombineAxes does with the second master
TYPE MC_COMBINE_MODE : (mcAddAxes := 0, mcSubAxes := 1); END_TYPE

/// Ramps the Slave to the Master's speed times a ratio, and from then on ties its position to the Master's
FUNCTION_BLOCK MC_GearIn
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Master : AXIS_REF; END_VAR
VAR_INPUT
    ContinuousUpdate : BOOL;
    RatioNumerator, RatioDenominator : LREAL := 1.0;
    MasterValueSource : MC_SOURCE;
    LeadTime : LREAL;           /// The slave sees the master where that will be in so many seconds
    MasterWays : MC_WAYS;       /// If the master goes the other way, the slave waits until it is back
    Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InGear, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1100, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Comes into gear just as the Master is at MasterSyncPosition and the Slave at SlaveSyncPosition
FUNCTION_BLOCK MC_GearInPos
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Master : AXIS_REF; END_VAR
VAR_INPUT
    RatioNumerator, RatioDenominator : LREAL := 1.0;
    MasterSyncPosition, SlaveSyncPosition : LREAL;
    MasterStartDistance : LREAL;    /// The slave starts when the master has so far to go; at once for 0
    Velocity : LREAL;           /// With Acceleration and Deceleration, what the way there may take at most
    MasterValueSource : MC_SOURCE;
    LeadTime : LREAL;
    MasterWays : MC_WAYS;
    Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InSync, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; StartSync : BOOL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1101, __ticket); END_IF;
END_FUNCTION_BLOCK

/// A gear with two masters, whose travels are added or subtracted
FUNCTION_BLOCK MC_CombineAxes
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Master1, Master2 : AXIS_REF; END_VAR
VAR_INPUT
    ContinuousUpdate : BOOL;
    CombineMode : MC_COMBINE_MODE;
    GearRatioNumeratorM1, GearRatioDenominatorM1, GearRatioNumeratorM2, GearRatioDenominatorM2 : LREAL := 1.0;
    MasterValueSourceM2, MasterValueSourceM1 : MC_SOURCE;
    LeadTime : LREAL;
    MasterWays : MC_WAYS;       /// Of Master1
    Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InSync, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1102, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Uncouples the Slave, which keeps its speed. MC_Halt uncouples it and brakes
FUNCTION_BLOCK MC_GearOut
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1104, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Has the Slave of a gear or a cam see its Master ahead by PhaseShift. The ramps are in the master's units
FUNCTION_BLOCK MC_Phasing
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Master : AXIS_REF; END_VAR
VAR_INPUT
    PhaseShift : LREAL;
    Relative : BOOL;            /// Adds it to the shift that there is
    Velocity, Acceleration, Deceleration, Jerk : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; AbsolutePhaseShift : LREAL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1106, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Adds Distance to the Slave of a gear or a cam, smoothly over MasterDistance
FUNCTION_BLOCK MC_Overlay
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    Distance, MasterDistance : LREAL;
    SlaveWays : MC_WAYS;        /// Rather than turn the slave the other way, it takes longer
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; CoveredDistance : LREAL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1107, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes two axes a [gantry](../gears.md#gantries), which takes its commands as the Master, and stops together
FUNCTION_BLOCK MC_Gantry
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_IN_OUT Master : AXIS_REF; END_VAR
VAR_INPUT
    MaxSkew : LREAL;            /// By how much their following errors may differ; 0 for no limit
END_VAR
VAR_OUTPUT NON_RETAIN InGear, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Enable OR __state <> 0 THEN __MODULE(1109, __ticket); END_IF;
END_FUNCTION_BLOCK
