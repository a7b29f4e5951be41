using System.Buffers.Binary;
using System.Text;

namespace NanoPlc.Compiler;

/// <summary>The content of a slave's EEPROM (ETG.2010). What is wrong with it is a <see cref="FormatException"/>.</summary>
public sealed class SiiImage
{
    public const int HeaderBytes = 0x80;

    private const int ChecksumAt = 14;
    private const int End = 0xFFFF;
    private const int Strings = 10;
    private const int General = 30;
    private const int Fmmus = 40;
    private const int Managers = 41;
    private const int TxPdos = 50;
    private const int RxPdos = 51;
    private const int Clocks = 60;
    private const int CoeProtocol = 0x04;

    private readonly string _name;
    private readonly List<(int Kind, byte[] Data)> _categories = [];
    private readonly List<string> _strings = [string.Empty];

    private SiiImage(byte[] bytes, string name)
    {
        _name = name;
        Require(bytes.Length is >= HeaderBytes and <= Limits.EepromBytes, $"it has {bytes.Length} bytes");
        Require(bytes[ChecksumAt] == ChecksumOf(bytes) || Word(bytes, ChecksumAt) == 0x88A4, "the checksum of its first words is wrong");
        int at = HeaderBytes;
        for (; at + 4 <= bytes.Length && Word(bytes, at) != End && Long(bytes, at) != 0; at += 4 + (2 * Word(bytes, at + 2)))
        {
            Require(at + 4 + (2 * Word(bytes, at + 2)) <= bytes.Length, $"its category {Word(bytes, at)} is cut short");
            _categories.Add((Word(bytes, at), bytes[(at + 4)..(at + 4 + (2 * Word(bytes, at + 2)))]));
        }

        Bytes = [.. bytes[..at], 0xFF, 0xFF];
        ReadStrings(Category(Strings));
        Description = Describe(bytes);
    }

    public SlaveDescription Description { get; }

    /// <summary>In binary, without what follows its last category.</summary>
    internal byte[] Bytes { get; }

    /// <summary>The same for slaves that differ only in what is each one's own, such as a serial number.</summary>
    internal string Fingerprint =>
        string.Join(
            ' ',
            _categories
                .Where(found => found.Kind is >= Strings and <= Clocks)
                .Select(found => $"{found.Kind}:{Convert.ToHexString(found.Data)}")
                .Append(Convert.ToHexString([.. Bytes[0x10..0x1C], .. Bytes[0x30..0x3A]]))
        );

    public static SlaveDescription Parse(byte[] bytes, string name) => Of(bytes, name).Description;

    /// <summary>From a binary file, or one in Intel HEX, whatever its name.</summary>
    public static SiiImage Of(SourceFile file) =>
        new(IntelHex.Recognises(file.Text) ? IntelHex.Decode(file, Limits.EepromBytes) : file.Bytes, file.Path);

    /// <summary>Whether a file is meant as one, though it may be damaged. Its header has reserved words of 0, which no text has.</summary>
    public static bool Recognises(SourceFile file) =>
        IntelHex.Recognises(file.Text)
        || (
            file.Bytes.Length >= HeaderBytes
            && file.Bytes[..HeaderBytes].Chunk(2).Any(word => word is [0, 0])
            && file.Bytes is not ([0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..])
        );

    /// <summary>The CRC-8 of the first seven words, without which a slave's controller does not start.</summary>
    public static byte ChecksumOf(byte[] bytes) =>
        (byte)
            bytes
                .Take(ChecksumAt)
                .Aggregate(0xFF, (crc, next) =>
                    Enumerable.Range(0, 8).Aggregate(crc ^ next, (bits, _) => bits < 0x80 ? bits << 1 : (bits << 1) ^ 0x107)
                );

    internal static SiiImage Of(byte[] bytes, string name) => new(bytes, name);

    /// <summary>With the identity of any bytes, and nothing else.</summary>
    internal static SiiImage Bare(byte[] bytes)
    {
        byte[] header = new byte[HeaderBytes];
        bytes.Skip(0x10).Take(0x10).ToArray().CopyTo(header, 0x10);
        header[ChecksumAt] = ChecksumOf(header);
        return new(header, string.Empty);
    }

    private static int Word(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));

    private static long Long(byte[] bytes, int at) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(at));

    private byte[] Category(int kind) => [.. _categories.Where(found => found.Kind == kind).SelectMany(found => found.Data)];

    private string Text(int number) => _strings.ElementAtOrDefault(number) ?? string.Empty;

    private void ReadStrings(byte[] data)
    {
        for (int at = 1; at < data.Length && _strings.Count <= data[0] && at + data[at] < data.Length; at += 1 + data[at])
        {
            _strings.Add(EsiTags.Printable(Encoding.Latin1.GetString(data, at + 1, data[at])));
        }
    }

    private SlaveDescription Describe(byte[] header)
    {
        byte[] general = [.. Category(General), .. new byte[16]];
        var slave = new SlaveDescription
        {
            FileName = _name,
            IsFromEeprom = true,
            ConfigData = header[..ChecksumAt],
            VendorId = Long(header, 0x10),
            ProductCode = Long(header, 0x14),
            Revision = Long(header, 0x18),
            RevisionMask = SlaveDescription.UsualRevisionMask(Long(header, 0x10)),
            Serial = Long(header, 0x1C),
            Type = Text(general[2]),
            Name = Text(general[3]),
            ReadsApart = (general[11] & 0x02) != 0,
            SyncManagers = ManagersOf(header),
            Fmmus = [.. Category(Fmmus).Take(SyncManager.Most).Select(use => use is 1 or 2 ? (SyncUse)(use + 2) : SyncUse.None)],
            Pdos =
            [
                .. _categories.Where(found => found.Kind is RxPdos or TxPdos).OrderByDescending(found => found.Kind).SelectMany(PdosOf),
            ],
            DcModes = [.. Category(Clocks).Chunk(24).Where(mode => mode.Length >= 20).Select(ModeOf)],
        };
        bool hasCoe = slave.Mailbox != null && (Word(header, 0x38) & CoeProtocol) != 0;
        return slave with
        {
            HasCoe = hasCoe,
            CanAssignPdos = hasCoe && (general[5] & 0x04) != 0,
            CanConfigurePdos = hasCoe && (general[5] & 0x08) != 0,
            HasCompleteAccess = hasCoe && (general[5] & 0x20) != 0,
        };
    }

    // The header has the mailbox too. Masters go by that, and some images have nothing else.
    private List<SyncManager> ManagersOf(byte[] header)
    {
        List<SyncManager> managers =
        [
            .. Category(Managers)
                .Chunk(8)
                .Where(data => data.Length == 8)
                .Take(SyncManager.Most)
                .Select(
                    (data, number) =>
                        new SyncManager(
                            number,
                            data[7] is >= 1 and <= 4 ? (SyncUse)data[7]
                                : Word(data, 0) == 0 ? SyncUse.None
                                : SyncManager.UseOf(data[4]),
                            Word(data, 0),
                            Word(data, 2),
                            data[4]
                        )
                        {
                            IsVirtual = (data[6] & 0x04) != 0,
                        }
                ),
        ];
        bool hasMailbox = Word(header, 0x32) is not (0 or End) && Word(header, 0x36) is not (0 or End);
        if (hasMailbox && managers is [] or [{ Use: SyncUse.MailboxOut }, { Use: SyncUse.MailboxIn }, ..])
        {
            managers =
            [
                new(0, SyncUse.MailboxOut, Word(header, 0x30), Word(header, 0x32), managers.ElementAtOrDefault(0)?.Control ?? 0x26),
                new(1, SyncUse.MailboxIn, Word(header, 0x34), Word(header, 0x36), managers.ElementAtOrDefault(1)?.Control ?? 0x22),
                .. managers.Skip(2),
            ];
        }

        return managers;
    }

    private IEnumerable<EtherCatPdo> PdosOf((int Kind, byte[] Data) category)
    {
        var (isToDevice, data) = (category.Kind == RxPdos, category.Data);
        for (int at = 0; at + 8 <= data.Length; at += 8 + (8 * data[at + 2]))
        {
            int index = Word(data, at);
            Require(at + 8 + (8 * data[at + 2]) <= data.Length, $"its PDO 0x{index:X4} is cut short");
            string name = EtherCatPdo.NameOr(Text(data[at + 5]), index);
            var entries = data[(at + 8)..(at + 8 + (8 * data[at + 2]))]
                .Chunk(8)
                .Where(entry => entry[5] > 0)
                .Select(entry =>
                    EtherCatPdo.Entry(isToDevice, name, Word(entry, 0), entry[2], Text(entry[3]), SlaveTypes.Of(entry[4], entry[5]))
                );
            yield return new EtherCatPdo(isToDevice, index, name, [.. entries])
            {
                SyncManager = data[at + 3] < SyncManager.Most ? data[at + 3] : null,
                IsMandatory = (data[at + 6] & 0x01) != 0,
                IsFixed = (data[at + 6] & 0x10) != 0,
            };
        }
    }

    private DcMode ModeOf(byte[] data) =>
        new(Text(data[18]), Word(data, 14))
        {
            Description = Text(data[19]),
            Sync0Time = (int)Long(data, 0),
            Sync0Shift = (int)Long(data, 4),
            Sync1Shift = (int)Long(data, 8),
            Sync1Factor = (short)Word(data, 12),
            Sync0Factor = (short)Word(data, 16),
        };

    private void Require(bool isSound, string otherwise)
    {
        if (!isSound)
        {
            throw new FormatException($"{_name} is no sound image of a slave's EEPROM: {otherwise}");
        }
    }
}
