namespace NanoPlc.Slaves;

/// <summary>What a slave knows of itself. A real one has it in its firmware, so a later change of the EEPROM changes nothing.</summary>
internal sealed class Sii
{
    public const int Categories = 0x80;
    public const int StringsCategory = 10;
    public const int GeneralCategory = 30;
    public const int FmmuCategory = 40;
    public const int SyncManagerCategory = 41;
    public const int InputsCategory = 50;
    public const int OutputsCategory = 51;
    public const int ClockCategory = 60;
    public const int CheckedBytes = 14;

    private readonly byte[] _image;
    private readonly byte[] _general = new byte[32];
    private readonly List<byte[]> _strings = [];

    public Sii(byte[] image)
    {
        _image = [.. image];
        for (int at = Categories; at + 4 <= image.Length && image.Word(at) != 0xFFFF; at += 4 + (2 * image.Word(at + 2)))
        {
            Read(image.Word(at), image[(at + 4)..Math.Min(image.Length, at + 4 + (2 * image.Word(at + 2)))]);
        }
    }

    public List<SyncManagerEntry> SyncManagers { get; } = [];

    public List<Pdo> Pdos { get; } = [];

    public byte[] Name => _strings.ElementAtOrDefault(_general[3] - 1) ?? [];

    public bool EmulatesDevice => (_image[1] & 1) != 0;

    public bool HasMailbox => _image.Word(0x32) != 0;

    public bool HasCoe => HasMailbox && (_image.Word(0x38) & 4) != 0;

    public bool AssignsPdos => (_general[5] & 0x04) != 0;

    public bool MapsPdos => (_general[5] & 0x08) != 0;

    public bool HasCompleteAccess => (_general[5] & 0x20) != 0;

    public bool RefusesLrw => (_general[11] & 2) != 0;

    /// <summary>CRC-8 with x^8 + x^2 + x + 1, from 0xFF.</summary>
    public static byte Checksum(byte[] image)
    {
        int crc = 0xFF;
        for (int bit = 0; bit < 8 * CheckedBytes; bit++)
        {
            crc ^= bit % 8 == 0 ? image[bit / 8] : 0;
            crc = (crc & 0x80) != 0 ? (crc << 1) ^ 0x107 : crc << 1;
        }

        return (byte)crc;
    }

    /// <summary>Vendor, product, revision and serial number are 0 to 3.</summary>
    public long Identity(int part) => _image.Number(0x10 + (4 * part), 4);

    public (int Start, int Length) Mailbox(int syncManager) =>
        (_image.Word(0x30 + (4 * syncManager)), _image.Word(0x32 + (4 * syncManager)));

    private void Read(int category, byte[] body)
    {
        switch (category)
        {
            case StringsCategory:
                for (int at = 1; at < body.Length && _strings.Count < body[0] && at + body[at] < body.Length; at += 1 + body[at])
                {
                    _strings.Add(body[(at + 1)..(at + 1 + body[at])]);
                }

                break;
            case GeneralCategory:
                Array.Copy(body, _general, Math.Min(body.Length, _general.Length));
                break;
            case SyncManagerCategory:
                SyncManagers.AddRange(
                    body.Chunk(8)
                        .Where(row => row.Length == 8)
                        .Select(row => new SyncManagerEntry(row.Word(0), row.Word(2), row[4], (SyncManagerUse)row[7]))
                );
                break;
            case InputsCategory or OutputsCategory:
                for (int at = 0; at + 8 <= body.Length && at + 8 + (8 * body[at + 2]) <= body.Length; at += 8 + (8 * body[at + 2]))
                {
                    var entries = body.Skip(at + 8).Chunk(8).Take(body[at + 2]).Select(row => new PdoEntry(row.Word(0), row[2], row[5]));
                    Pdos.Add(new Pdo(body.Word(at), body[at + 3], [.. entries]) { IsFixed = (body[at + 6] & 0x10) != 0 });
                }

                break;
        }
    }
}
