using System;
using System.Device.Adc;
using System.Device.Gpio;
using NanoPlc.Hal.Chips;

namespace NanoPlc.Hal.Nano;

/// <summary>The pins of any nanoFramework board. A subclass knows how one chip routes them to its peripherals.</summary>
public abstract class NanoHardware(NanoScheduler scheduler) : IHardware
{
    private const int MaxPins = 256;

    private readonly NanoScheduler _scheduler = scheduler;
    private readonly GpioController _gpio = new();
    private readonly NanoI2c _i2c = new(scheduler);

    // nanoFramework drives every output low as it opens. So one that must start high is a pulled-up input until it first goes low.
    private readonly int[] _waitingHigh = new int[MaxPins / 32];
    private AdcController? _adc;

    public virtual int StorageAddress => 0;

    public void OpenInput(int pin, Pull pull) =>
        _gpio.OpenPin(
            pin,
            pull == Pull.Up ? PinMode.InputPullUp
                : pull == Pull.Down ? PinMode.InputPullDown
                : PinMode.Input
        );

    public void OpenOutput(int pin, bool level)
    {
        _gpio.OpenPin(pin, level ? PinMode.InputPullUp : PinMode.Output);
        _waitingHigh[pin >> 5] = (_waitingHigh[pin >> 5] & ~(1 << (pin & 31))) | (level ? 1 << (pin & 31) : 0);
    }

    public void Close(int pin) => _gpio.ClosePin(pin);

    // The controller's methods are quicker than a GpioPin's, which take a lock or look a type up by its name.
    public bool Read(int pin)
    {
        _scheduler.Litter++;
        return (bool)_gpio.Read(pin);
    }

    public void Write(int pin, bool level)
    {
        _scheduler.Litter++;
        int bit = 1 << (pin & 31);
        if ((_waitingHigh[pin >> 5] & bit) == 0)
        {
            _gpio.Write(pin, level);
        }
        else if (!level)
        {
            _gpio.SetPinMode(pin, PinMode.Output);
            _waitingHigh[pin >> 5] ^= bit;
        }
    }

    public IAnalogInput OpenAnalogInput(int pin) => new AdcInput((_adc ??= new AdcController()).OpenChannel(AdcChannelOf(pin)));

    public virtual IAnalogOutput OpenAnalogOutput(int channel, int pin, int hertz) => new PwmOutput(pin, hertz);

    public IExpander OpenExpander(ExpanderChip chip, int address, int dataPin, int clockPin, int hertz) =>
        Expander.Of(chip, OpenI2c(address, dataPin, clockPin, hertz));

    public IFram OpenFram(int address, int bytes, int dataPin, int clockPin, int hertz) =>
        new FramStorage(OpenI2c(address, dataPin, clockPin, hertz), bytes);

    public abstract IListener OpenLink(int transmitPin, int receivePin, int driverEnablePin, int baud);

    public abstract ISerialPort OpenPort(int transmitPin, int receivePin, int driverEnablePin, SerialFormat format);

    /// <summary>Gives the pins to an SPI bus, and says which.</summary>
    public virtual int RouteSpi(int clockPin, int outPin, int inPin) => throw new NotSupportedException();

    protected virtual II2cDevice OpenI2c(int address, int dataPin, int clockPin, int hertz) => _i2c.Open(address, hertz);

    protected abstract int AdcChannelOf(int pin);

    private sealed class AdcInput(AdcChannel channel) : IAnalogInput
    {
        public int Read() => channel.ReadValue();

        public void Dispose() => channel.Dispose();
    }
}
