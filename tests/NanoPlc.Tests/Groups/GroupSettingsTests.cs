using NanoPlc.Groups;

namespace NanoPlc.Tests;

/// <summary>What the compiler makes of groups, and of the positions that programs give them.</summary>
public sealed class GroupSettingsTests
{
    private const string Axes = "[[axis]]\nname = 'Feed'\n[[axis]]\nname = 'Lift'\n";
    private const string Table = Axes + "[[group]]\nname = 'Table'\n";
    private const string Both = "axes = ['Feed', 'Lift']\n";

    [Theory]
    [InlineData("mv(AxesGroup := Table, Position := [10.1, 20.0],")]
    [InlineData("mv(AxesGroup := Table, Position := [0.1 + 10.0, 2 * own[2] - 20],")]
    [InlineData("mv(AxesGroup := Table, Position := own,")]
    [InlineData("mv(AxesGroup := Table, Position := points[TO_INT(en.Done)],")]
    [InlineData("mv.Position[0] := 10.1; mv.Position[1] := 20; mv(AxesGroup := Table,")]
    [InlineData("mv.Position := own; mv(AxesGroup := Table,")]
    [InlineData("all := [10.1, 20]; mv(AxesGroup := Table, Position := all,")]
    public void A_first_program_moves_two_plain_axes_however_it_gives_the_position(string call)
    {
        const string Variables = """
            p1, p2 : MC_Power; en : MC_GroupEnable; mv : MC_MoveLinearAbsolute;
            own : ARRAY[1..2] OF LREAL := [10.1, 20.0]; all : ARRAY[0..7] OF LREAL;
            points : ARRAY[0..1] OF ARRAY[0..2] OF LREAL := [[1, 1, 1], [10.1, 20, 30]];
            """;
        string body = $"""
            p1(Axis := Feed, Enable := TRUE); p2(Axis := Lift, Enable := TRUE); en(AxesGroup := Table, Execute := TRUE);
            {call} Execute := en.Done, Velocity := 100, Acceleration := 1000, Deceleration := 1000);
            """;
        using var plc = TestPlc.Running(Sources.Image(("main.st", Sources.Program(Variables, body)), ("plc.toml", Table + Both)));
        plc.Scan(40);
        plc.Expect("mv.Done=1 Feed.Position=10.1 Lift.Position=20 Table.Position[0]=10.1 Table.Position[1]=20 Table.Position[2]=0");
    }

    [Theory]
    [InlineData("", "needs a list of 1 to 8 axes")]
    [InlineData("axes = 'Feed'", "needs a list of 1 to 8 axes")]
    [InlineData("axes = ['Feed', 'Lyft']", "'Lyft' is not an [[axis]]")]
    [InlineData("axes = ['Feed', 'feed']", "twice")]
    [InlineData(Both + "size = 1", "from 2 to 8")]
    [InlineData(Both + "look-ahead = 1", "from 4 to 1000")]
    [InlineData(Both + "kinematics = 'xyzc'", "X, Y and C")]
    [InlineData(Both + "kinematics = 'scara'", "\"polar\"")]
    [InlineData(Both + "polar.offset = 3", "for kinematics = \"polar\"")]
    [InlineData(Both + "tools = [1, 2]", "list of up to 9 offsets")]
    [InlineData(Both + "tools = [[1e13]]", "up to 1e12")]
    [InlineData(Both + "lookahead = 8", "'look-ahead'")]
    [InlineData("axes = ['W']\n[[axis]]\nname = 'W'\ncounter = 'K'\n[[counter]]\nname = 'K'\na = 'X0'", "is an encoder")]
    [InlineData("axes = ['P']\n[[axis]]\nname = 'P'\npulse = 'Y0'", "no direction output")]
    [InlineData(
        "axes = ['P', 'Q']\n[[axis]]\nname = 'P'\npulse = 'Y0'\ndirection = 'Y1'\n[[axis]]\nname = 'Q'\npulse = 'Y2'\ndirection = 'Y3'\nlead = '40ms'",
        "need the same lead"
    )]
    public void A_bad_table_gets_one_error(string keys, string message) => HasError(message, Table + keys, "");

    [Theory]
    [InlineData("pair := [1, 2, 3];", "only 2 elements")]
    [InlineData("pair := [1, 'a'];", "STRING")]
    [InlineData("D0 := [1];", "a list can only be stored in an array")]
    [InlineData("mv.Position := nine;", "ARRAY[0..7] OF LREAL is needed")]
    [InlineData("Table.Position[0] := 1.0;", "cannot be written")]
    public void So_does_a_bad_position(string body, string message) => HasError(message, Table + Both, body);

    [Fact]
    public void A_list_is_worked_out_before_it_is_stored_and_leaves_the_rest_zero()
    {
        string source = Sources.Program(
            "a : ARRAY[-1..1] OF INT := [1, 2, 3]; r : ARRAY[1..2] OF REAL;",
            "a := [a[0], a[-1]]; r := [a[0], 2.5];"
        );
        using var plc = TestPlc.Running(Sources.Image(("main.st", source)));
        plc.Scan();
        plc.Expect("a[-1]=2 a[0]=1 a[1]=0 r[1]=1 r[2]=2.5");
    }

    [Fact]
    public void A_project_has_32_groups_and_no_more()
    {
        static string Groups(int count) =>
            Axes + string.Concat(Enumerable.Range(1, count).Select(i => $"[[group]]\nname = 'Group{i}'\n{Both}"));
        HasError("at most 32 groups", Groups(GroupsFormat.MostGroups + 1), "");
        string source = Sources.Program(
            "p1, p2 : MC_Power; en : MC_GroupEnable; mv : MC_MoveLinearRelative;",
            "p1(Axis := Feed, Enable := TRUE); p2(Axis := Lift, Enable := TRUE); en(AxesGroup := Group32, Execute := TRUE);"
                + "mv(AxesGroup := Group32, Execute := TRUE, Distance := [1, 2], Velocity := 100, Acceleration := 1E4);"
        );
        using var plc = TestPlc.Running(Sources.Image(("main.st", source), ("plc.toml", Groups(GroupsFormat.MostGroups))));
        plc.Scan(10);
        plc.Expect("mv.Done=1 Group1.Position[1]=2 Group1.State=mcGroupDisabled");
    }

    [Fact]
    public void Queues_that_the_board_has_no_memory_for_are_refused()
    {
        // Three megabytes, on a board that gives a program two.
        string groups = string.Concat(Enumerable.Range(1, 3).Select(i => $"[[group]]\nname = 'Group{i}'\n{Both}look-ahead = 1000\n"));
        byte[] image = Sources.Image(("main.st", Sources.Program("", "Y0 := X0;")), ("plc.toml", Axes + groups));
        using var plc = new TestPlc();
        Assert.Contains("memory", Assert.Throws<PlcException>(() => plc.Start(image)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_block_with_no_group_of_the_project_says_so()
    {
        string source = Sources.Program(
            "own : AXES_GROUP_REF; en : MC_GroupEnable; mv : MC_MovePath; st : MC_GroupReadStatus;",
            "en(AxesGroup := own, Execute := TRUE); mv(AxesGroup := own, Execute := TRUE); st(AxesGroup := own, Enable := TRUE);"
        );
        using var plc = TestPlc.Running(Sources.Image(("main.st", source)));
        plc.Scan();
        plc.Expect("en.ErrorID=60 mv.ErrorID=60 st.ErrorID=60");
    }

    private static void HasError(string message, string settings, string body)
    {
        string source = Sources.Program("pair : ARRAY[0..1] OF INT; nine : ARRAY[0..8] OF LREAL; mv : MC_MoveLinearAbsolute;", body);
        var error = Assert.Single(Sources.Compile(("main.st", source), ("plc.toml", settings)).Diagnostics, found => found.IsError);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }
}
