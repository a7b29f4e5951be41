VAR_GLOBAL Speed, LastCut : LREAL; Made : DINT; END_VAR

PROGRAM Main
VAR cuts : HC_ArrayCompare; pieces : ARRAY[1..2] OF LREAL := [250.0, 120.5]; END_VAR
cuts(Counter := Length, Enable := X4, Positions := ADR(pieces), ArrayLength := 2,
     Relative := TRUE, Cyclic := TRUE, OutputEnable := TRUE);
Y1 := Length.Velocity > 500.0;
END_PROGRAM

PROGRAM Tally
Made := Made + 1;
LastCut := Length.Position;
END_PROGRAM

TEST 'the knife cuts the two lengths in turn'
X4 := TRUE;
Speed := 600.0;
WAIT_UNTIL(Made = 3, T#2s);
ASSERT_NEAR(LastCut, 620.8, 0.4);
ASSERT_NEAR(Length.Velocity, 600.0, 1.0);
ASSERT(Y1);
END_TEST
