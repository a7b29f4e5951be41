VAR_GLOBAL
guard1 : INT := 16#5AFE; limited : INT(0..100); level : REAL; guard2 : INT := 16#5AFE; words : ARRAY[0..3] OF INT; guard3 : INT := 16#5AFE;
bits : ARRAY[0..9] OF BOOL; guardSent : INT := 16#5AFE; text : STRING[5]; guard4 : INT := 16#5AFE; asked : ARRAY[0..1] OF INT; guard5 : INT := 16#5AFE;
overRtu, overAscii, overTcp : INT; flag : BOOL;
END_VAR
PROGRAM Main VAR ask : MODBUS_REQUEST; END_VAR
flag := NOT flag;
ask(Execute := NOT (ask.Done OR ask.Error), Port := 1, Unit := 3, Code := 3, Count := 2, Data := ADR(asked), Timeout := T#30ms);
END_PROGRAM
