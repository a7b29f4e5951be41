using NanoPlc.Motion;
using NanoPlc.Paths;
using NanoPlc.Vm;

namespace NanoPlc.Groups;

/// <summary>The reals that set a group up. Images hold these numbers, so the list only grows, and a missing entry is 0.</summary>
public enum GroupValue
{
    Size,
    LookAhead,
    RowsPerScan,
    Kinematics,
    LinearAxes,
    UnitsPerTurn,
    CentreX,
    CentreY,
    SlideOffset,
    LeastRadius,
    Count,
}

/// <summary>The module's section: the version, the highest operation that is called, the number of groups, and the groups.</summary>
public static class GroupsFormat
{
    public const int Version = 1;
    public const int MostGroups = 32;
    public const int LeastLookAhead = 4;
    public const int MostLookAhead = 1000;
    public const int Tools = 9;
    public const int ToolSize = 4;

    /// <summary>Of a coordinate, a speed or a ramp.</summary>
    public const double Largest = Inputs.Largest;

    private const int HeaderSize = 3;

    internal static GroupSettings[] Read(int[] words, int cellCount)
    {
        AxisSettings.Require(words.Length >= HeaderSize && words[0] > 0);
        if (words[0] > Version || words[1] > (int)GroupOperation.Last)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Module);
        }

        AxisSettings.Require(words[2] >= 0 && words[2] <= MostGroups);
        var groups = new GroupSettings[words[2]];
        int at = HeaderSize;
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = new GroupSettings(words, ref at, cellCount);
        }

        AxisSettings.Require(at == words.Length);
        return groups;
    }
}
