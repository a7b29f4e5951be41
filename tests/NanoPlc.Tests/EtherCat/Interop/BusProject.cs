using System.Text;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;
using NanoPlc.Slaves;

namespace NanoPlc.Tests.EtherCatInterop;

/// <summary>A project whose slaves are described by the EEPROMs of simulated ones, each with some more keys.</summary>
internal sealed class BusProject(string program, string settings, params (SimulatedSlave Slave, string Keys)[] slaves)
{
    public IEnumerable<SimulatedSlave> Slaves => slaves.Select(item => item.Slave);

    public List<SourceFile> Files =>
        [
            Named("main.st", Encoding.UTF8.GetBytes(program)),
            Named(
                "plc.toml",
                Encoding.UTF8.GetBytes(settings + string.Concat(slaves.Select((item, at) => $"\n[[slave]]\nsii = '{at}.bin'\n{item.Keys}")))
            ),
            .. slaves.Select((item, at) => Named($"{at}.bin", item.Slave.Eeprom)),
        ];

    /// <summary>Runs it on the virtual clock until something has happened.</summary>
    public Segment RunUntil(Func<TestPlc, bool> happened, PcapRecorder? recorder = null)
    {
        const int LookUs = 50_000;
        var clock = new VirtualClock();
        var segment = new Segment(clock, Slaves) { Recorder = recorder };
        using var plc = new TestPlc((_, io) => TestBoard.WithMachine(clock, io, new MemoryStorage(), segment), clock: clock);
        plc.Start(Compilation.OfFiles(Files).Checked());
        while (!happened(plc))
        {
            Assert.True(plc.NowUs < 20_000_000, string.Join('\n', plc.Client.EtherCatSlaves().Slaves));
            for (long endUs = plc.NowUs + LookUs; plc.NowUs < endUs;)
            {
                plc.Advance(Math.Clamp(plc.Poll() - plc.NowUs, 1, LookUs));
            }
        }

        Assert.Equal(0, segment.MalformedFrames);
        return segment;
    }

    private static SourceFile Named(string name, byte[] bytes) => new(name, name, bytes);
}
