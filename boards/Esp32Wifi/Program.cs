using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.EtherNetIp;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Esp32.Fast;
using NanoPlc.Hal.Nano;
using NanoPlc.Hal.Nano.Mqtt;
using NanoPlc.Hal.Nano.Net;
using NanoPlc.Hal.Nano.Spi;
using NanoPlc.Hal.Nano.Wifi;
using NanoPlc.Link;
using NanoPlc.Modules;
using NanoPlc.Mqtt;
using NanoPlc.Network;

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
        var ethernet = new EthernetPins(hardware, scheduler);
        var controller = new Controller(
            model,
            hardware,
            new FlashStorage(),
            clock,
            scheduler,
            modules: plc =>
                StandardModules.All(
                    plc,
                    ethernet,
                    [
                        new AddressModule(plc),
                        new MqttModule(plc, new NanoMqtt()),
                        new EtherNetIpAdapter(plc, new NanoInterfaces(network, clock)),
                    ]
                ),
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
