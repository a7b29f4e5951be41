namespace NanoPlc.Language;

/// <summary>Makes symbols of what a project and the standard library declare.</summary>
internal sealed class Symbols(ProjectIndex index)
{
    private const int LongestType = 80;

    private readonly Declarations _declarations = index.Declarations;

    /// <summary>The members or pins of a value of some type.</summary>
    public static IEnumerable<Symbol> MembersOf(DataType? type) =>
        type?.Plain() is RecordType record
            ? record.Members.Where(member => !SymbolTable.IsHidden(member.Name)).Select(member => Of(member, record.Name))
            : [];

    public static Symbol Of(Variable member, string owner) =>
        new(member.Name, KindOf(member))
        {
            Place = member.Span,
            Type = member.Declared,
            Owner = owner,
            Detail = () => member.Declared.Name,
            Help = () => member.Span is { } place ? Remarks.Of(place) : string.Empty,
            Pins = PinsOf(member.Declared),
        };

    public static Func<IReadOnlyList<Symbol>>? PinsOf(DataType? type) =>
        type?.Plain() is BlockType block ? () => [.. MembersOf(block).Where(member => member.IsPin)] : null;

    public Symbol Of(Declaration declaration)
    {
        var syntax = declaration.Syntax;
        if (syntax.Section.Is("VAR_EXTERNAL") && _declarations.Globals.Find(syntax.Name.Text) is { } global)
        {
            return Of(global);
        }

        var variable = _declarations.Resolve(declaration);
        if (declaration.Scope == _declarations.System.Scope)
        {
            return Standards.SystemVariable(variable) with { Declaration = declaration };
        }

        var symbol = Of(syntax, variable.Declared) with { Declaration = declaration };
        return variable.Type.Name switch
        {
            "__STEP" => symbol with { Kind = SymbolKind.Step, Detail = () => "STEP", Heading = () => $"STEP {symbol.Name}", Pins = null },
            "__ACTION" => symbol with
            {
                Kind = SymbolKind.Action,
                Detail = () => "ACTION",
                Heading = () => $"ACTION {symbol.Name}",
                Pins = null,
            },
            _ => symbol with
            {
                Kind = KindOf(variable),
                At = variable.At is { } at && (at.Count == 1 || !at.First.Area.IsBit) ? (at.First, at.Bit) : null,
            },
        };
    }

    /// <summary>A variable or a member, as it is written.</summary>
    public Symbol Of(VariableSyntax syntax, DataType? type)
    {
        ElementRow Row() => DeclaredRows.Of(syntax, index.Profile);
        string Type() =>
            Row().Type is { Length: > 0 and <= LongestType } written && syntax.Written != null ? written : type?.Name ?? "STRUCT";
        string Heading()
        {
            var row = Row();
            string? section = syntax.Section.Text.StartsWith("VAR", StringComparison.Ordinal) ? syntax.Section.Text : null;
            string?[] words =
            [
                section,
                syntax.Qualifier?.Text,
                syntax.Name.Text,
                row.Element.Length > 0 ? $"AT {row.Element}" : null,
                $": {Type()}",
                row.Initial.Length is > 0 and <= LongestType ? $":= {row.Initial}" : null,
            ];
            return string.Join(' ', words.OfType<string>());
        }

        return new Symbol(syntax.Name.Text, SymbolKind.Member)
        {
            Place = syntax.Name.Span,
            Type = type,
            Detail = () => Row().Element is { Length: > 0 } element ? $"{Type()} at {element}" : Type(),
            Heading = Heading,
            Help = () => CommentOf(syntax, Row()),
            Pins = PinsOf(type),
        };
    }

    public Symbol Of(Pou pou)
    {
        var syntax = pou.Syntax;
        var kind =
            pou.IsBlock ? SymbolKind.Block
            : pou.IsFunction ? SymbolKind.Function
            : pou.IsTest ? SymbolKind.Test
            : SymbolKind.Program;
        var home = pou.Scope.Home;
        string? Result() => syntax.Result == null ? null : home.Resolve(pou.Scope.Declarations[syntax.Name.Text]).Declared.Name;
        return new Symbol(syntax.Name.Text, kind)
        {
            Place = syntax.Name.Span,
            Pou = pou,
            Detail = () => Result() ?? syntax.Keyword.Text,
            Heading = () => $"{syntax.Keyword.Text} {syntax.Name.Text}{(Result() is { } result ? $" : {result}" : null)}",
            Help = () => home == _declarations ? Remarks.Of(syntax.Name.Span) : Standards.HelpOf(syntax),
            Pins = () =>
                [
                    .. pou
                        .Scope.Declarations.Values.Where(pin => !SymbolTable.IsHidden(pin.Syntax.Name.Text))
                        .Select(pin => Of(home.Resolve(pin), syntax.Name.Text))
                        .Where(pin => pin.IsPin),
                ],
        };
    }

    public Symbol Of(TypeDeclaration declaration)
    {
        var (syntax, type) = (declaration.Syntax, declaration.Scope.Home.Resolve(declaration));
        var (kind, detail) = syntax.Type switch
        {
            EnumTypeSyntax => (SymbolKind.Enumeration, $"(...) {type.Plain()}"),
            StructTypeSyntax => (SymbolKind.Structure, "STRUCT"),
            _ => (SymbolKind.Type, DeclaredRows.Of(syntax, index.Profile).Type),
        };
        return new Symbol(syntax.Name.Text, kind)
        {
            Place = syntax.Name.Span,
            Type = type,
            Detail = () => detail,
            Heading = () => $"TYPE {syntax.Name.Text} : {detail}",
            Help = () => Remarks.Of(syntax.Name.Span),
        };
    }

    /// <summary>In the order in which the compiler looks.</summary>
    public Symbol? TypeNamed(string name) =>
        ScalarType.Named(name) is { } scalar ? Standards.Of(scalar)
        : _declarations.FindType(name) is { } declared ? Of(declared)
        : !_declarations.Pous.ContainsKey(name) && StandardBlocks.Named(name) is { } standard ? Standards.Of(standard)
        : _declarations.FindPou(name) is { IsBlock: true } block ? Of(block)
        : null;

    public Symbol? FunctionNamed(string name) =>
        _declarations.Pous.GetValueOrDefault(name) is { IsFunction: true } own ? Of(own)
        : StandardFunctions.Named(name) is { } standard ? Standards.Of(standard)
        : _declarations.FindPou(name) is { IsFunction: true } function ? Of(function)
        : null;

    /// <summary>A value of an enumeration; null if it has none of that name.</summary>
    public Symbol? ValueOf(DataType? type, string name, Scope scope)
    {
        if (type.Enumeration() is not { } enumeration || enumeration.Values.IndexOf(name) is not (>= 0 and var position))
        {
            return null;
        }

        var (spelling, number) = enumeration.Values.GetAt(position);
        var owner = scope
            .FindValue(name)
            .Concat(_declarations.Globals.FindValue(name))
            .FirstOrDefault(declared => declared.Scope.Home.Resolve(declared).Enumeration() == enumeration);
        var place = (owner?.Syntax.Type as EnumTypeSyntax)?.Values.First(value => value.Name.IsWord(name)).Name.Span;
        return new Symbol(spelling, SymbolKind.Value)
        {
            Place = place,
            Type = type,
            Owner = enumeration.Name,
            Detail = () => $"{enumeration.Name} = {number}",
            Heading = () => $"{enumeration.Name}#{spelling} = {number}",
            Help = () => place is { } known ? Remarks.Of(known) : string.Empty,
        };
    }

    public IEnumerable<Symbol> ValuesOf(DataType? type, Scope scope) =>
        type.Enumeration()?.Values.Keys.Select(name => ValueOf(type, name, scope)!) ?? [];

    /// <summary>An element, a group of bits or a byte; null if the name is none.</summary>
    public Symbol? ElementNamed(string name)
    {
        if (ElementNames.SliceOf(name, index.Profile) is not { } slice)
        {
            return null;
        }

        var at = ElementNames.IsGroup(name, index.Profile) ? null : ElementNames.Find(name, index.Profile);
        List<ElementRow> Rows() => at is var (element, bit) ? [.. index.Rows[(element, bit)].OrderBy(row => row.Name.Length == 0)] : [];
        var named = Rows().FirstOrDefault();
        string plain = ElementNames.Plain(name);
        return new Symbol(plain, SymbolKind.Element)
        {
            Place = named?.Span,
            Type = slice.Type,
            At = at,
            Detail = () => slice.Type.Name,
            Heading = () => $"{(named?.Name.Length > 0 ? $"{named.Name} AT " : null)}{plain} : {slice.Type}",
            Help = () =>
                Rows().FindLast(row => row.Comment.Length > 0)?.Comment
                ?? (at is var (element, bit) ? Standards.HelpOf(element, index.Profile) ?? index.Legend.Of(element, bit).Comment : ""),
        };
    }

    private static SymbolKind KindOf(Variable variable) =>
        variable.Kind switch
        {
            VariableKind.Input => SymbolKind.Input,
            VariableKind.Output => SymbolKind.Output,
            VariableKind.Reference => SymbolKind.InOut,
            _ when variable.IsReadOnly => SymbolKind.Constant,
            _ => variable.IsMember ? SymbolKind.Member : SymbolKind.Variable,
        };

    // A table's row with only a comment has the last word on its element.
    private string CommentOf(VariableSyntax syntax, ElementRow declared)
    {
        var rows = declared.First != null || ElementRow.IsTable(syntax.Name.Span.File) ? index.Rows[(declared.First, declared.Bit)] : [];
        var row = rows.FirstOrDefault(row => row is { Name: "", Comment.Length: > 0 })
            ?? rows.FirstOrDefault(row => row.Span == declared.Span);
        return row?.Comment is { Length: > 0 } comment ? comment : Remarks.Of(syntax.Name.Span);
    }
}
