/// EtherCAT

/// Reads an object of an [EtherCAT slave](../ethercat.md#blocks) by SDO
FUNCTION_BLOCK ETHERCAT_READ
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
    Index : WORD;
    SubIndex : BYTE;
    CompleteAccess : BOOL;      /// The whole object, from sub-index 0 or 1 on
    Data : POINTER TO BYTE;     /// Where the bytes go, if `Value` is not enough. Give it in every call
    Size : INT := 4;            /// The room there, up to 256 bytes, or 4 with none. What the object does not fill becomes 0
    Timeout : TIME := T#1s;     /// For each answer
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../ethercat.md#blocks)
    AbortCode : DWORD;          /// That of the slave, or the one that it was sent
    Value : DINT;               /// The first four bytes; fewer get no sign
    Length : INT;               /// The bytes of the object
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
__call(Execute := Execute, Node := Slave, Address := TO_DINT(CompleteAccess) * 16#1000000 + TO_DINT(Index) * 256 + TO_DINT(SubIndex), Data := Data, Size := Size, Timeout := Timeout, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(800, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Value := __call.Value;
Length := TO_INT(__call.Length);
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
AbortCode := TO_DWORD(__call.Abort);
Data := NULL;
END_FUNCTION_BLOCK

/// Writes an object of an EtherCAT slave by SDO
FUNCTION_BLOCK ETHERCAT_WRITE
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
    Index : WORD;
    SubIndex : BYTE;
    CompleteAccess : BOOL;      /// The whole object, from sub-index 0 or 1 on
    Value : DINT;               /// Its low bytes are written, if there is no `Data`
    Data : POINTER TO BYTE;     /// The bytes. Give it in every call, and leave them alone while `Busy` is on
    Size : INT := 4;            /// Up to 4 bytes from `Value`, or 256 from `Data`
    Timeout : TIME := T#1s;     /// For each answer
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../ethercat.md#blocks)
    AbortCode : DWORD;          /// That of the slave, or the one that it was sent
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
IF NOT Busy THEN __call.Value := Value; END_IF;
__call(Execute := Execute, Writes := TRUE, Node := Slave, Address := TO_DINT(CompleteAccess) * 16#1000000 + TO_DINT(Index) * 256 + TO_DINT(SubIndex), Data := Data, Size := Size, Timeout := Timeout, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(800, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
AbortCode := TO_DWORD(__call.Abort);
Data := NULL;
END_FUNCTION_BLOCK

/// Reads registers of a slave's controller
FUNCTION_BLOCK ETHERCAT_READ_REGISTER
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
    Address : WORD;             /// Below 16#1000
    Data : POINTER TO BYTE;     /// Where the bytes go, if `Value` is not enough. Give it in every call
    Size : INT := 2;            /// Up to 256 bytes, or 4 with no `Data`
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../ethercat.md#blocks)
    Value : DINT;               /// The first four bytes; fewer get no sign
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
__call(Execute := Execute, Node := Slave, Address := 16#2000000 + TO_DINT(Address), Data := Data, Size := Size, Timeout := T#1s, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(800, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Value := __call.Value;
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
Data := NULL;
END_FUNCTION_BLOCK

/// Writes registers of a slave's controller. A wrong one can stop the bus
FUNCTION_BLOCK ETHERCAT_WRITE_REGISTER
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
    Address : WORD;             /// Below 16#1000
    Value : DINT;               /// Its low bytes are written, if there is no `Data`
    Data : POINTER TO BYTE;     /// The bytes. Give it in every call, and leave them alone while `Busy` is on
    Size : INT := 2;            /// Up to 4 bytes from `Value`, or 256 from `Data`
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../ethercat.md#blocks)
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
IF NOT Busy THEN __call.Value := Value; END_IF;
__call(Execute := Execute, Writes := TRUE, Node := Slave, Address := 16#2000000 + TO_DINT(Address), Data := Data, Size := Size, Timeout := T#1s, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(800, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
Data := NULL;
END_FUNCTION_BLOCK

/// Takes a slave to a state, and holds it there until the PLC starts again
FUNCTION_BLOCK ETHERCAT_SET_STATE
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
    State : INT;                /// 1 Init, 2 PreOp, 4 SafeOp or 8 Op
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// It is there. On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// The slave's [status](../ethercat.md#when-a-slave-fails); 2 for a bad input, 3 with no master, 4 after another order
END_VAR
VAR NON_RETAIN __wasOn : BOOL; __slave, __state : DINT; END_VAR
// The cells of BlockRequests in the firmware: the result, the slave, and the state or what is told of the slave.
VAR_STAT __cells : ARRAY[0..11] OF DINT; END_VAR
__cells[0] := 0;
IF NOT Busy AND (NOT Execute OR NOT __wasOn) THEN
    Busy := Execute;
    Done := FALSE;
    ErrorID := 0;
    __slave := Slave;
    __state := State;
    __cells[0] := 261;
    __cells[1] := __slave;
    __cells[2] := __state;
    IF Execute THEN __MODULE(801, __cells); END_IF;
END_IF;
__wasOn := Execute;
IF Busy THEN
    __cells[1] := __slave;
    IF __cells[0] = 0 THEN __cells[0] := 261; __MODULE(802, __cells); END_IF;
    IF __cells[0] <> 0 THEN ErrorID := SEL(__cells[0] = 261, 2, 3);
    ELSIF __cells[7] <> __state THEN ErrorID := 4;
    ELSIF __cells[2] = 0 OR __cells[2] = 263 THEN Done := TRUE;
    ELSIF __cells[2] > 0 THEN ErrorID := TO_INT(__cells[2]);
    END_IF;
    Busy := NOT Done AND ErrorID = 0;
END_IF;
Error := ErrorID <> 0;
END_FUNCTION_BLOCK

/// Starts all slaves afresh, by their present positions. Their outputs and drives are off meanwhile
FUNCTION_BLOCK ETHERCAT_RESTART
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// All are in Op. On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// One has failed, or there is no master. Timed as Done is
END_VAR
VAR NON_RETAIN __wasOn : BOOL; END_VAR
VAR_STAT __cells : ARRAY[0..11] OF DINT; END_VAR
__cells[0] := 0;
IF NOT Busy AND (NOT Execute OR NOT __wasOn) THEN
    Busy := Execute;
    Done := FALSE;
    Error := FALSE;
    __cells[0] := 261;
    IF Execute THEN __MODULE(804, __cells); END_IF;
END_IF;
__wasOn := Execute;
IF Busy THEN
    IF __cells[0] = 0 THEN __cells[0] := 261; __MODULE(803, __cells); END_IF;
    Error := __cells[0] <> 0 OR __cells[3] >= 0;
    Done := NOT Error AND __cells[2] <> 0;
    Busy := NOT Done AND NOT Error;
END_IF;
END_FUNCTION_BLOCK

/// Shows how a slave stands
FUNCTION_BLOCK ETHERCAT_STATE
VAR_INPUT
    Slave : INT := -1;          /// Its name in plc.toml, or its number there from 0
END_VAR
VAR_OUTPUT
    Valid : BOOL;               /// The slave is in plc.toml, and the PLC is a master
    Online : BOOL;              /// Its status is 0
    Status : INT;               /// See [the table](../ethercat.md#when-a-slave-fails)
    State : INT;                /// As last read: 1 Init, 2 PreOp, 4 SafeOp or 8 Op; 0 if it is not found
    StateCode : WORD;           /// The AL status code with which it has last refused or left a state
    Emergency : WORD;           /// The code of its latest emergency; 0 once it has taken that back
    ErrorRegister : BYTE;       /// From the same message
    Position : INT;             /// On the bus, from 0; -1 if it is not found
END_VAR
VAR_STAT __cells : ARRAY[0..11] OF DINT; END_VAR
__cells[0] := 261;
__cells[1] := Slave;
__MODULE(802, __cells);
Valid := __cells[0] = 0;
Status := TO_INT(SEL(Valid, -1, __cells[2]));
Online := Status = 0;
State := TO_INT(SEL(Valid, 0, __cells[3]));
StateCode := TO_WORD(SEL(Valid, 0, __cells[4]));
Emergency := TO_WORD(SEL(Valid, 0, __cells[5] MOD 65536));
ErrorRegister := TO_BYTE(SEL(Valid, 0, __cells[5] / 65536));
Position := TO_INT(SEL(Valid, -1, __cells[6]));
END_FUNCTION_BLOCK

/// Shows how the bus stands. The counts run from the download or the power-up
FUNCTION_BLOCK ETHERCAT_BUS
VAR_OUTPUT
    Valid : BOOL;               /// The PLC is a master
    Operational : BOOL;         /// Every slave's status is 0
    FirstFailed : INT;          /// The number of the first slave that has failed, or -1
    Slaves : INT;               /// How many answer; -1 if no frame comes back
    Frames : UDINT;             /// With process data
    LostFrames : DINT;
    LateFrames : DINT;          /// Back only after the next had left
    WrongCounters : DINT;
END_VAR
VAR_STAT __cells : ARRAY[0..11] OF DINT; END_VAR
__cells[0] := 261;
__MODULE(803, __cells);
Valid := __cells[0] = 0;
Operational := Valid AND __cells[2] <> 0;
FirstFailed := TO_INT(SEL(Valid, -1, __cells[3]));
Slaves := TO_INT(SEL(Valid, -1, __cells[4]));
Frames := TO_UDINT(TO_DWORD(__cells[5]));
LostFrames := __cells[6];
LateFrames := __cells[7];
WrongCounters := __cells[8];
END_FUNCTION_BLOCK
