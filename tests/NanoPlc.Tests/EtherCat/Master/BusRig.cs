using System.Runtime.CompilerServices;
using System.Text;
using NanoPlc.EtherCat;
using NanoPlc.Hal.Simulation;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>A master on a line of simulated slaves, on a virtual clock. Slave n is described by its own EEPROM, as n.bin.</summary>
internal sealed class BusRig : IDisposable
{
    /// <summary>The keys of the axis A, whose unit is 1000 counts.</summary>
    public const string Axis =
        "[[axis]]\nname = 'A'\ndrive = 'ethercat'\nslave = 'Servo'\ncounts-per-turn = 1000\nmax-velocity = 200\nmax-acceleration = 1000\n";

    private readonly List<(SimulatedSlave Slave, string Keys)> _listed = [];

    public BusRig([CallerMemberName] string name = "")
    {
        Segment = new Segment(Clock);
        Plc = new TestPlc(name: name, clock: Clock, ethernet: Segment);
    }

    public VirtualClock Clock { get; } = new();

    public Segment Segment { get; }

    public TestPlc Plc { get; }

    public BusReport Report => Plc.Client.EtherCatSlaves();

    public SlaveAccess Access => new(Plc.Client, 1000, () => Run(1));

    public int[] Statuses => [.. Report.Slaves.Select(slave => (int)slave.Status)];

    /// <summary>The oldest first, each with its slave.</summary>
    public (FaultCode Code, int Slave)[] Events =>
        [
            .. Plc
                .Status.Log.Reverse()
                .Where(fault => fault.Code is >= FaultCode.EtherCatFrameLost and <= FaultCode.EtherCatEmergency)
                .Select(fault => (fault.Code, (FaultLog.FirstDetail - fault.Position) >> 16)),
        ];

    public static SimulatedSlave Coupler(int alias = 0) => Terminal(EepromBuilder.Coupler() with { Alias = (ushort)alias });

    public static SimulatedSlave Inputs(int count = 8) => Terminal(EepromBuilder.DigitalInputs(count));

    public static SimulatedSlave Outputs(int count = 8) => Terminal(EepromBuilder.DigitalOutputs(count));

    public static SimulatedSlave Analog() => new(EepromBuilder.Analog(2, 2).Build());

    /// <summary>Puts it at the end of the line and of plc.toml.</summary>
    public T Add<T>(T slave, string keys = "")
        where T : SimulatedSlave
    {
        Segment.Add(slave);
        return List(slave, keys);
    }

    public T List<T>(T slave, string keys = "")
        where T : SimulatedSlave
    {
        _listed.Add((slave, keys));
        return slave;
    }

    public Compilation Compile(
        string variables = "",
        string body = "",
        string settings = "",
        string bus = "",
        string plc = "period = '4ms'"
    )
    {
        static SourceFile Named(string name, byte[] bytes) => new(name, name, bytes);
        string slaves = string.Concat(_listed.Select((listed, number) => $"[[slave]]\nsii = '{number}.bin'\n{listed.Keys}\n"));
        return Compilation.OfFiles([
            Named("main.st", Encoding.UTF8.GetBytes(Sources.Program(variables, body))),
            Named("plc.toml", Encoding.UTF8.GetBytes($"[plc]\n{plc}\n[ethercat]\n{bus}\n{slaves}{settings}")),
            .. _listed.Select((listed, number) => Named($"{number}.bin", [.. listed.Slave.Eeprom])),
        ]);
    }

    public BusRig Start(string variables = "", string body = "", string settings = "", string bus = "", string plc = "period = '4ms'")
    {
        Plc.Start(Compile(variables, body, settings, bus, plc).Checked());
        return this;
    }

    public BusRig Run(double milliseconds)
    {
        for (long endUs = Plc.NowUs + (long)(milliseconds * 1000); Plc.NowUs < endUs;)
        {
            Plc.Poll();
            Plc.Advance(Math.Clamp(Plc.Board.Plc.DueUs - Plc.NowUs, 1, endUs - Plc.NowUs));
        }

        return this;
    }

    public BusRig Do(string assignments, int milliseconds = 12)
    {
        Plc.Set(assignments);
        return Run(milliseconds);
    }

    /// <summary>Gives a block's Execute an edge, and waits until it is no longer busy.</summary>
    public BusRig Call(string block, string inputs = "") =>
        Do($"{block}.Execute=0").Do(AxisRig.Pins(block, $"{inputs} Execute=1")).Until(() => Plc.Number($"{block}.Busy") == 0);

    public BusRig Until(Func<bool> holds, int mostMs = 6000, [CallerArgumentExpression(nameof(holds))] string what = "")
    {
        for (long endUs = Plc.NowUs + (mostMs * 1000L); !holds(); Run(20))
        {
            Assert.True(
                Plc.NowUs < endUs,
                Plc.NowUs < endUs ? null : $"never {what}: {string.Join("; ", Report.Slaves.Select(Cli.SlavePrinter.MessageOf))}"
            );
        }

        return this;
    }

    public BusRig UntilWell(int mostMs = 6000) => Until(() => Statuses.All(status => status == 0), mostMs).Run(12);

    public BusRig UntilFailed(int slave, SlaveStatus status, int mostMs = 6000) => Until(() => Statuses[slave] == (int)status, mostMs);

    public BusRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    public void Dispose()
    {
        Plc.Dispose();
        Assert.Equal(0, Segment.MalformedFrames);
    }

    private static SimulatedSlave Terminal(EepromBuilder eeprom) => new(eeprom.Build()) { Clock = ClockKind.ReceiveTimesOnly };
}
