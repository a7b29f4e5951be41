using System.Text;

namespace NanoPlc.Tests;

/// <summary>The objects of a played I/O module, with CiA 301's rules for changing a PDO, and its device file.</summary>
internal sealed class PlayedDictionary
{
    private readonly SortedDictionary<int, (string Name, int Type, string Access, byte[] Bytes)> _entries = [];
    private readonly int _id;

    public PlayedDictionary(int id)
    {
        _id = id;
        Add(0x1000, 0, "Device type", 7, "ro", 0x000F_0191);
        _entries[0x1008_00] = ("Device name", 9, "const", Encoding.ASCII.GetBytes("Played rack"));
        Add(0x1010, 1, "Save", 7, "rw", 1);
        Add(0x1018, 1, "Vendor", 7, "ro", 0x1234);
        Add(0x1018, 2, "Product", 7, "ro", 77);
        Add(0x1018, 3, "Revision", 7, "ro", 0x0002_0003);
        Add(0x1018, 4, "Serial", 7, "ro", 1000 + id);
        _entries[0x2000_00] = ("Text", 9, "rw", [0]);
        Add(0x2001, 0, "Gain", 8, "rw");
        Add(0x2002, 0, "Filter", 5, "rw");
        Add(0x2340, 4, "Current", 6, "rw");
        Add(0x6000, 1, "Inputs", 5, "ro");
        Add(0x6040, 0, "Controlword", 6, "rww");
        Add(0x6060, 0, "Mode", 2, "rww");
        Add(0x6064, 0, "Position", 4, "ro");
        Add(0x607A, 0, "Target", 4, "rww");
        Add(0x6083, 0, "Acceleration", 7, "rw", 1234);
        Add(0x6098, 0, "Homing", 2, "rw");
        Add(0x6200, 1, "Outputs", 5, "rww");
        Add(0x6401, 1, "Level", 3, "ro");
        Add(0x6411, 1, "Valve", 3, "rww");
        ResetCommunication();
    }

    /// <summary>Its EDS.</summary>
    public static string Eds { get; } = new PlayedDictionary(0).Describe();

    public long this[int index, int sub = 0]
    {
        get => BitConverter.ToInt64([.. Read(index, sub)!, .. new byte[8]]);
        set => Put(index, sub, BitConverter.GetBytes(value)[..Read(index, sub)!.Length]);
    }

    public byte[]? Read(int index, int sub) => _entries.TryGetValue((index << 8) | sub, out var entry) ? entry.Bytes : null;

    public void Put(int index, int sub, byte[] bytes) => _entries[(index << 8) | sub] = _entries[(index << 8) | sub] with { Bytes = bytes };

    public void Remove(int index, int sub) => _entries.Remove((index << 8) | sub);

    public void ResetCommunication()
    {
        Add(0x100C, 0, "Guard time", 6, "rw");
        Add(0x100D, 0, "Life time factor", 5, "rw");
        Add(0x1016, 1, "Consumer heartbeat", 7, "rw");
        Add(0x1017, 0, "Producer heartbeat", 6, "rw");
        foreach (var (index, first, mapped) in new[] { (0x1400, 0x200, 0x6200_0108), (0x1800, 0x180, 0x6000_0108) })
        {
            for (int pdo = 0; pdo < 4; pdo++)
            {
                Add(index + pdo, 1, "COB-ID", 7, "rw", first + (0x100 * pdo) + _id + (pdo == 0 ? 0 : 0x8000_0000L));
                Add(index + pdo, 2, "Type", 5, "rw", 255);
                Add(index + pdo, 3, "Inhibit time", 6, "rw");
                Add(index + pdo, 5, "Event timer", 6, "rw");
                Add(index + 0x200 + pdo, 0, "Count", 5, "rw", pdo == 0 ? 1 : 0);
                for (int sub = 1; sub <= 8; sub++)
                {
                    Add(index + 0x200 + pdo, sub, $"Object {sub}", 7, "rw", (pdo, sub) == (0, 1) ? mapped : 0);
                }
            }
        }
    }

    /// <summary>Returns the abort code, or 0.</summary>
    public int Write(int index, int sub, byte[] bytes)
    {
        if (!_entries.TryGetValue((index << 8) | sub, out var entry))
        {
            return 0x0602_0000;
        }

        bool isPdo = index is >= 0x1400 and < 0x1C00;
        bool isMapping = isPdo && (index & 0x200) != 0;
        bool isValid = isPdo && this[index & ~0x200, 1] < 0x8000_0000L;
        long value = BitConverter.ToInt64([.. bytes, .. new byte[8]]);
        int abort =
            entry.Access is "ro" or "const" ? 0x0601_0002
            : entry.Type != 9 && bytes.Length != entry.Bytes.Length ? 0x0607_0010
            : isMapping && (isValid || (sub > 0 && this[index] != 0)) ? 0x0601_0000
            : isValid && !isMapping && (sub == 3 || (sub == 1 && (value & 0x7FF) != (this[index, 1] & 0x7FF))) ? 0x0609_0030
            : 0;
        if (abort == 0)
        {
            Put(index, sub, bytes);
        }

        return abort;
    }

    /// <summary>The objects in a PDO, by the index of its parameters.</summary>
    public IEnumerable<(int Index, int Sub)> Mapped(int index) =>
        Enumerable
            .Range(1, (int)this[index + 0x200])
            .Select(sub => this[index + 0x200, sub])
            .Select(word => ((int)(word >> 16), (int)(word >> 8) & 0xFF));

    private void Add(int index, int sub, string name, int type, string access, long value = 0) =>
        _entries[(index << 8) | sub] = (
            name,
            type,
            access,
            BitConverter.GetBytes(value)[
                ..(
                    type is 2 or 5 ? 1
                    : type is 3 or 6 ? 2
                    : 4
                )
            ]
        );

    private string Describe()
    {
        var text = new StringBuilder("[DeviceInfo]\nGranularity=8\nBaudRate_125=1\nBaudRate_500=1\nBaudRate_1000=1\n");
        foreach (var entries in _entries.GroupBy(entry => entry.Key >> 8))
        {
            bool hasSubs = entries.Any(entry => (entry.Key & 0xFF) != 0);
            text.Append(hasSubs ? $"[{entries.Key:X4}]\nParameterName=Group {entries.Key:X4}\nObjectType=9\n" : null);
            foreach (var (address, (name, type, access, _)) in entries)
            {
                string section = hasSubs ? $"{entries.Key:X4}sub{address & 0xFF:X}" : $"{entries.Key:X4}";
                string value = type == 9 ? "x" : $"{(name == "COB-ID" ? "$NODEID+" : null)}0x{this[entries.Key, address & 0xFF]:X}";
                string more =
                    $"PDOMapping={(entries.Key is >= 0x6000 or 0x2001 ? 1 : 0)}\n{(name == "Filter" ? "LowLimit=0\nHighLimit=20\n" : null)}";
                text.Append('[')
                    .Append(section)
                    .Append("]\n")
                    .AppendJoin('\n', $"ParameterName={name}", $"DataType={type}", $"AccessType={access}", $"DefaultValue={value}", more);
            }
        }

        return text.ToString();
    }
}
