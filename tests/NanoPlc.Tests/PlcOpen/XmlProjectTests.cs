using System.Text;
using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

public sealed class XmlProjectTests
{
    public static TheoryData<string, string, Problem, string> Mistakes =>
        new()
        {
            {
                Project(MainPou("a n:INT", St("a := n < 1 & n > 2;\na := n < 3 & missing;"))),
                "missing",
                Problem.UnknownName,
                "not declared"
            },
            {
                Project(MainPou("a", "<ST><xhtml:p><![CDATA[a := 1 < 2; a := ?TRUE;]]></xhtml:p></ST>")),
                "?",
                Problem.BadText,
                "does not belong"
            },
            { Project(MainPou("a:Motr", St("a();"))), "Motr", Problem.UnknownName, "not a type" },
            { Project(MainPou("a", Ld(Coil(2, "77", "a")))), "77", Problem.BadDrawing, "not in the drawing" },
            { Project(MainPou("a", Ld(Coil(2, "1", "a"), Coil(2, "1", "a")))), "2", Problem.BadDrawing, "same localId" },
            { Project(MainPou("a", Ld(Contact(2, "", "a"), Coil(3, "2", "a")))), "contact", Problem.BadDrawing, "nothing is wired" },
            { Project(MainPou("a n:INT", Ld(Contact(2, "1", "n"), Coil(3, "2", "a")))), "n", Problem.TypeMismatch, "BOOL is needed" },
            { Project(MainPou("a", Ld(Coil(2, "1", "???")))), "coil", Problem.BadDrawing, "names no variable" },
            { Project(MainPou("a", Ld(Coil(2, "1", "a", "storage='latch'")))), "latch", Problem.Xml, "none, set or reset" },
            { Project(MainPou("a", Ld(Node("jump", 2, From("1"), "label='away'")))), "away", Problem.UnknownName, "no label" },
            { Project(MainPou("a", Fbd(Block(2, "NOT", "IN=2.OUT"), Out(3, "2.OUT", "a")))), "block", Problem.BadDrawing, "into the loop" },
            { Project(MainPou("a", Fbd(Block(2, "Nope", ""), Out(3, "2.OUT", "a")))), "Nope", Problem.UnknownName, "not a known function" },
            {
                Project(MainPou("a t:TOF", Fbd(Block(2, "TON", "", "Q", "instanceName='t'"), Out(3, "2.Q", "a")))),
                "t",
                Problem.TypeMismatch,
                "drawn as TON"
            },
            {
                Project(MainPou("n:INT", Fbd(In(1, "n"), Block(2, "MUX", "K=1,IN0,IN1=1,IN2=1"), Out(3, "2.OUT", "n")))),
                "IN0",
                Problem.BadCall,
                "nothing is wired"
            },
            {
                Project(MainPou("a", Fbd(Node("continuation", 2, "", "name='x'"), Out(3, "2", "a")))),
                "continuation",
                Problem.BadDrawing,
                "one connector"
            },
            {
                Project(MainPou("a", Fbd(Node("connector", 2, From("2"), "name='x'"), Out(3, "2", "a")))),
                "connector",
                Problem.BadDrawing,
                "fed by itself"
            },
            { Project(MainPou("a", Sfc(Step(1, "", "Idle"), Transition(2, "1", "a")))), "transition", Problem.BadChart, "a jump after it" },
            {
                Project(MainPou("a", Sfc(Step(1, "", "Idle"), Transition(2, "1", "a"), Jump(3, "2", "Idel")))),
                "Idel",
                Problem.UnknownName,
                "not a step"
            },
            { Project(MainPou("", St("Again();"), Named("action", ("Again", St("Again();"))))), "Again", Problem.Recursion, "runs itself" },
            { Project(MainPou("", St(""), Added("<Method name='m'/>"))), "Method", Problem.Unsupported, "METHOD" },
            { Project(MainPou("", "<Flow/>")), "Flow", Problem.Unsupported, "not in Flow" },
            { Project(Pou("My program", "program", "", St(""))), "My program", Problem.Syntax, "cannot be a name" },
            {
                Project(Pou("Main", "program", Located("%MW1", "INT") + Located("%MD0", "DINT"), St(""))),
                "%MD0",
                Problem.BadElement,
                "separate in OpenPLC"
            },
            {
                Project(Pou("Main", "program", Located("%QX0.3", "BOOL") + Located("%QB0", "BYTE"), St(""))),
                "%QB0",
                Problem.BadElement,
                "separate in OpenPLC"
            },
            {
                Project(Pou("Main", "program", Located("%IW1", "INT") + Located("%ID0", "DINT"), St(""))),
                "%ID0",
                Problem.BadElement,
                "separate in OpenPLC"
            },
            { Project(MainPou("a:Util.BLINK", St("a();"))), "Util.BLINK", Problem.UnknownName, "the library Util" },
            {
                Project(
                    Pou(
                        "Sum",
                        "functionBlock",
                        $"<inputVars><variable name='all'><type><pointer><baseType><INT/></baseType></pointer></type>{Added("<Attributes><Attribute Name='variable_length_array'/></Attributes>")}</variable></inputVars>",
                        St("")
                    ) + MainPou("", St(""))
                ),
                "variable",
                Problem.Unsupported,
                "ARRAY[*]"
            },
            { "<project><types></project>", "", Problem.Xml, "not well-formed" },
            {
                Project(
                    Pou(
                        "Main",
                        "program",
                        "<localVars><variable name='a'><type><array><dimension lower='0' upper='0'/><baseType><INT/></baseType></array></type>"
                            + "<initialValue><arrayValue><value/><value><arrayValue/></value></arrayValue></initialValue></variable></localVars>",
                        St(";")
                    )
                ),
                "value",
                Problem.OutOfRange,
                "only 1 elements"
            },
            { "<html/>", "html", Problem.Xml, "not a PLCopen project" },
            { "<!DOCTYPE project [<!ENTITY e SYSTEM 'other.txt'>]><project><types>&e;</types></project>", "<!DOCTYPE", Problem.Xml, "DTD" },
        };

    public static TheoryData<string, string> PastLimits =>
        new()
        {
            { "nesting", "nest more than 500" },
            { "attributes", "at most 100 attributes" },
            { "elements", "at most 20000 elements" },
            { "wires", "at most 1000 wires" },
            { "instances", "too many instances" },
            { "actions", "at most 1000 places" },
            { "actions that double", "too often" },
        };

    [Theory]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void An_error_points_into_the_file(string xml, string place, Problem problem, string message)
    {
        var error = Assert.Single(Sources.Compile(("plc.xml", xml)).Diagnostics, found => found.IsError);
        Assert.Equal(("plc.xml", place, problem), (error.Span.File.Name, error.Span.Text, error.Problem));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(PastLimits))]
    public void A_limit_is_named(string what, string message)
    {
        static string Many(int count, Func<int, string> part) => string.Concat(Enumerable.Range(2, count).Select(part));
        string xml = what switch
        {
            "nesting" => Many(501, _ => "<a>"),
            "attributes" => $"<a {Many(101, i => $"b{i}='' ")}/>",
            "elements" => Project(MainPou("a", Fbd(Many(20_001, i => In(i, "a"))))),
            "wires" => Project(MainPou("a", Ld(Many(1001, i => Contact(i, "1", "a")), Coil(5000, Many(1001, i => $"{i} "), "a")))),
            "instances" => Project(
                MainPou("t:TON", Fbd(Many(2100, i => Block(i, "TON", i == 2 ? "" : $"IN={i - 1}.Q", "Q", "instanceName='t'"))))
            ),
            "actions" => Project(MainPou("", St(Many(1001, _ => "A();")), Named("action", ("A", St(";"))))),
            _ => Project(
                MainPou(
                    "",
                    St("A2();"),
                    Named("action", [.. Enumerable.Range(2, 40).Select(i => ($"A{i}", St(i == 41 ? ";" : $"A{i + 1}(); A{i + 1}();")))])
                )
            ),
        };
        Assert.Contains(Sources.Compile(("plc.xml", xml)).Diagnostics, found =>
            found.Problem == Problem.Limit && found.Message.Contains(message, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Types_have_their_initial_values()
    {
        const string Types = """
            <dataType name='Mode'><baseType><enum><values><value name='Off'/><value name='Fast' value='5'/></values></enum></baseType>
              <initialValue><simpleValue value='Fast'/></initialValue></dataType>
            <dataType name='Percent'><baseType><subrangeSigned><range lower='1' upper='100'/><baseType><INT/></baseType></subrangeSigned></baseType></dataType>
            <dataType name='Row'><baseType><array><dimension lower='-1' upper='2'/><baseType><INT/></baseType></array></baseType>
              <initialValue><arrayValue><value repetitionValue='3'><simpleValue value='7'/></value><value><simpleValue value='-8'/></value></arrayValue></initialValue></dataType>
            <dataType name='Part'><baseType><struct>
              <variable name='label'><type><string length='9'/></type><initialValue><simpleValue value='a &lt; b'/></initialValue></variable>
              <variable name='due'><type><TOD/></type></variable></struct></baseType>
              <initialValue><structValue><value member='due'><simpleValue value='TOD#12:30:00'/></value></structValue></initialValue></dataType>
            """;
        using var plc = Run(Project(MainPou("m:Mode p:Percent r:Row one:Part fast", St("fast := m = Mode#Fast;")), Types));
        plc.Steps("-> fast=1 p=1 r[1]=7 r[2]=-8 one.label='a < b' one.due=TOD#12:30:00");
    }

    [Theory]
    [InlineData("interval='T#30ms'", "")]
    [InlineData("interval='00:00:00.030000'", "")]
    [InlineData("interval='PT0.03S'", "")]
    [InlineData("interval='PT0S'", "<TaskSettings KindOfTask='Cyclic' Interval='30000' IntervalUnit='us'/>")]
    [InlineData("interval='PT0S'", "<TaskSettings KindOfTask='Cyclic' Interval='30' IntervalUnit='MS'/>")]
    public void A_task_has_its_interval_in_any_spelling(string interval, string settings)
    {
        string task = $"<task name='Slow' priority='1' {interval}><pouInstance name='one' type='Main'/>{Added(settings)}</task>";
        using var plc = Run(
            Project(
                MainPou("n:INT", St("n := n + 1;")),
                configuration: $"<configuration name='c'><resource name='r'>{task}</resource></configuration>"
            )
        );
        plc.Steps("-> one.n=1", "-> n=1", "-> n=1", "-> n=2");
    }

    [Fact]
    public void Version_1_has_its_own_text_and_conditions()
    {
        string action = "<action><inline><IL><p xmlns='http://www.w3.org/1999/xhtml'>LD n<br/>ADD 2&#10;ST n</p></IL></inline></action>";
        string chart = Sfc(
            Step(1, "", "Idle"),
            In(2, "go"),
            Transition(3, "1", "<connection refLocalId='2'/>"),
            Step(4, "3", "Busy"),
            Actions(5, "4", action)
        );
        string xml = Project(MainPou("go n:INT", chart), version: "tc6.xsd");
        foreach (string version in (string[])[xml, Exported.Of(Sources.Compile(("plc.xml", xml)))])
        {
            using var plc = Run(version);
            plc.Steps("-> n=0", "go=1 -> n=2");
        }
    }

    [Fact]
    public void An_application_of_CODESYS_has_lists_of_globals_and_programs_that_call_programs()
    {
        string pous =
            Pou(
                "PLC_PRG",
                "program",
                "",
                St("Belt(speed := 3);\nIF Belt.total > 3 THEN Note(); END_IF"),
                Named("action", ("Note", St("GVL.notes := GVL.notes + 1;")))
            ) + Pou("Belt", "program", List("inputVars", "speed:INT") + List("outputVars", "total:INT"), St("total := total + speed;"));
        string resource =
            $"<task name='MainTask' priority='1'><pouInstance name='PLC_PRG' typeName=''/></task>{List("globalVars", "notes:INT", "name='GVL'")}{Added(pous)}";
        string xml = Project(
            "",
            configuration: $"<configuration name='Device'><resource name='Application'>{resource}</resource></configuration>",
            version: "tc6_0200"
        );
        foreach (string version in (string[])[xml, Exported.Of(Sources.Compile(("plc.xml", xml)))])
        {
            using var plc = Run(version);
            plc.Steps("-> Belt.total=3 notes=0", "-> Belt.total=6 notes=1");
        }
    }

    [Fact]
    public void Addresses_reach_the_terminals_and_the_analog_channels()
    {
        string lists = Located("%IX0.1", "BOOL") + Located("%QX1.0", "BOOL") + Located("%IW0", "UINT") + Located("%QW2", "UINT");
        var compilation = Sources.Compile(
            ("plc.xml", Project(Pou("Main", "program", lists, St("QX1_0 := IX0_1 AND IW0 > 5; QW2 := IW0;"))))
        );
        Assert.Empty(compilation.Diagnostics);
        using var plc = TestPlc.Running(compilation.Image!);
        plc.Steps("X1=1 -> Y10=0", "AI0=6 -> Y10=1 AQ2=6");
    }

    [Theory]
    [InlineData("%IW0.1", "UINT")]
    [InlineData("%QL0.0", "LREAL")]
    [InlineData("%IW5000", "INT")]
    [InlineData("%IX0.1.2.3", "BOOL")]
    [InlineData("%QX1", "BOOL")]
    public void An_address_without_a_terminal_gets_a_warning(string address, string type)
    {
        string name = address[1..].Replace('.', '_');
        var compilation = Sources.Compile(("plc.xml", Project(Pou("Main", "program", Located(address, type), St($"M0 := {name} <> 0;")))));
        Assert.Equal([(Problem.LeftOut, address)], compilation.Diagnostics.Select(found => (found.Problem, found.Span.Text)));
        using var plc = TestPlc.Running(compilation.Image!);
        plc.Steps("-> M0=0", $"{name}=1 -> M0=1");
    }

    [Fact]
    public void The_initial_value_of_an_input_is_left_out()
    {
        string lists = List("localVars", "stop:BOOL=TRUE").Replace("name=", "address='%IX0.0' name=", StringComparison.Ordinal);
        var compilation = Sources.Compile(("plc.xml", Project(Pou("Main", "program", lists, St("Y0 := stop;")))));
        Assert.Equal([(Problem.LeftOut, "TRUE")], compilation.Diagnostics.Select(found => (found.Problem, found.Span.Text)));
        using var plc = TestPlc.Running(compilation.Image!);
        plc.Steps("-> Y0=0", "X0=1 -> Y0=1");
    }

    [Fact]
    public void Standard_libraries_and_the_panel_types_of_Beremiz_need_no_file()
    {
        string body = Fbd(
            In(1, "text"),
            Block(2, "Standard.LEN", "IN=1"),
            Out(3, "2.OUT", "n"),
            In(4, "Standard.LEN(text) = 4"),
            Block(5, "Tc2_Standard.R_TRIG", "CLK=4", "Q", "instanceName='edge'"),
            Out(6, "5.Q", "page")
        );
        string xml = Project(MainPou("text:HMI_STRING=\"Go\" n:HMI_INT page:HMI_NODE edge:Tc2_Standard.R_TRIG", body));
        foreach (string file in new[] { xml, Exported.Of(Sources.Compile(("plc.xml", xml))) })
        {
            using var plc = Run(file);
            plc.Steps("-> n=4 page=1", "-> page=0");
        }
    }

    [Theory]
    [InlineData("tc6_0201", "PID INT_TO_TIME TIME_TO_REAL")]
    [InlineData("tc6_0200", "")]
    public void What_OpenPLC_means_otherwise_gets_a_warning(string version, string warned)
    {
        string drawn = Fbd(In(1, "t"), Block(2, "TIME_TO_REAL", "IN=1"), Out(3, "2.OUT", "r"));
        string pous =
            MainPou("t:TIME loop:PID", St("t := INT_TO_TIME(D0); loop();"))
            + Pou("Other", "program", List("localVars", "t:TIME r:REAL"), drawn);
        var compilation = Sources.Compile(("plc.xml", Project(pous, version: version)));
        compilation.Checked();
        Assert.Equal(warned, string.Join(' ', compilation.Diagnostics.Select(found => found.Span.Text)));
    }

    [Fact]
    public void UTF_16_with_CRLF_reads_the_same()
    {
        string xml = Project(MainPou("größe:INT", Text("IL", "LD größe\nADD 1\nST größe"))).ReplaceLineEndings("\r\n");
        byte[] bytes = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(xml)];
        using var plc = TestPlc.Running(Compilation.OfFiles([new SourceFile("PLC.XML", "PLC.XML", bytes)]).Checked());
        plc.Steps("-> größe=1");
    }

    private static string Located(string address, string type) =>
        $"<localVars><variable name='{address[1..].Replace('.', '_')}' address='{address}'><type><{type}/></type></variable></localVars>";
}
