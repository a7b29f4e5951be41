using NanoPlc.Hal;

namespace NanoPlc.Device;

/// <summary>An open digital pin, in terms of on and off.</summary>
public sealed class Signal
{
    // Its complement if the signal is inverted: on nanoCLR each field takes 12 bytes.
    private readonly int _pin;
    private IPins? _chip;
    private bool _isOn;

    /// <summary>Opens the pin of a row. An output starts off.</summary>
    public Signal(IPins chip, PinTable table, int row)
    {
        _chip = chip;
        int pin = table.PinAt(row);
        _pin = (table.OptionAt(row) & Abilities.Inverted) != 0 ? ~pin : pin;
        if (IsInput(table.RoleAt(row)))
        {
            chip.OpenInput(pin, (Pull)(table.OptionAt(row) >> Abilities.PullShift));
        }
        else
        {
            chip.OpenOutput(pin, _pin < 0);
        }
    }

    public bool IsOn => _isOn;

    public static bool IsInput(PinRole role) => role == PinRole.Input || role == PinRole.RunSwitch;

    public static bool IsOutput(PinRole role) => role == PinRole.Output || (role >= PinRole.RunLed && role <= PinRole.Heartbeat);

    public bool Read() => _pin < 0 ? !_chip!.Read(~_pin) : _chip!.Read(_pin);

    /// <summary>Writes only a change, as a write is slow.</summary>
    public void Drive(bool isOn)
    {
        if (isOn != _isOn)
        {
            _chip?.Write(_pin < 0 ? ~_pin : _pin, isOn != _pin < 0);
            _isOn = isOn;
        }
    }

    /// <summary>Switches an output off. With no chip, it then leaves its pin to a peripheral.</summary>
    public void Connect(IPins? chip)
    {
        Drive(false);
        _chip = chip;
    }

    public void Close() => _chip!.Close(_pin < 0 ? ~_pin : _pin);
}
