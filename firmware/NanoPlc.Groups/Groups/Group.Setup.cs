using NanoPlc.Motion;
using NanoPlc.Paths;

namespace NanoPlc.Groups;

// What a program sets between moves: the axes, their numbers, the tool and the override.
internal sealed partial class Group
{
    public double AccelerationFactor;
    public double JerkFactor;

    private const double HighestFactor = 2;

    // The first is no tool, and stays 0.
    private readonly double[] _tools = new double[(GroupsFormat.Tools + 1) * GroupsFormat.ToolSize];
    private int _tool;

    private AxisError Busy => Crew.IsBound || IsStopping ? AxisError.GroupMoves : AxisError.None;

    public AxisError Enable(Group[] groups)
    {
        AxisError error =
            _lacksAxes ? AxisError.NoSuchAxis
            : IsDisabling ? AxisError.GroupMoves
            : Crew.Has(null) ? AxisError.None
            : AxisError.BadPlace;
        foreach (Axis? axis in Crew.Places)
        {
            error = axis != null && IsElsewhere(axis, groups) ? AxisError.MemberTaken : error;
        }

        IsEnabled |= error == AxisError.None;
        Watch();
        return error;
    }

    public AxisError Add(Axis axis, int place, Group[] groups)
    {
        AxisError error =
            place < 0 || place >= Offset.Length || Crew.Places[place] != null ? AxisError.BadPlace
            : !Crew.CanJoin(axis) ? AxisError.NotSupported
            : Crew.Has(axis) || (IsEnabled && IsElsewhere(axis, groups)) ? AxisError.MemberTaken
            : Busy;
        if (error == AxisError.None)
        {
            Crew.Hold(isHeld: false);
            Crew.Places[place] = axis;
        }

        return error;
    }

    /// <summary>Empties the places from the first to before the last.</summary>
    public AxisError Remove(int first, int last)
    {
        if (Busy != AxisError.None)
        {
            return Busy;
        }

        Crew.Hold(isHeld: false);
        for (int i = first; i < last; i++)
        {
            Crew.Places[i] = null;
        }

        if (!Crew.Has(null))
        {
            Disable();
        }

        return AxisError.None;
    }

    /// <summary>The position is used up.</summary>
    public AxisError SetPosition(double[] position, bool isRelative, bool isOfAxes)
    {
        if (Crew.IsBound || Crew.Activity() != GroupState.Standby)
        {
            return Crew.IsBound ? AxisError.GroupMoves : AxisError.MemberMoves;
        }

        Stand();
        for (int i = 0; i < Offset.Length; i++)
        {
            double now = isOfAxes ? Crew.Joints[i] : Path.Point[i];
            position[i] = Crew.Places[i] == null ? now : position[i] + (isRelative ? now : 0);
            _point[i] = position[i];
            if (!Inputs.IsNumber(position[i]))
            {
                return AxisError.BadInput;
            }
        }

        if (!isOfAxes && !Path.ToJoints(position, _point))
        {
            return AxisError.OutOfReach;
        }

        for (int i = 0; i < Offset.Length; i++)
        {
            Crew.Places[i]?.Redefine(_point[i]);
        }

        return AxisError.None;
    }

    public AxisError SetOverride(double velocity, double acceleration, double jerk)
    {
        if (!((velocity == 0 || IsFactor(velocity)) && IsFactor(acceleration) && IsFactor(jerk)))
        {
            return AxisError.BadInput;
        }

        Path.Override = velocity;
        AccelerationFactor = acceleration;
        JerkFactor = jerk;
        return AxisError.None;
    }

    public AxisError SelectTool(int tool)
    {
        if (tool < 0 || tool > GroupsFormat.Tools || Crew.IsBound)
        {
            return Crew.IsBound ? AxisError.GroupMoves : AxisError.NoSuchTool;
        }

        int at = tool * GroupsFormat.ToolSize;
        AxisError error = ErrorOf(Path.SetTool(_tools[at], _tools[at + 1], _tools[at + 2], _tools[at + 3]));
        _tool = error == AxisError.None ? tool : _tool;
        return error;
    }

    public AxisError WriteTool(int tool, double[] offset)
    {
        AxisError error =
            tool < 1 || tool > GroupsFormat.Tools ? AxisError.NoSuchTool
            : tool == _tool && Crew.IsBound ? AxisError.GroupMoves
            : AxisError.None;
        for (int i = 0; i < GroupsFormat.ToolSize; i++)
        {
            error = Inputs.IsNumber(offset[i]) ? error : AxisError.BadInput;
        }

        if (error != AxisError.None)
        {
            return error;
        }

        System.Array.Copy(offset, 0, _tools, tool * GroupsFormat.ToolSize, GroupsFormat.ToolSize);
        return tool == _tool ? SelectTool(tool) : AxisError.None;
    }

    public AxisError ReadTool(int tool, double[] offset)
    {
        if (tool < 0 || tool > GroupsFormat.Tools)
        {
            return AxisError.NoSuchTool;
        }

        System.Array.Copy(_tools, tool * GroupsFormat.ToolSize, offset, 0, GroupsFormat.ToolSize);
        return AxisError.None;
    }

    public AxisError SetKnife(bool isOn, double angle) =>
        Crew.IsBound ? AxisError.GroupMoves
        : !Inputs.IsNumber(angle) ? AxisError.BadInput
        : Settings.Kind == KinematicsKind.Xyzc ? ErrorOf(Path.SetKnife(isOn, angle))
        : isOn ? AxisError.OutOfReach
        : AxisError.None;

    public AxisError ClearOffset()
    {
        for (int i = 0; !Crew.IsBound && i < Offset.Length; i++)
        {
            Offset[i] = 0;
        }

        return Crew.IsBound ? AxisError.GroupMoves : AxisError.None;
    }

    private static bool IsFactor(double factor) => 0 < factor && factor <= HighestFactor;

    private bool IsElsewhere(Axis axis, Group[] groups)
    {
        bool isElsewhere = false;
        foreach (Group other in groups)
        {
            isElsewhere |= other != this && other.IsEnabled && other.Crew.Has(axis);
        }

        return isElsewhere;
    }
}
