using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>A PDO's two objects in the dictionary, with the standard's rules for changing them.</summary>
internal sealed class ConfigurablePdo
{
    public readonly PdoBase Pdo;

    private readonly ApplicationObjects _objects;
    private readonly bool _isSent;
    private readonly ReceivePdo _first = new(new PdoMapping(0));
    private readonly int[] _firstEntries;
    private readonly int[] _entries;
    private int _count;

    /// <summary>Reads its room for entries, those that it starts with, and its parameters. One that is received has no sender.</summary>
    public ConfigurablePdo(SectionReader words, ApplicationObjects objects, FrameSender? sender)
    {
        _objects = objects;
        _isSent = sender != null;
        _entries = new int[words.Next(1, PdoMapping.MostBits)];
        _firstEntries = new int[words.Count(_entries.Length)];
        for (int i = 0; i < _firstEntries.Length; i++)
        {
            _firstEntries[i] = words.Next();
        }

        var mapping = new PdoMapping(_entries.Length);
        Pdo = sender != null ? new TransmitPdo(sender, mapping, words.Image) : new ReceivePdo(mapping);
        Pdo.ReadParameters(words);
        Copy(Pdo, _first);
        Reset();
        SectionReader.Require(_count == _firstEntries.Length && (!Pdo.IsValid || (_count > 0 && !CobId.IsRestricted(Pdo.Id))));
    }

    /// <summary>Whether an object that holds an identifier may go from one value to another.</summary>
    public static bool CanBecome(int before, int after) =>
        (after & CobId.ExtendedBits) == 0
        && (after < 0 || (!CobId.IsRestricted(after & CobId.IdMask) && (before < 0 || ((before ^ after) & CobId.IdMask) == 0)));

    public void Reset()
    {
        Copy(_first, Pdo);
        for (int i = 0; i < _entries.Length; i++)
        {
            _entries[i] = i < _firstEntries.Length ? _firstEntries[i] : 0;
        }

        Map(_firstEntries.Length);
    }

    public SdoAbort FindParameter(int sub, Entry entry) =>
        sub switch
        {
            0 => entry.Set(1, _isSent ? PdoParameter.SyncStart : PdoParameter.EventTimer, false),
            PdoParameter.CobId => entry.Set(4, Pdo.Identifier, true),
            PdoParameter.Type => entry.Set(1, Pdo.Type, true),
            PdoParameter.InhibitTime when _isSent => entry.Set(2, Pdo.InhibitTime, true),
            PdoParameter.EventTimer => entry.Set(2, Pdo.EventMs, true),
            PdoParameter.SyncStart when _isSent => entry.Set(1, Pdo.SyncStart, true),
            _ => SdoAbort.NoSubIndex,
        };

    public SdoAbort FindMapping(int sub, Entry entry) =>
        sub == 0 ? entry.Set(1, _count, true)
        : sub <= _entries.Length ? entry.Set(4, _entries[sub - 1], true)
        : SdoAbort.NoSubIndex;

    public SdoAbort WriteParameter(int sub, int value)
    {
        switch (sub)
        {
            case PdoParameter.CobId when CanBecome(Pdo.Identifier, value) && (value < 0 || _count > 0):
                SetIdentifier(value);
                break;
            case PdoParameter.Type when TransmissionType.IsValid(value, _isSent):
                Pdo.Type = value;
                (Pdo as TransmitPdo)?.Begin();
                break;
            case PdoParameter.InhibitTime when !Pdo.IsValid || value == Pdo.InhibitTime:
                Pdo.InhibitTime = value;
                break;
            case PdoParameter.EventTimer:
                Pdo.EventMs = value;
                (Pdo as ReceivePdo)?.Begin();
                break;
            case PdoParameter.SyncStart when value <= TransmissionType.LastCyclic && (!Pdo.IsValid || value == Pdo.SyncStart):
                Pdo.SyncStart = value;
                break;
            default:
                return SdoAbort.BadValue;
        }

        return SdoAbort.None;
    }

    public SdoAbort WriteMapping(int sub, int value)
    {
        if (Pdo.IsValid || (sub != 0 && _count != 0))
        {
            return SdoAbort.UnsupportedAccess;
        }

        if (sub == 0)
        {
            return Map(value);
        }

        SdoAbort abort = value == 0 ? SdoAbort.None : Check(value);
        _entries[sub - 1] = abort == SdoAbort.None ? value : _entries[sub - 1];
        return abort;
    }

    private static void Copy(PdoBase from, PdoBase to)
    {
        to.Identifier = from.Identifier;
        to.Type = from.Type;
        to.InhibitTime = from.InhibitTime;
        to.EventMs = from.EventMs;
        to.SyncStart = from.SyncStart;
    }

    private static int AddressIn(int entry) => (entry >> 8) & 0xFFFFFF;

    private void SetIdentifier(int identifier)
    {
        if (Pdo.IsValid && identifier < 0)
        {
            (Pdo as TransmitPdo)?.Begin();
            (Pdo as ReceivePdo)?.Lose();
        }

        Pdo.Identifier = identifier;
    }

    private ProcessValue? ValueOf(int entry) => _objects.ValueAt(AddressIn(entry), _isSent ? ObjectRole.Sent : ObjectRole.Received);

    // Some masters give a BOOLEAN its bit, and some its byte.
    private SdoAbort Check(int entry)
    {
        int address = AddressIn(entry);
        int index = address >> 8;
        int bits = entry & 0xFF;
        bool isDummy = index >= 1 && index <= SlaveFormat.LastDummy && (address & 0xFF) == 0;
        ProcessValue? value = ValueOf(entry);
        int own =
            value != null ? value.Bits
            : !isDummy || _isSent ? 0
            : index == 1 ? 1
            : 8 << ((index - 2) % 3);
        return own != 0 && (bits == own || (own == 1 && bits == 8)) ? SdoAbort.None
            : isDummy || _objects.Has(address) || (index >= ObjectIndex.DeviceType && index < SlaveFormat.FirstIndex) ? SdoAbort.NotMappable
            : SdoAbort.NoObject;
    }

    private SdoAbort Map(int count)
    {
        if (count > _entries.Length)
        {
            return SdoAbort.PdoTooLong;
        }

        for (int i = 0, bits = 0; i < count; i++)
        {
            bits += _entries[i] & 0xFF;
            SdoAbort abort = bits > PdoMapping.MostBits ? SdoAbort.PdoTooLong : Check(_entries[i]);
            if (abort != SdoAbort.None)
            {
                return abort;
            }
        }

        _count = count;
        Pdo.Mapping.Clear();
        for (int i = 0; i < count; i++)
        {
            Pdo.Mapping.Add(ValueOf(_entries[i]), _entries[i] & 0xFF);
        }

        return SdoAbort.None;
    }
}
