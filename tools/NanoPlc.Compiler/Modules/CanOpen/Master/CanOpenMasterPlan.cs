using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>The CANopen master and its <c>[[node]]</c> tables. It comes before the axes, which add to their drives' nodes.</summary>
internal sealed class CanOpenMasterPlan : ModulePlan, IServoBus
{
    private const int UsualHeartbeatMs = 100;

    public static IEnumerable<SettingKey> All =>
        [CanOpenSettings.Key("sync", (settings, value) => settings.Module<CanOpenMasterPlan>().SetSync(value))];

    public string Drive => "canopen";

    public string NodeKey => "node";

    public int LagCycles => 2;

    public bool FollowsMotionCycle => false;

    public List<NodeSettings> Nodes { get; } = [];

    public int OwnId { get; private set; }

    public int HeartbeatMs { get; private set; }

    /// <summary>Null for once a scan; 0 for none.</summary>
    public (int Us, SourceSpan Span)? Sync { get; private set; }

    /// <summary>Once the sections are made; null if there are no nodes.</summary>
    public BusLoad? Load { get; private set; }

    public override IEnumerable<string> Tables => ["node"];

    public override IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        Nodes
            .SelectMany(node => node.Links)
            .SelectMany(link => link.Names.Where(name => LinkBinder.IsRemote(link, name, terminals)))
            .Select(name => name.Text!.Trim());

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        var own = tables.Where(table => table.Kind == "node").ToList();
        OwnId = settings.CanOpen.Node ?? CobId.LastNode;
        HeartbeatMs = settings.CanOpen.HeartbeatMs ?? (own.Count > 0 ? UsualHeartbeatMs : 0);
        if (settings.CanOpen.Role == CanOpenRole.Slave && (own.FirstOrDefault()?.Span ?? Sync?.Span) is { } span)
        {
            diagnostics.Add(Problem.BadSetting, span, "this is for a master, and the role under [canopen] is \"slave\"");
        }

        foreach (var node in own.Select(table => new NodeTableReader(table, settings, diagnostics).Read(HeartbeatMs)))
        {
            Check(node, settings.Module<CanPlan>().BitRate);
            Nodes.Add(node);
        }
    }

    public IServoNode NodeOf(TomlValue node, int channel, SourceSpan axis)
    {
        if (channel != 1)
        {
            throw new FormatException("a CANopen node has only channel 1");
        }

        var found = Nodes.Find(known =>
            node.Text == null ? known.Id == node.Number : node.Text.Equals(known.Name, StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new FormatException(
                $"no [[node]] has the {(node.Text == null ? "id" : "name")} {node.Span.Text}{Spelling.Hint(node.Text ?? string.Empty, Nodes.Select(known => known.Name).OfType<string>())}"
            );
        found.Axis = found.Axis == null ? axis : throw new FormatException($"{found} is already the drive of another axis");
        return found is { CanWatchMaster: true, MasterTimeoutMs: > 0 } || found.Table["master-timeout"] != null
            ? found
            : throw new FormatException(
                $"{found} would run on after a cut wire, as it does not watch the master; give it guard = \"100ms\", or accept that with master-timeout = \"off\""
            );
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        Nodes
            .SelectMany(node =>
                node.Links.Where(link => link.Group == null).SelectMany(link => link.Names).Append(node.Status).Append(node.Online)
            )
            .OfType<TomlValue>()
            .Select(name => (name.Text!, name.Span));

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        var calls = context.Operations.Where(call => call.Key is >= CanOpenMaster.Transfer and <= CanOpenMaster.ReadState).ToList();
        if (context.Settings.CanOpen.Role != CanOpenRole.Master && Nodes.Count == 0)
        {
            calls.ForEach(call => context.Error(call.Value, "this block needs role = \"master\" under [canopen] in plc.toml"));
            return [];
        }

        context.Settings.Module<CanPlan>().IsWanted = true;
        var section = new NetworkSection(this, context);
        var written = section.Write(hasTransfers: context.Operations.ContainsKey(CanOpenMaster.Transfer));
        Load = Nodes.Count == 0 ? null : section.Load;
        return [written];
    }

    private void SetSync(TomlValue value) =>
        Sync = (
            "off".Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? 0 : SettingValues.Microseconds(value, 0, 60_000_000),
            value.Span
        );

    private void Check(NodeSettings node, int bitRate)
    {
        var table = node.Table;
        if (Nodes.Count == MasterFormat.MostNodes)
        {
            table.Error("id", $"a master has at most {MasterFormat.MostNodes} nodes");
        }
        else if (node.Id == OwnId)
        {
            table.Error("id", $"{OwnId} is the PLC's own number; change this, or node under [canopen]");
        }
        else if (node.Id != 0 && Nodes.Exists(other => other.Id == node.Id))
        {
            table.Error("id", $"another node has the id {node.Id}");
        }
        else if (node.Name != null && Nodes.Exists(other => node.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)))
        {
            table.Error("name", "another node has this name");
        }
        else if (node.File?.Info.BitRates is [_, ..] rates && bitRate != 100_000 && !rates.Contains(bitRate))
        {
            // Device files have no key for 100 kbit/s any more.
            table.Error("eds", $"this device cannot run at the bit-rate under [can], {bitRate}; it has {string.Join(", ", rates)}");
        }
    }
}
