using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>A straight line. The command's Velocity is the ratio, and its EndVelocity that of a second master.</summary>
internal sealed class Gear : Coupling
{
    private double _masterPosition;
    private double _slavePosition;
    private double _startDistance;
    private double _master;
    private double _slave;

    public override bool KeepsPosition => false;

    public override bool StartsAtOnce => !HasBridge && !HasSecond;

    /// <summary>The slave is to be in gear as both axes pass these positions.</summary>
    public void MeetsAt(double masterPosition, double slavePosition, double startDistance)
    {
        HasBridge = true;
        _masterPosition = masterPosition;
        _slavePosition = slavePosition;
        _startDistance = startDistance;
    }

    public override AxisError Await(bool isFirst, out bool hasCome, out double anchor)
    {
        Source master = Follower.Master;
        anchor = master.Before;
        hasCome = true;
        if (!HasBridge)
        {
            return AxisError.None;
        }

        if (isFirst && !Aim(master))
        {
            return AxisError.MasterPassed;
        }

        anchor = _startDistance == 0 ? anchor : BridgeEnd - (Way * _startDistance);
        hasCome = _startDistance == 0 || 0 <= (master.Position - anchor) * Way;
        return AxisError.None;
    }

    public override AxisError Anchor(double master, double slave, Command command)
    {
        Slope = command.Velocity;
        Curvature = 0;
        _master = HasBridge ? BridgeEnd : master;
        _slave = HasBridge ? slave + WayToSlavePosition(slave, Slope * (BridgeEnd - master) / 2) : slave;
        return AxisError.None;
    }

    public override void Seek(double master, Command command) => Follow(master, command);

    public override Turn Follow(double master, Command command)
    {
        Value = _slave + (Slope * (master - _master));
        return Turn.None;
    }

    // PLCopen starts a buffered command once the gear is in.
    public override void ComeInSync(Command command)
    {
        command.Stage = Stage.Holding;
        Follower.Axis.StartNext(Stage.Free);
    }

    protected override AxisError Objection(Axis slave) =>
        HasBridge && (slave.LacksReference || Master.Axis.LacksReference) ? AxisError.NotHomed : base.Objection(slave);

    // A modulo master takes the first turn that leaves the whole start distance.
    private bool Aim(Source master)
    {
        Frame frame = master.Axis.Frame;
        double distance = _masterPosition - master.NamedBefore;
        Way = (frame.Modulo == 0 ? distance : master.Velocity) < 0 ? -1 : 1;
        if (frame.Modulo != 0)
        {
            double least = Reals.Max(_startDistance, Bridge.Shortest);
            distance = frame.Way(master.NamedBefore, _masterPosition, Way);
            distance += Way * frame.Modulo * Reals.Max(0, -Reals.Floor((Reals.Abs(distance) - least) / frame.Modulo));
        }

        BridgeEnd = master.Before + distance;
        return 0 <= master.Velocity * Way;
    }

    // A modulo slave goes the way of the gear, by as many turns as come nearest to an even ramp.
    private double WayToSlavePosition(double slave, double even)
    {
        Frame frame = Follower.Axis.Frame;
        if (frame.Modulo == 0)
        {
            return _slavePosition - (slave - frame.Shift);
        }

        int way = Reals.Sign(even);
        double distance = frame.Way(slave - frame.Shift, _slavePosition, way);
        return distance + (way * frame.Modulo * Reals.Max(0, Reals.Floor((Reals.Abs(even) - Reals.Abs(distance)) / frame.Modulo + 0.5)));
    }
}
