using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Replay;

namespace NanoPlc.Tests;

/// <summary>Storage that goes dead after a number of steps, each of which is one byte, one erase or one sync.</summary>
internal sealed class Flash : IStorage
{
    private readonly Dictionary<string, List<byte>> _files = [];
    private VirtualClock? _clock;

    public int StepsLeft { get; set; } = int.MaxValue;

    public bool IsUnreadable { get; set; }

    /// <summary>Whether a bit of what is written stays set, with no error.</summary>
    public bool IsWorn { get; set; }

    /// <summary>How far each append moves the clock on, so that a save spans several scans.</summary>
    public int WriteUs { get; init; }

    /// <summary>The name of each file that has been begun.</summary>
    public List<string> Erased { get; } = [];

    public byte[] this[string name]
    {
        get => [.. _files[name]];
        set => _files[name] = [.. value];
    }

    public TestPlc Plc(bool isLarge = false, bool hasMachine = false) =>
        new(
            (clock, io) =>
            {
                _clock = (VirtualClock)clock;
                var board = hasMachine ? TestBoard.WithMachine(clock, io, this) : TestBoard.Describe(clock, io, this);
                board.ReservesAllElements = isLarge;
                return board;
            }
        );

    public void Format() => _files.Clear();

    public void Damage(string name) => _files[name][^5] ^= 0x10;

    public int Length(string name) => IsUnreadable ? throw new IOException() : _files.GetValueOrDefault(name)?.Count ?? 0;

    public void Read(string name, int position, byte[] buffer, int count) => _files[name].CopyTo(position, buffer, 0, count);

    public void Create(string name) =>
        Step(() =>
        {
            _files[name] = [];
            Erased.Add(name);
        });

    public void Append(string name, byte[] data, int offset, int count)
    {
        _clock?.Advance(WriteUs);
        Array.ForEach(data[offset..(offset + count)], value => Step(() => _files[name].Add(IsWorn ? (byte)(value | 0x40) : value)));
    }

    public void Sync(string name) => Step(() => { });

    private void Step(Action change)
    {
        if (--StepsLeft < 0)
        {
            throw new IOException("no power");
        }

        change();
    }
}
