VAR_GLOBAL
guard1 : INT := 16#5AFE; line : STRING[8]; guard2 : INT := 16#5AFE; words : ARRAY[0..3] OF INT; guard3 : INT := 16#5AFE; small : ARRAY[0..4] OF BYTE; guard4 : INT := 16#5AFE;
way, was, errors : INT; guardOwn AT D7700 : INT := 16#5AFE; guardStation AT D7734 : INT := 16#5AFE;
END_VAR
PROGRAM Main
VAR
serial : COM_Receive; reply : COM_Send; server : TCP_Listen; client : TCP_Accept; rx : TCP_Receive; tx : TCP_Send;
udp : UDP_Open; datagram : UDP_Receive;
END_VAR
serial(Enable := way = was, Port := 3, Buffer := ADR(line), StartChar := SEL(way = 1, -1, 2), EndChar := MUX(way, 10, 3, -1, -1),
    IdleTime := SEL(way = 2, T#0s, T#5ms), CharTimeout := SEL(way = 3, T#0s, T#5ms), Timeout := T#1s);
was := way;
reply(Enable := serial.Done, Port := 3, Buffer := ADR(line));
server(Enable := TRUE, Socket := 1, Port := 9000);
client(Enable := server.Active, ListeningSocket := 1);
rx(Enable := client.Connected, Socket := client.ConnectedSocket, Buffer := ADR(words), Size := 7);
tx(Enable := rx.Done, Socket := client.ConnectedSocket, Buffer := ADR(words));
udp(Enable := TRUE, Socket := 2, Port := 9000);
datagram(Enable := udp.Active, Socket := 2, Buffer := ADR(small));
END_PROGRAM
