namespace NanoPlc.Slaves;

/// <summary>Reads and writes objects for SDOs, and gives abort codes. In a complete access sub-index 0 takes 16 bits.</summary>
internal sealed class ObjectAccess(SimulatedSlave slave)
{
    private const int CountBits = 16;

    private readonly ObjectStore _objects = slave.Dictionary;

    public uint Reach(int index, int sub, bool isComplete) =>
        _objects.Find(index) is null ? AbortCode.NoObject
        : isComplete && (!slave.Sii.HasCompleteAccess || sub > 1 || _objects.Find(index, 1) is null) ? AbortCode.UnsupportedAccess
        : _objects.Find(index, sub) is null ? AbortCode.NoSubIndex
        : 0;

    public uint Read(int index, int sub, bool isComplete, List<byte> bytes)
    {
        uint code = Reach(index, sub, isComplete);
        if (code == 0 && !isComplete)
        {
            bytes.AddRange(_objects.Entry(index, sub).Value);
        }
        else if (code == 0)
        {
            var places = Layout(index, sub, _objects[index], out int length);
            byte[] data = new byte[length];
            data.Put(0, sub == 0 ? 1 : 0, _objects[index]);
            places.ForEach(place => Bytes.CopyBits(place.Entry.Value, 0, data, place.Bit, place.Bits));
            bytes.AddRange(data);
        }

        return code;
    }

    public uint Write(int index, int sub, bool isComplete, byte[] data) =>
        Reach(index, sub, isComplete) is not 0 and uint code ? code
        : isComplete ? WriteAll(index, sub, data)
        : Write(_objects.Entry(index, sub), data);

    private static uint Write(ObjectEntry entry, byte[] data)
    {
        uint code =
            entry.Use is ObjectUse.ReadOnly or ObjectUse.Input ? AbortCode.ReadOnly
            : entry.Use != ObjectUse.Domain && data.Length != entry.Value.Length ? WrongLength(data.Length, entry.Value.Length)
            : entry.Check?.Invoke(data) ?? 0;
        entry.Value = code == 0 ? [.. data] : entry.Value;
        return code;
    }

    private static uint WrongLength(int given, int wanted) => given > wanted ? AbortCode.TooLong : AbortCode.TooShort;

    private uint WriteAll(int index, int sub, byte[] data)
    {
        ObjectEntry counter = _objects.Entry(index);
        bool setsCount = sub == 0 && counter.Use != ObjectUse.ReadOnly;
        long count = setsCount && data.Length > 0 ? data[0] : counter.Number;
        var places = Layout(index, sub, count, out int length);
        uint code =
            data.Length != length ? WrongLength(data.Length, length)
            : setsCount ? Write(counter, [0])
            : places.TrueForAll(place => place.Entry.Use is ObjectUse.ReadOnly or ObjectUse.Input) ? AbortCode.ReadOnly
            : 0;
        foreach (
            (ObjectEntry entry, int bit, int bits) in places.Where(place => place.Entry.Use is not (ObjectUse.ReadOnly or ObjectUse.Input))
        )
        {
            if (code == 0)
            {
                byte[] value = new byte[entry.Value.Length];
                Bytes.CopyBits(data, bit, value, 0, bits);
                code = Write(entry, value);
            }
        }

        return code == 0 && setsCount ? Write(counter, [(byte)count]) : code;
    }

    /// <summary>Entries of less than a byte follow each other, and the others begin at a byte.</summary>
    private List<(ObjectEntry Entry, int Bit, int Bits)> Layout(int index, int firstSub, long count, out int length)
    {
        var places = new List<(ObjectEntry, int, int)>();
        int bit = firstSub == 0 ? CountBits : 0;
        for (int sub = 1; sub <= count; sub++)
        {
            if (_objects.Find(index, sub) is { } entry)
            {
                int bits = entry.Bits is > 0 and < 8 ? entry.Bits : 8 * entry.Value.Length;
                bit = bits < 8 ? bit : 8 * Bytes.ForBits(bit);
                places.Add((entry, bit, bits));
                bit += bits;
            }
        }

        length = Bytes.ForBits(bit);
        return places;
    }
}
