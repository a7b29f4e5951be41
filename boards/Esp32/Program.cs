using NanoPlc.Device;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Nano;
using NanoPlc.Modbus;
using NanoPlc.Runtime;

namespace NanoPlc.Boards.Esp32;

public static class Program
{
    public static void Main() => Create().Run();

    // Apart from Main, whose locals would stay on the heap for good.
    private static Controller Create()
    {
        var clock = new Esp32Clock();
        var scheduler = new NanoScheduler(Esp32Clock.LongestSleepUs);

        // Each assembly takes heap even when it is not used, so there is no room for the other protocols.
        var controller = new Controller(
            Model.Create(),
            new Esp32Hardware(scheduler, clock),
            new FlashStorage(),
            clock,
            scheduler,
            new(Modules)
        );
        controller.Plc.Board.Calendar = new NanoCalendar();
        controller.Plc.Board.BeforeFirstStart += new CardUpdate(new SdCard()).Run;
        return controller;
    }

    // A lambda would stay on the heap for good.
    private static IModule[] Modules(Plc plc) => [new SlaveModule(plc), new MasterModule(plc)];
}
