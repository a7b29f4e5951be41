using System.Collections.Concurrent;
using NanoPlc.Compiler;
using NanoPlc.Images;
using NanoPlc.Vm;

namespace NanoPlc.Fuzz;

/// <summary>A program from Wire/projects, compiled when it is first needed.</summary>
internal sealed class Project
{
    private readonly Lazy<byte[]> _image;
    private readonly ConcurrentDictionary<string, Location> _places = [];

    private Project(string name, string? board = null, Func<IEnumerable<SourceFile>>? more = null) =>
        _image = new(() =>
        {
            var target = BoardDefinition.All.FirstOrDefault(known => known.Name == board);
            var compiled = Compilation.OfFiles([.. FilesOf(name), .. more?.Invoke() ?? []], board: target);
            return compiled.Image ?? throw new InvalidOperationException($"{name}: {string.Join('\n', compiled.Diagnostics)}");
        });

    public static Project Field { get; } = new("field");

    public static Project Motion { get; } = new("motion");

    public static Project Pins { get; } = new("pins", "esp32");

    public static Project ModbusSlave { get; } = new("modbus-slave");

    public static Project ModbusMaster { get; } = new("modbus-master");

    public static Project CanOpenSlave { get; } = new("canopen-slave");

    public static Project CanOpenMaster { get; } = new("canopen-master");

    public static Project EtherCat { get; } = new("ethercat", more: () => EtherCatLine.Files);

    public static Project EtherCatDrives { get; } = new("ethercat-drives", more: () => EtherCatLine.Files);

    public static Project EtherNetIp { get; } = new("ethernet-ip");

    public static Project Streams { get; } = new("streams");

    public static Project Mqtt { get; } = new("mqtt");

    public byte[] Image => _image.Value;

    public IReadOnlyList<Section> Sections => field ??= [.. new ImageFile(Image).Sections];

    /// <summary>Without the sections that only the PC reads, which would take most of each run to check.</summary>
    public byte[] Stripped => field ??= ImageWriter.Write([.. Sections.Where(section => section.Kind < SectionKind.Symbols)]);

    /// <summary>The variables whose names start with "guard".</summary>
    public IEnumerable<string> Guarded =>
        field ??= [
            .. Names
                .Symbols.Variables.Where(variable => variable.Name.StartsWith("guard", StringComparison.Ordinal))
                .Select(variable => variable.FullName),
        ];

    private NameResolver Names => field ??= new NameResolver(new ImageFile(Image).Symbols);

    public Location PlaceOf(string name) => _places.GetOrAdd(name, Names.ResolveValue);

    private static IEnumerable<SourceFile> FilesOf(string name) =>
        new DirectoryInfo(Repository.PathOf($"tests/NanoPlc.Fuzz/Wire/projects/{name}"))
            .GetFiles()
            .Select(file => new SourceFile(file.Name, file.Name, File.ReadAllBytes(file.FullName)));
}
