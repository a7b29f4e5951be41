using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>The slave's objects as an SDO client sees them. The compiler's SlaveDictionary lists the same for the EDS.</summary>
internal sealed class ObjectDictionary
{
    private const int PdoBlockMask = ~0x1FF;

    private readonly int _node;
    private readonly Emergencies _emergencies;
    private readonly ErrorControl _control;
    private readonly SlavePdos _pdos;
    private readonly ApplicationObjects _objects;
    private readonly int[] _identity = new int[SlaveFormat.IdentityEntries];
    private readonly int _deviceType;
    private readonly string _name;
    private readonly Entry _entry = new();

    /// <summary>Reads the device's type, its identity and its name.</summary>
    public ObjectDictionary(
        SectionReader words,
        int node,
        Emergencies emergencies,
        ErrorControl control,
        SlavePdos pdos,
        ApplicationObjects objects
    )
    {
        _node = node;
        _emergencies = emergencies;
        _control = control;
        _pdos = pdos;
        _objects = objects;
        _deviceType = words.Next();
        for (int i = 0; i < _identity.Length; i++)
        {
            _identity[i] = words.Next();
        }

        var name = new char[words.Count(SlaveFormat.MostTextBytes)];
        for (int i = 0; i < name.Length; i++)
        {
            name[i] = (char)words.Next(' ', '~');
        }

        _name = new string(name);
    }

    public int LongestValue => Longer(Longer(_name.Length, FirmwareVersion.Text.Length), _objects.LongestValue);

    public SdoAbort Read(int address, byte[] bytes, out int count)
    {
        Entry entry = _entry;
        SdoAbort abort = Find(address);
        count = entry.Bytes;
        if (abort != SdoAbort.None)
        {
            return abort;
        }

        if (entry.Constant is { } constant)
        {
            for (count = 0; count < constant.Length; count++)
            {
                bytes[count] = (byte)constant[count];
            }
        }
        else if (entry.Text is { } text)
        {
            count = text.Read(bytes);
        }
        else
        {
            Sdo.Pack(entry.Number, bytes, 0, count);
        }

        return address >> 8 == ObjectIndex.ErrorHistory && (address & 0xFF) > _emergencies.Count ? SdoAbort.NoData : SdoAbort.None;
    }

    /// <summary>Gives the lengths that it takes.</summary>
    public SdoAbort CheckWrite(int address, out int least, out int most)
    {
        SdoAbort abort = Find(address);
        least = _entry.Bytes;
        most = _entry.Text == null ? least : _entry.Text.Room;
        return abort == SdoAbort.None && !_entry.IsWritable ? SdoAbort.ReadOnly : abort;
    }

    /// <summary>For what has passed <see cref="CheckWrite"/>, and is not too long.</summary>
    public SdoAbort Write(int address, byte[] bytes, int count)
    {
        Entry entry = _entry;
        Find(address);
        if (entry.Text is { } text)
        {
            text.Write(bytes, count);
            return SdoAbort.None;
        }

        long number = Sdo.Unpack(bytes, 0, count);
        return count < entry.Bytes ? SdoAbort.TooShort
            : entry.Value is not { } value ? Configure(address >> 8, address & 0xFF, (int)number)
            : value.Bits == 1 && number > 1 ? SdoAbort.TooHigh
            : value.Write(number);
    }

    private static int Longer(int a, int b) => a > b ? a : b;

    private static bool IsMapping(int index) => (index & PdoBlockMask) is ObjectIndex.ReceiveMapping or ObjectIndex.TransmitMapping;

    private ConfigurablePdo? PdoOf(int index)
    {
        ConfigurablePdo[] pdos = index < ObjectIndex.TransmitParameters ? _pdos.Received : _pdos.Sent;
        int number = index & ~PdoBlockMask;
        return index >= ObjectIndex.ReceiveParameters && index - number <= ObjectIndex.TransmitMapping && number < pdos.Length
            ? pdos[number]
            : null;
    }

    private SdoAbort Find(int address)
    {
        Entry entry = _entry;
        int index = address >> 8;
        int sub = address & 0xFF;
        if (index >= SlaveFormat.FirstIndex)
        {
            return _objects.Find(address, entry);
        }

        if (PdoOf(index) is { } pdo)
        {
            return IsMapping(index) ? pdo.FindMapping(sub, entry) : pdo.FindParameter(sub, entry);
        }

        int last = LastSubOf(index);
        SdoAbort abort = sub == 0 || sub > last ? FindFirst(index, last) : FindPart(index, sub);
        return abort == SdoAbort.None && sub > last ? SdoAbort.NoSubIndex : abort;
    }

    private static int LastSubOf(int index) =>
        index switch
        {
            ObjectIndex.ErrorHistory => SlaveFormat.HistoryLength,
            ObjectIndex.ConsumerHeartbeat => 1,
            ObjectIndex.Identity => SlaveFormat.IdentityEntries,
            ObjectIndex.SdoServer => 2,
            _ => 0,
        };

    private SdoAbort FindFirst(int index, int last) =>
        index switch
        {
            ObjectIndex.DeviceType => _entry.Set(4, _deviceType, false),
            ObjectIndex.ErrorRegister => _entry.Set(1, _emergencies.Register, false),
            ObjectIndex.ErrorHistory => _entry.Set(1, _emergencies.Count, true),
            ObjectIndex.SyncId => _entry.Set(4, _pdos.SyncIdentifier, true),
            ObjectIndex.DeviceName => _entry.Set(_name),
            ObjectIndex.SoftwareVersion => _entry.Set(FirmwareVersion.Text),
            ObjectIndex.GuardTime => _entry.Set(2, _control.GuardMs, true),
            ObjectIndex.LifeTimeFactor => _entry.Set(1, _control.LifeFactor, true),
            ObjectIndex.EmergencyId => _entry.Set(4, _emergencies.Identifier, true),
            ObjectIndex.ProducerHeartbeat => _entry.Set(2, _control.HeartbeatMs, true),
            _ => last == 0 ? SdoAbort.NoObject : _entry.Set(1, last, false),
        };

    private SdoAbort FindPart(int index, int sub) =>
        index switch
        {
            ObjectIndex.ErrorHistory => _entry.Set(4, _emergencies.History[sub - 1], false),
            ObjectIndex.ConsumerHeartbeat => _entry.Set(4, _control.Consumer, true),
            ObjectIndex.Identity => _entry.Set(4, _identity[sub - 1], false),
            _ => _entry.Set(4, (sub == 1 ? CobId.SdoRequest : CobId.SdoResponse) + _node, false),
        };

    private SdoAbort Configure(int index, int sub, int value)
    {
        if (PdoOf(index) is { } pdo)
        {
            return IsMapping(index) ? pdo.WriteMapping(sub, value) : pdo.WriteParameter(sub, value);
        }

        // Bit 30 would have this node produce the SYNC, and is reserved in the identifier of EMCY.
        bool hasBit30 = (value & CobId.NoRemoteRequest) != 0;
        switch (index)
        {
            case ObjectIndex.ErrorHistory when value == 0:
                _emergencies.Count = 0;
                break;
            case ObjectIndex.SyncId when !hasBit30 && ConfigurablePdo.CanBecome(CobId.Invalid, value & int.MaxValue):
                _pdos.SyncIdentifier = value;
                break;
            case ObjectIndex.GuardTime:
                _control.SetGuarding(value, _control.LifeFactor);
                break;
            case ObjectIndex.LifeTimeFactor:
                _control.SetGuarding(_control.GuardMs, value);
                break;
            case ObjectIndex.EmergencyId when !hasBit30 && ConfigurablePdo.CanBecome(_emergencies.Identifier, value):
                _emergencies.Identifier = value;
                break;
            case ObjectIndex.ConsumerHeartbeat when value >> 24 == 0:
                _control.SetConsumer(value);
                break;
            case ObjectIndex.ProducerHeartbeat:
                _control.SetHeartbeat(value);
                break;
            default:
                return SdoAbort.BadValue;
        }

        return SdoAbort.None;
    }
}
