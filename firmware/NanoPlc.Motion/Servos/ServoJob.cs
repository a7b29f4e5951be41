namespace NanoPlc.Motion;

internal enum ServoTask
{
    None,
    Position,
    Velocity,
    Halt,
    Home,
}

/// <summary>
/// A motion that the drive plans itself: the mode and the controlword's bits that ask for it, and the reading of its statusword.
/// That word is some cycles old, so no bit of it counts until the drive can have seen the request.
/// </summary>
internal sealed class ServoJob(int restingMode)
{
    public ServoTask Task;

    /// <summary>Whether the drive is at the task's end: its target, its velocity, rest or home.</summary>
    public bool HasArrived;

    public int Mode;

    /// <summary>Those of the controlword beside the state machine's.</summary>
    public int Bits;

    /// <summary>Whether a set-point is on offer, and so must stay as it is.</summary>
    public bool IsOffering;

    private const int EchoCycles = ServoWords.EchoCycles + 2;

    private const int Asking = 0;
    private const int Offered = 1;
    private const int Running = 2;
    private const int Leaving = 3;

    private int _phase;
    private int _cycles;
    private long _waitedUs;

    private bool HasEchoed => _cycles >= EchoCycles && _waitedUs >= ServoWords.EchoUs;

    /// <summary>For a drive that is not enabled. A halt keeps it from going on with an old target or velocity once it is.</summary>
    public void Clear()
    {
        Task = ServoTask.None;
        HasArrived = IsOffering = false;
        Mode = restingMode;
        Bits = restingMode >= ServoWords.CyclicPosition ? 0 : ServoWords.Halt;
    }

    public void Begin(ServoTask task)
    {
        Task = task;
        HasArrived = false;
        Enter(Asking);
        if (task == ServoTask.Halt && Mode >= ServoWords.CyclicPosition)
        {
            Leave();
        }
        else if (task == ServoTask.Halt)
        {
            Bits = (Mode == ServoWords.Homing ? 0 : Bits) | ServoWords.Halt;
        }
    }

    public AxisError Step(int status, int shownMode, int durationUs)
    {
        _cycles += _cycles < EchoCycles ? 1 : 0;
        _waitedUs += _cycles > ServoWords.EchoCycles ? durationUs : 0;
        bool isTaken = (status & ServoWords.Acknowledge) != 0;
        bool isReached = (status & ServoWords.TargetReached) != 0;

        // An offer is seen through even if the task has changed, or its answer could pass for that of the next.
        if (IsOffering)
        {
            IsOffering = !isTaken;
            Bits &= isTaken ? ~(ServoWords.Go | (_phase == Offered ? ServoWords.Halt : 0)) : ~0;
            return Patience();
        }

        // So is a change of mode: after a change there and back, the mode from before both would pass for the answer.
        if (shownMode != Mode)
        {
            HasArrived = false;
            return Patience();
        }

        if (_phase == Leaving)
        {
            HasArrived = true;
            return AxisError.None;
        }

        switch (Task)
        {
            case ServoTask.Position:
                return Position(shownMode, isTaken, isReached);
            case ServoTask.Home:
                return Home(status, shownMode, isTaken && isReached);
            case ServoTask.Velocity when _phase == Asking:
                Mode = ServoWords.ProfileVelocity;
                if (shownMode == Mode)
                {
                    Bits = 0;
                    Enter(Running);
                }

                return Patience();
            default:
                HasArrived |= HasEchoed && isReached;
                if (HasArrived && Mode == ServoWords.Homing)
                {
                    Leave();
                }

                return AxisError.None;
        }
    }

    private AxisError Position(int shownMode, bool isTaken, bool isReached)
    {
        Mode = ServoWords.ProfilePosition;
        if (_phase == Running)
        {
            HasArrived = isReached;
            return AxisError.None;
        }

        // The speed and the ramps go out one cycle before the set-point, as they travel in other frames.
        if (shownMode == Mode && !isTaken && _cycles > 1)
        {
            IsOffering = _phase == Asking;
            Bits |= IsOffering ? ServoWords.Go | ServoWords.ChangeAtOnce : 0;
            Enter(IsOffering ? Offered : Running);
        }

        return Patience();
    }

    private AxisError Home(int status, int shownMode, bool isHome)
    {
        if (_phase == Asking)
        {
            Mode = ServoWords.Homing;
            if (shownMode == Mode && HasEchoed)
            {
                Bits = ServoWords.Go;
                Enter(Running);
            }

            return Patience();
        }

        if (HasEchoed && (status & ServoWords.ModeError) != 0)
        {
            return AxisError.HomeNotFound;
        }

        if (HasEchoed && isHome)
        {
            Leave();
        }

        return AxisError.None;
    }

    private void Leave()
    {
        ServoTask task = Task;
        Clear();
        Task = task;
        Enter(Leaving);
    }

    private void Enter(int phase)
    {
        _phase = phase;
        _cycles = 0;
        _waitedUs = 0;
    }

    private AxisError Patience() => _waitedUs > ServoWords.PatienceUs && _cycles >= EchoCycles ? AxisError.DriveUnwilling : AxisError.None;
}
