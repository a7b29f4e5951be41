/// CANopen master

/// Reads an object of a [CANopen node](../canopen.md#blocks) by SDO
FUNCTION_BLOCK CANOPEN_READ
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Node : INT;                 /// 1 to 127; it need not be in plc.toml
    Index : WORD;
    SubIndex : BYTE;
    Data : POINTER TO BYTE;     /// Where the bytes go, if `Value` is not enough. Give it in every call
    Size : INT := 4;            /// The room there, up to 256 bytes, or 4 with none. What the object does not fill becomes 0
    Timeout : TIME := T#500ms;  /// For each answer
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is. Data and Value have not changed
    ErrorID : INT;              /// See [the errors](../canopen.md#blocks)
    AbortCode : DWORD;          /// That of the node, or the one that it was sent
    Value : DINT;               /// The first four bytes; a shorter object gets no sign
    Length : INT;               /// The bytes of the object
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
__call(Execute := Execute, Node := Node, Address := TO_DINT(Index) * 256 + TO_DINT(SubIndex), Data := Data, Size := Size, Timeout := Timeout, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(700, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Value := __call.Value;
Length := TO_INT(__call.Length);
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
AbortCode := TO_DWORD(__call.Abort);
Data := NULL;
END_FUNCTION_BLOCK

/// Writes an object of a CANopen node by SDO
FUNCTION_BLOCK CANOPEN_WRITE
VAR_INPUT
    Execute : BOOL;             /// A rising edge starts it
    Node : INT;                 /// 1 to 127; it need not be in plc.toml
    Index : WORD;
    SubIndex : BYTE;
    Value : DINT;               /// Its low bytes are written, if there is no `Data`
    Data : POINTER TO BYTE;     /// The bytes. Give it in every call, and leave them alone while `Busy` is on
    Size : INT := 4;            /// The bytes of the object: up to 4 from `Value`, or 256 from `Data`
    Timeout : TIME := T#500ms;  /// For each answer
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../canopen.md#blocks)
    AbortCode : DWORD;          /// That of the node, or the one that it was sent
END_VAR
VAR NON_RETAIN __call : __TRANSFER; END_VAR
VAR_STAT __cells : ARRAY[0..71] OF DINT; END_VAR
IF NOT Busy THEN __call.Value := Value; END_IF;
__call(Execute := Execute, Writes := TRUE, Node := Node, Address := TO_DINT(Index) * 256 + TO_DINT(SubIndex), Data := Data, Size := Size, Timeout := Timeout, Cells := __cells);
IF __call.Result = -1 THEN __MODULE(700, __cells); __call(Answered := TRUE, Data := Data, Cells := __cells); END_IF;
Busy := __call.Result = -1;
Done := __call.Result = 0;
Error := __call.Result > 0;
ErrorID := TO_INT(MAX(__call.Result, 0));
AbortCode := TO_DWORD(__call.Abort);
Data := NULL;
END_FUNCTION_BLOCK

/// Sends an NMT command
FUNCTION_BLOCK CANOPEN_NMT
VAR_INPUT
    Execute : BOOL;             /// A rising edge sends it
    Node : INT := -1;           /// 1 to 127, or 0 for all
    Command : INT;              /// 1 start, 2 stop, 128 enter pre-operational, 129 reset the node, 130 reset its communication
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// It is on its way. On while Execute is, and for at least one call
    Busy : BOOL;
    Error : BOOL;               /// Timed as Done is
    ErrorID : INT;              /// See [the errors](../canopen.md#blocks)
END_VAR
// The cells of BlockRequests in the firmware: the result, the node and the command.
VAR NON_RETAIN __wasOn : BOOL; __cells : ARRAY[0..2] OF DINT; END_VAR
IF NOT Busy AND (NOT Execute OR NOT __wasOn) THEN
    Busy := Execute;
    Done := FALSE;
    Error := FALSE;
    ErrorID := 0;
    __cells[1] := Node;
    __cells[2] := Command;
END_IF;
__wasOn := Execute;
IF Busy THEN
    __cells[0] := 261;
    __MODULE(701, __cells);
    Busy := __cells[0] < 0;
    Done := __cells[0] = 0;
    Error := __cells[0] > 0;
    ErrorID := TO_INT(MAX(__cells[0], 0));
END_IF;
END_FUNCTION_BLOCK

/// Shows how a node of plc.toml stands
FUNCTION_BLOCK CANOPEN_STATE
VAR_INPUT
    Node : INT;
END_VAR
VAR_OUTPUT
    Valid : BOOL;               /// The node is in plc.toml, and the PLC is a master
    Online : BOOL;              /// Its status is 0
    Status : INT;               /// See [the table](../canopen.md#when-a-node-fails)
    State : INT;                /// As it has last said: 4 stopped, 5 operational, 127 pre-operational; -1 if it is silent
    Emergency : WORD;           /// The code of its latest EMCY; 0 once it has taken that back, or has restarted
    ErrorRegister : BYTE;       /// From the same frame
END_VAR
VAR_STAT __cells : ARRAY[0..5] OF DINT; END_VAR
__cells[0] := 261;
__cells[1] := Node;
__cells[2] := -1;
__cells[3] := -1;
__cells[4] := 0;
__cells[5] := 0;
__MODULE(702, __cells);
Valid := __cells[0] = 0;
State := TO_INT(__cells[2]);
Status := TO_INT(__cells[3]);
Online := Status = 0;
Emergency := TO_WORD(__cells[4]);
ErrorRegister := TO_BYTE(__cells[5]);
END_FUNCTION_BLOCK

// One transfer on a fieldbus, whose inputs are taken at its edge. Result is -2 while there is none, and -1 until its end.
// While it is -1, the caller hands the cells to its module, and calls again with Answered.
// They are those of BlockTransfers in the firmware: result, node, ticket, direction, address, size, time-out, abort code, and the data.
FUNCTION_BLOCK __TRANSFER
VAR_INPUT Execute, Writes, Answered : BOOL; Node : INT; Address, Value : DINT; Data : POINTER TO BYTE; Size : INT; Timeout : TIME; END_VAR
VAR_IN_OUT Cells : ARRAY[0..71] OF DINT; END_VAR
VAR_OUTPUT Result : DINT := -2; Abort, Length : DINT; END_VAR
VAR wasOn : BOOL; ticket, sentNode, sentAddress, sentSize, sentTimeout : DINT; END_VAR
VAR_TEMP i : DINT; bytes : POINTER TO BYTE; END_VAR
IF Result <> -1 AND (NOT Execute OR NOT wasOn) THEN
    Result := SEL(Execute, -2, -1);
    Abort := 0;
    ticket := 0;
    sentNode := Node;
    sentAddress := Address;
    sentSize := SEL(Size > SEL(Data = NULL, 256, 4), Size, 0);
    sentTimeout := TO_DINT(Timeout);
END_IF;
wasOn := Execute;
bytes := ADR(Cells[8]);
IF Answered THEN
    Result := Cells[0];
    ticket := Cells[2];
    Abort := Cells[7];
    IF Result = 0 AND NOT Writes THEN
        Length := Cells[5];
        Value := Cells[8];
        IF Data <> NULL THEN
            FOR i := 0 TO sentSize - 1 DO Data[i] := SEL(i < Length, 0, bytes[i]); END_FOR;
        END_IF;
    END_IF;
ELSIF Result = -1 THEN
    Cells[0] := 261;
    Cells[1] := sentNode;
    Cells[2] := ticket;
    Cells[3] := TO_DINT(Writes);
    Cells[4] := sentAddress;
    Cells[5] := sentSize;
    Cells[6] := sentTimeout;
    Cells[7] := 0;
    Cells[8] := Value;
    IF Writes AND ticket = 0 AND (Data <> NULL OR sentSize > 4) THEN
        FOR i := 0 TO sentSize - 1 DO bytes[i] := Data[i]; END_FOR;
    END_IF;
END_IF;
Answered := FALSE;
Data := NULL;
END_FUNCTION_BLOCK
