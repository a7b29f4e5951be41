using System;
using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Planning;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>One group in the module's section: the address of its members, and then its axes, values and tools, each after its length.</summary>
internal sealed class GroupSettings
{
    public readonly int Address;

    /// <summary>The indices of those that it starts with.</summary>
    public readonly int[] Axes;

    public readonly double[] Tools = new double[GroupsFormat.Tools * GroupsFormat.ToolSize];

    private readonly double[] _values = new double[(int)GroupValue.Count];

    public GroupSettings(int[] words, ref int at, int cellCount)
    {
        AxisSettings.Require(at < words.Length && words[at] >= 0 && words[at] <= cellCount - GroupCells.Size);
        Address = words[at++];
        Axes = new int[AxisSettings.Length(words, at++, 1, Kinematics.MostAxes)];
        Array.Copy(words, at, Axes, 0, Axes.Length);
        at += Axes.Length;
        ReadReals(words, ref at, _values);
        ReadReals(words, ref at, Tools);
        Check();
    }

    public int Size => Whole(GroupValue.Size);

    public KinematicsKind Kind => (KinematicsKind)Whole(GroupValue.Kinematics);

    public int Whole(GroupValue value) => (int)Reals.Within(_values[(int)value], int.MaxValue);

    public Kinematics NewKinematics() =>
        new()
        {
            Kind = Kind,
            LinearAxes = Whole(GroupValue.LinearAxes),
            UnitsPerTurn = _values[(int)GroupValue.UnitsPerTurn],
            CentreX = _values[(int)GroupValue.CentreX],
            CentreY = _values[(int)GroupValue.CentreY],
            SlideOffset = _values[(int)GroupValue.SlideOffset],
            LeastRadius = _values[(int)GroupValue.LeastRadius],
        };

    /// <summary>Whether an online change leaves all but the address as it is.</summary>
    public bool IsLike(GroupSettings other)
    {
        bool isLike = Axes.Length == other.Axes.Length && AreEqual(_values, other._values) && AreEqual(Tools, other.Tools);
        for (int i = 0; isLike && i < Axes.Length; i++)
        {
            isLike = Axes[i] == other.Axes[i];
        }

        return isLike;
    }

    private static bool AreEqual(double[] first, double[] second)
    {
        bool areEqual = true;
        for (int i = 0; i < first.Length; i++)
        {
            areEqual &= first[i] == second[i];
        }

        return areEqual;
    }

    private static void ReadReals(int[] words, ref int at, double[] reals)
    {
        int count = AxisSettings.Length(words, at++, 2, reals.Length);
        for (int i = 0; i < count; i++, at += 2)
        {
            reals[i] = Wide.RealAt(words, at);
            AxisSettings.Require(Inputs.IsNumber(reals[i]));
        }
    }

    private void Check()
    {
        RequireWithin(GroupValue.Size, Axes.Length == 0 ? 1 : Axes.Length, Kinematics.MostAxes);
        RequireWithin(GroupValue.LookAhead, GroupsFormat.LeastLookAhead, GroupsFormat.MostLookAhead);
        RequireWithin(GroupValue.RowsPerScan, 1, GroupsFormat.MostLookAhead);
        RequireWithin(GroupValue.Kinematics, (int)KinematicsKind.Cartesian, (int)KinematicsKind.Polar);
        int room = Size - (Kind == KinematicsKind.Xyzc ? 1 : 0);
        RequireWithin(GroupValue.LinearAxes, Kind == KinematicsKind.Cartesian ? 1 : 2, room < 3 ? room : 3);
        AxisSettings.Require(0 < _values[(int)GroupValue.UnitsPerTurn] && 0 < _values[(int)GroupValue.LeastRadius]);
        for (int i = 0; i < Axes.Length; i++)
        {
            AxisSettings.Require(Axes[i] >= 0 && Axes[i] < MotionFormat.MostAxes);
            for (int earlier = 0; earlier < i; earlier++)
            {
                AxisSettings.Require(Axes[earlier] != Axes[i]);
            }
        }
    }

    private void RequireWithin(GroupValue value, int least, int most) =>
        AxisSettings.Require(Whole(value) >= least && Whole(value) <= most);
}
