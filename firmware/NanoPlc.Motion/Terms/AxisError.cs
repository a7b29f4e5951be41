using NanoPlc.Vm;

namespace NanoPlc.Motion;

/// <summary>The ErrorID of the motion blocks. One below 100 concerns a command alone; the others put the axis in ErrorStop.</summary>
public enum AxisError
{
    None = 0,

    [Meaning("this is not an axis of plc.toml", "Pass the name of an [[axis]]")]
    NoSuchAxis = 1,

    [Meaning("an input is out of range, or a speed or an acceleration is missing", "Give it, or give the axis that limit as a default")]
    BadInput = 2,

    [Meaning("the axis is not powered", "Wait for Status of MC_Power")]
    NotPowered = 3,

    [Meaning("the axis is in ErrorStop", "Mend the cause, and call MC_Reset")]
    InErrorStop = 4,

    [Meaning("a stop holds the axis", "Wait for its Done, and take its Execute off")]
    HeldByStop = 5,

    [Meaning("the axis cannot take this while it moves or homes", "Wait for Standstill, or buffer the command")]
    WrongState = 6,

    [Meaning("the axis is not homed", "Call MC_Home")]
    NotHomed = 7,

    [Meaning("the target lies beyond a soft limit", "Check the target against soft-limits")]
    BeyondLimit = 8,

    [Meaning("too many commands or tables are waiting", "Give the next when one has ended")]
    QueueFull = 9,

    [Meaning("this kind of drive cannot do that")]
    NotSupported = 10,

    [Meaning("the axis has no such probe", "Name its input under probes")]
    NoSuchProbe = 11,

    [Meaning("no mark came within the distance", "Check the sensor and the window")]
    NoMark = 12,

    [Meaning("edges came faster than the scan could take them, or the probe's drive was away", "Check the sensor for chatter")]
    EdgesLost = 13,

    [Meaning("there is no such parameter, or it cannot be written")]
    NoSuchParameter = 14,

    [Meaning("the table is null, shorter than its count, or has a bad row", "Give its address in the call that starts the block")]
    BadTable = 15,

    [Meaning("the motion would pass a limit of speed or acceleration", "Give it more time, or less speed")]
    TooFast = 16,

    [Meaning("the axis is being moved by hand")]
    ByHand = 17,

    [Meaning("the program keeps the axis switched off", "Let it enable MC_Power")]
    KeptOff = 18,

    [Meaning("the axis moves in a group or a gantry", "Give the command to the group or the master")]
    Bound = 19,

    [Meaning("the axis is no slave, or not of this master", "Wait for Active of the block that couples it")]
    NotCoupled = 20,

    [Meaning("the CamTableID is that of no table, or of an empty one", "Take it from MC_CamTableSelect once that is Done")]
    NoCam = 21,

    [Meaning("the slave would follow itself", "Check Master and Slave, and what the master follows")]
    CouplingLoop = 22,

    [Meaning("the slave is not where the cam has it", "Move it there first, or start with mcRampIn or a MasterDistance")]
    OffCam = 23,

    [Meaning("the master is past the place where the slave was to start, or moves away from it", "Give the command sooner")]
    MasterPassed = 24,

    [Meaning("the master's drive is off the bus, or is homing itself", "Wait until it is ready")]
    MasterUnknown = 25,

    [Meaning("this is not a cam table of plc.toml", "Pass the name of a [[cam]]")]
    NoSuchCam = 40,

    [Meaning("the cam table has no points", "Generate it first")]
    CamEmpty = 41,

    [Meaning("the cam table has no point of that index", "Count them from 0")]
    NoSuchCamPoint = 42,

    [Meaning("a cam table has from 2 points up to its room", "Check Count, or raise max-points")]
    CamPointCount = 43,

    [Meaning("the master must rise from point to point")]
    CamNotRising = 44,

    [Meaning("a cam point has a number beyond 1e12, an unknown law, or a shape that its law cannot take")]
    BadCamPoint = 45,

    [Meaning("a dwell must end at the height at which it starts")]
    DwellMoves = 46,

    [Meaning("this segment cannot be made without reversing", "Give it slopes that go the way of its rise, or a lower least slope")]
    CamReverses = 47,

    [Meaning("the zones do not fit into the cam's length", "Shorten them")]
    CamZonesTooLong = 48,

    [Meaning("the master position lies outside the cam table")]
    OutsideCam = 49,

    [Meaning("the cam table has no place among the retained values", "Set retain = true in its [[cam]]")]
    CamNotRetained = 50,

    [Meaning("this is not a group of plc.toml", "Pass the name of a [[group]]")]
    NoSuchGroup = 60,

    [Meaning("the group is not enabled", "Wait for Done of MC_GroupEnable")]
    GroupDisabled = 61,

    [Meaning("the group is in ErrorStop", "Mend the cause, and call MC_GroupReset")]
    GroupInErrorStop = 62,

    [Meaning("the group cannot take this while it moves", "Wait for GroupStandby")]
    GroupMoves = 63,

    [Meaning("an axis of the group moves or homes by itself", "Wait for GroupStandby")]
    MemberMoves = 64,

    [Meaning("an axis is in another group that is enabled, or in this one already", "Disable the other group first")]
    MemberTaken = 65,

    [Meaning(
        "the group has no such place, the place is taken or empty, or the group has no axis",
        "IdentInGroup counts from 0 to below its size"
    )]
    BadPlace = 66,

    [Meaning("the points of the curve coincide or lie on one line", "Give a full or a half circle by its centre and a direction")]
    NoPlane = 67,

    [Meaning("the radius is less than half the way to the end")]
    RadiusTooSmall = 68,

    [Meaning("the start and the end are not both on the circle or the ellipse", "Check the centre, and where the move before ends")]
    OffTheCurve = 69,

    [Meaning("the curve all but reverses at one point", "Move its control points, or split it there")]
    Cusp = 70,

    [Meaning("the group's axes or kinematics cannot do that", "Check the plane of the curve, and CoordSystem")]
    OutOfReach = 71,

    [Meaning("the move comes too near the centre of the turntable", "Go round it, or move the axes directly with mcACS")]
    Singular = 72,

    [Meaning("nothing can wait behind MC_MovePath", "Make it a row, or wait for Done")]
    PathRunning = 73,

    [Meaning("there is no such tool", "Tools count from 1 to 9, and 0 is none")]
    NoSuchTool = 74,

    [Meaning("the axis ran onto its negative limit switch", "Reset it, and move away")]
    NegativeLimit = 100,

    [Meaning("the axis ran onto its positive limit switch", "Reset it, and move away")]
    PositiveLimit = 101,

    [Meaning("the axis was braked at its lower soft limit", "Reset it, and move away")]
    SoftLowLimit = 102,

    [Meaning("the axis was braked at its upper soft limit", "Reset it, and move away")]
    SoftHighLimit = 103,

    [Meaning("the following error is too large", "Look for a jam, a stalled motor, or an encoder that counts the wrong way")]
    FollowingError = 104,

    [Meaning("the axis did not settle on its target in time", "Check the drive, in-position and settle-time")]
    NotInPosition = 105,

    [Meaning("the drive reports an alarm", "Mend its cause; a drive on a bus gives its code as DriveErrorID")]
    DriveAlarm = 106,

    [Meaning("a scan came so late that the pulses ran out", "Lengthen lead, or find what delays the scan")]
    PulsesRanOut = 107,

    [Meaning("the pulses would be too fast or too many for the output", "Lower the speed, or raise max-frequency")]
    PulsesTooFast = 108,

    [Meaning("homing found no switch or no index", "Check the switches, home.method and home.timeout")]
    HomeNotFound = 109,

    [Meaning("a setpoint asked for more than max-velocity", "Start from the axis's own position, and change it smoothly")]
    SetpointJump = 110,

    [Meaning("a scan gave no setpoint", "Call the block in every scan")]
    SetpointMissing = 111,

    [Meaning("MC_Stop had an input out of range, so the axis has braked by itself", "Check its Deceleration and Jerk")]
    BadStop = 112,

    [Meaning(
        "this direction is not permitted",
        "Check EnablePositive and EnableNegative of MC_Power, and that the axis has a direction output"
    )]
    DirectionForbidden = 113,

    [Meaning("the drive is not on the bus", "Check its supply and the cable, and reset the axis once it is back")]
    DriveLost = 114,

    [Meaning("the drive has switched itself off, or does not switch on", "Check its main supply and its safe torque off")]
    DriveDisabled = 115,

    [Meaning("the drive does not take a mode, a set-point or a halt", "Check which modes of operation it has")]
    DriveUnwilling = 116,

    [Meaning("one axis of a group or a gantry was told to stop, so all have", "Stop the group or the master instead")]
    StoppedAlone = 117,

    [Meaning("another axis of its group or gantry has failed", "Mend that, and reset them all")]
    PartnerFailed = 118,

    [Meaning("the gear or the cam asks for more speed or acceleration than the slave has", "Slow the master, or soften the cam")]
    CannotFollow = 119,

    [Meaning("the master was stopped with no ramp, or its drive has lost its position", "Mend that, reset both, and couple them again")]
    MasterLost = 120,

    [Meaning("the two sides of the gantry are more than MaxSkew apart", "Look for a jam")]
    GantrySkew = 121,

    [Meaning("the slave of a gantry was told to move by itself", "Disable MC_Gantry first")]
    MovedAlone = 122,

    [Meaning("another slave of the drive's bus has failed", "See the events for which, and reset the axis once it is back")]
    BusFailed = 123,

    [Meaning(
        "under a torque or a velocity the axis ran a quarter faster than max-velocity",
        "Check the load, velocity-factor, and that the drive keeps its speed-limit"
    )]
    RanAway = 124,

    [Meaning("an axis was switched off while its group moved", "Power it, and call MC_GroupReset")]
    MemberSwitchedOff = 125,
}
