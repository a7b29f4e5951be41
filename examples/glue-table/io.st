TYPE
    CYCLE_STEP : (Idle, Homing, Gluing, Paused, Faulted);
END_TYPE

VAR_GLOBAL
    // X0, X1 and Y0 to Y3 belong to the axes in plc.toml.
    StartButton AT X2 : BOOL;       // homes the table, glues a part, or goes on after a pause
    PauseButton AT X3 : BOOL;       // off when pressed
    ResetButton AT X4 : BOOL;
    GuardClosed AT X5 : BOOL;       // only reports the guard; a safety relay takes the motors' power away
    PartPresent AT X6 : BOOL;

    GlueValve   AT Y4 : BOOL;
    RunLamp     AT Y5 : BOOL;
    FaultLamp   AT Y6 : BOOL;

    // Only the simulated machine has these: where the nozzle really is.
    SimulatedX, SimulatedY : LREAL;
END_VAR

VAR_GLOBAL RETAIN
    LidLength : LREAL := 160.0;
    LidWidth : LREAL := 100.0;
    Parts : DINT;
END_VAR
