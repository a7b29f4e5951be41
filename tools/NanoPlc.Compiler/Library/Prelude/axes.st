/// Axes: types

/// The state of an axis
TYPE MC_AXIS_STATE : (
    mcDisabled := 0,
    mcErrorStop := 1,
    mcStopping := 2,
    mcStandstill := 3,
    mcDiscreteMotion := 4,
    mcContinuousMotion := 5,
    mcHoming := 6,
    mcSynchronizedMotion := 7
); END_TYPE

/// What a command does to the one before
TYPE MC_BUFFER_MODE : (
    mcAborting := 0,            /// Takes over at once
    mcBuffered := 1,            /// Waits until that is done, or has reached its velocity
    mcBlendingLow := 2,         /// That passes its target at the lower of the two velocities
    mcBlendingPrevious := 3,    /// At its own
    mcBlendingNext := 4,        /// At this command's
    mcBlendingHigh := 5         /// At the higher
); END_TYPE

/// The way to a target on a modulo axis, or the sign of a velocity
TYPE MC_DIRECTION : (
    mcPositiveDirection := 0,
    mcShortestWay := 1,         /// Forwards if both are as long; not for a velocity
    mcNegativeDirection := 2,
    mcCurrentDirection := 3,    /// That of the last motion; forwards at first
    mcNoWrap := 4               /// As if the axis were linear, so by several turns too; not for a velocity
); END_TYPE

/// A point of MC_PositionProfile
TYPE MC_TP : STRUCT
    DeltaTime : TIME;           /// From the point before
    Position : LREAL;
END_STRUCT; END_TYPE

// A block, so that programs can read its members but not write them. The firmware knows their order.
/// Each `[[axis]]` of plc.toml is a global of this type
FUNCTION_BLOCK AXIS_REF
VAR_OUTPUT
    Position : LREAL;           /// The setpoint; on an encoder axis, what it measures
    Velocity : LREAL;
    Acceleration : LREAL;
    ActualPosition : LREAL;     /// By the encoder, or else by the pulses that are out
    ActualVelocity : LREAL;
    ActualTorque : LREAL;       /// Of a drive, in per cent of its rated torque unless the axis gives `rated-torque`
    FollowingError : LREAL;     /// What the encoder is behind the pulses that are out
    Pulses : DINT;              /// ActualPosition in pulses or counts
    State : MC_AXIS_STATE;
    ErrorID : WORD;             /// [Why](codes.md#errors-of-axes) it is in ErrorStop
    Powered : BOOL;
    Homed : BOOL;
    LimitNegative : BOOL;
    LimitPositive : BOOL;
    HomeSwitch : BOOL;
    Virtual : BOOL;
    CommandErrorID : WORD;      /// The ErrorID of the last block or instruction that failed on it
    DriveErrorID : WORD;        /// The error code of a [drive on a bus](../drives.md), while it has a fault
    Number : INT;               /// Its place in plc.toml, from 1
END_VAR
END_FUNCTION_BLOCK

// What an axis and a fieldbus exchange, as ServoCell has it. Until the axis says otherwise, that is a quick stop.
FUNCTION_BLOCK __SERVO
VAR_OUTPUT
    Controlword : WORD := 2;
    Mode : SINT;
    TargetPosition, TargetVelocity : DINT;
    ProfileVelocity, ProfileAcceleration, ProfileDeceleration : UDINT;
    Statusword : WORD;
    ModeDisplay : SINT;
    ActualPosition, ActualVelocity : DINT;
    ErrorCode : WORD;
    Online, BusFailed : BOOL;
    TargetTorque : INT;
    SpeedLimit : UDINT;
    ProbeFunction : WORD;
    ActualTorque : INT;
    ProbeStatus : WORD;
    FirstRising, FirstFalling, SecondRising, SecondFalling : DINT;
    DigitalInputs : DWORD;
    NegativeLimit, PositiveLimit, HomeSwitch : BOOL;
END_VAR
END_FUNCTION_BLOCK
