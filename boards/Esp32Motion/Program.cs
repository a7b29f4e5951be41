using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.FastIo;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Esp32.Fast;
using NanoPlc.Hal.Nano;
using NanoPlc.Motion;
using NanoPlc.Runtime;

namespace NanoPlc.Boards.Esp32Motion;

public static class Program
{
    public static void Main() => Create().Run();

    // Apart from Main, whose locals would stay on the heap for good.
    private static Controller Create()
    {
        var clock = new Esp32Clock();
        var scheduler = new NanoScheduler(Esp32Clock.LongestSleepUs);
        var hardware = new Esp32Hardware(scheduler, clock);
        BoardModel model = Model.Create();
        var controller = new Controller(model, hardware, new FlashStorage(), clock, scheduler, new(Modules));
        FastPins.Attach(controller, hardware, Model.NativeChip() ?? new StockChip(model, hardware, scheduler, clock), ModuleHeap.BytesOf);
        controller.Plc.Board.Calendar = new NanoCalendar();
        controller.Plc.Board.BeforeFirstStart += new CardUpdate(new SdCard()).Run;
        return controller;
    }

    private static IModule[] Modules(Plc plc)
    {
        var fastIo = new FastIoModule(plc);
        return [fastIo, new MotionModule(plc, fastIo)];
    }
}
