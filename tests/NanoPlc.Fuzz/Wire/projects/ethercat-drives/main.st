VAR_GLOBAL guard1 : INT := 16#5AFE; reads : DINT; guard2 : INT := 16#5AFE; END_VAR
PROGRAM Main VAR ask : ETHERCAT_READ; bus : ETHERCAT_BUS; power : MC_Power; END_VAR
bus();
power(Axis := Feed, Enable := bus.Operational);
ask(Execute := bus.Operational AND NOT (ask.Done OR ask.Error), Slave := 1, Index := 16#1000);
IF ask.Done THEN reads := reads + 1; END_IF;
END_PROGRAM
