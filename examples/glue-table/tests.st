// Looks at the glue where the nozzle really is. Call it after every scan.
FUNCTION_BLOCK Inspector
VAR_OUTPUT
    Length : LREAL;
    Beads : INT;
    Astray : LREAL;             // the furthest that glue has been from the rim and from the ring
    Slowest : LREAL := 1000.0;  // more than 10 mm from the ends of the rim's bead
END_VAR
VAR x, y, moved, outX, outY, offRim, offRing : LREAL; wasOn : BOOL; END_VAR
moved := SQRT((SimulatedX - x) ** 2 + (SimulatedY - y) ** 2);
x := SimulatedX;
y := SimulatedY;
Beads := Beads + TO_INT(GlueValve AND NOT wasOn);
IF wasOn THEN
    Length := Length + moved;
    outX := MAX(ABS(x - 40.0 - LidLength / 2.0) - (LidLength / 2.0 - 15.0), 0.0);
    outY := MAX(ABS(y - 30.0 - LidWidth / 2.0) - (LidWidth / 2.0 - 15.0), 0.0);
    offRim := ABS(SQRT(outX ** 2 + outY ** 2) - 15.0);
    offRing := ABS(SQRT((x - 40.0 - LidLength / 2.0) ** 2 + (y - 30.0 - LidWidth / 2.0) ** 2) - 20.0);
    Astray := MAX(Astray, MIN(offRim, offRing));
    IF Beads = 1 AND (ABS(x - 55.0) > 10.0 OR y > 40.0) THEN
        Slowest := MIN(Slowest, moved / 0.01);
    END_IF;
END_IF;
wasOn := GlueValve;
END_FUNCTION_BLOCK

TEST 'the first start homes the table, and the next lays two even beads in their places'
VAR glue : Inspector; END_VAR
PartPresent := TRUE; StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
ASSERT(Bridge.Homed AND Carriage.Homed AND Parts = 0);
StartButton := TRUE;
WHILE Parts = 0 AND NOT FaultLamp DO WAIT_SCANS(1); glue(); END_WHILE;
ASSERT_EQUAL(glue.Beads, 2);
// 2 x (130 + 70) mm of lines, and circles of 15 and 20 mm.
ASSERT_NEAR(glue.Length, 400.0 + 2.0 * 3.14159 * 35.0, 0.2);
ASSERT_NEAR(glue.Astray, 0.0, 0.05);
ASSERT_NEAR(glue.Slowest, 100.0, 2.0, 'the corners must not slow the nozzle down');
ASSERT_NEAR(SimulatedX, 5.0, 0.05);
WAIT(T#1s);
ASSERT(NOT RunLamp, 'a button that is still held must not start the next part');
END_TEST

TEST 'a pause in a corner stops the table and the glue, and the bead then goes on with no gap'
VAR glue : Inspector; scan : INT; END_VAR
PartPresent := TRUE; StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
StartButton := TRUE;
WHILE SimulatedX < 188.0 DO WAIT_SCANS(1); glue(); END_WHILE;
StartButton := FALSE;
PauseButton := FALSE;
FOR scan := 1 TO 100 DO WAIT_SCANS(1); glue(); END_FOR;
ASSERT(Table.Velocity = 0.0 AND NOT GlueValve AND SimulatedY < 40.0);
PauseButton := TRUE;
StartButton := TRUE;
WHILE Parts = 0 AND NOT FaultLamp DO WAIT_SCANS(1); glue(); END_WHILE;
ASSERT_NEAR(glue.Length, 400.0 + 2.0 * 3.14159 * 35.0, 0.2);
ASSERT_NEAR(glue.Astray, 0.0, 0.05);
END_TEST

TEST 'an open guard ends the glue at once, and the table must then be homed again'
PartPresent := TRUE; StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
StartButton := TRUE;
WAIT_UNTIL(SimulatedX > 195.0, T#5s);
GuardClosed := FALSE;
WAIT_SCANS(1);
ASSERT(FaultLamp AND NOT GlueValve);
GuardClosed := TRUE;
WAIT(T#1s);
ASSERT(FaultLamp);
ResetButton := TRUE;
WAIT(T#100ms);
ASSERT(NOT FaultLamp AND NOT RunLamp, 'a reset must not start the machine');
ASSERT(NOT Bridge.Homed AND NOT Carriage.Homed);
END_TEST

TEST 'a part that goes missing stops the table on its path'
PartPresent := TRUE; StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
StartButton := TRUE;
WAIT_UNTIL(SimulatedX > 100.0, T#5s);
PartPresent := FALSE;
WAIT(T#500ms);
ASSERT(FaultLamp AND NOT GlueValve AND Bridge.Homed AND SimulatedX < 107.0);
ASSERT_NEAR(SimulatedY, 30.0, 0.05);
END_TEST

TEST 'a lid that is too long for the table is a fault, and leaves the glue off'
LidLength := 400.0;
PartPresent := TRUE; StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
StartButton := TRUE;
WAIT_UNTIL(FaultLamp, T#5s);
ASSERT_EQUAL(Table.CommandErrorID, 8);
ASSERT(NOT GlueValve AND Parts = 0 AND SimulatedX < 56.0);
END_TEST

TEST 'with no part nothing starts'
StartButton := TRUE; WAIT(T#50ms); StartButton := FALSE;
WAIT_UNTIL(NOT RunLamp, T#10s);
StartButton := TRUE;
WAIT(T#1s);
ASSERT(NOT RunLamp AND NOT FaultLamp AND Bridge.Homed);
END_TEST
