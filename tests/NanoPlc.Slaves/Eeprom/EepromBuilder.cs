using System.Text;

namespace NanoPlc.Slaves;

/// <summary>Makes the EEPROM image of a made-up slave. Change one with <c>with</c>.</summary>
public sealed record EepromBuilder(string Name, uint Product)
{
    public const uint MadeUpVendor = 0x0E00_0001;

    private const int Kilobit = 128;
    private const int Sync0Activation = 0x0300;

    public uint Vendor { get; init; } = MadeUpVendor;

    public uint Revision { get; init; } = 0x0001_0000;

    public uint Serial { get; init; }

    public int Alias { get; init; }

    /// <summary>The length of either mailbox. A slave that has them has a controller and CoE.</summary>
    public int MailboxBytes { get; init; }

    public bool HasCompleteAccess { get; init; } = true;

    public bool RefusesLrw { get; init; }

    /// <summary>Whether it lists a mode with SYNC0.</summary>
    public bool HasSync { get; init; }

    /// <summary>Those for process data. They follow the two of a mailbox, and a length of 0 is that of the assigned PDOs.</summary>
    public IReadOnlyList<SyncManagerEntry> SyncManagers { get; init; } = [];

    public IReadOnlyList<Pdo> Pdos { get; init; } = [];

    public static EepromBuilder Coupler() => new("Coupler", 0x1100);

    /// <summary>Channel n from 0 on is 0x6000 + 16 n, sub-index 1.</summary>
    public static EepromBuilder DigitalInputs(int channels = 8) =>
        new($"DI{channels}", 0x1000 + (uint)channels)
        {
            SyncManagers = [new(0x1000, 0, 0x00, SyncManagerUse.Inputs)],
            Pdos = [.. Channels(channels, 0x1A00, 0, 0x6000, 1)],
        };

    /// <summary>Channel n from 0 on is 0x7000 + 16 n, sub-index 1.</summary>
    public static EepromBuilder DigitalOutputs(int channels = 8) =>
        new($"DO{channels}", 0x2000 + (uint)channels)
        {
            SyncManagers = [new(0x0F00, 0, 0x44, SyncManagerUse.Outputs)],
            Pdos = [.. Channels(channels, 0x1600, 0, 0x7000, 1)],
        };

    /// <summary>A slave with CoE whose channels have 16 bits, at the indexes of the digital ones.</summary>
    public static EepromBuilder Analog(int inputs, int outputs) =>
        WithCoe($"AI{inputs}AO{outputs}", 0x30_0000 + (uint)((inputs << 8) | outputs)) with
        {
            Pdos = [.. Channels(outputs, 0x1600, 2, 0x7000, 16), .. Channels(inputs, 0x1A00, 3, 0x6000, 16)],
        };

    /// <summary>For a <see cref="DriveSlave"/>. Axis n from 0 on has the PDOs 0x1600 and 0x1A00 + 16 n, and its objects 0x800 n further.</summary>
    public static EepromBuilder Drive(int axes = 1)
    {
        static IEnumerable<Pdo> OfAxis(int axis)
        {
            PdoEntry Entry(int index, int bits) => new(index + (DriveSlave.AxisStride * axis), 0, bits);
            yield return new(0x1600 + (16 * axis), 2, Entry(0x6040, 16), Entry(0x607A, 32), Entry(0x6060, 8));
            yield return new(0x1601 + (16 * axis), Pdo.Unassigned);
            yield return new(0x1A00 + (16 * axis), 3, Entry(0x6041, 16), Entry(0x6064, 32), Entry(0x6061, 8));
            yield return new(0x1A01 + (16 * axis), Pdo.Unassigned);
        }

        return WithCoe("Drive", 0x4020 + (uint)axes) with
        {
            HasSync = true,
            Pdos = [.. Enumerable.Range(0, axes).SelectMany(OfAxis)],
        };
    }

    /// <summary>A slave with CoE, outputs at 0x1800 in sync manager 2 and inputs at 0x2400 in 3, and no PDOs yet.</summary>
    public static EepromBuilder WithCoe(string name, uint product) =>
        new(name, product)
        {
            MailboxBytes = 128,
            SyncManagers = [new(0x1800, 0, 0x64, SyncManagerUse.Outputs), new(0x2400, 0, 0x20, SyncManagerUse.Inputs)],
        };

    /// <summary>A copy of any image with another alias.</summary>
    public static byte[] WithAlias(byte[] image, int alias)
    {
        byte[] copy = [.. image];
        copy.Put(8, 2, alias);
        copy[Sii.CheckedBytes] = Sii.Checksum(copy);
        return copy;
    }

    public byte[] Build()
    {
        bool hasMailbox = MailboxBytes > 0;
        SyncManagerEntry[] mailboxes = hasMailbox
            ? [new(0x1000, MailboxBytes, 0x26, SyncManagerUse.MailboxOut), new(0x1400, MailboxBytes, 0x22, SyncManagerUse.MailboxIn)]
            : [];
        byte[] head = new byte[Sii.Categories];
        head.Put(0, 2, hasMailbox ? 0x0C05 : 0x0104);
        head.Put(0x10, 4, Vendor);
        head.Put(0x14, 4, Product);
        head.Put(0x18, 4, Revision);
        head.Put(0x1C, 4, Serial);
        for (int i = 0; i < mailboxes.Length; i++)
        {
            head.Put(0x30 + (4 * i), 4, mailboxes[i].Start | (MailboxBytes << 16));
        }

        head.Put(0x38, 2, hasMailbox ? 4 : 0);
        head.Put(0x7E, 2, 1);

        byte[] general = new byte[32];
        general[2] = general[3] = 1;
        general[5] = (byte)(hasMailbox ? 0x0D | (HasCompleteAccess ? 0x20 : 0) : 0);
        general[11] = (byte)(RefusesLrw ? 2 : 0);
        general[16] = 0x11;
        byte[] name = Encoding.Latin1.GetBytes(Name);
        byte[] syncMode = new byte[24];
        syncMode.Put(14, 2, Sync0Activation);
        syncMode.Put(16, 2, 1);
        byte[] content =
        [
            .. head,
            .. Category(Sii.StringsCategory, [1, (byte)name.Length, .. name]),
            .. Category(Sii.GeneralCategory, general),
            .. Category(Sii.FmmuCategory, SyncManagers.Select(entry => (byte)(entry.Use == SyncManagerUse.Outputs ? 1 : 2))),
            .. Category(Sii.SyncManagerCategory, mailboxes.Concat(SyncManagers).SelectMany(Row)),
            .. Category(Sii.InputsCategory, Pdos.Where(pdo => !pdo.IsOutput).SelectMany(Rows)),
            .. Category(Sii.OutputsCategory, Pdos.Where(pdo => pdo.IsOutput).SelectMany(Rows)),
            .. Category(Sii.ClockCategory, HasSync ? syncMode : []),
        ];
        int kilobits = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, (content.Length + 2 + Kilobit) / Kilobit));
        content.Put(0x7C, 2, kilobits - 1);
        return WithAlias([.. content, .. Enumerable.Repeat((byte)0xFF, (kilobits * Kilobit) - content.Length)], Alias);
    }

    private static IEnumerable<Pdo> Channels(int count, int pdo, int syncManager, int index, int bits) =>
        Enumerable.Range(0, count).Select(n => new Pdo(pdo + n, syncManager, new PdoEntry(index + (16 * n), 1, bits)) { IsFixed = true });

    private static byte[] Category(int kind, IEnumerable<byte> content)
    {
        byte[] body = [.. content];
        return body.Length == 0 ? [] : [.. Bytes.Of(2, kind), .. Bytes.Of(2, (body.Length + 1) / 2), .. body, .. new byte[body.Length % 2]];
    }

    private static byte[] Rows(Pdo pdo)
    {
        static byte DataType(PdoEntry entry) =>
            entry switch
            {
                { Index: 0 } => 0,
                { Bits: 1 } => 1,
                { Bits: 8 } => 2,
                { Bits: 16 } => (byte)((entry.Index & 0xF7FE) == 0x6040 && entry.Sub == 0 ? 6 : 3),
                { Bits: 32 } => 4,
                _ => 0,
            };

        return
        [
            .. Bytes.Of(2, pdo.Index),
            .. new byte[] { (byte)pdo.Entries.Length, (byte)pdo.SyncManager, 0, 0, (byte)(pdo.IsFixed ? 0x10 : 0), 0 },
            .. pdo.Entries.SelectMany(entry =>
                Bytes.Of(2, entry.Index).Concat<byte>([(byte)entry.Sub, 0, DataType(entry), (byte)entry.Bits, 0, 0])
            ),
        ];
    }

    private byte[] Row(SyncManagerEntry entry, int number)
    {
        int bits = Pdos.Where(pdo => pdo.SyncManager == number).Sum(pdo => pdo.Entries.Sum(mapped => mapped.Bits));
        int length = entry.Length != 0 ? entry.Length : Bytes.ForBits(bits);
        return [.. Bytes.Of(2, entry.Start), .. Bytes.Of(2, length), (byte)entry.Control, 0, (byte)(length > 0 ? 1 : 0), (byte)entry.Use];
    }
}
