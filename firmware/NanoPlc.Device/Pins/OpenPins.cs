using System;
using NanoPlc.Hal;

namespace NanoPlc.Device;

/// <summary>The digital pins and I2C chips of one table, as far as they are open.</summary>
public sealed class OpenPins(IHardware hardware, PinTable table)
{
    public readonly PinTable Table = table;

    /// <summary>One for each row, or null.</summary>
    public readonly Signal?[] Signals = new Signal[(table.Words.Length - table.First) / PinTable.RowSize];
    public readonly IExpander?[] Expanders = new IExpander[table.Count(PinRole.Expander)];

    public IFram? Fram;

    // On nanoCLR: a signal with its slot, and that with the driver's objects for a pin of the board's own.
    private const int SignalBytes = 72;
    private const int OwnPinBytes = 320;

    /// <summary>About what a table's pins take once they are open.</summary>
    public static int HeapBytes(PinTable table)
    {
        int bytes = 0;
        for (int row = table.First; row < table.Words.Length; row += PinTable.RowSize)
        {
            bytes += table.AddressAt(row) == 0 ? OwnPinBytes : SignalBytes;
        }

        return bytes;
    }

    public Signal? Find(PinRole role, int index = 0)
    {
        int row = Table.Find(role, index);
        return row == PinTable.NoRow ? null : Signals[SlotOf(row)];
    }

    /// <summary>Hands what has not changed to the next table, so that a held output does not blink, and closes the rest.</summary>
    public void HandOver(OpenPins next)
    {
        for (int slot = 0; slot < Signals.Length; slot++)
        {
            int row = RowOf(slot);
            PinRole role = Table.RoleAt(row);
            if (Signals[slot] == null)
            {
                continue;
            }

            if (
                Table.Shares(next.Table, role, Table.IndexAt(row))
                && (Table.AddressAt(row) == 0 || SharesExpander(next.Table, Table.AddressAt(row)))
            )
            {
                next.Signals[next.SlotOf(next.Table.Find(role, Table.IndexAt(row)))] = Signals[slot];
            }
            else
            {
                Retire(slot);
            }

            Signals[slot] = null;
        }

        for (int i = 0; i < Expanders.Length; i++)
        {
            int address = Table.AddressAt(ExpanderRow(i));
            if (SharesExpander(next.Table, address))
            {
                next.Expanders[next.ExpanderNumber(address)] = Expanders[i];
            }
            else if (Expanders[i] != null)
            {
                TryFlush(Expanders[i]!);
                Expanders[i]!.Dispose();
            }

            Expanders[i] = null;
        }

        if (Table.Shares(next.Table, PinRole.Fram) && SharesBus(next.Table))
        {
            next.Fram = Fram;
        }
        else
        {
            Fram?.Dispose();
        }

        Fram = null;
    }

    /// <summary>Opens what is not yet open: the board's own outputs first, as they wait for nothing.</summary>
    public void Open()
    {
        for (int slot = 0; slot < Signals.Length; slot++)
        {
            if (Signal.IsOutput(Table.RoleAt(RowOf(slot))) && Table.AddressAt(RowOf(slot)) == 0)
            {
                Signals[slot] ??= new Signal(hardware, Table, RowOf(slot));
            }
        }

        int clock = Table.Find(PinRole.I2cClock);
        for (int i = 0; i < Expanders.Length; i++)
        {
            int row = ExpanderRow(i);
            Expanders[i] ??= hardware.OpenExpander(
                (ExpanderChip)Table.OptionAt(row),
                Table.AddressAt(row),
                Table.PinAt(Table.Find(PinRole.I2cData)),
                Table.PinAt(clock),
                Table.OptionAt(clock)
            );
        }

        for (int slot = 0; slot < Signals.Length; slot++)
        {
            int row = RowOf(slot);
            if (Signal.IsInput(Table.RoleAt(row)) || Signal.IsOutput(Table.RoleAt(row)))
            {
                int address = Table.AddressAt(row);
                Signals[slot] ??= new Signal(address == 0 ? hardware : Expanders[ExpanderNumber(address)]!, Table, row);
            }
        }
    }

    public void OpenFram()
    {
        int row = Table.Find(PinRole.Fram);
        if (row != PinTable.NoRow)
        {
            int clock = Table.Find(PinRole.I2cClock);
            Fram ??= hardware.OpenFram(
                Table.AddressAt(row),
                Table.OptionAt(row),
                Table.PinAt(Table.Find(PinRole.I2cData)),
                Table.PinAt(clock),
                Table.OptionAt(clock)
            );
        }
    }

    /// <summary>Reaches every expander even if one fails, and says whether none did.</summary>
    public bool Flush()
    {
        bool isSound = true;
        foreach (IExpander? expander in Expanders)
        {
            isSound &= expander == null || TryFlush(expander);
        }

        return isSound;
    }

    private static bool TryFlush(IExpander expander)
    {
        try
        {
            expander.Flush();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private void Retire(int slot)
    {
        int row = RowOf(slot);
        bool isOutput = Signal.IsOutput(Table.RoleAt(row));
        if (isOutput)
        {
            Signals[slot]!.Drive(false);
        }

        // An expander's pin that is let go drifts high, which may be on. So it stays off until it gets another use.
        if (!isOutput || Table.AddressAt(row) == 0)
        {
            Signals[slot]!.Close();
        }
    }

    private bool SharesExpander(PinTable next, int address) => Table.Shares(next, PinRole.Expander, address) && SharesBus(next);

    private bool SharesBus(PinTable next) => Table.Shares(next, PinRole.I2cData) && Table.Shares(next, PinRole.I2cClock);

    private int RowOf(int slot) => Table.First + (slot * PinTable.RowSize);

    private int SlotOf(int row) => (row - Table.First) / PinTable.RowSize;

    private int ExpanderRow(int number)
    {
        int row = Table.First;
        while (Table.RoleAt(row) != PinRole.Expander)
        {
            row += PinTable.RowSize;
        }

        return row + (number * PinTable.RowSize);
    }

    private int ExpanderNumber(int address) => (Table.Find(PinRole.Expander, address) - ExpanderRow(0)) / PinTable.RowSize;
}
