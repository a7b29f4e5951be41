using static NanoPlc.Tests.Xml;

namespace NanoPlc.Tests;

public class DrawnValueTests
{
    [Fact]
    public async Task Every_wire_of_random_logic_is_lit_as_the_PLC_has_worked_it_out()
    {
        var random = new Random(31);
        string[][] numbers =
        [
            ["i", "j", "3", "-2"],
            ["r", "s", "0.1", "2"],
            ["t", "u", "T#1s"],
        ];
        List<string> elements = [.. Enumerable.Range(2, 3).Select(id => Contact(id, "1", $"b{id}"))];
        List<string> signals = ["2", "3", "4"];
        List<string> results = [];
        for (int id = 10; id < 1010; id += 10)
        {
            string Signal() => random.Pick([.. signals]);
            string enable = random.Pick("", "", $"EN={Signal()},");
            string[] kind = random.Pick(numbers);
            elements.AddRange([In(id + 1, kind[0]), In(id + 2, random.Pick(kind[1..]))]);
            (string element, string output) = random.Next(5) switch
            {
                0 => (Contact(id, $"{Signal()} {Signal()}", $"b{random.Next(2, 5)}", random.Pick("", "negated='true'")), $"{id}"),
                1 => (Block(id, "NOT", $"{enable}IN={Signal()}", "ENO,OUT"), $"{id}.{random.Pick("OUT", "ENO")}"),
                2 => (
                    Block(
                        id,
                        random.Pick("GT", "GE", "EQ", "NE", "LE", "LT"),
                        enable + random.Pick($"IN1={id + 1},IN2={id + 2}", $"IN2={id + 1},IN1={id + 2}", $"In2={id + 2},In3={id + 1}")
                    ),
                    $"{id}.OUT"
                ),
                _ => (Block(id, random.Pick("AND", "OR", "XOR"), $"{enable}IN1={Signal()},IN2={Signal()},IN3={Signal()}"), $"{id}.OUT"),
            };
            elements.AddRange([element, Coil(id + 3, output, $"q{id}")]);
            signals.Add(output);
            results.Add($"q{id}");
        }

        using var plc = await RunningDrawing.Start(
            (
                "plc.xml",
                Project(MainPou($"b2 b3 b4 i:INT j:DINT r:REAL s:REAL t:TIME u:TIME {string.Join(' ', results)}", Ld([.. elements])))
            )
        );
        for (int round = 0; round < 6; round++)
        {
            await plc.Set([
                .. Enumerable.Range(2, 3).Select(id => $"b{id}={random.Next(2)}"),
                .. "ij".Select(name => $"{name}={random.Pick(-2, 3, 4)}"),
                .. "rs".Select(name => $"{name}={random.Pick("0.1", "2.0", "-1.5")}"),
                .. "tu".Select(name => $"{name}=T#{random.Next(3)}s"),
            ]);
            var states = StatesAtEnds(plc.Look("Main"));
            Assert.Equal(results.Select(name => plc.Read(name)?.Number == 1 ? "on" : "off"), results.Select(name => states[name]));
        }
    }

    [Fact]
    public async Task What_the_PLC_does_not_keep_is_left_unknown()
    {
        string own = Pou(
            "EQ",
            "function",
            "<returnType><BOOL/></returnType>" + List("inputVars", "IN1:INT IN2:INT"),
            St("EQ := IN1 <> IN2;")
        );
        string body = Fbd(
            In(1, "n"),
            Block(2, "ADD", "IN1=1,IN2=1"),
            Out(3, "2.OUT", "sum"),
            Block(4, "GT", "IN1=2.OUT,IN2=1"),
            Out(5, "4.OUT", "more"),
            Block(6, "EQ", "IN1=1,IN2=1"),
            Out(7, "6.OUT", "mine"),
            In(8, "go", "edge='rising'"),
            Out(9, "8", "pulse"),
            In(10, "go"),
            Block(11, "OR", "IN1=4.OUT,IN2=10"),
            Out(12, "11.OUT", "either"),
            Block(13, "CTU", "CU=10,PV=2.OUT", "Q,CV", "instanceName='c'")
        );
        using var plc = await RunningDrawing.Start(
            ("plc.xml", Project(own + MainPou("n:INT sum:INT more mine go pulse either c:CTU", body)))
        );
        await plc.Set("n=4", "go=1");
        var frame = plc.Look("Main");
        var states = StatesAtEnds(frame);
        Assert.Equal(
            "unknown unknown unknown unknown on",
            string.Join(' ', "sum more mine pulse either".Split(' ').Select(name => states[name]))
        );
        Assert.Equal(
            "Main.c.CV=1 Main.c.PV=8 Main.c.Q=FALSE Main.either=TRUE Main.go=TRUE Main.mine=FALSE Main.more=TRUE Main.n=4 Main.pulse=FALSE Main.sum=8",
            Shown(frame)
        );
    }

    [Fact]
    public async Task A_chart_in_a_block_is_seen_through_each_instance_and_a_local_name_never_shows_a_global()
    {
        using var plc = await RunningDrawing.Start(
            (
                "main.st",
                """
                TYPE Mode : (D1, Fast); END_TYPE
                VAR_GLOBAL shared : INT := 9; limits : ARRAY[1..2] OF INT := [5, 6]; END_VAR
                FUNCTION_BLOCK Valve
                VAR_INPUT open : BOOL; size : INT := 2; speed : Mode; END_VAR
                VAR_IN_OUT shared : INT; END_VAR
                VAR lamp : BOOL; END_VAR
                INITIAL_STEP Shut: END_STEP
                TRANSITION FROM Shut TO Wide := open; END_TRANSITION
                STEP Wide: lamp(S); Move(N); END_STEP
                TRANSITION FROM Wide TO Shut := shared > limits[size]; END_TRANSITION
                STEP Never: Move(N); END_STEP
                TRANSITION FROM Never TO Shut := speed = D1; END_TRANSITION
                ACTION Move: ; END_ACTION
                END_FUNCTION_BLOCK
                PROGRAM Main
                VAR one : Valve; bank : ARRAY[0..1] OF Valve; n : INT; END_VAR
                one(shared := n); bank[0](shared := n); bank[1](shared := n);
                END_PROGRAM
                """
            )
        );
        Assert.Equal(["Main.one", "Main.bank[0]", "Main.bank[1]"], plc.InstancesOf("Valve"));
        await plc.Set("bank[1].open=1");
        Assert.Equal("step Shut", Active(plc.Look("Valve", "Main.one")));

        var frame = plc.Look("Valve", "Main.bank[1]");
        Assert.Equal("step Wide, action S lamp, action N Move", Active(frame));
        Assert.Equal("Main.bank[1].lamp=TRUE Main.bank[1].open=TRUE Main.bank[1].size=2 Main.bank[1].speed=D1 limits[2]=6", Shown(frame));
        Assert.Equal("Main.bank[1].Wide.T", Assert.Single(frame.Values, value => frame.IsOn(value.Mark.Lit)).Location!.Name);
        Assert.Equal(
            ["Shut → Wide", "Never → Shut"],
            frame.Parts.Where(part => part.Kind == "transition" && frame.IsOn(part.Marks[0].Lit)).Select(part => part.Name)
        );
    }

    [Fact]
    public async Task A_program_is_seen_under_the_names_that_a_configuration_gives_it()
    {
        const string Chart = "INITIAL_STEP A: END_STEP END_PROGRAM\n";
        using var plc = await RunningDrawing.Start(
            ("main.st", $"PROGRAM Line {Chart} PROGRAM Oven {Chart}"),
            (
                "plant.st",
                "CONFIGURATION Plant RESOURCE Cpu ON PLC PROGRAM east : Line; PROGRAM west : Line; PROGRAM hot : Oven; END_RESOURCE END_CONFIGURATION"
            )
        );
        Assert.Equal(["east", "west"], plc.InstancesOf("Line"));
        Assert.Equal(["hot"], plc.InstancesOf("Oven"));
        Assert.Equal("step A", Active(plc.Look("Line", "west")));
    }

    [Fact]
    public async Task A_global_of_a_programs_name_does_not_answer_for_its_variables()
    {
        const string Text = """
            TYPE Motor : STRUCT speed : INT := 9; END_STRUCT; END_TYPE
            VAR_GLOBAL Pump : Motor; END_VAR
            PROGRAM Pump VAR speed : INT := 1; limit : INT := 5; END_VAR
            INITIAL_STEP A: END_STEP TRANSITION FROM A TO B := speed > limit; END_TRANSITION STEP B: END_STEP
            END_PROGRAM
            """;
        using var plc = await RunningDrawing.Start(("main.st", Text));
        Assert.Equal("Pump.limit=5 speed=1", Shown(plc.Look("Pump")));
    }

    private static string Active(SceneFrame frame) =>
        string.Join(", ", frame.Parts.Where(part => frame.IsOn(part.Active)).Select(part => $"{part.Kind} {part.Name}"));

    private static string Shown(SceneFrame frame) =>
        string.Join(
            ' ',
            frame
                .Values.Where(value => value.IsEditable)
                .Select(value => $"{value.Location!.Name}={value.Text}")
                .Distinct()
                .Order(StringComparer.Ordinal)
        );

    /// <summary>That of the wire into each coil and variable.</summary>
    private static Dictionary<string, string?> StatesAtEnds(SceneFrame frame)
    {
        var byEnd = frame.Wires.ToLookup(pair => pair.Wire.Points[^1], pair => pair.State);
        return frame
            .Parts.Where(part => part.Kind is "coil" or "variable")
            .Select(part => (part.Name, Box: part.Marks[part.Kind == "coil" ? 1 : 0].Bounds))
            .SelectMany(part => byEnd[part.Box.Middle with { X = part.Box.X }].Select(state => (part.Name, state)))
            .ToDictionary();
    }
}
