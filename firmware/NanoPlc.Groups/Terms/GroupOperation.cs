using NanoPlc.Runtime;

namespace NanoPlc.Groups;

/// <summary>What the blocks of groups.st call. Images hold these numbers.</summary>
public enum GroupOperation
{
    Enable = ModuleCalls.Groups,
    Disable,
    Reset,
    AddAxis,
    RemoveAxis,
    UngroupAll,
    SetPosition,
    Continue,
    SelectTool,
    WriteTool,
    SetKnife,
    ClearOffset,
    SetOverride,
    ReadTool,
    ReadActualPosition,
    ReadActualVelocity,
    Stop,
    ImmediateStop,
    Halt,
    Interrupt,
    Superimposed,
    DirectAbsolute,
    DirectRelative,
    LinearAbsolute,
    LinearRelative,
    CircularAbsolute,
    CircularRelative,
    Ellipse,
    Bezier,
    Path,
    Last = Path,
}
