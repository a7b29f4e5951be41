using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NanoPlc.Benchmarks;

/// <summary>Loads a second copy of the firmware in which every basic block adds its length to <see cref="Scans.CilExecuted"/>.</summary>
internal sealed class CountingContext : AssemblyLoadContext
{
    private static readonly string[] Counted =
    [
        "NanoPlc.Vm",
        "NanoPlc.Runtime",
        "NanoPlc.Link",
        "NanoPlc.Modbus",
        "NanoPlc.FastIo",
        "NanoPlc.Planning",
        "NanoPlc.Cams",
        "NanoPlc.Coupling",
        "NanoPlc.Paths",
        "NanoPlc.Groups",
        "NanoPlc.Fieldbus",
        "NanoPlc.EtherCat",
        "NanoPlc.EtherNetIp",
        "NanoPlc.Hal.Ethernet",
        "NanoPlc.Motion",
        "NanoPlc.Hal",
        "NanoPlc.Hal.Simulation",
        "NanoPlc.Modules",
        "NanoPlc.Streams",
        "NanoPlc.Can",
        "NanoPlc.CanOpen",
        "NanoPlc.Slaves",
    ];

    public double CilPerScan(byte[] image) => Measure(typeof(Scans), nameof(Scans.CilPerScan), image);

    public double CilPerModbusRead() => Measure(typeof(ModbusReads), nameof(ModbusReads.CilPerRead), ModbusReads.Image);

    protected override Assembly? Load(AssemblyName name)
    {
        string path = Path.Combine(AppContext.BaseDirectory, name.Name + ".dll");
        if (name.Name == typeof(Scans).Assembly.GetName().Name)
        {
            return LoadFromAssemblyPath(path);
        }

        if (!Counted.Contains(name.Name))
        {
            return null;
        }

        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        var counter = module.ImportReference(typeof(Scans).GetField(nameof(Scans.CilExecuted)));
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            Instrument(method.Body, counter);
        }

        using var instrumented = new MemoryStream();
        module.Write(instrumented);
        instrumented.Position = 0;
        return LoadFromStream(instrumented);
    }

    private static void Instrument(Mono.Cecil.Cil.MethodBody body, FieldReference counter)
    {
        body.SimplifyMacros();
        var code = body.Instructions.ToList();
        HashSet<Instruction?> leaders =
        [
            code[0],
            .. body.ExceptionHandlers.SelectMany(handler => new[] { handler.TryStart, handler.HandlerStart, handler.FilterStart }),
        ];
        foreach (
            var instruction in code.Where(instruction =>
                instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch or FlowControl.Return or FlowControl.Throw
            )
        )
        {
            leaders.UnionWith([instruction.Next, instruction.Operand as Instruction, .. instruction.Operand as Instruction[] ?? []]);
        }

        var editor = body.GetILProcessor();
        foreach (var (index, leader) in code.Index().Where(pair => leaders.Contains(pair.Item)))
        {
            long length = 1 + code.Skip(index + 1).TakeWhile(instruction => !leaders.Contains(instruction)).Count();

            // The leader itself becomes the first added instruction, so that jumps to it are counted too.
            var original = Instruction.Create(OpCodes.Nop);
            (original.OpCode, original.Operand) = (leader.OpCode, leader.Operand);
            (leader.OpCode, leader.Operand) = (OpCodes.Ldsfld, counter);
            foreach (
                var added in new[]
                {
                    original,
                    editor.Create(OpCodes.Stsfld, counter),
                    editor.Create(OpCodes.Add),
                    editor.Create(OpCodes.Ldc_I8, length),
                }
            )
            {
                editor.InsertAfter(leader, added);
            }
        }
    }

    public double Measure(Type type, string method, params object[] arguments) =>
        (double)LoadFromAssemblyName(type.Assembly.GetName()).GetType(type.FullName!)!.GetMethod(method)!.Invoke(null, arguments)!;
}
