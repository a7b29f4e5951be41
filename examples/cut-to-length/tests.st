// The knife, which takes 200 ms each way, and a tape measure. Call it before every scan.
FUNCTION_BLOCK SimulatedKnife
VAR_INPUT Seized : BOOL; END_VAR
VAR_OUTPUT
    Up, Down : BOOL;            // its switches
    Cuts : DINT;
    Piece : LREAL;              // the true length of the last
    Dragged : LREAL;            // how far the strip has ever moved with the knife not up
END_VAR
VAR depth : INT; lastCut, before : LREAL; END_VAR
IF depth > 0 THEN
    Dragged := Dragged + ABS(SimulatedStrip - before);
END_IF;
before := SimulatedStrip;
IF KnifeValve AND depth = 19 AND NOT Seized THEN
    Cuts := Cuts + 1;
    Piece := SimulatedStrip - lastCut;
    lastCut := SimulatedStrip;
END_IF;
IF NOT Seized THEN
    depth := LIMIT(0, depth + SEL(KnifeValve, -1, 1), 20);
END_IF;
Up := depth = 0;
Down := depth = 20;
END_FUNCTION_BLOCK

TEST 'a batch of 100 has every length right to 0.1 mm, though the rolls slip'
VAR knife : SimulatedKnife; END_VAR
PieceLength := 123.45;
BatchSize := 100;
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WAIT_UNTIL(RunLamp, T#20ms);
WHILE RunLamp OR NOT KnifeUp DO
    knife(Up => KnifeUp, Down => KnifeDown);
    WAIT_SCANS(1);
    IF knife.Cuts > 1 THEN
        ASSERT_NEAR(knife.Piece, 123.45, 0.1);
    END_IF;
END_WHILE;
ASSERT_EQUAL(Fault, NoFault);
ASSERT_EQUAL(Pieces, 100);
ASSERT_EQUAL(knife.Cuts, 101, 'the first cut only trims');
ASSERT_EQUAL(knife.Dragged, 0.0, 'the strip has moved under the knife');
ASSERT_NEAR(Feed.Position * 0.985, SimulatedStrip, 0.1, 'the rolls should have slipped');
WAIT(T#1s);
ASSERT(NOT RunLamp, 'a button that is still held must not start the next batch');
END_TEST

TEST 'a stop in mid-feed brakes the strip, and the next start completes that piece'
VAR knife : SimulatedKnife; stoppedAt : LREAL; END_VAR
BatchSize := 1;
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WHILE SimulatedStrip < 120.0 DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
StartButton := FALSE;
StopButton := FALSE;
WAIT(T#300ms);
stoppedAt := SimulatedStrip;
// From 400 mm/s the ramp is 42 mm, and the pulses of 20 ms are on their way.
ASSERT(stoppedAt > 150.0 AND stoppedAt < 175.0);
StopButton := TRUE;
WAIT(T#2s);
ASSERT_EQUAL(SimulatedStrip, stoppedAt);
ASSERT(NOT RunLamp AND NOT KnifeValve AND NOT FaultLamp);

StartButton := TRUE;
WHILE Pieces = 0 AND NOT FaultLamp DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
ASSERT_EQUAL(knife.Cuts, 2);
ASSERT_NEAR(knife.Piece, 250.0, 0.1);
END_TEST

TEST 'a jam stops the rolls with no cut, and after a reset the strip is trimmed anew'
VAR knife : SimulatedKnife; rolls : LREAL; END_VAR
BatchSize := 1;
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WHILE SimulatedStrip < 120.0 DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
StartButton := FALSE;
SimulatedJam := TRUE;
rolls := Feed.ActualPosition;
WAIT(T#2s);
ASSERT_EQUAL(Fault, StripJammed);
ASSERT(Feed.ActualPosition - rolls < 60.0 AND Feed.Velocity = 0.0 AND NOT KnifeValve);

SimulatedJam := FALSE;
ResetButton := TRUE;
WAIT(T#100ms);
ASSERT(NOT FaultLamp AND NOT RunLamp, 'a reset must not start the machine');
StartButton := TRUE;
WHILE Pieces = 0 AND NOT FaultLamp DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
ASSERT_EQUAL(knife.Cuts, 3);
ASSERT_NEAR(knife.Piece, 250.0, 0.1);
END_TEST

TEST 'a jam in the last millimetre is found too'
VAR knife : SimulatedKnife; END_VAR
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WHILE SimulatedStrip < 269.0 DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
SimulatedJam := TRUE;
WAIT_UNTIL(FaultLamp OR KnifeValve, T#2s);
ASSERT_EQUAL(Fault, StripJammed);
END_TEST

TEST 'a knife that sticks in the strip is a fault, and nothing feeds until it is up'
VAR knife : SimulatedKnife; scan : INT; END_VAR
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WHILE knife.Cuts = 0 DO knife(Up => KnifeUp, Down => KnifeDown); WAIT_SCANS(1); END_WHILE;
FOR scan := 1 TO 1000 DO
    ForwardButton := scan MOD 100 > 50;
    ResetButton := scan MOD 400 > 390;
    StartButton := scan MOD 10 > 5;
    knife(Seized := TRUE, Up => KnifeUp, Down => KnifeDown);
    WAIT_SCANS(1);
END_FOR;
ASSERT_EQUAL(Fault, KnifeStuck);
ASSERT(NOT KnifeValve);
ASSERT_EQUAL(knife.Dragged, 0.0);
END_TEST

TEST 'a knife that drops during a feed stops the rolls'
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WAIT_UNTIL(SimulatedStrip > 1.0, T#1s);
KnifeUp := FALSE;
WAIT(T#500ms);
ASSERT_EQUAL(Fault, KnifeStuck);
ASSERT(SimulatedStrip < 19.0 AND Feed.Velocity = 0.0);
END_TEST

TEST 'an open guard ends the stroke and switches the drive off'
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WAIT_UNTIL(KnifeValve, T#2s);
GuardClosed := FALSE;
WAIT_SCANS(1);
ASSERT(NOT KnifeValve AND NOT Y2);
ASSERT_EQUAL(Fault, GuardOpened);
GuardClosed := TRUE;
WAIT(T#1s);
ASSERT(FaultLamp AND NOT RunLamp AND NOT KnifeValve);
END_TEST

TEST 'the buttons jog the strip at 25 mm/s'
WAIT_UNTIL(Feed.Powered, T#1s);
ForwardButton := TRUE;
WAIT(T#2s);
ForwardButton := FALSE;
WAIT(T#500ms);
ASSERT_NEAR(SimulatedStrip, 50.0 * 0.985, 0.3);
BackButton := TRUE;
WAIT(T#1s);
BackButton := FALSE;
WAIT(T#500ms);
ASSERT_NEAR(SimulatedStrip, 25.0 * 0.985, 0.3);
END_TEST

TEST 'a length out of range starts nothing'
PieceLength := 0.0;
WAIT_UNTIL(Feed.Powered, T#1s);
StartButton := TRUE;
WAIT(T#1s);
ASSERT_EQUAL(Fault, BadLength);
ASSERT_EQUAL(SimulatedStrip, 0.0);
END_TEST
