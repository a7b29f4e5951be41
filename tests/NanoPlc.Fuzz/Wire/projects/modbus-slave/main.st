TYPE Mode : (Off, Slow, Fast); END_TYPE
VAR_GLOBAL
guardRead : INT := 16#5AFE; limited : INT(0..100); guard1 : INT := 16#5AFE; mode : Mode; guard2 : INT := 16#5AFE;
count : UDINT; level : REAL; big : LINT; guard3 : INT := 16#5AFE; text : STRING[9]; guard4 : INT := 16#5AFE;
block : ARRAY[0..129] OF INT; guard5 : INT := 16#5AFE; flag : BOOL; guard6 : INT := 16#5AFE; guardLast : INT := 16#5AFE;
END_VAR
PROGRAM Main Y0 := M0 AND X0; END_PROGRAM
