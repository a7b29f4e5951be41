using System.Globalization;
using System.Runtime.CompilerServices;
using NanoPlc.Cams;

namespace NanoPlc.Tests;

/// <summary>A PLC with the cam C and some blocks on it, whose inputs a test writes over the link. Those that take points have the array P.</summary>
internal sealed class CamRig : IDisposable
{
    /// <summary>Those that start the section.</summary>
    public const int NameWords = 5;

    private const string Always = "look:GetCamSlavePosition bounds:GetCamBounds inverse:GetCamMasterPosition";

    /// <param name="settings">The cam's keys, and any tables after them.</param>
    /// <param name="blocks">Such as "w:WriteCamPoints". There are also look, bounds and inverse.</param>
    /// <param name="body">Runs before the blocks.</param>
    /// <param name="name">That of the recording.</param>
    public CamRig(string settings, string blocks = "", string body = "", [CallerMemberName] string name = "") =>
        Plc = TestPlc.Running(Image(settings, blocks, body), name);

    public TestPlc Plc { get; }

    /// <summary>For a test that plays a coupling. What it does cannot be replayed, so nothing is recorded.</summary>
    public CamTable Table
    {
        get
        {
            _ = Plc.Machine;
            return Plc.Board.Plc.Board.Modules.OfType<CamsModule>().Single().TableAt(1)!;
        }
    }

    public double this[string name] => Plc.Read([name])[0].LongReal;

    public static byte[] Image(string settings, string blocks = "", string body = "", string globals = "")
    {
        var all = $"{blocks} {Always}".Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(block => block.Split(':')).ToList();
        static string Points(string type) =>
            type is "GenerateCamTable" or "ReadCamPoints" or "WriteCamPoints" or "InsertCamPoints" ? ", Points := ADR(P)" : string.Empty;
        string variables = string.Concat(all.Select(block => $"{block[0]} : MC_{block[1]}; "));
        string calls = string.Concat(all.Select(block => $"{block[0]}(CamTable := C{Points(block[1])});\n"));
        int points = settings.Contains("1000 #", StringComparison.Ordinal) ? 1000 : 10;
        string shared = $"VAR_GLOBAL {globals} P : ARRAY[0..{points - 1}] OF MC_CAM_POINT; i : DINT; END_VAR\n";
        return Sources.Image(
            ("main.st", shared + Sources.Program(variables, $"{body}\n{calls}")),
            ("plc.toml", $"[[cam]]\nname = 'C'\n{settings}")
        );
    }

    /// <summary>The table as the firmware loads it.</summary>
    public static Cam Compiled(string settings)
    {
        int[] words = SectionOf(Sources.Ladder("NOP", $"[[cam]]\nname = 'C'\n{settings}"))[NameWords..];
        var table = new CamTable(1, CamsFormat.Read(words, int.MaxValue)[0], new int[short.MaxValue]);
        table.Start(new CamSolver(table.Settings.Room));
        return table.Newest;
    }

    public static int[] SectionOf(byte[] image) => Alone(new ImageFile(image).Sections.Single(IsOfCams)).Words(SectionKind.Module);

    public static bool IsOfCams(Section section) => Alone(section).HasModule(CamsModule.ModuleName);

    public static CamValue At(Cam cam, double master)
    {
        var value = new CamValue();
        cam.Evaluate(cam.SegmentAt(master, 0), master, value);
        return value;
    }

    public static string Text(double value) => value.ToString("0.0################E0", CultureInfo.InvariantCulture);

    public CamRig Do(string assignments)
    {
        Set(assignments);
        Plc.Scan();
        return this;
    }

    public CamRig Put(int index, string members)
    {
        Set(AxisRig.Pins($"P[{index}]", members));
        return this;
    }

    /// <summary>Gives a block its inputs and the edge of Execute, in one scan.</summary>
    public CamRig Start(string block, string inputs = "") => Do($"{block}.Execute=0").Do(AxisRig.Pins(block, $"{inputs} Execute=1"));

    /// <summary>Gives the scans for which it has stayed Busy.</summary>
    public int Wait(string block)
    {
        int scans = 0;
        for (; Plc.Number($"{block}.Busy") != 0; scans++)
        {
            Assert.True(scans < 2000, $"{block} stays Busy");
            Plc.Scan();
        }

        return scans;
    }

    public CamRig Run(string block, string inputs = "", Motion.AxisError error = Motion.AxisError.None)
    {
        Start(block, inputs).Wait(block);
        return Expect(AxisRig.Pins(block, $"ErrorID={(int)error} Done={(error == 0 ? 1 : 0)} Error={(error == 0 ? 0 : 1)}"));
    }

    public CamRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    public (double Position, double Velocity, double Acceleration, double Jerk) Look(double master, double speed = 1)
    {
        Do($"look.Enable=1 look.MasterPosition={Text(master)} look.MasterVelocity={Text(speed)}").Expect("look.Valid=1");
        return (this["look.Position"], this["look.Velocity"], this["look.Acceleration"], this["look.Jerk"]);
    }

    /// <summary>At the end of the segment that leads to a point.</summary>
    public (double Position, double Velocity, double Acceleration, double Jerk) Before(double master, double speed = 1) =>
        Look(master - 1e-11, speed);

    public double[] MastersAt(double slave)
    {
        Run("inverse", $"SlavePosition={Text(slave)}");
        return [.. Enumerable.Range(1, (int)Math.Min(Plc.Number("inverse.Count"), 8)).Select(i => this[$"inverse.Positions[{i}]"])];
    }

    public void Dispose() => Plc.Dispose();

    private static ImageFile Alone(Section section) => new(ImageWriter.Write([section]));

    /// <summary>A value may also be NaN, for which there is no literal.</summary>
    private void Set(string assignments)
    {
        var names = Plc.Program.Names;
        Plc.Program.Write(
            assignments
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(text =>
                    text.Split('=') is [var name, "NaN"]
                        ? (names.ResolveValue(name), PlcValue.Of(double.NaN, ScalarType.LReal))
                        : Cli.Assignment.Parse(text, names)
                )
        );
    }
}
