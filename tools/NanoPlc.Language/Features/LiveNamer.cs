using System.Globalization;

namespace NanoPlc.Language;

/// <summary>Gives the values that lines mention the names by which a PLC knows them. What has none there is left out.</summary>
internal sealed class LiveNamer(NameFinder names, OnlineNames online, Func<Pou, string?> instanceOf)
{
    private const int Most = 400;

    private const int MostOutputs = 4;

    private readonly FileWords _words = names.Words;

    public List<LiveName> Between(int firstLine, int lastLine)
    {
        var file = _words.File;
        if (!FileWords.IsCode(file.Name) || firstLine > Math.Min(lastLine, file.LineCount) || lastLine < 1)
        {
            return [];
        }

        int first = _words.Before(file.Line(Math.Max(firstLine, 1)).Start) + 1;
        int last = _words.Before(file.Line(Math.Min(lastLine, file.LineCount)).End);
        var found = Enumerable.Range(first, last - first + 1).SelectMany(EndingAt).Take(Most);

        // A call's outputs must not come between its last operand and that operand's value.
        return [.. found.OrderBy(name => name.Offset).ThenBy(name => name.Label is [not ':', ..])];
    }

    public LiveName? CalledAt(int offset)
    {
        for (int at = Math.Max(_words.IndexAt(offset), 0); at < _words.Count && !_words[at].Is(";"); at++)
        {
            if (!_words[at + 1].Is("[") && names.SymbolAt(at) is { IsType: false, Type: BlockType } && !_words[at + 1].Is("."))
            {
                return Named(at, _words[at].Span.End, string.Empty, string.Empty);
            }
        }

        return null;
    }

    private IEnumerable<LiveName> EndingAt(int at)
    {
        var (token, next) = (_words[at], _words[at + 1]);
        bool isPart = _words[at - 1].Is(".") || names.IsView(at);
        if (next.Is(".") || next.Is("[") || next.Is("^") || names.IsView(at + 2) || names.IsPinName(at) || IsPlacement(at))
        {
            return [];
        }

        var symbol = token.Kind is TokenKind.Name or TokenKind.Address || token.Is("]") ? names.SymbolAt(at) : null;
        LiveName?[] found = symbol?.Type?.Plain() switch
        {
            ScalarType or StringType => [WithWidth(at, symbol) ?? Named(at, token.Span.End, string.Empty, string.Empty)],
            BlockType when symbol.Kind == SymbolKind.Step => [Named(at, token.Span.End, string.Empty, ".X")],
            BlockType when next.Is("(") && symbol.Pins != null => [.. Outputs(at, symbol)],
            null when isPart => [Named(at, token.Span.End, string.Empty, string.Empty)],
            _ => [],
        };
        return found.OfType<LiveName>();
    }

    // The element after AT has the value of the name before it.
    private bool IsPlacement(int at) => _words[at - 1].Is("AT") || (_words[at - 1].Is(".") && _words[at - 3].Is("AT"));

    // A call does not show what came of it, so its end does.
    private IEnumerable<LiveName?> Outputs(int at, Symbol instance) =>
        instance
            .Pins!()
            .Where(pin => pin is { Kind: SymbolKind.Output } && pin.Type!.Plain() is ScalarType)
            .Take(MostOutputs)
            .Select(pin => Named(at, EndOfCall(at), pin.Name, $".{pin.Name}"));

    // That of its first line, if it has several.
    private int EndOfCall(int at)
    {
        int lineEnd = _words.File.Line(_words[at].Span.Line).End;
        while (at < _words.Count && _words[at].Span.End <= lineEnd && !_words[at].Is(";"))
        {
            at++;
        }

        return at < _words.Count ? Math.Min(_words[at].Span.End, lineEnd) : lineEnd;
    }

    // A PLC has no name for a ladder's own V and LM.
    private bool IsShared(Symbol element) =>
        names.Index.Profile.IsShared(ElementNames.SliceOf(element.Name, names.Index.Profile)!.Value.First);

    // In a ladder, the instruction says how a register or a timer is read.
    private LiveName? WithWidth(int at, Symbol symbol)
    {
        bool isBare = symbol.Kind == SymbolKind.Element || symbol.Declaration?.Syntax.Type is ElementTypeSyntax;
        if (
            !isBare
            || symbol.At is not (var element, null)
            || _words.Instructions.GetValueOrDefault(_words[_words.OpenerOf(at) - 1].Span.Start)
                is not { Mnemonic: { } mnemonic } instruction
        )
        {
            return null;
        }

        // On an FX, the high word of a Z is a V, and no name stands for both.
        var profile = names.Index.Profile;
        bool pairs = element.Area.Pairs && profile.IsShared(element) && (element.Area.Prefix != "Z" || profile.AreaOf("V") == null);
        string? view =
            element.ValueIn(profile.Areas) != null ? (instruction.Role == Role.Output || mnemonic.Comparison != null ? "V" : null)
            : !pairs || mnemonic.Width == ScalarType.Int ? null
            : mnemonic.Width == ScalarType.Real ? "R"
            : "D";
        return view == null ? null : new LiveName(_words[at].Span.End, $":{view}", $"{element}:{view}", []);
    }

    private LiveName? Named(int at, int offset, string label, string ending)
    {
        List<string> subscripts = [];
        return PathOf(at, subscripts) is { } path ? new LiveName(offset, label, path + ending, subscripts) : null;
    }

    private string? PathOf(int at, List<string> subscripts, int depth = 0)
    {
        var token = _words[at];
        if (depth > Limits.Nesting)
        {
            return null;
        }

        if (token.Is("]"))
        {
            int opener = _words.OpenerOf(at);
            return
                names.SymbolAt(opener - 1)?.Type?.Plain() is ArrayType
                && PathOf(opener - 1, subscripts, depth + 1) is { } array
                && SubscriptsOf(opener, at, subscripts) is { } inner
                ? $"{array}[{inner}]"
                : null;
        }

        if (names.IsView(at))
        {
            return names.SymbolAt(at - 2) is { Kind: SymbolKind.Element } element && IsShared(element)
                ? $"{element.Name}:{token.Text}"
                : null;
        }

        var symbol = token.Is("^") ? null : names.SymbolAt(at);
        if (!_words[at - 1].Is("."))
        {
            // A body sees the pulse of an input with R_EDGE or F_EDGE, and not its level.
            return symbol == null ? null
                : symbol.Declaration?.Trigger is not { } trigger || symbol.Place == token.Span ? RootOf(symbol)
                : RootOf(names.Symbols.Of(trigger)) is { } pulse ? $"{pulse}.Q"
                : null;
        }

        var owner = names.SymbolAt(at - 2);
        string? part =
            owner?.Type?.Plain() is ScalarType ? (token.Kind == TokenKind.Literal ? token.Text : NumberOf(symbol))
            : symbol is { Kind: not (SymbolKind.InOut or SymbolKind.Constant) } ? symbol.Name
            : null;
        string? whole = owner?.Kind == SymbolKind.Program ? _words[at - 2].Text : PathOf(at - 2, subscripts, depth + 1);
        return whole == null || part == null ? null : $"{whole}.{part}";
    }

    private string? SubscriptsOf(int opener, int closer, List<string> subscripts)
    {
        var starts = names.ArgumentsBefore(closer);
        var parts = starts
            .Zip([.. starts.Skip(1).Select(next => next - 2), closer - 1], (first, last) =>
            {
                string text = _words[first].Span.To(_words[last].Span).Text;
                if (int.TryParse(text, CultureInfo.InvariantCulture, out int number))
                {
                    return $"{number}";
                }

                bool isName = Enumerable.Range(first, last - first + 1).All(at => _words[at].Kind == TokenKind.Name || _words[at].Is("."));
                if (last <= opener || !isName)
                {
                    return null;
                }

                if (NumberOf(names.SymbolAt(last)) is { } constant)
                {
                    return constant;
                }

                if (PathOf(last, subscripts) is not { } variable)
                {
                    return null;
                }

                subscripts.Add(variable);
                return $"{{{subscripts.Count - 1}}}";
            })
            .ToList();
        return parts.Contains(null) ? null : string.Join(',', parts);
    }

    private static string? NumberOf(Symbol? symbol) =>
        symbol switch
        {
            { Kind: SymbolKind.Value } => $"{symbol.Type.Enumeration()!.Values[symbol.Name]}",
            { Kind: SymbolKind.Constant, Declaration.Variable: { Type: ScalarType { IsInteger: true } } constant } =>
                $"{constant.InitialValue.Number}",
            _ => null,
        };

    private string? RootOf(Symbol symbol)
    {
        if (symbol.Kind == SymbolKind.Element)
        {
            // A PLC takes a bare name for a program's variable first.
            bool isHidden = names.Index.Programs.All.Any(program => program.Pou.Scope.Declarations.ContainsKey(symbol.Name));
            return isHidden || !IsShared(symbol) ? null : symbol.Name;
        }

        if (symbol is not { Kind: not (SymbolKind.Constant or SymbolKind.InOut), Declaration: { Variable: { } variable } declaration })
        {
            return null;
        }

        if (declaration.Scope.Owner is not { } pou)
        {
            return symbol.Name;
        }

        // A function's variables, and a block's that its instances do not hold, have no names in a PLC.
        return !(pou.IsProgram || (pou.IsBlock && variable.IsMember)) || instanceOf(pou) is not { } instance ? null
            : pou.IsProgram ? online.NameOf(instance, symbol.Name)
            : $"{instance}.{symbol.Name}";
    }
}
