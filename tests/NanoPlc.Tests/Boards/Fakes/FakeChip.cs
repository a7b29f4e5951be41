extern alias doubles;

using System.Collections.Concurrent;
using System.Diagnostics;
using doubles::NanoPlc.Doubles;

namespace NanoPlc.Tests;

/// <summary>A microcontroller from one reset to the next, as the doubles and a test see it.</summary>
internal sealed class FakeChip : IChip
{
    private static readonly AsyncLocal<FakeChip> Own = new();

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly ConcurrentDictionary<int, bool> _driven = [];
    private readonly ConcurrentDictionary<int, int> _pulls = [];
    private readonly List<(int Pin, int Function)> _functions = [];
    private volatile bool _isOff;

    static FakeChip() => Chip.Source = () => Own.Value!.WhilePowered();

    /// <param name="target">The firmware's name in nf.config.</param>
    /// <param name="before">The same board before a power cut: its flash, and what is wired to it, are still there.</param>
    public FakeChip(string target, FakeChip? before = null)
    {
        TargetName = target;
        Flash = before?.Flash ?? new();
        Bus = before?.Bus ?? [];
        Levels = before?.Levels ?? [];
        Network = new FakeNetwork(before?.Network);
        Pulses = new FakePulseUnits(this);
    }

    public string TargetName { get; }

    public bool IsEsp32 => TargetName.StartsWith("ESP32", StringComparison.Ordinal);

    /// <summary>If set, it stands in for real time, and each look at it takes a microsecond.</summary>
    public long? VirtualUs { get; set; }

    public long Microseconds => VirtualUs == null ? (long)Stopwatch.GetElapsedTime(_start).TotalMicroseconds : VirtualUs++.Value;

    public bool IsPwmStarted { get; set; }

    public FakeUart Uart { get; } = new();

    public FakeUart SecondUart { get; } = new();

    public FakeFlash Flash { get; }

    public FakeCard Card { get; } = new();

    public FakeNetwork Network { get; }

    public FakePulseUnits Pulses { get; }

    public ConcurrentDictionary<int, II2cModel> Bus { get; }

    /// <summary>What the world outside holds pins at.</summary>
    public ConcurrentDictionary<int, bool> Levels { get; }

    /// <summary>For an input, the output that it is wired to.</summary>
    public Dictionary<int, int> Wires { get; } = [];

    public ConcurrentDictionary<int, int> AdcChannels { get; } = [];

    public ConcurrentDictionary<int, (int Hertz, int Duty)> Pwm { get; } = [];

    /// <summary>Every level that the firmware has put on a pin, in order.</summary>
    public ConcurrentQueue<(int Pin, bool Level)> Writes { get; } = [];

    public ConcurrentQueue<string> Stalls { get; } = [];

    /// <summary>The devices that are open, by the pin that selects each.</summary>
    public ConcurrentDictionary<int, (int Bus, int Hertz)> Spi { get; } = [];

    /// <summary>By the pin that selects it.</summary>
    public Dictionary<int, NanoPlc.Hal.ISpiDevice> SpiChips { get; } = [];

    public int BrokenPin { get; set; } = -1;

    public bool IsBusStuck { get; set; }

    public long CalendarTicks { get; private set; }

    public int Compactions { get; private set; }

    public int FreeBytes { get; set; } = 30_000;

    IUart IChip.Uart => Uart;

    IUart IChip.SecondUart => SecondUart;

    IFlash IChip.Flash => Flash;

    ICard IChip.Card => Card;

    INetwork IChip.Network => Network;

    IPulseUnits IChip.Pulses => Pulses;

    /// <summary>Puts this chip under the calling thread, and under the threads that it starts.</summary>
    public void Enter() => Own.Value = this;

    public void CutPower()
    {
        _isOff = true;
        Network.Dispose();
    }

    /// <summary>Null while the firmware does not drive the pin.</summary>
    public bool? Driven(int pin) => _driven.TryGetValue(pin, out bool level) ? level : null;

    public IEnumerable<bool> WritesTo(int pin) => Writes.Where(write => write.Pin == pin).Select(write => write.Level);

    public void Stall(string what) => Stalls.Enqueue(what);

    public int Collect(bool compacts)
    {
        Compactions += compacts ? 1 : 0;
        return FreeBytes;
    }

    public void SetCalendar(long ticks) => CalendarTicks = ticks;

    public void SetFunction(int pin, int function) => _functions.Add((pin, function));

    public int PinOf(int function) => _functions.LastOrDefault(given => given.Function == function, (Pin: -1, Function: 0)).Pin;

    public int FunctionOf(int pin) => _functions.LastOrDefault(given => given.Pin == pin).Function;

    public void Release(int pin, int pull)
    {
        _driven.TryRemove(pin, out _);
        Pwm.TryRemove(pin, out _);
        _pulls[pin] = pull;
    }

    public void Drive(int pin, bool level)
    {
        _driven[pin] = pin == BrokenPin ? throw new InvalidOperationException() : level;
        Writes.Enqueue((pin, level));
        Pulses.NoteWrite(pin, level);
    }

    public bool Sense(int pin) =>
        Driven(pin)
        ?? (
            Levels.TryGetValue(pin, out bool level) ? level
            : Wires.TryGetValue(pin, out int source) ? Sense(source)
            : _pulls.GetValueOrDefault(pin) > 0
        );

    public int Convert(int channel) => AdcChannels.GetValueOrDefault(channel);

    public void Modulate(int pin, int hertz, int duty) => Pwm[pin] = (hertz, duty);

    public bool WaitsForBus()
    {
        VirtualUs += IsBusStuck ? 1_000_000 : 0;
        return IsBusStuck;
    }

    public bool Transfer(int address, bool isFast, byte[]? write, byte[]? read) =>
        Bus.TryGetValue(address, out var device) && device.Transfer(write, read);

    public void OpenSpi(int bus, int selectPin, int hertz) =>
        Spi[selectPin] = Spi.ContainsKey(selectPin) ? throw new InvalidOperationException() : (bus, hertz);

    public void ExchangeSpi(int selectPin, byte[] bytes) =>
        SpiChips.GetValueOrDefault(selectPin, new Mcp2515Model { StuckAt = 0xFF }).Exchange(bytes, bytes.Length);

    public void CloseSpi(int selectPin) => Spi.TryRemove(selectPin, out _);

    // A board's Main never returns, so a power cut leaves its threads where they stand.
    private FakeChip WhilePowered()
    {
        if (_isOff)
        {
            Thread.CurrentThread.IsBackground = true;
            Thread.Sleep(Timeout.Infinite);
        }

        return this;
    }
}

internal sealed class FakeUart : IUart
{
    private readonly ConcurrentQueue<byte> _incoming = [];
    private readonly ConcurrentQueue<byte> _outgoing = [];

    public (int Baud, bool IsRs485)? Opened { get; private set; }

    /// <summary>As in "9600 8N1".</summary>
    public string? Format { get; private set; }

    public int Sent => _outgoing.Count;

    public int Waiting => _incoming.Count;

    public void Open(int baud, bool isRs485) => Opened = Opened == null ? (baud, isRs485) : throw new InvalidOperationException();

    public void Configure(int baud, string format) => Format = $"{baud} {format}";

    public void Close() => Opened = null;

    public byte Take() => _incoming.TryDequeue(out byte value) ? value : throw new InvalidOperationException();

    public void Send(byte value) => _outgoing.Enqueue(value);

    public void Deliver(byte[] data) => Array.ForEach(data, _incoming.Enqueue);

    public int Fetch(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && _outgoing.TryDequeue(out buffer[count]))
        {
            count++;
        }

        return count;
    }
}

internal sealed class FakeFlash : IFlash
{
    public ConcurrentDictionary<string, byte[]> Files { get; } = [];

    public int Capacity { get; set; } = 256 * 1024;

    /// <summary>Called after each file that reaches the flash.</summary>
    public Action? Committed { get; set; }

    public byte[]? Load(string path) => Files.GetValueOrDefault(path);

    public bool Commit(string path, byte[] content)
    {
        bool fits = Files.Where(file => file.Key != path).Sum(file => file.Value.Length) + content.Length <= Capacity;
        if (fits)
        {
            Files[path] = content;
            Committed?.Invoke();
        }

        return fits;
    }
}
