using System.Text;

namespace NanoPlc.Language;

/// <summary>Help with the call or the instruction that is being typed.</summary>
internal static class Signatures
{
    public static Signature? Around(NameFinder names, int offset)
    {
        var words = names.Words;
        for (int at = words.IndexAt(offset + 1); words.OpenerOf(at) is >= 0 and var opener; at = opener)
        {
            if (names.CalleeOf(opener) is { } callee)
            {
                var pins = callee.Pins!();
                var arguments = names.ArgumentsBefore(at);
                int active = !names.IsPinName(arguments[^1])
                    ? Next(names, pins, arguments, callee.TakesMore)
                    : pins.ToList().FindIndex(pin => pin.Name == names.SymbolAt(arguments[^1])?.Name);
                return Of(
                    callee,
                    pins,
                    active,
                    callee.Pou == null && callee.Type is BlockType type ? names.Symbols.TypeNamed(type.Name) : null
                );
            }
        }

        return null;
    }

    // After named arguments, the first pin that has none.
    private static int Next(NameFinder names, IReadOnlyList<Symbol> pins, List<int> arguments, bool takesMore)
    {
        var given = arguments.Where(names.IsPinName).Select(at => names.SymbolAt(at)?.Name).ToHashSet();
        return given.Count > 0 ? pins.ToList().FindIndex(pin => !given.Contains(pin.Name))
            : arguments.Count <= pins.Count ? arguments.Count - 1
            : takesMore ? pins.Count - 1
            : -1;
    }

    private static Signature Of(Symbol callee, IReadOnlyList<Symbol> pins, int active, Symbol? block)
    {
        bool isCall = callee.Kind != SymbolKind.Instruction;
        var label = new StringBuilder((block ?? callee).Name).Append(isCall ? '(' : ' ');
        List<Parameter> parameters = [];
        foreach (var pin in pins)
        {
            int start = label
                .Append(
                    parameters.Count == 0 ? null
                    : isCall ? ", "
                    : " "
                )
                .Length;
            label
                .Append(pin.Name)
                .Append(pin.Detail() is { Length: > 0 } type ? (pin.Kind == SymbolKind.Output ? " => " : " : ") + type : null);
            parameters.Add(new Parameter(start, label.Length, pin.Help()));
        }

        if (isCall)
        {
            label.Append(callee.TakesMore ? ", ...)" : ")").Append(callee.Pou?.Syntax.Result == null ? null : $" : {callee.Detail()}");
        }

        return new Signature(label.ToString(), (block ?? callee).Help(), parameters, active);
    }
}
