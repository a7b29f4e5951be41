PROGRAM Shear
VAR CONSTANT
    // By the web's travel.
    WaitZone : LREAL := 20.0;
    RampZone : LREAL := 60.0;
    SyncZone : LREAL := 150.0;
    Settling : LREAL := 10.0;       // in step, before the knife is sent down
    Shortest : LREAL := 600.0;      // the carriage could not be back in time
    Longest : LREAL := 20000.0;
    Fastest : LREAL := 720.0;       // at 775 mm/s the ramp would pass the carriage's acceleration
    Delay : LREAL := 0.025;         // from the wheel to the motor: a scan, and the lead of the pulses
END_VAR
VAR
    isRunning, isDue : BOOL;
    length : LREAL;                 // that of the cam
    start, reset, cut : R_TRIG;
    power : MC_Power;
    recover : MC_Reset;
    home : MC_Home;
    park : MC_MoveAbsolute;
    shape : MC_FlyingShearCam;
    table : MC_CamTableSelect;
    cam : MC_CamIn;
    finish : MC_CamOut;
    stroke : ARRAY[1..1] OF MC_CAMSWITCH := [
        (FirstOnPosition := WaitZone + RampZone + Settling, CamSwitchMode := mcByTime, Duration := T#60ms, AxisDirection := mcForwardsOnly)];
    knife : MC_DigitalCamSwitch;
    trail : MC_GearIn;
    halt : MC_Stop;
END_VAR

start(CLK := StartButton);
reset(CLK := ResetButton);
power(Axis := Carriage, Enable := TRUE);
recover(Axis := Carriage, Execute := reset.Q OR recover.Busy);

// Faults. The first stays until a reset.
IF reset.Q THEN
    Fault := NoFault;
END_IF;
IF Fault = NoFault THEN
    IF NOT KnifeUp AND NOT (cam.InSync AND cam.Phase > WaitZone + RampZone AND cam.Phase < WaitZone + RampZone + SyncZone - Settling) THEN
        Fault := KnifeStuck;
    ELSIF (Carriage.State = mcErrorStop AND NOT recover.Busy) OR cam.Error OR park.Error THEN
        Fault := CarriageFailed;
    ELSIF cam.InSync AND Web.Velocity > Fastest THEN
        Fault := WebTooFast;
    ELSIF start.Q AND NOT cam.Busy AND NOT (PieceLength >= Shortest AND PieceLength <= Longest) THEN
        Fault := BadLength;
    END_IF;
END_IF;

isRunning := (isRunning OR (start.Q AND Carriage.State = mcStandstill)) AND StopButton AND Fault = NoFault;

// A length that is changed on the run applies from the next piece. One that is out of range is ignored.
isDue := PieceLength <> length AND PieceLength >= Shortest AND PieceLength <= Longest AND NOT (shape.Busy OR shape.Done);
length := SEL(isDue, length, PieceLength);
shape(
    CamTable := Chase, Execute := isDue, CutLength := length,
    WaitDistance := WaitZone, AccelDistance := RampZone, SyncDistance := SyncZone, DecelDistance := RampZone
);

home(Axis := Carriage, Execute := isRunning AND NOT Carriage.Homed);
park(Axis := Carriage, Execute := isRunning AND Carriage.Homed, Position := 0, Velocity := 100, Acceleration := 1000);
table(Master := Web, Slave := Carriage, CamTable := Chase, Execute := TRUE, Periodic := TRUE, SlaveAbsolute := TRUE);
cam(
    Master := Web, Slave := Carriage, CamTableID := table.CamTableID, Execute := park.Done AND (cam.Execute OR NOT shape.Busy),
    LeadTime := Delay, MasterWays := mcForwardsOnly
);

// A stop lets the piece in hand be cut, and the carriage return.
finish(Slave := Carriage, Execute := cam.Busy AND NOT isRunning, Trigger := mcAtEnd, Stop := TRUE);

// A knife that is still in the web must go with it, for as far as the soft limit lets the carriage.
trail(Master := Web, Slave := Carriage, Execute := Fault = KnifeStuck AND cam.InSync, LeadTime := Delay);

// That ends once the knife is out and the web stands. A stop or a fault also ends the way to the start.
halt(Axis := Carriage, Execute := (trail.Busy AND KnifeUp AND Web.Velocity = 0.0) OR ((home.Busy OR park.Busy) AND NOT isRunning));

knife(Axis := Carriage, Enable := Fault = NoFault, Switches := ADR(stroke), Count := 1, ValueSource := mcCamPhase);
KnifeValve := knife.Outputs.0;
cut(CLK := KnifeValve);
Cuts := Cuts + TO_DINT(cut.Q);

WebMayRun := cam.InSync AND Fault = NoFault;
FaultLamp := Fault <> NoFault;
END_PROGRAM
