using NanoPlc.CanOpen;
using NanoPlc.Client;
using NanoPlc.EtherCat;
using NanoPlc.Images;
using NanoPlc.Link;
using NanoPlc.Mqtt;
using NanoPlc.Network;

namespace NanoPlc.Fuzz;

/// <summary>What the PC does with a PLC. Their requests are the link's seeds, and their replies are spoilt for the client.</summary>
internal static class Conversations
{
    public static readonly (Project Project, Action<PlcClient, Bench> Talk)[] All =
    [
        (Project.Field, (client, _) => Values(client)),
        (Project.Field, Trace),
        (Project.Field, Debug),
        (Project.Field, (client, _) => Downloads(client)),
        (Project.Field, (client, _) => Settings(client)),
        (Project.Mqtt, (client, _) => Broker(client)),
        (Project.Motion, Hand),
        (Project.CanOpenMaster, Nodes),
        (Project.EtherCat, Slaves),
    ];

    /// <summary>A bench that runs the whole image, as the client reads its symbols.</summary>
    public static Bench BenchFor(Project project, bool hasSymbols)
    {
        var bench = new Bench();
        EtherCatLine.Plug(bench.Segment, project);
        bench.Install(hasSymbols ? project.Image : project.Stripped);
        bench.Plc.Start();
        bench.Turn(0);
        return bench;
    }

    private static void Values(PlcClient client)
    {
        var program = client.Program();
        Location[] values = [.. ((string[])["n", "list[2]", "text", "D1000", "M5", "X0", "Y0"]).Select(program.Names.ResolveValue)];
        var read = program.Read(values).Select(pair => (pair.Key, pair.Value)).ToList();
        program.Write(read);
        var bulk = new BulkValues(client, program);
        bulk.Write([.. bulk.Read(program.Names.ResolveEach("many")).Values.Select(pair => (pair.Key, pair.Value))]);
        var forces = new PlcForces(client);
        forces.Set(read.Where(pair => pair.Key.Name != "text"));
        forces.Release([values[0]]);
        forces.ReleaseAll();
    }

    private static void Trace(PlcClient client, Bench bench)
    {
        var (program, tracer) = (client.Program(), new Tracer(client));
        var count = program.Names.ResolveValue("n");
        var trigger = new TraceTrigger(TriggerKind.Above, count, count.Parse("2"));
        tracer.Begin(program, new TraceSetup([count, program.Names.ResolveValue("list[2]")]) { Samples = 4, Trigger = trigger });
        bench.Pass(50, 10_000);
        tracer.End();
        tracer.Fetch();
        tracer.Clear();
    }

    private static void Debug(PlcClient client, Bench bench)
    {
        var debugger = new PlcDebugger(client);
        debugger.Enter(keepsOutputs: true);
        debugger.SetBreakpoints(debugger.Find("main.st:9"));
        bench.Pass(20, 10_000);
        debugger.Step(entersCalls: true);
        debugger.SetBreakpoints(debugger.Breakpoints);
        debugger.Continue();
        debugger.Leave();
    }

    private static void Downloads(PlcClient client)
    {
        var image = new ImageFile(Project.Field.Image);
        client.Download(Project.Field.Stripped, new OnlineChange(client.Program().Image, image), null);
        client.Previous();
        client.Rollback(null);
        client.Start();
    }

    private static void Settings(PlcClient client)
    {
        client.Clock(client.Clock());
        client.Stop();
        var settings = new NetworkSettings
        {
            Name = [.. "press"u8],
            Address = [10, 0, 0, 1],
            Mask = [255, 0, 0, 0],
            Ssid = [65],
        };
        client.SetNetwork(settings, keepPassword: true);
        client.Network();
        client.NeedsLogin();
        client.Ban(Bans.Upload | Bans.Format);
        client.Access();
        client.AllowFormat();
        client.Faults();
        client.Erase(Erasure.RetainedValues);
        client.Erase(Erasure.Everything);
    }

    private static void Broker(PlcClient client)
    {
        client.SetMqttId("a");
        client.SetMqttLogin(new BrokerLogin([.. "mqtt://127.0.0.1:1883"u8], [65], [66], [.. "PEM"u8]));
        client.MqttLogin();
        client.Mqtt();
    }

    private static void Hand(PlcClient client, Bench bench)
    {
        var axis = OnlineAxis.Named(client, "Spare");
        using var hand = axis.Take();
        hand.Power(isOn: true);
        bench.Pass(30, 10_000);
        hand.Jog(10, 0);
        hand.MoveTo(5, 10, 100);
        hand.Halt();
        axis.Read();
    }

    private static void Nodes(PlcClient client, Bench bench)
    {
        client.CanOpenNodes();
        client.OrderNode(NmtCommand.Stop, 5);
        new ObjectAccess(client, 20, () => bench.Pass(20, 10_000)).Transfer(new ObjectRequest(6, 0x1008, 0), new(7, 0x2000, 1, [1, 2]));
    }

    private static void Slaves(PlcClient client, Bench bench)
    {
        var access = new SlaveAccess(client, 100, () => bench.Pass(4));
        access.Count();
        access.WithMailbox(0, () => access.Transfer(new SlaveRequest(0, SlaveSpace.Dictionary, 0x1008_00)));
        client.Stop();
        client.OrderSlave(1, Esc.PreOp);
        client.RestartEtherCat();
    }
}
