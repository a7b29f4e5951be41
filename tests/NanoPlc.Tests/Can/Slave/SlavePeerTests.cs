namespace NanoPlc.Tests;

/// <summary>The slave against programs that we did not write.</summary>
public sealed class SlavePeerTests
{
    [LinuxTheory]
    [InlineData("master.py")]
    public void Python_can_works_the_soft_plc_and_tshark_reads_the_traffic(string script)
    {
        using var folder = new TempFolder();
        using var cable = Outsider.Cable(folder["plc"], folder["peer"]);
        folder.Write("p/main.st", Sources.Program("n : INT;", "R516 := R500 + 1;"));
        folder.Write("p/plc.toml", $"{SimProcess.Patient}\n{SlaveRig.Head}heartbeat = '50ms'");
        using var sim = new SimProcess(folder["p"], "--can", $"slcan:{folder["plc"]}");
        using var master = new Outsider(
            "/usr/bin/python3",
            "-B",
            Repository.PathOf($"tests/NanoPlc.Tests/Can/Slave/peers/{script}"),
            folder["peer"]
        );
        string decoded = string.Join('\n', Tshark.AssertSound(master.Output()));
        Assert.All(
            [
                "Boot-up",
                "Operational",
                "Initiate upload response",
                "Upload segment response",
                "Abort transfer",
                "PDO1 (tx)",
                "EMCY",
                "SYNC",
            ],
            word => Assert.Contains(word, decoded, StringComparison.Ordinal)
        );
        Assert.Contains("heartbeat has stopped", sim.Run("status").Out, StringComparison.Ordinal);
    }

    [LinuxTheory]
    [InlineData("585#4300100000000000", "585#430010", "085#3081", "705#33", "585#E000000000000000", "000#01")]
    public void Tshark_finds_malformed_frames(string sound, params string[] malformed) =>
        Assert.Equal(malformed, Tshark.Decode([sound, .. malformed]).Where(found => !found.IsSound).Select(found => found.Frame));
}
