// The parts of the pulse instructions, whose operands PulseRungs declares

// A command that fails is reported once, as an operand that the instruction cannot take.
INSTRUCTION INT __PULSES_ON ()
VAR hadFailed : BOOL; END_VAR
hadFailed := run.Error;
run(Axis := axis, Execute := TRUE, Kind := kind, First := first, Second := second, Third := third);
Done := run.Done;
REQUIRE(hadFailed OR NOT run.Error, 'the axis refuses this');
END_INSTRUCTION

INSTRUCTION INT __TABLE_ON ()
VAR hadFailed : BOOL; i : DINT; END_VAR
hadFailed := run.Error;
IF NOT run.Execute THEN
    FOR i := 0 TO 2 * count - 1 DO rows[i] := table[i]; END_FOR;
END_IF;
run(Axis := axis, Execute := TRUE, Rows := ADR(rows), Count := count, RampMs := ramp);
Done := run.Done;
REQUIRE(hadFailed OR NOT run.Error, 'the axis refuses this');
END_INSTRUCTION

INSTRUCTION INT __PULSES_OFF ()
IF run.Execute OR run.Busy OR run.Error THEN run(Axis := axis, Execute := FALSE); END_IF;
Done := FALSE;
END_INSTRUCTION
