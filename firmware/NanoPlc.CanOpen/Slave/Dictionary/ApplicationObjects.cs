using NanoPlc.Fieldbus;
using NanoPlc.Vm;

namespace NanoPlc.CanOpen;

/// <summary>The variables and elements that plc.toml exposes.</summary>
internal sealed class ApplicationObjects
{
    /// <summary>The bytes that the longest of them takes in a transfer, and at least those of any number.</summary>
    public readonly int LongestValue = ProcessValue.MostBits / 8;

    // About what nanoCLR takes for one.
    private const int HeapBytesOfValue = 200;

    private readonly int[] _addresses;
    private readonly byte[] _roles;
    private readonly object[] _values;

    /// <summary>Reads each entry, by ascending address: that, its role, whether it is a text, and the text or value.</summary>
    public ApplicationObjects(SectionReader words, int programBytes)
    {
        int count = words.Count(SlaveFormat.MostValues);
        if (count * HeapBytesOfValue > programBytes)
        {
            throw new RefusedException(Refusal.TooLittleMemory, programBytes);
        }

        _addresses = new int[count];
        _roles = new byte[count];
        _values = new object[count];
        for (int i = 0, before = Sdo.Address(SlaveFormat.FirstIndex, 0) - 1; i < count; before = _addresses[i++])
        {
            // An object has sub-index 0 alone, or those from 1 on without a gap.
            int address = words.Next(before + 1, Sdo.Address(SlaveFormat.LastIndex, SlaveFormat.LastSub));
            SectionReader.Require(address >> 8 == before >> 8 ? address == before + 1 && (before & 0xFF) != 0 : (address & 0xFF) <= 1);
            _addresses[i] = address;
            _roles[i] = (byte)words.Next(0, (int)ObjectRole.Parameter);
            _values[i] = words.Flag() ? new ProcessText(words) : new ProcessValue(words);
            if (_values[i] is ProcessText text && text.Room > LongestValue)
            {
                LongestValue = text.Room;
            }
        }
    }

    public SdoAbort Find(int address, Entry entry)
    {
        int at = From(address);
        if (at < _addresses.Length && _addresses[at] == address)
        {
            var role = (ObjectRole)_roles[at];
            var value = _values[at] as ProcessValue;
            entry.Set(0, 0, role != ObjectRole.Sent);
            entry.Text = _values[at] as ProcessText;
            entry.Value = value;
            if (value != null)
            {
                entry.Bytes = (value.Bits + 7) >> 3;
                entry.Number = role == ObjectRole.Sent ? value.Outgoing() : value.Read();
                entry.Number &= value.Bits == ProcessValue.MostBits ? -1 : (1L << value.Bits) - 1;
            }

            return SdoAbort.None;
        }

        int count = From((address | 0xFF) + 1) - From(address & ~0xFF);
        return count == 0 ? SdoAbort.NoObject
            : (address & 0xFF) == 0 ? entry.Set(1, count, false)
            : SdoAbort.NoSubIndex;
    }

    /// <summary>Whether any sub-index has this address, also that with the count.</summary>
    public bool Has(int address)
    {
        int at = From(address);
        return at < _addresses.Length && (_addresses[at] == address || ((address & 0xFF) == 0 && _addresses[at] == address + 1));
    }

    /// <summary>Null unless there is a number with this role.</summary>
    public ProcessValue? ValueAt(int address, ObjectRole role)
    {
        int at = From(address);
        return at < _addresses.Length && _addresses[at] == address && _roles[at] == (int)role ? _values[at] as ProcessValue : null;
    }

    /// <summary>What is received takes its safe values.</summary>
    public void Lose()
    {
        for (int i = 0; i < _values.Length; i++)
        {
            ReceivedAt(i)?.Lose();
        }
    }

    public void Restore()
    {
        for (int i = 0; i < _values.Length; i++)
        {
            ReceivedAt(i)?.Restore();
        }
    }

    private ProcessValue? ReceivedAt(int at) => _roles[at] == (int)ObjectRole.Received ? _values[at] as ProcessValue : null;

    // The first entry that is not before this address.
    private int From(int address)
    {
        int low = 0;
        int high = _addresses.Length;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (_addresses[middle] < address)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
