using NanoPlc.CanOpen;

namespace NanoPlc.Tests;

/// <summary>The master against our own slave, and against Wireshark's dissector.</summary>
public sealed class MasterPeerTests
{
    [Fact]
    public void Our_slave_is_run_by_its_own_EDS_and_again_after_a_power_cut()
    {
        using var folder = new TempFolder();
        folder.Write("p/main.st", Sources.Program("n : INT;", "R516 := R500 + 1; R531 := R515 * 2;"));
        folder.Write("p/plc.toml", SlaveRig.Head + "vendor-id = 0xF0000001\nproduct-code = 2");
        Nanoplc.Run("export", folder["p"], "--eds", folder["p.eds"]).Succeeded();
        const string Settings = """
            [[node]]
            id = 5
            eds = "rack.eds"
            online = "M0"
            outputs = { 2000sub1 = "D0", 2000sub10 = "D1" }
            inputs = { 2100sub1 = "D10", 2100sub10 = { variable = "D11", pdo = 4 } }
            tpdo4 = { transmission = "event", event-timer = "50ms" }
            """;
        var rig = new CanRig();
        var slave = rig.Plc(Compilation.OfPath(folder["p"]).Checked());
        var master = rig.Plc(
            MasterBench.Compile(Settings, body: "D0 := 41; D1 := -300;", eds: File.ReadAllText(folder["p.eds"])).Checked()
        );
        rig.Run(400);
        master.Expect("M0=1 D10=42 D11=-600");
        Assert.Empty(master.Status.Log);

        slave.PowerCycle();
        rig.RunUntil(() => master.Number("M0") == 0, 10);
        rig.Run(400);
        master.Expect("M0=1 D10=42 D11=-600");

        // The slave has been told to watch the master's heartbeat.
        slave.Expect("R500=41");
        rig.Node(_ => []);
        rig.ControllerOf(master).IsPlugged = false;
        rig.Run(600);
        slave.Expect("R500=0");
    }

    [LinuxTheory]
    [InlineData(
        "Operational",
        "Reset communication",
        "Start remote node",
        "SYNC",
        "PDO1 (rx)",
        "Download segment request",
        "Upload segment request",
        "Abort transfer"
    )]
    public void Tshark_reads_all_that_the_master_sends(params string[] expected)
    {
        var bench = new MasterBench(
            """
            [[node]]
            id = 1
            eds = "rack.eds"
            inputs.Level = "D0"
            outputs.Valve = "D1"
            writes = [["Text", "a text in segments"]]
            [[node]]
            id = 2
            guard = "20ms"
            """,
            ids: [1, 2]
        ).Online();
        bench.Access.Transfer(
            new ObjectRequest(1, 0x2000, 0),
            new ObjectRequest(1, 0x2000, 0, MostBytes: 8),
            new ObjectRequest(3, 0x1000, 0)
        );
        Array.ForEach(Enum.GetValues<NmtCommand>(), command => bench.Plc.Client.OrderNode(command, 0));
        bench.Plc.Client.Stop();
        bench.Rig.Run(5);
        string decoded = string.Join('\n', Tshark.AssertSound(bench.Frames(string.Empty).Distinct()));
        Assert.All(expected, word => Assert.Contains(word, decoded, StringComparison.OrdinalIgnoreCase));
    }
}
