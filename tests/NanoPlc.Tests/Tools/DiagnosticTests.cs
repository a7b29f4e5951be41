namespace NanoPlc.Tests;

/// <summary>In each source, ¦ marks where the one diagnostic must point.</summary>
public sealed class DiagnosticTests
{
    private const string Variables = "b : BOOL; i : INT; d : DINT; u : UDINT; r : REAL; t : TON; a : ARRAY[1..3] OF INT;";
    private const string Library =
        "\nFUNCTION Inc : INT VAR_IN_OUT n : INT; END_VAR VAR_INPUT step : INT; END_VAR END_FUNCTION VAR_GLOBAL CONSTANT Max1 : INT := 3; END_VAR";

    [Theory]
    [InlineData("i := ¦32768;", Problem.BadLiteral, "does not fit INT")]
    [InlineData("u := ¦-1;", Problem.BadLiteral, "does not fit UDINT")]
    [InlineData("i := ¦2#102;", Problem.BadLiteral, "base 2")]
    [InlineData("r := ¦1E39;", Problem.BadLiteral, "does not fit REAL")]
    [InlineData("t(PT := ¦T#25d);", Problem.BadLiteral, "does not fit TIME")]
    [InlineData("t(PT := ¦500);", Problem.TypeMismatch, "T#500ms")]
    [InlineData("IF ¦i THEN END_IF;", Problem.TypeMismatch, "BOOL is needed")]
    [InlineData("i := b ¦+ 1;", Problem.TypeMismatch, "does not apply")]
    [InlineData("r := r ¦MOD 2;", Problem.TypeMismatch, "does not apply")]
    [InlineData("i := ¦d;", Problem.Narrowing, "DINT_TO_INT")]
    [InlineData("i := ¦r;", Problem.Narrowing, "REAL_TO_INT")]
    [InlineData("u := u ¦+ i;", Problem.Narrowing, "no negative values")]
    [InlineData("i := i ¦/ 0;", Problem.ZeroDivisor, "zero")]
    [InlineData("b := ¦SM99;", Problem.IdleSpecial, "no function")]
    [InlineData("¦X0 := TRUE;", Problem.NotWritable, "an input")]
    [InlineData("¦SM0 := TRUE;", Problem.NotWritable, "the PLC keeps it")]
    [InlineData("¦Max1 := 1;", Problem.NotWritable, "a constant")]
    [InlineData("¦t.Q := TRUE;", Problem.NotWritable, "only the inputs")]
    [InlineData("b := ¦X8;", Problem.BadElement, "octal")]
    [InlineData("b := ¦M32768;", Problem.BadElement, "the last is M32767")]
    [InlineData("a[¦Max1 + 1] := 0;", Problem.OutOfRange, "4 is outside 1..3")]
    [InlineData("b := i.¦16;", Problem.OutOfRange, "0 to 15")]
    [InlineData("b := t.¦QQ;", Problem.UnknownName, "did you mean 'Q'")]
    [InlineData("t(¦Q := b);", Problem.BadCall, "'=>'")]
    [InlineData("t(IN := b, ¦IN := b);", Problem.BadCall, "twice")]
    [InlineData("¦TON(IN := b);", Problem.BadCall, "declare an instance")]
    [InlineData("i := ¦Inc(i);", Problem.BadCall, "lacks 'step'")]
    [InlineData("i := Inc(¦3, 1);", Problem.NotWritable, "constant")]
    [InlineData("i := Inc(¦d, 1);", Problem.TypeMismatch, "exactly INT")]
    [InlineData("¦EXIT;", Problem.Misplaced, "not inside a loop")]
    [InlineData("FOR i := 1 TO 2 BY ¦0 DO END_FOR;", Problem.OutOfRange, "never end")]
    [InlineData("CASE i OF 1..5: ; ¦3: ; END_CASE;", Problem.Duplicate, "two labels")]
    [InlineData("i ¦= 1;", Problem.Syntax, "':='")]
    [InlineData("i := 1¦\ni := 2;", Problem.Syntax, "expected ';'")]
    [InlineData("i := (1 + ¦;", Problem.Syntax, "expected a value")]
    [InlineData("WHILE b DO ¦IF b THEN i := 1; END_WHILE;", Problem.Syntax, "END_IF")]
    [InlineData("¦END_IF; i := 1;", Problem.Syntax, "nothing to belong to")]
    [InlineData("b := i ¦= 16#FFFF;", Problem.FixedComparison, "65535 is outside INT")]
    [InlineData("t(IN := b¦\nPT := T#1s);", Problem.Syntax, "expected ','")]
    [InlineData("IF b THEN i := 1; ¦END IF;", Problem.Syntax, "write 'END_IF'")]
    [InlineData("FOR i := 1 TO 2 DO ¦EndFor;", Problem.Syntax, "write 'END_FOR'")]
    [InlineData("b := b ¦|| b;", Problem.Syntax, "write 'OR'")]
    [InlineData("CASE i OF 1: ¦IF b THEN d := 1; 2: d := 2; 3: d := 3; END_CASE;", Problem.Syntax, "END_IF")]
    [InlineData("r := ¦SQRTT(r);", Problem.UnknownName, "did you mean 'SQRT'")]
    [InlineData("r := ¦INT_TO_RAEL(i);", Problem.UnknownName, "did you mean 'INT_TO_REAL'")]
    [InlineData("r := ¦LREAL#0.1;", Problem.Narrowing, "LREAL_TO_REAL")]
    [InlineData("i := ¦'5';", Problem.TypeMismatch, "STRING_TO_INT")]
    [InlineData("i := ¦LEN(i);", Problem.TypeMismatch, "LEN does not apply to INT")]
    [InlineData("i := ¦i^;", Problem.TypeMismatch, "not a pointer")]
    [InlineData("b := ADR(¦i.3) = 0;", Problem.TypeMismatch, "a bit of a word")]
    [InlineData("GOTO ¦1; IF b THEN LABEL 1; END_IF;", Problem.UnknownName, "no LABEL 1")]
    [InlineData("LABEL 1; LABEL ¦1;", Problem.Duplicate, "already a LABEL")]
    [InlineData("¦WAIT(T#1s);", Problem.Misplaced, "a TEST")]
    [InlineData("i := 1; ¦?", Problem.BadText, "U+003F")]
    public void In_a_statement(string body, Problem problem, string message) =>
        Marked.AssertOnly("a.st", $"PROGRAM Main VAR_OUTPUT {Variables} END_VAR\n{body}\nEND_PROGRAM\n{Library}", problem, message);

    [Theory]
    [InlineData("VAR_GLOBAL i : INT; ¦I : INT; END_VAR", Problem.Duplicate, "a.st:1:12")]
    [InlineData(
        "PROGRAM P INITIAL_STEP s: END_STEP TRANSITION FROM s TO s :\nLD X0\n¦RETC\nLD X1\nEND_TRANSITION END_PROGRAM",
        Problem.BadList,
        "cannot return"
    )]
    [InlineData("VAR_GLOBAL i : ¦INTT; END_VAR", Problem.UnknownName, "did you mean 'INT'")]
    [InlineData("VAR_GLOBAL s : ¦WSTRING[10]; END_VAR", Problem.Unsupported, "WSTRING")]
    [InlineData("VAR_GLOBAL RETAIN ¦p : POINTER TO INT; END_VAR", Problem.NotRetained, "RETAIN")]
    [InlineData("VAR_GLOBAL i : INT; k : INT := ¦i; END_VAR", Problem.NotConstant, "constant")]
    [InlineData("VAR_GLOBAL a : ARRAY[0..1] OF INT := [1, 2, ¦3]; END_VAR", Problem.OutOfRange, "only 2")]
    [InlineData("VAR_GLOBAL a : ARRAY[0..99999, ¦0..99999] OF INT; END_VAR", Problem.Limit, "more than")]
    [InlineData("VAR_GLOBAL r AT ¦M0 : REAL; END_VAR", Problem.TypeMismatch, "M0 is BOOL")]
    [InlineData("VAR_GLOBAL CONSTANT ¦a : INT := b; b : INT := a; END_VAR", Problem.Recursion, "a -> b -> a")]
    [InlineData("FUNCTION F : INT F := G(); END_FUNCTION FUNCTION G : INT G := ¦F(); END_FUNCTION", Problem.Recursion, "F -> G -> F")]
    [InlineData("FUNCTION_BLOCK Box VAR ¦inner : Box; END_VAR END_FUNCTION_BLOCK", Problem.Recursion, "inner -> Box -> inner")]
    [InlineData("FUNCTION F VAR ¦t : TON; END_VAR END_FUNCTION", Problem.Misplaced, "forget its state")]
    [InlineData("PROGRAM P ¦VAR_OUPUT q : INT; END_VAR VAR k : INT; END_VAR q := k; END_PROGRAM", Problem.Syntax, "'VAR_OUTPUT'")]
    [InlineData("VAR_GLOBAL ¦by : INT; END_VAR", Problem.Syntax, "reserved word")]
    [InlineData("¦CLASS Mode END_CLASS PROGRAM P VAR m : Mode; END_VAR END_PROGRAM", Problem.Unsupported, "CLASS")]
    [InlineData("VAR_GLOBAL a : ARRAY[1..2000000] OF INT := ¦[2000000(1)]; END_VAR", Problem.Limit, "initial values")]
    [InlineData("TYPE ¦Node : STRUCT next : Node; END_STRUCT END_TYPE", Problem.Recursion, "Node -> next -> Node")]
    [InlineData("TYPE Pair : STRUCT a : INT; ¦A : INT; END_STRUCT END_TYPE", Problem.Duplicate, "already declared")]
    [InlineData(
        "TYPE Pair : STRUCT speed : INT; END_STRUCT END_TYPE VAR_GLOBAL p : Pair := (¦sped := 1); END_VAR",
        Problem.UnknownName,
        "'speed'"
    )]
    [InlineData("TYPE Recipe : INT; END_TYPE VAR_GLOBAL r : ¦Recipy; END_VAR", Problem.UnknownName, "did you mean 'Recipe'")]
    [InlineData("TYPE A : (On, Off); B : (Up, Off); END_TYPE PROGRAM P D0 := ¦Off; END_PROGRAM", Problem.Duplicate, "A#Off")]
    [InlineData(
        "TYPE A : (On); B : (Up); END_TYPE VAR_GLOBAL v : A := ¦Up; END_VAR",
        Problem.TypeMismatch,
        "A is needed here, but this is B"
    )]
    [InlineData("TYPE A : (Idle); END_TYPE VAR_GLOBAL v : A := ¦A#Idel; END_VAR", Problem.UnknownName, "did you mean 'Idle'")]
    [InlineData("TYPE A : (Idle); END_TYPE VAR_GLOBAL v : A := ¦4; END_VAR", Problem.Narrowing, "none of the values")]
    [InlineData("TYPE A : (Small := 255, ¦Large) BYTE; END_TYPE", Problem.OutOfRange, "256 does not fit BYTE")]
    [InlineData("VAR_GLOBAL v : INT(1..9) := ¦10; END_VAR", Problem.OutOfRange, "outside 1..9")]
    [InlineData("VAR_GLOBAL s : STRING[¦0]; END_VAR", Problem.OutOfRange, "1 to 32000")]
    [InlineData("VAR_GLOBAL s : STRING[2] := ¦'abc'; END_VAR", Problem.Narrowing, "is cut")]
    [InlineData("VAR_GLOBAL s : STRING := ¦'$x'; END_VAR", Problem.BadLiteral, "after '$'")]
    [InlineData("VAR_GLOBAL d : DATE := ¦D#2023-02-29; END_VAR", Problem.BadLiteral, "not a DATE")]
    [InlineData("VAR_GLOBAL a AT ¦M0 : ARRAY[1..2] OF INT; END_VAR", Problem.BadElement, "cannot lie on M0")]
    [InlineData("VAR_GLOBAL a AT ¦D32766 : ARRAY[1..2] OF REAL; END_VAR", Problem.BadElement, "takes 4 elements")]
    [InlineData("VAR_GLOBAL p : POINTER TO ¦Nothing; END_VAR", Problem.UnknownName, "not a type")]
    [InlineData("TYPE S : STRUCT a : INT; END_STRUCT ¦) END_TYPE", Problem.Syntax, "a type's name")]
    [InlineData("PROGRAM P VAR b AT D0 : BYTE; END_VAR M0 := ADR(¦b) = 0; END_PROGRAM", Problem.OtherLayout, "sees the registers")]
    [InlineData("VAR_GLOBAL x AT %I¦* : BOOL; END_VAR", Problem.Unsupported, "open address")]
    [InlineData("TYPE B ¦EXTENDS A : STRUCT n : INT; END_STRUCT END_TYPE", Problem.Unsupported, "EXTENDS")]
    [InlineData("PROGRAM P VAR ¦spare : INT; END_VAR END_PROGRAM", Problem.Unused, "never used")]
    [InlineData("PROGRAM P END_PROGRAM TEST ¦idle WAIT(T#1s); END_TEST", Problem.Unused, "asserts nothing")]
    [InlineData("PROGRAM ¦P END_PROGRAM CONFIGURATION C PROGRAM one : z; END_CONFIGURATION", Problem.NeverRuns, "never runs")]
    [InlineData(
        "CONFIGURATION C TASK fast(INTERVAL := T#1s); PROGRAM one WITH ¦fats : z; END_CONFIGURATION",
        Problem.UnknownName,
        "'fast'"
    )]
    [InlineData("¦(* open (* nested *)", Problem.BadText, "never closed")]
    public void In_a_declaration(string text, Problem problem, string message) => Marked.AssertOnly("a.st", text, problem, message);

    [Theory]
    [InlineData("[plc]\nboard = \"C:¦\\", Problem.Toml, "not closed")]
    [InlineData("[plc]\n¦perod = '5ms'", Problem.UnknownKey, "'period'")]
    [InlineData("[¦pcl]\nperiod = '5ms'", Problem.UnknownKey, "'plc'")]
    [InlineData("¦period = '5ms'", Problem.UnknownKey, "under [plc]")]
    [InlineData("[plc]\nperiod = '5ms'\n¦PERIOD = '6ms'", Problem.UnknownKey, "twice")]
    [InlineData("[plc]\nperiod = ¦10", Problem.BadSetting, "in quotes")]
    [InlineData("[plc]\nperiod = ¦'ten'", Problem.BadSetting, "not a duration")]
    [InlineData("[plc]\nperiod = ¦'1s'", Problem.BadSetting, "longer than the watchdog")]
    [InlineData("[plc]\nwatchdog = ¦'0ms'", Problem.BadSetting, "from 1ms")]
    [InlineData("[plc]\nprofile = ¦'s7'", Problem.BadSetting, "ts600")]
    [InlineData("[output.¦X0]\nsafe = 'on'", Problem.BadSetting, "not an output")]
    [InlineData("output = { Y0 = { safe = ¦'maybe' } }", Problem.BadSetting, "\"hold\"")]
    [InlineData("[¦canopen]\nnode = 1", Problem.BadSetting, "role = ")]
    [InlineData("[[¦plc]]", Problem.BadSetting, "single brackets")]
    [InlineData("[inputs.¦X0]", Problem.UnknownKey, "[input.X0]")]
    [InlineData("[plc]\nreserve = ¦['D9-D1']", Problem.BadSetting, "range")]
    public void In_the_settings(string text, Problem problem, string message) => Marked.AssertOnly("plc.toml", text, problem, message);

    [Fact]
    public void One_run_reports_every_error_of_every_file_and_no_echoes()
    {
        const string Program = """
            PROGRAM Main
            VAR
                a : INT
                b : ;
                c : BOOL;
            END_VAR
            a := 1 +;
            IF c a := 2; END_IF;
            b := a;
            FOR a := 1 DO c := 7; END_FOR;
            CASE a OF
                1: missing := 1;
                2: a := a * (3;
            END_CASE;
            a := 3;
            END_PROGRAM
            FUNCTION F : INT
            F := TRUE;
            END_FUNCTION
            """;
        var found = Sources
            .Compile(
                ("a.st", Program),
                ("b.il", "LD X9\nOUT Y0\nLD X0\nFOO\nLD X1\nMOV D0"),
                ("plc.toml", "[plc]\nperod = 1\nwatchdog = 2")
            )
            .Diagnostics;
        Assert.Equal(
            [
                "a.st:3",
                "a.st:4",
                "a.st:7",
                "a.st:8",
                "a.st:10",
                "a.st:10",
                "a.st:12",
                "a.st:13",
                "a.st:18",
                "b.il:1",
                "b.il:4",
                "b.il:6",
                "plc.toml:2",
                "plc.toml:3",
            ],
            found.Select(diagnostic => $"{diagnostic.Span.File.Name}:{diagnostic.Span.Line}")
        );
    }
}
