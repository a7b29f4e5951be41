using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>A PDO as the slave has it after a reset. <c>Room</c> is for the entries of its mapping.</summary>
internal sealed record SlavePdo(PdoParameters Parameters, IReadOnlyList<Exposed> Values, int Room)
{
    /// <summary>Whether its identifier follows from the node's number.</summary>
    public bool IsPredefined { get; init; }
}

/// <summary>Gives the values that plc.toml names their addresses, their safe values and their PDOs.</summary>
internal sealed class SlaveLayout
{
    // The objects for what a PDO carries and no table lists, from that of the first PDO on.
    private const int UnlistedReceived = 0x5000;
    private const int UnlistedSent = 0x5100;
    private const int UsualRoom = 8;

    private readonly ModuleContext _context;
    private readonly List<Exposed> _values = [];
    private readonly Dictionary<(int, int, int), Exposed> _written = [];
    private readonly Dictionary<SlavePdoSettings, List<Exposed>> _mappings = [];

    public SlaveLayout(CanOpenSlaveSettings slave, ModuleContext context)
    {
        (Slave, _context) = (slave, context);
        slave.Objects.ForEach(Expose);
        slave.Pdos.ForEach(Map);
        ChooseSafeValues();
        Values = [.. _values.OrderBy(value => (value.Index, value.Sub))];
        Received = Pdos(isSent: false);
        Sent = Pdos(isSent: true);
        CheckIdentifiers();
    }

    public CanOpenSlaveSettings Slave { get; }

    public int Node => _context.Settings.CanOpen.Node ?? 1;

    public int HeartbeatMs => _context.Settings.CanOpen.HeartbeatMs ?? 0;

    public int BitRate => _context.Settings.Module<CanPlan>().BitRate;

    /// <summary>By address.</summary>
    public IReadOnlyList<Exposed> Values { get; }

    public IReadOnlyList<SlavePdo> Received { get; }

    public IReadOnlyList<SlavePdo> Sent { get; }

    public static ObjectRole RoleOf(bool isSent) => isSent ? ObjectRole.Sent : ObjectRole.Received;

    private List<(Location Location, TomlValue Name)> Resolve(IEnumerable<TomlValue> names) =>
        [
            .. names
                .SelectMany(name => _context.Resolve(name.Text!, name.Span).Select(location => (location, name)))
                .Take(SlaveFormat.MostValues),
        ];

    private IEnumerable<Exposed> Find(ObjectRole role, Location location) =>
        _values.Where(value => value.Role == role && Exposed.IdentityOf(value.Location) == Exposed.IdentityOf(location));

    private void Expose(ExposedSettings exposed)
    {
        var all = Resolve(exposed.Names);
        if (_values.Exists(value => value.Index == exposed.Index))
        {
            _context.Error(exposed.Span, $"there is already an object 0x{exposed.Index:X4}");
        }
        else if (all.Count > SlaveFormat.LastSub)
        {
            _context.Error(exposed.Span, $"an object holds up to {SlaveFormat.LastSub} values; spread these over several");
        }
        else
        {
            int sub = exposed.IsList || all.Count > 1 ? 1 : 0;
            _ = all.TrueForAll(found => Add(exposed.Index, sub++, exposed.Role, found.Location, found.Name) != null);
        }
    }

    /// <summary>Null after an error.</summary>
    private Exposed? Add(int index, int sub, ObjectRole role, Location location, TomlValue name)
    {
        try
        {
            var value = new Exposed(index, sub, role, location, name.Span);
            if (_values.Count == SlaveFormat.MostValues)
            {
                throw new FormatException($"the slave takes up to {SlaveFormat.MostValues} values");
            }

            if (role != ObjectRole.Sent)
            {
                CheckWritten(value, name.Text!.Trim());
            }

            _values.Add(value);
            return value;
        }
        catch (FormatException failure)
        {
            _context.Error(name.Span, failure.Message);
            return null;
        }
    }

    private void CheckWritten(Exposed value, string name)
    {
        var (settings, place) = (_context.Settings, value.Location);
        if (settings.Profile.ElementAt(place) is { } first)
        {
            bool isInput = settings.Profile.IsInput(first);
            string? objection =
                value.Role == ObjectRole.Parameter && (isInput || settings.Profile.IsOutput(first))
                    ? $"{place.Name} is a terminal, which needs a safe value; list it under [canopen.received]"
                : !isInput ? null
                : !settings.Terminals.IsInput(name) ? $"to make a master's value the input {first}, name that and not a variable on it"
                : _context.HasPin(place) ? $"{place.Name} has a pin, so a master cannot also write it"
                : null;
            if (objection != null)
            {
                throw new FormatException(objection);
            }
        }

        foreach (var bit in value.Value?.Footprint ?? [])
        {
            if (!_written.TryAdd(bit, value))
            {
                throw new FormatException($"{place.Name} is already written through 0x{_written[bit].Index:X4}");
            }
        }
    }

    private void Map(SlavePdoSettings pdo)
    {
        var role = RoleOf(pdo.IsSent);
        var all = Resolve(pdo.Values);
        int own = (pdo.IsSent ? UnlistedSent : UnlistedReceived) + pdo.Number;
        int bits = all.Sum(found => MappedValue.WidthOf(found.Location));
        string? objection =
            all.Find(found => found.Location.Stored == ScalarType.Text).Location is { } text
                ? $"has the STRING {text.Name}, which no PDO carries"
            : bits > PdoMapping.MostBits ? $"has {bits} bits, and a PDO carries {PdoMapping.MostBits}"
            : bits > 0 && pdo is { Number: >= CobId.PredefinedPdos, Parameters.Identifier: 0 }
                ? "needs a cob-id, as only the first four have one by the standard"
            : pdo is { IsSent: true, Parameters: { Type: < TransmissionType.MakersEvent } and not { InhibitTime: 0, EventMs: 0 } }
                ? "has an inhibit time or an event timer, which are for transmission = \"event\""
            : _values.Exists(value => value.Index == own) && all.Exists(found => !Find(role, found.Location).Any())
                ? $"needs 0x{own:X4} for values that no table lists; list them under [canopen.{CanOpenSlaveKeys.Tables[(int)role]}]"
            : null;
        if (objection != null)
        {
            _context.Error(pdo.Span, $"{pdo.Name} {objection}");
            return;
        }

        int sub = 1;
        _mappings[pdo] =
        [
            .. all.Select(found => Find(role, found.Location).FirstOrDefault() ?? Add(own, sub++, role, found.Location, found.Name))
                .OfType<Exposed>(),
        ];
    }

    private void ChooseSafeValues()
    {
        HashSet<Exposed> given = [];
        foreach (var (role, name, span, safe) in Slave.Safes)
        {
            var named = _context.Resolve(name, span);
            var values = named.SelectMany(location => Find(role, location)).Where(value => value.IsMappable).ToList();
            if (named.Count > 0 && values.Count == 0)
            {
                _context.Error(span, $"{name} is no number or BOOL that is {CanOpenSlaveKeys.Tables[(int)role]}");
            }

            given.UnionWith(values);
            _ = values.TrueForAll(value => SetSafe(value, safe.Span, () => value.Value!.WithSafe(safe)));
        }

        foreach (
            var value in _values
                .Except(given)
                .Where(value => value.IsMappable && !(value.Role == ObjectRole.Sent && _context.IsLive(value.Location)))
        )
        {
            SetSafe(value, value.Span, () =>
                value.Value!.WithUsualSafe(_context.Settings, $"[canopen.{CanOpenSlaveKeys.SafeTables[(int)value.Role]}]")
            );
        }
    }

    private bool SetSafe(Exposed value, SourceSpan span, Func<MappedValue> choose)
    {
        try
        {
            value.Value = choose();
            return true;
        }
        catch (FormatException failure)
        {
            _context.Error(span, failure.Message);
            return false;
        }
    }

    private List<SlavePdo> Pdos(bool isSent)
    {
        var own = _mappings.Keys.Where(pdo => pdo.IsSent == isSent).ToDictionary(pdo => pdo.Number);
        int room = Math.Min(
            UsualRoom + _values.Count(value => value.Role == RoleOf(isSent) && value.Value?.Bits == 1),
            PdoMapping.MostBits
        );
        SlavePdo PdoOf(int number)
        {
            var parameters = own.GetValueOrDefault(number)?.Parameters ?? new(0);
            var values = own.TryGetValue(number, out var pdo) ? _mappings[pdo] : [];
            bool isPredefined = parameters.Identifier == 0 && number < CobId.PredefinedPdos;
            int id =
                !isPredefined ? parameters.Identifier
                : isSent ? CobId.TransmitPdo(number, Node)
                : CobId.ReceivePdo(number, Node);
            return new(parameters with { Identifier = id | (values.Count == 0 ? CobId.Invalid : 0) }, values, Math.Max(room, values.Count))
            {
                IsPredefined = isPredefined,
            };
        }

        return [.. Enumerable.Range(0, own.Keys.Append(CobId.PredefinedPdos - 1).Max() + 1).Select(PdoOf)];
    }

    private void CheckIdentifiers()
    {
        Dictionary<int, string> taken = new() { [CobId.Sync] = "the SYNC", [CobId.Emergency + Node] = "this node's EMCY" };
        foreach (var pdo in _mappings.Keys.OrderBy(pdo => pdo.Parameters.Identifier != 0))
        {
            int id = (pdo.IsSent ? Sent : Received)[pdo.Number].Parameters.Identifier;
            if (id >= 0 && !taken.TryAdd(id, pdo.Name))
            {
                _context.Error(pdo.Span, $"{pdo.Name} has the identifier 0x{id:X3}, as {taken[id]} does");
            }
        }
    }
}
