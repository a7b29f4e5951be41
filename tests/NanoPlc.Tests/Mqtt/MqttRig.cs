using System.Text;
using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Mqtt;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>The test board with the MQTT module.</summary>
internal static class MqttRig
{
    public const string Id = "press-1";
    public const string Broker = "[mqtt]\nbroker = 'mqtt://127.0.0.1'\n";

    public static TestPlc Plc(IMqttPort port, string? id = Id, bool isHurried = false)
    {
        var plc = new TestPlc(
            (clock, io) =>
            {
                var board = TestBoard.Describe(clock, io, new MemoryStorage());
                board.MakeModules = made => [isHurried ? new Hurried(new MqttModule(made, port)) : new MqttModule(made, port)];
                return board;
            }
        );
        if (id != null)
        {
            plc.Client.SetMqttId(id);
        }

        return plc;
    }

    public static (TestPlc Plc, FakeMqtt Port) Connected(byte[] image)
    {
        var port = new FakeMqtt();
        var plc = Plc(port).Start(image);
        plc.Scan(20);
        return (plc, port);
    }

    public static (TestPlc Plc, FakeMqtt Port) Connected(string variables, string body, string settings) =>
        Connected(Sources.St(variables, body, Broker + settings));

    public static BrokerLogin Login(string broker, string user = "", string password = "", string authorities = "") =>
        new(
            Encoding.UTF8.GetBytes(broker),
            Encoding.UTF8.GetBytes(user),
            Encoding.UTF8.GetBytes(password),
            Encoding.UTF8.GetBytes(authorities)
        );

    /// <summary>Scans while real threads and sockets do their part.</summary>
    public static void Until(this TestPlc plc, Func<bool> happened, string what) =>
        SimProcess.Until(
            () =>
            {
                plc.Scan(5);
                return happened();
            },
            what
        );

    public static void Until(this TestPlc plc, Obstacle obstacle) => plc.Until(() => plc.Client.Mqtt().Obstacle == obstacle, $"{obstacle}");

    /// <summary>A module whose time is always up, which a virtual clock never tells it.</summary>
    private sealed class Hurried(MqttModule module) : IModule, ICommands
    {
        public string Name => module.Name;

        public void Check(int[] settings, PlcMemory memory) => module.Check(settings, memory);

        public void Configure(int[]? settings, PlcMemory memory) => module.Configure(settings, memory);

        public void Start() => module.Start();

        public void Poll(long deadlineUs) => module.Poll(0);

        public void Stop() => module.Stop();

        public bool Handle(Command command, MessageReader request, MessageWriter reply) => module.Handle(command, request, reply);
    }
}
