using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Two files that take snapshots in turn, so that a power cut can spoil only the one being written.</summary>
internal sealed class SnapshotFiles(IStorage storage, string name, int stepBytes, int mostBytes)
{
    public readonly IStorage Storage = storage;

    private int _newest;

    /// <summary>Whether a snapshot was once whole here, and none is now.</summary>
    public bool IsLost { get; private set; }

    /// <summary>The newest sound snapshot, if there is one. Throws if the storage fails.</summary>
    public Snapshot? Read()
    {
        var buffer = new byte[stepBytes];
        Snapshot? first = ReadFile(NameOf(0), buffer);
        Snapshot? second = ReadFile(NameOf(1), buffer);
        _newest = second != null && (first == null || second.Sequence - first.Sequence > 0) ? 1 : 0;

        // The very first snapshot goes to file 1, and file 0 is begun only after that has succeeded.
        IsLost = first == null && second == null && Storage.Length(NameOf(0)) > 0;
        return _newest == 1 ? second : first;
    }

    /// <summary>Starts to replace the older file. <see cref="Read"/> must have been called once.</summary>
    public SnapshotWriter Begin(Snapshot snapshot) => new(this, NameOf(1 - _newest), snapshot, stepBytes);

    public void Write(Snapshot snapshot)
    {
        SnapshotWriter writer = Begin(snapshot);
        while (!writer.Step())
        { }
    }

    public void Written() => _newest = 1 - _newest;

    /// <summary>Empties both files, for good if no power cut comes between them.</summary>
    public void Erase()
    {
        for (int file = 0; file < 2; file++)
        {
            if (Storage.Length(NameOf(file)) > 0)
            {
                Storage.Create(NameOf(file));
                Storage.Sync(NameOf(file));
            }
        }

        _newest = 0;
    }

    private static bool HasWholeEntries(int[] words)
    {
        int at = 0;
        while (words.Length - at > NamedValues.EntryHeader)
        {
            int count = words[at + NamedValues.Count];
            if (count <= 0 || count > words.Length - at - NamedValues.EntryHeader)
            {
                return false;
            }

            at += NamedValues.EntryHeader + count;
        }

        return at == words.Length;
    }

    private string NameOf(int file) => name + (file == 0 ? ".a" : ".b");

    private Snapshot? ReadFile(string file, byte[] buffer)
    {
        const int HeaderBytes = Snapshot.HeaderWords * 4;
        int length = Storage.Length(file);
        if (length < HeaderBytes + 4 || length > mostBytes)
        {
            return null;
        }

        Storage.Read(file, 0, buffer, HeaderBytes);
        int count = LittleEndian.Read32(buffer, 16);
        if (LittleEndian.Read32(buffer, 0) != Snapshot.Version || (count * 4L) + HeaderBytes + 4 != length)
        {
            return null;
        }

        var words = new int[count];
        var snapshot = new Snapshot(words, LittleEndian.Read32(buffer, 8), LittleEndian.Read32(buffer, 12))
        {
            Sequence = LittleEndian.Read32(buffer, 4),
        };
        int checksum = Crc32.Append(0, buffer, 0, HeaderBytes);
        for (int at = 0; at < count;)
        {
            int bytes = (count - at) * 4 < buffer.Length ? (count - at) * 4 : buffer.Length;
            Storage.Read(file, HeaderBytes + (at * 4), buffer, bytes);
            checksum = Crc32.Append(checksum, buffer, 0, bytes);
            for (int i = 0; i < bytes; i += 4)
            {
                words[at++] = LittleEndian.Read32(buffer, i);
            }
        }

        Storage.Read(file, length - 4, buffer, 4);
        return LittleEndian.Read32(buffer, 0) == checksum && HasWholeEntries(words) ? snapshot : null;
    }
}
