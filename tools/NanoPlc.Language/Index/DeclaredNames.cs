namespace NanoPlc.Language;

/// <summary>The parts that the parser has given to the names of a file, by their offsets.</summary>
internal sealed class DeclaredNames
{
    public DeclaredNames(FileSyntax file)
    {
        foreach (var variable in file.Globals.Concat(file.Types).Concat(file.Pous.SelectMany(pou => pou.Variables)))
        {
            Add(variable);
        }

        foreach (var pou in file.Pous)
        {
            Add(pou.Result);
            Add(pou.Body);
        }
    }

    /// <summary>Also the members of structures, and types.</summary>
    public Dictionary<int, VariableSyntax> Variables { get; } = [];

    /// <summary>The values of enumerations, where they are declared.</summary>
    public HashSet<int> Values { get; } = [];

    /// <summary>Where a type is named.</summary>
    public HashSet<int> TypeUses { get; } = [];

    /// <summary>The operators of IEC's instruction list.</summary>
    public HashSet<int> Operators { get; } = [];

    /// <summary>Where the action of a step ends, which its qualifier follows.</summary>
    public HashSet<int> ActionEnds { get; } = [];

    public List<SourceSpan> Labels { get; } = [];

    public List<Instruction> Instructions { get; } = [];

    private void Add(VariableSyntax variable)
    {
        Variables.TryAdd(variable.Name.Span.Start, variable);
        Add(variable.Type);
    }

    private void Add(TypeSyntax? type)
    {
        switch (type)
        {
            case NamedTypeSyntax or SubrangeTypeSyntax:
                TypeUses.Add(type.Span.Start);
                break;
            case ArrayTypeSyntax array:
                Add(array.Element);
                break;
            case PointerTypeSyntax pointer:
                Add(pointer.Target);
                break;
            case StructTypeSyntax structure:
                structure.Members.ToList().ForEach(Add);
                break;
            case EnumTypeSyntax enumeration:
                Values.UnionWith(enumeration.Values.Select(value => value.Name.Span.Start));
                break;
        }
    }

    private void Add(List<StatementSyntax> body)
    {
        foreach (var statement in body)
        {
            switch (statement)
            {
                case LadderSyntax ladder:
                    Instructions.AddRange(ladder.Instructions);
                    Labels.AddRange(ladder.Instructions.Where(line => line.Is("LBL")).SelectMany(line => line.Operands.Take(1)));
                    break;
                case IlSyntax list:
                    Operators.UnionWith(list.Lines.Where(line => line.Operator != null).Select(line => line.Span.Start));
                    Labels.AddRange(list.Lines.Where(line => line.Operator == null).Select(line => line.Span));
                    break;
                case ChartSyntax chart:
                    ActionEnds.UnionWith(chart.Steps.SelectMany(step => step.Associations).Select(row => row.Action.Span.End));
                    chart.Actions.ToList().ForEach(action => Add(action.Body));
                    break;
                case LabelSyntax label:
                    Labels.Add(label.Span);
                    break;
            }
        }
    }
}
