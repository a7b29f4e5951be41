using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Paths;

/// <summary>The kinematics with the tool: from joints to the tool's point, and back.</summary>
internal sealed class Mechanism
{
    public readonly int Axes;
    public readonly int LinearAxes;
    public readonly bool IsPolar;

    /// <summary>The joint of C or the turntable, or -1.</summary>
    public readonly int Rotary;
    public readonly double Turn;

    /// <summary>Radians in a unit of the rotary joint.</summary>
    public readonly double Radians;
    public readonly double LeastRadius;

    /// <summary>What each coordinate has on top of its joint. It lacks the part of the tool that turns.</summary>
    public readonly double[] Shift;

    // The part of the tool that C turns, and its length.
    public double ToolX;
    public double ToolY;
    public double Lever;

    private readonly double _centreX;
    private readonly double _centreY;
    private readonly double _slideOffset;

    public Mechanism(int axes, Kinematics kinematics)
    {
        int linear =
            kinematics.LinearAxes < 1 ? 1
            : 3 < kinematics.LinearAxes ? 3
            : kinematics.LinearAxes;
        Axes = axes;
        LinearAxes = axes < linear ? axes : linear;
        IsPolar = kinematics.Kind == KinematicsKind.Polar && 2 <= LinearAxes;
        Rotary =
            IsPolar ? 1
            : kinematics.Kind == KinematicsKind.Xyzc && 2 <= LinearAxes && LinearAxes < axes ? LinearAxes
            : -1;
        Turn = 1e-9 <= kinematics.UnitsPerTurn && kinematics.UnitsPerTurn <= 1e12 ? kinematics.UnitsPerTurn : 360;
        Radians = Space.Turn / Turn;
        LeastRadius = 1e-9 <= kinematics.LeastRadius ? kinematics.LeastRadius : 1e-9;
        Shift = new double[axes];
        if (IsPolar)
        {
            Shift[0] = _centreX = kinematics.CentreX;
            Shift[1] = _centreY = kinematics.CentreY;
            _slideOffset = kinematics.SlideOffset;
        }
    }

    public bool HasC => 0 <= Rotary && !IsPolar;

    /// <summary>Each joint is its coordinate less a constant.</summary>
    public bool IsLinear => !IsPolar && Lever == 0;

    public void SetTool(double x, double y, double z, double c)
    {
        Lever = HasC ? Reals.Sqrt(x * x + y * y) : 0;
        ToolX = HasC ? x : 0;
        ToolY = HasC ? y : 0;
        for (int i = 0; i < Axes; i++)
        {
            Shift[i] =
                i == LinearAxes ? c
                : LinearAxes < i ? 0
                : i == 0 ? _centreX + x - ToolX
                : i == 1 ? _centreY + y - ToolY
                : z;
        }
    }

    /// <summary>How far the tool is from the axis that it turns about, at most.</summary>
    public double Arm(double[] joints) => IsPolar ? Reals.Abs(joints[0]) + Reals.Abs(_slideOffset) : Lever;

    /// <summary>How far a point is from where the slide's position is zero.</summary>
    public double Clearance(double x, double y) =>
        Reals.Sqrt((x - Shift[0]) * (x - Shift[0]) + (y - Shift[1]) * (y - Shift[1])) - Reals.Abs(_slideOffset);

    public void ToPoint(double[] joints, double[] point)
    {
        double slide = joints[0];
        double angle = IsLinear ? 0 : joints[Rotary] * Radians;
        var shift = Shift;
        for (int i = 0; i < shift.Length; i++)
        {
            point[i] = joints[i] + shift[i];
        }

        if (!IsLinear)
        {
            double cos = Reals.Cos(angle);
            double sin = Reals.Sin(angle);
            point[0] = IsPolar ? shift[0] + slide * cos - _slideOffset * sin : point[0] + ToolX * cos - ToolY * sin;
            point[1] = IsPolar ? shift[1] + slide * sin + _slideOffset * cos : point[1] + ToolX * sin + ToolY * cos;
        }
    }

    /// <summary>How far the tool goes for a small move of the joints.</summary>
    public double Travel(double[] joints, double[] move)
    {
        double x = move[0];
        double y = 1 < LinearAxes ? move[1] : 0;
        double z = 2 < LinearAxes ? move[2] : 0;
        if (IsPolar)
        {
            x -= _slideOffset * y * Radians;
            y *= joints[0] * Radians;
        }
        else if (Lever != 0)
        {
            double cos = Reals.Cos(joints[Rotary] * Radians) * move[Rotary] * Radians;
            double sin = Reals.Sin(joints[Rotary] * Radians) * move[Rotary] * Radians;
            x -= ToolX * sin + ToolY * cos;
            y += ToolX * cos - ToolY * sin;
        }

        return Reals.Sqrt(x * x + y * y + z * z);
    }

    /// <summary>Turns coordinates into joints in place, with the turntable nearest to an angle. False if the point is out of reach.</summary>
    public bool ToJoints(Jet jet, double near)
    {
        var value = jet.Value;
        var shift = Shift;
        for (int i = 0; i < shift.Length; i++)
        {
            value[i] -= shift[i];
        }

        if (Lever != 0)
        {
            double cos = Reals.Cos(value[Rotary] * Radians);
            double sin = Reals.Sin(value[Rotary] * Radians);
            double x = ToolX * cos - ToolY * sin;
            double y = ToolX * sin + ToolY * cos;
            double rate = jet.Slope[Rotary] * Radians;
            double change = jet.Bend[Rotary] * Radians;
            value[0] -= x;
            value[1] -= y;
            jet.Slope[0] += y * rate;
            jet.Slope[1] -= x * rate;
            jet.Bend[0] += y * change + x * rate * rate;
            jet.Bend[1] += y * rate * rate - x * change;
        }

        return !IsPolar || ToTable(jet, near);
    }

    private bool ToTable(Jet jet, double near)
    {
        double x = jet.Value[0];
        double y = jet.Value[1];
        double offset = _slideOffset;
        double square = x * x + y * y;
        double slide = jet.Value[0] = Reals.Sqrt(square - offset * offset);
        jet.Value[1] =
            square < Reals.Smallest
                ? near
                : Space.Nearest(Maths.Atan2(y * slide - x * offset, x * slide + y * offset) / Radians, near, Turn);
        if (slide < 1e-18)
        {
            return offset * offset <= square;
        }

        double dx = jet.Slope[0];
        double dy = jet.Slope[1];
        double outward = x * dx + y * dy;
        double rate = outward / slide;
        double change = (dx * dx + dy * dy + x * jet.Bend[0] + y * jet.Bend[1] - rate * rate) / slide;
        double turning = (x * dy - y * dx + offset * rate) / square;
        jet.Bend[1] = (x * jet.Bend[1] - y * jet.Bend[0] + offset * change - 2 * turning * outward) / square / Radians;
        jet.Bend[0] = change;
        jet.Slope[0] = rate;
        jet.Slope[1] = turning / Radians;
        return true;
    }
}
