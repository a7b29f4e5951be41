using NanoPlc.EtherNetIp;

namespace NanoPlc.Compiler;

/// <summary>A value at its first bit in an assembly.</summary>
internal sealed class AssemblyValue(int bit, MappedValue value, SourceSpan span)
{
    public int Bit => bit;

    public MappedValue Value { get; set; } = value;

    public Location Location => Value.Location!;

    public SourceSpan Span => span;

    /// <summary>It is sent, and in STOP and FAULT stays as the last whole scan has left it.</summary>
    public bool IsHeld { get; set; }
}

internal sealed record AssemblyPlan(int Instance, int Bytes, IReadOnlyList<AssemblyValue> Values);

internal sealed record ScannerPlan(ScannerSettings Settings, AssemblyPlan Received, AssemblyPlan Sent);

/// <summary>Lays the connections' values out. A BOOL takes the next bit, and a number the next multiple of its own size.</summary>
internal sealed class AssemblyLayout
{
    private const int FirstInstance = 100;

    private readonly ModuleContext _context;
    private readonly Dictionary<int, string> _instances = [];
    private readonly Dictionary<(int, int, int), string> _filled = [];

    public AssemblyLayout(AdapterSettings adapter, ModuleContext context)
    {
        (Adapter, _context) = (adapter, context);
        Keep(adapter.Refusal, "the adapter's refusal");
        foreach (var connection in adapter.Connections)
        {
            Keep(connection.State, $"the state of {connection.Name}");
            Keep(connection.Online, $"the online flag of {connection.Name}");
        }

        Connections =
        [
            .. adapter.Connections.Select(
                (connection, at) =>
                    new ScannerPlan(
                        connection,
                        Lay(connection, connection.Received, FirstInstance + (2 * at)),
                        Lay(connection, connection.Sent, FirstInstance + (2 * at) + 1)
                    )
            ),
        ];
        ChooseSafeValues(isSent: false);
        ChooseSafeValues(isSent: true);
    }

    public AdapterSettings Adapter { get; }

    public IReadOnlyList<ScannerPlan> Connections { get; }

    /// <summary>Why nobody else may write a value, if the adapter or a device on another bus writes any bit of it.</summary>
    public string? ClashOf(Location place) =>
        FootprintOf(place)
            .Select(bit =>
                _filled.GetValueOrDefault(bit) ?? (_context.Fillers.GetValueOrDefault(bit) is { } device ? $"filled by {device}" : null)
            )
            .FirstOrDefault(use => use != null)
            is { } found
            ? $"{place.Name} is already {found}"
            : null;

    public void WriteTo(SectionWriter words)
    {
        words.Add(Connections.Count);
        foreach (var (settings, received, sent) in Connections)
        {
            words.Add(received.Instance, sent.Instance, received.Bytes, sent.Bytes);
            words.AddCell(_context.CellOf(settings.State, ScalarType.Int));
            words.AddCell(_context.CellOf(settings.Online, ScalarType.Bool));
            foreach (
                var values in new[] { received.Values, sent.Values.Where(value => !value.IsHeld), sent.Values.Where(value => value.IsHeld) }
            )
            {
                words.Add(values.Count());
                foreach (var value in values)
                {
                    words.Add(value.Bit);
                    value.Value.WriteTo(words, _context);
                }
            }
        }
    }

    // A STRING shares memory with other values only in registers.
    private static IEnumerable<(int, int, int)> FootprintOf(Location place) =>
        place.Stored != ScalarType.Text ? MappedValue.Of(place).Footprint
        : place.InRegisters ? place.Cells.SelectMany(index => Enumerable.Range(0, place.CellBits).Select(bit => (place.Space, index, bit)))
        : [];

    private void Fill(Location place, string use) => FootprintOf(place).ToList().ForEach(bit => _filled[bit] = use);

    /// <summary>The adapter writes it only when it changes, so what another wrote there would stay.</summary>
    private void Keep(TomlValue? name, string use)
    {
        if (name == null || _context.ResolveQuietly(name.Text!) is not [var place])
        {
            return;
        }

        _context.Try(name.Span, () => Fill(place, ClashOf(place) is { } clash ? throw new FormatException(clash) : use));
    }

    private AssemblyPlan Lay(ScannerSettings connection, AssemblySettings assembly, int usualInstance)
    {
        var (instance, span) = assembly.Instance ?? (usualInstance, connection.Span);
        string title = $"what {connection.Name} {(assembly.IsSent ? "sends" : "receives")}";
        if (!_instances.TryAdd(instance, title))
        {
            _context.Error(span, $"instance {instance} is already {_instances[instance]}; choose another {assembly.Key}-instance");
        }

        List<AssemblyValue> values = [];
        int bits = 0;
        foreach (var name in assembly.Names)
        {
            _context.Try(name.Span, () =>
            {
                foreach (var place in _context.Resolve(name.Text!, name.Span))
                {
                    var value = ValueOf(place, assembly.IsSent ? null : connection, name.Text!.Trim());
                    bits = CipTypes.Aligned(bits, place.Type.Bits);
                    values.Add(new AssemblyValue(bits, value, name.Span));
                    bits += place.Type.Bits;
                }
            });
        }

        int bytes = (bits + 7) / 8;
        if (bytes > (assembly.Size?.Bytes ?? AdapterFormat.MostAssemblyBytes))
        {
            string room = assembly.Size == null ? $"a connection carries {AdapterFormat.MostAssemblyBytes}" : "this is less";
            _context.Error(assembly.Size?.Span ?? connection.Span, $"{title} takes {bytes} bytes, and {room}");
        }

        return new AssemblyPlan(instance, assembly.Size?.Bytes ?? bytes, values);
    }

    private MappedValue ValueOf(Location place, ScannerSettings? writer, string name)
    {
        var settings = _context.Settings;
        var value =
            place.Stored == ScalarType.Text
                ? throw new FormatException($"{place.Name} is a STRING, which no connection carries; list it under tags")
                : MappedValue.Of(place);
        if (writer == null)
        {
            return value;
        }

        var input = settings.Profile.ElementAt(place) is { } element && settings.Profile.IsInput(element) ? element : (Element?)null;
        string? objection =
            place.IsReadOnly ? $"{place.Name} is a constant or is kept by the PLC, and cannot be written"
            : ClashOf(place) is { } clash ? clash
            : input is not { } first ? null
            : !settings.Terminals.IsInput(name) ? $"to make a scanner's value the input {first}, name that and not a variable on it"
            : _context.HasPin(place) ? $"{place.Name} has a pin, so a scanner cannot also write it"
            : null;
        if (objection != null)
        {
            throw new FormatException(objection);
        }

        Fill(place, $"received by {writer.Name}");
        return value;
    }

    private void ChooseSafeValues(bool isSent)
    {
        var all = Connections.SelectMany(connection => (isSent ? connection.Sent : connection.Received).Values).ToList();
        var byPlace = all.ToLookup(value => Exposed.IdentityOf(value.Location));
        HashSet<AssemblyValue> given = [];
        foreach (var (_, name, span, safe) in Adapter.Safes.Where(safe => safe.IsSent == isSent))
        {
            var named = _context.Resolve(name, span);
            var values = named.SelectMany(place => byPlace[Exposed.IdentityOf(place)]).ToList();
            if (named.Count > 0 && values.Count == 0)
            {
                _context.Error(span, $"{name} is not {AssemblySettings.KeyOf(isSent)} by any connection");
            }

            given.UnionWith(values);
            _context.Try(safe.Span, () => values.ForEach(value => value.Value = value.Value.WithSafe(safe)));
        }

        string table = $"[{AdapterKeys.Table}.{AssemblySettings.SafeTableOf(isSent)}]";
        foreach (var values in all.Except(given).Where(value => !isSent || !_context.IsLive(value.Location)).GroupBy(value => value.Span))
        {
            _context.Try(values.Key, () =>
                values.ToList().ForEach(value => value.Value = value.Value.WithUsualSafe(_context.Settings, table))
            );
        }

        all.ForEach(value =>
            value.IsHeld = isSent && value.Value.Safe == null && (given.Contains(value) || !_context.IsLive(value.Location))
        );
    }

    // Inputs and what the PLC keeps stay true while it does not run.
}
