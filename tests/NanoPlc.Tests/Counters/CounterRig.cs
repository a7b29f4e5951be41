using NanoPlc.Hal.Simulation;

namespace NanoPlc.Tests;

/// <summary>A PLC after its first scan, with the counter L on a shaft that makes one count a step.</summary>
internal sealed class CounterRig : IDisposable
{
    /// <summary>Keys that follow are the counter's.</summary>
    public const string Encoder = "[[counter]]\nname = \"L\"\na = \"X0\"\nb = \"X1\"\n";

    public CounterRig(byte[] image)
    {
        Shaft = Plc.Machine.AddShaft().AddEncoder(0);
        Plc.Machine.Matched = (_, _) => Pulses.Add((long)Math.Round(Shaft.Position));
        Plc.Start(image).Scan();
    }

    public TestPlc Plc { get; } = new();

    public Shaft Shaft { get; }

    /// <summary>Where the shaft was at each pulse of the compare output.</summary>
    public List<long> Pulses { get; } = [];

    /// <summary>Keys and lines are separated by " / ".</summary>
    public static string Lines(string text) => text.Replace(" / ", "\n", StringComparison.Ordinal) + "\n";

    public static CounterRig St(string keys, string variables = "", string body = ";") =>
        new(Sources.St(variables, body, Encoder + Lines(keys)));

    public static CounterRig Ladder(string listing, string keys = "") =>
        new(Sources.Ladder(listing, Encoder + Lines("element = \"C236\" / " + keys)));

    /// <summary>Moves step by step, with time passing between the steps but no scan.</summary>
    public CounterRig Move(long steps)
    {
        for (long i = 0; i < Math.Abs(steps); i++)
        {
            Plc.Advance(1);
            Shaft.Slip(Math.Sign(steps));
        }

        return this;
    }

    public CounterRig Pulse(int input)
    {
        Plc.Advance(1);
        Plc.Machine.SetInput(input, true);
        Plc.Advance(1);
        Plc.Machine.SetInput(input, false);
        return this;
    }

    public CounterRig Set(string assignments)
    {
        Plc.Set(assignments);
        return this;
    }

    /// <summary>Runs one scan, and then expects values.</summary>
    public CounterRig Scan(string expectations = "")
    {
        Plc.Scan();
        Assert.Equal(PlcState.Run, Plc.Status.State);
        if (expectations.Length > 0)
        {
            Plc.Expect(expectations);
        }

        return this;
    }

    public void Dispose() => Plc.Dispose();
}
