TYPE
    CYCLE_STEP : (Idle, Measuring, Feeding, Cutting, Lifting);

    MACHINE_FAULT : (
        NoFault,
        GuardOpened,
        StripJammed,            // or run out: the rolls turn, and the wheel does not
        KnifeStuck,
        FeedFailed,             // the axis is in ErrorStop, or has refused a move
        BadLength
    );
END_TYPE

VAR_GLOBAL
    // X0, X1 and Y0 to Y2 belong to the wheel and the feed in plc.toml.
    StartButton   AT X2  : BOOL;
    StopButton    AT X3  : BOOL;    // off when pressed
    ResetButton   AT X4  : BOOL;
    GuardClosed   AT X5  : BOOL;    // only reports the guard; a safety relay takes the air and the motor's power away
    KnifeUp       AT X6  : BOOL;
    KnifeDown     AT X7  : BOOL;
    ForwardButton AT X10 : BOOL;
    BackButton    AT X11 : BOOL;

    KnifeValve    AT Y3  : BOOL;    // a spring lifts the knife
    RunLamp       AT Y4  : BOOL;
    FaultLamp     AT Y5  : BOOL;

    Fault : MACHINE_FAULT;

    // Only the simulated machine has these: how far the strip has really gone, and a switch that holds it fast.
    SimulatedStrip : LREAL;
    SimulatedJam : BOOL;
END_VAR

VAR_GLOBAL RETAIN
    PieceLength : LREAL := 250.0;
    BatchSize : DINT := 10;
    Pieces : DINT;
END_VAR
