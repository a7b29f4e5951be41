TYPE
    MACHINE_FAULT : (
        NoFault,
        KnifeStuck,
        CarriageFailed,         // it is in ErrorStop, or has refused the cam
        WebTooFast,
        BadLength
    );
END_TYPE

VAR_GLOBAL
    // X0, X1, X6 and Y0 to Y2 belong to the wheel and the carriage in plc.toml.
    StartButton AT X2 : BOOL;
    StopButton  AT X3 : BOOL;       // off when pressed
    ResetButton AT X4 : BOOL;
    KnifeUp     AT X5 : BOOL;

    KnifeValve  AT Y3 : BOOL;       // a spring lifts the knife
    WebMayRun   AT Y4 : BOOL;       // to the line's drive
    FaultLamp   AT Y5 : BOOL;

    Fault : MACHINE_FAULT;

    // Only the simulated machine has these.
    SimulatedSpeed, SimulatedWeb, SimulatedCarriage : LREAL;
END_VAR

VAR_GLOBAL RETAIN
    PieceLength : LREAL := 800.0;
    Cuts : DINT;
END_VAR
