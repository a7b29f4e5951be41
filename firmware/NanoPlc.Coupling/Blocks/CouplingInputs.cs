using NanoPlc.Cams;
using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Coupling;

/// <summary>Makes a coupling from the inputs of each block, in the order in which the standard library declares them.</summary>
internal sealed class CouplingInputs(Pins pins, Followers followers, CamsModule cams) : ICommandInputs
{
    private const double LongestLead = 10;

    private bool _isSound;

    public bool Updates { get; private set; }

    public AxisError Read(MotionOperation operation, Axis axis, Command command, int trigger)
    {
        Updates = false;
        _isSound = true;
        Follower follower = followers.All[axis.Index];

        // A second reading must leave the running coupling alone. It is told by the Choice of the first.
        bool isAgain = command.Choice != 0;
        bool isCam = (CouplingOperation)operation == CouplingOperation.CamIn;
        if (isAgain && isCam)
        {
            // Only a block whose state was overwritten asks for that.
            return AxisError.None;
        }

        Coupling coupling = isAgain ? followers.Scratch : follower.Lend(command, isCam) ?? followers.Scratch;
        command.Manoeuvre = coupling;
        command.Choice = 1;
        if (!isAgain && coupling == followers.Scratch)
        {
            return AxisError.QueueFull;
        }

        coupling.Clear(follower);
        Axis? master = followers.AxisAt(pins, pins.Whole());
        AxisError error = (CouplingOperation)operation switch
        {
            CouplingOperation.GearIn => Gear(command),
            CouplingOperation.GearInPos => GearInPos((Gear)coupling, command),
            CouplingOperation.CombineAxes => Combine(coupling, command),
            _ => Cam((CamCourse)coupling, command),
        };

        Tap tap = coupling.Master;
        tap.Axis = master!;
        tap.IsActual = Choice(2) != 0;
        tap.LeadTime = coupling.Second.LeadTime = pins.Real();
        tap.Way = Ways.Of(Choice(Ways.Count));
        command.Acceleration = pins.Real();
        command.Deceleration = pins.Real();
        command.Jerk = pins.Real();
        command.Mode = (BufferMode)pins.Whole();
        return master == null ? AxisError.NoSuchAxis
            : error != AxisError.None ? error
            : _isSound && Reals.Abs(tap.LeadTime) <= LongestLead ? AxisError.None
            : AxisError.BadInput;
    }

    public void ShowMore(MotionOperation operation, Command command)
    {
        int[] cells = pins.Cells;
        int more = pins.Outputs + MotionBlocks.More;
        var shown = (Shown)command.Phase;
        cells[pins.Outputs] = command.IsLive && (shown & Shown.InSync) != 0 ? 1 : 0;
        if ((CouplingOperation)operation == CouplingOperation.GearInPos)
        {
            cells[more] = command.IsLive && (shown & Shown.StartSync) != 0 ? 1 : 0;
        }
        else if ((CouplingOperation)operation == CouplingOperation.CamIn)
        {
            cells[more] = (shown & (Shown.EndOfPeriod | Shown.EndOfProfile)) != 0 ? 1 : 0;
            Members.Put(cells, more + 1, command.First);
            cells[more + 3] = command.Cursor;
            cells[more + 4] = (int)command.Last;
            command.Phase = (int)(shown & ~Shown.EndOfPeriod);
        }
    }

    private AxisError Gear(Command command)
    {
        Updates = pins.Flag();
        command.Velocity = Ratio();
        return AxisError.None;
    }

    private AxisError GearInPos(Gear gear, Command command)
    {
        command.Velocity = Ratio();
        gear.MeetsAt(masterPosition: Usable(), slavePosition: Usable(), startDistance: Size());
        gear.HighestSpeed = Size();
        return AxisError.None;
    }

    private AxisError Combine(Coupling coupling, Command command)
    {
        Axis? second = followers.AxisAt(pins, pins.Whole());
        Updates = pins.Flag();
        int sign = Choice(2) == 0 ? 1 : -1;
        command.Velocity = Ratio();
        command.EndVelocity = sign * Ratio();
        coupling.HasSecond = true;
        coupling.Second.Axis = second!;
        coupling.Second.IsActual = Choice(2) != 0;
        return second == null ? AxisError.NoSuchAxis : AxisError.None;
    }

    private AxisError Cam(CamCourse course, Command command)
    {
        const double SmallestScale = 1e-9;
        CamTerms terms = course.Terms;
        CamTable? table = cams.TableAt(pins.Whole());
        terms.Table = table!;
        terms.IsPeriodic = pins.Flag();
        terms.IsMasterAbsolute = pins.Flag();
        bool isSlaveAbsolute = pins.Flag();
        terms.MasterOffset = Usable();
        terms.SlaveOffset = Usable();
        terms.MasterScaling = Usable();
        terms.SlaveScaling = Usable();
        var mode = (StartMode)Choice((int)StartMode.Count);
        terms.IsSlaveAbsolute = isSlaveAbsolute && mode != StartMode.Relative;
        course.RampsIn = mode == StartMode.RampIn;
        course.HighestSpeed = Size();
        terms.MasterDistance = Size();
        terms.Trigger = (Trigger)Choice((int)Trigger.Count);
        terms.TriggerPosition = Usable();
        terms.Probe = pins.Whole();
        terms.Edges = pins.Whole();
        _isSound &= SmallestScale <= Reals.Abs(terms.MasterScaling) && Marks.IsEdgeChoice(terms.Edges);
        command.Cursor = 0;
        return table == null ? AxisError.NoCam : AxisError.None;
    }

    private double Ratio()
    {
        const double SmallestDenominator = 1e-9;
        double numerator = Usable();
        double denominator = Usable();
        _isSound &= SmallestDenominator <= Reals.Abs(denominator);
        return _isSound ? numerator / denominator : 0;
    }

    private double Usable()
    {
        double value = pins.Real();
        _isSound &= Numbers.IsUsable(value);
        return value;
    }

    private double Size()
    {
        double value = Usable();
        _isSound &= 0 <= value;
        return value;
    }

    private int Choice(int count)
    {
        int value = pins.Whole();
        _isSound &= value >= 0 && value < count;
        return value;
    }
}
