VAR_GLOBAL
guard1 : INT := 16#5AFE; limited : INT(0..100); go : BOOL; guard2 : INT := 16#5AFE; big : LINT; level : REAL; guard3 : INT := 16#5AFE;
text : STRING[12] := 'eleven long'; guardSent : INT := 16#5AFE; count : DINT; state : INT; guard4 : INT := 16#5AFE;
END_VAR
PROGRAM Main VAR heard : CAN_Receive; END_VAR
count := count + 1;
heard(Enable := TRUE, ID := 16#200, Mask := 16#600);
END_PROGRAM
