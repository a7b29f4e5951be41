using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>
/// A PLC with a period of 10 ms whose core takes 1 µs for ten code words, so that cycles break into its scans. A line "BURN;" in a
/// program takes 0.8 µs for each unit of the global Load.
/// </summary>
internal sealed class CycleRig : IDisposable
{
    public const string Cycle = "motion.cycle = '250us'\n";
    public const string WithFast = Cycle + "motion.program = 'Fast'\n";

    private const int WordsInMicrosecond = 10;

    private long _words;

    public CycleRig(byte[] image, bool hasBus = false) => Plc = new TestPlc(Describe).Start(hasBus ? NotingBus.Using(image) : image);

    public TestPlc Plc { get; }

    public NotingBus Bus { get; } = new(250);

    /// <summary>Called whenever the core has returned.</summary>
    public Action? WhileRunning { get; set; }

    public PlcCycle Figures => Plc.Status.Cycle!;

    public double this[string name] => Plc.Read([name])[0].LongReal;

    /// <param name="settings">All of plc.toml.</param>
    /// <param name="globals">Their declarations.</param>
    /// <param name="programs">Each as its name, a colon and its body, which begins on line 2 of a file of that name.</param>
    public static (string, string)[] Files(string settings, string globals, params string[] programs) =>
        [
            ("plc.toml", settings),
            ("globals.st", $"VAR_GLOBAL Load : DINT; {globals} END_VAR"),
            .. programs
                .Select(program => program.Split(':', 2))
                .Select(parts =>
                    (
                        $"{parts[0]}.st",
                        $"PROGRAM {parts[0]} VAR i, burnt : DINT; END_VAR\n{parts[1]}\nEND_PROGRAM".Replace(
                            "BURN;",
                            "FOR i := 1 TO Load DO burnt := burnt XOR i; END_FOR;",
                            StringComparison.Ordinal
                        )
                    )
                ),
        ];

    public static byte[] Image(string settings, string globals, params string[] programs) =>
        Sources.Image(Files(settings, globals, programs));

    public CycleRig Set(string assignments)
    {
        Plc.Set(assignments);
        return this;
    }

    public CycleRig Expect(string expectations)
    {
        Plc.Expect(expectations);
        return this;
    }

    /// <summary>Polls whenever something is due before that much time has passed.</summary>
    public CycleRig Run(long microseconds)
    {
        long endUs = Plc.NowUs + microseconds;
        while (Plc.Board.Plc.DueUs < endUs && Plc.NowUs < endUs)
        {
            Plc.Advance(Math.Max(Plc.Board.Plc.DueUs - Plc.NowUs, 0));
            Plc.Poll();
        }

        Plc.Advance(Math.Max(endUs - Plc.NowUs, 0));
        return this;
    }

    public CycleRig Until(string flag)
    {
        for (int scans = 0; Plc.Number(flag) == 0; scans++)
        {
            Assert.True(scans < 1000, $"{flag} stays off");
            Run(10_000);
        }

        return this;
    }

    public void Dispose() => Plc.Dispose();

    private Board Describe(IClock clock, SimulatedIo io)
    {
        var board = Bus.Describe(clock, io);
        board.WordsPerSlice = 8000;
        board.NativeCore = (code, ints, reals, registers) =>
        {
            int budget = registers[Registers.Budget];
            int exit = TestPlc.ManagedCore(code, ints, reals, registers);
            _words += budget - registers[Registers.Budget];
            ((VirtualClock)clock).Advance(_words / WordsInMicrosecond);
            _words %= WordsInMicrosecond;
            WhileRunning?.Invoke();
            return exit;
        };
        return board;
    }
}
