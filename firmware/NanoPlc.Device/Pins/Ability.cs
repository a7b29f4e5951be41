using System;
using NanoPlc.Hal;

namespace NanoPlc.Device;

/// <summary>What a pin can do. One that does not exist, or that the board needs for itself, can do nothing.</summary>
[Flags]
public enum Ability
{
    None = 0,
    Input = 1,
    PullUp = 2,
    PullDown = 4,
    Output = 8,
    AnalogInput = 16,
    AnalogOutput = 32,
    I2cData = 64,
    I2cClock = 128,
    Transmit = 256,
    Receive = 512,
    DriverEnable = 1024,
    Card = 2048,
    PortTransmit = 4096,
    PortReceive = 8192,
    CanClock = 16384,
    CanOut = 32768,
    CanIn = 65536,
}

/// <summary>The rules that the compiler and the boards share.</summary>
public static class Abilities
{
    public const int Inverted = 1;
    public const int PullShift = 1;
    public const int DefaultBaud = 115_200;
    public const int MinBaud = 1200;
    public const int MaxBaud = 921_600;
    public const int CardLines = 3;

    /// <summary>A microcontroller has one UART to spare, which is COM1.</summary>
    public const int Port = 1;

    public static Ability NeededFor(PinRole role, int option) =>
        role switch
        {
            PinRole.Input or PinRole.RunSwitch => Ability.Input | (Ability)(option & ~Inverted),
            PinRole.AnalogInput => Ability.AnalogInput,
            PinRole.AnalogOutput => Ability.AnalogOutput,
            PinRole.I2cData => Ability.I2cData,
            PinRole.I2cClock => Ability.I2cClock,
            PinRole.LinkTransmit => Ability.Transmit,
            PinRole.LinkReceive => Ability.Receive,
            PinRole.PortTransmit => Ability.PortTransmit,
            PinRole.PortReceive => Ability.PortReceive,
            PinRole.LinkDriverEnable or PinRole.PortDriverEnable => Ability.DriverEnable,
            PinRole.Card => Ability.Card,
            PinRole.CanClock or PinRole.EthernetClock => Ability.CanClock,
            PinRole.CanOut or PinRole.EthernetOut => Ability.CanOut,
            PinRole.CanIn or PinRole.EthernetIn => Ability.CanIn,
            _ => Ability.Output,
        };

    public static Ability Of(ExpanderChip chip, int pin)
    {
        if (pin < 0 || pin >= (chip == ExpanderChip.Pcf8574 ? 8 : 16))
        {
            return Ability.None;
        }

        // The datasheet makes GPA7 and GPB7 outputs only: a change on them can corrupt a transfer.
        return chip == ExpanderChip.Mcp23017 && (pin & 7) == 7 ? Ability.Output : Ability.Input | Ability.PullUp | Ability.Output;
    }

    /// <summary>Both chips answer from 0x20 to 0x27, and the PCF8574A from 0x38 to 0x3F.</summary>
    public static bool AnswersAt(ExpanderChip chip, int address) =>
        (address & ~7) == 0x20
            ? chip == ExpanderChip.Pcf8574 || chip == ExpanderChip.Mcp23017
            : (address & ~7) == 0x38 && chip == ExpanderChip.Pcf8574;
}
