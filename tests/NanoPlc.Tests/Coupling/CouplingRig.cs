using System.Runtime.CompilerServices;

namespace NanoPlc.Tests;

/// <summary>A PLC with the masters M and N and the slave S, which comes first in plc.toml. All are powered, by pM, pN and pS.</summary>
internal sealed class CouplingRig : IDisposable
{
    public const double Period = 0.01;

    private const string Globals =
        "VAR_GLOBAL SteelM, SteelS, Speed : LREAL; JamM, JamS : BOOL; Rows : ARRAY[1..4] OF MC_CAMSWITCH; END_VAR\n";

    /// <param name="blocks">Such as "g:GearIn vel:MoveVelocity@M". One that has an Axis takes S unless it names another.</param>
    /// <param name="slave">The keys of S.</param>
    /// <param name="master">Those of M, and any tables after them.</param>
    /// <param name="body">Runs before the blocks.</param>
    /// <param name="name">That of the recording.</param>
    public CouplingRig(string blocks, string slave = "", string master = "", string body = "", [CallerMemberName] string name = "")
    {
        Plc = TestPlc.Running(Image(blocks, slave, master, body), name);
        Do("pM.Enable=1 pN.Enable=1 pS.Enable=1");
    }

    public TestPlc Plc { get; }

    public double Master => this["M.Position"];

    public double Slave => this["S.Position"];

    public double this[string name] => Plc.Read([name])[0].LongReal;

    public static byte[] Image(string blocks, string slave = "", string master = "", string body = "")
    {
        var all = $"pM:Power@M pN:Power@N pS:Power rM:Reset@M rS:Reset {blocks}"
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(block => block.Split(':', '@'))
            .ToList();
        string variables = string.Concat(all.Select(block => $"{block[0]} : MC_{block[1]}; "));
        string calls = string.Concat(all.Select(block => $"{block[0]}({Bindings(block[1], block[2..])});\n"));
        return Sources.Image(
            ("main.st", Globals + Sources.Program(variables, $"{body}\n{calls}")),
            ("plc.toml", $"[[axis]]\nname = 'S'\n{slave}\n[[axis]]\nname = 'N'\n[[axis]]\nname = 'M'\n{master}")
        );
    }

    /// <summary>Writes values and runs one scan.</summary>
    public CouplingRig Do(string assignments)
    {
        Plc.Set(assignments);
        return Scan();
    }

    /// <summary>Gives a block its inputs and the edge of Execute, in one scan.</summary>
    public CouplingRig Start(string block, string inputs = "")
    {
        if (Plc.Number($"{block}.Execute") != 0)
        {
            Do($"{block}.Execute=0");
        }

        return Do(AxisRig.Pins(block, $"{inputs} Execute=1"));
    }

    /// <summary>Starts a block and waits for its Done.</summary>
    public CouplingRig Run(string block, string inputs = "") => Start(block, inputs).Until($"{block}.Done");

    /// <summary>Brings M to a speed with the block vel.</summary>
    public CouplingRig Cruise(double speed) => Start("vel", $"Velocity={AxisRig.Text(speed)} Acceleration=1000").Until("vel.InVelocity");

    public CouplingRig Scan(int count = 1)
    {
        Plc.Scan(count);
        return this;
    }

    public CouplingRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    public CouplingRig Until(string flag)
    {
        Record(flag);
        return this;
    }

    /// <summary>The positions now and after each scan, until a BOOL is on.</summary>
    public List<Sample> Record(string flag)
    {
        List<Sample> samples = [Now()];
        while (Plc.Number(flag) == 0)
        {
            if (samples.Count > 3000)
            {
                Assert.Fail($"{flag} stays off at {Now()}, with error {Plc.Number("S.ErrorID")} or {Plc.Number("S.CommandErrorID")}");
            }

            samples.Add(Scan().Now());
        }

        return samples;
    }

    public List<Sample> Record(int scans) => [Now(), .. Enumerable.Range(0, scans).Select(_ => Scan().Now())];

    public void Dispose() => Plc.Dispose();

    private static string Bindings(string type, string[] given) =>
        type switch
        {
            "GearIn" or "GearInPos" or "CamIn" or "Phasing" or "Gantry" =>
                $"Master := {given.ElementAtOrDefault(0) ?? "M"}, Slave := {given.ElementAtOrDefault(1) ?? "S"}",
            "CombineAxes" => "Master1 := M, Master2 := N, Slave := S",
            "GearOut" or "CamOut" or "Overlay" or "CamJump" => "Slave := S",
            "CamTableSelect" => $"Master := M, Slave := S, CamTable := {given[0]}",
            "TranslateCamPoints" => $"CamTable := {given[0]}",
            "DigitalCamSwitch" => $"Axis := {given.ElementAtOrDefault(0) ?? "S"}, Switches := ADR(Rows)",
            _ => $"Axis := {given.ElementAtOrDefault(0) ?? "S"}",
        };

    private Sample Now() =>
        Plc.Read(["M.Position", "S.Position", "S.Velocity"]) is var read
            ? new(read[0].LongReal, read[1].LongReal, read[2].LongReal)
            : default;
}

internal readonly record struct Sample(double Master, double Slave, double Velocity);

internal static class Samples
{
    /// <summary>The slave's, by the differences of its positions.</summary>
    public static List<double> Speeds(this IEnumerable<Sample> samples) => Rates(samples.Select(sample => sample.Slave));

    public static double Steepest(this IEnumerable<Sample> samples) => Rates(samples.Speeds()).Max(Math.Abs);

    public static List<double> Rates(IEnumerable<double> values) => [.. values.Zip(values.Skip(1), (a, b) => (b - a) / CouplingRig.Period)];
}
