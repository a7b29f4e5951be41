using System.Device.Gpio;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Hal.Esp32.Fast;

/// <summary>Counts the times that one input goes on.</summary>
internal sealed class CounterUnit(int pin, NanoScheduler scheduler)
{
    public readonly int Pin = pin;

    private const int HalfTurn = 32_767 / 2;

    // A read leaves as much garbage as so many of a pin.
    private const int LitterPerRead = 2;

    private readonly GpioPulseCounter _counter = new(pin);
    private long _last;

    public void Start(bool isInverted, int filterNs)
    {
        Stop();
        _counter.Polarity = isInverted ? GpioPulsePolarity.Falling : GpioPulsePolarity.Rising;
        _counter.FilterPulses = (ushort)filterNs;
        _counter.Start();
        _last = 0;
    }

    public void Stop()
    {
        if (_counter.IsStarted)
        {
            _counter.Stop();
        }
    }

    /// <summary>The driver adds its overflows without a lock, so a read can be a whole turn out. A leap needs a second read to agree.</summary>
    public long Read()
    {
        long before;
        do
        {
            before = _last;
            _last = _counter.Read().Count;
            scheduler.Litter += LitterPerRead;
        } while (_last < before || _last - before > HalfTurn);

        return _last;
    }
}
