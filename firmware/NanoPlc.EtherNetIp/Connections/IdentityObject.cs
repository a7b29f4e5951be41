using NanoPlc.Fieldbus;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>Who the device is, and how it does.</summary>
internal sealed class IdentityObject : CipObject
{
    public readonly byte[] Name;

    private const int NameAttribute = 7;
    private const int StateAttribute = 8;

    // The status word. Its second digit tells of the I/O connections.
    private const int Owned = 0x01;
    private const int Configured = 0x04;
    private const int ConnectionFaulted = 0x20;
    private const int NoConnection = 0x30;
    private const int RecoverableFault = 0x450;
    private const int InRunMode = 0x60;
    private const int AllIdle = 0x70;

    private const int Operational = 3;
    private const int Faulted = 4;
    private const int CompatibleBit = 0x80;

    private readonly Plc _plc;
    private readonly IoExchange _exchange;
    private readonly IInterfaces _interfaces;
    private readonly int _vendor;
    private readonly int _deviceType;
    private readonly int _product;
    private readonly int _major;
    private readonly int _minor;
    private readonly int _serial;

    public IdentityObject(SectionReader words, Plc plc, IoExchange exchange, IInterfaces interfaces)
        : base(CipClass.Identity, 1, NameAttribute)
    {
        _plc = plc;
        _exchange = exchange;
        _interfaces = interfaces;
        _vendor = words.Next(0, ushort.MaxValue);
        _deviceType = words.Next(0, ushort.MaxValue);
        _product = words.Next(0, ushort.MaxValue);
        _major = words.Next(1, AdapterFormat.MostRevision);
        _minor = words.Next(1, byte.MaxValue);
        _serial = words.Next();
        Name = new byte[words.Count(AdapterFormat.MostNameBytes)];
        for (int i = 0; i < Name.Length; i++)
        {
            Name[i] = (byte)words.Next(' ', '~');
        }
    }

    /// <summary>All that ListIdentity tells.</summary>
    public void Describe(CipRequest request)
    {
        for (int attribute = 1; attribute <= StateAttribute; attribute++)
        {
            Put(request, attribute);
        }
    }

    /// <summary>Judges an electronic key and leaves it, if the path stands on one. A field that is 0 matches any device.</summary>
    public OpenRefusal TakeKey(PathReader path)
    {
        if (path.Kind != Segment.Key)
        {
            return OpenRefusal.None;
        }

        byte[] key = path.Data;
        int at = path.At;
        path.Next();
        int major = key[at + 6] & ~CompatibleBit;
        int minor = key[at + 7];
        bool fits =
            (key[at + 6] & CompatibleBit) != 0
                ? major == _major && minor != 0 && minor <= _minor
                : major == 0 || (major == _major && Matches(minor, _minor));
        return !Matches(LittleEndian.Read16(key, at), _vendor) || !Matches(LittleEndian.Read16(key, at + 4), _product)
                ? OpenRefusal.WrongVendorOrProduct
            : !Matches(LittleEndian.Read16(key, at + 2), _deviceType) ? OpenRefusal.WrongDeviceType
            : fits ? OpenRefusal.None
            : OpenRefusal.WrongRevision;
    }

    protected override bool Put(CipRequest request, int attribute)
    {
        WireWriter reply = request.Reply;
        switch (attribute)
        {
            case 1:
                reply.Word(_vendor);
                return true;
            case 2:
                reply.Word(_deviceType);
                return true;
            case 3:
                reply.Word(_product);
                return true;
            case 4:
                reply.Word(_major | (_minor << 8));
                return true;
            case 5:
                reply.Word(Status());
                return true;
            case 6:
                reply.Int(Serial());
                return true;
            case NameAttribute:
                reply.Byte(Name.Length);
                reply.Bytes(Name, 0, Name.Length);
                return true;
            case StateAttribute:
                reply.Byte(_plc.State == PlcState.Fault ? Faulted : Operational);
                return true;
            default:
                return false;
        }
    }

    private static bool Matches(int wanted, int own) => wanted == 0 || wanted == own;

    // One program runs on many PLCs, which then still differ.
    private int Serial() =>
        _serial == 0 && _interfaces.Towards(0)?.Mac is { } mac ? (mac[2] << 24) | (mac[3] << 16) | (mac[4] << 8) | mac[5] : _serial;

    private int Status()
    {
        Assemblies assemblies = _exchange.Assemblies;
        bool isRunning = assemblies.HasAny(PairState.Running);
        bool isOwned = isRunning || assemblies.HasAny(PairState.Idle);
        return Configured
            | (isOwned ? Owned : 0)
            | (
                _plc.State == PlcState.Fault ? RecoverableFault
                : assemblies.HasAny(PairState.TimedOut) ? ConnectionFaulted
                : isRunning ? InRunMode
                : _exchange.Count > 0 ? AllIdle
                : NoConnection
            );
    }
}
