using System.Net.NetworkInformation;
using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.Hal;
using NanoPlc.Hal.Chips;
using NanoPlc.Hal.Nano;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Nano.Spi;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Modules;
using NanoPlc.Network;

namespace NanoPlc.Boards.Stm32F769;

public static class Program
{
    // Slow enough for a PCF8574 on the same bus.
    private const int EepromHertz = 100_000;

    // Of the firmware's four sockets two listen, and one must stay free for a peer that takes over from a silent one.
    private const int Connections = 1;

    // A module may have that spare one. Any more would leave the link none.
    private const int ModuleSockets = 1;

    public static void Main()
    {
        var clock = new TickClock();
        var scheduler = new NanoScheduler(TickClock.LongestSleepUs);

        // nanoFramework's firmware for this board has no file system.
        II2cDevice eeprom = new NanoI2c(scheduler).Open(EepromStorage.Address, EepromHertz);
        bool hasEeprom = EepromStorage.IsPresent(eeprom);
        IStorage storage = hasEeprom ? new EepromStorage(eeprom) : new MemoryStorage();

        var hardware = new DiscoveryHardware(scheduler, clock);
        BoardModel model = Model.Create();
        var ethernet = new EthernetPins(hardware, scheduler);
        var controller = new Controller(
            model,
            hardware,
            storage,
            clock,
            scheduler,
            modules: plc => StandardModules.All(plc, ethernet, [new AddressModule(plc)]),
            sockets: new NanoSockets(ModuleSockets, clock)
        );
        FastPins.Attach(controller, hardware, new PwmChip(hardware, new PwmRules(model.AbilitiesOf)));
        CanPins.Attach(controller, hardware, scheduler);
        controller.Lend(ethernet);
        controller.Plc.Board.KeepsProgram = hasEeprom;
        controller.Plc.Board.KeepsRecipes = false;
        controller.Plc.Board.Calendar = new NanoCalendar();
        Lan.Attach(
            controller,
            new NanoAdapter(NetworkInterfaceType.Ethernet, takesMac: true),
            new NanoTcp(Frame.Port, clock),
            new NanoUdp(Frame.Port, clock),
            Connections
        );
        controller.Run();
    }
}
