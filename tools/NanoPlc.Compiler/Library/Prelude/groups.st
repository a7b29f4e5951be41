/// Groups of axes. Each block has the VAR_IN_OUT `AxesGroup`; [Groups](../groups.md) has the rules that they share

// The firmware works on the cells of these blocks and types, so their order is part of the image format.

/// An `ARRAY[0..7] OF LREAL`, with a value for each axis of a group in their order. It also takes a shorter list or array, and the rest is then 0
TYPE MC_COORDINATES : ARRAY[0..7] OF LREAL := [0.0]; END_TYPE

/// An `ARRAY[0..2] OF LREAL` of X, Y and Z, which takes the same
TYPE MC_VECTOR : ARRAY[0..2] OF LREAL := [0.0]; END_TYPE

/// The state of a group
TYPE MC_GROUP_STATE : (
    mcGroupDisabled := 0,
    mcGroupErrorStop := 1,
    mcGroupStopping := 2,
    mcGroupStandby := 3,
    mcGroupMoving := 4,
    mcGroupHoming := 5
); END_TYPE

/// What the numbers of a position mean
TYPE MC_COORD_SYSTEM : (
    mcMCS := 0,                 /// Where the tool is in the machine
    mcACS := 1                  /// Where each axis is
); END_TYPE

/// What a move that blends does to the corner before it
TYPE MC_TRANSITION_MODE : (
    mcTMNone := 0,              /// Keeps it, and so stops there unless the direction stays
    mcTMMaxCornerDeviation := 4 /// Rounds it, no further than TransitionParameter from the path
); END_TYPE

/// What the AuxPoint of an arc is
TYPE MC_CIRC_MODE : (
    mcBorder := 0,              /// A point on it
    mcCenter := 1,              /// Its centre
    mcRadius := 2               /// As long as its radius
); END_TYPE

/// Which way [an arc](../groups.md#arcs-and-curves) goes
TYPE MC_CIRC_PATHCHOICE : (
    mcClockwise := 0,           /// As seen from above, or from the tip of Normal
    mcCounterClockwise := 1,
    mcShortPath := 2,           /// In any plane, by up to half a turn
    mcLongPath := 3
); END_TYPE

/// What a row of a path does
TYPE MC_ROW_KIND : (
    mcRowEnd := 0,              /// Ends the path
    mcRowDirect := 1,
    mcRowLinear := 2,
    mcRowCircular := 3,
    mcRowEllipse := 4,
    mcRowBezier := 5,
    mcRowSignal := 6,           /// Shows MCode in passing
    mcRowWait := 7,             /// Stops, shows MCode, and waits for Acknowledge
    mcRowDwell := 8             /// Stops for Dwell
); END_TYPE

/// A row of MC_MovePath. Its members mean what the pins of the blocks do
TYPE MC_PATH_ROW : STRUCT
    Position : MC_COORDINATES;  /// Where it ends
    AuxPoint : MC_VECTOR;       /// That of an arc, the centre of an ellipse, or the first control point
    SecondPoint : MC_VECTOR;    /// The SemiAxis of an ellipse, or the second control point
    ThirdPoint : MC_VECTOR;
    Normal : MC_VECTOR;
    Turns : LREAL;
    Pitch : LREAL;
    SecondRadius : LREAL;
    Velocity : LREAL;           /// 0 takes that of the block
    Acceleration : LREAL;       /// The same; it also serves as the deceleration
    Tolerance : LREAL;          /// The same, for the corner before this row
    Kind : MC_ROW_KIND;
    CircMode : MC_CIRC_MODE;
    PathChoice : MC_CIRC_PATHCHOICE;
    Degree : INT;
    MCode : INT;
    Relative : BOOL;            /// Its points count from its start
    ExactStop : BOOL;           /// It ends at rest, on its very target
    Dwell : TIME;
END_STRUCT; END_TYPE

// A block, so that programs can read its members but not write them.
/// Each `[[group]]` of plc.toml is a global of this type
FUNCTION_BLOCK AXES_GROUP_REF
VAR_OUTPUT
    Position : MC_COORDINATES;  /// The tool's setpoint
    Offset : MC_COORDINATES;    /// What MC_GroupSuperimposed has had added to all targets
    Velocity : LREAL;           /// Along the path
    Acceleration : LREAL;
    State : MC_GROUP_STATE;
    ErrorID : WORD;             /// [Why](codes.md#errors-of-axes) it is in ErrorStop
    FailedAxis : INT;           /// The Number of the axis that was the cause, or 0
    CommandErrorID : WORD;      /// The ErrorID of the last block that failed on it
    Interrupted : BOOL;
    Tool : INT;
    Queued : INT;               /// The moves and rows that it has taken and not finished
    Axes : ARRAY[0..7] OF INT;  /// The Number of the axis in each place, or 0
    Number : INT;               /// Its place in plc.toml, from 1
END_VAR
END_FUNCTION_BLOCK

/// Lets the group take moves. It powers no axis
FUNCTION_BLOCK MC_GroupEnable
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1200, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ends that, after braking on the path
FUNCTION_BLOCK MC_GroupDisable
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1201, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Ends an ErrorStop of the group and of all its axes, once they are at rest
FUNCTION_BLOCK MC_GroupReset
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1202, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Puts an axis in an empty place, counted from 0, while the group does not move
FUNCTION_BLOCK MC_AddAxisToGroup
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT IdentInGroup : INT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1203, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Empties a place. A group that loses its last axis is disabled
FUNCTION_BLOCK MC_RemoveAxisFromGroup
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; IdentInGroup : INT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1204, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Empties them all
FUNCTION_BLOCK MC_UngroupAllAxes
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1205, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Calls the place where the group stands Position, or adds that to its numbers
FUNCTION_BLOCK MC_GroupSetPosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Position : MC_COORDINATES; Relative : BOOL; CoordSystem : MC_COORD_SYSTEM; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1206, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Goes on after MC_GroupInterrupt
FUNCTION_BLOCK MC_GroupContinue
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1207, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes positions those of a [tool](../groups.md#kinematics-and-tools) from 1 to 9, or of none for 0. Nothing moves
FUNCTION_BLOCK MC_GroupSelectTool
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Tool : INT; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1208, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Sets the X, Y, Z and C of a tool's offset until the next start
FUNCTION_BLOCK MC_GroupWriteTool
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Tool : INT; Offset : MC_COORDINATES; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1209, __ticket); END_IF;
END_FUNCTION_BLOCK

/// With Tangential, C follows the direction of travel in XY, plus Angle
FUNCTION_BLOCK MC_GroupSetKnife
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Tangential : BOOL := TRUE; Angle : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1210, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Forgets what MC_GroupSuperimposed has kept. Nothing moves
FUNCTION_BLOCK MC_GroupClearOffset
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1211, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Scales the speed at once, and the ramps of later moves, by up to 2. VelFactor may be 0
FUNCTION_BLOCK MC_GroupSetOverride
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; VelFactor, AccFactor, JerkFactor : LREAL := 1.0; END_VAR
VAR_OUTPUT NON_RETAIN Enabled, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(1212, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The X, Y, Z and C of a tool's offset
FUNCTION_BLOCK MC_GroupReadTool
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; Tool : INT; END_VAR
VAR_OUTPUT NON_RETAIN Valid, Busy, Error : BOOL; ErrorID : WORD; Offset : MC_COORDINATES; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(1213, __ticket); END_IF;
END_FUNCTION_BLOCK

/// By the encoders, or else by the pulses that are out
FUNCTION_BLOCK MC_GroupReadActualPosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; CoordSystem : MC_COORD_SYSTEM; END_VAR
VAR_OUTPUT NON_RETAIN Valid, Busy, Error : BOOL; ErrorID : WORD; Position : MC_COORDINATES; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(1214, __ticket); END_IF;
END_FUNCTION_BLOCK

/// That of each axis, and the setpoint's along the path
FUNCTION_BLOCK MC_GroupReadActualVelocity
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Valid, Busy, Error : BOOL; ErrorID : WORD; Velocity : MC_COORDINATES; PathVelocity : LREAL; END_VAR
IF Enable OR Busy OR Error THEN __MODULE(1215, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The state, as one BOOL for each
FUNCTION_BLOCK MC_GroupReadStatus
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    GroupMoving, GroupHoming, GroupErrorStop, GroupStandby, GroupStopping, GroupDisabled : BOOL;
    ConstantVelocity, Accelerating, Decelerating, InPosition : BOOL;
END_VAR
Valid := Enable AND AxesGroup.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := SEL(Error, WORD#0, WORD#60);
GroupMoving := Valid AND AxesGroup.State = mcGroupMoving;
GroupHoming := Valid AND AxesGroup.State = mcGroupHoming;
GroupErrorStop := Valid AND AxesGroup.State = mcGroupErrorStop;
GroupStandby := Valid AND AxesGroup.State = mcGroupStandby;
GroupStopping := Valid AND AxesGroup.State = mcGroupStopping;
GroupDisabled := Valid AND AxesGroup.State = mcGroupDisabled;
ConstantVelocity := Valid AND AxesGroup.Velocity > 0.0 AND AxesGroup.Acceleration = 0.0;
Accelerating := Valid AND AxesGroup.Acceleration > 0.0;
Decelerating := Valid AND AxesGroup.Acceleration < 0.0;
InPosition := GroupStandby;
END_FUNCTION_BLOCK

/// Why the group is in ErrorStop
FUNCTION_BLOCK MC_GroupReadError
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Enable : BOOL; END_VAR
VAR_OUTPUT Valid, Busy, Error : BOOL; ErrorID, GroupErrorID : WORD; END_VAR
Valid := Enable AND AxesGroup.Number > 0;
Busy := Valid;
Error := Enable AND NOT Valid;
ErrorID := SEL(Error, WORD#0, WORD#60);
GroupErrorID := SEL(Valid, WORD#0, AxesGroup.ErrorID);
END_FUNCTION_BLOCK

/// Brakes on the path, and refuses all moves until it is Done and Execute is off
FUNCTION_BLOCK MC_GroupStop
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1216, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same with no ramp. A stepper with no encoder is then no longer homed
FUNCTION_BLOCK MC_GroupImmediateStop
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1217, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Brakes on the path; any move may take over
FUNCTION_BLOCK MC_GroupHalt
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; BufferMode : MC_BUFFER_MODE; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1218, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Brakes on the path, and keeps the moves for MC_GroupContinue
FUNCTION_BLOCK MC_GroupInterrupt
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT Execute : BOOL; Deceleration, Jerk : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1219, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Adds Distance to whatever else the group does. With Keep it is added to all later targets too
FUNCTION_BLOCK MC_GroupSuperimposed
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    Distance : MC_COORDINATES; VelocityDiff, Acceleration, Deceleration, Jerk : LREAL; Keep : BOOL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1220, __ticket); END_IF;
END_FUNCTION_BLOCK

/// To Position, with all axes starting and ending together. A speed or ramp of 0 is as much as they allow
FUNCTION_BLOCK MC_MoveDirectAbsolute
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Position : MC_COORDINATES;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1221, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same by a Distance
FUNCTION_BLOCK MC_MoveDirectRelative
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Distance : MC_COORDINATES;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1222, __ticket); END_IF;
END_FUNCTION_BLOCK

/// To Position on a straight line
FUNCTION_BLOCK MC_MoveLinearAbsolute
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Position : MC_COORDINATES;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1223, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same by a Distance
FUNCTION_BLOCK MC_MoveLinearRelative
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Distance : MC_COORDINATES;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1224, __ticket); END_IF;
END_FUNCTION_BLOCK

/// To EndPoint on [an arc or a helix](../groups.md#arcs-and-curves)
FUNCTION_BLOCK MC_MoveCircularAbsolute
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; CircMode : MC_CIRC_MODE; AuxPoint, EndPoint : MC_COORDINATES; PathChoice : MC_CIRC_PATHCHOICE;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
    Normal : MC_VECTOR; Turns, Pitch : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1225, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The same with points that count from its start
FUNCTION_BLOCK MC_MoveCircularRelative
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; CircMode : MC_CIRC_MODE; AuxPoint, EndPoint : MC_COORDINATES; PathChoice : MC_CIRC_PATHCHOICE;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
    Normal : MC_VECTOR; Turns, Pitch : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1226, __ticket); END_IF;
END_FUNCTION_BLOCK

/// To EndPoint on an ellipse. SemiAxis leads from Center to one of its vertices, and SecondRadius lies across that
FUNCTION_BLOCK MC_MoveEllipse
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Relative : BOOL; Center, EndPoint : MC_COORDINATES;
    SemiAxis : MC_VECTOR; SecondRadius : LREAL; PathChoice : MC_CIRC_PATHCHOICE; Normal : MC_VECTOR;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1227, __ticket); END_IF;
END_FUNCTION_BLOCK

/// To EndPoint on a Bézier curve of Degree 2, 3 or 4, which has one control point fewer
FUNCTION_BLOCK MC_MoveBezier
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Relative : BOOL; Degree : INT := 3; FirstPoint, SecondPoint, ThirdPoint, EndPoint : MC_COORDINATES;
    Velocity, Acceleration, Deceleration, Jerk : LREAL; CoordSystem : MC_COORD_SYSTEM;
    BufferMode : MC_BUFFER_MODE; TransitionMode : MC_TRANSITION_MODE; TransitionParameter : LREAL;
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1228, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Runs [a path](../groups.md#paths) from an array, which the program may refill. Call it in every scan, with the array's address
FUNCTION_BLOCK MC_MovePath
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT AxesGroup : AXES_GROUP_REF; END_VAR
VAR_INPUT
    Execute : BOOL; Rows : POINTER TO MC_PATH_ROW; Written : DINT := -1;
    Acknowledge, SingleStep, NextRow : BOOL;
    Velocity, Acceleration, Deceleration, Jerk, Tolerance : LREAL; BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN
    Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD;
    Row, Free : DINT; MCode : INT; NewMCode, Waiting, Starved : BOOL;
END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1229, __ticket); END_IF;
Rows := NULL;
END_FUNCTION_BLOCK
