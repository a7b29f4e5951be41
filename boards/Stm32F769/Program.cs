using System.Net.NetworkInformation;
using NanoPlc.Cams;
using NanoPlc.Can;
using NanoPlc.CanOpen;
using NanoPlc.Coupling;
using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.EtherCat;
using NanoPlc.FastIo;
using NanoPlc.Groups;
using NanoPlc.Hal;
using NanoPlc.Hal.Chips;
using NanoPlc.Hal.Nano;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Nano.Spi;
using NanoPlc.Hal.Simulation;
using NanoPlc.Link;
using NanoPlc.Modbus;
using NanoPlc.Motion;
using NanoPlc.Network;
using NanoPlc.Streaming;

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
        FastIoModule? fastIo = null;
        MotionModule? motion = null;
        CamsModule? cams = null;
        CanModule? can = null;
        var ethernet = new EthernetPins(hardware, scheduler);
        var controller = new Controller(
            model,
            hardware,
            storage,
            clock,
            scheduler,
            modules:
            [
                plc => new SlaveModule(plc),
                plc => new MasterModule(plc),
                plc => new SocketModule(plc),
                plc => new AddressModule(plc),
                plc => new FreeportModule(plc),
                plc => new ShareModule(plc),
                plc => fastIo = new FastIoModule(plc),
                plc => motion = new MotionModule(plc, fastIo!),
                plc => cams = new CamsModule(plc),
                plc => new CouplingModule(motion!, cams!),
                plc => new GroupsModule(plc, motion!),
                plc => can = new CanModule(plc),
                plc => new RawCanModule(plc, can!),
                plc => new CanOpenMaster(plc, can!),
                plc => new CanOpenSlave(plc, can!),
                plc => new EtherCatMaster(plc, ethernet),
            ],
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
