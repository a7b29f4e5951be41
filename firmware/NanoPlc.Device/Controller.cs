using System;
using NanoPlc.Hal;
using NanoPlc.Link;
using NanoPlc.Runtime;

namespace NanoPlc.Device;

/// <summary>Work that a board does now and then, between scans. It must not block.</summary>
public delegate void Chore();

/// <summary>The firmware on a real board: the PLC, its pins, its link and its loop.</summary>
public sealed class Controller
{
    public readonly Plc Plc;
    public readonly LinkServer Link;

    /// <summary>Called every 20 ms, or once a scan if the period leaves no time.</summary>
    public Chore? Chores;

    private readonly Wiring _wiring;
    private readonly ScanLoop _loop;
    private readonly IClock _clock;

    /// <summary>Switches the outputs off before it does anything else, so a board makes it first.</summary>
    /// <remarks>A microcontroller's serial port is on its pins. A board whose system owns the ports passes them in.</remarks>
    public Controller(
        BoardModel model,
        IHardware hardware,
        IStorage storage,
        IClock clock,
        IScheduler scheduler,
        ModuleMaker? modules = null,
        ISockets? sockets = null,
        ISerialPorts? serial = null
    )
    {
        _wiring = new Wiring(model, hardware, storage, clock, scheduler);
        _clock = clock;
        Plc = new Plc(
            new Board(model.Name, clock, _wiring.Io, storage)
            {
                Wiring = _wiring,
                MakeModules = modules,
                Serial = serial ?? (model.TransmitPin < 0 ? null : _wiring.Ports),
                Sockets = sockets,
                Scheduler = scheduler,
                ProgramBytes = model.ProgramBytes,
                ImageBytes = model.ImageBytes,
                StorageStepBytes = model.MessageBytes < Frame.LargestLimit ? 32 : 4096,
                ReservesAllElements = model.ReservesAllElements,
            }
        );

        // It would stay on the heap for good.
        Plc.Board.MakeModules = null;
        if (model.NativeCore != null)
        {
            Plc.Board.NativeCore = model.NativeCore;
            Plc.Board.WordsPerSlice = Board.WordsPerFastSlice;
        }

        Link = new LinkServer(Plc, model.MessageBytes);
        _loop = new ScanLoop(Plc, Link, scheduler);
    }

    public void Lend(IBorrowsPins borrower) => _wiring.Lend(borrower);

    /// <summary>Starts the stored program, and opens the serial link.</summary>
    public void PowerUp()
    {
        Plc.PowerUp();
        if (!Plc.Board.KeepsProgram)
        {
            Plc.Faults.AddEvent(FaultCode.ProgramNotKept);
        }

        try
        {
            IListener? serial = _wiring.OpenLink();
            if (serial != null)
            {
                Link.Listen(serial, 1);
            }
        }
        catch (Exception)
        {
            Plc.Trip(FaultCode.DriverFailed);
        }
    }

    /// <summary>Powers up, and never returns.</summary>
    public void Run()
    {
        PowerUp();
        while (true)
        {
            Turn();
        }
    }

    /// <summary>One turn of the loop. It throws nothing: an ended Main would leave the outputs as they are.</summary>
    public void Turn()
    {
        try
        {
            _loop.Turn();
            long nowUs = _clock.NowMicroseconds();
            if (
                nowUs >= _wiring.Panel.DueUs
                && (Plc.State != PlcState.Run || nowUs < Plc.DueUs - ScanLoop.QuietUs || nowUs >= _wiring.Panel.DueUs + Panel.StepUs)
            )
            {
                _wiring.Panel.Step(Plc, nowUs);
                Chores?.Invoke();
            }
        }
        catch (Exception)
        {
            Plc.Trip(FaultCode.FirmwareFailed);
        }
    }

    /// <summary>For a board whose program can end. Nothing will watch the outputs, so even those whose safe state is on go off.</summary>
    public void PowerDown()
    {
        Plc.Stop();
        _wiring.Panel.SwitchOff();
        _wiring.Io.WriteOutputs(new int[PinTable.Points / 32]);
        Plc.CloseModules();
    }
}
