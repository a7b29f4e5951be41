using NanoPlc.Device.Fast;
using NanoPlc.FastIo;
using NanoPlc.Hal.Esp32.Fast;
using NanoPlc.Motion;

namespace NanoPlc.Tests;

/// <summary>An ESP32 on stock firmware, whose fast channels a test drives through their ports.</summary>
internal sealed class DeskFastIo
{
    private FastIoModule? _module;

    public DeskFastIo(FakeChip? before = null)
    {
        Desk = new DeskEsp32(
            before,
            powerUp: false,
            plc => [_module = new FastIoModule(plc), new MotionModule(plc, _module)],
            "esp32-motion"
        );
        FastPins.Attach(Desk.Controller, Desk.Hardware, new StockChip(Desk.Model, Desk.Hardware, Desk.Collector, Desk.Plc.Board.Clock));
        Desk.Controller.PowerUp();
    }

    public DeskEsp32 Desk { get; }

    public FakeChip Chip => Desk.Chip;

    public static byte[] Image(string settings, string ladder = "LD X0 / OUT M0") =>
        Sources.Ladder(ladder, $"plc.board = 'esp32-motion'\ninputs.filter = '0ms'\n{settings}");

    public DeskFastIo Start(string settings, string ladder = "LD X0 / OUT M0")
    {
        Desk.Client.Stop();
        Desk.Start(Image(settings, ladder));
        return this;
    }

    public T Port<T>(int channel = 0) => (T)_module!.Open!.PortOf(channel);
}
