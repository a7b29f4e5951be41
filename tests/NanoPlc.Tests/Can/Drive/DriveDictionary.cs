namespace NanoPlc.Tests;

/// <summary>The values of a simulated node, and the rules that its device file and CiA 301 set for writing them.</summary>
internal sealed class DriveDictionary(DeviceFile file, int node)
{
    public const int NoObject = 0x0602_0000;
    public const int OutOfRange = 0x0609_0030;
    public const long Invalid = 0x8000_0000;

    private const int Unsupported = 0x0601_0000;
    private const int NotReadable = 0x0601_0001;
    private const int NotWritable = 0x0601_0002;
    private const int NotMappable = 0x0604_0041;
    private const int PdoTooLong = 0x0604_0042;
    private const int WrongLength = 0x0607_0010;
    private const int NoSubIndex = 0x0609_0011;
    private const int TooHigh = 0x0609_0031;
    private const int TooLow = 0x0609_0032;

    private readonly Dictionary<(int Index, int Sub), byte[]> _values = [];
    private readonly HashSet<int> _indices = [.. file.Objects.Select(found => found.Index)];

    /// <summary>With its sign; 0 if there is no such entry, which also takes no value.</summary>
    public long this[int index, int sub = 0]
    {
        get => file.Find(index, sub) is { } entry ? NumberOf(entry, BytesOf(entry)) : 0;
        set
        {
            if (file.Find(index, sub) is { } entry)
            {
                _values[(index, sub)] = BitConverter.GetBytes(value)[..entry.Type.Bytes];
            }
        }
    }

    public bool Has(int index, int sub = 0) => file.Find(index, sub) != null;

    /// <summary>Gives these objects their defaults again.</summary>
    public void Restore(int first, int last) =>
        _values.Keys.Where(key => key.Index >= first && key.Index <= last).ToList().ForEach(key => _values.Remove(key));

    /// <summary>The abort code, or 0.</summary>
    public int Read(int index, int sub, out byte[] bytes)
    {
        var entry = file.Find(index, sub);
        bytes = entry == null ? [] : BytesOf(entry);
        return entry == null ? Missing(index)
            : entry.IsReadable ? 0
            : NotReadable;
    }

    public int MayWrite(int index, int sub) =>
        file.Find(index, sub) is not { } entry ? Missing(index)
        : entry.IsWritable ? 0
        : NotWritable;

    public int LengthOf(int index, int sub) => file.Find(index, sub)?.Type.Bytes ?? 0;

    public int Write(int index, int sub, byte[] bytes)
    {
        int abort = MayWrite(index, sub) is not 0 and var refusal ? refusal : Objection(file.Find(index, sub)!, bytes);
        if (abort == 0)
        {
            _values[(index, sub)] = bytes;
        }

        return abort;
    }

    public IEnumerable<(int Index, int Sub, int Bits)> Mapping(int index, long? count = null) =>
        Enumerable.Range(1, (int)(count ?? this[index])).Select(sub => Split(this[index, sub]));

    private static (int Index, int Sub, int Bits) Split(long word) => ((int)(word >> 16), (int)(word >> 8) & 0xFF, (int)word & 0xFF);

    private static long NumberOf(DeviceEntry entry, byte[] bytes)
    {
        long bits = BitConverter.ToInt64([.. bytes, .. new byte[8]]);
        return entry.Type.Kind == DeviceDataKind.SignedInteger ? bits << (64 - entry.Type.Bits) >> (64 - entry.Type.Bits) : bits;
    }

    private int Missing(int index) => _indices.Contains(index) ? NoSubIndex : NoObject;

    private byte[] BytesOf(DeviceEntry entry) =>
        _values.GetValueOrDefault((entry.Index, entry.Sub))
        ?? entry.Default?.BytesFor(node)
        ?? (
            entry is { Index: 0x1018, Sub: > 0 }
                ? BitConverter.GetBytes((int)(file.IdentityOf(entry.Sub) ?? 0))
                : new byte[entry.Type.Bytes]
        );

    private int Objection(DeviceEntry entry, byte[] bytes)
    {
        long value = NumberOf(entry, bytes);
        bool isInteger = entry.Type.Kind is DeviceDataKind.SignedInteger or DeviceDataKind.UnsignedInteger;
        return entry.Type.Bits > 0 && bytes.Length != entry.Type.Bytes ? WrongLength
            : isInteger && value > entry.High?.For(node) ? TooHigh
            : isInteger && value < entry.Low?.For(node) ? TooLow
            : entry.Index switch
            {
                (>= 0x1400 and < 0x1600) or (>= 0x1800 and < 0x1A00) => CommunicationObjection(entry, value),
                (>= 0x1600 and < 0x1800) or (>= 0x1A00 and < 0x1C00) => MappingObjection(entry, value),
                _ => 0,
            };
    }

    private int CommunicationObjection(DeviceEntry entry, long value)
    {
        long cobId = this[entry.Index, 1];
        bool isValid = (cobId & Invalid) == 0;
        bool isRefused = entry.Sub switch
        {
            1 => isValid && (value & Invalid) == 0 && ((value ^ cobId) & 0x3FFF_FFFF) != 0,
            2 => value > 240 && value < (entry.Index < 0x1800 ? 254 : 252),
            3 => isValid && value != this[entry.Index, 3],
            _ => false,
        };
        return isRefused ? OutOfRange : 0;
    }

    // Only in the order of the standard: the PDO made invalid, the count cleared, the entries, the count.
    private int MappingObjection(DeviceEntry entry, long value)
    {
        bool isToDevice = entry.Index < 0x1800;
        bool Fits((int Index, int Sub, int Bits) mapped) =>
            (isToDevice && file.Info.Dummies.Contains(mapped.Index))
            || (
                file.Find(mapped.Index, mapped.Sub) is { } found
                && found.CanMap(isToDevice)
                && (mapped.Bits == found.Type.Bits || mapped.Bits == found.Type.Bytes * 8)
            );
        if ((this[entry.Index - 0x200, 1] & Invalid) == 0 || (entry.Sub > 0 && this[entry.Index] != 0))
        {
            return Unsupported;
        }

        return entry.Sub > 0 ? (value == 0 || Fits(Split(value)) ? 0 : NotMappable)
            : !Has(entry.Index, (int)value) || Mapping(entry.Index, value).Sum(mapped => mapped.Bits) > 64 ? PdoTooLong
            : Mapping(entry.Index, value).All(Fits) ? 0
            : NotMappable;
    }
}
