using NanoPlc.Device;
using NanoPlc.Hal;
using NanoPlc.Hal.Esp32;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Tests;

/// <summary>The small ESP32 board on a virtual clock with its 10 ms tick. It turns only when the test lets it.</summary>
internal sealed class DeskEsp32 : ITransport, IScheduler
{
    private const int TickUs = 10_000;

    public DeskEsp32(FakeChip? before = null, bool powerUp = true, ModuleMaker? modules = null, string board = "esp32")
    {
        Chip = new FakeChip("ESP32_REV0", before) { VirtualUs = 0 };
        Chip.Enter();
        var clock = new Esp32Clock();
        Hardware = new Esp32Hardware(Collector, clock);
        Model = new BoardModel(board, BoardDefinition.Parse(board).AbilitiesOf)
        {
            ProgramBytes = 64 * 1024,
            ImageBytes = 64 * 1024,
            MessageBytes = 256,
            TransmitPin = 17,
            ReceivePin = 16,
        };
        Controller = new Controller(Model, Hardware, new FlashStorage(), clock, this, modules);
        if (powerUp)
        {
            Controller.PowerUp();
        }
    }

    public FakeChip Chip { get; }

    public NanoScheduler Collector { get; } = new(Esp32Clock.LongestSleepUs);

    public Esp32Hardware Hardware { get; }

    public BoardModel Model { get; }

    public Controller Controller { get; }

    public Plc Plc => Controller.Plc;

    public PlcClient Client => field ??= new PlcClient(this);

    /// <summary>When the system had a turn, and whether the loop slept.</summary>
    public List<(long Us, bool Slept)> Pauses { get; } = [];

    public long NowUs => Chip.VirtualUs!.Value;

    public int ChunkBytes => 512;

    public TimeSpan Patience => TimeSpan.FromSeconds(10);

    public int LongestSleepUs => Esp32Clock.LongestSleepUs;

    /// <summary>A ladder for this board, with no input filter. Its pins may call for warnings.</summary>
    public static byte[] Image(string ladder, string settings = "") =>
        Sources.Ladder(ladder, $"plc.board = 'esp32'\ninputs.filter = '0ms'\n{settings}");

    public DeskEsp32 Start(byte[] image)
    {
        Client.Download(image);
        Client.Start();
        return Pass(30);
    }

    public DeskEsp32 Pass(int milliseconds)
    {
        for (long endUs = NowUs + (milliseconds * 1000); NowUs < endUs;)
        {
            Controller.Turn();
        }

        return this;
    }

    /// <summary>Writes such as "M0=1 D0=5", and lets the program see them.</summary>
    public void Set(string assignments)
    {
        var program = Client.Program();
        program.Write(assignments.Split(' ').Select(text => Cli.Assignment.Parse(text, program.Names)));
        Pass(30);
    }

    public long Read(string name)
    {
        var program = Client.Program();
        return (long)program.Read([program.Names.ResolveValue(name)]).Single().Value.Number;
    }

    public void Send(byte[] data, int count) => Chip.Uart.Deliver(data[..count]);

    public int Receive(byte[] buffer) => Pass(1).Chip.Uart.Fetch(buffer);

    public void Sleep()
    {
        Pauses.Add((NowUs, true));
        Chip.VirtualUs = ((NowUs / TickUs) + 1) * TickUs;
    }

    public void Yield()
    {
        Pauses.Add((NowUs, false));
        Chip.VirtualUs += 200;
    }

    public void Tidy(long nowUs) => Collector.Tidy(nowUs);

    public bool MakeRoom(int bytes) => Collector.MakeRoom(bytes);

    public void Dispose() => Assert.Empty(Chip.Stalls);
}
