using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>A master with the axis A, on a bus with its simulated drive. A unit is 1000 counts, and the home switch is on from 10 upwards. M9 keeps reset from being called.</summary>
internal sealed class ServoRig
{
    private const string Blocks =
        "power:Power reset:Reset home:Home abs:MoveAbsolute rel:MoveRelative vel:MoveVelocity halt:Halt s:Stop now:ImmediateStop jog:Jog over:SetOverride extra:MoveSuperimposed";

    public ServoRig(string mode, string keys = "", string? eds = null, Action<ServoModel>? prepare = null)
    {
        eds ??= SimulatedDrive.Eds;
        Drive = new SimulatedDrive(DeviceFiles.Of(eds, "servo.eds"), 2, Can.Bus.Join());
        Motor.HomeFrom = 10_000;
        Plc = Can.Plc(Compile($"mode = '{mode}'\n{keys}", eds).Checked());
        Can.Play(Drive.Poll);
        Can.Run(1);
        prepare?.Invoke(Drive.Model);
        Do("power.Enable=1").Until("power.Status");
    }

    public CanRig Can { get; } = new();

    public SimulatedDrive Drive { get; }

    public TestPlc Plc { get; }

    public ServoMotor Motor => Drive.Model.Motor;

    /// <summary>Where the motor really is, in units.</summary>
    public double Steel => Motor.Position / 1000;

    public double this[string name] => Plc.Read([name])[0].LongReal;

    public static Compilation Compile(string keys, string eds)
    {
        var blocks = Blocks.Split(' ').Select(block => block.Split(':')).ToList();
        string program = Sources.Program(
            string.Concat(blocks.Select(block => $"{block[0]} : MC_{block[1]}; ")),
            string.Concat(blocks.Select(block => $"IF NOT M9 OR {block[0] != "reset"} THEN {block[0]}(Axis := A); END_IF;"))
        );
        const string Settings =
            "[canopen]\nrole = 'master'\n[[node]]\nid = 2\neds = 'servo.eds'\n"
            + "[[axis]]\nname = 'A'\ndrive = 'canopen'\nnode = 2\ncounts-per-turn = 1000\nmax-velocity = 200\nmax-acceleration = 1000\n";
        return Sources.Compile(("main.st", program), ("plc.toml", Settings + keys), ("servo.eds", eds));
    }

    public ServoRig Do(string assignments, int milliseconds = 10)
    {
        Plc.Set(assignments);
        return Wait(milliseconds);
    }

    public ServoRig Wait(int milliseconds)
    {
        Can.Run(milliseconds);
        return this;
    }

    public ServoRig Start(string block, string inputs = "") => Do($"{block}.Execute=0").Do(AxisRig.Pins(block, $"{inputs} Execute=1"));

    public ServoRig Until(string flag)
    {
        for (int scans = 0; Plc.Number(flag) == 0; scans++)
        {
            Assert.True(
                scans < 800,
                scans < 800
                    ? null
                    : $"{flag} stays off at {Steel}, with error {Plc.Number("A.ErrorID")} or {Plc.Number("A.CommandErrorID")}; the drive is in {Drive.Model.Power}"
            );
            Can.Run(10);
        }

        return this;
    }

    public ServoRig Run(string block, string inputs = "") => Start(block, inputs).Until($"{block}.Done");

    public ServoRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    /// <summary>The motor stands, and still does half a second later.</summary>
    public ServoRig ExpectRest()
    {
        double place = Steel;
        Assert.Equal((0, place), (Motor.Velocity, Wait(500).Steel));
        return this;
    }
}
