VAR_GLOBAL
guard1 : INT := 16#5AFE; level : INT(0..30000); guard2 : INT := 16#5AFE; count : DINT; guard3 : INT := 16#5AFE; name : STRING[11]; guard4 : INT := 16#5AFE;
text : STRING[12] := 'ten letter'; setpoint : INT; status : INT; reads : DINT;
END_VAR
PROGRAM Main VAR ask : CANOPEN_READ; tell : CANOPEN_WRITE; state : CANOPEN_STATE; END_VAR
state(Node := 5);
ask(Execute := state.Online AND NOT (ask.Done OR ask.Error), Node := 5, Index := 16#1008, Data := ADR(name), Size := 12, Timeout := T#50ms);
tell(Execute := ask.Done, Node := 5, Index := 16#2200, Data := ADR(text), Size := 10, Timeout := T#50ms);
IF ask.Done THEN reads := reads + 1; END_IF;
END_PROGRAM
