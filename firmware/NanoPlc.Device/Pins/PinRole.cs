using NanoPlc.Vm;

namespace NanoPlc.Device;

/// <summary>What a row of the pin table is for. A row is: role, index, expander address (0 for the board's own pins), pin, option.</summary>
public enum PinRole
{
    [Meaning("A digital input. The index is its point; the option is 1 if inverted, plus 2 for a pull-up or 4 for a pull-down")] Input = 1,
    [Meaning("A digital output. The index is its point; the option is 1 if inverted")] Output = 2,
    [Meaning("An analog input. The index is its cell")] AnalogInput = 3,
    [Meaning("An analog output. The index is its cell; the option is the PWM frequency in Hz")] AnalogOutput = 4,
    [Meaning("The RUN/STOP switch, with an input's option")] RunSwitch = 5,
    [Meaning("The RUN LED, with an output's option")] RunLed = 6,
    [Meaning("The ERR LED, with an output's option")] ErrorLed = 7,
    [Meaning("The heartbeat, with an output's option")] Heartbeat = 8,
    [Meaning("The data line of the I2C bus")] I2cData = 9,
    [Meaning("The clock line of the I2C bus. The option is its speed in Hz")] I2cClock = 10,
    [Meaning("An expander, with no pin. The index and the address are its address; the option is 1 for PCF8574, 2 for MCP23017")] Expander = 11,
    [Meaning("The serial link's transmit line. The option is the baud rate")] LinkTransmit = 12,
    [Meaning("The serial link's receive line")] LinkReceive = 13,
    [Meaning("The serial link's RS485 driver enable")] LinkDriverEnable = 14,
    [Meaning("A FRAM for retained data, with no pin. The address is its address; the option is its size in bytes")] Fram = 15,
    [Meaning("A line of the SD card that updates the program. The index is 0 for the clock, 1 for commands and 2 for data")] Card = 16,
    [Meaning("A serial port's transmit line. The index is 1, for COM1")] PortTransmit = 17,
    [Meaning("A serial port's receive line, with the same index")] PortReceive = 18,
    [Meaning("A serial port's RS485 driver enable, with the same index")] PortDriverEnable = 19,
    [Meaning("The SPI clock of an MCP2515. The option is its crystal's frequency in Hz")] CanClock = 20,
    [Meaning("The SPI line to an MCP2515")] CanOut = 21,
    [Meaning("The SPI line from an MCP2515")] CanIn = 22,
    [Meaning("The chip select of an MCP2515")] CanSelect = 23,
    [Meaning("The SPI clock of a W5500. Beside an MCP2515 it has that one's three lines, and none of its own")] EthernetClock = 24,
    [Meaning("The SPI line to a W5500")] EthernetOut = 25,
    [Meaning("The SPI line from a W5500")] EthernetIn = 26,
    [Meaning("The chip select of a W5500")] EthernetSelect = 27,
}
