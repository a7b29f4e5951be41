using System.Globalization;
using NanoPlc.Device;
using NanoPlc.EtherCat;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>The EtherCAT master and its <c>[[slave]]</c> tables. It comes before the axes, which add to their drives.</summary>
internal sealed class EtherCatPlan : ModulePlan, IServoBus
{
    private const string Table = "ethercat";
    private const int LongestTimeoutUs = 10_000_000;

    private readonly List<EtherCatSlave> _all = [];

    public static IEnumerable<SettingKey> All =>
        [
            Key("sync-offset", (plan, value) => plan.SyncOffset = (Microseconds(value, 0, BusFormat.LongestCycleUs), value.Span)),
            Key("tolerate", (plan, value) =>
                plan.Tolerated = Whole(value, 0, BusFormat.MostTolerated, $"a number of cycles from 0 to {BusFormat.MostTolerated}")
            ),
            Key("boot-time", (plan, value) => plan.BootMs = Microseconds(value, 0, BusFormat.LongestBootMs * 1000) / 1000),
            Key("timeout", (plan, value) => plan.Timeout = (Microseconds(value, BusFormat.ShortestCycleUs, LongestTimeoutUs), value.Span)),
        ];

    public string Drive => Table;

    public string NodeKey => "slave";

    public int LagCycles => 3;

    public bool FollowsMotionCycle => true;

    /// <summary>Where the bus is first mentioned; null if the project has none.</summary>
    public SourceSpan? Span { get; private set; }

    public (int Us, SourceSpan Span)? SyncOffset { get; private set; }

    public (int Us, SourceSpan Span)? Timeout { get; private set; }

    public int Tolerated { get; private set; }

    public int BootMs { get; private set; } = 10_000;

    /// <summary>Those that are enabled, by their numbers.</summary>
    public List<EtherCatSlave> Slaves => _all.FindAll(slave => slave.IsEnabled);

    /// <summary>Once the sections are made; null if there are no slaves.</summary>
    public WireTime? Wire { get; private set; }

    public override IEnumerable<string> Tables => [NodeKey];

    public override IEnumerable<VariableSyntax> Globals =>
        _all.Where(slave => slave.Name != null).Select(slave => Constant(slave.Name!.Value, Slaves.IndexOf(slave)));

    public override IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        _all.SelectMany(slave => slave.RemoteTerminals(terminals));

    /// <summary>The table may be empty.</summary>
    public void Mention(TomlEntry entry) =>
        Span ??= Table.Equals(entry.Path[0].Name, StringComparison.OrdinalIgnoreCase) ? entry.Path[0].Span : null;

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        foreach (var table in tables.Where(table => table.Kind == NodeKey))
        {
            Span ??= table.Span;
            if (_all.Count == 2 * BusFormat.MostSlaves)
            {
                throw diagnostics.Abandon(table.Span, $"a project lists at most {_all.Count} slaves, enabled or not");
            }

            var slave = new SlaveTableReader(table, Slaves.Count, settings, diagnostics).Read();
            Check(slave);
            _all.Add(slave);
        }
    }

    public IServoNode NodeOf(TomlValue node, int channel, SourceSpan axis)
    {
        var found = _all.Find(known =>
            node.Text == null ? known.IsEnabled && known.Number == node.Number : known.Name?.IsWord(node.Text) == true
        )
            ?? throw new FormatException(
                $"no [[slave]] has the {(node.Text == null ? "number" : "name")} {node.Span.Text}{Spelling.Hint(node.Text ?? string.Empty, _all.Select(known => known.Name?.Text).OfType<string>())}"
            );
        string? objection =
            !found.IsEnabled ? $"{found} is not enabled; make the axis virtual meanwhile"
            : found.Description is not { } description ? $"the description of {found} has errors"
            : !description.HasCoe ? $"{found} is no CiA 402 drive, as it has no CoE"
            : found.Drives.Exists(drive => drive.Channel == channel) ? $"channel {channel} of {found} is already the drive of another axis"
            : null;
        found.Drives.Add(objection == null ? new SlaveDrive(found, channel, axis) : throw new FormatException(objection));
        return found.Drives[^1];
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        _all.SelectMany(slave =>
                slave
                    .Links.Where(item => item.Link.Group == null)
                    .SelectMany(item => item.Link.Names)
                    .Append(slave.Status)
                    .Append(slave.Online)
            )
            .OfType<TomlValue>()
            .Select(name => (name.Text!, name.Span));

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        if (Span == null)
        {
            context
                .Operations.Where(call => call.Key is >= BusFormat.Transfer and <= BusFormat.LastOperation)
                .ToList()
                .ForEach(call => context.Error(call.Value, "this block needs [ethercat] in plc.toml"));
            return [];
        }

        if (context is { Settings.Board: { } board, IsForTests: false })
        {
            CheckBoard(context, board, Span.Value);
        }

        var section = new BusSection(this, context);
        var written = section.Write();
        Wire = section.Wire;
        return [written];
    }

    // Pins that are given are judged with the others.
    private static void CheckBoard(ModuleContext context, BoardDefinition board, SourceSpan span)
    {
        if (board.EtherCat != EthernetHardware.System && !context.Settings.Pins.Signals.Keys.Any(pin => pin.Role >= PinRole.EthernetClock))
        {
            var able = BoardDefinition.All.Where(other => other.EtherCat != null).Select(other => other.Name);
            context.Error(
                span,
                board.EtherCat == null
                    ? $"{board.Name} has no room for EtherCAT; {string.Join(", ", able)} have it"
                    : $"on {board.Name} EtherCAT needs a W5500: in plc.toml, give its pins under [ethercat]"
            );
        }
    }

    private static SettingKey Key(string name, Action<EtherCatPlan, TomlValue> apply) =>
        new($"{Table}.{name}", (settings, value, _) => apply(settings.Module<EtherCatPlan>(), value));

    private static VariableSyntax Constant(Token name, int number) =>
        Global(name, new SuppliedTypeSyntax(name.Span, ScalarType.Int), isRetained: false) with
        {
            Qualifier = new Token(TokenKind.Keyword, "CONSTANT", name.Span),
            Initial = new LiteralSyntax(
                new Token(TokenKind.Literal, string.Create(CultureInfo.InvariantCulture, $"INT#{number}"), name.Span)
            ),
        };

    private void Check(EtherCatSlave slave)
    {
        if (slave.IsEnabled && slave.Number == BusFormat.MostSlaves)
        {
            slave.Table.Error("enabled", $"a master has at most {BusFormat.MostSlaves} slaves");
        }
        else if (slave.IsEnabled && slave.Alias != 0 && Slaves.Find(other => other.Alias == slave.Alias) is { } twin)
        {
            slave.Table.Error("alias", $"{twin} has this alias too");
        }
        else if (slave.Name is { } name && _all.Exists(other => other.Name?.IsWord(name.Text) == true))
        {
            slave.Table.Error("name", "another slave has this name");
        }
    }
}
