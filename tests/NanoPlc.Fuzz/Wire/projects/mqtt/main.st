TYPE Speed : (Off, Slow, Fast); END_TYPE
VAR_GLOBAL
guard1 : INT := 16#5AFE; wide : LREAL; guard2 : INT := 16#5AFE; narrow : REAL; limited : INT; huge : ULINT; guard3 : INT := 16#5AFE; flag : BOOL; mode : Speed;
text : STRING[16]; guardSent : INT := 16#5AFE; refused : DINT;
END_VAR
PROGRAM Main Y0 := flag; END_PROGRAM
