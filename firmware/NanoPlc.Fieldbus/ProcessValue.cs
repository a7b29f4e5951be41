using System;
using NanoPlc.Runtime;

namespace NanoPlc.Fieldbus;

/// <summary>Images hold these numbers.</summary>
[Flags]
public enum ValueOptions
{
    None = 0,

    /// <summary>It has no place in memory: it is sent as its safe value or 0, and ignored when it comes.</summary>
    Gap = 1,
    InReals = 2,

    /// <summary>A cell repeats its highest bit up to the top.</summary>
    SignedCells = 4,

    /// <summary>The number on the bus has a sign.</summary>
    Signed = 8,

    /// <summary>The safe value follows, in two words.</summary>
    HasSafe = 16,

    /// <summary>The least and the most that it takes follow, in two words each.</summary>
    HasLimits = 32,

    /// <summary>A special element, which is brought up to date for a reader.</summary>
    Special = 64,

    /// <summary>In the place of a stop value it keeps what it last had while running, as its variable may show half a scan.</summary>
    Holds = 128,
}

/// <summary>A value on the bus and its place in memory: a run of bits in cells that each hold the same number of them.</summary>
public sealed class ProcessValue
{
    public const int MostBits = 64;

    /// <summary>On the bus. The place may be wider.</summary>
    public readonly int Bits;

    private readonly ProcessImage _image;
    private readonly ValueOptions _options;
    private readonly int _slot;
    private readonly int _cellBits;
    private readonly int _shift;
    private readonly int _placeBits;
    private readonly bool _isWholeCell;
    private readonly long _safe;
    private readonly long[]? _limits;
    private long _latest;
    private long _given;
    private bool _isHeard;

    /// <summary>Reads its options and bits; unless it is a gap, the bits of a cell, of the place and below that; and what the options add.</summary>
    /// <param name="words">The section.</param>
    /// <param name="reach">It also stands for those like it that lie up to so many cells further on, as in an array.</param>
    public ProcessValue(SectionReader words, int reach = 0)
    {
        _image = words.Image;
        _options = (ValueOptions)words.Next(0, ((int)ValueOptions.Holds * 2) - 1);
        Bits = words.Next(1, MostBits);
        if (!Has(ValueOptions.Gap))
        {
            _cellBits = words.Next(1, 32);
            _placeBits = words.Next(Bits, MostBits);
            _shift = words.Next(0, _cellBits - 1);
            bool fillsCell = _shift == 0 && _placeBits == _cellBits;
            bool isReal = Has(ValueOptions.InReals);
            SectionReader.Require(!isReal || (fillsCell && Bits == 32));
            _slot = words.Slot(isReal ? Space.Reals : Space.Ints, ((_shift + _placeBits + _cellBits - 1) / _cellBits) + reach);
            _isWholeCell = fillsCell && !isReal && !Has(ValueOptions.Special);
        }

        _safe = Has(ValueOptions.HasSafe) ? words.NextLong() : 0;
        _limits = Has(ValueOptions.HasLimits) ? new[] { words.NextLong(), words.NextLong() } : null;
    }

    /// <summary>What is to be sent: the stop value, if it has one and the PLC does not run. The bits above its own mean nothing.</summary>
    public long Outgoing() => Outgoing(_image.IsRunning);

    public long Outgoing(bool isRunning) =>
        isRunning ? _given = Read()
        : Has(ValueOptions.HasSafe) ? _safe
        : Has(ValueOptions.Holds) ? _given
        : Read();

    /// <summary>What is in memory. The bits above its own mean nothing.</summary>
    public long Read(int further = 0)
    {
        ProcessImage image = _image;
        int cell = image.Words[_slot] + further;
        if (_isWholeCell)
        {
            return image.Ints[cell];
        }

        if (Has(ValueOptions.Gap))
        {
            return _safe;
        }

        if (Has(ValueOptions.InReals))
        {
            return image.Memory.Read(Space.Reals, cell);
        }

        if (Has(ValueOptions.Special))
        {
            image.Memory.RefreshSystemValues();
        }

        long mask = (1L << _cellBits) - 1;
        long value = (image.Ints[cell] & mask) >> _shift;
        for (int done = _cellBits - _shift; done < Bits; done += _cellBits)
        {
            value |= (image.Ints[++cell] & mask) << done;
        }

        return value;
    }

    /// <summary>Stores the low bits of what has come, unless they are outside the variable's limits.</summary>
    public SdoAbort Write(long raw)
    {
        int spare = MostBits - Bits;
        long value = (_options & ValueOptions.Signed) != 0 || spare == 0 ? (raw << spare) >> spare : raw & ((1L << Bits) - 1);
        if (_limits != null && (value < _limits[0] || value > _limits[1]))
        {
            return value < _limits[0] ? SdoAbort.TooLow : SdoAbort.TooHigh;
        }

        _latest = value;
        _isHeard = true;
        Store(value);
        return SdoAbort.None;
    }

    /// <summary>Whether a number, which has its sign already, is within the variable's limits.</summary>
    public bool Takes(long value) => _limits == null || (value >= _limits[0] && value <= _limits[1]);

    /// <summary>Stores a number that it <see cref="Takes"/> within its reach, and does not remember it.</summary>
    public void Put(long value, int further) => StoreBits(value, _image.Words[_slot] + further);

    /// <summary>Its sender is lost: it takes its safe value, or holds if it has none.</summary>
    public void Lose()
    {
        _isHeard = false;
        Restore();
    }

    /// <summary>A start has given the variable its initial value, and what goes by changes may never come again.</summary>
    public void Restore()
    {
        if (_isHeard || Has(ValueOptions.HasSafe))
        {
            Store(_isHeard ? _latest : _safe);
        }
    }

    private bool Has(ValueOptions option) => (_options & option) != 0;

    private void Store(long value)
    {
        if (_isWholeCell)
        {
            int spare = 32 - _cellBits;
            bool hasSign = (_options & ValueOptions.SignedCells) != 0;
            _image.Write(_slot, hasSign || spare == 0 ? ((int)value << spare) >> spare : (int)value & ((1 << _cellBits) - 1));
            return;
        }

        StoreBits(value, _image.Words[_slot]);
    }

    private void StoreBits(long value, int cell)
    {
        ProcessImage image = _image;
        int spare = 32 - _cellBits;
        bool hasSign = (_options & ValueOptions.SignedCells) != 0;
        if (Has(ValueOptions.Gap))
        {
            return;
        }

        if (Has(ValueOptions.InReals))
        {
            image.Memory.Write(Space.Reals, cell, (int)value);
            return;
        }

        for (int left = _placeBits, shift = _shift; left > 0; cell++, shift = 0)
        {
            int count = left < _cellBits - shift ? left : _cellBits - shift;
            int mask = (int)(((1L << count) - 1) << shift);
            int bits = ((int)value << shift) & mask;
            if (hasSign)
            {
                mask = (mask << spare) >> spare;
                bits = (bits << spare) >> spare;
            }

            if ((image.Ints[cell] & mask) != bits)
            {
                image.Memory.Write(Space.Ints, cell, mask, bits);
            }

            value >>= count;
            left -= count;
        }
    }
}
