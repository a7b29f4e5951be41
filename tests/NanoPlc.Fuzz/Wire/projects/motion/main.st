VAR_GLOBAL guard1 : INT := 16#5AFE; END_VAR
PROGRAM Main
VAR a, b, c : MC_Power; enable : MC_GroupEnable; line : MC_MoveLinearAbsolute; table : MC_CamTableSelect; cam : MC_CamIn; END_VAR
a(Axis := Feed, Enable := TRUE); b(Axis := Lift, Enable := TRUE); c(Axis := Knife, Enable := TRUE);
enable(AxesGroup := Gantry, Execute := a.Status AND b.Status);
line(AxesGroup := Gantry, Execute := enable.Done, Position := [2.0, 1.0], Velocity := 50, Acceleration := 1000);
table(Master := Feed, Slave := Knife, CamTable := Stroke, Execute := c.Status);
cam(Master := Feed, Slave := Knife, CamTableID := table.CamTableID, Execute := table.Done);
END_PROGRAM
