namespace NanoPlc.Studio;

/// <summary>
/// Works out what a wire carries. The PLC keeps only variables and the pins of instances, so the rest is known only where it
/// follows exactly from those: contacts, BOOL logic and comparisons.
/// </summary>
internal sealed class WireValues(DiagramReader reader, XmlProject project)
{
    private static readonly Dictionary<string, string> Comparers = new()
    {
        ["GT"] = ">",
        ["GE"] = ">=",
        ["EQ"] = "=",
        ["LE"] = "<=",
        ["LT"] = "<",
        ["NE"] = "<>",
    };

    private readonly HashSet<string?> _programs = new(
        project
            .Parts["pou"]
            .Where(pou => "program".Equals(pou["pouType"]?.Value, StringComparison.OrdinalIgnoreCase))
            .Select(pou => pou["name"]?.Value),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The instance of a block, or the program that it calls; null for a function and for all else.</summary>
    public ExpressionSyntax? InstanceOf(DiagramNode node) =>
        node is { Kind: NodeKind.Block, Code: null, Ladder: null }
            ? node.Operand ?? (_programs.Contains(node.Name.Text) ? new NameSyntax(node.Name) : null)
            : null;

    public SceneSignal SignalOf(DiagramPin output)
    {
        // The reader joins wires as it is asked, which must not happen while pages are drawn.
        var joined = output.Node.Kind == NodeKind.Junction ? reader.Through(output.Node) : [output];
        return values => Meeting(joined, values);
    }

    // A pulse lasts one scan, and is known only to be off while its signal is at rest.
    private static PlcValue? Modified(PlcValue? value, Modifier modifier) =>
        modifier.Edge is { } edge ? ExactLogic.All(edge == EdgeKind.Rising ? value : ExactLogic.Not(value), null)
        : modifier.IsNegated ? ExactLogic.Not(value)
        : value;

    private PlcValue? Meeting(List<DiagramPin> outputs, UnitValues values) =>
        outputs switch
        {
            [] => null,
            [var only] => Leaving(only, values),
            _ => ExactLogic.Any(outputs.Select(output => Leaving(output, values))),
        };

    private PlcValue? Read(DiagramPin input, UnitValues values) => Modified(Meeting(input.Wires, values), input.Modifier);

    private PlcValue? Leaving(DiagramPin output, UnitValues values) =>
        values.Once(output, () => Modified(Given(output, values), output.Modifier));

    private PlcValue? Given(DiagramPin output, UnitValues values) =>
        output.Node switch
        {
            { Ladder: not null } => null,
            { Kind: NodeKind.Rail } => ExactLogic.True,
            { Kind: NodeKind.Contact } contact => ExactLogic.All(
                Read(contact.Inputs[0], values),
                Modified(values.Of(contact.Operand), contact.Modifier)
            ),
            { Kind: NodeKind.Coil } coil => Meeting(coil.Inputs[0].Wires, values),
            { Kind: NodeKind.Block } block => OfBlock(block, output, values),
            var variable => values.Of(variable.Operand),
        };

    private PlcValue? OfBlock(DiagramNode block, DiagramPin output, UnitValues values)
    {
        var enable = block.Input("EN") is { Wires: not [] } pin ? Read(pin, values) : ExactLogic.True;
        var instance = InstanceOf(block);
        if (block.Code != null)
        {
            return enable;
        }

        if (output.Name.Text.Length > 0 && block.Input(output.Name.Text) is { } through)
        {
            return Meeting(through.Wires, values);
        }

        if (instance != null && !output.Name.IsWord("ENO"))
        {
            return values.Of(new MemberSyntax(instance, output.Name));
        }

        if (block.Gates.Count > 0)
        {
            return null;
        }

        if (instance != null)
        {
            return SuccessOf(instance, enable, values);
        }

        return !values.Globals.IsStandard(block.Name.Text) ? null
            : output.Name.IsWord("ENO") ? enable
            : ResultOf(block, enable, values);
    }

    private static PlcValue? SuccessOf(ExpressionSyntax instance, PlcValue? enable, UnitValues values) =>
        values.Declares(instance, "ENO") switch
        {
            null => null,
            false => enable,
            true => ExactLogic.All(
                values.Declares(instance, "EN") == true ? ExactLogic.True : enable,
                values.Of(ChartSource.Member(instance, "ENO"))
            ),
        };

    // A function that EN holds back gives its type's initial value.
    private PlcValue? ResultOf(DiagramNode function, PlcValue? enable, UnitValues values)
    {
        var pins = function.Inputs.FindAll(pin => !pin.Name.IsWord("EN") && pin.Wires.Count > 0);
        var byName = pins.Select((_, index) => pins.Find(pin => pin.Name.IsWord($"IN{index + 1}"))).OfType<DiagramPin>().ToList();
        var inputs = (byName.Count == pins.Count ? byName : pins).ConvertAll(pin => Read(pin, values));
        var result = function.Name.Text.ToUpperInvariant() switch
        {
            _ when inputs.Count == 0 => null,
            "AND" => ExactLogic.All(inputs),
            "OR" => ExactLogic.Any(inputs),
            "XOR" => ExactLogic.Odd(inputs),
            "NOT" => ExactLogic.Not(inputs[0]),
            "MOVE" => ExactLogic.All(inputs),
            var name when Comparers.TryGetValue(name, out string? symbol) => ExactLogic.All(
                inputs.Zip(inputs.Skip(1), (a, b) => ExactLogic.Compare(symbol, a, b))
            ),
            _ => null,
        };

        // Without a result, its type is not known either.
        return result == null ? null : ExactLogic.All(enable, result);
    }
}
