/// Cam tables. Each block has the VAR_IN_OUT `CamTable`; [Cam tables](../cam-tables.md) has the rules that they share

// The firmware works on the cells of these types and blocks, so their order is part of the image format.

/// How the slave gets to a point from the one before
TYPE MC_CAM_LAW : (
    mcLawLine := 0,
    mcLawDwell := 1,
    mcLawCubic := 2,                    /// Takes the slopes of its points
    mcLawQuintic := 3,                  /// Takes their curvatures too
    mcLawParabola := 4,
    mcLawHarmonic := 5,
    mcLawCycloid := 6,
    mcLawModifiedSine := 7,
    mcLawModifiedTrapezoid := 8,
    mcLawModifiedConstantSpeed := 9,
    mcLawDoubleHarmonic := 10,
    mcLawInverseDoubleHarmonic := 11,
    mcLawEccentricOut := 12,            /// A crank, from its dead centre to Shape1 degrees
    mcLawEccentricIn := 13,             /// From Shape1 degrees before its dead centre
    mcLawAdaptiveCubic := 14,           /// Ends with the slope of the next chord
    mcLawAdaptiveQuintic := 15,
    mcLawTrapezoid := 16,               /// Ramps over the shares Shape1 and Shape2 of the segment
    mcLawNonReversing := 17,            /// A quintic whose slope stays above Shape1
    mcLawNonReversingCubic := 18
); END_TYPE

/// A point of a cam table
TYPE MC_CAM_POINT : STRUCT
    Master : LREAL;
    Slave : LREAL;
    Law : MC_CAM_LAW;
    HasSlope : BOOL;            /// Without it, a Slope of 0 is left out, and so worked out
    HasCurvature : BOOL;        /// The same for Curvature
    Slope : LREAL;              /// The slave's first derivative by the master
    Curvature : LREAL;          /// The second
    Shape1 : LREAL;
    Shape2 : LREAL;
END_STRUCT; END_TYPE

// A block, so that programs can read its members but not write them.
/// Each `[[cam]]` of plc.toml is a global of this type, and shows the newest version of its table
FUNCTION_BLOCK MC_CAM_REF
VAR_OUTPUT
    Number : INT;               /// Its place in plc.toml, from 1
    Points : INT;
    MaxPoints : INT;
    Periodic : BOOL;
    Saved : BOOL;               /// This version is the one that MC_SaveCamTable has kept
    MasterStart : LREAL;
    MasterLength : LREAL;
    Rise : LREAL;               /// The slave's last position less its first
    SyncStart : LREAL;          /// The synchronous zone that a generator has made, by the master
    SyncEnd : LREAL;
END_VAR
END_FUNCTION_BLOCK

/// The slave's motion where the master passes MasterPosition at MasterVelocity. At 1, these are the derivatives by the master
FUNCTION_BLOCK MC_GetCamSlavePosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Enable : BOOL; MasterPosition : LREAL; MasterVelocity : LREAL := 1.0; END_VAR
VAR_OUTPUT NON_RETAIN
    Valid, Busy, Error : BOOL; ErrorID : WORD;
    Position, Velocity, Acceleration, Jerk : LREAL;
    Segment : INT;              /// The index of the point at which it starts
END_VAR
IF Enable OR __state <> 0 THEN __MODULE(1000, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Counts the master positions at which the slave is at SlavePosition, and gives the first eight
FUNCTION_BLOCK MC_GetCamMasterPosition
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; SlavePosition : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; Count : INT; Positions : ARRAY[1..8] OF LREAL; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..2] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1001, __ticket); END_IF;
END_FUNCTION_BLOCK

/// The extremes of the slave's motion at a constant MasterVelocity
FUNCTION_BLOCK MC_GetCamBounds
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; MasterVelocity : LREAL := 1.0; END_VAR
VAR_OUTPUT NON_RETAIN
    Done, Busy, Error : BOOL; ErrorID : WORD;
    MinPosition, MaxPosition, MinVelocity, MaxVelocity, MinAcceleration, MaxAcceleration : LREAL;
    VelocityJump : LREAL;       /// The largest at a corner, which the accelerations leave out
END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..2] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1002, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Keeps the table among the retained values, and is Done when they are stored. It needs `retain = true`
FUNCTION_BLOCK MC_SaveCamTable
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1003, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Copies Count points, from Index on, to a variable or an array. The first point has the index 0
FUNCTION_BLOCK MC_ReadCamPoints
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Points : POINTER TO MC_CAM_POINT; Index : INT; Count : INT := 1; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..6] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1004, __ticket); END_IF;
Points := NULL;
END_FUNCTION_BLOCK

/// Replaces the whole table
FUNCTION_BLOCK MC_GenerateCamTable
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Points : POINTER TO MC_CAM_POINT; Count : INT; Periodic : BOOL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; ErrorPoint : INT; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..6] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1005, __ticket); END_IF;
Points := NULL;
END_FUNCTION_BLOCK

/// Replaces Count points, from Index on
FUNCTION_BLOCK MC_WriteCamPoints
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Points : POINTER TO MC_CAM_POINT; Index : INT; Count : INT := 1; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; ErrorPoint : INT; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..6] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1006, __ticket); END_IF;
Points := NULL;
END_FUNCTION_BLOCK

/// Puts Count points before the one at Index; `CamTable.Points` appends them
FUNCTION_BLOCK MC_InsertCamPoints
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Points : POINTER TO MC_CAM_POINT; Index : INT; Count : INT := 1; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; ErrorPoint : INT; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..6] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1007, __ticket); END_IF;
Points := NULL;
END_FUNCTION_BLOCK

/// Takes Count points out, from Index on
FUNCTION_BLOCK MC_DeleteCamPoints
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Index : INT; Count : INT := 1; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; ErrorPoint : INT; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..2] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1008, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Moves Count points, from Index on
FUNCTION_BLOCK MC_TranslateCamPoints
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; Index : INT; Count : INT := 1; MasterDistance, SlaveDistance : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; ErrorPoint : INT; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..6] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1009, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes the table of a carriage that waits, catches up with a web, runs with it, brakes and returns
FUNCTION_BLOCK MC_FlyingShearCam
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    CutLength, WaitDistance, AccelDistance, SyncDistance, DecelDistance : LREAL;    /// All by the master
    Ratio : LREAL := 1.0;       /// The slope in the synchronous zone
END_VAR
VAR_OUTPUT NON_RETAIN
    Done, Busy, Error : BOOL; ErrorID : WORD;
    SyncStart, SyncEnd, ReturnDistance : LREAL;
    Stroke : LREAL;             /// The carriage's way
END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..12] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1010, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes the table of a knife drum, whose axis counts along the blades' circle
FUNCTION_BLOCK MC_RotaryKnifeCam
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT
    Execute : BOOL;
    CutLength, Diameter : LREAL;
    Blades : INT := 1;
    SyncAngle : LREAL;          /// In degrees, of which the way from blade to blade has 360
END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; SyncStart, SyncEnd : LREAL; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..7] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1011, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes the table of a crank whose pin keeps pace with the master for Angle degrees on each side of its dead centre
FUNCTION_BLOCK MC_EccentricCam
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; MasterLength, Rise, Radius, Angle : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; SyncStart, SyncEnd : LREAL; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..8] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1012, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes a table of one segment with a trapezoid of speed
FUNCTION_BLOCK MC_TrapezoidCam
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; MasterLength, Rise, StartSlope, EndSlope, AccelShare, DecelShare : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..12] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1013, __ticket); END_IF;
END_FUNCTION_BLOCK

/// Makes a table of one smooth segment whose slope stays above LeastSlope
FUNCTION_BLOCK MC_NonReversingCam
VAR NON_RETAIN __ticket, __state : DINT; END_VAR
VAR_IN_OUT CamTable : MC_CAM_REF; END_VAR
VAR_INPUT Execute : BOOL; MasterLength, Rise, StartSlope, EndSlope, LeastSlope : LREAL; END_VAR
VAR_OUTPUT NON_RETAIN Done, Busy, Error : BOOL; ErrorID : WORD; END_VAR
VAR NON_RETAIN __inputs : ARRAY[1..10] OF DINT; END_VAR
IF Execute OR __state <> 0 THEN __MODULE(1014, __ticket); END_IF;
END_FUNCTION_BLOCK
