using NanoPlc.Hal;

namespace NanoPlc.Tests;

/// <summary>The registers and SPI instructions of Microchip's data sheet DS20001801. The test plays the bus.</summary>
internal sealed class Mcp2515Model : ISpiDevice
{
    private const int CanCtrl = 0x0F;
    private const int CanIntf = 0x2C;
    private const int Eflg = 0x2D;
    private const int TxReq = 0x08;

    private static readonly int[] TxControls = [0x30, 0x40, 0x50];

    private readonly byte[] _registers = new byte[128];
    private readonly Lock _gate = new();

    public Mcp2515Model() => Reset();

    /// <summary>What the line from a chip that is not there reads as.</summary>
    public byte? StuckAt { get; set; }

    /// <summary>Called after each transfer.</summary>
    public Action? Deselected { get; set; }

    public bool IsOnBus => _registers[CanCtrl] >> 5 == 0;

    public int ErrorFlags
    {
        get => _registers[Eflg];
        set => _registers[Eflg] = (byte)value;
    }

    /// <summary>In quanta, but for the prescaler.</summary>
    public (int Prescaler, int Propagation, int Phase1, int Phase2, int JumpWidth) Timing
    {
        get
        {
            var (cnf3, cnf2, cnf1) = (_registers[0x28], _registers[0x29], _registers[0x2A]);
            int phase1 = ((cnf2 >> 3) & 7) + 1;
            return (2 * ((cnf1 & 0x3F) + 1), (cnf2 & 7) + 1, phase1, cnf2 >= 0x80 ? (cnf3 & 7) + 1 : Math.Max(phase1, 2), (cnf1 >> 6) + 1);
        }
    }

    public void Reset()
    {
        // Filters, masks and buffers come up with anything in them.
        Array.Fill(_registers, (byte)0x5A);
        Array.ForEach<int>([0x28, 0x29, 0x2A, 0x2B, CanIntf, Eflg, .. TxControls, 0x60, 0x70], address => _registers[address] = 0);
        _registers[CanCtrl] = 0x87;
    }

    public void Exchange(byte[] data, int count)
    {
        lock (_gate)
        {
            byte[] sent = data[..count];
            Array.Fill(data, StuckAt ?? 0xFF, 0, count);
            if (StuckAt == null)
            {
                Execute(sent, data);
            }
        }

        Deselected?.Invoke();
    }

    /// <summary>The frame that wins inside the chip, which then has left; null if none waits.</summary>
    public string? Transmit()
    {
        lock (_gate)
        {
            int at = TxControls
                .Where(control => IsOnBus && (_registers[control] & TxReq) != 0)
                .OrderBy(control => (_registers[control] & 3, control))
                .LastOrDefault();
            if (at == 0)
            {
                return null;
            }

            _registers[at] ^= TxReq;
            _registers[CanIntf] |= (byte)(4 << Array.IndexOf(TxControls, at));
            bool isExtended = (_registers[at + 2] & 8) != 0;
            return CanRig.Text(
                new CanFrame
                {
                    Id = isExtended ? BitsAt(at + 1) : BitsAt(at + 1) >> 18,
                    IsExtended = isExtended,
                    IsRemote = (_registers[at + 5] & 0x40) != 0,
                    Length = _registers[at + 5] & 0x0F,
                    Data = BitConverter.ToInt64(_registers, at + 6),
                }
            );
        }
    }

    public void Hear(string text)
    {
        lock (_gate)
        {
            var frame = CanRig.Frame(text);
            bool isForFirst = Accepts(frame, 0x20, 0x00, 0x04);
            if (!IsOnBus || (!isForFirst && !Accepts(frame, 0x24, 0x08, 0x10, 0x14, 0x18)))
            {
                return;
            }

            int buffer = isForFirst && ((_registers[CanIntf] & 1) == 0 || (_registers[0x60] & 4) == 0) ? 0 : 1;
            if ((_registers[CanIntf] & (1 << buffer)) != 0)
            {
                _registers[Eflg] |= (byte)(0x40 << buffer);
                return;
            }

            int standard = frame.IsExtended ? frame.Id >> 18 : frame.Id;
            int kind =
                frame.IsExtended ? 8 | ((frame.Id >> 16) & 3)
                : frame.IsRemote ? 0x10
                : 0;
            byte[] bytes =
            [
                (byte)(standard >> 3),
                (byte)((standard << 5) | kind),
                (byte)(frame.Id >> 8),
                (byte)frame.Id,
                (byte)(frame.Length | (frame is { IsExtended: true, IsRemote: true } ? 0x40 : 0)),
                .. BitConverter.GetBytes(frame.Data).Take(frame.IsRemote ? 0 : frame.Length),
            ];
            bytes.CopyTo(_registers, 0x61 + (0x10 * buffer));
            _registers[CanIntf] |= (byte)(1 << buffer);
        }
    }

    public void Dispose() { }

    private int BitsAt(int at) =>
        (_registers[at] << 21)
        | (_registers[at + 1] >> 5 << 18)
        | ((_registers[at + 1] & 3) << 16)
        | (_registers[at + 2] << 8)
        | _registers[at + 3];

    private bool Accepts(CanFrame frame, int mask, params int[] filters) =>
        filters.Any(filter =>
            (_registers[filter + 1] & 8) != 0 == frame.IsExtended
            && (((frame.IsExtended ? frame.Id : frame.Id << 18) ^ BitsAt(filter)) & BitsAt(mask)) == 0
        );

    private void Execute(byte[] sent, byte[] answer)
    {
        switch (sent[0])
        {
            case 0xC0:
                Reset();
                break;
            case 0x02:
                Store(sent[1], sent[2..]);
                break;
            case 0x03:
                Fetch(sent[1], answer.AsSpan(2, sent.Length - 2));
                break;
            case 0x05:
                Store(sent[1], [(byte)((_registers[sent[1]] & ~sent[2]) | (sent[3] & sent[2]))]);
                break;
            case 0x40 or 0x42 or 0x44:
                Store(0x31 + (8 * (sent[0] & 6)), sent[1..]);
                break;
            case 0x81 or 0x82 or 0x84:
                _registers[TxControls[(sent[0] & 7) >> 1]] |= TxReq;
                break;
            case 0x90 or 0x94:
                Fetch(0x61 + (4 * (sent[0] & 4)), answer.AsSpan(1, sent.Length - 1));
                _registers[CanIntf] &= (byte)(sent[0] == 0x90 ? 0xFE : 0xFD);
                break;
            case 0xA0:
                answer[1] = (byte)(
                    (_registers[CanIntf] & 3)
                    + Enumerable
                        .Range(0, 3)
                        .Sum(n => (((_registers[TxControls[n]] >> 3) & 1) | ((_registers[CanIntf] >> (n + 1)) & 2)) << (2 + (2 * n)))
                );
                break;
            default:
                Assert.Fail($"no instruction {sent[0]:X2}");
                break;
        }
    }

    private void Fetch(int address, Span<byte> answer)
    {
        for (int i = 0; i < answer.Length; i++, address++)
        {
            answer[i] = (address & 0x0F) == 0x0E ? (byte)(_registers[CanCtrl] & 0xE0) : _registers[address];
        }
    }

    private void Store(int address, byte[] values)
    {
        foreach (byte value in values)
        {
            Assert.False(address is >= 0x30 and < 0x60 && (_registers[address & 0xF0] & TxReq) != 0, "a waiting frame is overwritten");
            bool isLocked = address <= 0x2A && address != CanCtrl && _registers[CanCtrl] >> 5 != 4;
            int writable =
                isLocked ? 0
                : address == Eflg ? 0xC0
                : 0xFF;
            _registers[address] = (byte)((_registers[address] & ~writable) | (value & writable));
            address++;
        }
    }
}
