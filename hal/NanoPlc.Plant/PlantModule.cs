using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Plant;

/// <summary>Builds on a simulated machine what a program's settings describe. Its section is optional, so real boards skip it.</summary>
public sealed class PlantModule(Plc plc, SimulatedMachine machine)
    : IModule,
        IChangesOnline,
        IWorksInScans,
        IWorksInCycles,
        ICalledByPrograms
{
    public const string ModuleName = "plant";
    public const int MostRows = 2048;

    /// <summary>The operation by which a test shows what it has set before the first scan.</summary>
    public const int SeeTest = ModuleCalls.Plant;

    /// <summary>The least that a ratio or a repeat may be.</summary>
    public const double Finest = 1e-12;

    private const int ShortestCycleUs = 1000;

    private PlantRow[] _rows = new PlantRow[0];
    private PlcMemory? _memory;
    private long _gridUs;
    private long _exchangedUs;
    private bool _hasScanned;

    public string Name => ModuleName;

    /// <summary>Whether it plays the drives of axes on a bus, because the board has no bus.</summary>
    public bool PlaysServos { get; set; }

    public bool StaysInScans => true;

    private int CycleUs =>
        plc.Program is not { } program ? ShortestCycleUs
        : program.MotionCycleUs > 0 ? program.MotionCycleUs
        : program.PeriodUs > 0 ? program.PeriodUs
        : ShortestCycleUs;

    public void Check(int[] settings, PlcMemory memory) => PlantRow.Check(settings, memory, machine);

    public void Configure(int[]? settings, PlcMemory memory) => Build(settings ?? new int[0], memory, mayMove: true);

    public bool CanChange(int[] settings) => true;

    public void Change(int[] settings, PlcMemory memory)
    {
        Build(settings, memory, mayMove: false);

        // A master that is alone on its bus has just shown its nodes as missing.
        for (int i = 0; PlaysServos && i < _rows.Length; i++)
        {
            _rows[i].Servo?.Report(memory.Ints);
        }
    }

    public void Start() => _hasScanned = false;

    public void Stop() { }

    // A line runs on while the PLC stands.
    public void Poll(long deadlineUs)
    {
        if (plc.State != PlcState.Run)
        {
            Sense(0);
            Apply();
            if (PlaysServos && plc.Board.Clock.NowMicroseconds() - _exchangedUs is var elapsedUs && elapsedUs >= CycleUs)
            {
                Exchange(elapsedUs);
            }
        }
    }

    public void Sense(long nowUs)
    {
        int[] cells = _memory!.Ints;
        foreach (PlantRow row in _rows)
        {
            if (row.Kind == PlantKind.Position)
            {
                double position = row.Shaft!.Position;
                Wide.PutReal(cells, row.A, position == 0 ? 0 : position / row.X);
            }
            else if (row.Kind == PlantKind.Hand)
            {
                row.Before = cells[row.A];
            }
        }
    }

    public void Act(long gridUs)
    {
        Apply();
        if (PlaysServos && plc.Cycle == null)
        {
            Exchange(_hasScanned ? gridUs - _gridUs : CycleUs);
            _gridUs = gridUs;
            _hasScanned = true;
        }
    }

    public void FollowAxes(int elapsedUs)
    {
        if (PlaysServos)
        {
            Exchange(elapsedUs);
        }
    }

    public bool Call(int operation, int[] cells, int at)
    {
        if (operation == SeeTest)
        {
            Apply();
        }

        return operation == SeeTest;
    }

    private static void Fit(Shaft shaft, PlantRow row)
    {
        switch (row.Kind)
        {
            case PlantKind.EndStops:
                shaft.SetEndStops(row.X, row.Y);
                break;
            case PlantKind.Backlash:
                shaft.SetBacklash(row.X, cameUp: row.A != 0);
                break;
            case PlantKind.Encoder:
                shaft.AddEncoder(row.A, row.X);
                break;
            case PlantKind.Switch:
                shaft.AddSwitch(row.A, row.X, row.Y, row.Z, isInverted: row.B != 0);
                break;
            case PlantKind.Rate:
                shaft.Rate = row.X;
                break;
            default:
                break;
        }
    }

    private void Apply()
    {
        int[] cells = _memory!.Ints;
        foreach (PlantRow row in _rows)
        {
            if (row.Kind == PlantKind.VariableRate)
            {
                row.Shaft!.Rate = row.X * RateIn(row);
            }
            else if (row.Kind == PlantKind.Stall)
            {
                row.Shaft!.IsStalled = cells[row.A] != 0;
            }
            else if (row.Kind == PlantKind.Hand && cells[row.A] != row.Before)
            {
                row.Before = cells[row.A];
                machine.SetInput(row.B, row.Before != 0);
            }
        }
    }

    private void Exchange(long elapsedUs)
    {
        _exchangedUs = plc.Board.Clock.NowMicroseconds();
        foreach (PlantRow row in _rows)
        {
            row.Servo?.Exchange(_memory!.Ints, elapsedUs, CycleUs);
        }
    }

    private double RateIn(PlantRow row) =>
        (RateType)row.B switch
        {
            RateType.Whole => _memory!.Ints[row.A],
            RateType.Real => RealBits.ToReal(_memory!.Read(Space.Reals, row.A)),
            _ => Wide.RealAt(_memory!.Ints, row.A),
        };

    private void Build(int[] settings, PlcMemory memory, bool mayMove)
    {
        // In one instant of the machine's time, so that a turning shaft loses no count meanwhile.
        machine.Hold();
        try
        {
            foreach (PlantRow old in _rows)
            {
                old.Shaft?.Strip();
            }

            _memory = memory;
            _rows = PlantRow.All(settings);
            Assemble(mayMove);
        }
        finally
        {
            machine.Release();
        }
    }

    private void Assemble(bool mayMove)
    {
        Shaft? shaft = null;
        PlantServo? servo = null;
        int servos = 0;
        foreach (PlantRow row in _rows)
        {
            if (row.BeginsShaft)
            {
                SimulatedServo? drive = row.Kind == PlantKind.Servo ? machine.Servo(servos++) : null;
                shaft = drive?.Shaft ?? (row.Kind == PlantKind.Stepper ? machine.Stepper(row.A) : machine.Wheel(row.A));
                servo = row.Servo = drive == null ? null : new PlantServo(row, drive);

                // It may be left from before a power cut.
                shaft.Strip();
                servo?.Strip();
                if (mayMove && row.X != shaft.Start)
                {
                    shaft.Position = row.X;
                    servo?.Restart();
                }

                shaft.Start = row.X;
            }

            row.Shaft = shaft;
            if (shaft != null)
            {
                Fit(shaft, row);
                servo?.Fit(row);
            }
        }

        if (!mayMove)
        {
            // The variables have been carried over, and go on working without a pause.
            Sense(0);
            Apply();
        }
    }
}
