/// Axes: moves. Each block has the VAR_IN_OUT `Axis`; [Motion](../motion.md) has the rules that they share

// The firmware works on the cells of these blocks, so their order is part of the image format.

/// [Finds the reference](../homing.md), returns to it, and calls it Position
FUNCTION_BLOCK MC_Home
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Position : LREAL; BufferMode : MC_BUFFER_MODE; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(508, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ramps to rest, and refuses all moves until it is Done and Execute is off
FUNCTION_BLOCK MC_Stop
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(509, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same with no ramp. A stepper with no encoder is then no longer homed
FUNCTION_BLOCK MC_ImmediateStop
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(510, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ramps to rest; any move may take over
FUNCTION_BLOCK MC_Halt
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; BufferMode : MC_BUFFER_MODE; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(511, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves to Position. Direction is for a modulo axis
FUNCTION_BLOCK MC_MoveAbsolute
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Position, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    Direction : MC_DIRECTION := mcShortestWay;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(512, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves by Distance from the setpoint
FUNCTION_BLOCK MC_MoveRelative
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Distance, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(513, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves by Distance from the target of the move that it aborts, or else from the setpoint
FUNCTION_BLOCK MC_MoveAdditive
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Distance, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(514, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ramps to a Velocity with its sign, and keeps it
FUNCTION_BLOCK MC_MoveVelocity
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Velocity, Acceleration, Deceleration, Jerk : LREAL;
    Direction : MC_DIRECTION;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InVelocity, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(515, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Passes Position at EndVelocity, which has a sign, and keeps that. It takes a run-up if it must
FUNCTION_BLOCK MC_MoveContinuousAbsolute
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Position, EndVelocity, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    Direction : MC_DIRECTION := mcShortestWay;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InEndVelocity, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(516, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same by a Distance
FUNCTION_BLOCK MC_MoveContinuousRelative
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute, ContinuousUpdate : BOOL;
    Distance, EndVelocity, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN InEndVelocity, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(517, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Adds Distance to whatever else the axis does, and to its target
FUNCTION_BLOCK MC_MoveSuperimposed
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Distance, VelocityDiff, Acceleration, Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; CoveredDistance : LREAL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(518, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ramps that addition to rest
FUNCTION_BLOCK MC_HaltSuperimposed
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(519, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves by Distance, or to FeedDistance past the first mark on the way. With no mark it ends in Error
FUNCTION_BLOCK MC_MoveFeed
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    Distance, FeedDistance, Velocity, Acceleration, Deceleration, Jerk : LREAL;
    TriggerInput : INT; TriggerEdge : MC_EDGE; WindowOnly : BOOL; FirstPosition, LastPosition : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; InFeed : BOOL; MarkPosition : LREAL; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(520, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Passes up to 100 points on a smooth curve, and ends at rest. They are copied at the edge, so give their address then
FUNCTION_BLOCK MC_PositionProfile
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    TimePosition : POINTER TO MC_TP; Count : INT; IsAbsolute : BOOL := TRUE;
    TimeScale, PositionScale : LREAL := 1.0; Offset : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(521, __ticket); END_IF;
TimePosition := NULL;
END_FUNCTION_BLOCK

/// Ramps to Torque by TorqueRamp a second, or at once for 0, and no faster than Velocity. For a virtual axis, or a [drive](../drives.md#torque)
FUNCTION_BLOCK MC_TorqueControl
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute, ContinuousUpdate : BOOL; Torque, TorqueRamp, Velocity : LREAL; BufferMode : MC_BUFFER_MODE; END_VAR
VAR_OUTPUT NON_RETAIN InTorque, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(522, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves while just one of the two is on, and stops on a soft limit. Done says that it has come to rest
FUNCTION_BLOCK MC_Jog
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT JogForward, JogBackward : BOOL; Velocity, Acceleration, Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF JogForward OR JogBackward OR __state <> 0 THEN __MODULE(523, __ticket); END_IF;
END_FUNCTION_BLOCK

/// While Enable is on, is at Position by the end of each period; then it ramps to rest. Call it in every scan, or in a motion cycle's program
FUNCTION_BLOCK MC_CyclicPosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; Position, Deceleration : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Enable OR __state <> 0 THEN __MODULE(524, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same for a Velocity, within the axis's limits
FUNCTION_BLOCK MC_CyclicVelocity
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Enable : BOOL; Velocity, Deceleration : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Enable OR __state <> 0 THEN __MODULE(525, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Behind the ladder's pulse instructions
FUNCTION_BLOCK __PULSES
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Kind, First, Second, Third : DINT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(526, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Behind its tables
FUNCTION_BLOCK __PULSE_TABLE
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; Rows : POINTER TO DINT; Count, RampMs : DINT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(527, __ticket); END_IF;
Rows := NULL;
END_FUNCTION_BLOCK
