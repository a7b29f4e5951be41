PROGRAM Cutter
VAR CONSTANT
    FeedSpeed : LREAL := 400.0;
    JogSpeed : LREAL := 25.0;
    Shortest : LREAL := 10.0;
    Longest : LREAL := 5000.0;
    TrimLength : LREAL := 20.0;     // the scrap that gives the strip a known edge
    Tolerance : LREAL := 0.03;      // half a count of the wheel, and a little
    MostFeeds : INT := 6;           // for one piece
END_VAR
VAR
    phase : CYCLE_STEP;
    isRunning : BOOL;
    hasEdge : BOOL;                 // the end of the strip is a cut of ours
    edge : LREAL;                   // what the wheel read at that cut
    missing, rollsAtStart, wheelAtStart, turned : LREAL;
    feeds : INT;
    start, reset : R_TRIG;
    stroke : TON;
    power : MC_Power;
    recover : MC_Reset;
    hold : MC_Stop;
    advance : MC_MoveRelative;
    jog : MC_Jog;
END_VAR

start(CLK := StartButton);
reset(CLK := ResetButton);
power(Axis := Feed, Enable := GuardClosed);
recover(Axis := Feed, Execute := reset.Q OR recover.Busy);

// Faults. The first stays until a reset.
stroke(IN := SEL(KnifeValve, NOT KnifeUp OR KnifeDown, TRUE), PT := T#1s);
turned := ABS(Feed.ActualPosition - rollsAtStart);
IF reset.Q THEN
    Fault := NoFault;
END_IF;
IF Fault = NoFault THEN
    IF isRunning AND NOT GuardClosed THEN
        Fault := GuardOpened;
    ELSIF stroke.Q OR (phase = Feeding AND NOT KnifeUp) THEN
        Fault := KnifeStuck;
    ELSIF (Feed.State = mcErrorStop AND NOT recover.Busy) OR advance.Error THEN
        Fault := FeedFailed;
    ELSIF feeds > MostFeeds OR (phase = Feeding AND turned - ABS(Wheel.Position - wheelAtStart) > 3.0 + 0.03 * turned) THEN
        Fault := StripJammed;
    ELSIF (isRunning OR start.Q) AND NOT (PieceLength >= Shortest AND PieceLength <= Longest) THEN
        Fault := BadLength;
    END_IF;
END_IF;

IF start.Q AND StopButton AND Fault = NoFault AND Feed.State = mcStandstill THEN
    isRunning := TRUE;
    IF Pieces >= BatchSize THEN
        Pieces := 0;
    END_IF;
END_IF;
IF NOT StopButton OR Pieces >= BatchSize THEN
    isRunning := FALSE;
END_IF;

// Whoever clears a fault or opens the guard may pull the strip from under the wheel.
IF Fault <> NoFault OR NOT GuardClosed THEN
    isRunning := FALSE;
    hasEdge := FALSE;
    phase := Idle;
END_IF;

// A stop ends a feed at once, and the next start completes that piece. A stroke of the knife always goes to its end.
CASE phase OF
    Idle:
        feeds := 0;
        IF isRunning THEN
            edge := SEL(hasEdge, Wheel.Position, edge);
            phase := Measuring;
        END_IF;
    Measuring:
        // The rolls only ever lose, so each feed ends a little short, and the next makes that up.
        missing := edge + SEL(hasEdge, TrimLength, PieceLength) - Wheel.Position;
        IF NOT isRunning THEN
            phase := Idle;
        ELSIF Feed.State = mcStandstill THEN
            phase := SEL(ABS(missing) <= Tolerance, Feeding, Cutting);
            feeds := SEL(phase = Feeding, 0, feeds + 1);
            rollsAtStart := Feed.ActualPosition;
            wheelAtStart := Wheel.Position;
        END_IF;
    Feeding:
        IF NOT isRunning OR advance.Done OR advance.CommandAborted THEN
            phase := Measuring;
        END_IF;
    Cutting:
        IF KnifeValve AND KnifeDown THEN
            Pieces := Pieces + TO_DINT(hasEdge);
            edge := Wheel.Position;
            hasEdge := TRUE;
            phase := Lifting;
        END_IF;
    Lifting:
        IF KnifeUp THEN
            phase := Measuring;
        END_IF;
END_CASE;

// The interlock, both ways. MC_Stop refuses every move while the knife is not up, those of "nanoplc axis" too,
// and the knife waits until MC_Stop has the rolls at rest.
hold(
    Axis := Feed,
    Execute := power.Status AND Feed.State <> mcErrorStop
        AND (phase = Cutting OR phase = Lifting OR NOT KnifeUp OR KnifeDown OR NOT StopButton OR (advance.Busy AND phase <> Feeding))
);
KnifeValve := phase = Cutting AND hold.Done;

advance(Axis := Feed, Execute := phase = Feeding, Distance := missing, Velocity := FeedSpeed);

// Jogging works with a fault too, to get the strip free.
jog(Axis := Feed, JogForward := ForwardButton AND phase = Idle, JogBackward := BackButton AND phase = Idle, Velocity := JogSpeed);

RunLamp := isRunning;
FaultLamp := Fault <> NoFault;
END_PROGRAM
