using System;
using NanoPlc.Hal;
using NanoPlc.Hal.Chips;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Boards.Stm32F769;

/// <summary>The peripherals have fixed pins here, and board.toml offers no others.</summary>
internal sealed class DiscoveryHardware(NanoScheduler scheduler, IClock clock) : NanoHardware(scheduler)
{
    // A write returns only once it has been sent, so a burst lasts well under a millisecond, or is one byte.
    private const int BaudPerBurstByte = 14_400;

    public override int StorageAddress => EepromStorage.Address;

    public override IListener OpenLink(int transmitPin, int receivePin, int driverEnablePin, int baud) =>
        new NanoSerial("COM6", baud, isRs485: false, baud < BaudPerBurstByte ? 1 : baud / BaudPerBurstByte, clock);

    public override ISerialPort OpenPort(int transmitPin, int receivePin, int driverEnablePin, SerialFormat format) =>
        format.DataBits == 8 ? new Uart5(format, clock) : throw new NotSupportedException();

    // SPI2 is on D13, D11 and D12.
    public override int RouteSpi(int clockPin, int outPin, int inPin) => 2;

    // A0 to A4: PA6, PA4, PC2, PF10 and PF8.
    protected override int AdcChannelOf(int pin) =>
        pin switch
        {
            6 => 0,
            4 => 1,
            34 => 2,
            90 => 3,
            88 => 4,
            _ => throw new ArgumentOutOfRangeException(nameof(pin)),
        };

    // For 7 bits with parity the driver sets both bits of the word length, and after 7 bits it leaves one of them set.
    private sealed class Uart5(SerialFormat first, IClock clock) : NanoPort("COM5", first, isRs485: false, queueBytes: 0, clock)
    {
        public override void Change(SerialFormat format) => base.Change(format.DataBits == 8 ? format : Format);
    }
}
