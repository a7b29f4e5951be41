namespace NanoPlc.Motion;

/// <summary>The states of CiA 402's power state machine.</summary>
internal enum ServoState
{
    /// <summary>Also one that is not ready to switch on, or whose statusword is none of the standard's.</summary>
    Absent,
    SwitchOnDisabled,
    ReadyToSwitchOn,
    SwitchedOn,
    OperationEnabled,
    QuickStopActive,

    /// <summary>Also while it reacts to the fault.</summary>
    Fault,
}

/// <summary>The bits of CiA 402's controlword and statusword, and its modes of operation.</summary>
internal static class ServoWords
{
    public const int DisableVoltage = 0x00;
    public const int QuickStop = 0x02;
    public const int Shutdown = 0x06;
    public const int SwitchOn = 0x07;
    public const int EnableOperation = 0x0F;
    public const int FaultReset = 0x80;

    /// <summary>A new set-point, or the start of homing.</summary>
    public const int Go = 0x10;

    public const int ChangeAtOnce = 0x20;
    public const int Halt = 0x100;

    public const int TargetReached = 0x400;
    public const int InternalLimit = 0x800;

    /// <summary>The set-point is taken, or the home is attained.</summary>
    public const int Acknowledge = 0x1000;

    /// <summary>The same bit in the cyclic modes: the drive follows its set-points.</summary>
    public const int Follows = 0x1000;

    /// <summary>A following error, or one in homing.</summary>
    public const int ModeError = 0x2000;

    public const int ProfilePosition = 1;
    public const int ProfileVelocity = 3;
    public const int Homing = 6;
    public const int CyclicPosition = 8;
    public const int CyclicVelocity = 9;
    public const int CyclicTorque = 10;

    /// <summary>Any answer of a drive may take so many cycles on the way, and so long in the drive.</summary>
    public const int EchoCycles = 3;
    public const int EchoUs = 20_000;
    public const int PatienceUs = 1_000_000;

    public static ServoState StateOf(int status) =>
        (status & 0x08) != 0 ? ServoState.Fault
        : (status & 0x4F) == 0x40 ? ServoState.SwitchOnDisabled
        : (status & 0x6F) switch
        {
            0x21 => ServoState.ReadyToSwitchOn,
            0x23 => ServoState.SwitchedOn,
            0x27 => ServoState.OperationEnabled,
            0x07 => ServoState.QuickStopActive,
            _ => ServoState.Absent,
        };
}
