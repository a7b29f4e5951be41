using System;
using NanoPlc.Device;
using NanoPlc.Vm;

namespace NanoPlc.Hal.Nano.Spi;

/// <summary>A W5500 on the pins that the table in use gives it. Beside an MCP2515 it has only its chip select to itself.</summary>
/// <remarks>Lend it to the controller before that powers up.</remarks>
public sealed class EthernetPins(NanoHardware hardware, NanoScheduler scheduler) : IEthernetController, IBorrowsPins
{
    private const int Hertz = 16_000_000;

    private PinTable? _noticed;
    private PinTable? _table;
    private ISpiDevice? _spi;
    private W5500? _chip;

    public IEthernetPort Open(int etherType)
    {
        PinTable table = _table!;
        if (table.Find(PinRole.EthernetSelect) == PinTable.NoRow)
        {
            throw new InvalidOperationException();
        }

        // The ESP32's driver runs all chips of a bus at the speed of the first.
        PinRole clock = ClockOf(table);
        _spi ??= new NanoSpi(
            hardware.RouteSpi(PinOf(table, clock), PinOf(table, clock + 1), PinOf(table, clock + 2)),
            PinOf(table, PinRole.EthernetSelect),
            clock == PinRole.CanClock ? CanPins.Hertz : Hertz,
            W5500.MostTransferBytes,
            scheduler
        );
        _chip ??= new W5500(_spi);
        return _chip.Open(etherType);
    }

    public void Notice(PinTable next) => _noticed = next;

    /// <summary>The chip takes under 6 KB, on boards that have megabytes.</summary>
    public int MoreBytes(ProgramImage next) => 0;

    public void CheckChange()
    {
        if (WouldMove())
        {
            throw new RefusedException(Refusal.ModuleCannotChange, 0, "ethercat");
        }
    }

    public void Follow(OpenPins? pins)
    {
        if (pins != null)
        {
            _table = pins.Table;
        }
        else if (WouldMove())
        {
            // A new table is applied before the master hears of it, which then finds that its port has failed.
            ISpiDevice spi = _spi!;
            _spi = null;
            _chip!.Close();
            _chip = null;
            spi.Dispose();
        }
    }

    public void MakeSafe() { }

    private static int PinOf(PinTable table, PinRole role) => table.PinAt(table.Find(role));

    private static PinRole ClockOf(PinTable table) =>
        table.Find(PinRole.CanClock) == PinTable.NoRow ? PinRole.EthernetClock : PinRole.CanClock;

    private bool WouldMove()
    {
        if (_spi == null)
        {
            return false;
        }

        PinTable table = _table!;
        PinRole clock = ClockOf(table);
        return !table.Shares(_noticed!, PinRole.EthernetSelect)
            || !table.Shares(_noticed!, clock)
            || !table.Shares(_noticed!, clock + 1)
            || !table.Shares(_noticed!, clock + 2);
    }
}
