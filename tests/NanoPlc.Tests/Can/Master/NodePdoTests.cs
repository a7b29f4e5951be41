using NanoPlc.CanOpen;
using NanoPlc.Hal;

namespace NanoPlc.Tests;

public sealed class NodePdoTests
{
    private const string Rack = "[[node]]\nid = 1\neds = \"rack.eds\"\n";

    private const string Wired =
        Rack
        + """
            required = false
            [node.inputs]
            Inputs = "X100-X107"
            Level = "level"
            Position = "D10:D"
            Gain = "gain"
            [node.outputs]
            Outputs = "Y100-Y107"
            Valve = { variable = "valve", stop = -2 }
            Target = { variable = "target", stop = "hold" }
            Controlword = "D20"
            [output.Y101]
            safe = "on"
            """;

    private const string Globals = "level, target : DINT; gain : REAL; valve : INT;";
    private const string Body = "Y100 := X107; valve := 300; target := -70000; D20 := -1;";

    [Fact]
    public void Variables_and_elements_go_both_ways_and_SYNC_follows_each_scan()
    {
        var bench = new MasterBench(Wired, Globals, Body, 1);
        var objects = bench.Node.Objects;
        (objects[0x6000, 1], objects[0x6401, 1], objects[0x6064], objects[0x2001]) = (0x81, -300, -100_000, 0x3FC0_0000);
        bench.Online().Plc.Expect("X100=1 X101=0 X107=1 level=-300 D10:D=-100000 gain=1.5");
        string[] cycle = ["201#012C0190EEFEFF", "301#FFFF", "080#", "181#81D4FE6079FEFF", "281#0000C03F"];
        bench.Rig.Run(25 - (bench.Plc.NowUs % 10_000 / 1000.0));
        Assert.Equal([.. cycle, .. cycle], bench.Next(20, "0", "1", "2", "3"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Outputs_take_their_stop_values_while_inputs_and_SYNC_go_on(bool faults)
    {
        var bench = new MasterBench(
            Wired,
            Globals + "a : ARRAY[0..1] OF INT; i : INT;",
            Body + "target := 5; a[i] := 1; target := -70000;",
            1
        ).Online();
        var objects = bench.Node.Objects;
        if (faults)
        {
            bench.Plc.Set("i=2");
            bench.Rig.RunUntil(() => bench.Plc.Status.State == PlcState.Fault);
        }
        else
        {
            bench.Plc.Client.Stop();
        }

        bench.Rig.Run(2);
        Assert.Equal((2, 0xFFFE, 0xFFFE_EE90L, 0), (objects[0x6200, 1], objects[0x6411, 1], objects[0x607A], objects[0x6040]));
        objects[0x6401, 1] = 7;
        Assert.Equal(100, bench.Next(1000, "080").Count);
        bench.Plc.Expect("level=7");

        bench.Plc.Client.Start();
        bench.Plc.Expect("level=7");
        bench.Rig.Run(3);
        Assert.Equal((300, 1), (objects[0x6411, 1], bench.Node.Boots));
    }

    [Theory]
    [InlineData("transmission = 4", 25, 25)]
    [InlineData("transmission = 0", 0, 100)]
    [InlineData("transmission = 254", 0, 100)]
    [InlineData("transmission = \"event\", inhibit = \"50ms\"", 0, 20)]
    [InlineData("transmission = \"event\", event-timer = \"125ms\", inhibit = \"100ms\"", 8, 10)]
    public void An_output_is_sent_by_its_transmission_type(string keys, int steady, int changing)
    {
        var bench = new MasterBench(Rack + $"outputs.Valve = \"n\"\nrpdo1 = {{ {keys} }}", "n, step : INT;", "n := n + step;", 1).Online();
        bench.Rig.Run(203 - (bench.Plc.NowUs % 10_000 / 1000.0));
        Assert.Equal(steady, bench.Next(1000, "201").Count);
        bench.Plc.Set("step=1");
        bench.Rig.Run(200);
        Assert.Equal(changing, bench.Next(1000, "201").Count);

        bench.Plc.Client.Stop();
        bench.Rig.Run(2);
        Assert.Equal(0, bench.Node.Objects[0x6411, 1]);
    }

    [Theory]
    [InlineData("transmission = 0", 0, 0, 0)]
    [InlineData("transmission = 5", 5, 0, 0)]
    [InlineData("transmission = 252", 252, 0, 0)]
    [InlineData("transmission = 253, event-timer = \"20ms\"", 253, 0, 0)]
    [InlineData("transmission = \"event\", inhibit = \"2.5ms\", event-timer = \"40ms\", cob-id = 0x381", 255, 25, 40)]
    public void An_input_comes_by_its_transmission_type(string keys, int type, int inhibit, int timer)
    {
        var bench = new MasterBench(
            Rack + $"inputs.Level = {{ variable = \"n\", pdo = 2 }}\ntpdo2 = {{ {keys} }}",
            "n : INT;",
            ids: 1
        ).Online();
        var objects = bench.Node.Objects;
        Assert.Equal((type, inhibit, timer), (objects[0x1801, 2], objects[0x1801, 3], objects[0x1801, 5]));
        objects[0x6401, 1] = 1234;
        bench.Rig.Run(1000);
        bench.Plc.Expect("n=1234");
        Assert.Empty(bench.Log);
    }

    [Theory]
    [InlineData("period = \"10ms\"", "sync = \"40ms\"", 25)]
    [InlineData("period = \"10ms\"", "sync = \"off\"", 0)]
    [InlineData("period = \"0ms\"", "", 100)]
    public void SYNC_has_a_period_of_its_own(string period, string sync, int count)
    {
        var bench = new MasterBench(
            $"[plc]\n{period}\n{MasterBench.Master}{sync}\n{Rack}outputs.Valve = \"D0\"",
            body: "D0 := 5;",
            ids: 1
        ).Online();
        Assert.Equal((count, 5), (bench.Next(1000, "080").Count, bench.Node.Objects[0x6411, 1]));
    }

    [Fact]
    public void A_forced_output_reaches_the_node()
    {
        var bench = new MasterBench(Wired, Globals, Body, 1).Online();
        bench.Plc.Force("Y100=1 valve=7");
        bench.Rig.Run(20);
        Assert.Equal((1, 7), (bench.Node.Objects[0x6200, 1], bench.Node.Objects[0x6411, 1]));
    }

    [Fact]
    public void An_online_change_moves_the_variables_and_leaves_the_node_running()
    {
        var bench = new MasterBench(Wired, Globals, Body, 1).Online();
        bench.Rig.Traffic.Clear();
        bench.Plc.Change(
            MasterBench
                .Compile(Wired, "pad : ARRAY[0..9] OF DINT;" + Globals, "pad[1] := 2; valve := TO_INT(level) + 1; target := 0;")
                .Checked()
        );
        bench.Node.Objects[0x6401, 1] = 41;
        bench.Rig.Run(50);
        Assert.Equal(42, bench.Node.Objects[0x6411, 1]);
        Assert.Empty(bench.Frames("000", "601"));

        byte[] remapped = MasterBench
            .Compile(Wired.Replace("Controlword = \"D20\"", string.Empty, StringComparison.Ordinal), Globals, Body)
            .Checked();
        Assert.Contains(
            CanOpenMaster.ModuleName,
            Assert.ThrowsAny<Exception>(() => bench.Plc.Change(remapped)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Booting_exchanging_and_losing_a_node_allocate_nothing()
    {
        var rig = new CanRig();
        var node = new PlayedNode(rig, 1);
        var plc = new TestPlc(
            (clock, io) =>
            {
                var board = Replay.TestBoard.WithMachine(clock, io, new Hal.Simulation.MemoryStorage());
                board.Can = rig.Bus.Join();
                return board;
            },
            clock: rig.Clock
        ).Start(
            MasterBench
                .Compile(
                    Wired,
                    Globals + "r : CANOPEN_READ;",
                    Body + "r(Execute := NOT r.Done AND NOT r.Error, Node := 1, Index := 16#1000);"
                )
                .Checked()
        );
        long allocated = 0;
        rig.Bus.Tap = null;
        rig.Play(() => allocated += Allocated.By(() => plc.Board.Plc.Poll()));
        void Live()
        {
            node.Boot();
            rig.Run(400);
            node.Send(0x81, 0, 0x50, 1, 0, 0, 0, 0, 0);
            node.IsPowered = false;
            rig.Run(400);
        }

        // The first entries of the log are saved a second later.
        Live();
        Live();
        allocated = 0;
        Live();
        Assert.Equal(0, allocated);
        Assert.Equal([3, 3], plc.Status.Log.Select(entry => entry.Count));
    }

    [Fact]
    public void A_flood_of_random_frames_ends_in_no_fault_and_the_node_comes_back()
    {
        var bench = new MasterBench(Wired, Globals, Body, 1).Online();
        var (noise, random) = (bench.Rig.Node(_ => []), new Random(1));
        for (int i = 0; i < 4000; i++)
        {
            int length = random.Pick(0, 1, 2, 7, 8, 8, 8);
            long data = length == 0 ? 0 : (long)((ulong)random.NextInt64() >> (64 - (8 * length)));
            noise.Send(
                new CanFrame
                {
                    Id = random.Pick(0x81, 0x181, 0x281, 0x581, 0x581, 0x580, 0x700, 0x701, 0x7FF),
                    Length = length,
                    Data = data,
                }
            );
            bench.Rig.Run(0.5);
        }

        Assert.Equal(PlcState.Run, bench.Online(10_000).Plc.Status.State);
    }

    [Fact]
    public void No_word_of_the_section_can_crash_the_firmware()
    {
        var bench = new MasterBench(Wired, Globals, Body, 1);
        var plc = bench.Plc.Board.Plc;
        var master = plc.Board.Modules.OfType<CanOpenMaster>().Single();
        int[] sound = plc.Program!.Image.Modules.Cast<int[]>().Single(section => section[0] == master.Name.Length)[
            (master.Name.Length + 1)..
        ];
        int refused = 0;
        foreach (
            var (at, word) in sound
                .Index()
                .SelectMany(item => new[] { -1, int.MinValue, int.MaxValue, 0, item.Item + 1 }.Select(word => (item.Index, word)))
        )
        {
            int[] words = [.. sound];
            words[at] = word;
            if (Record.Exception(() => master.Check(words, plc.Program.Memory)) is { } failure)
            {
                Assert.IsType<RefusedException>(failure);
                refused++;
                continue;
            }

            master.Configure(words, plc.Program.Memory);
            bench.Rig.Run(1);
        }

        Assert.InRange(refused, sound.Length, 5 * sound.Length);
        Assert.NotEqual(FaultCode.ModuleFailed, plc.Faults.Cause);
    }
}
