using System.Text.RegularExpressions;
using Mono.Cecil;
using NanoPlc.Generate;

namespace NanoPlc.Tests;

public sealed class ArchitectureTests
{
    // What each assembly that runs on nanoCLR may reference, besides the core library.
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["NanoPlc.Hal"] = [],
        ["NanoPlc.Hal.Simulation"] = ["NanoPlc.Hal.Can", "NanoPlc.Hal"],
        ["NanoPlc.Vm"] = [],
        ["NanoPlc.Runtime"] = ["NanoPlc.Hal", "NanoPlc.Vm"],
        ["NanoPlc.Link"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime"],
        ["NanoPlc.Modbus"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime"],
        ["NanoPlc.Mqtt"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link"],
        ["NanoPlc.Hal.Mqtt"] = ["NanoPlc.Hal"],
        ["NanoPlc.Streams"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime"],
        ["NanoPlc.FastIo"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime"],
        ["NanoPlc.Planning"] = ["NanoPlc.Vm"],
        ["NanoPlc.Motion"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link", "NanoPlc.FastIo", "NanoPlc.Planning"],
        ["NanoPlc.Cams"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Planning", "NanoPlc.Motion"],
        ["NanoPlc.Coupling"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Planning", "NanoPlc.Motion", "NanoPlc.Cams"],
        ["NanoPlc.Paths"] = ["NanoPlc.Vm", "NanoPlc.Planning"],
        ["NanoPlc.Groups"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Planning", "NanoPlc.Motion", "NanoPlc.Paths"],
        ["NanoPlc.Can"] = ["NanoPlc.Hal.Can", "NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime"],
        ["NanoPlc.CanOpen"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link", "NanoPlc.Can", "NanoPlc.Fieldbus"],
        ["NanoPlc.Fieldbus"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link"],
        ["NanoPlc.EtherCat"] = ["NanoPlc.Hal", "NanoPlc.Hal.Ethernet", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link", "NanoPlc.Fieldbus"],
        ["NanoPlc.EtherNetIp"] = ["NanoPlc.Hal", "NanoPlc.Hal.Ethernet", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Fieldbus"],
        ["NanoPlc.Device"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link"],
        ["NanoPlc.Device.Fast"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Device"],
        ["NanoPlc.Network"] = ["NanoPlc.Hal", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Link", "NanoPlc.Device"],
        ["NanoPlc.Hal.Spi"] = [],
        ["NanoPlc.Hal.Can"] = ["NanoPlc.Hal", "NanoPlc.Hal.Spi"],
        ["NanoPlc.Hal.Ethernet"] = ["NanoPlc.Hal", "NanoPlc.Hal.Spi"],
        ["NanoPlc.Hal.Chips"] = ["NanoPlc.Hal"],
        ["NanoPlc.Plant"] = ["NanoPlc.Hal", "NanoPlc.Hal.Simulation", "NanoPlc.Vm", "NanoPlc.Runtime", "NanoPlc.Motion"],
        ["NanoPlc.Modules"] =
        [
            "NanoPlc.Hal",
            "NanoPlc.Hal.Ethernet",
            "NanoPlc.Runtime",
            "NanoPlc.Modbus",
            "NanoPlc.Streams",
            "NanoPlc.FastIo",
            "NanoPlc.Motion",
            "NanoPlc.Cams",
            "NanoPlc.Coupling",
            "NanoPlc.Groups",
            "NanoPlc.Can",
            "NanoPlc.CanOpen",
            "NanoPlc.EtherCat",
        ],
        ["NanoPlc.Replay"] =
        [
            "NanoPlc.Hal",
            "NanoPlc.Hal.Simulation",
            "NanoPlc.Hal.Ethernet",
            "NanoPlc.Vm",
            "NanoPlc.Runtime",
            "NanoPlc.Link",
            "NanoPlc.Modules",
            "NanoPlc.Plant",
        ],
    };

    public static TheoryData<string> Assemblies => [.. Layers.Keys];

    [Fact]
    public void Every_firmware_project_has_a_layer() =>
        Assert.All(Directory.GetDirectories(Repository.PathOf("firmware")), folder =>
            Assert.Contains(Path.GetFileName(folder), Layers.Keys)
        );

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void References_only_the_pinned_core_library_and_lower_layers(string name)
    {
        using var module = Open(name);
        string pinned = Regex.Match(File.ReadAllText(Repository.PathOf("nf.config")), "CoreLibrary\" version=\"([^\"]+)").Groups[1].Value;
        Assert.Equal(pinned, module.AssemblyReferences.Single(reference => reference.Name == "mscorlib").Version.ToString(3));
        Assert.Empty(module.AssemblyReferences.Select(reference => reference.Name).Except([.. Layers[name], "mscorlib"]));
    }

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void Holds_nothing_that_breaks_on_nanoCLR(string name)
    {
        using var module = Open(name);
        Assert.Empty(NanoClrRules.BrokenBy([.. module.GetTypes()]));
    }

    // The vendor's own signatures force unsigned numbers and SpanByte on the drivers.
    [Fact]
    public void Drivers_and_boards_hold_nothing_else_that_breaks_on_nanoCLR()
    {
        string[] forced =
        [
            "unsigned arithmetic: NanoPlc.Hal.Esp32.Esp32Clock",
            "unsigned arithmetic: NanoPlc.Hal.Nano.NanoScheduler",
            "API that .NET lacks: NanoPlc.Hal.Nano.NanoI2c",
            "API that .NET lacks: NanoPlc.Hal.Nano.Spi.NanoSpi",
        ];
        var broken = NanoProject
            .All(Repository.Root, NfConfig.Boards)
            .SelectMany(project =>
            {
                using var module = Open(project.AssemblyName);
                return NanoClrRules.BrokenBy([.. module.GetTypes()]).ToList();
            });
        Assert.Equal(forced.Order(), broken.Order());
    }

    [Theory]
    [InlineData("GenericClass`1", "generics")]
    [InlineData("GenericCall", "generics")]
    [InlineData("Grid", "multi-dimensional array")]
    [InlineData("Pointer", "pointer")]
    [InlineData("Scratchpad", "stackalloc")]
    [InlineData("IDefault", "default interface method")]
    [InlineData("Hider", "new virtual")]
    [InlineData("Eager", "cross-class static initialiser")]
    [InlineData("Unsigned", "unsigned arithmetic")]
    [InlineData("Checked", "checked arithmetic")]
    [InlineData("Greater", "greater-than on reals")]
    [InlineData("AtLeast", "greater-than on reals")]
    [InlineData("EnumText", "enum as text or object")]
    [InlineData("Nul", "NUL in a string")]
    [InlineData("Volatile", "volatile")]
    public void The_rules_catch(string sample, string rule)
    {
        using var module = Open("NanoPlc.Tests");
        var type = module.GetType($"NanoPlc.Tests.RuleBreakers.{sample}");
        Assert.Contains($"{rule}: {type.FullName}", NanoClrRules.BrokenBy([type]));
    }

    [Fact]
    public void The_rules_catch_what_is_too_large()
    {
        using var module = Open("NanoPlc.Vm");
        var type = module.GetType("NanoPlc.Vm.Crc32");
        var body = type.Methods[0].Body;
        for (int i = 0; i < 256; i++)
        {
            type.Fields.Add(new FieldDefinition($"extra{i}", FieldAttributes.Private, module.TypeSystem.Int32));
            body.Variables.Add(new Mono.Cecil.Cil.VariableDefinition(module.TypeSystem.Int32));
        }

        Assert.Equal(
            ["too many members", "too many locals", "too much CIL"],
            NanoClrRules.BrokenBy([type], maxCilBytes: 10).Select(found => found.Split(':')[0])
        );
    }

    [Fact]
    public void The_runtime_knows_no_module_by_name()
    {
        using var module = Open("NanoPlc.Runtime");
        Assert.DoesNotContain(module.GetTypes(), type => type.Interfaces.Any(known => known.InterfaceType.Name == nameof(IModule)));

        var texts = module
            .GetType("NanoPlc.Runtime.ModuleSet")
            .Methods.SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand)
            .OfType<string>();
        Assert.DoesNotContain(texts, text => text.Length > 0);
    }

    [Fact]
    public void Opcodes_are_numbered_without_gaps() =>
        Assert.Equal(Enumerable.Range(0, Opcode.All.Count), Opcode.All.Select(opcode => (int)opcode.Op));

    [Fact]
    public void Generated_files_are_up_to_date() =>
        Assert.All(GeneratedFiles.All(Repository.Root), file =>
            Assert.True(
                file.Content == File.ReadAllText(Repository.PathOf(file.Path)),
                $"{file.Path} is out of date: dotnet run --project tools/NanoPlc.Generate"
            )
        );

    private static ModuleDefinition Open(string name)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        return ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, name + ".dll"),
            new ReaderParameters { AssemblyResolver = resolver }
        );
    }
}
