using System.Text;
using NanoPlc.EtherCat;
using NanoPlc.Fieldbus;
using NanoPlc.Slaves;

namespace NanoPlc.Tests.EtherCatSettings;

internal sealed record CompiledStep(StepKind Kind, int Number, byte[] Bytes)
{
    /// <summary>As in "R0800 00100100", "1C12:0 00", "8000:0* 0200" for a complete access, "state 2 3000ms" or "sync 0300 ...".</summary>
    public override string ToString() =>
        Kind switch
        {
            StepKind.WriteRegister => $"R{Number:X4} {Convert.ToHexString(Bytes)}",
            StepKind.Download =>
                $"{(Number >> 8) & 0xFFFF:X4}:{Number & 0xFF:X}{Mark(DownloadOptions.CompleteAccess, "*")}{Mark(DownloadOptions.MayFail, "?")} {Convert.ToHexString(Bytes)}",
            StepKind.EnterState => $"state {Number & 0xFF} {Number >> 8}ms",
            _ => $"sync {Number:X4} {string.Join(' ', Bytes.Chunk(4).Select(time => BitConverter.ToInt32(time)))}",
        };

    private string Mark(DownloadOptions option, string mark) => (Number & (int)option) != 0 ? mark : string.Empty;
}

/// <summary>Values are written as "first bit+bits", with "=safe" if they have one.</summary>
internal sealed record CompiledSlave(SlaveOptions Options, int[] Identity, int[] Mailbox, int Axes, int Address, (int Out, int In) Bytes)
{
    /// <summary>The outputs and the inputs of the scan, and those of the cycle.</summary>
    public required string[] Values { get; init; }

    public required List<CompiledStep> Steps { get; init; }

    public IEnumerable<string> Downloads => Steps.Where(step => step.Kind == StepKind.Download).Select(step => $"{step}");

    /// <summary>With logical addresses counted from the slave's own.</summary>
    public IEnumerable<string> Script =>
        Steps.Select(step =>
            step is { Kind: StepKind.WriteRegister, Number: >= 0x600 and < 0x700 }
                ? $"{step with { Bytes = [.. BitConverter.GetBytes(BitConverter.ToInt32(step.Bytes) - Address), .. step.Bytes[4..]] }}"
                : $"{step}"
        );

    public string Step(string start) => Script.Single(step => step.StartsWith(start, StringComparison.Ordinal));
}

/// <summary>The master's section, read apart from the firmware's reader.</summary>
internal sealed class CompiledBus
{
    public const string Globals = "i, j : INT; u : UINT; d : DINT; b : BOOL; n : USINT; r : REAL;";

    private readonly Queue<int> _words;

    public CompiledBus(byte[] image)
    {
        int[] head = [BusFormat.ModuleName.Length, .. BusFormat.ModuleName.Select(letter => (int)letter)];
        int[] words = new ImageFile(image)
            .Sections.Where(section => section.Kind == SectionKind.Module)
            .Select(WordsOf)
            .Single(all => all.AsSpan().StartsWith(head))[head.Length..];
        _words = new Queue<int>(words[2..words[1]]);
        Header = Next(6);
        Slaves = Many(Slave);
        Assert.Empty(_words);
    }

    /// <summary>The cycle, the offset, the tolerated cycles, the time-out, the time to boot and the flag for transfers.</summary>
    public int[] Header { get; }

    public List<CompiledSlave> Slaves { get; }

    /// <summary>The files that every test project has.</summary>
    public static Dictionary<string, byte[]> Files =>
        new()
        {
            ["shop.xml"] = Encoding.UTF8.GetBytes(ShopFile.Text),
            ["parts/modules.xml"] = Encoding.UTF8.GetBytes(ShopFile.Modules),
            ["do8.bin"] = EepromBuilder.DigitalOutputs().Build(),
            ["di4.bin"] = EepromBuilder.DigitalInputs(4).Build(),
            ["drive.bin"] = EepromBuilder.Drive(2).Build(),
            ["bare.bin"] = (EepromBuilder.WithCoe("Bare", 9) with { HasCompleteAccess = false }).Build(),
        };

    public static Compilation Compile(string settings, params (string Name, byte[] Bytes)[] more)
    {
        var files = Files;
        files["plc.toml"] = Encoding.UTF8.GetBytes(settings);
        files["main.st"] = Encoding.UTF8.GetBytes($"VAR_GLOBAL {Globals} END_VAR PROGRAM Main i := i; END_PROGRAM");
        Array.ForEach(more, file => files[file.Name] = file.Bytes);
        return Compilation.OfFiles([.. files.Select(file => new SourceFile(file.Key, file.Key, file.Value))]);
    }

    public static CompiledBus Of(string settings, params (string Name, byte[] Bytes)[] more) => new(Compile(settings, more).Checked());

    /// <summary>Of the keys of one [[slave]], and what follows them.</summary>
    public static CompiledSlave One(string keys, params (string Name, byte[] Bytes)[] more) =>
        Of($"[[slave]]\n{keys}", more).Slaves.Single();

    /// <summary>Of a device of <see cref="ShopFile"/>.</summary>
    public static CompiledSlave Shop(string type, string keys = "") => One($"esi = 'shop.xml'\ntype = '{type}'\n{keys}");

    private static int[] WordsOf(Section section)
    {
        using var reader = new BinaryReader(new MemoryStream(section.Content));
        int Word() => reader.Read7BitEncodedInt() is var folded ? (folded >>> 1) ^ -(folded & 1) : 0;
        return [.. Enumerable.Range(0, Word()).Select(_ => Word())];
    }

    private int Next() => _words.Dequeue();

    private int[] Next(int count) => [.. Enumerable.Range(0, count).Select(_ => Next())];

    private List<T> Many<T>(Func<T> read) => [.. Enumerable.Range(0, Next()).Select(_ => read())];

    private CompiledSlave Slave() =>
        new((SlaveOptions)Next(), Next(6), Next(5), Next(), Next(), (Next(), Next()))
        {
            Values = [.. Enumerable.Range(0, 4).Select(_ => string.Join(' ', Many(Value)))],
            Steps = Many(Step),
        };

    private string Value()
    {
        var (bit, options, bits) = (Next(), (ValueOptions)Next(), Next());
        Next(options.HasFlag(ValueOptions.Gap) ? 0 : 3);
        string safe = options.HasFlag(ValueOptions.HasSafe) ? $"={Next(2)[0]}" : string.Empty;
        Next(options.HasFlag(ValueOptions.HasLimits) ? 4 : 0);
        return $"{bit}+{bits}{safe}";
    }

    private CompiledStep Step()
    {
        var (kind, number, count) = ((StepKind)Next(), Next(), Next());
        return new(kind, number, [.. Next((count + 3) / 4).SelectMany(BitConverter.GetBytes).Take(count)]);
    }
}
