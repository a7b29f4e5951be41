using NanoPlc.Device;
using NanoPlc.Hal;

namespace NanoPlc.Compiler;

/// <summary>Plans the chips around the processor: those on I2C, the SD card, and the controllers for CAN and Ethernet.</summary>
internal sealed class ChipPins(BoardDefinition board, PinSettings user, PinRows rows, DiagnosticBag diagnostics)
{
    public void Plan()
    {
        PlanI2c();
        PlanExpanders();
        PlanFram();
        PlanCard();
        PlanCan();
        PlanEthernet();
    }

    private void PlanI2c()
    {
        if ((user.Expanders.Values.FirstOrDefault()?.Span ?? user.Fram?.Span) is { } firstChip)
        {
            rows.Place(PinRole.I2cData, null, 0, firstChip);
            rows.Place(PinRole.I2cClock, null, 0, firstChip);
        }
    }

    private void PlanFram()
    {
        if (user.Fram is not { Address: var address } fram)
        {
            return;
        }

        string? objection =
            user.Expanders.Values.FirstOrDefault(other => other.Address == address) is { } expander
                ? $"0x{address:X2} is already the address of {expander.Name}"
            : !Fram.AnswersAt(address) ? $"0x{address:X2} is not its 7-bit address: that is 0x50 to 0x57"
            : address == board.EepromAddress
                ? $"0x{address:X2} is the address of the EEPROM that keeps the program on {board.Name}; wire the FRAM for another, and set address"
            : fram.Bytes == null ? "it needs a size, as in size = \"32KB\""
            : null;
        if (objection == null)
        {
            rows.Add(PinRole.Fram, 0, address, 0, fram.Bytes!.Value);
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, fram.Span, $"fram: {objection}");
        }
    }

    private void PlanCard()
    {
        if (user.CardUpdate is not { } span)
        {
            return;
        }

        if (board.CardPins is [])
        {
            diagnostics.Add(Problem.BadSetting, span, $"{board.Name} has no SD slot for this; docs/updates.md says how it is updated");
        }

        foreach (var (line, number) in board.CardPins.Index())
        {
            rows.PlaceFixed(PinRole.Card, line, number, "the SD card", span);
        }
    }

    private void PlanCan()
    {
        if (
            user.Signals.FirstOrDefault(signal => signal.Key.Role is >= PinRole.CanClock and <= PinRole.CanSelect).Value
            is not { Span: var span }
        )
        {
            return;
        }

        PinRole[] lines = [PinRole.CanClock, PinRole.CanOut, PinRole.CanIn, PinRole.CanSelect];
        string? objection =
            board.Can == CanHardware.System ? $"on {board.Name} CAN has no pins to set; the soft PLC takes --can socketcan:can0"
            : board.Can == null ? $"{board.Name} has no room for CAN"
            : user.Signals.GetValueOrDefault((PinRole.CanClock, null))?.Rate == null
                ? "say what the MCP2515's crystal is marked with: crystal = \"8MHz\" or \"16MHz\""
            : !lines.All(HasPin) ? $"on {board.Name} the MCP2515 needs the pins sck, mosi, miso and cs under [can]"
            : null;
        if (objection == null)
        {
            Array.ForEach(lines, role => rows.Place(role, null, 0, span));
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, span, objection);
        }
    }

    private void PlanEthernet()
    {
        if (user.Signals.FirstOrDefault(signal => signal.Key.Role >= PinRole.EthernetClock).Value is not { Span: var span })
        {
            return;
        }

        PinRole[] lines = [PinRole.EthernetClock, PinRole.EthernetOut, PinRole.EthernetIn];
        bool sharesLines = user.Signals.ContainsKey((PinRole.CanClock, null));
        PinRole[] own = [.. sharesLines ? [] : lines, PinRole.EthernetSelect];
        string? objection =
            board.EtherCat == EthernetHardware.System ? $"on {board.Name} EtherCAT has no pins to set; the soft PLC takes --ethercat eth0"
            : board.EtherCat == null ? $"{board.Name} has no room for EtherCAT"
            : sharesLines && lines.Any(role => user.Signals.ContainsKey((role, null)))
                ? "a W5500 shares sck, mosi and miso with the MCP2515; under [ethercat] give only cs"
            : !own.All(HasPin) ? $"on {board.Name} the W5500 needs the pins sck, mosi, miso and cs under [ethercat]"
            : null;
        if (objection == null)
        {
            Array.ForEach(own, role => rows.Place(role, null, 0, span));
        }
        else
        {
            diagnostics.Add(Problem.BadSetting, span, objection);
        }
    }

    private bool HasPin(PinRole role) =>
        user.Signals.GetValueOrDefault((role, null))?.Pin != null || rows.Defaults.Signals.ContainsKey((role, null));

    private void PlanExpanders()
    {
        bool isFast = user.Signals.GetValueOrDefault((PinRole.I2cClock, null))?.Rate > 100_000;
        foreach (var expander in user.Expanders.Values)
        {
            string? objection =
                expander is not { Chip: { } chip, Address: { } address }
                    ? "it needs a chip and an address, as in chip = \"pcf8574\" and address = 0x20"
                : !Abilities.AnswersAt(chip, address)
                    ? $"0x{address:X2} is not its 7-bit address: that is 0x20 to 0x27, or 0x38 to 0x3F for a PCF8574A"
                : user.Expanders.Values.First(other => other.Address == address) is var first && first != expander
                    ? $"0x{address:X2} is already the address of {first.Name}"
                : chip == ExpanderChip.Pcf8574 && isFast ? "a PCF8574 takes a bus speed of only 100kHz"
                : null;
            if (objection == null)
            {
                rows.Add(PinRole.Expander, expander.Address!.Value, expander.Address.Value, 0, (int)expander.Chip!);
            }
            else
            {
                diagnostics.Add(Problem.BadSetting, expander.Span, $"expander {expander.Name}: {objection}");
            }
        }
    }
}
