using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Device;

/// <summary>Judges an untrusted pin table. The compiler has said all this before, and more kindly.</summary>
internal static class PinCheck
{
    private const int MaxPins = 256;
    private const int ExpanderPins = 16;
    private const int MaxAddress = 0x3F;

    public static void AgainstBoard(PinTable table, BoardModel model)
    {
        if (!table.IsFor(model.Name))
        {
            throw new RefusedException(Refusal.WrongBoard, 0, model.Name);
        }

        var taken = new int[(MaxPins + ((MaxAddress + 1) * ExpanderPins)) / 32];
        for (int row = table.First; row < table.Words.Length; row += PinTable.RowSize)
        {
            PinRole role = table.RoleAt(row);
            if (role < PinRole.Input || role > PinRole.EthernetSelect)
            {
                throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Pins);
            }

            Require(row == table.First || Follows(table, row, row - PinTable.RowSize));
            Require(IsSound(table, row));
            if (role != PinRole.Expander && role != PinRole.Fram)
            {
                Take(table, row, model, taken);
            }
        }

        Require(table.Count(PinRole.AnalogOutput) <= Analog.MaxOutputs);
        int chips = table.Count(PinRole.Expander) + table.Count(PinRole.Fram);
        Require(chips == 0 || table.Count(PinRole.I2cData) + table.Count(PinRole.I2cClock) == 2);

        // The driver takes all its pins, whichever the table names.
        Require(table.Count(PinRole.Card) == 0 || table.Count(PinRole.Card) == Abilities.CardLines);
        int links = model.TransmitPin < 0 ? 0 : 1;
        Require(table.Count(PinRole.LinkTransmit) == links && table.Count(PinRole.LinkReceive) == links);
        int ports = table.Count(PinRole.PortTransmit);
        Require(table.Count(PinRole.PortReceive) == ports && table.Count(PinRole.PortDriverEnable) <= ports);
        int can = table.Count(PinRole.CanClock);
        Require(table.Count(PinRole.CanOut) == can && table.Count(PinRole.CanIn) == can && table.Count(PinRole.CanSelect) == can);
        for (PinRole line = PinRole.EthernetClock; line < PinRole.EthernetSelect; line++)
        {
            Require(table.Count(line) == (can == 0 ? table.Count(PinRole.EthernetSelect) : 0));
        }
    }

    /// <summary>Every terminal that the program uses has a pin, and every analog channel a cell.</summary>
    public static void AgainstProgram(PinTable table, LoadedProgram program)
    {
        RequirePins(table, PinRole.Input, program.Image.Rows(SectionKind.Inputs, 3), Refusal.NoSuchInput);
        RequirePins(table, PinRole.Output, program.Image.Rows(SectionKind.Outputs, 3), Refusal.NoSuchOutput);
        for (int row = table.First; row < table.Words.Length; row += PinTable.RowSize)
        {
            bool isAnalog = table.RoleAt(row) == PinRole.AnalogInput || table.RoleAt(row) == PinRole.AnalogOutput;
            Require(!isAnalog || program.Memory.CheckWrite(Space.Ints, table.IndexAt(row)) == Refusal.None);
        }
    }

    /// <summary>A FRAM at the address of the board's own storage would write over the program.</summary>
    public static void AgainstStorage(PinTable table, IHardware hardware)
    {
        int row = table.Find(PinRole.Fram);
        Require(row == PinTable.NoRow || table.AddressAt(row) != hardware.StorageAddress);
    }

    /// <summary>The link keeps its pins until the next power-up, even if the table moves it.</summary>
    public static void AgainstLink(PinTable table, int[] linkPins)
    {
        for (int row = table.First; row < table.Words.Length; row += PinTable.RowSize)
        {
            bool takesPinNow = table.RoleAt(row) is < PinRole.LinkTransmit or >= PinRole.PortTransmit;
            foreach (int pin in linkPins)
            {
                if (takesPinNow && table.AddressAt(row) == 0 && table.PinAt(row) == pin)
                {
                    throw new RefusedException(Refusal.PinCarriesLink, pin);
                }
            }
        }
    }

    private static bool Follows(PinTable table, int row, int previous) =>
        table.RoleAt(row) == table.RoleAt(previous)
            ? table.IndexAt(row) > table.IndexAt(previous)
            : table.RoleAt(row) > table.RoleAt(previous);

    private static bool IsSound(PinTable table, int row)
    {
        const int MostInputOption = Abilities.Inverted | ((int)Pull.Down << Abilities.PullShift);
        int index = table.IndexAt(row);
        int option = table.OptionAt(row);
        bool isOwn = table.AddressAt(row) == 0;
        bool isSingle = isOwn && index == 0;
        return index >= 0
            && option >= 0
            && table.RoleAt(row) switch
            {
                PinRole.Input => index < PinTable.Points && option <= MostInputOption,
                PinRole.Output => index < PinTable.Points && option <= Abilities.Inverted,
                PinRole.AnalogInput => isOwn && option == 0,
                PinRole.AnalogOutput => isOwn && option >= Analog.MinHertz && option <= Analog.MaxHertz,
                PinRole.RunSwitch => isSingle && option <= MostInputOption,
                PinRole.RunLed or PinRole.ErrorLed or PinRole.Heartbeat => isSingle && option <= Abilities.Inverted,
                PinRole.I2cClock => isSingle && (option == 100_000 || option == 400_000),
                PinRole.Expander => table.AddressAt(row) == index && Abilities.AnswersAt((ExpanderChip)option, index),
                PinRole.Fram => index == 0 && Fram.AnswersAt(table.AddressAt(row)) && Fram.IsSize(option),
                PinRole.Card => isOwn && index < Abilities.CardLines && option == 0,
                PinRole.LinkTransmit => isSingle && option >= Abilities.MinBaud && option <= Abilities.MaxBaud,
                PinRole.CanClock => isSingle,
                >= PinRole.PortTransmit and <= PinRole.PortDriverEnable => isOwn && index == Abilities.Port && option == 0,
                _ => isSingle && option == 0,
            };
    }

    private static void Take(PinTable table, int row, BoardModel model, int[] taken)
    {
        int address = table.AddressAt(row);
        int pin = table.PinAt(row);
        int expander = address == 0 ? PinTable.NoRow : table.Find(PinRole.Expander, address);
        Require(address == 0 || (expander != PinTable.NoRow && address <= MaxAddress && address > 0));

        Ability has = address == 0 ? model.AbilitiesOf(pin) : Abilities.Of((ExpanderChip)table.OptionAt(expander), pin);
        Ability needs = Abilities.NeededFor(table.RoleAt(row), table.OptionAt(row));
        int bit = address == 0 ? pin : MaxPins + (address * ExpanderPins) + pin;
        if ((has & needs) != needs || ((taken[bit >> 5] >> (bit & 31)) & 1) != 0)
        {
            throw new RefusedException(Refusal.UnsuitablePin, pin);
        }

        taken[bit >> 5] |= 1 << (bit & 31);
    }

    private static void RequirePins(PinTable table, PinRole role, int[] terminals, Refusal otherwise)
    {
        // Both lists ascend, so one pass does.
        int row = table.First;
        for (int at = 0; at < terminals.Length; at += 3)
        {
            while (row < table.Words.Length && (table.RoleAt(row) != role || table.IndexAt(row) != terminals[at]))
            {
                row += PinTable.RowSize;
            }

            if (row == table.Words.Length)
            {
                throw new RefusedException(otherwise, terminals[at]);
            }
        }
    }

    private static void Require(bool sound) => ProgramImage.Require(sound, SectionKind.Pins);
}
