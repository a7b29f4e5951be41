namespace NanoPlc.Studio;

/// <summary>Collects what there is to draw of a body, from what the compiler has read and what it has passed over.</summary>
internal sealed class DiagramSource
{
    private readonly DiagramReader _reader;
    private readonly PouReader _pou;
    private readonly WireValues _values;
    private readonly Dictionary<ExpressionSyntax, string> _titles = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedDictionary<DiagramNode, DiagramElement> _elements = [];
    private readonly Dictionary<DiagramNode, XmlTag> _tags;
    private readonly Dictionary<DiagramPin, DiagramPort> _ports = [];
    private readonly List<DiagramElement> _passedOver = [];

    private DiagramSource(DiagramReader reader, PouReader pou)
    {
        (_reader, _pou, _values) = (reader, pou, new WireValues(reader, pou.Snippets.Project));
        _tags = reader.Drawn.ToDictionary(pair => pair.Value, pair => pair.Key);
    }

    public static DiagramModel OfBody(XmlTag code, PouReader pou)
    {
        var reader = new DiagramReader(code, pou);
        var source = new DiagramSource(reader, pou);
        source.Read(reader.Read());
        source.ReadPassedOver(code);
        return new DiagramModel([.. source._elements.Values, .. source._passedOver], code);
    }

    /// <summary>The logic that is wired to a chart's transitions, each of which is drawn as a coil.</summary>
    public static DiagramModel OfChart(XmlTag code, PouReader pou)
    {
        var reader = new ChartReader(code, pou);
        var chart = reader.Chart();
        var source = new DiagramSource(reader.Logic, pou);
        foreach (var transition in chart.Transitions)
        {
            source._titles[(transition.Condition as UnarySyntax)?.Operand ?? transition.Condition] =
                $"{string.Join(", ", transition.From.Select(name => name.Text))} → {string.Join(", ", transition.To.Select(name => name.Text))}";
        }

        source.Read((DiagramSyntax)chart.Conditions[0]);
        return new DiagramModel([.. source._elements.Values.Where(element => element.Sources.Any() || element.Readers.Any())], null);
    }

    private static ScenePoint PointOf(XmlTag tag) => new(Canvas.Number(tag["x"]), Canvas.Number(tag["y"]));

    private static ScenePoint? PlaceIn(XmlTag? point) => point?.Child("relPosition") is { } place ? PointOf(place) : null;

    public static SceneBox? BoxOf(XmlTag? tag) =>
        tag?.Child("position") is { } corner
        && (Canvas.Number(tag["width"]), Canvas.Number(tag["height"])) is ( > 0 and var width, > 0 and var height)
            ? new SceneBox(PointOf(corner).X, PointOf(corner).Y, width, height)
            : null;

    // CODESYS puts an empty variable on an open pin, and a nameless connector into each wire of a CFC.
    private static bool IsBlank(DiagramNode node) =>
        node is { Kind: NodeKind.Input or NodeKind.Output, Operand: null } or { Kind: NodeKind.Junction, Name.Text: "" };

    private static void Link(DiagramPort from, DiagramPort to, SceneSignal? carries, XmlTag? connection = null)
    {
        if (!to.Links.Exists(link => link.From == from))
        {
            to.Links.Add(new DiagramLink(from, to, carries, [.. connection?.All("position").Select(PointOf).Reverse() ?? []]));
            from.Links.Add(to.Links[^1]);
        }
    }

    private void Read(DiagramSyntax diagram)
    {
        int turn = 0;
        foreach (var node in diagram.Nodes.Where(node => _tags.ContainsKey(node) || node.IsStore))
        {
            ElementOf(node).Turn = node.Kind == NodeKind.Block || node.IsJump || (node.IsStore && node.Sources.Any()) ? ++turn : null;
        }

        _tags.Keys.Where(node => !IsBlank(node)).ToList().ForEach(node => ElementOf(node));
        foreach (var node in _elements.Keys.ToList())
        {
            node.Inputs.Where(_ports.ContainsKey).ToList().ForEach(Wire);
        }

        // An input that is wired straight to a variable would only repeat its value.
        foreach (
            var port in _ports.Values.Where(port =>
                port.Links is [{ From: { Owner.Shape: DiagramShape.Variable, Modifier: { IsNegated: false, Edge: null } } } link]
                && link.To == port
            )
        )
        {
            port.Shown = port.Modifier is { IsNegated: false, Edge: null } ? null : port.Shown;
        }
    }

    private void Wire(DiagramPin input)
    {
        bool passesConnector = false;
        foreach (var (connection, output) in DrawnWires(input))
        {
            if (_ports.TryGetValue(output, out var from))
            {
                Link(from, _ports[input], _values.SignalOf(output), connection);
                passesConnector |= output.Node.Kind == NodeKind.Junction;
            }
        }

        // These are written onto the pin, or are the flags of steps, and have no element in the file.
        var sources = input.Node.Kind == NodeKind.Junction ? _reader.Through(input.Node) : input.Wires;
        foreach (
            var output in sources.Where(output => !_tags.ContainsKey(input.Node) || (!_tags.ContainsKey(output.Node) && !passesConnector))
        )
        {
            ElementOf(output.Node);
            Link(_ports[output], _ports[input], _values.SignalOf(output));
        }
    }

    /// <summary>Those into a pin, each with the output that it starts at, past any nameless connectors.</summary>
    private IEnumerable<(XmlTag Connection, DiagramPin Output)> DrawnWires(DiagramPin input)
    {
        HashSet<DiagramPin> passed = [input];
        Queue<DiagramPin> waiting = new(passed);
        while (waiting.TryDequeue(out var pin))
        {
            foreach (var connection in _reader.PinTags.GetValueOrDefault(pin)?.All("connectionPointIn", "connection") ?? [])
            {
                var output = _reader.StartOf(connection);
                if (output is { Node: { Kind: NodeKind.Junction, Name.Text: "", Inputs: [var further] } })
                {
                    if (passed.Add(further))
                    {
                        waiting.Enqueue(further);
                    }
                }
                else if (output != null)
                {
                    yield return (connection, output);
                }
            }
        }
    }

    /// <summary>The right rails, and the operands of ladder instructions.</summary>
    private void ReadPassedOver(XmlTag code)
    {
        foreach (var tag in code.All("rightPowerRail").Concat(code.All("outVariable")).Where(tag => !_reader.Drawn.ContainsKey(tag)))
        {
            var element = PassedOver(tag);
            foreach (var point in tag.All("connectionPointIn"))
            {
                element.Inputs.Add(new DiagramPort(element, string.Empty, default) { InFile = PlaceIn(point) });
                foreach (var connection in point.All("connection"))
                {
                    if (_reader.StartOf(connection) is { } output && _ports.TryGetValue(output, out var from))
                    {
                        Link(
                            from,
                            element.Inputs[^1],
                            element.Shape == DiagramShape.Rail ? _values.SignalOf(output) : values => values.Of(element.Operand),
                            connection
                        );
                    }
                }
            }
        }

        foreach (var pin in _tags.Keys.Where(node => node.Ladder != null).SelectMany(node => node.Inputs.Skip(1)))
        {
            foreach (var connection in _reader.PinTags[pin].All("connectionPointIn", "connection"))
            {
                if (_reader.Canvas.SourceOf(connection) is { } tag && !_reader.Drawn.ContainsKey(tag))
                {
                    var element = PassedOver(tag);
                    element.Outputs.Add(
                        new DiagramPort(element, string.Empty, default) { InFile = PlaceIn(tag.Child("connectionPointOut")) }
                    );
                    Link(element.Outputs[0], _ports[pin], values => values.Of(element.Operand), connection);
                }
            }
        }
    }

    private DiagramElement PassedOver(XmlTag tag)
    {
        var text = tag.Child("expression")?.Text;
        _passedOver.Add(
            new DiagramElement(
                tag.Name == "rightPowerRail" ? DiagramShape.Rail : DiagramShape.Variable,
                text?.Value ?? string.Empty,
                DrawnXml.ExtentOf(tag)
            )
            {
                Operand = LadderOperand(text),
                InFile = BoxOf(tag),
            }
        );
        return _passedOver[^1];
    }

    // A ladder has operands, such as D0Z1, that are no expressions. They get no value.
    private ExpressionSyntax? LadderOperand(XmlText? text)
    {
        var snippets = new Snippets(new DiagnosticBag(), _pou.Snippets.Project);
        return text is { IsBlank: false } && snippets.Expression(text) is var operand && snippets.Diagnostics.ErrorCount == 0
            ? operand
            : null;
    }

    private DiagramElement ElementOf(DiagramNode node)
    {
        if (_elements.TryGetValue(node, out var known))
        {
            return known;
        }

        var tag = _tags.GetValueOrDefault(node);
        var (shape, text) = Describe(node, tag);
        var element = _elements[node] = new DiagramElement(shape, text, tag == null ? node.Span : DrawnXml.ExtentOf(tag))
        {
            Node = node,
            Operand = node.Ladder == null ? node.Operand : LadderOperand(tag?.Child("variable")?.Text),
            Modifier =
                node.Ladder != null ? DrawnModifier(tag!)
                : node.Kind == NodeKind.Coil ? node.Inputs[0].Modifier
                : node.Modifier,
            Code = tag?.Added("STCode")?.Text.Value,
            Comment = XmlComments.Of(tag),
            InFile = BoxOf(tag),
        };
        DiagramPort PortOf(DiagramPin pin, string point) =>
            _ports[pin] = new DiagramPort(element, pin.Name.Text ?? string.Empty, shape == DiagramShape.Coil ? default : pin.Modifier)
            {
                InFile = PlaceIn(_reader.PinTags.GetValueOrDefault(pin)?.Child(point)),
                Shown =
                    pin.Name.IsWord("EN") || pin.Name.IsWord("ENO") || _values.InstanceOf(node) is not { } instance
                        ? null
                        : new MemberSyntax(instance, pin.Name),
            };
        element.Inputs.AddRange(node.Inputs.Where(_ => shape != DiagramShape.Continuation).Select(pin => PortOf(pin, "connectionPointIn")));
        element.Outputs.AddRange(node.Outputs.Select(pin => PortOf(pin, "connectionPointOut")));
        return element;
    }

    // The compiler goes by the instruction that such a contact or coil carries.
    private static Modifier DrawnModifier(XmlTag tag) =>
        new(
            tag.Span,
            tag.IsSet("negated"),
            tag["edge"]?.Value switch
            {
                "rising" => EdgeKind.Rising,
                "falling" => EdgeKind.Falling,
                _ => null,
            },
            tag["storage"]?.Value switch
            {
                "set" => true,
                "reset" => false,
                _ => null,
            }
        );

    private (DiagramShape Shape, string Text) Describe(DiagramNode node, XmlTag? tag)
    {
        string operand =
            node.Ladder != null ? tag?.Child("variable")?.Text.Value ?? string.Empty
            : node.Operand != null && _titles.TryGetValue(node.Operand, out string? title) && node.IsStore ? title
            : Lettering.Of(node.Operand);
        return node.Kind switch
        {
            NodeKind.Rail => (DiagramShape.Rail, string.Empty),
            NodeKind.Contact => (DiagramShape.Contact, operand),
            NodeKind.Coil => (DiagramShape.Coil, operand),
            NodeKind.Block => (DiagramShape.Block, node.Name.Text),
            NodeKind.Junction => (_reader.IsContinuation(node) ? DiagramShape.Continuation : DiagramShape.Connector, node.Name.Text),
            NodeKind.Label => (DiagramShape.Label, $"{node.Name.Text}:"),
            NodeKind.Jump => (DiagramShape.Jump, node.Name.Text),
            NodeKind.Return => (DiagramShape.Return, "RETURN"),
            _ => (DiagramShape.Variable, operand),
        };
    }
}
