using Mono.Cecil;

namespace NanoPlc.Tests;

public sealed class StructureTests
{
    private static readonly List<BuiltProject> Product = BuiltProject.Below(
        Repository.Root,
        AppContext.BaseDirectory,
        "firmware",
        "hal",
        "boards",
        "tools"
    );

    [Fact]
    public void No_folders_use_each_other() =>
        None(
            Product.SelectMany(project => FolderGraph.BackwardUses(FolderGraph.FileUses(project)).Select(use => $"{project.Name}: {use}"))
        );

    [Theory]
    [InlineData("a/x>b/y b/y>c/z a/x>c/z", 0)]
    [InlineData("a/x>a/y a/y>a/x", 0)]
    [InlineData("a/x>b/y b/y>c/z c/z>a/w", 1)]
    [InlineData("x>a/y a/y>z", 1)]
    [InlineData("a/b/x>c/y c/y>a/d/z", 1)]
    [InlineData("a/b/x>a/c/y a/c/y>a/b/x d/x>e/y e/y>d/x", 2)]
    public void Each_cycle_of_folders_is_found(string uses, int cycles) =>
        Assert.Equal(cycles, FolderGraph.BackwardUses(uses.Split(' ').Select(use => (use.Split('>')[0], use.Split('>')[1]))).Count());

    [Fact]
    public void No_code_is_unused()
    {
        using var tests = ModuleDefinition.ReadModule(typeof(StructureTests).Assembly.Location);

        // It is built beside this project.
        using var studioTests = ModuleDefinition.ReadModule(
            typeof(StructureTests).Assembly.Location.Replace("NanoPlc.Tests", "NanoPlc.Studio.Tests", StringComparison.Ordinal)
        );
        var testSources = Directory
            .EnumerateFiles(Repository.PathOf("tests/NanoPlc.Tests"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText);
        var used = new UsedCode(
            [.. Product.Select(project => project.Module), tests, studioTests],
            [.. Product.SelectMany(project => project.Sources.Values), .. testSources]
        );
        None(Product.SelectMany(project => used.UnusedOf(project.Types)).Select(member => member.FullName));
    }

    [Fact]
    public void Code_whose_only_user_is_gone_is_found()
    {
        var vm = Product.Single(project => project.Name == "NanoPlc.Vm");
        var unused = new UsedCode([vm.Module], vm.Sources.Values).UnusedOf(vm.Types).Select(member => member.Name).ToList();
        Assert.Contains(nameof(LittleEndian.Write32), unused);
        Assert.DoesNotContain(nameof(LittleEndian.Read32), unused);
    }

    [Fact]
    public void Nothing_is_taken_out_of_the_public_API()
    {
        var lists = Product.Select(project => Path.Combine(project.Folder, "PublicAPI.Unshipped.txt")).Where(File.Exists).ToList();
        Assert.NotEmpty(lists);
        None(lists.SelectMany(File.ReadLines).Where(line => line.StartsWith("*REMOVED*", StringComparison.Ordinal)));
    }

    private static void None(IEnumerable<string> findings)
    {
        string text = string.Join('\n', findings);
        Assert.True(text.Length == 0, text);
    }
}
