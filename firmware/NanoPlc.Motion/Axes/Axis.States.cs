using NanoPlc.Planning;

namespace NanoPlc.Motion;

internal delegate void ErrorHandler(Axis axis);

// Power, errors and stops: the moves through PLCopen's diagram that are no motion command's.
internal sealed partial class Axis
{
    public bool IsPowered;

    /// <summary>Whether the program has called MC_Power. If not, the ladder's instructions and a hand power the axis themselves.</summary>
    public bool HasPowerBlock;

    /// <summary>Changes whenever the holds of all stop blocks end at once.</summary>
    public int HoldEra;

    /// <summary>Counts the motions that were cut off, after which the setpoint may be anywhere.</summary>
    public int Breaks;

    private readonly ErrorHandler _failed;
    private bool _wantsPower;
    private bool _isHalted;
    private bool _isCut;
    private int _enableLeftUs;
    private int _holds;

    public bool WantsPower => _wantsPower;

    public void Power(bool isOn)
    {
        if (isOn == _wantsPower || (isOn && _isHalted))
        {
            return;
        }

        _wantsPower = isOn;
        _enableLeftUs = isOn ? _enableDelayUs : 0;
        WriteEnable();
        if (!isOn)
        {
            IsPowered = false;
            EndAll(AxisError.None);
            EndHolds();
            Cut();
            Changed();
        }
        else if (_enableLeftUs == 0 && _servo == null)
        {
            Engage();
        }
    }

    /// <param name="error">The first is kept until a reset.</param>
    /// <param name="cuts">Whether the pulses end at once, as a ramp would be of no use.</param>
    public void Fail(AxisError error, bool cuts)
    {
        bool isFirst = Error == AxisError.None;
        Error = isFirst ? error : Error;
        bool staysBound = !cuts && Active != null && Active.Has(Traits.Bound);
        if (!staysBound)
        {
            EndAll(error);
        }

        EndHolds();
        if (cuts)
        {
            Cut();
            _isCut = true;
        }
        else if (isFirst && !staysBound)
        {
            Brake(Position, Velocity);
        }

        Changed();
        if (isFirst)
        {
            _failed(this);
        }
    }

    /// <summary>False while the axis is still braking. <see cref="Error"/> then says whether the cause has gone.</summary>
    public bool Reset()
    {
        if (Error == AxisError.None)
        {
            return true;
        }

        if (!IsAtRest)
        {
            return false;
        }

        if (_servo != null)
        {
            return ResetServo();
        }

        Error = _wantsPower && _enableLeftUs == 0 && IsOn(AxisCell.Alarm) ? AxisError.DriveAlarm : AxisError.None;
        if (Error == AxisError.None)
        {
            bool wasCut = _isCut;
            _isCut = false;
            if (_wantsPower && _enableLeftUs == 0 && (wasCut || !IsPowered))
            {
                Engage();
            }
        }

        Changed();
        return true;
    }

    /// <summary>A stop block keeps the axis in Stopping, until it lets go in the same era.</summary>
    public void Hold()
    {
        _holds++;
        Changed();
    }

    public void LetGo()
    {
        _holds -= _holds > 0 ? 1 : 0;
        Changed();
    }

    /// <summary>Ends the motion with no ramp, and leaves the active command to finish.</summary>
    public void StopDead()
    {
        Cut();
        _isWorking = true;
    }

    /// <summary>A ladder has no blocks for power and reset, so its instructions see to both. False while they must wait for that.</summary>
    public bool ReadyForLadder()
    {
        if (HasPowerBlock || IsByHand)
        {
            return true;
        }

        Power(isOn: true);
        return _enableLeftUs == 0 && Reset() && (IsPowered || Error != AxisError.None || _servo == null);
    }

    private void Cut()
    {
        Breaks += (Velocity == 0 && Drive.IsSettled) || IsEncoder ? 0 : 1;
        IsHomed &= Drive.IsSettled || Drive.HasFeedback;
        if (Drive.HasFeedback || !Drive.IsSettled)
        {
            Track();
        }

        Velocity = IsEncoder ? Velocity : 0;
        Acceleration = Torque = 0;
        Path.Set(Position, 0, 0);
        Governor.Forget();
        _isWorking = false;
        ShowAll();
    }

    /// <summary>Works the state out anew.</summary>
    public void Changed()
    {
        State =
            Error != AxisError.None ? AxisState.ErrorStop
            : !IsPowered && !IsEncoder ? AxisState.Disabled
            : _holds > 0 || (Active != null && Active.Has(Traits.Stop)) ? AxisState.Stopping
            : Active != null ? Active.Manoeuvre.StateOf(Active)
            : Path.HasEnded && Path.Velocity == 0 && Overlay.Command == null ? AxisState.Standstill
            : AxisState.DiscreteMotion;
        Fence.Review();
        ShowState();
        Retain();
    }

    private void Brake(double position, double velocity)
    {
        Dynamics ramp = Governor.Present;
        ramp.Acceleration = ramp.Deceleration = Fence.Deceleration(position, velocity);
        if (IsDelegated)
        {
            _servo!.Brake(ramp.Deceleration);
            return;
        }

        ramp.Jerk = 0;
        ramp.Velocity = Reals.Abs(velocity);
        Path.Set(position, velocity, 0);
        if (ramp.Deceleration == 0 || !Path.RampTo(0, ramp))
        {
            Path.Set(position, 0, 0);
        }

        SetTorque(0);
        _isWorking = true;
    }

    private void WaitForDrive(int elapsedUs)
    {
        _enableLeftUs = _enableLeftUs > elapsedUs ? _enableLeftUs - elapsedUs : 0;
        if (_enableLeftUs == 0)
        {
            Engage();
        }
    }

    private void Engage()
    {
        if (Drive.HasFeedback)
        {
            Track();
        }

        IsPowered = !IsOn(AxisCell.Alarm);
        _isWorking = IsPowered && Drive.HasFeedback && !IsEncoder && !_isCut;
        if (!IsPowered)
        {
            Fail(AxisError.DriveAlarm, cuts: true);
        }

        Changed();
    }

    private void EndHolds()
    {
        _holds = 0;
        HoldEra++;
    }

    private void WriteEnable()
    {
        int cell = Cells[(int)AxisCell.Enable];
        if (cell != 0)
        {
            Ints[(cell < 0 ? -cell : cell) - 1] = _wantsPower == (cell > 0) ? 1 : 0;
        }
    }
}
