TYPE Order : STRUCT speed : INT(0..100); name : STRING[10]; done : ARRAY[0..2] OF BOOL; size : LREAL; END_STRUCT; END_TYPE
VAR_GLOBAL
guardTag : INT := 16#5AFE; limited : INT(0..100); guard1 : INT := 16#5AFE; job : Order; guard2 : INT := 16#5AFE;
table : ARRAY[0..19, 1..10] OF DINT; guard3 : INT := 16#5AFE; text : STRING[20]; guard4 : INT := 16#5AFE;
setpoint : INT(0..100); go : BOOL; guardSent : INT := 16#5AFE; speed : INT; state, why : INT; guard5 : INT := 16#5AFE;
END_VAR
PROGRAM Main VAR count : DINT; END_VAR count := count + 1; END_PROGRAM
