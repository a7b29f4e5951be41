namespace NanoPlc.Compiler;

/// <summary>A way in which a slave can be timed. Times are in nanoseconds.</summary>
/// <param name="Name">As plc.toml has it.</param>
/// <param name="AssignActivate">For the registers 0x0980 and 0x0981; 0 if the slave does without the distributed clocks.</param>
public sealed record DcMode(string Name, int AssignActivate)
{
    /// <summary>SYNC0 in every cycle.</summary>
    public const int UsualActivation = 0x0300;

    private const int Sync1Active = 0x0400;

    public string Description { get; init; } = string.Empty;

    /// <summary>0 if it follows from the cycle.</summary>
    public int Sync0Time { get; init; }

    /// <summary>So many cycles, or if it is negative, so many in a cycle.</summary>
    public int Sync0Factor { get; init; }

    public int Sync0Shift { get; init; }

    public int Sync1Time { get; init; }

    /// <summary>So many of SYNC0's periods, or if it is negative, so many cycles.</summary>
    public int Sync1Factor { get; init; }

    public int Sync1Shift { get; init; }

    /// <summary>The assignment that goes with it, for the sync managers that it names.</summary>
    public IReadOnlyList<(int SyncManager, int Index)> Pdos { get; init; } = [];

    /// <summary>It repeats a PDO within a cycle.</summary>
    public bool Oversamples { get; init; }

    /// <summary>The values of 0x09A0 and 0x09A4. The second counts from a SYNC0, and SYNC1 waits for the next one after that.</summary>
    public (long Sync0, long Sync1) TimesFor(long cycle)
    {
        long sync0 =
            Sync0Time > 0 ? Sync0Time
            : Sync0Factor < 0 ? cycle / -Sync0Factor
            : cycle * Math.Max(Sync0Factor, 1);
        long delay = Sync1Factor switch
        {
            0 => Sync1Time < sync0 ? Sync1Time : Sync1Time - sync0,
            < 0 => Math.Max((cycle * -Sync1Factor) - sync0, 0) + Sync1Time,
            _ => (sync0 * (Sync1Factor - 1)) + Sync1Time,
        };
        return (sync0, (AssignActivate & Sync1Active) == 0 ? 0 : delay + Sync1Shift);
    }
}
