using NanoPlc.Cams;
using NanoPlc.Can;
using NanoPlc.CanOpen;
using NanoPlc.Coupling;
using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.EtherCat;
using NanoPlc.EtherNetIp;
using NanoPlc.FastIo;
using NanoPlc.Groups;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Esp32.Fast;
using NanoPlc.Hal.Nano;
using NanoPlc.Hal.Nano.Mqtt;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Nano.Spi;
using NanoPlc.Hal.Nano.Wifi;
using NanoPlc.Link;
using NanoPlc.Modbus;
using NanoPlc.Motion;
using NanoPlc.Mqtt;
using NanoPlc.Network;
using NanoPlc.Streaming;

namespace NanoPlc.Boards.Esp32Wifi;

public static class Program
{
    // Of the firmware's 16, two listen for the link, three serve it, one is for a peer that takes over, and one for MQTT.
    private const int ModuleSockets = 9;

    public static void Main()
    {
        var clock = new Esp32Clock();
        var scheduler = new NanoScheduler(Esp32Clock.LongestSleepUs);
        var hardware = new Esp32Hardware(scheduler, clock);
        var network = new NanoWifi();
        BoardModel model = Model.Create();
        FastIoModule? fastIo = null;
        MotionModule? motion = null;
        CamsModule? cams = null;
        CanModule? can = null;
        var ethernet = new EthernetPins(hardware, scheduler);
        var controller = new Controller(
            model,
            hardware,
            new FlashStorage(),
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
                plc => new MqttModule(plc, new NanoMqtt()),
                plc => new EtherNetIpAdapter(plc, new NanoInterfaces(network, clock)),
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
        FastPins.Attach(controller, hardware, Model.NativeChip() ?? new StockChip(model, hardware, scheduler, clock));
        CanPins.Attach(controller, hardware, scheduler);
        controller.Lend(ethernet);
        controller.Plc.Board.Calendar = new NanoCalendar();
        Lan.Attach(controller, network, new NanoTcp(Frame.Port, clock), new NanoUdp(Frame.Port, clock));
        controller.Plc.Board.BeforeFirstStart += new CardUpdate(new SdCard()).Run;
        controller.Run();
    }
}
