/// Axes: power, settings and readings. Each block has the VAR_IN_OUT `Axis`; see [Axes](../axes.md)

// The firmware works on the cells of these blocks, so their order is part of the image format.

/// Switches the drive on while Enable is. Status says that it can move; a direction that is not enabled is an ErrorStop
FUNCTION_BLOCK MC_Power
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; EnablePositive, EnableNegative : BOOL := TRUE; END_VAR
VAR_OUTPUT NON_RETAIN Status, Busy, Error : BOOL; ErrorID : WORD; Valid : BOOL; END_VAR
IF NOT (Enable AND Status AND EnablePositive AND EnableNegative AND Axis.Powered) OR __state = 0 THEN __MODULE(500, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Leaves ErrorStop, once the axis is at rest
FUNCTION_BLOCK MC_Reset
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(501, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Calls the setpoint Position, or adds that to it. Nothing moves
FUNCTION_BLOCK MC_SetPosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Position : LREAL; Relative : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(502, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Scales the moves, by up to 2; a VelFactor of 0 pauses them. The factors stay when Enable goes off
FUNCTION_BLOCK MC_SetOverride
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; VelFactor, AccFactor, JerkFactor : LREAL := 1.0; END_VAR
VAR_OUTPUT NON_RETAIN Enabled, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(503, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Reads a [parameter](../axes.md#parameters)
FUNCTION_BLOCK MC_ReadParameter
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; ParameterNumber : INT; END_VAR
VAR_OUTPUT NON_RETAIN Valid, Busy, Error : BOOL; ErrorID : WORD; Value : LREAL; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(504, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Writes one, until the next start
FUNCTION_BLOCK MC_WriteParameter
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; ParameterNumber : INT; Value : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(505, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Records the position at the next edge of probe 0 or 1
FUNCTION_BLOCK MC_TouchProbe
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; TriggerInput : INT; TriggerEdge : MC_EDGE; WindowOnly : BOOL; FirstPosition, LastPosition : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; CommandAborted : BOOL; RecordedPosition : LREAL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(506, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Aborts every MC_TouchProbe that waits for this probe
FUNCTION_BLOCK MC_AbortTrigger
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; TriggerInput : INT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(507, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The state in the diagram
FUNCTION_BLOCK MC_ReadStatus
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    ErrorStop, Disabled, Stopping, Homing, Standstill, DiscreteMotion, ContinuousMotion, SynchronizedMotion : BOOL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
ErrorStop := Valid AND Axis.State = mcErrorStop;
Disabled := Valid AND Axis.State = mcDisabled;
Stopping := Valid AND Axis.State = mcStopping;
Homing := Valid AND Axis.State = mcHoming;
Standstill := Valid AND Axis.State = mcStandstill;
DiscreteMotion := Valid AND Axis.State = mcDiscreteMotion;
ContinuousMotion := Valid AND Axis.State = mcContinuousMotion;
SynchronizedMotion := Valid AND Axis.State = mcSynchronizedMotion;
END_FUNCTION_BLOCK

/// ActualPosition
FUNCTION_BLOCK MC_ReadActualPosition
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    Position : LREAL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
IF Valid THEN Position := Axis.ActualPosition; END_IF;
END_FUNCTION_BLOCK

/// ActualVelocity
FUNCTION_BLOCK MC_ReadActualVelocity
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    Velocity : LREAL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
IF Valid THEN Velocity := Axis.ActualVelocity; END_IF;
END_FUNCTION_BLOCK

/// ActualTorque
FUNCTION_BLOCK MC_ReadActualTorque
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    Torque : LREAL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
IF Valid THEN Torque := Axis.ActualTorque; END_IF;
END_FUNCTION_BLOCK

/// Why the axis is in ErrorStop
FUNCTION_BLOCK MC_ReadAxisError
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    AxisErrorID, DriveErrorID : WORD;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
IF Valid THEN AxisErrorID := Axis.ErrorID; DriveErrorID := Axis.DriveErrorID; END_IF;
END_FUNCTION_BLOCK

/// What the setpoint does. A speed of 0 is constant too
FUNCTION_BLOCK MC_ReadMotionState
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    ConstantVelocity, Accelerating, Decelerating, DirectionPositive, DirectionNegative : BOOL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
ConstantVelocity := Valid AND Axis.Acceleration = 0.0;
Decelerating := Valid AND Axis.Acceleration * Axis.Velocity < 0.0;
Accelerating := Valid AND NOT ConstantVelocity AND NOT Decelerating;
DirectionPositive := Valid AND Axis.Velocity > 0.0;
DirectionNegative := Valid AND Axis.Velocity < 0.0;
END_FUNCTION_BLOCK

/// The switches, the power and the reference
FUNCTION_BLOCK MC_ReadAxisInfo
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    HomeAbsSwitch, LimitSwitchPos, LimitSwitchNeg, Simulation, ReadyForPowerOn, PowerOn, IsHomed : BOOL;
END_VAR
Valid := Enable AND Axis.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := TO_WORD(Error);
HomeAbsSwitch := Valid AND Axis.HomeSwitch;
LimitSwitchPos := Valid AND Axis.LimitPositive;
LimitSwitchNeg := Valid AND Axis.LimitNegative;
Simulation := Valid AND Axis.Virtual;
ReadyForPowerOn := Valid AND Axis.State <> mcErrorStop;
PowerOn := Valid AND Axis.Powered;
IsHomed := Valid AND Axis.Homed;
END_FUNCTION_BLOCK

/// MC_ReadParameter for one that is on or off
FUNCTION_BLOCK MC_ReadBoolParameter
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; ParameterNumber : INT; END_VAR
VAR_OUTPUT Valid, Busy, Error : BOOL; ErrorID : WORD; Value : BOOL; END_VAR
VAR reader : MC_ReadParameter; END_VAR
reader(Axis := Axis, Enable := Enable, ParameterNumber := ParameterNumber, Valid => Valid, Busy => Busy, Error => Error, ErrorID => ErrorID);
Value := reader.Value <> 0.0;
END_FUNCTION_BLOCK

/// MC_WriteParameter for one that is on or off
FUNCTION_BLOCK MC_WriteBoolParameter
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; ParameterNumber : INT; Value : BOOL; END_VAR
VAR_OUTPUT Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
VAR writer : MC_WriteParameter; END_VAR
writer(Axis := Axis, Execute := Execute, ParameterNumber := ParameterNumber, Value := TO_LREAL(Value),
    Done => Done, Busy => Busy, Error => Error, ErrorID => ErrorID);
END_FUNCTION_BLOCK
