namespace NanoPlc.Compiler;

/// <summary>The instructions that the compiler itself knows. The others are <see cref="Macros"/>.</summary>
internal static class BasicInstructions
{
    public static IEnumerable<(string Title, LadderDefinition[] Definitions)> Groups =>
        [
            ("Contacts", Contacts),
            ("Coils", Of(Family.Coils, Coils)),
            ("Timers and counters", [.. Of(Family.Timers, Timers), .. Of(Family.Counters, Counters)]),
            ("High-speed counters and PWM", Of(Family.FastIo, FastIo)),
            ("Pulse outputs", Of(Family.Pulses, Pulses)),
            ("Program flow", [.. Of(Family.Flow, Flow), Call]),
            ("Moves and arithmetic", Of(Family.Words, Words)),
            ("The SH manual's pointers and STRING variables", Functions),
        ];

    private static LadderDefinition[] Contacts =>
        [
            new("LD", Role.Load, "bit", "Starts a rung or a block with a contact"),
            new("LDI", Role.Load, "bit", "The same, normally closed"),
            new("LDP", Role.Load, "bit", "The same, on for the scan in which the bit rises") { Remembers = true },
            new("LDF", Role.Load, "bit", "The same, on for the scan in which the bit falls") { Remembers = true },
            new("AND", Role.And, "bit", "A contact in series"),
            new("ANI", Role.And, "bit", "In series, normally closed"),
            new("ANDP", Role.And, "bit", "In series, rising edge") { Remembers = true },
            new("ANDF", Role.And, "bit", "In series, falling edge") { Remembers = true },
            new("OR", Role.Or, "bit", "A contact in parallel with the block so far"),
            new("ORI", Role.Or, "bit", "In parallel, normally closed"),
            new("ORP", Role.Or, "bit", "In parallel, rising edge") { Remembers = true },
            new("ORF", Role.Or, "bit", "In parallel, falling edge") { Remembers = true },
            Comparing("LD", Role.Load),
            Comparing("AND", Role.And),
            Comparing("OR", Role.Or),
            new("PTLD", Role.Load, "a b", "Compares where a pointer points with another pointer, or with an element")
            {
                Forms = Named("PTLD? PT?"),
            },
            new("PTAND", Role.And, "a b", "The same, in series") { Forms = Named("PTAND?") },
            new("PTOR", Role.Or, "a b", "The same, in parallel") { Forms = Named("PTOR?") },
            new("ANB", Role.JoinAnd, "", "Joins the last two blocks in series"),
            new("ORB", Role.JoinOr, "", "Joins the last two blocks in parallel"),
            new("MPS", Role.Push, "", "Remembers the result so far, for a branch"),
            new("MRD", Role.Read, "", "Starts another branch from the remembered result"),
            new("MPP", Role.Pop, "", "Starts the last branch, and forgets the result"),
            new("INV", Role.Invert, "", "Inverts the result so far"),
            new("MEP", Role.Invert, "", "On for the scan in which the result so far rises") { Remembers = true },
            new("MEF", Role.Invert, "", "On for the scan in which the result so far falls") { Remembers = true },
        ];

    private static LadderDefinition[] Coils =>
        [
            Output("OUT", "bit [preset]", "A coil. With a T or C element and a preset, a timer or a counter"),
            Output("SET", "bit", "Turns the bit on"),
            Output("RST", "target", "Clears a bit, a word, or a timer's or counter's value and contact"),
            Output("PLS", "bit", "Turns the bit on for the scan in which the rung rises") with
            {
                Remembers = true,
            },
            Output("PLF", "bit", "Turns the bit on for the scan in which the rung falls") with
            {
                Remembers = true,
            },
            Output("ZRST", "first last", "Clears a zone. A last that is not of the first one's area or array is a count") with
            {
                HasPulse = true,
            },
            Output("ZSET", "first last", "Turns a zone of bits on") with
            {
                HasPulse = true,
            },
        ];

    private static LadderDefinition[] Timers =>
        [
            Output("TON", "T preset", "On delay: counts while the rung is on, past the preset up to 32767; off clears it"),
            Output("TONR", "T preset", "Like TON, but keeps its value and contact while the rung is off, until RST"),
            Output("TOF", "T preset", "Off delay: on with the rung, and until the preset has passed after it"),
            Output("TMON", "T preset", "On for the preset from a rising edge; edges meanwhile are ignored"),
            Output("ANS", "T preset alarm", "TON, which sets the alarm, one of S900 to S999, when it has run out"),
        ];

    private static LadderDefinition[] Counters =>
        [
            Output("CTU", "C preset", "Counts rising edges of the rung; the contact comes on at the preset") with
            {
                Remembers = true,
            },
            Output("CTR", "C preset", "The same, but the edge after the preset starts again at 1") with
            {
                Remembers = true,
            },
            Output("CTUD", "C preset down", "Counts up, or down while that bit is on; the contact is on from the preset upwards") with
            {
                Remembers = true,
            },
        ];

    private static LadderDefinition[] FastIo =>
        [
            Output(
                "HCNT",
                "C preset",
                "A [high-speed counter](../counters.md#in-a-ladder) counts while the rung is on; the contact is on from the preset upwards"
            ),
            Output("DHSCS", "value C bit", "Turns the bit on if the counter has come to the value since the scan before"),
            Output(
                "DHSCR",
                "value C bit",
                "The same, but off. With the counter itself as the bit, that starts again from 0 and loses no count"
            ),
            Output("DHSZ", "low high C bits", "Turns one of three bits on, for a count below the zone, in it or above it"),
            Output("DHSCI", "value C", "Each time that the counter comes to the value, runs its interrupt and pulses its output"),
            Output("PWM", "width period Y", "Pulses a [PWM output](../counters.md#pwm) while the rung is on") with
            {
                Remembers = true,
            },
        ];

    private static LadderDefinition[] Pulses =>
        [
            Pulsing("PLSY", "hertz pulses Y", "[Sends pulses](../pulse-instructions.md) with no ramp; 0 pulses is no end"),
            Pulsing("PLSR", "hertz pulses ms Y", "The same, with ramps of this time"),
            Pulsing("DRVI", "pulses hertz Y [direction]", "Moves by so many pulses"),
            Pulsing("DRVA", "pulses hertz Y [direction]", "Moves to this position"),
            Pulsing("PLSV", "hertz Y [direction]", "Runs at a frequency with its sign, which may change; a jog"),
            Pulsing("ZRN", "hertz creep switch Y", "Homes to 0 by the axis's method, at these frequencies"),
            Output("DSZR", "switch index Y [direction]", "The same on the index, at the axis's own speeds"),
            Output(
                "PLSTAB",
                "table n ms Y",
                "Runs n rows of two DINTs, a frequency and pulses with their sign. A ramp to the top speed takes ms"
            ) with
            {
                Forms = [new("PLSTAB", ScalarType.DInt)],
            },
            Output("PLSF", "count multiplier divisor Y", "Follows the changes of a 32-bit count, in this ratio") with
            {
                Forms = [new("PLSF", ScalarType.DInt)],
            },
        ];

    private static LadderDefinition[] Flow =>
        [
            Output("MC", "level [bit]", "The rungs up to MCR have power only while this one is on; so has the bit"),
            new("MCR", Role.Rail, "level", "Ends master control at this level, N0 to N7, and at those within it"),
            Output("CJ", "label", "Jumps") with
            {
                HasPulse = true,
            },
            new("LBL", Role.Rail, "label", "A place to jump to; also written `P0` or `name:`"),
            new("FOR", Role.Repeat, "n", "Runs the rungs up to NEXT n times, and at least once"),
            new("NEXT", Role.Rail, "", "Ends a FOR"),
            Output("CRET", "", "Leaves the subroutine, or ends this ladder's scan"),
            new("SRET", Role.Rail, "", "Closes a subroutine"),
            new("FEND", Role.Rail, "", "Ends this ladder's scan; subroutines follow"),
            new("STL", Role.Step, "S", "Starts the rungs of a step") { Remembers = true },
            new("RET", Role.Rail, "", "Ends a step ladder"),
            new("NOP", Role.Nothing, "", "Does nothing"),
            new("END", Role.End, "", "May close the listing"),
        ];

    private static LadderDefinition Call =>
        Output("CALL", "name [pins...]", "Calls a subroutine, a function or an instance of a block") with
        {
            Family = Family.Calls,
            HasPulse = true,
        };

    private static LadderDefinition[] Words =>
        [
            Word("MOV", "DMOV", "RMOV DEMOV", "a result", "Copies"),
            Word("ADD", "DADD", "RADD DEADD", "a b result", "a + b, wrapping. Sets Zero, Borrow and Carry"),
            Word("SUB", "DSUB", "RSUB DESUB", "a b result", "a - b, likewise"),
            Word("MUL", "DMUL", "RMUL DEMUL", "a b result", "a * b; in registers, an integer product takes twice as many"),
            Word("DIV", "DDIV", "RDIV DEDIV", "a b result", "a / b; in registers, an integer remainder follows the quotient"),
            Word("MOD", "DMOD", "", "a b result", "The remainder alone"),
            Word("INC", "DINC", "RINC", "target", "Adds 1"),
            Word("DEC", "DDEC", "RDEC", "target", "Subtracts 1"),
            Word("NEG", "DNEG", "RNEG DENEG", "a [result]", "Changes the sign, in place if there is no result"),
            Word("WAND", "DWAND DAND", "", "a b result", "Bitwise AND"),
            Word("WOR", "DWOR DOR", "", "a b result", "Bitwise OR"),
            Word("WXOR", "DWXOR DXOR", "", "a b result", "Bitwise exclusive OR"),
            Word("WINV CML", "DWINV DCML", "", "a result", "Inverts every bit"),
        ];

    private static LadderDefinition[] Functions =>
        [
            .. PointerFunctions
                .All.Where(function => function.Name.Contains("PT", StringComparison.Ordinal))
                .Concat(TextFunctions.OfSh)
                .Select(function => Output(function.Name, function.Pins, function.Help) with { Family = Family.Calls, HasPulse = true }),
        ];

    private static LadderDefinition[] Of(Family family, LadderDefinition[] definitions) =>
        [.. definitions.Select(definition => definition with { Family = family })];

    private static LadderDefinition Output(string name, string operands, string help) => new(name, Role.Output, operands, help);

    private static LadderDefinition Comparing(string name, Role role) =>
        new(name, role, "a b", $"{name} of a comparison") { Forms = Named($"{name}?", $"D{name}? {name}D?", $"R{name}? {name}R?") };

    private static LadderDefinition Word(string narrow, string wide, string real, string operands, string help) =>
        Output(narrow.Split(' ')[0], operands, help) with
        {
            Forms = Named(narrow, wide, real),
            HasPulse = true,
        };

    private static Form[] Named(params string[] byWidth) =>
        [
            .. byWidth
                .Zip([ScalarType.Int, ScalarType.DInt, ScalarType.Real])
                .SelectMany(width =>
                    width.First.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => new Form(name, width.Second))
                ),
        ];

    private static LadderDefinition Pulsing(string name, string operands, string help) =>
        Output(name, operands, help) with
        {
            Forms = [new(name, ScalarType.Int), new($"D{name}", ScalarType.DInt)],
        };
}
