using System.Globalization;
using System.Runtime.CompilerServices;

namespace NanoPlc.Tests;

/// <summary>A PLC with the axis A and some blocks on it, whose inputs a test writes over the link.</summary>
internal sealed class AxisRig : IDisposable
{
    public const double Period = 0.01;

    /// <summary>A stepper with 100 pulses to a unit, whose true position is Steel.</summary>
    public const string Stepper = "pulse = 'Y0'\ndirection = 'Y1'\ncounts-per-turn = 100\nsimulate.position = 'Steel'\n";

    /// <param name="settings">The axis's keys, and any tables after them.</param>
    /// <param name="blocks">Such as "m:MoveAbsolute s:Stop". There are also power, which is enabled, and reset.</param>
    /// <param name="body">Runs before the blocks.</param>
    /// <param name="name">That of the recording.</param>
    public AxisRig(string settings, string blocks, string body = "", [CallerMemberName] string name = "")
    {
        Plc = TestPlc.Running(Image(settings, blocks, body), name);
        Do("power.Enable=1");
    }

    public TestPlc Plc { get; }

    public double Position => this["A.Position"];

    public double this[string name] => Plc.Read([name])[0].LongReal;

    public static byte[] Image(string settings, string blocks, string body = "")
    {
        var all = $"power:Power reset:Reset {blocks}"
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(block => block.Split(':'))
            .ToList();
        string variables = string.Concat(all.Select(block => $"{block[0]} : MC_{block[1]}; "));
        string calls = string.Concat(
            all.Select(block => $"{block[0]}(Axis := A{(block[1] == "PositionProfile" ? ", TimePosition := ADR(Points)" : null)});\n")
        );
        const string Globals = "VAR_GLOBAL Steel, Speed : LREAL; Jammed : BOOL; Points : ARRAY[1..4] OF MC_TP; END_VAR\n";
        return Sources.Image(
            ("main.st", Globals + Sources.Program(variables, $"{body}\n{calls}")),
            ("plc.toml", $"[[axis]]\nname = 'A'\n{settings}")
        );
    }

    /// <summary>Writes values and runs one scan.</summary>
    public AxisRig Do(string assignments)
    {
        Plc.Set(assignments);
        return Scan();
    }

    /// <summary>Gives a block its inputs and the edge of Execute, in one scan.</summary>
    public AxisRig Start(string block, string inputs = "")
    {
        if (Plc.Number($"{block}.Execute") != 0)
        {
            Do($"{block}.Execute=0");
        }

        return Do(Pins(block, $"{inputs} Execute=1"));
    }

    public static string Pins(string block, string inputs) =>
        string.Join(' ', inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(input => $"{block}.{input}"));

    public static string Text(double value) => value.ToString("0.0##############", CultureInfo.InvariantCulture);

    public AxisRig Scan(int count = 1)
    {
        Plc.Scan(count);
        return this;
    }

    public AxisRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    /// <summary>Scans until a BOOL is on, and gives the values of a real after each scan.</summary>
    public List<double> Until(string flag, string watched = "A.Position", int mostScans = 3000)
    {
        List<double> values = [];
        for (var read = Plc.Read([flag, watched]); read[0].Number == 0; values.Add(read[1].LongReal))
        {
            Assert.True(
                values.Count < mostScans,
                values.Count < mostScans
                    ? null
                    : $"{flag} stays off; the axis is at {Position} with error {Plc.Number("A.ErrorID")} or {Plc.Number("A.CommandErrorID")}"
            );
            Plc.Scan();
            read = Plc.Read([flag, watched]);
        }

        return values;
    }

    /// <summary>Starts a block and waits for its Done.</summary>
    public AxisRig Run(string block, string inputs = "")
    {
        Start(block, inputs).Until($"{block}.Done");
        return this;
    }

    public void Dispose() => Plc.Dispose();
}
