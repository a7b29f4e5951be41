using nanoFramework.Hardware.Esp32;
using NanoPlc.Doubles;

namespace System.Device.Gpio;

[Package(Configuration.Id)]
public enum GpioPulsePolarity
{
    Falling = 1,
    Rising = 2,
}

[Package(Configuration.Id)]
public struct GpioPulseCount
{
    public long Count;
}

/// <summary>With one pin only, as it counts no mode with two correctly.</summary>
[Package(Configuration.Id)]
public sealed class GpioPulseCounter
{
    private const int Turn = 32_767;

    private readonly int _pin;
    private GpioPulsePolarity _polarity = GpioPulsePolarity.Falling;
    private long _zero;

    public GpioPulseCounter(int pinNumberA, int pinNumberB = -1)
    {
        _pin = pinNumberB < 0 && Chip.Current.Pulses.TakeCounter() ? pinNumberA : throw new NotSupportedException();
        Chip.Current.Release(_pin, pull: 1);
    }

    public bool IsStarted { get; private set; }

    public GpioPulsePolarity Polarity
    {
        set => _polarity = IsStarted ? throw new InvalidOperationException() : value;
    }

    public ushort FilterPulses { get; set; }

    private long Edges => Chip.Current.Pulses.Edges(_pin, _polarity == GpioPulsePolarity.Rising);

    public void Start()
    {
        IsStarted = !IsStarted && FilterPulses <= 1023 ? true : throw new InvalidOperationException();
        _zero = Edges;
    }

    public void Stop() => IsStarted = IsStarted ? false : throw new InvalidOperationException();

    public GpioPulseCount Read() => new() { Count = Edges - _zero - (Chip.Current.Pulses.ReadRaces() ? Turn : 0) };
}
