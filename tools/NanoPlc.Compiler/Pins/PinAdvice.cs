using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>The words for why a pin does not suit a signal, or calls for care.</summary>
internal sealed class PinAdvice(BoardDefinition board)
{
    /// <summary>Null if the pin will do.</summary>
    public string? Objection(Pin pin, PinRole role, string label)
    {
        var needs = Abilities.NeededFor(role, 0);
        if (pin.Chip != null && role is not (PinRole.Input or PinRole.Output))
        {
            return $"{label} needs one of the board's own pins, not an expander's";
        }

        if (pin.Abilities.HasFlag(needs))
        {
            return null;
        }

        if (pin.Chip != null)
        {
            return $"{pin.Name} can only be an output: as an input it can corrupt the MCP23017's transfers";
        }

        if (pin.Abilities.HasFlag(Ability.Input) && !pin.Abilities.HasFlag(Ability.Output) && needs != Ability.AnalogInput)
        {
            return $"{pin.Name} can only be an input, so it cannot be {label}";
        }

        var able = board.Pins.Where(other => board.AbilitiesOf(other).HasFlag(needs)).Select(board.NameOf).ToList();
        string what = role switch
        {
            PinRole.AnalogInput => "an analog input",
            PinRole.AnalogOutput => "an analog output",
            _ => label,
        };
        return $"{pin.Name} cannot be {what}; on {board.Name} {(able.Count == 0 ? "no pin" : string.Join(", ", able))} can";
    }

    public IEnumerable<string> Cautions(Pin pin, PinRole role, bool isInverted)
    {
        bool? onLevel = role is PinRole.Output or PinRole.AnalogOutput or PinRole.PortDriverEnable ? !isInverted : null;
        if (pin.Chip == null)
        {
            return board.CautionsOf(pin.Number, onLevel);
        }

        return pin.Chip == ExpanderChip.Pcf8574 && onLevel == true
            ?
            [
                "is high at power-up, so the output is on until the PLC has started; a PCF8574's load is wired to be on when low, with invert = true",
            ]
            : [];
    }
}
