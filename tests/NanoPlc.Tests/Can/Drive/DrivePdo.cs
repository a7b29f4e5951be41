namespace NanoPlc.Tests;

/// <summary>A PDO of a simulated node, which follows its parameters in the dictionary as they are at each moment.</summary>
internal sealed class DrivePdo(DriveDictionary objects, DevicePdo description)
{
    private const int FirstEventType = 254;

    private long? _received;
    private long? _sent;
    private long _sentUs;
    private int _syncs;

    /// <summary>Null while it is not valid or maps nothing.</summary>
    public int? Id =>
        (Parameter(1) & DriveDictionary.Invalid) == 0 && objects[description.MappingIndex] > 0 ? (int)Parameter(1) & 0x7FF : null;

    public int Length => (objects.Mapping(description.MappingIndex).Sum(mapped => mapped.Bits) + 7) / 8;

    public bool AnswersRequests => (Parameter(1) & 0x4000_0000) == 0;

    private long Type => Parameter(2);

    public void Reset() => (_received, _sent, _syncs) = (null, null, 0);

    /// <summary>True if it has worked at once, and does not wait for the SYNC.</summary>
    public bool Receive(long data)
    {
        _received = data;
        return Type >= FirstEventType && Apply();
    }

    public bool Apply()
    {
        if (_received is not { } data)
        {
            return false;
        }

        foreach (var (index, sub, bits) in objects.Mapping(description.MappingIndex))
        {
            objects[index, sub] = data & Mask(bits);
            data >>= bits;
        }

        _received = null;
        return true;
    }

    public bool IsDueAtSync() => Id != null && (Type == 0 ? Sample() != _sent : Type <= 240 && ++_syncs >= Type);

    public bool IsDue(long nowUs) =>
        Type >= FirstEventType
        && Id != null
        && (_sent == null || nowUs - _sentUs >= Parameter(3) * 100)
        && (Sample() != _sent || (Parameter(5) > 0 && nowUs - _sentUs >= Parameter(5) * 1000));

    public byte[] Take(long nowUs)
    {
        (_sent, _sentUs, _syncs) = (Sample(), nowUs, 0);
        return BitConverter.GetBytes(_sent.Value)[..Length];
    }

    private static long Mask(int bits) => bits >= 64 ? -1 : (1L << bits) - 1;

    private long Parameter(int sub) => objects[description.CommunicationIndex, sub];

    private long Sample() =>
        objects
            .Mapping(description.MappingIndex)
            .Reverse()
            .Aggregate(0L, (data, mapped) => (data << mapped.Bits) | (objects[mapped.Index, mapped.Sub] & Mask(mapped.Bits)));
}
