using NanoPlc.Runtime;

namespace NanoPlc.Device;

/// <summary>The RUN/STOP switch, the two LEDs and the heartbeat.</summary>
internal sealed class Panel(PinIo io)
{
    public const int StepUs = 20_000;

    private const int BeatUs = 100_000;

    public long DueUs;

    private Signal? _switch;
    private Signal? _runLed;
    private Signal? _errorLed;
    private Signal? _heartbeat;
    private bool _isAtRun = true;
    private bool _isMoving;
    private bool _isBeatHigh;
    private long _beatDueUs;

    /// <summary>The pin is read again, as loading a program takes long enough for the switch to move.</summary>
    public bool AllowsRun => _isAtRun && (_switch == null || _switch.Read());

    /// <summary>Takes on the present pins. Where a new switch stands is no movement, so it starts nothing.</summary>
    public void Adopt()
    {
        Signal? before = _switch;
        _switch = io.Pins.Find(PinRole.RunSwitch);
        _runLed = io.Pins.Find(PinRole.RunLed);
        _errorLed = io.Pins.Find(PinRole.ErrorLed);
        _heartbeat = io.Pins.Find(PinRole.Heartbeat);
        if (_switch != before)
        {
            _isMoving = false;
            _isAtRun = _switch == null || _switch.Read();
        }
    }

    public void Step(Plc plc, long nowUs)
    {
        DueUs = nowUs + StepUs;
        if (_switch != null)
        {
            Follow(_switch.Read(), plc);
        }

        _runLed?.Drive(plc.State == PlcState.Run);
        _errorLed?.Drive(plc.State == PlcState.Fault);

        // It falls silent when the loop does, and when an output may be stuck on: both are the external watchdog's job.
        if (io.ControlsOutputs && nowUs >= _beatDueUs)
        {
            _beatDueUs = nowUs + BeatUs;
            _isBeatHigh = !_isBeatHigh;
            _heartbeat?.Drive(_isBeatHigh);
        }
    }

    public void SwitchOff()
    {
        _runLed?.Drive(false);
        _errorLed?.Drive(false);
        _heartbeat?.Drive(false);
    }

    private static void TryStart(Plc plc)
    {
        try
        {
            plc.Start();
        }
        catch (Vm.RefusedException)
        {
            // The switch is on its way back.
        }
    }

    private void Follow(bool isAtRun, Plc plc)
    {
        // A contact bounces, so a position counts when two steps in a row have seen it.
        bool wasMoving = _isMoving;
        _isMoving = isAtRun != _isAtRun && !wasMoving;
        if (isAtRun == _isAtRun || !wasMoving)
        {
            return;
        }

        _isAtRun = isAtRun;
        if (!isAtRun)
        {
            plc.Stop();
        }
        else if (plc.Program != null)
        {
            TryStart(plc);
        }
    }
}
