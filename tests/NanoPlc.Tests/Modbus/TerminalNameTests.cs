namespace NanoPlc.Tests;

/// <summary>A variable whose name looks like a terminal's is still a variable.</summary>
public sealed class TerminalNameTests
{
    private const string Poll =
        "plc.board = 'esp32'\nmodbus.slave.io.host = '127.0.0.1'\n[modbus.poll.a]\nslave = 'io'\nfunction = 'read-coils'\naddress = 0\n";

    [Theory]
    [InlineData("xWheel")]
    [InlineData("x0_on")]
    [InlineData("x1")]
    public void A_poll_cannot_fill_a_variable_on_an_input(string name) =>
        Assert.Contains(
            "name that and not a variable on it",
            Errors($"{name} AT X0 : BOOL;", $"Y0 := {name};", name),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_input_of_that_name_stays_the_boards_own() =>
        Assert.Contains(
            "X77 has no pin",
            Errors("x77 : BOOL; stop AT %IX7.7 : BOOL;", "Y0 := stop OR x77;", "x77"),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_output_of_that_name_needs_no_pin() => Assert.Empty(Errors("y77 : BOOL;", "Y0 := y77;", "y77"));

    private static string Errors(string variables, string body, string polled) =>
        string.Concat(
            Sources
                .Compile(("main.st", Sources.Program(variables, body)), ("plc.toml", $"{Poll}values = ['{polled}']"))
                .Diagnostics.Where(diagnostic => diagnostic.IsError)
                .Select(diagnostic => diagnostic.Message)
        );
}
