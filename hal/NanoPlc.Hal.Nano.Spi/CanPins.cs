using System;
using NanoPlc.Device;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Hal.Nano.Spi;

/// <summary>An MCP2515 on the pins that the table in use gives it.</summary>
public sealed class CanPins : ICanController, IBorrowsPins
{
    internal const int Hertz = 5_000_000;

    private const int MostBytes = 32;

    private readonly NanoHardware _hardware;
    private readonly NanoScheduler _scheduler;
    private readonly PortStatus _ports;
    private PinTable? _noticed;
    private PinTable? _table;
    private ISpiDevice? _spi;
    private Mcp2515? _chip;

    private CanPins(NanoHardware hardware, NanoScheduler scheduler, PortStatus ports)
    {
        _ports = ports;
        _hardware = hardware;
        _scheduler = scheduler;
    }

    /// <summary>Before the controller powers up.</summary>
    public static void Attach(Controller controller, NanoHardware hardware, NanoScheduler scheduler)
    {
        var pins = new CanPins(hardware, scheduler, controller.Plc.Ports);
        controller.Plc.Board.Can = pins;
        controller.Lend(pins);
    }

    public bool Supports(int bitRate) => TimingOf(_noticed!, bitRate) != Mcp2515Timing.None;

    public ICanPort Open(int bitRate)
    {
        PinTable table = _table!;
        int timing = TimingOf(table, bitRate);
        if (timing == Mcp2515Timing.None)
        {
            throw new InvalidOperationException();
        }

        _spi ??= new NanoSpi(
            _hardware.RouteSpi(PinOf(table, PinRole.CanClock), PinOf(table, PinRole.CanOut), PinOf(table, PinRole.CanIn)),
            PinOf(table, PinRole.CanSelect),
            Hertz,
            MostBytes,
            _scheduler
        );
        _ports.MustStayAwake = true;
        return _chip = new Mcp2515(_spi, timing);
    }

    public void Notice(PinTable next) => _noticed = next;

    /// <summary>The chip takes under 2 KB, on boards that have megabytes.</summary>
    public int MoreBytes(ProgramImage next) => 0;

    public void CheckChange()
    {
        if (WouldMove())
        {
            throw new RefusedException(Refusal.ModuleCannotChange, 0, "can");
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
            // A new table is applied before its modules hear of it. They then find the port missing.
            ISpiDevice spi = _spi!;
            Mcp2515? chip = _chip;
            _spi = null;
            _chip = null;
            _ports.MustStayAwake = false;
            try
            {
                chip?.Close();
            }
            finally
            {
                spi.Dispose();
            }
        }
    }

    public void MakeSafe() { }

    private static int PinOf(PinTable table, PinRole role) => table.PinAt(table.Find(role));

    private static int TimingOf(PinTable table, int bitRate) =>
        table.Find(PinRole.CanClock) is var row and not PinTable.NoRow
            ? Mcp2515Timing.For(table.OptionAt(row), bitRate)
            : Mcp2515Timing.None;

    private bool WouldMove()
    {
        for (PinRole role = PinRole.CanClock; _spi != null && role <= PinRole.CanSelect; role++)
        {
            if (!_table!.Shares(_noticed!, role))
            {
                return true;
            }
        }

        return false;
    }
}
