namespace NanoPlc.Tests;

public sealed class NodeSettingTests
{
    private const string Rack = "[[node]]\nid = 1\neds = \"rack.eds\"\n";
    private const string Globals = "i : INT; u : UINT; d : DINT; r : REAL; s : STRING; l, m : LINT; b : SINT;";

    [Theory]
    [InlineData("[[¦node]]\nname = \"a\"", "which number")]
    [InlineData("[[node]]\nid = ¦127", "the PLC's own number")]
    [InlineData("[[node]]\nid = 1\n[[node]]\nid = ¦1", "another node has the id")]
    [InlineData("[canopen]\nrole = \"slave\"\nnode = 5\n[[¦node]]\nid = 1", "this is for a master")]
    [InlineData("[[node]]\nid = 1\neds = ¦\"gone.eds\"\ninputs.Level = \"i\"", "there is no file")]
    [InlineData("[can]\nbit-rate = 250000\n[[node]]\nid = 1\neds = ¦\"rack.eds\"", "cannot run at")]
    [InlineData("[[node]]\nid = 1\ninputs.Level = ¦\"i\"", "goes by its index")]
    [InlineData("[[node]]\nid = 1\nwrites = [¦[\"0x2002\", 1]]", "needs the object's type")]
    [InlineData(
        "[[node]]\nid = 1\ninputs = { 6000 = \"l\", 6001 = \"m\", 6002 = \"D0-D3\", 6003 = \"D4-D7\", 6004 = ¦\"i\" }",
        "no TPDO of node 1 has room"
    )]
    [InlineData("[canopen]\nrole = \"master\"\nsync = ¦\"15ms\"", "a multiple of the period")]
    [InlineData("[canopen]\nrole = \"master\"\nsync = \"off\"\n" + Rack + "transmission = 1\ninputs.Level = ¦\"i\"", "sync is off")]
    [InlineData(Rack + "heartbeat = ¦\"1s\"\nguard = \"1s\"", "but not both")]
    [InlineData(
        "[[node]]\nid = 1\n[node.outputs]\n6040 = { variable = \"u\", pdo = 2 }\n607A = { variable = \"d\", pdo = 2 }\n60FF = { variable = ¦\"d\", pdo = 2 }",
        "rpdo2 has no room for 0x60FF"
    )]
    [InlineData(Rack + "timeout = ¦\"100ms\"", "from 101ms")]
    [InlineData(Rack + "online = ¦\"i\"", "must be one BOOL")]
    [InlineData(Rack + "¦hartbeat = \"1s\"", "'heartbeat'")]
    [InlineData(Rack + "inputs.Levl = ¦\"i\"", "'Level'")]
    [InlineData(Rack + "inputs.Level = ¦\"u\"", "is INTEGER16, and u is UINT; make it INT")]
    [InlineData(Rack + "inputs.Level = ¦\"b\"", "make it INT")]
    [InlineData(Rack + "inputs.Position = ¦\"r\"", "make it DINT")]
    [InlineData(Rack + "inputs.Position = ¦\"D0\"", "D100:D")]
    [InlineData(Rack + "inputs.Gain = ¦\"d\"", "make it REAL")]
    [InlineData(Rack + "outputs.Valve = ¦\"d\"", "make it INT")]
    [InlineData(Rack + "inputs.Level = ¦\"s\"", "STRING")]
    [InlineData(Rack + "inputs.Inputs = ¦\"M0-M8\"", "9 bits")]
    [InlineData(Rack + "inputs.Level = ¦\"nothing\"", "nothing")]
    [InlineData(Rack + "outputs.Level = ¦\"i\"", "cannot be an output: its access is ro")]
    [InlineData(Rack + "inputs.Valve = ¦\"i\"", "cannot be an input")]
    [InlineData(Rack + "inputs.Current = ¦\"u\"", "cannot be in a PDO")]
    [InlineData(Rack + "inputs.Text = ¦\"s\"", "no fixed length")]
    [InlineData(Rack + "inputs = { Level = \"d\", Position = ¦\"d\" }", "already filled by 0x6401sub1")]
    [InlineData(Rack + "outputs = { Valve = \"i\", \"0x6411:1\" = ¦\"D0\" }", "mapped twice")]
    [InlineData(Rack + "outputs.Valve = { variable = \"i\", stop = ¦70000 }", "does not fit")]
    [InlineData(Rack + "outputs.Valve = { variable = \"i\", ¦on-loss = 0 }", "unknown key")]
    [InlineData(Rack + "outputs.Valve = { stop = ¦0 }", "say what")]
    [InlineData(Rack + "outputs.Valve = { variable = ¦\"i\", pdo = 5 }", "has no RPDO 5")]
    [InlineData(Rack + "outputs.Valve = \"i\"\nrpdo1.inhibit = ¦\"1ms\"", "needs transmission = \"event\"")]
    [InlineData(Rack + "outputs.Valve = \"i\"\nrpdo1.transmission = ¦252", "254 to 255")]
    [InlineData(Rack + "outputs.Valve = \"i\"\nrpdo2.transmission = ¦2", "no object is in rpdo2")]
    [InlineData(Rack + "outputs.Valve = \"i\"\nrpdo1.¦inhibt = \"1ms\"", "'rpdo1.inhibit'")]
    [InlineData(Rack + "outputs.Valve = \"i\"\ninputs.Level = \"D0\"\nrpdo1.cob-id = ¦0x181", "that of tpdo1")]
    [InlineData(Rack + "writes = [¦[\"Level\", 1]]", "cannot be written")]
    [InlineData(Rack + "writes = [¦[\"Filter\", 21]]", "no more than 20")]
    [InlineData(Rack + "writes = [¦[\"Valve\", 40000]]", "does not fit INTEGER16")]
    [InlineData(Rack + "writes = [¦[\"Valve\", 1.5]]", "is no INTEGER16")]
    [InlineData(Rack + "writes = [¦[\"Valve\", 1, \"DINT\"]]", "is INTEGER16, not INTEGER32")]
    [InlineData(Rack + "writes = [¦\"Valve\"]", "a list of objects")]
    public void A_mistake_is_reported_at_its_place(string marked, string message)
    {
        var found = MasterBench
            .Compile(marked.Replace("¦", string.Empty, StringComparison.Ordinal), Globals)
            .Diagnostics.Where(item => item.IsError)
            .ToList();
        Assert.True(
            found is [var only]
                && only.Message.Contains(message, StringComparison.Ordinal)
                && only.Span.Start == marked.IndexOf('¦', StringComparison.Ordinal),
            string.Join('\n', found)
        );
    }

    [Fact]
    public void A_block_needs_a_master() =>
        Assert.Contains(
            "role = \"master\"",
            MasterBench.Compile("", "n : CANOPEN_STATE;", "n(Node := 1);").Diagnostics.Single().Message,
            StringComparison.Ordinal
        );

    // Frames of 0, 1 and 8 bytes have up to 55, 65 and 135 bits. A node's two PDOs and its heartbeat take 5.53% at 10 ms.
    [Theory]
    [InlineData(1, "7% of 500 kbit/s, with 7% synchronous", null)]
    [InlineData(12, "68% of 500 kbit/s, with 66% synchronous", null)]
    [InlineData(13, "74% of 500 kbit/s, with 72% synchronous", "warning NP0915: the bus load is 74%")]
    [InlineData(19, null, "the synchronous frames take 10.37ms of every 10ms")]
    [InlineData(33, null, "at most 32 nodes")]
    public void The_bus_load_counts_the_worst_stuffing(int nodes, string? load, string? diagnostic)
    {
        var compilation = MasterBench.Compile(
            string.Concat(
                Enumerable.Range(1, nodes).Select(id => $"[[node]]\nid = {id}\ninputs.2000 = \"a[{id}]\"\noutputs.2001 = \"a[0]\"\n")
            ),
            "a : ARRAY[0..33] OF LINT;"
        );
        Assert.Equal(load, compilation.HasErrors ? null : $"{compilation.BusLoad}");
        Assert.Equal(diagnostic == null ? 0 : 1, compilation.Diagnostics.Count);
        Assert.Contains(diagnostic ?? string.Empty, string.Concat(compilation.Diagnostics), StringComparison.Ordinal);
    }

    [Fact]
    public void An_uploaded_project_builds_the_same_image_and_runs_with_no_nodes()
    {
        using var folder = new TempFolder();
        folder.Write("a/devices/rack.eds", PlayedDictionary.Eds);
        folder.Write("a/main.il", "LD X100\nOUT Y100\n");
        folder.Write(
            "a/plc.toml",
            "[[node]]\nid = 1\neds = \"devices/rack.eds\"\ninputs.Inputs = \"X100-X107\"\noutputs.Outputs = \"Y100\"\nwrites = [[\"Filter\", 3]]"
        );
        byte[] image = Compilation.OfPath(folder["a"]).Checked();
        foreach (var (name, bytes) in new UploadedProject(new ImageFile(image).Sources).Files)
        {
            folder.Write($"b/{name}", System.Text.Encoding.UTF8.GetString(bytes));
        }

        Assert.Equal(image, Compilation.OfPath(folder["b"]).Checked());
        Assert.Contains("Loads the CAN bus to about 4%", Nanoplc.Run("check", folder["b"]).Succeeded().Error, StringComparison.Ordinal);
        Assert.Equal(
            "Y100 = TRUE",
            Nanoplc.Run("run", folder["b"], "--scans", "500", "--set", "X100=1", "--print", "Y100").Succeeded().Out.Trim()
        );
    }
}
