namespace NanoPlc.Tests;

public sealed class AxisCommandTests
{
    private const string Source = "VAR_GLOBAL Steel : LREAL; END_VAR PROGRAM Main ; END_PROGRAM";
    private const string Stepper = """
        [[axis]]
        name = "Feed"
        pulse = "Y0"
        direction = "Y1"
        max-acceleration = 100000
        simulate.position = "Steel"
        """;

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
    public void A_stepper_is_switched_on_and_moved()
    {
        using var plc = TestPlc.Running(Sources.Image(("main.st", Source), ("plc.toml", Stepper)));
        plc.Scan();
        Nanoplc Run(params string[] words) => ServedPlc.Run(plc, () => plc.Scan(), ["axis", .. words]);

        Run("feed", "on").Succeeded();
        Run("feed", "move", "--to", "-250", "--velocity", "2000").Succeeded();
        Assert.Equal(("Feed", "Standstill", -250.0), Summary(Run("--json")));
        plc.Expect("Steel=-250");
    }

    // Nothing moves here, as a busy computer can outlast the hand's lease and the pulses' lead.
    [Fact]
    public void The_soft_PLC_shows_its_stepper()
    {
        using var folder = new TempFolder();
        folder.Write("main.st", Source);
        folder.Write("plc.toml", $"{SimProcess.Patient}\n{Stepper}");
        using var sim = new SimProcess(folder[string.Empty]);
        SimProcess.Until(() => (long)sim.Run("status", "--json").Json["scans"]! > 0, "it scans");
        sim.Run("axis", "Fed", "on").Failed(2, "the PLC has Feed");
        Assert.Equal(("Feed", "Disabled", 0.0), Summary(sim.Run("axis", "--json")));
    }

    private static (string Name, string State, double Position) Summary(Nanoplc run) =>
        ((string)run.Json["name"]!, (string)run.Json["state"]!, (double)run.Json["actualPosition"]!);
}
