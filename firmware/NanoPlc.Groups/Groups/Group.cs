using System;
using NanoPlc.Motion;
using NanoPlc.Paths;

namespace NanoPlc.Groups;

/// <summary>One group. This part holds its state, its cycle and its place in the program's memory.</summary>
internal sealed partial class Group
{
    public readonly int Index;
    public readonly Interpolator Path;
    public readonly Crew Crew;
    public readonly Orders Orders;
    public readonly Agenda Agenda;
    public readonly PathFeed Feed;

    /// <summary>What is added to every absolute point.</summary>
    public readonly double[] Offset;

    public GroupSettings Settings;
    public bool IsEnabled;
    public AxisError Error;

    // Markers, and lines that carry on one another, take little memory.
    private const int RowsToACurve = 4;

    // Beside a full queue: one that settles, a stop, an interrupt, one that is superimposed, a path, a draft, and some outcomes.
    private const int SpareOrders = 8;

    private readonly Axis[] _axes;
    private readonly double[] _point;

    // Only the section of the axes can show this of a damaged image. Such a group is never enabled.
    private readonly bool _lacksAxes;

    private int[] _ints = null!;
    private int _failedAxis;
    private bool _wasBound;

    public Group(int index, GroupSettings settings, Axis[] axes)
    {
        int size = settings.Size;
        int queue = settings.Whole(GroupValue.LookAhead);
        Index = index;
        Settings = settings;
        Path = new Interpolator(size, settings.NewKinematics(), queue, queue * RowsToACurve);
        Crew = new Crew(size, Path);
        Orders = new Orders(index, NewOrders(queue + SpareOrders));
        Agenda = new Agenda(queue * RowsToACurve);
        Feed = new PathFeed(this, queue * RowsToACurve);
        Offset = new double[size];
        _point = new double[size];
        _axes = axes;
        foreach (int axis in settings.Axes)
        {
            _lacksAxes |= axis >= axes.Length || !Crew.CanJoin(axes[axis]);
        }
    }

    /// <summary>The group whose AXES_GROUP_REF is at an address, if any is.</summary>
    public static Group? At(Group[] groups, int[] cells, int address)
    {
        int index = address >= 0 && address <= cells.Length - GroupCells.Size ? cells[address + GroupCells.Number] - 1 : -1;
        return index >= 0 && index < groups.Length && groups[index].Settings.Address == address ? groups[index] : null;
    }

    public void Bind(GroupSettings settings, int[] ints)
    {
        Settings = settings;
        _ints = ints;
    }

    /// <summary>Begins as plc.toml has it.</summary>
    public void Start()
    {
        ShutDown();
        for (int i = 0; i < Offset.Length; i++)
        {
            Crew.Places[i] = i < Settings.Axes.Length && !_lacksAxes ? _axes[Settings.Axes[i]] : null;
            Offset[i] = 0;
        }

        Array.Copy(Settings.Tools, 0, _tools, GroupsFormat.ToolSize, Settings.Tools.Length);
        SetOverride(1, 1, 1);
        SetKnife(isOn: false, 0);
        SelectTool(0);
        ShowAll();
    }

    /// <summary>The PLC halts, and the axes have ended their motion themselves.</summary>
    public void ShutDown()
    {
        DropAll(AxisError.None);
        EndHolds();
        Crew.IsBound = IsEnabled = IsDisabling = false;
        Error = AxisError.None;
        _failedAxis = 0;
        Stand();
        ShowAll();
    }

    /// <summary>Works out the setpoints of a crew that is bound, before the axes have their turns.</summary>
    public void Advance(double seconds)
    {
        Watch();
        if (!Crew.IsBound)
        {
            return;
        }

        Interpolator path = Path;
        if (_held != null)
        {
            TakeHeld(isInSteps: true);
        }

        bool wasAtRest = path.Speed == 0 && !path.IsSuperimposing;
        path.Advance(seconds);
        if (wasAtRest && Error == AxisError.None && !Crew.MaySetOut())
        {
            Watch();
            Disband();
            return;
        }

        for (int i = path.FinishedCount; i > 0 && Agenda.Count > 0; i--)
        {
            Pass();
        }
    }

    /// <summary>The axes have had their turns.</summary>
    public void Conclude()
    {
        Watch();
        if (Crew.IsBound)
        {
            ShowPosition();
            ConcludeOrders();
        }

        if (_stop != null && Crew.IsAtRest())
        {
            EndHalt();
        }

        if (IsDisabling && !Crew.IsBound)
        {
            Disable();
        }

        Show();
    }

    public void ShowCommandError(AxisError error) => _ints[Settings.Address + GroupCells.CommandError] = (int)error;

    public void ShowAll()
    {
        int at = Settings.Address;
        Crew.ReadJoints();
        ShowPoint();
        GroupCells.Put(_ints, at + GroupCells.Offset, Offset);
        for (int i = 0; i < Offset.Length; i++)
        {
            _ints[at + GroupCells.Axes + i] = Crew.Places[i] is { } axis ? axis.Index + 1 : 0;
        }

        _ints[at + GroupCells.Tool] = _tool;
        _ints[at + GroupCells.Number] = Index + 1;
        _wasBound = true;
        Show();
    }

    public void Show()
    {
        int[] ints = _ints;
        int at = Settings.Address;
        bool isBound = Crew.IsBound;
        bool isStopping = IsStopping;
        Crew.Hold(isStopping);
        ints[at + GroupCells.State] = (int)(
            !IsEnabled ? GroupState.Disabled
            : Error != AxisError.None ? GroupState.ErrorStop
            : isStopping ? GroupState.Stopping
            : isBound ? GroupState.Moving
            : Crew.Activity()
        );
        ints[at + GroupCells.Error] = (int)Error;
        ints[at + GroupCells.FailedAxis] = _failedAxis;
        if (!isBound)
        {
            ShowPosition();
        }

        if (isBound || _wasBound)
        {
            Members.Put(ints, at + GroupCells.Velocity, Path.Speed);
            Members.Put(ints, at + GroupCells.Acceleration, Path.PathAcceleration);
            ints[at + GroupCells.Interrupted] = Path.IsPaused ? 1 : 0;
            ints[at + GroupCells.Queued] = Agenda.Count;
            _wasBound = isBound;
        }
    }

    private static Order[] NewOrders(int count)
    {
        var orders = new Order[count];
        for (int i = 0; i < count; i++)
        {
            orders[i] = new Order();
        }

        return orders;
    }

    /// <summary>Empties the path, and puts it where the axes are.</summary>
    private void Stand()
    {
        if (Crew.ReadJoints())
        {
            ShowPoint();
        }

        Path.Reset(Crew.Joints);
        Deceleration = 0;
    }

    private void ShowPosition()
    {
        if (Crew.ReadJoints())
        {
            ShowPoint();
        }
    }

    // The path's own point is exact at a target, and costs nothing. But it does not wrap as a modulo axis does.
    private void ShowPoint()
    {
        bool isOnPath = Crew.IsBound;
        for (int i = 0; isOnPath && i < _point.Length; i++)
        {
            isOnPath = Crew.Joints[i] == Path.Position[i];
        }

        if (!isOnPath)
        {
            Path.ToPoint(Crew.Joints, _point);
        }

        GroupCells.Put(_ints, Settings.Address + GroupCells.Position, isOnPath ? Path.Point : _point);
    }
}
