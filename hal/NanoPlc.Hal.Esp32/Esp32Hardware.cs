using nanoFramework.Hardware.Esp32;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Hal.Esp32;

/// <summary>The classic ESP32, whose peripherals take nearly any pin.</summary>
public sealed class Esp32Hardware(NanoScheduler scheduler, IClock clock) : NanoHardware(scheduler)
{
    // A write returns at once while it fits the UART's queue of 128 bytes.
    private const int BurstBytes = 100;

    public override IAnalogOutput OpenAnalogOutput(int channel, int pin, int hertz)
    {
        // Neighbouring PWM functions share a timer, so every other one is used.
        const int Step = DeviceFunction.PWM3 - DeviceFunction.PWM1;
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1 + (channel * Step));
        return new RoutedOutput(base.OpenAnalogOutput(channel, pin, hertz), this, pin);
    }

    // COM1, on the USB socket, belongs to nanoFramework's own protocol.
    public override IListener OpenLink(int transmitPin, int receivePin, int driverEnablePin, int baud)
    {
        Configuration.SetPinFunction(transmitPin, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(receivePin, DeviceFunction.COM2_RX);
        if (driverEnablePin >= 0)
        {
            Configuration.SetPinFunction(driverEnablePin, DeviceFunction.COM2_RTS);
        }

        return new NanoSerial("COM2", baud, driverEnablePin >= 0, BurstBytes, clock);
    }

    public override ISerialPort OpenPort(int transmitPin, int receivePin, int driverEnablePin, SerialFormat format)
    {
        Configuration.SetPinFunction(transmitPin, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(receivePin, DeviceFunction.COM3_RX);
        if (driverEnablePin >= 0)
        {
            Configuration.SetPinFunction(driverEnablePin, DeviceFunction.COM3_RTS);
        }

        return new RoutedPort(this, transmitPin, driverEnablePin, format, clock);
    }

    public override int RouteSpi(int clockPin, int outPin, int inPin)
    {
        Configuration.SetPinFunction(clockPin, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(outPin, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(inPin, DeviceFunction.SPI1_MISO);
        return 1;
    }

    protected override II2cDevice OpenI2c(int address, int dataPin, int clockPin, int hertz)
    {
        Configuration.SetPinFunction(dataPin, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(clockPin, DeviceFunction.I2C1_CLOCK);
        return base.OpenI2c(address, dataPin, clockPin, hertz);
    }

    // Channels 0 to 7 are GPIO36 to 39 and GPIO32 to 35. The second converter fails while Wi-Fi is on, and is not used.
    protected override int AdcChannelOf(int pin) => pin >= 36 ? pin - 36 : pin - 28;

    // A driver leaves a pin on its peripheral, where it would follow that one's next user. Opening it takes it off.
    private static void Unroute(IPins pins, int pin, Pull pull)
    {
        pins.OpenInput(pin, pull);
        pins.Close(pin);
    }

    private sealed class RoutedPort(IPins pins, int transmitPin, int driverEnablePin, SerialFormat format, IClock clock)
        : NanoPort("COM3", format, driverEnablePin >= 0, BurstBytes, clock)
    {
        public override void Close()
        {
            base.Close();
            if (driverEnablePin >= 0)
            {
                Unroute(pins, driverEnablePin, Pull.Down);
            }

            Unroute(pins, transmitPin, Pull.Up);
        }
    }

    private sealed class RoutedOutput(IAnalogOutput output, IPins pins, int pin) : IAnalogOutput
    {
        public void Write(int value) => output.Write(value);

        public void Dispose()
        {
            output.Dispose();
            Unroute(pins, pin, Pull.Down);
        }
    }
}
