/// Raw CAN

/// Sends one [CAN frame](../can.md#raw-frames)
FUNCTION_BLOCK CAN_Send
VAR_INPUT
    Execute : BOOL;             /// A rising edge takes the other inputs, and starts it
    ID : DWORD;                 /// Up to 16#7FF, or 16#1FFFFFFF if extended
    Extended : BOOL;            /// The identifier has 29 bits
    Remote : BOOL;              /// A remote frame, which has a length but no data
    Length : INT := 8;          /// 0 to 8
    Data : ARRAY[0..7] OF BYTE;
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// The frame is queued. On while Execute is, and for at least one call
    Busy : BOOL;                /// The queue is full
    Error : BOOL;
    ErrorID : INT;              /// See [the errors](../can.md#errors)
END_VAR
// The cells are those of RawCell in the firmware.
VAR NON_RETAIN wasOn : BOOL; __cells : ARRAY[0..6] OF DINT; END_VAR
IF Execute AND NOT wasOn AND __cells[0] <> 2 THEN
    __cells[0] := 2;
    __cells[1] := TO_DINT(ID);
    __cells[2] := TO_DINT(Extended);
    __cells[3] := TO_DINT(Remote);
    __cells[4] := Length;
    __cells[5] := __CAN_PACK(Data[0], Data[1], Data[2], Data[3]);
    __cells[6] := __CAN_PACK(Data[4], Data[5], Data[6], Data[7]);
END_IF;
wasOn := Execute;
IF __cells[0] = 2 THEN
    __cells[0] := 1820;
    __MODULE(600, __cells[0]);
ELSIF NOT Execute THEN
    __cells[0] := 0;
END_IF;
Done := __cells[0] = 1;
Busy := __cells[0] = 2;
Error := __cells[0] > 2;
ErrorID := SEL(Error, 0, TO_INT(__cells[0]));
END_FUNCTION_BLOCK

/// Takes the frames that pass its filter, one in each call
FUNCTION_BLOCK CAN_Receive
VAR_INPUT
    Enable : BOOL;              /// It collects frames while this is on, also between scans
    ID : DWORD;
    Mask : DWORD := 16#1FFFFFFF;    /// The bits in which a frame's identifier must equal ID; 0 passes all
    Extended : BOOL;            /// It takes 29-bit frames in place of 11-bit ones
END_VAR
VAR_OUTPUT
    Done : BOOL;                /// This call has given a frame
    Busy : BOOL;
    RxID : DWORD;               /// That of the last frame, as are the next three
    Remote : BOOL;
    Length : INT;
    Data : ARRAY[0..7] OF BYTE; /// Those past the length are 0
    Waiting : INT;              /// The frames that further calls will give
    Lost : DINT;                /// Those that found its queue full, since Enable rose
    Error : BOOL;
    ErrorID : INT;              /// See [the errors](../can.md#errors)
END_VAR
VAR NON_RETAIN wasOn : BOOL; __cells : ARRAY[0..11] OF DINT; END_VAR
VAR_TEMP i : INT; END_VAR
__cells[0] := SEL(Enable, 0, 1820);
IF Enable OR wasOn THEN
    __cells[1] := TO_DINT(ID);
    __cells[2] := TO_DINT(Extended);
    __cells[7] := TO_DINT(Enable);
    __cells[8] := TO_DINT(Mask);
    __MODULE(601, __cells[0]);
END_IF;
wasOn := Enable;
Done := __cells[0] = 1;
Error := __cells[0] > 2;
Busy := Enable AND NOT Error;
ErrorID := SEL(Error, 0, TO_INT(__cells[0]));
Waiting := SEL(Busy, 0, TO_INT(__cells[10]));
Lost := __cells[11];
IF Done THEN
    RxID := TO_DWORD(__cells[1]);
    Remote := __cells[3] <> 0;
    Length := TO_INT(__cells[4]);
    FOR i := 0 TO 3 DO
        Data[i] := TO_BYTE(SHR(TO_DWORD(__cells[5]), 8 * i) AND 16#FF);
        Data[i + 4] := TO_BYTE(SHR(TO_DWORD(__cells[6]), 8 * i) AND 16#FF);
    END_FOR;
END_IF;
END_FUNCTION_BLOCK

/// Tells how the CAN port is doing, also under CANopen
FUNCTION_BLOCK CAN_Status
VAR_OUTPUT
    Up : BOOL;                  /// The port takes frames
    State : INT;                /// 0 for error-active, 1 for error-passive, 2 for bus-off, 3 if the controller is missing
    Overruns : DINT;            /// How often the port has lost frames that came, since the download or power-up
    BusOffs : DINT;             /// How often it has left the bus in that time
END_VAR
VAR NON_RETAIN __cells : ARRAY[0..3] OF DINT; END_VAR
__cells[0] := 0;
__cells[1] := 3;
__MODULE(602, __cells[0]);
Up := __cells[0] <> 0;
State := TO_INT(__cells[1]);
Overruns := __cells[2];
BusOffs := __cells[3];
END_FUNCTION_BLOCK

FUNCTION __CAN_PACK : DINT
VAR_INPUT a, b, c, d : BYTE; END_VAR
__CAN_PACK := TO_DINT(TO_DWORD(a) OR SHL(TO_DWORD(b), 8) OR SHL(TO_DWORD(c), 16) OR SHL(TO_DWORD(d), 24));
END_FUNCTION
