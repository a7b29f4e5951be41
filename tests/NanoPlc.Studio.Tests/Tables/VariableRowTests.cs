using NanoPlc.Language;

namespace NanoPlc.Tests;

public class VariableRowTests
{
    [Fact]
    public void A_row_shows_and_writes_its_own_variable_and_no_namesake()
    {
        const string Text = """
            TYPE Motor : STRUCT speed : INT := 9; END_STRUCT; END_TYPE
            VAR_GLOBAL Pump : Motor; level : INT := 1; END_VAR
            PROGRAM Pump VAR speed : INT := 2; END_VAR D0 := speed; END_PROGRAM
            """;
        using var project = TestProject.Of(
            ("a.st", Text),
            ("fill.il", "VAR level : INT := 3; END_VAR\nLD X0\nMOV level D1\n"),
            ("i-2.il", "VAR level : INT := 4; END_VAR\nLD X0\nMOV level D2\n")
        );
        var build = Compilation.OfPath(project.Path);
        var plc = new Cli.VirtualPlc(build.Image!);

        var shown = VariableRow
            .Of(build, OnlineNames.Of(build))
            .Where(row => row[TableColumn.Type] == "INT")
            .Select(row => $"{row[TableColumn.Initial]}={(row.LiveName == null ? null : plc.Program.Read(row.LiveName))}");

        // A PLC has no name at all for the last.
        Assert.Equal(["1=1", "2=2", "3=3", "4="], shown);
    }
}
