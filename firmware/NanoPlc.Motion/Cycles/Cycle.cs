namespace NanoPlc.Motion;

/// <summary>A module that makes axes move together.</summary>
internal interface ICoordinator
{
    /// <summary>The program has run, and no axis has yet had its cycle.</summary>
    void Coordinate();
}

/// <summary>Gives each axis one turn in a cycle: in the order of plc.toml, or earlier if another needs its setpoint.</summary>
internal sealed class Cycle(Axis[] axes)
{
    public readonly Axis[] Axes = axes;

    /// <summary>Changes with each cycle.</summary>
    public int Number;

    /// <summary>With a coordinator, this is the time that every axis covers.</summary>
    public int StepUs;

    /// <summary>Null where the cycle is the scan.</summary>
    public MotionCycle? Own;

    private ICoordinator[] _coordinators = new ICoordinator[0];

    public double Seconds => StepUs / 1e6;

    /// <summary>Whether a block that is called now is called at another pace than that of the cycles.</summary>
    public bool IsCalledFromOutside => Own != null && !Own.IsRunning;

    /// <summary>Names the cycle or the scan in which a block is being called. Those of scans are odd.</summary>
    public int Stamp => IsCalledFromOutside ? ScanStamp : Number << 1;

    public int ScanStamp => (Own!.Scans << 1) | 1;

    /// <summary>Whether a block that was called then has not yet missed its next call.</summary>
    public bool IsFresh(int stamp) => ((stamp & 1) == 0 ? Number << 1 : ScanStamp) - stamp is 0 or 2;

    public void Join(ICoordinator coordinator)
    {
        var longer = new ICoordinator[_coordinators.Length + 1];
        _coordinators.CopyTo(longer, 0);
        longer[_coordinators.Length] = coordinator;
        _coordinators = longer;
    }

    public void Run(int stepUs, int periodUs)
    {
        int number = ++Number;
        if (_coordinators.Length != 0)
        {
            StepUs = stepUs = periodUs = stepUs == periodUs || CanMakeUp(stepUs - periodUs) ? stepUs : periodUs;
            foreach (ICoordinator coordinator in _coordinators)
            {
                coordinator.Coordinate();
            }
        }

        foreach (Axis axis in Axes)
        {
            if (axis.Turn != number)
            {
                axis.Turn = number;
                axis.Act(stepUs, periodUs);
            }
        }
    }

    /// <summary>Has an axis take its turn now, unless it has had it or is in it.</summary>
    public void Bring(Axis axis)
    {
        if (axis.Turn != Number)
        {
            axis.Turn = Number;
            axis.Act(StepUs, StepUs);
        }
    }

    // If one drive has had to wait for a late scan, all must, or they would fall out of step.
    private bool CanMakeUp(int lateUs)
    {
        foreach (Axis axis in Axes)
        {
            if (axis.Drive.IsReal && !axis.IsEncoder && axis.IsPowered && lateUs > axis.Drive.DelayUs)
            {
                return false;
            }
        }

        return true;
    }
}
