using NanoPlc.Compiler;
using NanoPlc.Images;

namespace NanoPlc.Fuzz;

/// <summary>Compiles a <see cref="Bundle"/>, prints its diagnostics, and runs its image.</summary>
/// <param name="name">The target's.</param>
/// <param name="folders">Those of the compiler that hold the words of the language.</param>
internal abstract class ProjectTarget(string name, params string[] folders) : IFuzzTarget
{
    private readonly Lazy<(TextMutator Text, XmlMutator Xml)> _mutators = new(() =>
        SeedSources.Words(folders) is var words ? (new TextMutator(words), new XmlMutator(words)) : default
    );

    public string Name => name;

    public int MaxBytes => 32 * 1024;

    public abstract IEnumerable<byte[]> Seeds();

    public virtual void Run(byte[] input)
    {
        if (Compile(Bundle.Files(input)).Image is { } image)
        {
            TrialRun.OnTestBoard(image);
        }
    }

    public byte[] Mutate(byte[] input, byte[] other, Random random)
    {
        var files = Bundle.Split(input);
        int at = random.Next(10) == 0 ? random.Next(files.Count) : 0;
        var (file, bytes) = files[at];
        byte[] donor = Bundle.Split(other).Find(each => Path.GetExtension(each.Name) == Path.GetExtension(file)).Bytes ?? bytes;
        files[at] = (
            file,
            Path.GetExtension(file) switch
            {
                ".xml" => _mutators.Value.Xml.Mutate(bytes, donor, random),
                ".bin" => ByteMutator.Mutate(bytes, donor, random),
                _ => _mutators.Value.Text.Mutate(bytes, donor, random),
            }
        );
        return Bundle.Join(files);
    }

    protected static Compilation Compile(List<SourceFile> files) => Printed(Compilation.OfFiles(files));

    protected static Compilation Printed(Compilation compilation)
    {
        Print(compilation.Diagnostics);
        return compilation;
    }

    /// <summary>A place outside its file shows only here.</summary>
    protected static void Print<T>(IEnumerable<T> items) => _ = string.Join('\n', items);

    /// <summary>For the readers whose refusal is an exception.</summary>
    protected static void MayRefuse(Action read)
    {
        try
        {
            read();
        }
        catch (FormatException refusal)
            when (refusal.TargetSite?.DeclaringType?.Namespace?.StartsWith("NanoPlc", StringComparison.Ordinal) == true)
        {
            // One from the framework's own parsers would name neither the place nor the cause.
        }
    }
}
