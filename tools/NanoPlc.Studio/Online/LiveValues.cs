using NanoPlc.Vm;

namespace NanoPlc.Studio;

/// <summary>The values that one view shows. They belong to one scan if they fit one message.</summary>
public sealed class LiveValues : IDisposable
{
    private readonly Connection _connection;
    private readonly Action _changed;
    private volatile HashSet<string> _names = [];
    private volatile Snapshot? _snapshot;

    internal LiveValues(Connection connection, Action changed) => (_connection, _changed) = (connection, changed);

    private Snapshot? Current =>
        _snapshot is { } snapshot && _connection.Online is { IsBusy: false } online && snapshot.Program == online.Program ? snapshot : null;

    /// <summary>Null until it has been read, for a name that the PLC does not have, and while the connection is lost or busy.</summary>
    internal PlcValue? this[string name] =>
        Current is { } now && now.Program.Find(name) is { } location && now.Values.TryGetValue(location, out var value) ? value : null;

    /// <summary>Replaces the names that are polled. It is cheap enough to call at each render.</summary>
    internal void Show(IEnumerable<string> names)
    {
        HashSet<string> wanted = [.. names];
        bool hasNew = !wanted.IsSubsetOf(_names);
        _names = wanted;
        if (hasNew)
        {
            _connection.Hurry();
        }
    }

    /// <summary>Null where the value is.</summary>
    internal bool? IsOn(string name) => this[name] is { } value ? value.Number != 0 : null;

    /// <summary>Why a name has no value, if that is the name's fault.</summary>
    internal string? ErrorOf(string name) =>
        _connection.Online.Program is not { } program ? null
        : program.Find(name) is { } location ? Current?.Missing.GetValueOrDefault(location)
        : program.ErrorOf(name);

    /// <summary>Under this name or any other.</summary>
    internal bool IsForced(string name) =>
        _connection.Online is { Program: { } program, Forces: { Count: > 0 } forces }
        && program.Find(name) is { } location
        && forces.Select(program.Find).Any(location.IsSameAs);

    public void Dispose() => _connection.Forget(this);

    internal void Read(PlcClient client, OnlineProgram online, RunningProgram program)
    {
        var before = _snapshot?.Program == program ? _snapshot : null;
        var next = new Snapshot(program, [], before?.Missing.ToDictionary() ?? []);
        Read(
            client,
            online,
            [.. _names.Select(program.Find).OfType<Location>().Where(location => !next.Missing.ContainsKey(location))],
            next
        );
        _snapshot = next;
        if (
            before == null
            || before.Missing.Count != next.Missing.Count
            || before.Values.Count != next.Values.Count
            || next.Values.Except(before.Values).Any()
        )
        {
            _changed();
        }
    }

    // A small board keeps only the elements in use, and one that it lacks must not hide the others.
    private static void Read(PlcClient client, OnlineProgram online, Location[] locations, Snapshot snapshot)
    {
        try
        {
            foreach (var (location, value) in locations.Length == 0 ? new Dictionary<Location, PlcValue>() : online.Read(locations))
            {
                snapshot.Values[location] = value;
            }
        }
        catch (PlcException refusal) when (refusal.Reason is Refusal.NoSuchAddress or Refusal.MessageTooLong)
        {
            if (locations.Length > 1)
            {
                Read(client, online, locations[..(locations.Length / 2)], snapshot);
                Read(client, online, locations[(locations.Length / 2)..], snapshot);
            }
            else if (refusal.Reason == Refusal.MessageTooLong)
            {
                snapshot.Values[locations[0]] = online.ReadInParts(locations, client.ChunkBytes)[locations[0]];
            }
            else
            {
                snapshot.Missing[locations[0]] = refusal.Message;
            }
        }
    }

    private sealed record Snapshot(RunningProgram Program, Dictionary<Location, PlcValue> Values, Dictionary<Location, string> Missing);
}
