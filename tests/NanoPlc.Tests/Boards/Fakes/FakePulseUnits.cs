extern alias doubles;

using System.Buffers.Binary;
using System.Collections.Concurrent;
using doubles::NanoPlc.Doubles;

namespace NanoPlc.Tests;

/// <summary>An ESP32's counter units and RMT channels, as the stock drivers show them.</summary>
internal sealed class FakePulseUnits(FakeChip chip) : IPulseUnits
{
    private const int ItemsPerBlock = 64;

    private readonly ConcurrentDictionary<(int Pin, bool Rising), long> _edges = [];
    private readonly Dictionary<int, (int Blocks, long IdleUs)> _transmitters = [];
    private readonly ConcurrentQueue<PinEdge> _levels = [];
    private int _counters;

    /// <summary>So many of the next reads miss an overflow.</summary>
    public int Races { get; set; }

    public long LongestWaitUs { get; private set; }

    /// <summary>Every level on an output, also those that a burst has yet to make.</summary>
    public List<PinEdge> Levels => [.. _levels.OrderBy(edge => edge.Ns)];

    public void Feed(int pin, long rising, long falling)
    {
        _edges[(pin, true)] = Edges(pin, true) + rising;
        _edges[(pin, false)] = Edges(pin, false) + falling;
    }

    public void NoteWrite(int pin, bool level) => _levels.Enqueue(new PinEdge(NowUs * 1000, pin, level));

    public bool TakeCounter() => ++_counters <= 8;

    public long Edges(int pin, bool rising) => _edges.GetValueOrDefault((pin, rising));

    public bool ReadRaces() => Races > 0 && Races-- > 0;

    public void OpenTransmitter(int pin, int blocks)
    {
        _transmitters.Add(pin, (blocks, 0));
        Assert.InRange(_transmitters.Values.Sum(open => open.Blocks), 1, 8);
        chip.Drive(pin, false);
    }

    public void Transmit(int pin, byte[] items)
    {
        var (blocks, idleUs) = _transmitters[pin];
        Assert.True(items.Length % 4 == 0 && items.Length / 4 < blocks * ItemsPerBlock, "the burst would need refilling");
        long atUs = Math.Max(NowUs, idleUs);
        LongestWaitUs = Math.Max(LongestWaitUs, atUs - NowUs);
        chip.VirtualUs = chip.VirtualUs == null ? null : atUs;
        for (int at = 0; at < items.Length && BinaryPrimitives.ReadUInt16LittleEndian(items.AsSpan(at)) is var half; at += 2)
        {
            if ((half & 0x7FFF) == 0)
            {
                break;
            }

            _levels.Enqueue(new PinEdge(atUs * 1000, pin, half >= 0x8000));
            atUs += half & 0x7FFF;
        }

        _transmitters[pin] = (blocks, atUs);
    }

    public void CloseTransmitter(int pin)
    {
        Assert.True(_transmitters.Remove(pin, out var closed));
        Assert.True(closed.IdleUs <= NowUs, "a burst is cut short");
        chip.Release(pin, pull: 0);
    }

    private long NowUs => chip.VirtualUs ?? chip.Microseconds;
}
