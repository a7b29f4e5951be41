using System.Text.RegularExpressions;
using NanoPlc.Language;

namespace NanoPlc.Studio;

/// <summary>One way to go on with what is being typed.</summary>
/// <param name="Word">What is offered.</param>
/// <param name="Detail">What it is.</param>
/// <param name="Line">The whole text with it.</param>
internal sealed record LadderOffer(string Word, string Detail, string Line);

/// <summary>The help for a line that is being typed.</summary>
/// <param name="Text">What there is so far.</param>
/// <param name="Offers">For its last word.</param>
internal sealed partial record LadderHints(string Text, IReadOnlyList<LadderOffer> Offers)
{
    private const int MostOffers = 7;

    // The list scrolls, so that a name can be found without typing any of it.
    private const int MostToBrowse = 300;

    private static readonly (string Word, string Detail) Rung = ("RUNG", "the power of the rung");

    /// <summary>The instruction and its operands' names.</summary>
    public IReadOnlyList<string> Form { get; init; } = [];

    /// <summary>The place in <see cref="Form"/> of the word that is being typed.</summary>
    public int Active { get; init; }

    public string? Help { get; init; }

    /// <param name="text">As typed.</param>
    /// <param name="cell">That at the cursor, for which a lone word may be an operand.</param>
    /// <param name="isOnPin">Whether it is likely to be one.</param>
    /// <param name="names">Of the project.</param>
    /// <param name="unit">Where it is typed.</param>
    public static LadderHints For(string text, Glyph? cell, bool isOnPin, LadderNames names, LadderUnit unit)
    {
        string word = LastWord().Match(text).Value;
        string before = text[..^word.Length];
        word = word == OperandReader.Missing ? string.Empty : word;
        int most = word.Length == 0 ? MostToBrowse : MostOffers;
        string[] words = before.Split([' ', ',', '(', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if ((text.Length == 0 && !isOnPin) || text.Contains(';', StringComparison.Ordinal) || text.Contains("//", StringComparison.Ordinal))
        {
            return new LadderHints(text, []);
        }

        List<LadderOffer> Offers(IEnumerable<(string Word, string Detail)> all) =>
            [
                .. all.DistinctBy(each => each.Word, StringComparer.OrdinalIgnoreCase)
                    .Where(each => each.Word.Contains(word, StringComparison.OrdinalIgnoreCase))
                    .OrderBy(each =>
                        each.Word.Equals(word, StringComparison.OrdinalIgnoreCase) ? 0
                        : each.Word.StartsWith(word, StringComparison.OrdinalIgnoreCase) ? 1
                        : 2
                    )
                    .Take(most)
                    .Select(each => new LadderOffer(each.Word, each.Detail, $"{before}{each.Word} ")),
            ];

        var variables = Variables(word, 2 * most, names, unit);
        if (words.Length == 0)
        {
            var mnemonics = Mnemonic
                .BySpelling.Where(each => each.Key.StartsWith(word, StringComparison.OrdinalIgnoreCase))
                .Select(each => (each.Key, Standards.HelpOf(each.Value.Definition)));
            return new LadderHints(
                text,
                Offers(
                    isOnPin ? (cell?.IsCall == true ? variables.Prepend(Rung) : variables).Concat(word.Length > 0 ? mnemonics : [])
                    : cell != null ? mnemonics.Concat(variables)
                    : mnemonics
                )
            );
        }

        if (Mnemonic.BySpelling.GetValueOrDefault(words[0])?.Definition is not { } definition)
        {
            return new LadderHints(text, []);
        }

        var hints = new LadderHints(text, words.Length > definition.MostOperands ? [] : Offers(variables))
        {
            Form = [words[0].ToUpperInvariant(), .. definition.Operands.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
            Active = words.Length,
            Help = Standards.HelpOf(definition),
        };
        if (definition.Name != "CALL")
        {
            return hints;
        }

        if (words.Length == 1)
        {
            var instances = names
                .VariablesIn(unit)
                .Where(variable => variable.Type is BlockType)
                .Select(variable => (variable.Name, $"instance of {variable.Type}"));
            return hints with { Offers = Offers(instances.Concat(names.Callees())) };
        }

        var pins = names.DeclaredPins(words[1], words.Length - 1, unit);
        bool isNamed = words.Any(each => each is ":=" or "=>");
        var unused = pins.Where(pin => !words.Contains(pin.Name, StringComparer.OrdinalIgnoreCase))
            .Select(pin => ($"{pin.Name} {(pin.IsOutput ? "=>" : ":=")}", $"pin {pin.Type}"));
        return hints with
        {
            Offers = Offers(
                words[^1] is ":=" or "=>" ? variables.Prepend(Rung)
                : isNamed ? unused
                : words.Length == 2 ? unused.Concat(variables)
                : variables
            ),
            Form = [words[1], .. pins.Select(pin => pin.Name)],
            Active = isNamed ? pins.FindIndex(pin => pin.Name.Equals(words[^2], StringComparison.OrdinalIgnoreCase)) + 1 : words.Length - 1,
        };
    }

    private static IEnumerable<(string Word, string Detail)> Variables(string word, int most, LadderNames names, LadderUnit unit)
    {
        int dot = word.LastIndexOf('.');
        if (dot > 0)
        {
            var members = (names.BlockOf(word[..dot], unit) ?? names.VariableOf(word[..dot], unit)?.Type as RecordType)?.Members ?? [];
            return members
                .Where(member => !SymbolTable.IsHidden(member.Name))
                .Select(member => ($"{word[..dot]}.{member.Name}", $"{member.Declared}"));
        }

        (string, string) Described(string name, DataType? type)
        {
            var caption = names.CaptionOf(name, unit);
            string what =
                caption.Name.Length == 0 ? $"{type}"
                : type == null ? caption.Name
                : caption.Text;
            return (name, $"{what}  {caption.Comment}".Trim());
        }

        var declared = names
            .VariablesIn(unit)
            .Where(variable => variable.Name.Contains(word, StringComparison.OrdinalIgnoreCase))
            .OrderBy(variable => !variable.Name.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            .Take(most)
            .Select(variable => Described(variable.Name, variable.Declared));
        return ElementNames.SliceOf(word, names.Profile) != null && Described(word.ToUpperInvariant(), null) is (_, { Length: > 0 }) element
            ? declared.Prepend(element)
            : declared;
    }

    [GeneratedRegex(@"[^\s,(]*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();
}
