/// Cams: [following a table](../cams.md), and switching by position

// The firmware works on the cells of these blocks and types, so their order is part of the image format.

/// A table, and how MC_CamIn is to read it
TYPE MC_CAM_ID : STRUCT
    Table : INT;                /// Its Number
    Periodic, MasterAbsolute, SlaveAbsolute : BOOL;
END_STRUCT; END_TYPE

/// What MC_CamIn does if the slave is not where the cam has it
TYPE MC_START_MODE : (
    mcAbsolute := 0,            /// It is an error
    mcRelative := 1,            /// The cam is moved to the slave, whatever SlaveAbsolute says
    mcRampIn := 2               /// The slave catches up
); END_TYPE

/// When a cam begins or ends
TYPE MC_CAM_TRIGGER : (
    mcAtOnce := 0,
    mcAtPhase := 1,             /// At the phase TriggerPosition. MC_CamIn needs MasterAbsolute for this
    mcAtEnd := 2,               /// Of the period; for MC_CamOut
    mcAtMasterPosition := 3,    /// When the master is at TriggerPosition; for MC_CamIn
    mcAtMark := 4               /// When it has gone TriggerPosition past an edge of its probe; for MC_CamIn
); END_TYPE

/// What a switch does to its track
TYPE MC_SWITCH_MODE : (
    mcByPosition := 0,          /// On from FirstOnPosition to LastOnPosition
    mcByTime := 1,              /// On for Duration, as FirstOnPosition is passed
    mcSetTrack := 2,            /// On from then
    mcResetTrack := 3,          /// Ends that
    mcToggleTrack := 4
); END_TYPE

/// One switch of MC_DigitalCamSwitch
TYPE MC_CAMSWITCH : STRUCT
    FirstOnPosition, LastOnPosition : LREAL;
    OnLead, OffLead : LREAL;    /// It switches so many seconds early
    TrackNumber : INT;          /// The bit of Outputs, from 0 to 31
    AxisDirection : MC_WAYS;
    CamSwitchMode : MC_SWITCH_MODE;
    Duration : TIME;
END_STRUCT; END_TYPE

/// Makes the CamTableID for MC_CamIn
FUNCTION_BLOCK MC_CamTableSelect
VAR_IN_OUT Master, Slave : AXIS_REF; CamTable : MC_CAM_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    Periodic : BOOL;            /// Else the slave is uncoupled at the last point
    MasterAbsolute : BOOL;      /// The phase is the master's position. Else the cam begins at its first point
    SlaveAbsolute : BOOL;       /// The cam gives the slave's position. Else it begins where the slave is
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; CamTableID : MC_CAM_ID; END_VAR
IF NOT Execute THEN
    Done := FALSE;
    ErrorID := 0;
ELSIF NOT (Done OR Error) THEN
    IF Master.Number = 0 OR Slave.Number = 0 THEN ErrorID := 1; ELSIF CamTable.Number = 0 THEN ErrorID := 21; END_IF;
    Done := ErrorID = 0;
    CamTableID.Table := SEL(Done, 0, CamTable.Number);
    CamTableID.Periodic := Periodic;
    CamTableID.MasterAbsolute := MasterAbsolute;
    CamTableID.SlaveAbsolute := SlaveAbsolute;
END_IF;
Error := ErrorID <> 0;
END_FUNCTION_BLOCK

/// Makes the Slave follow: SlaveScaling * cam((master + MasterOffset) / MasterScaling) + SlaveOffset
FUNCTION_BLOCK MC_CamIn
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_IN_OUT Master : AXIS_REF; END_VAR
VAR_INPUT
    CamTableID : MC_CAM_ID;
    MasterOffset, SlaveOffset : LREAL;
    MasterScaling, SlaveScaling : LREAL := 1.0;
    StartMode : MC_START_MODE;
    VelocityDiff : LREAL;       /// By how much the slave may be faster than the cam, as it catches up
    MasterDistance : LREAL;     /// If above 0, the slave slips into the cam over so much of the master's travel
    Trigger : MC_CAM_TRIGGER;
    TriggerPosition : LREAL;
    TriggerInput : INT;         /// The probe of the master, from 0
    TriggerEdge : MC_EDGE;
    MasterValueSource : MC_SOURCE;
    LeadTime : LREAL;
    MasterWays : MC_WAYS;
    Acceleration, Deceleration, Jerk : LREAL;
    BufferMode : MC_BUFFER_MODE;
END_VAR
VAR_OUTPUT NON_RETAIN
    InSync, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD;
    EndOfProfile : BOOL;        /// On for one call after each period; after a single cam, for as long as Execute
    Phase : LREAL;
    Periods : DINT;
    Segment : INT;              /// The point that it is heading for, from 0
END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1103, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Uncouples the Slave. Unless told to stop, it keeps its speed
FUNCTION_BLOCK MC_CamOut
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    Trigger : MC_CAM_TRIGGER;
    TriggerPosition : LREAL;
    Stop : BOOL;                /// It brakes as in an error stop
    MasterDistance : LREAL;     /// If above 0, it slips to rest over so much of the master's travel
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Active, CommandAborted, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1105, __ticket); END_IF;
END_FUNCTION_BLOCK

/// In each scan in which it is enabled, a cam that comes to FromPhase goes on from ToPhase. The slave does not jump
FUNCTION_BLOCK MC_CamJump
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Slave : AXIS_REF; END_VAR
VAR_INPUT
    Enable : BOOL;
    FromPhase, ToPhase : LREAL;
    Repeats : DINT;             /// How often in a period; 0 for no limit
END_VAR
VAR_OUTPUT NON_RETAIN
    Enabled, Busy, Error : BOOL; ErrorID : WORD;
    Jumps : DINT;               /// In this period
END_VAR
IF Enable OR __state <> 0 THEN __MODULE(1108, __ticket); END_IF;
END_FUNCTION_BLOCK

/// [Switches](../cams.md#switches-and-tappets) the bits of Outputs by the position of the Axis, or by the phase of its cam
FUNCTION_BLOCK MC_DigitalCamSwitch
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT Axis : AXIS_REF; END_VAR
VAR_INPUT
    Enable : BOOL;
    Switches : POINTER TO MC_CAMSWITCH; Count : INT;
    EnableMask : DWORD := 16#FFFFFFFF;
    ValueSource : MC_SOURCE;
    Hysteresis : LREAL;         /// An edge that was passed forwards is passed backwards only so much further
END_VAR
VAR_OUTPUT NON_RETAIN InOperation, Busy, Error : BOOL; ErrorID : WORD; Outputs : DWORD; END_VAR
VAR NON_RETAIN __memory : ARRAY[1..233] OF DINT; END_VAR
IF Enable OR __state <> 0 THEN __MODULE(1110, __ticket); END_IF;
Switches := NULL;
END_FUNCTION_BLOCK
