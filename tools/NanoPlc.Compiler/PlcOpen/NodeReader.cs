using System.Globalization;

namespace NanoPlc.Compiler;

/// <summary>Reads the elements of a drawing, without their wires.</summary>
internal sealed class NodeReader(PouReader pou)
{
    private readonly Snippets _snippets = pou.Snippets;
    private readonly DiagnosticBag _diagnostics = pou.Snippets.Diagnostics;

    /// <summary>The element that describes each pin.</summary>
    public Dictionary<DiagramPin, XmlTag> Tags { get; } = [];

    /// <summary>Null for one that does nothing.</summary>
    public DiagramNode? Read(XmlTag tag)
    {
        if (KindOf(tag) is not { } kind)
        {
            return null;
        }

        var node = new DiagramNode(kind, tag.Span)
        {
            Position = Canvas.PlaceOf(tag),
            Height = Canvas.Number(tag["height"]),
            Order = ulong.TryParse(tag["executionOrderId"]?.Value, CultureInfo.InvariantCulture, out ulong order) ? order : null,
            Ladder =
                kind is NodeKind.Contact or NodeKind.Coil or NodeKind.Block && tag.Added(Additions.Ladder) is { } line
                    ? LadderBoxOf(tag, line)
                    : null,
        };
        if (kind == NodeKind.Block)
        {
            Block(node, tag);
            return node;
        }

        if (kind is NodeKind.Label or NodeKind.Jump or NodeKind.Junction)
        {
            var name = kind != NodeKind.Junction ? _snippets.Required(tag, "label") : tag["name"] ?? tag.Child("alternativeText")?.Text;
            node.Name = new Token(TokenKind.Name, name?.Value ?? string.Empty, name?.Span ?? tag.Span);
        }
        else if (kind is not (NodeKind.Rail or NodeKind.Return) && node.Ladder == null)
        {
            node.Operand = Operand(tag, kind);
        }

        Pins(node, tag);
        return node;
    }

    /// <summary>A variable that is written straight onto a pin.</summary>
    public static DiagramNode Beside(DiagramNode owner, NodeKind kind, ExpressionSyntax operand, bool? stores = null)
    {
        var node = new DiagramNode(kind, operand.Span) { Position = owner.Position, Operand = operand };
        (kind == NodeKind.Input ? node.Outputs : node.Inputs).Add(
            new DiagramPin(node, default, new Modifier(operand.Span, Stores: stores))
        );
        return node;
    }

    private NodeKind? KindOf(XmlTag tag)
    {
        string? vendors = tag.Added("ElementType")?.Text.Value;
        NodeKind? kind = tag.Name switch
        {
            "leftPowerRail" => NodeKind.Rail,
            "contact" => NodeKind.Contact,
            "coil" => NodeKind.Coil,
            "inVariable" => NodeKind.Input,
            "outVariable" => NodeKind.Output,
            "inOutVariable" => NodeKind.InOut,
            "block" => NodeKind.Block,
            "connector" or "continuation" => NodeKind.Junction,
            "vendorElement" when vendors is "sourceConnectionMark" or "sinkConnectionMark" => NodeKind.Junction,
            "label" => NodeKind.Label,
            "jump" => NodeKind.Jump,
            "return" => NodeKind.Return,
            _ => null,
        };
        bool isRemark =
            tag.Name is "comment" or "error" or "rightPowerRail" or "addData" or "documentation"
            || (
                tag.Name == "vendorElement"
                && !tag.Children.Exists(child => child.Name.EndsWith("Variables", StringComparison.Ordinal) && child.Children.Count > 0)
            );
        if (kind == null && !isRemark)
        {
            _diagnostics.Add(
                Problem.Unsupported,
                tag.Span,
                $"{(vendors == null ? $"<{tag.Name}>" : $"the element '{vendors}'")} is not supported in this drawing"
            );
        }

        return kind;
    }

    private ExpressionSyntax? Operand(XmlTag tag, NodeKind kind)
    {
        bool isOfLadder = kind is NodeKind.Contact or NodeKind.Coil;
        var text = tag.Child(isOfLadder ? "variable" : "expression")?.Text;
        if (text is { IsBlank: false, Value: not "???" })
        {
            return _snippets.Expression(text);
        }

        // CODESYS and OpenPLC put an empty variable on a pin that is left open.
        if (text is { IsBlank: true } && kind is NodeKind.Input or NodeKind.Output)
        {
            return null;
        }

        _diagnostics.Add(Problem.BadDrawing, tag.Span, $"this {tag.Name} names no variable");
        return new BrokenExpressionSyntax(tag.Span);
    }

    private void Pins(DiagramNode node, XmlTag tag)
    {
        var none = new Modifier(tag.Span);
        var (input, output) = node.Kind switch
        {
            _ when node.Ladder != null => (none, none),
            NodeKind.InOut => (ModifierOf(tag, "In", mayStore: true), ModifierOf(tag, "Out")),
            NodeKind.Coil or NodeKind.Output => (ModifierOf(tag, mayStore: true), none),
            NodeKind.Input => (none, ModifierOf(tag)),
            NodeKind.Jump or NodeKind.Return => (ModifierOf(tag), none),
            _ => (none, none),
        };
        node.Modifier = node is { Kind: NodeKind.Contact, Ladder: null } ? ModifierOf(tag) : none;
        if (node.Kind is not (NodeKind.Rail or NodeKind.Input or NodeKind.Label))
        {
            Add(node.Inputs, new DiagramPin(node, default, input), tag.All("inputVariables", "variable").FirstOrDefault() ?? tag);
        }

        if (node.Kind is not (NodeKind.Output or NodeKind.Label or NodeKind.Jump or NodeKind.Return))
        {
            Add(node.Outputs, new DiagramPin(node, default, output), tag);
        }
    }

    private void Block(DiagramNode node, XmlTag tag)
    {
        var type = _snippets.Required(tag, "typeName");
        node.Name = new Token(TokenKind.Name, _snippets.Project.Libraries.Unqualified(type?.Value ?? "?"), type?.Span ?? tag.Span);
        if (tag.Added("STCode") is { } code)
        {
            node.Code = pou.Statements(code.Text);
        }
        else if (node.Ladder == null && pou.Actions.Has(node.Name.Text))
        {
            node.Code = [pou.Actions.Run(node.Name)];
        }
        else if (node.Ladder == null)
        {
            node.Operand = tag["instanceName"] is { } instance ? _snippets.Expression(instance) : null;
            _snippets.Called.Add(node.Name.Text);
            if (node.Operand == null)
            {
                _snippets.Project.Libraries.WarnOfNamesake(node.Name.Text, node.Name.Span);
            }
        }

        foreach (var list in tag.Children.Where(child => child.Name is "inputVariables" or "inOutVariables" or "outputVariables"))
        {
            foreach (var pin in list.All("variable"))
            {
                var name = new Token(
                    TokenKind.Name,
                    pin["formalParameter"]?.Value ?? string.Empty,
                    pin["formalParameter"]?.Span ?? pin.Span
                );
                var modifier = ModifierOf(pin, mayStore: list.Name == "outputVariables");
                if (list.Name != "outputVariables")
                {
                    Add(node.Inputs, new DiagramPin(node, name, modifier), pin);
                }

                if (list.Name != "inputVariables")
                {
                    Add(node.Outputs, new DiagramPin(node, name, modifier), pin);
                }
            }
        }
    }

    private void Add(List<DiagramPin> pins, DiagramPin pin, XmlTag tag)
    {
        pins.Add(pin);
        Tags[pin] = tag;
        if (pins.Count > Limits.ExpressionDepth)
        {
            throw _diagnostics.Abandon(tag.Span, $"a block has at most {Limits.ExpressionDepth} inputs, and as many outputs");
        }
    }

    private Modifier ModifierOf(XmlTag tag, string side = "", bool mayStore = false)
    {
        bool? Which(string attribute, string yes, string no)
        {
            string value = tag[attribute + side]?.Value.ToLowerInvariant() ?? "none";
            if (value != yes && value != no && value != "none")
            {
                _diagnostics.Add(Problem.Xml, tag[attribute + side]!.Span, $"'{attribute}{side}' is none, {yes} or {no}");
            }

            return value == "none" ? null : value == yes;
        }

        bool? rises = Which("edge", "rising", "falling");
        var modifier = new Modifier(
            tag["edge" + side]?.Span ?? tag.Span,
            tag.IsSet("negated" + side),
            rises == null ? null
                : rises.Value ? EdgeKind.Rising
                : EdgeKind.Falling,
            Which("storage", "set", "reset")
        );
        if (modifier is { IsNegated: true, Edge: not null } || (modifier.Stores != null && !mayStore))
        {
            _diagnostics.Add(
                Problem.Unsupported,
                tag.Span,
                modifier.Stores != null && !mayStore
                    ? "only what writes a variable can set or reset"
                    : "tools differ on an edge that is also negated; use two elements"
            );
        }

        _snippets.Implied.AddRange(rises == null ? [] : [ExpressionParser.MemoryAt(modifier.Span)]);
        return modifier;
    }

    private LadderBox LadderBoxOf(XmlTag element, XmlTag addition)
    {
        var listing = LadderText.Read(addition, _snippets);
        var box = new LadderBox(listing, pou.Adopt(listing), pou.Flag(LadderBox.Power, addition.Span));
        foreach (
            var drawn in element
                .All("variable")
                .Concat(
                    element
                        .Children.SelectMany(list => list.All("variable"))
                        .SelectMany(pin => pin.Children)
                        .SelectMany(point => point.All("expression"))
                )
        )
        {
            box.Check(drawn.Text, _diagnostics);
        }

        return box;
    }
}
