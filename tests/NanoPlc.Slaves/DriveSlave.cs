using NanoPlc.Hal.Simulation;

namespace NanoPlc.Slaves;

/// <summary>
/// A drive of CiA 402. At each SYNC0, or without that whenever outputs arrive, it samples its actual values and takes its set-points.
/// An axis that has torque when the slave leaves Op faults.
/// </summary>
public sealed class DriveSlave : SimulatedSlave
{
    public const int AxisStride = 0x800;
    public const int CommunicationError = 0x8100;

    private readonly DriveAxis[] _axes;

    public DriveSlave(byte[] eeprom, int axes = 1)
        : base(eeprom)
    {
        Dictionary.Add(0x1000, 0, 32, 0x0002_0192, ObjectUse.ReadOnly);
        foreach (int index in (int[])[0x1C32, 0x1C33])
        {
            Dictionary.Add(index, 1, 16);
            Dictionary.Add(index, 2, 32, 1_000_000);
        }

        _axes = [.. Enumerable.Range(0, axes).Select(axis => new DriveAxis(Dictionary, AxisStride * axis))];
    }

    public DriveSlave(int axes = 1)
        : this(EepromBuilder.Drive(axes).Build(), axes) { }

    /// <summary>Of the first axis.</summary>
    public ServoModel Servo => Axis(0);

    public ServoModel Axis(int number)
    {
        CatchUp();
        return _axes[number].Model;
    }

    private protected override void Restart()
    {
        foreach (DriveAxis axis in _axes)
        {
            axis.Model.PowerUp(axis.Model.ActualPosition);
        }
    }

    private protected override void Elapse(long microseconds)
    {
        foreach (DriveAxis axis in _axes)
        {
            axis.Model.Advance(microseconds);
            if (axis.TakeNewError())
            {
                QueueEmergency(axis.Model.ErrorCode, axis.Model.ErrorCode == 0 ? 0 : 1);
            }
        }

        if (States.State < AlState.SafeOp)
        {
            Report();
        }
    }

    private protected override void EndCycle() => Array.ForEach(_axes, static axis => axis.Model.EndCycle());

    private protected override void Report() => Array.ForEach(_axes, static axis => axis.Report());

    private protected override void BeginCycle()
    {
        foreach (DriveAxis axis in _axes)
        {
            axis.BeginCycle(Esc.Clock.IsSyncActive ? Esc.Clock.CycleNs : 0);
        }
    }

    private protected override void LeaveOp()
    {
        foreach (ServoModel model in _axes.Select(axis => axis.Model))
        {
            if (model.HasTorque)
            {
                model.Fail(CommunicationError);
            }

            model.Controlword = 0;
            model.Obey();
        }
    }
}
