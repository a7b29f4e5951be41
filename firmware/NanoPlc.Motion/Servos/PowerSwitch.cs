namespace NanoPlc.Motion;

/// <summary>Leads a drive through CiA 402's state machine, to power or away from it.</summary>
internal sealed class PowerSwitch(ServoDrive drive)
{
    /// <summary>Whether the controlword asks for operation.</summary>
    public bool IsEnabling;

    /// <summary>Whether it would lose its power by a quick stop.</summary>
    public bool WasMoving;

    private const int ResetPulseUs = 100_000;

    private readonly QuickStopWatch _quickStop = new();
    private int _resetUs;
    private int _offCyclesLeft;
    private int _offUsLeft;

    /// <summary>Power that was taken away is asked for again only once the statusword can be the answer to that.</summary>
    public void SwitchOff()
    {
        if (IsEnabling)
        {
            IsEnabling = false;
            _offCyclesLeft = ServoWords.EchoCycles;
            _offUsLeft = ServoWords.EchoUs;
        }
    }

    /// <summary>The controlword of a cycle in which the drive does not run, and is at this count.</summary>
    public int Next(bool wantsPower, long count, int durationUs)
    {
        if (IsEnabling && !wantsPower)
        {
            SwitchOff();
        }
        else if (_offUsLeft > 0 && --_offCyclesLeft < 0)
        {
            _offUsLeft -= durationUs;
        }

        int controlword = Towards(wantsPower && _offUsLeft <= 0, count, durationUs);
        IsEnabling = (controlword & ServoWords.EnableOperation) == ServoWords.EnableOperation;
        return controlword;
    }

    private int Towards(bool wantsPower, long count, int durationUs)
    {
        ServoState state = drive.State;
        bool isReached = (drive[ServoCell.Statusword] & ServoWords.TargetReached) != 0;
        _resetUs =
            drive.IsResetting && state == ServoState.Fault
                ? (_resetUs + (durationUs < ResetPulseUs ? durationUs : ResetPulseUs)) % (2 * ResetPulseUs)
                : 0;
        if (state != ServoState.QuickStopActive)
        {
            _quickStop.Reset();
        }

        return state switch
        {
            // A fault is reset by an edge, which is given again and again.
            ServoState.Fault => _resetUs is > 0 and <= ResetPulseUs ? ServoWords.FaultReset : ServoWords.DisableVoltage,
            ServoState.OperationEnabled => WasMoving ? ServoWords.QuickStop : ServoWords.Shutdown,
            ServoState.QuickStopActive => _quickStop.HasEnded(count, isReached, durationUs)
                ? ServoWords.DisableVoltage
                : ServoWords.QuickStop,
            ServoState.SwitchOnDisabled when wantsPower => ServoWords.Shutdown,
            ServoState.ReadyToSwitchOn when wantsPower => ServoWords.SwitchOn,
            ServoState.SwitchedOn when wantsPower => drive[ServoCell.ModeDisplay] == drive.Job.Mode
                ? ServoWords.EnableOperation | drive.Job.Bits
                : ServoWords.SwitchOn,
            _ => ServoWords.QuickStop,
        };
    }
}
