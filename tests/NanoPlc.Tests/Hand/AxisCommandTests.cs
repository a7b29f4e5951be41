namespace NanoPlc.Tests;

public sealed class AxisCommandTests
{
    [Theory]
    [InlineData("jog --for 1s", "name the axis")]
    [InlineData("Feed jog", "no keyboard")]
    [InlineData("Feed jog --backward", "goes with --for")]
    [InlineData("Feed jog --for 0s", "from 1ms")]
    [InlineData("Feed jog --for 1s --velocity -5", "above 0")]
    [InlineData("Feed move", "either --to")]
    [InlineData("Feed move --to 1 --by 1", "either --to")]
    [InlineData("Feed move --to 1,5", "not '1,5'")]
    [InlineData("Feed move --by NaN", "not 'NaN'")]
    [InlineData("Feed spin", "'spin'")]
    [InlineData("Feed move 10", "'10' needs an option")]
    [InlineData("move Feed", "either --to")]
    [InlineData("Feed stop", "'nanoplc stop'")]
    public void Wrong_usage_is_found_before_the_PLC_is_called(string words, string message)
    {
        using var folder = new TempFolder();
        Nanoplc.Run(["axis", .. words.Split(' '), "--target", $"serial:{folder["no-port"]}"]).Failed(2, message);
    }

    [Fact]
    public void A_stepper_of_the_soft_PLC_is_switched_on_and_moved()
    {
        using var folder = new TempFolder();
        folder.Write("main.st", "VAR_GLOBAL Steel : LREAL; END_VAR PROGRAM Main ; END_PROGRAM");
        folder.Write(
            "plc.toml",
            $"""
            {SimProcess.Patient}
            plc.period = "40ms"
            [[axis]]
            name = "Feed"
            pulse = "Y0"
            direction = "Y1"
            lead = "1s"
            max-acceleration = 100000
            simulate.position = "Steel"
            """
        );
        using var sim = new SimProcess(folder[string.Empty]);
        SimProcess.Until(() => (long)sim.Run("status", "--json").Json["scans"]! > 0, "it scans");
        sim.Run("axis", "Fed", "on").Failed(2, "the PLC has Feed");

        // A busy test machine may be silent for longer than the lease, and a move to a position can be repeated.
        void Does(params string[] words)
        {
            var run = sim.Run(["axis", "feed", .. words]);
            for (int i = 0; i < 10 && run.Error.Contains("heard nothing", StringComparison.Ordinal); i++)
            {
                run = sim.Run(["axis", "feed", .. words]);
            }

            run.Succeeded();
        }

        Does("on");
        Does("move", "--to", "-250", "--velocity", "2000");
        var axis = sim.Run("axis", "--json").Json;
        Assert.Equal(("Feed", "Standstill", -250.0), ((string)axis["name"]!, (string)axis["state"]!, (double)axis["actualPosition"]!));
        Assert.Equal(-250, (double)sim.Run("read", "Steel", "--json").Json["Steel"]!);
    }
}
