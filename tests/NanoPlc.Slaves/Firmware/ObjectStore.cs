namespace NanoPlc.Slaves;

public enum ObjectUse
{
    /// <summary>Written by SDO, with exactly its length.</summary>
    Parameter,
    ReadOnly,

    /// <summary>Written by SDO, with any length.</summary>
    Domain,

    /// <summary>Read only, and may be mapped into a TxPDO.</summary>
    Input,

    /// <summary>Written by SDO, and may be mapped into an RxPDO.</summary>
    Output,
}

public sealed class ObjectEntry
{
    public byte[] Value { get; set; } = [];

    /// <summary>The first eight bytes, without a sign.</summary>
    public long Number
    {
        get => Value.Number(0, Math.Min(8, Value.Length));
        set => Value.Put(0, Math.Min(8, Value.Length), value);
    }

    public ObjectUse Use { get; set; }

    /// <summary>Gives the abort code for a download of these bytes, or 0 to take them.</summary>
    public Func<byte[], uint>? Check { get; set; }

    internal int Bits { get; set; }

    /// <summary>What it holds after a power cycle.</summary>
    internal byte[] Default { get; set; } = [];
}

/// <summary>The objects of a slave. One without CoE has them too, for its process data.</summary>
public sealed class ObjectStore
{
    private readonly Dictionary<(int Index, int Sub), ObjectEntry> _entries = [];

    /// <summary>The value, without a sign.</summary>
    public long this[int index, int sub = 0]
    {
        get => Entry(index, sub).Number;
        set => Entry(index, sub).Number = value;
    }

    public ObjectEntry Entry(int index, int sub = 0) =>
        Find(index, sub) ?? throw new KeyNotFoundException($"There is no object 0x{index:X4}:{sub}.");

    public ObjectEntry? Find(int index, int sub = 0) => _entries.GetValueOrDefault((index, sub));

    public ObjectEntry Add(int index, int sub, int bits, long value = 0, ObjectUse use = ObjectUse.Parameter)
    {
        ObjectEntry entry = Add(index, sub, Bytes.Of(Bytes.ForBits(bits), value), use);
        entry.Bits = bits;
        return entry;
    }

    /// <summary>Adds or replaces an entry. A read-only sub-index 0 that counts the others comes by itself.</summary>
    public ObjectEntry Add(int index, int sub, byte[] value, ObjectUse use = ObjectUse.Parameter)
    {
        if (sub > 0 && Find(index) is null or { Use: ObjectUse.ReadOnly })
        {
            Add(index, 0, 8, Math.Max(sub, Find(index)?.Number ?? 0), ObjectUse.ReadOnly);
        }

        ObjectEntry entry = _entries[(index, sub)] = Find(index, sub) ?? new ObjectEntry();
        (entry.Value, entry.Default, entry.Bits, entry.Use) = ([.. value], [.. value], 8 * value.Length, use);
        return entry;
    }

    public void Remove(int index, int sub = 0) => _entries.Remove((index, sub));

    /// <summary>The values from sub-index 1 on, as many as sub-index 0 says.</summary>
    public long[] List(int index) => [.. Enumerable.Range(1, (int)(Find(index)?.Number ?? 0)).Select(sub => this[index, sub])];

    /// <summary>Inputs come from outside, and stay.</summary>
    internal void PowerUp()
    {
        foreach (ObjectEntry entry in _entries.Values.Where(entry => entry.Use != ObjectUse.Input))
        {
            entry.Value = [.. entry.Default];
        }
    }
}
