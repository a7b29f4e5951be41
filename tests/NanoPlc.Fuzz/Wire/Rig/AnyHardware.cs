using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;

namespace NanoPlc.Fuzz;

/// <summary>A chip, and every part on it, that does whatever it is asked.</summary>
internal sealed class AnyHardware(VirtualClock clock) : IHardware, IClock, IScheduler, IExpander, IAnalogInput, IAnalogOutput
{
    public int StorageAddress => 0;

    public int LongestSleepUs => 0;

    // A board's loop spins until a scan is due.
    public long NowMicroseconds()
    {
        clock.Advance(10);
        return clock.NowMicroseconds();
    }

    public IAnalogInput OpenAnalogInput(int pin) => this;

    public IAnalogOutput OpenAnalogOutput(int channel, int pin, int hertz) => this;

    public IExpander OpenExpander(ExpanderChip chip, int address, int dataPin, int clockPin, int hertz) => this;

    public IFram OpenFram(int address, int bytes, int dataPin, int clockPin, int hertz) => new Files();

    public IListener OpenLink(int transmitPin, int receivePin, int driverEnablePin, int baud) => new MemoryLine(1);

    public ISerialPort OpenPort(int transmitPin, int receivePin, int driverEnablePin, SerialFormat format) =>
        new SerialBus(clock).Join(format);

    public bool Read(int pin) => true;

    public int Read() => 4095;

    public bool MakeRoom(int bytes = 0) => true;

    public void Write(int value) => Expect.That(value is >= 0 and <= Analog.OutputFullScale);

    public void Write(int pin, bool level) => Close(pin);

    public void OpenInput(int pin, Pull pull) => Close(pin);

    public void OpenOutput(int pin, bool level) => Close(pin);

    public void Close(int pin) => Expect.That(pin >= 0);

    public void Fetch() { }

    public void Flush() { }

    public void Sleep() { }

    public void Yield() { }

    public void Tidy(long nowUs) { }

    public void Dispose() { }
}
