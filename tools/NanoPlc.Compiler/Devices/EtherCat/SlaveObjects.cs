namespace NanoPlc.Compiler;

/// <summary>A slave's dictionary, which is read when it is first needed. Each entry comes with what notes that it was asked for.</summary>
/// <remarks>What is wrong with the file is a <see cref="FormatException"/>.</remarks>
public sealed class SlaveObjects
{
    private readonly Func<IEnumerable<(DeviceEntry Entry, Action Note)>> _read;

    internal SlaveObjects(Func<IEnumerable<(DeviceEntry Entry, Action Note)>> read) => _read = read;

    /// <summary>Whether the file has a dictionary. Its first entry is noted, so that an excerpt has one too.</summary>
    public bool AreListed => Entries.Values.Select(Noted).FirstOrDefault() != null;

    public IEnumerable<DeviceEntry> All => Entries.Values.Select(found => found.Entry);

    private OrderedDictionary<(int Index, int Sub), (DeviceEntry Entry, Action Note)> Entries => field ??= Read();

    private DeviceNames Names => field ??= new DeviceNames([.. All]);

    public DeviceEntry? Find(int index, int sub = 0) => Entries.TryGetValue((index, sub), out var found) ? Noted(found) : null;

    internal List<DeviceEntry> Matching(string name) => [.. Names.Matching(name).Select(entry => Find(entry.Index, entry.Sub)!)];

    internal string Hint(string name) => Names.Hint(name);

    private static DeviceEntry Noted((DeviceEntry Entry, Action Note) found)
    {
        found.Note();
        return found.Entry;
    }

    private OrderedDictionary<(int, int), (DeviceEntry, Action)> Read()
    {
        OrderedDictionary<(int, int), (DeviceEntry, Action)> entries = [];
        foreach (var (count, found) in _read().Index())
        {
            entries.TryAdd(
                (found.Entry.Index, found.Entry.Sub),
                count < Limits.DeviceEntries
                    ? found
                    : throw new FormatException($"a slave has at most {Limits.DeviceEntries} objects and sub-objects")
            );
        }

        return entries;
    }
}
