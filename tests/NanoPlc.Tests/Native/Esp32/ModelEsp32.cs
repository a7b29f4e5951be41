using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The interop assembly's fast I/O, drivers' calls included, in a process of its own on a model of the chip.</summary>
internal sealed class ModelEsp32 : IDisposable
{
    private static readonly Lazy<string> Program = new(Build);

    private readonly Process _process = CCore.Start(Program.Value);
    private readonly BufferedStream _requests;

    public ModelEsp32()
    {
        _requests = new BufferedStream(_process.StandardInput.BaseStream, 1 << 16);
        Chip = NativeChip.Over(Call)!;
    }

    // Those of model_core.c.
    private enum Request
    {
        Pass = 100,
        Change,
        Lateness,
        Edges,
        Describe,
        WriteFlash,
        Fail,
        Tear,
    }

    public NativeChip Chip { get; }

    public long NowNs => Describe(0).NowNs;

    /// <summary>Each terminal is the pin of its number. The options are those of all of them.</summary>
    public object[] Open(int option, params FastChannel[] channels)
    {
        var rows = channels
            .SelectMany(channel =>
                new[] { channel.First, channel.Second }.Select(pin =>
                    (Role: channel.Kind is FastKind.Counter or FastKind.Latch ? PinRole.Input : PinRole.Output, Pin: pin)
                )
            )
            .Where(row => row.Pin >= 0)
            .Distinct();
        var table = new PinTable([0, .. rows.SelectMany(row => new[] { (int)row.Role, row.Pin, 0, row.Pin, option })]);
        Assert.Null(Chip.Lacks(channels, table));
        Chip.Close();
        return [.. channels.Select(channel => Chip.Open(new WiredChannel(channel, table), table))];
    }

    public long Call(int request, int channel, long[] values)
    {
        Send(request, channel, values);
        long result = Receive(1)[0];
        Receive(NativeChip.Values).CopyTo(values, 0);
        return result;
    }

    public void Pass(long ns) => Send((int)Request.Pass, 0, ns);

    /// <summary>Changes that wait must be given in their order.</summary>
    public void Change(int pin, bool level, long afterNs = 0) => Send((int)Request.Change, pin, level ? 1 : 0, afterNs);

    /// <summary>How long an interrupt takes to begin; 1.5 to 3 us at first.</summary>
    public void Lateness(long leastNs, long mostNs) => Send((int)Request.Lateness, 0, leastNs, mostNs);

    public void WriteFlash(bool isOn) => Send((int)Request.WriteFlash, 0, isOn ? 1 : 0);

    /// <summary>So many calls that can run out of something succeed, and the next fails.</summary>
    public void FailAfter(int calls) => Send((int)Request.Fail, 0, calls);

    /// <summary>A task's next reading of the timer lasts until its low word carries, and misses the carry.</summary>
    public void TearTimer() => Send((int)Request.Tear, 0);

    /// <summary>All that has ever been put on outputs.</summary>
    public List<PinEdge> Edges()
    {
        Send((int)Request.Edges, 0);
        return [.. Receive(3 * (int)Receive(1)[0]).Chunk(3).Select(edge => new PinEdge(edge[0], (int)edge[1], edge[2] != 0))];
    }

    public Facts Describe(int pin)
    {
        var facts = new long[NativeChip.Values];
        long nowNs = Call((int)Request.Describe, pin, facts);
        return new Facts(nowNs, (Pull)facts[0], facts[1], facts[2], facts[3], facts[4] != 0, (facts[5], facts[6], facts[7]));
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private static string Build()
    {
        string native = Repository.PathOf("hal/NanoPlc.Interop/native/InteropAssemblies/NanoPlc.Interop");
        string model = Repository.PathOf("tests/NanoPlc.Tests/Native/Esp32");
        using var headers = new TempFolder();
        foreach (Match include in Regex.Matches(File.ReadAllText(Path.Combine(native, "fast_esp32.c")), "#include \"(?!fast_)(.+)\""))
        {
            headers.Write(include.Groups[1].Value, "#include \"idf_model.h\"\n");
        }

        string program = Path.Combine(AppContext.BaseDirectory, "esp32-model");
        string[] sources = [.. Directory.GetFiles(native, "fast_*.c"), .. Directory.GetFiles(model, "*.c")];
        CCore.Compile(program, ["-O1", "-I", native, "-I", model, "-I", headers.Path, .. sources]);
        return program;
    }

    private void Send(int request, int channel, params long[] values)
    {
        long[] words = [request, channel, .. values, .. new long[NativeChip.Values - values.Length]];
        Guarded(() => _requests.Write(MemoryMarshal.AsBytes(words.AsSpan())));
    }

    private long[] Receive(int count)
    {
        var words = new long[count];
        Guarded(() =>
        {
            _requests.Flush();
            _process.StandardOutput.BaseStream.ReadExactly(MemoryMarshal.AsBytes(words.AsSpan()));
        });
        return words;
    }

    private void Guarded(Action transfer)
    {
        try
        {
            transfer();
        }
        catch (IOException)
        {
            Assert.Fail($"the C has crashed: {_process.StandardError.ReadToEnd()}");
        }
    }

    /// <summary>Of the chip, and of one pin. Held are blocks of memory and counter units.</summary>
    public sealed record Facts(
        long NowNs,
        Pull Pull,
        long EdgeInterrupts,
        long Alarms,
        long Held,
        bool IsPwmInverted,
        (long Hertz, long Steps, long Duty) Pwm
    );
}
