namespace NanoPlc.Motion;

/// <summary>A homing method of CiA 402, as the edge of a switch that is crossed in a direction, and perhaps the index after that.</summary>
public sealed class HomingMethod
{
    /// <summary>That of an axis with no method: its position is set where it stands.</summary>
    public const int Here = 37;

    /// <summary><see cref="AxisCell.Count"/> if there is none.</summary>
    public readonly AxisCell Switch = AxisCell.Count;

    /// <summary>The side of the edge on which the switch is on: 1 or -1.</summary>
    internal readonly int ActiveSide;

    /// <summary>That of the last, slow approach; 0 if nothing moves.</summary>
    public readonly int Direction;

    /// <summary>For a switch that is off on both sides, the direction in which it is sought first; else 0.</summary>
    internal readonly int Search;

    public readonly bool UsesIndex;

    // Those from 17 to 30 are the first fourteen without the index.
    private const int WithoutIndex = 16;

    public HomingMethod(int number)
    {
        UsesIndex = (number >= 1 && number <= 14) || number == 33 || number == 34;
        int basic = number > WithoutIndex && number <= 30 ? number - WithoutIndex : number;
        int even = basic % 2 == 0 ? 1 : -1;
        if (basic == 1 || basic == 2)
        {
            Switch = basic == 1 ? AxisCell.LimitNegative : AxisCell.LimitPositive;
            ActiveSide = even;
            Direction = -even;
        }
        else if (basic >= 3 && basic <= 14)
        {
            // 5, 6 and 11 to 14 are the mirror images of 3, 4 and 7 to 10.
            int mirror = basic == 5 || basic == 6 || basic >= 11 ? -1 : 1;
            Switch = AxisCell.HomeSwitch;
            Search = basic >= 7 ? mirror : 0;
            ActiveSide = basic == 9 || basic == 10 || basic >= 13 ? -mirror : mirror;
            Direction = even * mirror;
        }
        else if (UsesIndex)
        {
            Direction = even;
        }
    }

    /// <summary>0 stands for <see cref="Here"/>.</summary>
    public static bool Exists(int number) =>
        (number >= 0 && number <= 14) || (number >= 17 && number <= 30) || (number >= 33 && number <= 35) || number == Here;
}
