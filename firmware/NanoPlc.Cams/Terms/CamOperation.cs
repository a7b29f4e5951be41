using NanoPlc.Runtime;

namespace NanoPlc.Cams;

/// <summary>The blocks of cam tables. Images hold these numbers.</summary>
internal enum CamOperation
{
    GetSlavePosition = ModuleCalls.Cams,
    GetMasterPosition = 1001,
    GetBounds = 1002,
    Save = 1003,
    ReadPoints = 1004,
    Generate = 1005,
    WritePoints = 1006,
    InsertPoints = 1007,
    DeletePoints = 1008,
    TranslatePoints = 1009,
    FlyingShear = 1010,
    RotaryKnife = 1011,
    Eccentric = 1012,
    Trapezoid = 1013,
    NonReversing = 1014,
    Last = NonReversing,
}
