/// High-speed counters and PWM

/// Which edges of an input count
TYPE MC_EDGE : (mcRisingEdge := 0, mcFallingEdge := 1, mcBothEdges := 2); END_TYPE

// The firmware finds the members of all these by their order.

/// What the name of a [counter](../counters.md) stands for
FUNCTION_BLOCK COUNTER_REF
VAR_OUTPUT NON_RETAIN
    Matches : DINT;             /// Of its compares, since the start of RUN
END_VAR
VAR_OUTPUT
    Count : LINT;
END_VAR
VAR_OUTPUT NON_RETAIN
    Position : LREAL;           /// In units
    Velocity : LREAL;           /// Units a second
    Frequency : LREAL;          /// Counts a second, with no sign
    Counting : BOOL;            /// Off while a block or a rung holds it
    Overflow : BOOL;            /// Counts have been dropped at the top of its range, and it is still there
    Underflow : BOOL;           /// The same at the bottom
END_VAR
END_FUNCTION_BLOCK

/// What the name of a [PWM output](../counters.md#pwm) stands for
FUNCTION_BLOCK PWM_REF
VAR_OUTPUT
    Active : BOOL;
    Frequency : LREAL;          /// In Hz; 0 while it is off
    Duty : LREAL;               /// In percent
END_VAR
END_FUNCTION_BLOCK

/// Lets a counter count only while Enable is on
FUNCTION_BLOCK HC_Counter
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// Off holds the count
    Invert : BOOL;              /// Counts the other way, from the next rise of Enable
END_VAR
VAR_OUTPUT NON_RETAIN
    Valid : BOOL;
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    Position : LREAL;
    Velocity : LREAL;
    Frequency : LREAL;
END_VAR
__MODULE(400, phase);
END_FUNCTION_BLOCK

/// Gives a counter a position, at once or at the edge of an input, and loses no count
FUNCTION_BLOCK HC_Preset
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    Position : LREAL;
    Relative : BOOL;            /// Adds Position instead
    TriggerType : INT;          /// 0 at once, 1 by the preset input, 2 by the index pulse
    TriggerEdge : MC_EDGE;
    TriggerMode : INT;          /// 0 for once, 1 for every time
END_VAR
VAR_OUTPUT NON_RETAIN
    Done : BOOL;                /// With TriggerMode 1, on for one call
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    CommandAborted : BOOL;      /// Another block has taken its place
    Presets : DINT;             /// How many it has made
END_VAR
VAR NON_RETAIN armed : DINT; END_VAR
IF Enable OR phase <> 0 THEN __MODULE(401, phase); END_IF;
END_FUNCTION_BLOCK

/// Gives the position at which a probe switched
FUNCTION_BLOCK HC_TouchProbe
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    ProbeID : INT;              /// Its place in probes, from 0
    TriggerEdge : MC_EDGE;      /// With mcBothEdges, a capture is one of each
    TriggerMode : INT;          /// 0 for once, 1 for every time
END_VAR
VAR_OUTPUT NON_RETAIN
    Done : BOOL;                /// With TriggerMode 1, on for one call with each capture
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    PosPosition : LREAL;        /// At the rising edge
    NegPosition : LREAL;        /// At the falling edge
    Captures : DINT;
END_VAR
VAR NON_RETAIN probe, edges, repeats, seen : DINT; END_VAR
IF Enable OR phase <> 0 THEN __MODULE(402, phase); END_IF;
END_FUNCTION_BLOCK

/// Measures how long a probe is on and off
FUNCTION_BLOCK HC_PulseWidth
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// Measures while it is on
    ProbeID : INT;              /// Its place in probes, from 0
END_VAR
VAR_OUTPUT NON_RETAIN
    Valid : BOOL;               /// One of the times has been measured
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    HighTime : LINT;            /// The latest, in microseconds
    LowTime : LINT;
    Pulses : DINT;              /// The high times so far
END_VAR
VAR NON_RETAIN probe, edge : DINT; edgeTime : LINT; END_VAR
IF Enable OR phase <> 0 THEN __MODULE(403, phase); END_IF;
END_FUNCTION_BLOCK

/// Takes out counts that were gained or lost, so that index pulses stay whole turns apart
FUNCTION_BLOCK HC_IndexCorrect
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    Tolerance : DINT;           /// In counts; more is an error, and is not corrected. 0 allows half a turn
END_VAR
VAR_OUTPUT NON_RETAIN
    Valid : BOOL;
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    CommandAborted : BOOL;      /// Another block has taken its place
    Corrections : DINT;
    Deviation : DINT;           /// The counts too many at the latest pulse
END_VAR
IF Enable OR phase <> 0 THEN __MODULE(404, phase); END_IF;
END_FUNCTION_BLOCK

/// Waits for a counter to reach a position
FUNCTION_BLOCK HC_Compare
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    Position : LREAL;
    Relative : BOOL;            /// Position is a distance from where the counter is
    OutputEnable : BOOL;        /// Each match pulses the counter's output
END_VAR
VAR_OUTPUT NON_RETAIN
    Done : BOOL;
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    CommandAborted : BOOL;      /// Another block has taken its place
END_VAR
IF Enable OR phase <> 0 THEN __MODULE(405, phase); END_IF;
END_FUNCTION_BLOCK

/// Matches at even steps from one position up to another
FUNCTION_BLOCK HC_StepCompare
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    StartPosition : LREAL;
    EndPosition : LREAL;
    Step : LREAL;               /// Going down, it needs no sign
    OutputEnable : BOOL;        /// Each match pulses the counter's output
END_VAR
VAR_OUTPUT NON_RETAIN
    Done : BOOL;                /// After the last
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    CommandAborted : BOOL;      /// Another block has taken its place
    NextIndex : DINT;           /// The matches so far
END_VAR
IF Enable OR phase <> 0 THEN __MODULE(406, phase); END_IF;
END_FUNCTION_BLOCK

/// Matches at each position of a table in turn
FUNCTION_BLOCK HC_ArrayCompare
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Counter : COUNTER_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// A rising edge arms it with the other inputs, and off disarms it
    Positions : POINTER TO LREAL; /// Copied as Enable rises
    ArrayLength : INT;          /// 1 to 100
    Relative : BOOL;            /// Each is a distance from the one before, and the first from where the counter is
    Cyclic : BOOL;              /// Starts again after the last
    OutputEnable : BOOL;        /// Each match pulses the counter's output
END_VAR
VAR_OUTPUT NON_RETAIN
    Done : BOOL;                /// After the last
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
    CommandAborted : BOOL;      /// Another block has taken its place
    NextIndex : DINT;           /// The matches so far
END_VAR
IF Enable OR phase <> 0 THEN __MODULE(407, phase); END_IF;
Positions := NULL;
END_FUNCTION_BLOCK

/// Pulses a [PWM output](../counters.md#pwm), and follows its inputs in every call
FUNCTION_BLOCK PWM_Output
VAR NON_RETAIN phase, unit, ticket : DINT; END_VAR
VAR_IN_OUT Output : PWM_REF; END_VAR
VAR_INPUT
    Enable : BOOL;              /// Off switches the output off
    Frequency : LREAL := 1000.0; /// In Hz
    Duty : LREAL;               /// 0 to 100 percent
END_VAR
VAR_OUTPUT NON_RETAIN
    Valid : BOOL;
    Busy : BOOL;
    Error : BOOL;
    ErrorID : INT;              /// One of the [errors](../counters.md#errors)
END_VAR
IF Enable OR phase <> 0 THEN __MODULE(408, phase); END_IF;
END_FUNCTION_BLOCK

// For the ladder: the number of a counter or an output, and two values.
FUNCTION __RUNG_COUNT : BOOL
VAR_INPUT unit, a, b : DINT; END_VAR
VAR_STAT cells : ARRAY[0..3] OF DINT; END_VAR
cells[0] := unit; cells[1] := a; cells[2] := b; cells[3] := 0;
__MODULE(409, cells);
__RUNG_COUNT := cells[3] <> 0;
END_FUNCTION

FUNCTION __RUNG_REACHED : BOOL
VAR_INPUT unit, a, b : DINT; END_VAR
VAR_STAT cells : ARRAY[0..3] OF DINT; END_VAR
cells[0] := unit; cells[1] := a; cells[2] := b; cells[3] := 0;
__MODULE(410, cells);
__RUNG_REACHED := cells[3] <> 0;
END_FUNCTION

FUNCTION __RUNG_RESTART : BOOL
VAR_INPUT unit, a, b : DINT; END_VAR
VAR_STAT cells : ARRAY[0..3] OF DINT; END_VAR
cells[0] := unit; cells[1] := a; cells[2] := b; cells[3] := 0;
__MODULE(411, cells);
__RUNG_RESTART := cells[3] <> 0;
END_FUNCTION

FUNCTION __RUNG_INTERRUPT : BOOL
VAR_INPUT unit, a, b : DINT; END_VAR
VAR_STAT cells : ARRAY[0..3] OF DINT; END_VAR
cells[0] := unit; cells[1] := a; cells[2] := b; cells[3] := 0;
__MODULE(412, cells);
__RUNG_INTERRUPT := cells[3] <> 0;
END_FUNCTION

FUNCTION __RUNG_PWM : BOOL
VAR_INPUT unit, a, b, rung : DINT; END_VAR
VAR_STAT cells : ARRAY[0..3] OF DINT; END_VAR
cells[0] := unit; cells[1] := a; cells[2] := b; cells[3] := -1 - rung;
__MODULE(413, cells);
__RUNG_PWM := cells[3] = 1;
END_FUNCTION
