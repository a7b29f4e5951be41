namespace NanoPlc.Compiler;

/// <summary>Reads a drawing in LD, FBD or CFC, or the logic within a chart, and joins its wires.</summary>
internal sealed class DiagramReader
{
    private readonly XmlTag _code;
    private readonly PouReader _pou;
    private readonly Canvas _canvas;
    private readonly NodeReader _reader;
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<XmlTag, DiagramNode> _byTag = [];
    private readonly List<DiagramNode> _nodes = [];
    private readonly ILookup<string, DiagramNode> _connectors;
    private readonly Dictionary<DiagramNode, List<DiagramPin>?> _joined = [];
    private readonly Dictionary<XmlTag, XmlTag> _operands;

    public DiagramReader(XmlTag code, PouReader pou, Canvas? canvas = null)
    {
        (_code, _pou, _diagnostics) = (code, pou, pou.Snippets.Diagnostics);
        _canvas = canvas ?? new Canvas(code, pou.Snippets);
        _reader = new NodeReader(pou);
        _operands = DrawnOperands.In(code, _canvas);
        foreach (var tag in code.Children.Where(tag => canvas == null || !(ChartReader.IsOfChart(tag) || tag.Name == "actionBlock")))
        {
            if (!_operands.ContainsKey(tag) && _reader.Read(tag) is { } node)
            {
                _byTag[tag] = node;
            }
        }

        foreach (var (variable, box) in _operands)
        {
            _byTag[box].Ladder!.Check((variable.Child("expression") ?? variable).Text, _diagnostics);
        }

        _connectors = _byTag
            .Values.Where(node => node.Kind == NodeKind.Junction && !IsContinuation(node))
            .ToLookup(node => node.Name.Text, StringComparer.OrdinalIgnoreCase);
        foreach (var node in _byTag.Values.Where(node => node.Kind != NodeKind.Junction && !IsBlank(node)))
        {
            _nodes.Add(node);
            node.Inputs.ForEach(pin => Connect(pin, SourcesOf(_reader.Tags[pin].Child("connectionPointIn"), node)));
            node.Outputs.Where(_ => node is { Kind: NodeKind.Block, Ladder: null }).ToList().ForEach(AddTarget);
        }
    }

    /// <summary>The elements that stand in the file, with the connectors and continuations.</summary>
    public IReadOnlyDictionary<XmlTag, DiagramNode> Drawn => _byTag;

    /// <summary>The element that describes each of their pins.</summary>
    public IReadOnlyDictionary<DiagramPin, XmlTag> PinTags => _reader.Tags;

    public Canvas Canvas => _canvas;

    /// <summary>The output at which a wire is drawn to start, which may be a continuation's; null if there is none.</summary>
    public DiagramPin? StartOf(XmlTag connection) =>
        _canvas.SourceOf(connection) is { } tag && _byTag.GetValueOrDefault(tag) is { Outputs: [var first, ..] } node
            ? (node.Kind == NodeKind.Block ? OutputOf(node, connection)[0] : first)
            : null;

    public DiagramSyntax Read()
    {
        foreach (var node in _nodes.Where(node => node is { Kind: not NodeKind.Block, Inputs: [{ Wires: [] }] }))
        {
            if (node.Kind != NodeKind.InOut && node.Readers.Any())
            {
                _diagnostics.Add(Problem.BadDrawing, node.Span, $"nothing is wired to the left of this {node.Span.Text}");
            }
            else if (node.Kind != NodeKind.InOut)
            {
                _diagnostics.Add(Problem.LeftOut, node.Span, $"nothing is wired to this {node.Span.Text}, so it is left out");
            }
        }

        new ClosedBranches(point => SourcesOf(point, new DiagramNode(NodeKind.Junction, _code.Span)), _diagnostics).Read(_code);
        var order = new DiagramOrder(_nodes, isCfc: _code.Name == "CFC", _diagnostics);
        if (_code.Name == "CFC" && !_pou.Snippets.Project.PredatesDataFlow && !_code.IsSet(Additions.Numbered))
        {
            order.DropStaleNumbers(_code.Span);
        }

        return new DiagramSyntax(_code.Span, order.Sorted());
    }

    /// <summary>The body of a transition, which writes the transition's name.</summary>
    public DiagramSyntax ReadCondition(NameSyntax flag)
    {
        if (!_nodes.Exists(node => node is { IsStore: true, Operand: NameSyntax target } && target.Name.IsWord(flag.Name.Text)))
        {
            _diagnostics.Add(
                Problem.BadChart,
                flag.Span,
                "the drawing of a transition needs a coil or an output with the transition's name"
            );
        }

        return Read();
    }

    /// <summary>What is wired to a transition of a chart, or null if nothing is.</summary>
    public ExpressionSyntax? Condition(XmlTag point)
    {
        var owner = new DiagramNode(NodeKind.Output, point.Span);
        var sources = SourcesOf(point, owner);
        if (sources is [] or [{ Node.Kind: NodeKind.Input, Modifier: { IsNegated: false, Edge: null } }])
        {
            return sources.FirstOrDefault()?.Node.Operand;
        }

        var flag = _pou.Flag($"__CONDITION_{point.Span.Start}", point.Span);
        _nodes.Add(NodeReader.Beside(sources[0].Node, NodeKind.Coil, flag));
        Connect(_nodes[^1].Inputs[0], sources);
        return flag;
    }

    private static bool IsBlank(DiagramNode node) => node is { Kind: NodeKind.Input or NodeKind.Output, Operand: null };

    // A variable's expression is compiled anew for each wire from it.
    private void Connect(DiagramPin input, List<DiagramPin> sources)
    {
        _pou.Snippets.Project.Effort?.Code.Spend(sources.Sum(source => 4L + (source.Node.Operand?.Span.Length ?? 0)), input.Node.Span);
        sources.ForEach(input.ConnectFrom);
    }

    public bool IsContinuation(DiagramNode junction) =>
        _reader.Tags[junction.Outputs[0]] is var tag
        && (tag.Name == "continuation" || (tag.Name == "vendorElement" && !tag.All("inputVariables", "variable").Any()));

    // CODESYS writes the variable that takes an output onto the pin.
    private void AddTarget(DiagramPin output)
    {
        if (_reader.Tags[output].Child("connectionPointOut")?.Child("expression")?.Text is { IsBlank: false } text)
        {
            _nodes.Add(NodeReader.Beside(output.Node, NodeKind.Output, _pou.Snippets.Expression(text), output.Modifier.Stores));
            _nodes[^1].Inputs[0].ConnectFrom(output);
        }
        else if (output.Modifier.Stores != null)
        {
            _diagnostics.Add(Problem.Unsupported, output.Name.Span, "set or reset belongs on the variable, and not on the block's pin");
        }
    }

    private List<DiagramPin> SourcesOf(XmlTag? point, DiagramNode owner)
    {
        if (point?.Child("expression")?.Text is { IsBlank: false } text && point.Child("connection") == null)
        {
            if (owner.Ladder != null)
            {
                return [];
            }

            _nodes.Add(NodeReader.Beside(owner, NodeKind.Input, _pou.Snippets.Expression(text)));
            return [_nodes[^1].Outputs[0]];
        }

        List<DiagramPin> sources = [.. (point?.All("connection") ?? []).SelectMany(SourcesOf).Distinct().Take(Limits.WiresToAPin + 1)];
        return sources.Count <= Limits.WiresToAPin
            ? sources
            : throw _diagnostics.Abandon(point!.Span, $"at most {Limits.WiresToAPin} wires meet at a pin");
    }

    private List<DiagramPin> SourcesOf(XmlTag connection)
    {
        if (_canvas.SourceOf(connection) is not { } tag)
        {
            return Broken(connection.Span);
        }

        if (
            _operands.TryGetValue(tag, out var box)
            && box.All("inputVariables", "variable", "connectionPointIn", "connection").Contains(connection)
        )
        {
            return [];
        }

        if (tag.Name == "step" && tag["name"] is { } step)
        {
            var active = new MemberSyntax(Snippets.Named(step.Value, step.Span), new Token(TokenKind.Name, "X", step.Span));
            _nodes.Add(NodeReader.Beside(new DiagramNode(NodeKind.Input, tag.Span), NodeKind.Input, active));
            return [_nodes[^1].Outputs[0]];
        }

        return _byTag.GetValueOrDefault(tag) switch
        {
            null or { Outputs: [] } => Broken(connection.Span, $"this wire comes from a <{tag.Name}>, which has no output"),
            { Kind: NodeKind.Junction } junction => Through(junction),
            { Kind: NodeKind.Block } block => OutputOf(block, connection),
            var node => IsBlank(node) ? [] : [node.Outputs[0]],
        };
    }

    /// <summary>The outputs that feed a connector or a continuation.</summary>
    public List<DiagramPin> Through(DiagramNode junction)
    {
        if (_joined.TryAdd(junction, null))
        {
            _joined[junction] =
                !IsContinuation(junction) ? SourcesOf(_reader.Tags[junction.Inputs[0]].Child("connectionPointIn"), junction)
                : _connectors[junction.Name.Text].Take(2).ToList() is [var connector] ? Through(connector)
                : Broken(junction.Span, $"this continuation needs exactly one connector named '{junction.Name.Text}'");
        }

        return _joined[junction] ?? Broken(junction.Span, "this connector is fed by itself");
    }

    // Without the pin's name, the wire's last point tells where it starts.
    private List<DiagramPin> OutputOf(DiagramNode block, XmlTag connection)
    {
        if (connection["formalParameter"] is { Value: var name })
        {
            var named = block.Outputs.Find(pin => pin.Name.IsWord(name))
                ?? (
                    name.Equals(block.Name.Text, StringComparison.OrdinalIgnoreCase)
                        ? block.Outputs.Find(pin => pin.Name.Text.Length == 0)
                        : null
                );
            return named != null ? [named] : Broken(connection.Span, $"{block.Name.Text} is drawn with no output '{name}'");
        }

        var end = connection
            .All("position")
            .Select(point => (Canvas.Number(point["x"]) - block.Position.X, Canvas.Number(point["y"]) - block.Position.Y))
            .ToList();
        bool IsAtEnd(DiagramPin pin) =>
            end.Count > 0 && _reader.Tags[pin].Child("connectionPointOut") is { } point && Canvas.PlaceOf(point, "relPosition") == end[^1];

        // A CFC names ENO on its wire, but not the result of an operator.
        bool MayBeUnnamed(DiagramPin pin) => _code.Name == "CFC" && !pin.Name.IsWord("ENO");
        return
        [
            block.Outputs.Find(pin => pin.Name.Text.Length == 0)
                ?? block.Outputs.Find(IsAtEnd)
                ?? block.Outputs.Find(MayBeUnnamed)
                ?? block.Outputs[0],
        ];
    }

    /// <summary>A source that causes no further errors.</summary>
    private List<DiagramPin> Broken(SourceSpan span, string? message = null)
    {
        if (message != null)
        {
            _diagnostics.Add(Problem.BadDrawing, span, message);
        }

        _nodes.Add(NodeReader.Beside(new DiagramNode(NodeKind.Input, span), NodeKind.Input, new BrokenExpressionSyntax(span)));
        return [_nodes[^1].Outputs[0]];
    }
}
