// A REAL read by a subscript, from a program's array and from an instance's. 2^63 is exact in a REAL.
FUNCTION_BLOCK Table
VAR_INPUT row : INT; END_VAR
VAR_OUTPUT found : REAL; END_VAR
VAR rows : ARRAY[1..3] OF REAL := [1.5, 2.5, 3.5]; END_VAR
found := rows[row];
END_FUNCTION_BLOCK

PROGRAM Main
VAR
    levels : ARRAY[-1..1] OF REAL := [0.25, 0.5, 0.75];
    i : INT;
    level, big : REAL;
    huge : ULINT;
    first, second : Table;
END_VAR
level := levels[i];
first(row := i + 2);
second(row := 1);
big := ULINT_TO_REAL(huge);
END_PROGRAM
// set 0: i=1 huge=9223372036854775808
// expect 0: level=0.75 first.found=3.5 second.found=1.5 big=9.223372E18
