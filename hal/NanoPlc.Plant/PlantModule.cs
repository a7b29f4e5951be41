using NanoPlc.Hal.Simulation;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Plant;

/// <summary>Builds on a simulated machine what a program's settings describe. Its section is optional, so real boards skip it.</summary>
public sealed class PlantModule(Plc plc, SimulatedMachine machine) : IModule, IChangesOnline, IWorksInScans, ICalledByPrograms
{
    public const string ModuleName = "plant";
    public const int MostRows = 2048;

    /// <summary>The operation by which a test shows what it has set before the first scan.</summary>
    public const int SeeTest = ModuleCalls.Plant;

    /// <summary>The least that a ratio or a repeat may be.</summary>
    public const double Finest = 1e-12;

    private PlantRow[] _rows = new PlantRow[0];
    private PlcMemory? _memory;

    public string Name => ModuleName;

    public void Check(int[] settings, PlcMemory memory) => PlantRow.Check(settings, memory, machine);

    public void Configure(int[]? settings, PlcMemory memory) => Build(settings ?? new int[0], memory, mayMove: true);

    public bool CanChange(int[] settings) => true;

    public void Change(int[] settings, PlcMemory memory) => Build(settings, memory, mayMove: false);

    public void Start() { }

    public void Stop() { }

    // A line runs on while the PLC stands.
    public void Poll(long deadlineUs)
    {
        if (plc.State != PlcState.Run)
        {
            Sense(0);
            Act(0);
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

    public bool Call(int operation, int[] cells, int at)
    {
        if (operation == SeeTest)
        {
            Act(0);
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
        foreach (PlantRow row in _rows)
        {
            if (row.BeginsShaft)
            {
                shaft = row.Kind == PlantKind.Stepper ? machine.Stepper(row.A) : machine.Wheel(row.A);

                // It may be left from before a power cut.
                shaft.Strip();
                if (mayMove && row.X != shaft.Start)
                {
                    shaft.Position = row.X;
                }

                shaft.Start = row.X;
            }

            row.Shaft = shaft;
            if (shaft != null)
            {
                Fit(shaft, row);
            }
        }

        if (!mayMove)
        {
            // The variables have been carried over, and go on working without a pause.
            Sense(0);
            Act(0);
        }
    }
}
