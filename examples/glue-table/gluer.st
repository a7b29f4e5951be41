PROGRAM Gluer
VAR CONSTANT
    BeadSpeed : LREAL := 100.0;     // the bead is even only while this is kept
    Corner : LREAL := 15.0;
    Ring : LREAL := 20.0;
    Left : LREAL := 40.0;           // where the lid lies
    Front : LREAL := 30.0;
    GlueOn : INT := 1;              // the M codes
    GlueOff : INT := 2;
END_VAR
VAR
    phase : CYCLE_STEP;
    rows : ARRAY[0..19] OF MC_PATH_ROW;
    right, back, middleX, middleY : LREAL;
    isLaying : BOOL;                // the nozzle is within a bead
    start, reset : R_TRIG;
    pressure : TON;
    powerX, powerY : MC_Power;
    homeX, homeY : MC_Home;
    enable : MC_GroupEnable;
    recover : MC_GroupReset;
    path : MC_MovePath;
    pause : MC_GroupInterrupt;
    resume : MC_GroupContinue;
    abandon : MC_GroupStop;
END_VAR

start(CLK := StartButton);
reset(CLK := ResetButton);
powerX(Axis := Bridge, Enable := GuardClosed);
powerY(Axis := Carriage, Enable := GuardClosed);
enable(AxesGroup := Table, Execute := TRUE);
recover(AxesGroup := Table, Execute := reset.Q OR recover.Busy);

IF Table.State = mcGroupErrorStop OR path.Error OR (phase <> Idle AND NOT GuardClosed)
    OR ((phase = Gluing OR phase = Paused) AND NOT PartPresent) THEN
    phase := Faulted;
END_IF;

CASE phase OF
    Idle:
        IF start.Q AND PauseButton AND GuardClosed AND Table.State = mcGroupStandby THEN
            IF NOT (Bridge.Homed AND Carriage.Homed) THEN
                phase := Homing;
            ELSIF PartPresent THEN
                phase := Gluing;
            END_IF;
        END_IF;
    Homing:
        IF (homeX.Done AND homeY.Done) OR NOT PauseButton THEN
            phase := Idle;
        END_IF;
    Gluing:
        IF path.Done THEN
            Parts := Parts + 1;
            phase := Idle;
        ELSIF NOT PauseButton THEN
            phase := Paused;
        END_IF;
    Paused:
        IF start.Q AND PauseButton THEN
            phase := Gluing;
        END_IF;
    Faulted:
        IF recover.Done THEN
            phase := Idle;
        END_IF;
END_CASE;

// The rows are written for each part, so a new size applies to the next.
IF phase = Gluing AND NOT path.Execute THEN
    right := Left + LidLength;
    back := Front + LidWidth;
    middleX := (Left + right) / 2.0;
    middleY := (Front + back) / 2.0;
    rows[0] := Travel(Left + Corner, Front);
    rows[1] := Signal(mcRowWait, GlueOn);
    rows[2] := Line(right - Corner, Front);
    rows[3] := Arc(right - Corner, Front + Corner, right, Front + Corner);
    rows[4] := Line(right, back - Corner);
    rows[5] := Arc(right - Corner, back - Corner, right - Corner, back);
    rows[6] := Line(Left + Corner, back);
    rows[7] := Arc(Left + Corner, back - Corner, Left, back - Corner);
    rows[8] := Line(Left, Front + Corner);
    rows[9] := Arc(Left + Corner, Front + Corner, Left + Corner, Front);
    rows[10] := Signal(mcRowWait, GlueOff);
    rows[11] := Travel(middleX, middleY - Ring);
    rows[12] := Signal(mcRowWait, GlueOn);
    rows[13] := Arc(middleX, middleY, middleX, middleY - Ring);
    rows[14] := Signal(mcRowWait, GlueOff);
    rows[15] := Travel(5.0, 5.0);
END_IF;

homeX(Axis := Bridge, Execute := phase = Homing);
homeY(Axis := Carriage, Execute := phase = Homing);
abandon(AxesGroup := Table, Execute := (phase = Faulted AND NOT recover.Execute) OR (phase = Idle AND NOT PauseButton));
pause(AxesGroup := Table, Execute := phase = Paused);
resume(AxesGroup := Table, Execute := phase = Gluing);

// At each end of a bead the path waits while the pressure in the nozzle rises or falls.
pressure(IN := path.Waiting AND phase = Gluing, PT := T#100ms);
path(
    AxesGroup := Table,
    Execute := phase = Gluing OR phase = Paused,
    Rows := ADR(rows),
    Velocity := BeadSpeed,
    Acknowledge := pressure.Q
);
isLaying := path.Busy AND path.MCode = GlueOn;

// In a pause the glue flows until the table has stopped, so the bead has no gap.
GlueValve := isLaying AND (phase = Gluing OR (phase = Paused AND NOT pause.Done));
RunLamp := phase = Homing OR phase = Gluing;
FaultLamp := phase = Faulted;
END_PROGRAM
