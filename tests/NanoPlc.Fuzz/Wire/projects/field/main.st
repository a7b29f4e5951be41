TYPE Job : STRUCT speed : INT(0..100); mode : Mode; size : LREAL; END_STRUCT; Mode : (Off, Slow, Fast); END_TYPE
VAR_GLOBAL RETAIN n : DINT; list : ARRAY[1..4] OF REAL; next : Job; END_VAR
VAR_GLOBAL guard1 : INT := 16#5AFE; text : STRING[12] := 'ab'; many : ARRAY[0..49] OF INT; big : LINT; low AT D1001 : INT; END_VAR
FUNCTION Twice : DINT VAR_INPUT a : DINT; END_VAR
Twice := a * 2;
END_FUNCTION
PROGRAM Main VAR save : RECIPE_SAVE; load : RECIPE_LOAD; wait : TON; p : POINTER TO INT; i : INT; END_VAR
n := n + 1;
list[2] := TO_REAL(Twice(n)) / 1.5;
FOR i := 0 TO 2 DO many[i] := many[i + 1] MOD 7; END_FOR;
p := ADR(many[3]); p^ := D1000; big := big * 3 + n; next.size := next.size + 0.5;
wait(IN := NOT wait.Q, PT := T#20ms);
save(Execute := X0); load(Execute := NOT X0);
END_PROGRAM
PROGRAM Tick Y0 := X1 OR SM12; END_PROGRAM
PROGRAM Part Y1 := X2; END_PROGRAM
