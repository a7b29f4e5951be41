using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using NanoPlc.Compiler;

namespace NanoPlc.Generate;

/// <summary>A .csproj that is also built for nanoFramework. Paths are from the root of the repository.</summary>
internal sealed record NanoProject(string Root, string Folder)
{
    public const string OnDevice = "tests/NanoPlc.OnDevice";
    public const string Interop = "hal/NanoPlc.Interop";

    public bool HasNativeCore { get; init; }

    public string Name => Path.GetFileNameWithoutExtension(File);

    public string AssemblyName => Xml.Descendants("AssemblyName").SingleOrDefault()?.Value ?? Name;

    public string NfFolder => $"{Folder}/nf";

    public string NfFile => $"{NfFolder}/{Name}.nfproj";

    public string Id => new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(Name))[..16]).ToString("B").ToUpperInvariant();

    public IEnumerable<string> Sources =>
        Directory
            .EnumerateFiles(Path.Combine(Root, Folder), "*.cs", SearchOption.AllDirectories)
            .Select(FromRoot)
            .Where(path => path[(Folder.Length + 1)..].Split('/')[0] is not ("bin" or "obj" or "nf"))
            .Concat(Items("Compile").Select(PathOf))
            .Append("firmware/AssemblyVersion.cs")
            .Order(StringComparer.Ordinal);

    /// <summary>All of them, however indirect, as a deployment holds only what its project names.</summary>
    public IEnumerable<NanoProject> References =>
        Xml.Descendants("ProjectReference")
            .Where(item => item.Attribute("ReferenceOutputAssembly") == null)
            .Select(item => PathOf(item.Attribute("Include")!.Value))
            .Select(path => path[..path.LastIndexOf('/')])
            .Concat(HasNativeCore ? [Interop] : [])
            .Select(folder => new NanoProject(Root, folder))
            .SelectMany(project => project.References.Append(project))
            .Distinct()
            .OrderBy(project => project.Name, StringComparer.Ordinal);

    public IEnumerable<NanoPackage> Packages =>
        References
            .Append(this)
            .SelectMany(project => project.Items("NanoPackage"))
            .Prepend("nanoFramework.CoreLibrary")
            .SelectMany(WithNeeds)
            .DistinctBy(package => package.Id)
            .OrderBy(package => package.Id, StringComparer.Ordinal);

    private string File => Directory.GetFiles(Path.Combine(Root, Folder), "*.csproj").Single();

    private XElement Xml => XElement.Load(File);

    /// <summary>The on-device tests take the native core if any board does.</summary>
    public static IEnumerable<NanoProject> All(string root, IEnumerable<NanoBoard> boards) =>
        boards
            .Select(board => new NanoProject(root, $"boards/{board.Project}") { HasNativeCore = board.HasNativeCore })
            .Append(new NanoProject(root, OnDevice) { HasNativeCore = boards.Any(board => board.HasNativeCore) })
            .SelectMany(project => project.References.Prepend(project))
            .Append(new NanoProject(root, Interop))
            .Distinct();

    private static IEnumerable<NanoPackage> WithNeeds(string id)
    {
        var package = NfConfig.Packages.FirstOrDefault(package => package.Id == id)
            ?? throw new InvalidDataException($"nf.config does not pin {id}");
        return package.Needs.SelectMany(WithNeeds).Append(package);
    }

    private IEnumerable<string> Items(string kind) =>
        Xml.Descendants(kind).Select(item => item.Attribute("Include")?.Value).OfType<string>();

    // Visual Studio and "dotnet add" write backslashes, on every system.
    private string PathOf(string include) => FromRoot(Path.Combine(Root, Folder, include.Replace('\\', '/')));

    private string FromRoot(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');
}
