using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Writes the tasks of a project. One without any gets a task that runs its programs at its period.</summary>
internal sealed class ResourceWriter(ProgramModel model, Settings settings, Func<PouSyntax, string> nameOf, DiagnosticBag diagnostics)
{
    private const int LowestPriority = 65535;

    private readonly List<PouSyntax> _programs =
    [
        .. model.Files.SelectMany(file => file.Pous).Where(pou => pou.Keyword.Text is "PROGRAM" or PouSyntax.Ladder),
    ];

    public IEnumerable<XElement> Resources()
    {
        foreach (var interrupt in settings.Interrupts.Values)
        {
            diagnostics.Add(
                Problem.LeftOut,
                interrupt.Span,
                $"PLCopen XML has no interrupts, so without plc.toml nothing runs '{interrupt.Name}'"
            );
        }

        var fast = settings.MotionCycle.Program;
        if (fast != null)
        {
            diagnostics.Add(Problem.LeftOut, fast.Span, $"PLCopen XML has no motion cycle, so without plc.toml nothing runs '{fast.Text}'");
        }

        bool IsInScan(string name) =>
            !settings.Interrupts.ContainsKey(name) && !name.Equals(fast?.Text, StringComparison.OrdinalIgnoreCase);
        if (
            model.Files.SelectMany(file => file.Configurations).FirstOrDefault(found => found.Instances.Count + found.Tasks.Count > 0)
            is not { } configuration
        )
        {
            string? interval = settings.PeriodUs > 0 && settings.PeriodUs % 1000 == 0 ? $"T#{settings.PeriodUs / 1000}ms" : null;
            var instances = _programs
                .Where(pou => IsInScan(pou.Name.Text))
                .Select(nameOf)
                .Where(IsInScan)
                .Select(name => Tag("pouInstance", With("name", $"{name}_instance"), With("typeName", name), Added(Additions.Unnamed)));
            return
            [
                Tag(
                    "resource",
                    With("name", "Resource1"),
                    Tag("task", With("name", "MainTask"), With("priority", 0), With("interval", interval), instances)
                ),
            ];
        }

        return configuration
            .Tasks.Select(task => task.Resource)
            .Union(configuration.Instances.Select(instance => instance.Resource))
            .Order()
            .Select(
                (resource, index) =>
                {
                    var instances = configuration
                        .Instances.Where(instance => instance.Resource == resource)
                        .ToLookup(instance => instance.Task?.Text ?? string.Empty, StringComparer.OrdinalIgnoreCase);
                    return Tag(
                        "resource",
                        With("name", $"Resource{index + 1}"),
                        configuration
                            .Tasks.Where(task => task.Resource == resource)
                            .Select(task => Task(task.Call, instances[task.Call.CalleeName])),
                        instances[string.Empty].Select(Instance)
                    );
                }
            );
    }

    private XElement Task(CallSyntax task, IEnumerable<InstanceSyntax> instances)
    {
        ExpressionSyntax? Given(string name, int position) =>
            task.Arguments.Where((argument, index) => argument.Name?.IsWord(name) ?? index == position).FirstOrDefault()?.Value;
        string? Text(string name, int position) => Given(name, position) is { } value ? DeclarationWriter.TextOf(value) : null;
        return Tag(
            "task",
            With("name", task.CalleeName),
            With("single", Text("SINGLE", 0)),
            With("interval", Text("INTERVAL", 1)),
            With("priority", Given("PRIORITY", 2) is { } priority ? Priority(priority) : 0),
            instances.Select(Instance)
        );
    }

    private int Priority(ExpressionSyntax syntax)
    {
        Int128? number = syntax switch
        {
            LiteralSyntax literal => Literal.Parse(literal.Token.Text).Number,
            NameSyntax name => model.Globals.Find(global => name.Name.IsWord(global.Name))?.InitialValue.Number,
            _ => null,
        };
        if (number == null)
        {
            diagnostics.Add(Problem.NotConstant, syntax.Span, "PLCopen XML needs a priority as a number, or as the name of one");
        }

        return (int)Int128.Min(number ?? 0, LowestPriority);
    }

    private XElement Instance(InstanceSyntax instance)
    {
        var call = instance.Program;
        var program = _programs.Find(pou => pou.Keyword.Is("PROGRAM") && pou.Name.IsWord(call.CalleeName))
            ?? _programs.First(pou =>
                Path.GetFileNameWithoutExtension(pou.Name.Text).Equals(call.CalleeName, StringComparison.OrdinalIgnoreCase)
            );
        if (call.Arguments.Count > 0)
        {
            diagnostics.Add(
                Problem.LeftOut,
                call.Span,
                "PLCopen XML cannot connect a program's pins, so only nanoPLC will read these connections"
            );
        }

        if (instance.IsRetained)
        {
            diagnostics.Add(
                Problem.LeftOut,
                instance.Name.Span,
                "PLCopen XML cannot retain an instance, so only nanoPLC will read this RETAIN"
            );
        }

        string Pin(ArgumentSyntax pin) =>
            $"{(pin.IsNegated ? "NOT " : null)}{pin.Name?.Text}{(pin.Name == null ? null : pin.IsOutput ? " => " : " := ")}{pin.Value.Span.Text}";
        XElement?[] added =
        [
            call.Arguments.Count > 0
                ? Added(Additions.Call, new XCData($"{nameOf(program)}({string.Join(", ", call.Arguments.Select(Pin))})"))
                : null,
            instance.IsRetained ? Added(Additions.Retained) : null,
        ];
        return Tag(
            "pouInstance",
            With("name", instance.Name.Text),
            With("typeName", nameOf(program)),
            added.Elements().Any() ? Tag("addData", added.Elements()) : null
        );
    }
}
