using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>
/// PWM by the driver of the analog outputs. Another frequency opens that anew: retuned while it runs, an STM32's would stand
/// at its level for 5 ms, and an ESP32's could make a pulse of twice the width.
/// </summary>
internal sealed class StockPwm : IPwm
{
    private const long NsPerSecond = 1_000_000_000;

    private readonly IHardware _hardware;
    private readonly int _timer;
    private readonly int _pin;
    private readonly int _mostHertz;
    private IAnalogOutput? _output;
    private int _hertz;
    private int _duty;

    /// <summary>It starts its timer at once: an ESP32's driver waits for ever on a channel if the first timer stands still.</summary>
    public StockPwm(IHardware hardware, int timer, WiredChannel wired)
    {
        _hardware = hardware;
        _timer = timer;
        _pin = wired.FirstPin;
        _hertz = _mostHertz = wired.Channel.MaxHertz;
        _output = hardware.OpenAnalogOutput(timer, _pin, _hertz);
    }

    public bool Set(long periodNs, long widthNs)
    {
        bool can = periodNs >= NsPerSecond / _mostHertz && periodNs <= NsPerSecond / Analog.MinHertz;
        int duty =
            !can || widthNs <= 0 ? 0
            : widthNs >= periodNs ? Analog.OutputFullScale
            : (int)(((widthNs * Analog.OutputFullScale) + (periodNs / 2)) / periodNs);
        int hertz = duty == 0 ? _hertz : (int)((NsPerSecond + (periodNs / 2)) / periodNs);
        if (hertz != _hertz)
        {
            Close();
            _output = _hardware.OpenAnalogOutput(_timer, _pin, hertz);
            _hertz = hertz;
        }

        if (duty != _duty)
        {
            _output!.Write(duty);
            _duty = duty;
        }

        return can;
    }

    /// <summary>Leaves the pin an ordinary output that is off.</summary>
    public void Close()
    {
        if (_output is { } output)
        {
            _output = null;
            _hertz = _duty = 0;
            _hardware.Close(_pin);
            output.Dispose();
            _hardware.OpenOutput(_pin, false);
        }
    }
}
