/// High-speed counters and PWM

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
