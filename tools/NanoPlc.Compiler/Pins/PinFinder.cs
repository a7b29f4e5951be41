using System.Text.RegularExpressions;
using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>A pin of the board, or of the expander at an address.</summary>
internal sealed record Pin(string Name, int Number, Ability Abilities, int Address = 0, ExpanderChip? Chip = null);

/// <summary>Turns the name of a pin into the pin.</summary>
internal sealed partial class PinFinder(BoardDefinition board, PinSettings settings)
{
    /// <summary>Null if it is on an expander whose own settings are at fault.</summary>
    /// <exception cref="FormatException">There is no such pin, or it is not to be had.</exception>
    public Pin? Find(string name)
    {
        if (name.Split('.', 2) is [var expander, var place])
        {
            return OnExpander(expander, place);
        }

        int pin = board.Find(name)
            ?? throw new FormatException($"{board.Name} has no pin '{name}'; 'nanoplc boards {board.Name}' lists its pins");
        return board.WhyReserved(pin) is { } why
            ? throw new FormatException($"{board.NameOf(pin)} {why}, and cannot be used")
            : new Pin(board.NameOf(pin), pin, board.AbilitiesOf(pin));
    }

    /// <summary>None while its own settings are at fault.</summary>
    public IEnumerable<Pin> PinsOf(ExpanderSettings expander) =>
        (expander.Chip == ExpanderChip.Pcf8574 ? "P" : "AB")
            .SelectMany(port => Enumerable.Range(0, 8).Select(bit => OnExpander(expander.Name, $"{port}{bit}")))
            .OfType<Pin>();

    private Pin? OnExpander(string name, string place)
    {
        if (!settings.Expanders.TryGetValue(name, out var expander))
        {
            throw new FormatException($"there is no [expander.{name}]{Spelling.Hint(name, settings.Expanders.Keys)}");
        }

        if (expander is not { Chip: { } chip, Address: { } address } || !Abilities.AnswersAt(chip, address))
        {
            return null;
        }

        bool isPcf = chip == ExpanderChip.Pcf8574;
        var match = (isPcf ? PcfPin() : McpPin()).Match(place);
        if (!match.Success)
        {
            throw new FormatException(
                $"the pins of {expander.Name} are {(isPcf ? "P0 to P7" : "A0 to A7 and B0 to B7")}, as in \"{expander.Name}.{(isPcf ? "P0" : "A0")}\""
            );
        }

        int bit = place[^1] - '0';
        bool isPortB = match.Groups["b"].Success;
        int pin = bit + (isPortB ? 8 : 0);
        return new Pin($"{expander.Name}.{(isPcf ? 'P' : isPortB ? 'B' : 'A')}{bit}", pin, Abilities.Of(chip, pin), address, chip);
    }

    [GeneratedRegex(@"^P?[0-7]\z", RegexOptions.IgnoreCase)]
    private static partial Regex PcfPin();

    [GeneratedRegex(@"^(GP)?(A|(?<b>B))[0-7]\z", RegexOptions.IgnoreCase)]
    private static partial Regex McpPin();
}
