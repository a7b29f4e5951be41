using NanoPlc.Language;

namespace NanoPlc.Tests;

public class NavigationTests
{
    [Theory]
    [InlineData("DEL|AY(IN := X0", "main.st:2:5")]
    [InlineData("i := Twice|(", "types.st:20:10")]
    [InlineData("i := Twice(|n := 1);", "types.st:21:11")]
    [InlineData("tallies[i](pul|se := X0);", "types.st:13:11")]
    [InlineData("IF batches[1].we|ight >", "types.st:4:5")]
    [InlineData("state := Id|le;", "types.st:1:14")]
    [InlineData("gate := Id|le;", "types.st:2:20")]
    [InlineData("gate := Door#Id|le;", "types.st:2:20")]
    [InlineData("state := Mo|de.Idle;", "types.st:1:6")]
    [InlineData("Y0 := St|art;", "elements.csv:2:4")]
    [InlineData("Y0 := X0|01;", "elements.csv:3:1")]
    [InlineData("move(Axis := Li|ft);", "plc.toml:5:9")]
    [InlineData("i := Main.|i;", "main.st:2:77")]
    [InlineData("GOTO do|ne;\nLABEL done;", "main.st:4:7")]
    [InlineData("delay(P|T := T#1s);", null)]
    [InlineData("move(Exe|cute := X0);", null)]
    [InlineData("// del|ay", null)]
    public void A_name_leads_to_its_declaration(string body, string? expected) => Assert.Equal(expected, Asked.InBody(body).Definition);

    [Theory]
    [InlineData("main.il", "LD St|art\nOUT Y0\n", "elements.csv:2:4")]
    [InlineData("main.il", "LD X0\nCJ P|3\nLD X1\nOUT Y0\nP3\nLD X2\nOUT Y1\n", "main.il:5:1")]
    [InlineData("main.il", "LD X0\nCALL Tw|ice D0 D1\n", "types.st:20:10")]
    [InlineData("main.st", "PROGRAM P VAR_EXTERNAL Level : INT; END_VAR Le|vel := 1; END_PROGRAM", "elements.csv:4:4")]
    [InlineData("main.st", "PROGRAM P VAR Level : INT; END_VAR Le|vel := 1; END_PROGRAM", "main.st:1:15")]
    [InlineData("main.st", "PROGRAM P VAR Tally : Ta|lly; END_VAR END_PROGRAM", "types.st:12:16")]
    [InlineData(
        "main.st",
        "PROGRAM P\nINITIAL_STEP Fill: END_STEP\nTRANSITION FROM Fill TO Fill := Fi|ll.T > T#1s; END_TRANSITION\nEND_PROGRAM",
        "main.st:2:14"
    )]
    [InlineData("plc.toml", "[recipe]\nvalues = [\"Le|vel\"]", "elements.csv:4:4")]
    public void So_it_does_in_any_language_and_scope(string file, string text, string expected) =>
        Assert.Equal(expected, Asked.In(file, text).Definition);

    [Fact]
    public void A_function_in_C_and_a_library_are_found()
    {
        const string Main = "PROGRAM P\nD0 := half(Lent(4));\nEND_PROGRAM";
        using var folder = TestProject.Of(
            ("plc.toml", "[plc]\nlibraries = [\"lib\"]"),
            ("main.st", Main),
            ("half.c", "// Rounds down\nshort half(short n) { return n / 2; }"),
            ("lib/lent.st", "FUNCTION Lent : INT VAR_INPUT n : INT; END_VAR Lent := n; END_FUNCTION\nFUNCTION Spare : INT END_FUNCTION")
        );
        var service = LanguageService.Of(Compilation.OfPath(folder.Path));
        string PlaceOf(string word) =>
            service.Definition("main.st", Main.IndexOf(word, StringComparison.Ordinal)) is { } span ? $"{span.File.Name}:{span.Line}" : "";
        Assert.Equal(("half.c:2", "lib/lent.st:1"), (PlaceOf("half"), PlaceOf("Lent")));
        Assert.Contains(service.Complete("main.st", Main.IndexOf("D0", StringComparison.Ordinal)).Items, item => item.Label == "Spare");
    }

    [Fact]
    public void What_PLCopen_XML_declares_and_uses_is_found()
    {
        const string Xml = """
            <project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous>
            <pou name="Lamp" pouType="functionBlock"><interface><inputVars>
            <variable name="on"><type><BOOL/></type><documentation><p>while lit</p></documentation></variable>
            </inputVars></interface><body><ST><p>
            Y0 := on AND Start;
            </p></ST></body></pou></pous></types></project>
            """;
        var pin = Asked.In("main.st", "PROGRAM P VAR l : Lamp; END_VAR l(o|n := X1); END_PROGRAM", ("lamp.xml", Xml));
        Assert.Equal(["lamp.xml:3:17", "lamp.xml:5:7", "main.st:1:35"], pin.References);
        Assert.Equal("while lit", pin.Hover!.Notes[0]);
        Assert.Equal("elements.csv:2:4", Asked.In("lamp.xml", Xml.Replace("Start", "St|art", StringComparison.Ordinal)).Definition);
    }

    [Fact]
    public void The_uses_of_an_element_are_those_of_all_its_names_in_all_files()
    {
        var asked = Asked.In(
            "main.st",
            "PROGRAM P\nY0 := St|art OR X00 OR %IX0.0 OR X1; // Start\nEND_PROGRAM\nFUNCTION F : BOOL VAR Start : BOOL; END_VAR F := Start; END_FUNCTION",
            ("rungs.il", "LD X0 ; Start\nOUT Y1\n")
        );
        Assert.Equal(
            ["elements.csv:2:1", "elements.csv:2:4", "main.st:2:7", "main.st:2:16", "main.st:2:23", "rungs.il:1:4"],
            asked.References
        );
    }

    [Fact]
    public void The_uses_of_a_pin_include_its_members_and_arguments() =>
        Assert.Equal(
            ["main.st:3:12", "main.st:3:37", "types.st:14:12", "types.st:17:1", "types.st:17:10"],
            Asked.InBody("tallies[0](count => D0); tallies[1].cou|nt").References
        );

    [Fact]
    public void The_uses_of_an_axis_include_its_group() =>
        Assert.Equal(["plc.toml:2:9", "plc.toml:9:10", "main.st:3:14"], Asked.InBody("move(Axis := Fe|ed);").References);

    [Theory]
    [InlineData("i := Le|vel;", "VAR_GLOBAL Level AT D0 : INT := 250", "in mm")]
    [InlineData("Y0 := X|0;", "Start AT X0 : BOOL", "green button")]
    [InlineData("Y0 := X|1;", "X1 : BOOL", "red button")]
    [InlineData("Y0 := T2|00;", "T200 : BOOL", "A timer that counts steps of 10 ms; T200:V is its value")]
    [InlineData("p^.wei|ght := 1;", "weight : REAL", "in kg")]
    [InlineData("state := Fil|ling;", "Mode#Filling = 5", "In types.st, line 1")]
    [InlineData("del|ay();", "VAR delay : TON", "TON: Q comes on once IN has been on for PT, and goes off with IN")]
    [InlineData("move(BufferMode := mcAbor|ting);", "MC_BUFFER_MODE#mcAborting = 0", "Takes over at once")]
    [InlineData("D0:R := Feed.Pos|ition;", "VAR_OUTPUT Position : LREAL", "The setpoint; on an encoder axis, what it measures")]
    public void A_hover_gives_the_declaration_and_its_comment(string body, string heading, string note)
    {
        var hover = Asked.InBody(body).Hover!;
        Assert.Equal((heading, note), (hover.Heading, hover.Notes[0]));
    }

    [Fact]
    public void A_hover_on_a_block_gives_the_comment_above_it_and_its_pins()
    {
        var hover = Asked.In("main.st", "VAR_GLOBAL t : Tal|ly; END_VAR").Hover!;
        Assert.Equal("Counts pulses, and never resets", hover.Notes[0]);
        Assert.Equal(["VAR_INPUT pulse : BOOL", "VAR_OUTPUT count : DINT  // so far"], hover.Parts);
    }

    [Fact]
    public void Help_stands_alone_without_the_links_and_neighbours_of_its_table()
    {
        Assert.Equal(
            "Finds the reference, returns to it, and calls it Position",
            Asked.In("main.st", "VAR_GLOBAL h : MC_Ho|me; END_VAR").Hover!.Notes[0]
        );
        Assert.Equal(
            "Like LD, normally closed. LD: Starts a rung or a block with a contact",
            Asked.In("main.il", "L|DI X0\nOUT Y0\n").Hover!.Notes[0]
        );
    }

    [Theory]
    [InlineData("delay(|", "TON(IN : BOOL, PT : TIME, Q => BOOL, ET => TIME)", "IN : BOOL")]
    [InlineData("delay(ET => |", "TON(IN : BOOL, PT : TIME, Q => BOOL, ET => TIME)", "ET => TIME")]
    [InlineData("delay(IN := (X0 OR X1), |);", "TON(IN : BOOL, PT : TIME, Q => BOOL, ET => TIME)", "PT : TIME")]
    [InlineData("i := LIMIT(0, Twice(batches[(|", "Twice(n : INT) : INT", "n : INT")]
    [InlineData("i := LIMIT(0, Twice(1)|, 9);", "LIMIT(MN, IN, MX)", "IN")]
    [InlineData("i := MAX(1, 2, 3, |", "MAX(IN1, IN2, ...)", "IN2")]
    [InlineData("i := Twice(1)|;", null, null)]
    public void A_call_shows_its_pins_and_the_one_being_typed(string body, string? label, string? active) =>
        Assert.Equal((label, active), SignatureOf(Asked.InBody(body)));

    [Fact]
    public void So_does_an_instruction() =>
        Assert.Equal(("OUT bit [preset]", "[preset]"), SignatureOf(Asked.In("main.il", "LD X0\nOUT T0 |\n")));

    [Fact]
    public void The_outline_has_what_a_file_declares_in_its_order()
    {
        static string Text(IEnumerable<OutlineItem> items) =>
            string.Join(' ', items.Select(item => item.Children.Count == 0 ? item.Name : $"{item.Name}({Text(item.Children)})"));
        Assert.Equal(
            "Mode(Idle Filling) Door(Shut Idle) Batch(weight mode) batches Last Tally(pulse count edge) Twice(n)",
            Text(Asked.InBody("|").Service.Outline("types.st"))
        );
    }

    private static (string?, string?) SignatureOf(Asked asked) =>
        asked.Service.SignatureAt(asked.File, asked.Offset) is { } found
            ? (found.Label, found.Label[found.Parameters[found.Active].Start..found.Parameters[found.Active].End])
            : default;
}
