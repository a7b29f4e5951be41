namespace NanoPlc.Hal;

/// <summary>A board's own pins, and the peripherals that they can be given to. Callers have checked that a pin is able.</summary>
public interface IHardware : IPins
{
    /// <summary>The I2C address of the board's own storage; 0 if that is not on the bus.</summary>
    int StorageAddress { get; }

    IAnalogInput OpenAnalogInput(int pin);

    /// <summary>Channels count from 0. Each is first opened after those before it.</summary>
    IAnalogOutput OpenAnalogOutput(int channel, int pin, int hertz);

    /// <summary>All open expanders share one bus. Nothing is sent yet.</summary>
    IExpander OpenExpander(ExpanderChip chip, int address, int dataPin, int clockPin, int hertz);

    /// <summary>On the expanders' bus. Nothing is sent yet.</summary>
    IFram OpenFram(int address, int bytes, int dataPin, int clockPin, int hertz);

    /// <summary>The serial port of the programming link, at 8N1. A driver-enable pin makes it RS485; -1 is none.</summary>
    IListener OpenLink(int transmitPin, int receivePin, int driverEnablePin, int baud);

    /// <summary>The UART of COM1, with pins as for the link. Closing it frees them.</summary>
    ISerialPort OpenPort(int transmitPin, int receivePin, int driverEnablePin, SerialFormat format);
}
