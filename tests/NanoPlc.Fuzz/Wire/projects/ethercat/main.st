VAR_GLOBAL
guard1 : INT := 16#5AFE; levels : ARRAY[0..1] OF INT; guard2 : INT := 16#5AFE; valves : ARRAY[0..1] OF INT; bytes : ARRAY[0..19] OF BYTE; guard3 : INT := 16#5AFE;
reads : DINT;
END_VAR
PROGRAM Main VAR ask : ETHERCAT_READ; look : ETHERCAT_READ_REGISTER; bus : ETHERCAT_BUS; END_VAR
bus();
ask(Execute := bus.Operational AND NOT (ask.Done OR ask.Error), Slave := 0, Index := 16#1018, CompleteAccess := reads MOD 2 = 0,
    Data := ADR(bytes), Size := 20, Timeout := T#50ms);
look(Execute := ask.Done, Slave := 1, Address := 16#300);
IF ask.Done THEN reads := reads + 1; END_IF;
END_PROGRAM
