using System;
using System.Device.Pwm;

namespace NanoPlc.Hal.Nano;

/// <summary>It never stops, even as it closes: on an ESP32, stopping one channel makes all the others ignore their duty cycles.</summary>
internal sealed class PwmOutput : IAnalogOutput
{
    private readonly PwmChannel _channel;

    public PwmOutput(int pin, int hertz)
    {
        _channel = PwmChannel.CreateFromPin(pin, hertz, 0.0) ?? throw new InvalidOperationException();
        _channel.Start();
    }

    // The driver cuts the fraction off, and 0.0003 * 10000 is a little under 3.
    public void Write(int value) => _channel.DutyCycle = value == Analog.OutputFullScale ? 1.0 : (value + 0.5) / Analog.OutputFullScale;

    public void Dispose()
    {
        _channel.DutyCycle = 0.0;
        _channel.Dispose();
    }
}
