using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Device;

/// <summary>Keeps a board's pins in step with its program, from reset on.</summary>
internal sealed class Wiring : IWiring
{
    public readonly PinIo Io;
    public readonly Panel Panel;
    public readonly PinPorts Ports;

    private readonly BoardModel _model;
    private readonly IHardware _hardware;
    private readonly IScheduler _scheduler;
    private readonly PinRecord _record;
    private IBorrowsPins[] _borrowers = new IBorrowsPins[0];
    private PinTable? _stored;
    private int[] _linkPins = new int[0];

    /// <summary>Switches off the outputs of the last program that ran here.</summary>
    public Wiring(BoardModel model, IHardware hardware, IStorage storage, IClock clock, IScheduler scheduler)
    {
        _model = model;
        _hardware = hardware;
        _scheduler = scheduler;
        _record = new PinRecord(storage);
        Io = new PinIo(hardware);
        Panel = new Panel(Io);
        Ports = new PinPorts(hardware, Io, clock);
        _stored = _record.Read(model);
        try
        {
            if (_stored != null)
            {
                Apply(_stored);
            }
        }
        catch (Exception)
        {
            // Connecting the program tries again, and can report it.
        }
    }

    public bool AllowsRun => Panel.AllowsRun;

    public IStorage? Fram => Io.Pins.Fram;

    public void Lend(IBorrowsPins borrower)
    {
        var longer = new IBorrowsPins[_borrowers.Length + 1];
        Array.Copy(_borrowers, longer, _borrowers.Length);
        longer[_borrowers.Length] = borrower;
        _borrowers = longer;
    }

    /// <summary>Opens the serial link where the present table has it, or else where the board does.</summary>
    public IListener? OpenLink()
    {
        PinTable table = Io.Pins.Table;
        int transmit = table.Find(PinRole.LinkTransmit);
        if (_model.TransmitPin < 0)
        {
            return null;
        }

        _linkPins =
            transmit == PinTable.NoRow
                ? [_model.TransmitPin, _model.ReceivePin, -1]
                : [table.PinAt(transmit), table.PinAt(table.Find(PinRole.LinkReceive)), table.PinAt(table.Find(PinRole.LinkDriverEnable))];
        return _hardware.OpenLink(
            _linkPins[0],
            _linkPins[1],
            _linkPins[2],
            transmit == PinTable.NoRow ? Abilities.DefaultBaud : table.OptionAt(transmit)
        );
    }

    public void Check(LoadedProgram program)
    {
        PinTable table = TableOf(program);
        PinCheck.AgainstBoard(table, _model);
        PinCheck.AgainstProgram(table, program);
        PinCheck.AgainstStorage(table, _hardware);
        PinCheck.AgainstLink(table, _linkPins);
        if (Io.WouldStrand(table))
        {
            throw new RefusedException(Refusal.ExpanderMayBeOn);
        }

        foreach (IBorrowsPins borrower in _borrowers)
        {
            borrower.Notice(table);
        }
    }

    public void CheckChange()
    {
        foreach (IBorrowsPins borrower in _borrowers)
        {
            borrower.CheckChange();
        }
    }

    public void Expect(LoadedProgram program)
    {
        // The pins are opened when there is no way back, and a heap that runs out then takes nanoCLR down.
        PinTable table = TableOf(program);
        int moreBytes = HeapBytes(table) - HeapBytes(Io.Pins.Table);
        foreach (IBorrowsPins borrower in _borrowers)
        {
            moreBytes += borrower.MoreBytes(program.Image);
        }

        if (moreBytes > 0 && !_scheduler.MakeRoom(moreBytes))
        {
            throw new RefusedException(Refusal.NoRoomForBoth);
        }

        // After a power cut, the old map must not be applied beside the new program: to it, off may be the other level.
        if (_stored == null || !_stored.IsSameAs(table))
        {
            _stored = null;
            _record.Clear();
        }
    }

    public void Connect(LoadedProgram program, FaultLog faults)
    {
        PinTable table = TableOf(program);
        try
        {
            bool strands = Io.WouldStrand(table);
            Apply(table);
            Io.Memory = strands ? throw new ExpanderException() : program.Memory;
        }
        finally
        {
            Store(table, faults);
        }
    }

    public void Publish() => Io.WriteAnalog(fromProgram: true);

    public void MakeSafe()
    {
        try
        {
            foreach (IBorrowsPins borrower in _borrowers)
            {
                borrower.MakeSafe();
            }
        }
        finally
        {
            Io.WriteAnalog(fromProgram: false);
        }
    }

    private static int HeapBytes(PinTable table) => OpenPins.HeapBytes(table) + PinPorts.HeapBytes(table);

    private PinTable TableOf(LoadedProgram program) =>
        program.Image.Has(SectionKind.Pins)
            ? new PinTable(program.Image.Rows(SectionKind.Pins, 1))
            : throw new RefusedException(Refusal.WrongBoard, 0, _model.Name);

    private void Apply(PinTable table)
    {
        try
        {
            Lead(null);
            Ports.MakeWayFor(table);
            Io.Apply(table);
        }
        finally
        {
            Lead(Io.Pins);
            Panel.Adopt();
        }
    }

    private void Lead(OpenPins? pins)
    {
        foreach (IBorrowsPins borrower in _borrowers)
        {
            borrower.Follow(pins);
        }
    }

    private void Store(PinTable table, FaultLog faults)
    {
        if ((_stored != null && table.IsSameAs(_stored)) || _record.Write(table))
        {
            // The table in use, so that no second copy of it stays in memory.
            _stored = Io.Pins.Table.IsSameAs(table) ? Io.Pins.Table : table;
            return;
        }

        _stored = null;
        faults.AddEvent(FaultCode.StorageDegraded);
    }
}
