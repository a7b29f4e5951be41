namespace NanoPlc.Tests;

/// <summary>Mistakes in ladders, instruction lists and charts. "¦" marks the place, and " / " ends a line.</summary>
public sealed class LadderDiagnosticTests
{
    [Theory]
    [InlineData("LD X0 / MOV 5 ¦D0:R", Problem.BadOperand, "prefix R")]
    [InlineData("LD X0 / ¦OTU Y0", Problem.UnknownInstruction, "did you mean 'OUT'")]
    [InlineData("LD X0 / ¦MSP / OUT Y0 / MPP / OUT Y1", Problem.UnknownInstruction, "did you mean 'MPS'")]
    [InlineData("¦", Problem.EmptyFile, "empty")]
    [InlineData("¦OUT Y0", Problem.BadRung, "no rung")]
    [InlineData("LD X0 / OUT Y0 / ¦LD X1", Problem.BadRung, "no output")]
    [InlineData("LD X0 / ¦LD X1 / OUT Y0", Problem.BadRung, "not joined")]
    [InlineData("LD X0 / ¦ANB / OUT Y0", Problem.BadRung, "two blocks")]
    [InlineData("LD X0 / ¦MPS / OUT Y0", Problem.BadRung, "no MPP")]
    [InlineData("LD X0 / OUT Y0 / ¦MPP / OUT Y1", Problem.BadRung, "no MPS")]
    [InlineData("LD X0 / OUT Y0 / END / ¦LD X1", Problem.BadRung, "after END")]
    [InlineData("LD X0 / OUT ¦X1", Problem.NotWritable, "an input")]
    [InlineData("LD ¦D0 / OUT Y0", Problem.BadOperand, "a bit is needed")]
    [InlineData("LD X0 / ¦ADD D0 D1", Problem.BadOperand, "a b result")]
    [InlineData("LD X0 / MOV D0 ¦5", Problem.NotWritable, "a constant")]
    [InlineData("LD X0 / MOV ¦40000 D0", Problem.BadLiteral, "does not fit INT")]
    [InlineData("LD X0 / MOV ¦1.5 D0", Problem.BadOperand, "prefix R")]
    [InlineData("LD X0 / MOV ¦M0 D0", Problem.TypeMismatch, "M0 is BOOL")]
    [InlineData("LD X0 / DMOV 1 ¦D32767", Problem.BadElement, "two registers")]
    [InlineData("LD X0 / DIV 1 2 ¦D32767", Problem.BadOperand, "2 values are needed")]
    [InlineData("LD X0 / OUT ¦T0", Problem.BadOperand, "needs a preset")]
    [InlineData("LD X0 / TON ¦C0 5", Problem.BadOperand, "needs a timer")]
    [InlineData("LD X0 / TON T0 ¦T#250ms", Problem.BadOperand, "steps of 100 ms")]
    [InlineData("LD X0 / TON T0 ¦-1", Problem.BadOperand, "0 to 32767")]
    public void In_a_rung(string listing, Problem problem, string message) => AssertOnly(listing, problem, message);

    [Theory]
    [InlineData("LD X0 / OUT Y0 / LD X1 / OUT ¦Y0", Problem.DoubleCoil, "a.il:2")]
    [InlineData("LD X0 / PLS M0 / LD X1 / OUT ¦M0", Problem.DoubleCoil, "another coil")]
    [InlineData("LD X0 / TON T0 1 / LD X1 / OUT ¦T0 K5", Problem.DoubleCoil, "another coil")]
    [InlineData("LD X0 / OUT D0.1 / OUT D0.2 / OUT ¦D0.1", Problem.DoubleCoil, "another coil")]
    [InlineData("VAR lamp AT Y0 : BOOL; END_VAR / LD X0 / OUT Y0 / OUT ¦lamp", Problem.DoubleCoil, "another coil")]
    [InlineData("STL S0 / OUT Y0 / STL S1 / OUT Y0 / RET / LD X0 / OUT ¦Y0", Problem.DoubleCoil, "another coil")]
    [InlineData("STL S0 / OUT Y0 / LD X0 / OUT ¦Y0 / RET", Problem.DoubleCoil, "another coil")]
    [InlineData("LD X0 / ¦MC N0 / LD X1 / OUT Y0", Problem.BadRung, "has no MCR")]
    [InlineData("¦MCR N0", Problem.BadRung, "has no MC N0")]
    [InlineData("LD X0 / MC N1 / LD X1 / MC ¦N0 / MCR N0 / MCR N1", Problem.BadOperand, "N1 is still open")]
    [InlineData("LD X0 / MC ¦N8 / MCR N0", Problem.BadOperand, "N0 to N7")]
    [InlineData("¦FOR 3 / LD X0 / INC D0", Problem.BadRung, "has no NEXT")]
    [InlineData("LD X0 / INC D0 / ¦NEXT", Problem.BadRung, "has no FOR")]
    [InlineData("FOR 3 / LD X0 / ¦MC N0 / NEXT", Problem.BadRung, "before the NEXT on line 4")]
    [InlineData("LD X0 / CJ ¦P1 / P2", Problem.UnknownName, "no label P1")]
    [InlineData("P1 / ¦P1", Problem.Duplicate, "already a label")]
    [InlineData("LD X0 / CJ ¦P1 / FOR 3 / P1 / NEXT", Problem.BadRung, "cannot enter")]
    [InlineData("LD X0 / CJ ¦P1 / LD X1 / MC N0 / P1 / MCR N0", Problem.BadRung, "cannot enter")]
    [InlineData("STL S0 / ¦TOF T0 5 / RET", Problem.StalledTimer, "may stay on")]
    [InlineData("¦STL S0 / OUT Y0", Problem.BadRung, "has no RET")]
    [InlineData("STL ¦M0 / OUT Y0 / RET", Problem.BadOperand, "step relay")]
    [InlineData("LD X0 / OUT Y0 / ¦SRET", Problem.BadRung, "closes no subroutine")]
    [InlineData("LD X0 / OUT Y0 / FEND / ¦LD X1 / OUT Y1", Problem.BadRung, "never run")]
    [InlineData("¦SBR Lost / LD X0 / OUT Y0", Problem.Syntax, "has no SRET")]
    [InlineData("LD X0 / CALL ¦Nothing", Problem.UnknownName, "Nothing")]
    [InlineData("LD X0 / CALL Loop / SBR Loop / LD X0 / CALL ¦Loop / SRET", Problem.Recursion, "Loop")]
    [InlineData("VAR t : TON; END_VAR / LD X0 / ¦CALL t X0", Problem.BadOperand, "IN, PT, Q, ET")]
    [InlineData("VAR t : TON; END_VAR / LD X0 / CALL t IN := X0 ¦PT", Problem.BadOperand, "pin := operand")]
    [InlineData("VAR t : TON; END_VAR / LD X0 / ¦CALLP t IN := RUNG", Problem.BadOperand, "no form with P")]
    [InlineData(
        "LD X0 / CALL F ¦M0 / FUNCTION F / VAR_INPUT p : POINTER TO INT; END_VAR / LD X0 / INC p / END_FUNCTION",
        Problem.BadOperand,
        "pointer to INT"
    )]
    [InlineData(
        "LD X0 / CALL F ¦D0 / FUNCTION F / VAR_INPUT p : POINTER TO BOOL; END_VAR / LD X0 / SET p / END_FUNCTION",
        Problem.BadOperand,
        "pointer to BOOL"
    )]
    public void In_the_flow(string listing, Problem problem, string message) => AssertOnly(listing, problem, message);

    [Theory]
    [InlineData("LD X0 / BMOV ¦D32760 D0 9", Problem.BadOperand, "only 8")]
    [InlineData("LD X0 / BMOV D0 D1 ¦-1", Problem.BadOperand, "0 to 32767")]
    [InlineData("LD X0 / BMOV K1M0 ¦K1X0 2", Problem.NotWritable, "an input")]
    [InlineData("LD X0 / LEN ¦K4X0 D0", Problem.BadOperand, "not in bits")]
    [InlineData("LD X0 / ROL ¦K2M0 1", Problem.BadOperand, "all 16 bits")]
    [InlineData("LD X0 / DSFL ¦K4M0 1", Problem.BadOperand, "all 32 bits")]
    [InlineData("LD X0 / ROL D0 ¦17", Problem.BadOperand, "0 to 16")]
    [InlineData("LD X0 / ZRST D9 ¦D1", Problem.BadOperand, "comes before")]
    [InlineData("LD X0 / ZSET ¦D0 3", Problem.BadOperand, "bits are needed")]
    [InlineData("LD X0 / MOV ¦K8M0 D0", Problem.BadOperand, "prefix D")]
    [InlineData("LD X0 / OUT ¦SM18Z0", Problem.BadOperand, "takes no index")]
    [InlineData("LD X0 / TON ¦T0Z0 5", Problem.BadOperand, "with no index")]
    [InlineData("VAR a : ARRAY[1..3] OF INT; END_VAR / LD X0 / FMOV 0 ¦a[2] 3", Problem.BadOperand, "only 2")]
    [InlineData("VAR u : UINT; i : INT; END_VAR / LD X0 / CMP u ¦i M0", Problem.BadOperand, "give them one type")]
    public void In_an_operand(string listing, Problem problem, string message) => AssertOnly(listing, problem, message);

    [Theory]
    [InlineData("LD X0 / ¦AND( X1 / ST Y0", Problem.BadList, "never closed")]
    [InlineData("LD X0 / ¦) / ST Y0", Problem.BadList, "no bracket is open")]
    [InlineData("LD X0 / JMPC ¦nowhere / ST Y0", Problem.UnknownName, "no label")]
    [InlineData("LD D0 / ST ¦Y0", Problem.TypeMismatch, "BOOL")]
    [InlineData("LD X0 / ST ¦X1", Problem.NotWritable, "an input")]
    [InlineData("LD X0 / ST Y0 / ¦ANDM X1 / ST Y1", Problem.UnknownInstruction, "did you mean")]
    [InlineData("LD X0 / JMPC on / LD D0 / on: ¦ST D1", Problem.BadList, "differs in type")]
    public void In_an_instruction_list(string listing, Problem problem, string message) => AssertOnly(listing, problem, message);

    [Theory]
    [InlineData("¦STEP A: END_STEP", Problem.BadChart, "initial step")]
    [InlineData("INITIAL_STEP Idle: END_STEP TRANSITION FROM Idle TO ¦Idel := X0; END_TRANSITION", Problem.UnknownName, "'Idle'")]
    [InlineData("INITIAL_STEP A: END_STEP STEP ¦B: END_STEP", Problem.Unused, "no transition can lead")]
    [InlineData("INITIAL_STEP A: END_STEP STEP ¦A: END_STEP", Problem.Duplicate, "A")]
    [InlineData("INITIAL_STEP A: END_STEP ACTION ¦Run: D0 := 1; END_ACTION", Problem.Unused, "no step has")]
    [InlineData("INITIAL_STEP A: ¦Run(N); END_STEP", Problem.UnknownName, "not an action")]
    [InlineData("INITIAL_STEP A: ¦D0(N); END_STEP", Problem.TypeMismatch, "an ACTION or a BOOL")]
    [InlineData("INITIAL_STEP A: ¦Y0(L); END_STEP", Problem.BadChart, "needs a time")]
    [InlineData("INITIAL_STEP A: Y0(N, ¦T#1s); END_STEP", Problem.BadChart, "takes no time")]
    [InlineData("INITIAL_STEP A: Y0(¦Q); END_STEP", Problem.BadChart, "a qualifier is one of")]
    [InlineData("INITIAL_STEP A: END_STEP TRANSITION FROM A TO A := ¦D0; END_TRANSITION", Problem.TypeMismatch, "BOOL")]
    public void In_a_chart(string chart, Problem problem, string message) =>
        Marked.AssertOnly("a.st", $"PROGRAM P {chart} END_PROGRAM", problem, message);

    [Theory]
    [InlineData("LD X0 / SET Y0 / LD X1 / RST Y0 / SET Y0")]
    [InlineData("STL S0 / OUT Y0 / OUT T0 K5 / STL S1 / OUT Y0 / RET")]
    [InlineData("LD X0 / OUT Y0Z0 / OUT Y0Z1")]
    public void These_are_no_double_coils(string listing) => Assert.Empty(Sources.Compile(("a.il", Lines(listing))).Diagnostics);

    [Theory]
    [InlineData("VAR / send_var : INT; / END_VAR / LD X0 / MOV 1 send_var")]
    [InlineData("VAR (* up to END_VAR *) / n : INT; // END_VAR follows / END_VAR / LD X0 / MOV 1 n")]
    public void Only_the_word_itself_ends_a_section(string listing) => Assert.Empty(Sources.Compile(("a.il", Lines(listing))).Diagnostics);

    [Fact]
    public void Instructions_that_expand_to_much_code_meet_a_limit() =>
        AssertOnly($"LD X0 / {string.Concat(Enumerable.Repeat("ZRST T0 T399 / ", 75))}¦ALT M0", Problem.Limit, "at most 30000");

    private static string Lines(string listing) => listing.Replace(" / ", "\n", StringComparison.Ordinal);

    private static void AssertOnly(string listing, Problem problem, string message) =>
        Marked.AssertOnly("a.il", Lines(listing), problem, message);
}
