// The parts of the instructions for high-speed counters and PWM, whose operands FastRungs declares

INSTRUCTION INT __HOLD ()
__RUNG_COUNT(unit, 0, 0);
END_INSTRUCTION

// What was counted up to the scan in which the rung goes off still reaches the contact.
INSTRUCTION INT __HCNT_LAST ()
IF __RUNG_COUNT(unit, preset, 0) THEN contact := value >= preset; END_IF;
END_INSTRUCTION

INSTRUCTION INT __HCNT ()
__RUNG_COUNT(unit, preset, SEL(down, 1, -1));
contact := value >= preset;
END_INSTRUCTION

// As for any 32-bit counter, OUT changes the contact only as the count crosses the preset.
INSTRUCTION INT __HCNT_OUT ()
IF __RUNG_COUNT(unit, preset, SEL(down, 1, -1)) THEN contact := value >= preset; END_IF;
END_INSTRUCTION

INSTRUCTION INT __DHSC ()
IF __RUNG_REACHED(unit, preset, 0) THEN target := state; END_IF;
END_INSTRUCTION

INSTRUCTION INT __DHSCR_SELF ()
IF __RUNG_RESTART(unit, preset, 0) THEN contact := FALSE; END_IF;
END_INSTRUCTION

INSTRUCTION INT __DHSCI ()
REQUIRE(__RUNG_INTERRUPT(unit, preset, 1), 'the counter never has this value');
END_INSTRUCTION

INSTRUCTION INT __DHSCI_OFF ()
__RUNG_INTERRUPT(unit, 0, 0);
END_INSTRUCTION

INSTRUCTION INT __PWM ()
wasOn := TRUE;
REQUIRE(__RUNG_PWM(unit, high, period, rung), 'the output cannot make these times');
END_INSTRUCTION

// Only the rung that was on switches it off, as another may have the same output.
INSTRUCTION INT __PWM_OFF ()
IF wasOn THEN __RUNG_PWM(unit, 0, 0, rung); END_IF;
wasOn := FALSE;
END_INSTRUCTION
