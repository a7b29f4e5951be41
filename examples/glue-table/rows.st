// As fast as the axes go.
FUNCTION Travel : MC_PATH_ROW
VAR_INPUT x, y : LREAL; END_VAR
Travel.Kind := mcRowDirect;
Travel.Position := [x, y];
Travel.Velocity := 1000.0;
END_FUNCTION

FUNCTION Line : MC_PATH_ROW
VAR_INPUT x, y : LREAL; END_VAR
Line.Kind := mcRowLinear;
Line.Position := [x, y];
END_FUNCTION

// Counterclockwise. One that ends where it starts is a whole circle.
FUNCTION Arc : MC_PATH_ROW
VAR_INPUT centreX, centreY, x, y : LREAL; END_VAR
Arc.Kind := mcRowCircular;
Arc.CircMode := mcCenter;
Arc.PathChoice := mcCounterClockwise;
Arc.AuxPoint := [centreX, centreY];
Arc.Position := [x, y];
END_FUNCTION

FUNCTION Signal : MC_PATH_ROW
VAR_INPUT kind : MC_ROW_KIND; code : INT; END_VAR
Signal.Kind := kind;
Signal.MCode := code;
END_FUNCTION
