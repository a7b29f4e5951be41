// The line, which ramps by 2000 mm/s each second; the knife, which takes 40 ms each way; and a tape measure. Call it before every scan.
FUNCTION_BLOCK SimulatedLine
VAR_INPUT Speed : LREAL := 500.0; Seized : BOOL; END_VAR
VAR_OUTPUT
    Up : BOOL;
    Cuts : DINT;
    Piece : LREAL;              // the true length of the last
    Dragged : LREAL;            // the furthest that the web has moved against a knife that was not up
END_VAR
VAR depth : INT; place, entered, lastCut : LREAL; END_VAR
SimulatedSpeed := LIMIT(SimulatedSpeed - 10.0, SEL(WebMayRun, 0.0, Speed), SimulatedSpeed + 10.0);
place := SimulatedWeb - SimulatedCarriage;
IF depth = 0 THEN
    entered := place;
END_IF;
Dragged := MAX(Dragged, ABS(place - entered));
IF KnifeValve AND depth = 7 THEN
    Cuts := Cuts + 1;
    Piece := place - lastCut;
    lastCut := place;
END_IF;
IF KnifeValve OR NOT Seized THEN
    depth := LIMIT(0, depth + SEL(KnifeValve, -1, 1), 8);
END_IF;
Up := depth = 0;
END_FUNCTION_BLOCK

TEST 'every piece is right to 0.1 mm, at any speed of the web, and the knife moves with it'
VAR line : SimulatedLine; END_VAR
PieceLength := 812.3;
StartButton := TRUE;
WHILE line.Cuts < 20 AND NOT FaultLamp DO
    // The speed changes while the carriage returns.
    line(Speed := SEL(Carriage.Velocity < 0.0, line.Speed, 300.0 + 137.7 * (line.Cuts MOD 4)), Up => KnifeUp);
    WAIT_SCANS(1);
    IF line.Cuts > 2 THEN
        ASSERT_NEAR(line.Piece, 812.3, 0.1);
    END_IF;
END_WHILE;
ASSERT_EQUAL(Fault, NoFault);
ASSERT_EQUAL(Cuts, 20);
ASSERT(line.Dragged < 0.1, 'the web has moved against the knife');
END_TEST

TEST 'a new length applies after the piece in hand'
VAR line : SimulatedLine; END_VAR
StartButton := TRUE;
WHILE line.Cuts < 2 AND NOT FaultLamp DO line(Up => KnifeUp); WAIT_SCANS(1); END_WHILE;
PieceLength := 1234.5;
WHILE line.Cuts < 3 AND NOT FaultLamp DO line(Up => KnifeUp); WAIT_SCANS(1); END_WHILE;
ASSERT_NEAR(line.Piece, 800.0, 0.1);
WHILE line.Cuts < 4 AND NOT FaultLamp DO line(Up => KnifeUp); WAIT_SCANS(1); END_WHILE;
ASSERT_NEAR(line.Piece, 1234.5, 0.1);
END_TEST

TEST 'a stop ends with the carriage at home and the web at rest, and a start goes on'
VAR line : SimulatedLine; scan : INT; END_VAR
StartButton := TRUE;
WHILE Carriage.Velocity < 100.0 AND NOT FaultLamp DO line(Up => KnifeUp); WAIT_SCANS(1); END_WHILE;
StartButton := FALSE;
StopButton := FALSE;
FOR scan := 1 TO 800 DO line(Up => KnifeUp); WAIT_SCANS(1); END_FOR;
ASSERT_EQUAL(line.Cuts, 1);
ASSERT_NEAR(SimulatedCarriage, 0.0, 0.02);
ASSERT(Carriage.State = mcStandstill AND SimulatedSpeed = 0.0 AND NOT FaultLamp);
StopButton := TRUE;
StartButton := TRUE;
FOR scan := 1 TO 200 DO line(Up => KnifeUp); WAIT_SCANS(1); END_FOR;
ASSERT_EQUAL(line.Cuts, 2);
END_TEST

TEST 'a knife that sticks stops the web, and the carriage goes with that'
VAR line : SimulatedLine; scan : INT; END_VAR
StartButton := TRUE;
FOR scan := 1 TO 1000 DO line(Seized := TRUE, Up => KnifeUp); WAIT_SCANS(1); END_FOR;
ASSERT_EQUAL(Fault, KnifeStuck);
ASSERT_EQUAL(line.Cuts, 1);
ASSERT(SimulatedSpeed = 0.0 AND line.Dragged < 3.0);
END_TEST

TEST 'a web that is too fast is stopped before the carriage fails'
VAR line : SimulatedLine; scan : INT; END_VAR
StartButton := TRUE;
FOR scan := 1 TO 2000 DO line(Speed := SEL(line.Cuts = 0, 740.0, 500.0), Up => KnifeUp); WAIT_SCANS(1); END_FOR;
ASSERT_EQUAL(Fault, WebTooFast);
ASSERT(NOT WebMayRun AND NOT KnifeValve);
END_TEST

TEST 'a length out of range starts nothing'
PieceLength := 100.0;
StartButton := TRUE;
WAIT(T#1s);
ASSERT_EQUAL(Fault, BadLength);
ASSERT(NOT WebMayRun AND Carriage.Position = 0.0);
END_TEST

TEST 'a length out of range does not stop a running machine, even with the start button'
VAR line : SimulatedLine; scan : INT; END_VAR
StartButton := TRUE;
WHILE line.Cuts < 1 AND NOT FaultLamp DO line(Up => KnifeUp); WAIT_SCANS(1); END_WHILE;
PieceLength := 100.0;
FOR scan := 1 TO 400 DO StartButton := scan > 10; line(Up => KnifeUp); WAIT_SCANS(1); END_FOR;
ASSERT_EQUAL(Fault, NoFault);
ASSERT_EQUAL(line.Cuts, 2);
END_TEST

TEST 'a stop ends the search for home'
StartButton := TRUE;
WAIT(T#100ms);
StopButton := FALSE;
WAIT(T#2s);
ASSERT(Carriage.State = mcStandstill AND NOT Carriage.Homed AND SimulatedCarriage > 10.0);
END_TEST
