namespace NanoPlc.Hal;

/// <summary>Images hold these numbers, and those of the modes.</summary>
public enum FastKind
{
    /// <summary>An <see cref="ICount"/> of the inputs First and Second. Pulses shorter than TimeNs are ignored.</summary>
    Counter = 1,

    /// <summary>An <see cref="IPulseTrain"/> on the outputs First and Second. A direction stands for TimeNs before and after a pulse.</summary>
    Train = 2,

    /// <summary>An <see cref="IPwm"/> on the output First.</summary>
    Pwm = 3,

    /// <summary>An <see cref="ILatch"/> of Source at the edges of the input First. With no source it takes only the time.</summary>
    Latch = 4,

    /// <summary>An <see cref="ICompare"/> on the counter Source. A match turns the output First on for TimeUs.</summary>
    Compare = 5,
}

/// <summary>How two signals carry a count. Levels are those of the terminals, after any inversion.</summary>
public enum PulseMode
{
    /// <summary>Each rising edge of First counts up; a train's pulses look the same both ways.</summary>
    Single = 0,

    /// <summary>Each rising edge of First counts, up while Second is on.</summary>
    PulseDirection = 1,

    /// <summary>Rising edges of First count up, and those of Second down.</summary>
    UpDown = 2,

    /// <summary>Up when First leads. Only First's edges while Second is off count, so chatter nets nothing.</summary>
    QuadratureX1 = 3,

    /// <summary>Both edges of First count.</summary>
    QuadratureX2 = 4,

    /// <summary>Every edge counts. It is the only quadrature of a train.</summary>
    QuadratureX4 = 5,
}

/// <summary>One channel that a program asks for. Terminals are given by their points; -1 is none.</summary>
public sealed class FastChannel
{
    public const int None = -1;

    public FastKind Kind;
    public PulseMode Mode;
    public int First = None;
    public int Second = None;

    /// <summary>The index of an earlier counter or train.</summary>
    public int Source = None;

    public int TimeNs;

    /// <summary>A compare output's width, or a train's lead.</summary>
    public int TimeUs;

    /// <summary>The most counts a second that a train is given, or the highest frequency of a PWM.</summary>
    public int MaxHertz;
}
