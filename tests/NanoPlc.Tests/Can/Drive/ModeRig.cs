using System.Text;
using NanoPlc.Boards.Simulator;
using NanoPlc.EtherCat;
using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Replay;
using NanoPlc.Slaves;

namespace NanoPlc.Tests;

/// <summary>
/// The axis A on a simulated drive behind any bus, cycle by cycle. A unit is 1000 counts, and a torque of 10 per cent gives the
/// motor the axis's max-acceleration.
/// </summary>
internal sealed class ModeRig
{
    public const string Axis = "[[axis]]\nname = 'A'\ncounts-per-turn = 1000\nmax-velocity = 200\nmax-acceleration = 1000\n";

    private const string Blocks =
        "power:Power reset:Reset home:Home abs:MoveAbsolute rel:MoveRelative vel:MoveVelocity halt:Halt s:Stop now:ImmediateStop "
        + "push:TorqueControl feed:MoveFeed probe:TouchProbe other:TouchProbe abort:AbortTrigger stream:CyclicVelocity "
        + "place:CyclicPosition read:ReadActualTorque";

    private const int ShortestCanCycleUs = 4000;
    private const double CountsPerSecondSquared = 1e6;

    private readonly Action _cycle;

    public ModeRig(TestPlc plc, ServoModel model, int cycleUs, Action cycle)
    {
        (Plc, Model, CycleUs, _cycle) = (plc, model, cycleUs, cycle);
        Do("power.Enable=1").Until("power.Status");
        Places.Clear();
    }

    public static string Program { get; } =
        Sources.Program(
            string.Concat(Blocks.Split(' ').Select(block => $"{block.Replace(":", " : MC_", StringComparison.Ordinal)}; ")),
            string.Concat(Blocks.Split(' ').Select(block => $"{block.Split(':')[0]}(Axis := A);"))
        );

    /// <summary>That of a drive that also offers its velocity, its error and its torque.</summary>
    public static byte[] Eeprom { get; } =
        (
            EepromBuilder.Drive() with
            {
                Pdos =
                [
                    .. EepromBuilder.Drive().Pdos,
                    new(0x1A02, Pdo.Unassigned, new(0x606C, 0, 32), new(0x603F, 0, 16), new(0x6077, 0, 16)),
                ],
            }
        ).Build();

    public TestPlc Plc { get; }

    public ServoModel Model { get; }

    public ServoMotor Motor => Model.Motor;

    public int CycleUs { get; }

    public int CyclesInScan { get; init; } = 1;

    /// <summary>The motor's position after each cycle, in counts.</summary>
    public List<double> Places { get; } = [];

    /// <summary>Where the motor really is, in units.</summary>
    public double Steel => Motor.Position / 1000;

    /// <summary>The largest change of the motor's velocity in a cycle, as a multiple of max-acceleration, beyond what whole counts explain.</summary>
    public double Roughness =>
        Enumerable.Range(2, Places.Count - 2).Max(i => Math.Max(Math.Abs(Places[i] - (2 * Places[i - 1]) + Places[i - 2]) - 3, 0))
        / (CountsPerSecondSquared * CycleUs * CycleUs / 1e12);

    public double this[string name] => Plc.Read([name])[0].LongReal;

    /// <summary>With a node on CANopen.</summary>
    public static Compilation Compile(string keys, int cycleUs = 10_000, string? eds = null, string? program = null) =>
        Sources.Compile(
            ("main.st", program ?? Program),
            (
                "plc.toml",
                $"plc.period = '{cycleUs}us'\ncanopen.role = 'master'\n[[node]]\nid = 2\neds = 'servo.eds'\n{Axis}node = 2\n{keys}"
            ),
            ("servo.eds", eds ?? SimulatedDrive.FullEds)
        );

    /// <summary>With a slave on EtherCAT. The keys may go on with another, as inputs.bin.</summary>
    public static byte[] EtherCatImage(string keys, int cycleUs, int scanUs = 0, byte[]? eeprom = null)
    {
        string periods = scanUs == 0 ? $"plc.period = '{cycleUs}us'" : $"plc.period = '{scanUs}us'\nmotion.cycle = '{cycleUs}us'";
        string limit = keys.Contains("speed-limit", StringComparison.Ordinal) ? string.Empty : "speed-limit = '607F'\n";
        string settings = $"{periods}\n[[slave]]\nname = 'Servo'\nsii = 'drive.bin'\n{Axis}slave = 'Servo'\n{limit}{keys}";
        (string Name, byte[] Bytes)[] files =
        [
            (
                "main.st",
                Encoding.UTF8.GetBytes(
                    scanUs == 0 ? Program : Program.Replace("stream(Axis := A);place(Axis := A);", string.Empty, StringComparison.Ordinal)
                )
            ),
            ("plc.toml", Encoding.UTF8.GetBytes(settings)),
            ("drive.bin", eeprom ?? Eeprom),
            ("inputs.bin", EepromBuilder.DigitalInputs().Build()),
        ];
        return Compilation.OfFiles([.. files.Select(file => new SourceFile(file.Name, file.Name, file.Bytes))]).Checked();
    }

    /// <summary>Through the CANopen master where the cycle has room for its frames; else as the simulator plays a drive on EtherCAT.</summary>
    public static ModeRig Of(string keys, int cycleUs, Action<ServoModel>? prepare = null, byte[]? eeprom = null)
    {
        if (cycleUs < ShortestCanCycleUs)
        {
            var played = new TestPlc(
                (clock, io) =>
                {
                    var board = TestBoard.WithMachine(clock, io, new MemoryStorage());
                    var standard = board.MakeModules!;
                    board.MakeModules = own =>
                        [.. standard(own).Select(module => module is EtherCatMaster ? new AbsentMaster(module.Name) : module)];
                    return board;
                }
            ).Start(EtherCatImage(keys, cycleUs, eeprom: eeprom));
            prepare?.Invoke(played.Machine.Servo(0).Model);
            return new(played, played.Machine.Servo(0).Model, cycleUs, () => played.Scan());
        }

        var can = new CanRig();
        var drive = new SimulatedDrive(DeviceFiles.Of(SimulatedDrive.FullEds, "servo.eds"), 2, can.Bus.Join());
        var plc = can.Plc(Compile(keys, cycleUs).Checked());
        can.Play(drive.Poll);
        can.RunUntil(() => drive.NmtState == SimulatedDrive.Operational);
        prepare?.Invoke(drive.Model);
        return new(plc, drive.Model, cycleUs, () => can.Run(cycleUs / 1000.0));
    }

    public ModeRig Cycles(int count)
    {
        for (int i = 0; i < count; i++)
        {
            _cycle();
            Places.Add(Motor.Position);
        }

        return this;
    }

    public ModeRig Wait(int milliseconds) => Cycles(((milliseconds * 1000) + CycleUs - 1) / CycleUs);

    public ModeRig Do(string assignments)
    {
        Plc.Set(assignments);
        return Cycles(CyclesInScan);
    }

    public ModeRig Start(string block, string inputs = "") =>
        (Plc.Number($"{block}.Execute") == 0 ? this : Do($"{block}.Execute=0")).Do(AxisRig.Pins(block, $"{inputs} Execute=1"));

    public ModeRig Until(string flag)
    {
        for (long waitedUs = 0; Plc.Number(flag) == 0; waitedUs += CycleUs)
        {
            if (waitedUs > 6_000_000)
            {
                Assert.Fail($"{flag} stays off at {Steel}, with error {Plc.Number("A.ErrorID")} or {Plc.Number("A.CommandErrorID")}");
            }

            Cycles(1);
        }

        return this;
    }

    public ModeRig Run(string block, string inputs = "") => Start(block, inputs).Until($"{block}.Done");

    public ModeRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    public ModeRig ExpectMode(int mode)
    {
        Assert.Equal(mode, Model.ModeDisplay);
        return this;
    }

    /// <summary>The motor stands, and still does a tenth of a second later.</summary>
    public ModeRig ExpectRest()
    {
        double place = Steel;
        Assert.Equal((0, place), (Motor.Velocity, Wait(100).Steel));
        return this;
    }

    /// <summary>Runs cycles for which a played drive's bus shows this instead.</summary>
    public ModeRig Showing(ServoCell cell, int value, int cycles)
    {
        int at = Plc.Program.Names.ResolveEach($"__A_servo.{cell}")[0].Index;
        for (int i = 0; i < cycles; i++)
        {
            Plc.Board.Plc.Program!.Memory.Ints[at] = value;
            Cycles(1);
        }

        return this;
    }
}
