using NanoPlc.Doubles;

namespace nanoFramework.Hardware.Esp32;

[Package(Configuration.Id)]
public enum DeviceFunction
{
    SPI1_MOSI = 0x10100,
    SPI1_MISO = 0x10101,
    SPI1_CLOCK = 0x10102,
    I2C1_DATA = 0x20100,
    I2C1_CLOCK = 0x20101,
    COM2_TX = 0x30200,
    COM2_RX = 0x30201,
    COM2_RTS = 0x30202,
    COM3_TX = 0x30300,
    COM3_RX = 0x30301,
    COM3_RTS = 0x30302,
    PWM1 = 0x40100,
    PWM3 = 0x40300,
}

[Package(Id)]
public class Configuration
{
    internal const string Id = "nanoFramework.Hardware.Esp32";

    public static void SetPinFunction(int pin, DeviceFunction value) => Chip.Current.SetFunction(pin, (int)value);
}

[Package(Configuration.Id)]
public class HighResTimer
{
    public static ulong GetCurrent() => (ulong)Chip.Current.Microseconds;
}
