using NanoPlc.Modbus;

namespace NanoPlc.Compiler;

/// <summary>A row of a map, before it has an address. See <see cref="MapRow"/>.</summary>
internal sealed record MapRun(int Count, int Space, int Index, MapKind Kind, int Min = 0, int Max = 0, MapOptions Options = MapOptions.None)
{
    public int Table { get; init; }

    public int Address { get; init; }

    public bool IsPair => Kind is MapKind.HighWordFirst or MapKind.LowWordFirst;

    public int Values => IsPair ? Count / 2 : Count;

    /// <summary>The rows for one value; null if it cannot be shown so.</summary>
    public static MapRun[]? Of(Location value, bool asBit, bool isLowWordFirst)
    {
        var (space, index, type) = (value.Space, value.Index, value.Type);
        var options = value.IsReadOnly ? MapOptions.Special : MapOptions.Writable;
        if (value.GroupBits != null || value.ByteShift != null || (asBit && type != ScalarType.Bool))
        {
            return null;
        }

        if (value.Bit is { } bit)
        {
            // A cell repeats the sign bit of its value up to the top.
            var (cell, place) = Math.DivRem(bit, value.CellBits);
            bool isSign = value.InRegisters ? place == 15 : value.Stored.Min < 0 && bit == value.Stored.Bits - 1;
            return asBit && !value.Stored.IsReal
                ? [new(1, space, index + cell, MapKind.BitOfWord, 0, isSign ? -1 << place : 1 << place, options)]
                : null;
        }

        if (asBit)
        {
            return [new(1, space, index, MapKind.Bit, Options: options)];
        }

        var (min, max) = LimitsOf(value);
        if (value.InRegisters)
        {
            // A register holds what is written to it as a signed number.
            var (least, most) = type.Bits == 16 && max <= short.MaxValue ? ((int)min, (int)max) : (short.MinValue, short.MaxValue);
            var words = value.Cells.Select(cell => new MapRun(1, space, cell, MapKind.Word, least, most, options));
            return [.. isLowWordFirst || type == ScalarType.Text ? words : words.Reverse()];
        }

        var pair = new MapRun(
            2,
            space,
            index,
            isLowWordFirst ? MapKind.LowWordFirst : MapKind.HighWordFirst,
            int.MinValue,
            int.MaxValue,
            options
        );
        return type switch
        {
            _ when value.Declared?.Length is { } room =>
            [
                new((room + 1) / 2, NanoPlc.Runtime.Space.Ints, index, MapKind.Text, 0, room, options),
            ],
            { IsWide: true } => isLowWordFirst ? [pair, pair with { Index = index + 1 }] : [pair with { Index = index + 1 }, pair],
            { IsReal: true } => [pair],
            { Bits: 32 } =>
            [
                pair with
                {
                    Min = (int)min,
                    Max = (int)max,
                    Options = options | (min >= 0 && max > int.MaxValue ? MapOptions.Unsigned : 0),
                },
            ],
            _ => [new(1, space, index, MapKind.Word, (int)min, (int)max, options)],
        };
    }

    /// <summary>In the order of their addresses, with neighbours joined.</summary>
    public static IEnumerable<int> Words(IEnumerable<MapRun> runs)
    {
        List<MapRun> rows = [];
        foreach (var run in runs.OrderBy(run => (run.Table, run.Address)))
        {
            if (
                rows is [.., { Kind: < MapKind.Text } last]
                && last with { Address = last.Address + last.Count, Index = last.Index + last.Values, Count = run.Count } == run
            )
            {
                rows[^1] = last with { Count = last.Count + run.Count };
            }
            else
            {
                rows.Add(run);
            }
        }

        return rows.SelectMany(row =>
            new[]
            {
                (row.Table << MapRow.TableShift) + row.Address,
                row.Count,
                row.Space,
                row.Index,
                (int)row.Kind,
                (int)row.Options,
                row.Min,
                row.Max,
            }
        );
    }

    public static string WhyNot(Location value, bool asBit) =>
        asBit
            ? $"{value.Name} is {value.Type}, and only a BOOL can be a coil or a discrete input"
            : $"{value.Name} is part of a word, or a group of bits; name the whole word, or make it a coil";

    /// <summary>The part that lies from one index to before another.</summary>
    public MapRun Part(int from, int end)
    {
        int scale = IsPair ? 2 : 1;
        return this with { Index = from, Address = Address + ((from - Index) * scale), Count = (end - from) * scale };
    }

    private static (Int128, Int128) LimitsOf(Location value) =>
        value.Declared switch
        {
            { Range: [var low, var high] } => (low, high),
            { Values: [_, ..] names } => (names.Min(name => name.Value), names.Max(name => name.Value)),
            _ when value.Type == ScalarType.Time => (int.MinValue, int.MaxValue),
            _ => (value.Type.Min, value.Type.Max),
        };
}
