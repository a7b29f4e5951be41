using System.Xml.Linq;
using Mono.Cecil;
using NanoPlc.Generate;

namespace NanoPlc.Tests;

/// <summary>Holds the committed .nfproj and packages.config files against nf.config, and against what the .NET SDK has compiled.</summary>
public sealed class NanoProjectTests
{
    private static readonly XElement Pinned = XElement.Load(Repository.PathOf("nf.config"));

    public static TheoryData<string> Folders => [.. NanoProject.All(Repository.Root, NfConfig.Boards).Select(project => project.Folder)];

    [Fact]
    public void A_new_boards_model_is_made_before_its_sources_are_listed()
    {
        using var empty = new TempFolder();
        Assert.EndsWith("Model.g.cs", GeneratedFiles.All(empty.Path).First().Path, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reference_may_be_written_with_backslashes()
    {
        using var root = new TempFolder();
        root.Write("firmware/Low/Low.csproj", "<Project />");
        root.Write("boards/Top/Top.csproj", """<Project><ProjectReference Include="..\..\firmware\Low\Low.csproj" /></Project>""");
        Assert.Equal("firmware/Low", Assert.Single(new NanoProject(root.Path, "boards/Top").References).Folder);
    }

    [Theory]
    [MemberData(nameof(Folders))]
    public void An_nfproj_has_every_source_and_refers_to_all_that_its_code_uses(string folder)
    {
        string nf = Repository.PathOf($"{folder}/nf");
        var project = XElement.Load(Directory.GetFiles(nf, "*.nfproj").Single());
        IEnumerable<XElement> All(string name) => project.Descendants().Where(element => element.Name.LocalName == name);
        List<string> Paths(string name) =>
            [.. All(name).Select(item => Path.GetFullPath(item.Attribute("Include")!.Value.Replace('\\', '/'), nf))];
        Assert.All([.. Paths("Compile"), .. Paths("ProjectReference"), .. Paths("None")], path => Assert.True(File.Exists(path), path));

        using var module = ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, $"{All("AssemblyName").Single().Value}.dll"),
            new ReaderParameters { ReadSymbols = true }
        );
        var compiled = module
            .GetTypes()
            .SelectMany(type => type.Methods)
            .SelectMany(method => method.DebugInformation.SequencePoints)
            .Select(point => Path.GetFileName(point.Document.Url));
        Assert.Empty(compiled.Except(Paths("Compile").Select(Path.GetFileName)));
        Assert.Empty(
            module
                .AssemblyReferences.Select(reference => reference.Name)
                .Except(["mscorlib", "NanoPlc.Doubles", .. Paths("ProjectReference").Select(Path.GetFileNameWithoutExtension)])
        );

        var packages = XElement
            .Load(Path.Combine(nf, "packages.config"))
            .Elements()
            .ToDictionary(package => (string)package.Attribute("id")!, package => (string)package.Attribute("version")!);
        Assert.Empty(PackagesUsedBy(module).Except(packages.Keys));
        Assert.All(packages, package =>
            Assert.Equal(
                package.Value,
                (string?)Pinned.Elements("package").Single(pin => (string?)pin.Attribute("id") == package.Key).Attribute("version")
            )
        );
        Assert.Equal(
            packages.Select(package => $"{package.Key}.{package.Value}").Order(),
            All("HintPath").Select(hint => hint.Value.Split('\\')[^3]).Distinct().Order()
        );
    }

    [Fact]
    public void Nothing_is_pinned_or_left_over_that_no_board_uses()
    {
        var projects = NanoProject.All(Repository.Root, NfConfig.Boards).ToList();
        Assert.Equal(
            NfConfig.Packages.Select(package => package.Id).Order(),
            projects.SelectMany(project => project.Packages).Select(package => package.Id).Distinct().Order()
        );
        Assert.Equal(
            projects.Select(project => Path.GetFullPath(Repository.PathOf(project.NfFile))).Order(),
            Directory.GetFiles(Repository.Root, "*.nfproj", SearchOption.AllDirectories).Order()
        );
        Assert.Equal(
            BoardDefinition.All.Where(board => board.Name != "raspberry-pi").Select(board => (board.Name, board.Folder)),
            NfConfig.Boards.Select(board => (board.Name, board.Project)).OrderBy(board => board.Name, StringComparer.Ordinal)
        );
    }

    // Their native parts are not in its firmware.
    [Fact]
    public void The_STM32_needs_no_package_of_the_ESP32() =>
        Assert.DoesNotContain(new NanoProject(Repository.Root, "boards/Stm32F769").Packages, package =>
            package.Id.EndsWith("Esp32", StringComparison.Ordinal) || package.Id.EndsWith("Wifi", StringComparison.Ordinal)
        );

    private static List<string> PackagesUsedBy(ModuleDefinition module)
    {
        using var doubles = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "NanoPlc.Doubles.dll"));
        var types = module
            .GetTypeReferences()
            .Where(type => type.Scope.Name == "NanoPlc.Doubles")
            .Select(type => doubles.GetType((type.DeclaringType ?? type).FullName));

        // The blob is a prolog of two bytes, the length of the package's name, and the name.
        var blobs = types.Select(type =>
            type.CustomAttributes.Single(attribute => attribute.AttributeType.Name == "PackageAttribute").GetBlob()
        );
        return [.. blobs.Select(blob => System.Text.Encoding.UTF8.GetString(blob, 3, blob[2]))];
    }
}
