namespace NanoPlc.Compiler;

/// <summary>Binds what follows a name: members, bits, subscripts, '^' and a register's ':D'.</summary>
internal sealed class PartBinder(ExpressionBinder expressions)
{
    private readonly Declarations _declarations = expressions.Declarations;
    private readonly Checker _checker = expressions.Declarations.Checker;

    public Expr Bind(ExpressionSyntax syntax) =>
        syntax switch
        {
            MemberSyntax member => Qualified(member) ?? Member(expressions.Bind(member.Owner), member.Member),
            IndexSyntax index => Index(index),
            TargetSyntax target => Target(target),
            ViewSyntax view => View(view),
            _ => ErrorExpr.Instance,
        };

    /// <summary>A program's variable, an enumeration's value or an ENO that is kept beside its instance; else null.</summary>
    private Expr? Qualified(MemberSyntax syntax)
    {
        var name = syntax.Member;
        if (syntax.Owner is not NameSyntax { Name.Text: var first } || name.Kind != TokenKind.Name)
        {
            return null;
        }

        var hiding = expressions.Scope.Find(first);
        if (
            name.IsWord("ENO")
            && hiding?.Eno is { } eno
            && _declarations.Resolve(hiding).Type is BlockType block
            && block.Find("ENO") == null
        )
        {
            return Build.Bare(expressions.Read(eno));
        }

        if (
            _declarations.FindType(first) is { Syntax.Type: EnumTypeSyntax or NamedTypeSyntax } type
            && (hiding == null || _declarations.Resolve(hiding).Type is ScalarType)
        )
        {
            return expressions.ValueOf(_declarations.Resolve(type), name.Text, name.Span);
        }

        if (
            hiding != null
            || (_declarations.Instances.GetValueOrDefault(first) ?? _declarations.Pous.GetValueOrDefault(first))
                is not { IsProgram: true } program
        )
        {
            return null;
        }

        if (
            !_declarations.Instances.ContainsKey(first)
            && _declarations.Instances.Values.Count(instance => instance.Syntax == program.Syntax) > 1
        )
        {
            return _checker.Error(Problem.Duplicate, syntax.Owner.Span, $"{first} has several instances; name one of them");
        }

        return program.Scope.Declarations.GetValueOrDefault(name.Text) is { } declaration && !declaration.Syntax.Section.Is("VAR_TEMP")
            ? expressions.Read(declaration, syntax.Span)
            : _checker.Error(
                Problem.UnknownName,
                name.Span,
                $"{first} has no lasting variable {name}{Spelling.Hint(name.Text, program.Scope.Declarations.Keys)}"
            );
    }

    private Expr Member(Expr owner, Token name)
    {
        if (owner.IsError)
        {
            return owner;
        }

        if (name.Kind != TokenKind.Name)
        {
            return Bit(owner, name);
        }

        if (
            owner.Type is ScalarType { IsInteger: true }
            && (expressions.Scope.Find(name.Text) != null || expressions.Scope.FindValue(name.Text).Count > 0)
        )
        {
            return expressions.WholeConstant(new NameSyntax(name)) is { } bit
                ? Bit(owner, name with { Text = $"{bit}" })
                : ErrorExpr.Instance;
        }

        if (owner is not Place { Type: RecordType record } place)
        {
            return _checker.Error(
                Problem.TypeMismatch,
                name.Span,
                $"{owner.Type} has no members{(owner.Type is PointerType ? "; write '^.' for those of its target" : null)}"
            );
        }

        switch (record.Find(name.Text))
        {
            case null
                when _declarations.Pous.GetValueOrDefault(record.Name)?.Scope.Declarations.GetValueOrDefault(name.Text)
                    is { Syntax: { IsConstant: true, Section.Text: "VAR" } } constant:
                return expressions.Read(constant);
            case null:
                return _checker.Error(
                    Problem.UnknownName,
                    name.Span,
                    $"{record} has no {name}{Spelling.Hint(name.Text, record.Members.Select(member => member.Name))}"
                );
            case { Kind: VariableKind.Reference }:
                return _checker.Error(Problem.Misplaced, name.Span, $"{name} is a VAR_IN_OUT, which exists only during a call");
            case { Type: ErrorType }:
                return ErrorExpr.Instance;
            case var member:
                member.IsUsed = true;
                bool isOwn = record is BlockType && member.Kind != VariableKind.Input;
                return Parts.Member(
                    place,
                    member,
                    isOwn ? $"only the inputs of {record} can be written from outside" : place.ReadOnlyBecause
                );
        }
    }

    private Expr Bit(Expr word, Token number)
    {
        if (word.Type is not ScalarType { IsInteger: true } type)
        {
            return _checker.Error(Problem.TypeMismatch, number.Span, $"{word.Type} has no numbered bits");
        }

        string digits = number.Text.StartsWith("%X", StringComparison.OrdinalIgnoreCase) ? number.Text[2..] : number.Text;
        if (!int.TryParse(digits, out int bit) || bit < 0 || bit >= Math.Min(type.Bits, 64))
        {
            return _checker.Error(Problem.OutOfRange, number.Span, $"{type} has the bits 0 to {Math.Min(type.Bits, 64) - 1}");
        }

        return word is Place place
            ? new BitPlace(place, bit)
            {
                ReadOnlyBecause = place.ReadOnlyBecause ?? (place.Declared.Range() == null ? null : "it could leave its subrange"),
            }
            : Build.Bit(type.IsUntyped ? Build.Wrap(word, ScalarType.LWord) : word, bit);
    }

    private Expr Index(IndexSyntax syntax)
    {
        var owner = expressions.Bind(syntax.Array);
        var values = syntax
            .Subscripts.Select(subscript => _checker.Conversions.Typed(expressions.Bind(subscript), subscript.Span))
            .ToList();
        if (owner.IsError || values.Any(value => value.IsError))
        {
            return ErrorExpr.Instance;
        }

        if (
            owner is Place { Type: PointerType { Target: { } target } } pointer
            && target.Plain() is not ArrayType
            && values is [{ Type: ScalarType { IsInteger: true } } step]
        )
        {
            return target is ErrorType ? ErrorExpr.Instance : Pointers.Element(pointer, target, step, syntax.Subscripts[0].Span);
        }

        // IEC and CODESYS number a string's characters differently, so only the standard library does it at all.
        if (owner is Place { Type: StringType text } bytes && _declarations.IsStandard)
        {
            owner = new ViewPlace(bytes, text.Bytes) { ReadOnlyBecause = bytes.ReadOnlyBecause };
        }

        if (owner is not Place { Type: ArrayType array } place)
        {
            string hint = owner.Type switch
            {
                StringType => "; use MID, or a POINTER TO BYTE",
                PointerType => "; write '^[' for the elements of its target",
                _ => string.Empty,
            };
            return _checker.Error(
                Problem.TypeMismatch,
                syntax.Array.Span,
                $"'{syntax.Array.Span.Text}' is {owner.Type}, not an array{hint}"
            );
        }

        if (values.Count != array.Dimensions.Count)
        {
            return _checker.Error(Problem.TypeMismatch, syntax.Subscripts[0].Span, $"{array} takes {array.Dimensions.Count} subscript(s)");
        }

        var subscripts = values
            .Select((value, i) => (Value: Subscript(value, array.Dimensions[i], syntax.Subscripts[i].Span), syntax.Subscripts[i].Span))
            .ToList();
        return subscripts.Any(subscript => subscript.Value.IsError)
            ? ErrorExpr.Instance
            : Parts.Element(
                place.ReadOnlyBecause == Place.NotAVariable ? (Place)Computed.Steady([place, .. values], syntax.Span)[0] : place,
                subscripts
            );
    }

    private Expr Subscript(Expr value, Dimension range, SourceSpan span)
    {
        if (value.Type is not ScalarType { IsInteger: true } type)
        {
            return _checker.Error(Problem.TypeMismatch, span, $"a subscript is an integer, but this is {value.Type}");
        }

        if (value is Constant { Number: var index })
        {
            return index < range.Low || index > range.High
                ? _checker.Error(Problem.OutOfRange, span, $"{index} is outside {range.Low}..{range.High}")
                : value;
        }

        // A huge unsigned subscript must not pass for a negative one.
        return range.Low >= 0 && !type.IsWide ? value : Build.Saturated(value);
    }

    private Expr Target(TargetSyntax syntax)
    {
        var owner = expressions.Bind(syntax.Pointer);
        if (owner is not Place { Type: PointerType type } pointer)
        {
            return owner.IsError
                ? owner
                : _checker.Error(Problem.TypeMismatch, syntax.Pointer.Span, $"'{syntax.Pointer.Span.Text}' is {owner.Type}, not a pointer");
        }

        var target = syntax.View?.Text.ToUpperInvariant() switch
        {
            "B" => ScalarType.Bool,
            "D" => ScalarType.DInt,
            "R" => ScalarType.Real,
            _ => type.Target ?? ScalarType.Int,
        };
        return target is ErrorType ? ErrorExpr.Instance : Pointers.Target(pointer, target);
    }

    private Place View(ViewSyntax syntax)
    {
        if (expressions.Bind(new NameSyntax(syntax.Element)) is not ElementPlace { IsDeclared: false, Element: var element })
        {
            return _checker.Error(Problem.BadElement, syntax.Element.Span, $"only a soft element takes ':{syntax.View.Text}'");
        }

        return expressions.Use(
            element.ValueIn(_checker.Elements.Profile.Areas) is { } value
                ? new ElementPlace(value, value.Type)
                : _checker.Elements.View(element, syntax.View.IsWord("R") ? ScalarType.Real : ScalarType.DInt, syntax.Span),
            syntax.Span
        );
    }
}
