using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>The PLC as a CANopen slave.</summary>
internal sealed class CanOpenSlavePlan : ModulePlan
{
    private const int ReceivedArea = 0x2000;
    private const int SentArea = 0x2100;
    private const int WordsOfPdo = 4;

    private bool _isUsed;

    public CanOpenSlaveSettings Slave { get; } = new();

    /// <summary>Once the sections are made; null if the PLC is no slave.</summary>
    public SlaveLayout? Layout { get; private set; }

    public override IEnumerable<string> RemoteTerminals(TerminalNames terminals) =>
        NamesOf(ObjectRole.Received).Select(name => name.Text!.Trim()).Where(terminals.IsInput);

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        var common = settings.CanOpen;
        _isUsed = common.Role == CanOpenRole.Slave;
        if (diagnostics.ErrorCount == 0 && Objection(common) is var (span, message))
        {
            diagnostics.Add(Problem.BadSetting, span, message);
        }

        if (_isUsed && Slave.Objects.Count == 0 && Slave.Pdos.TrueForAll(pdo => pdo.Values.Count == 0))
        {
            AddDataArea(settings.Profile, common.Span!.Value);
        }
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        Enum.GetValues<ObjectRole>()
            .SelectMany(NamesOf)
            .Append(Slave.State)
            .Append(Slave.Online)
            .OfType<TomlValue>()
            .Select(name => (name.Text!, name.Span));

    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        if (!_isUsed)
        {
            return [];
        }

        int errors = context.Diagnostics.ErrorCount;
        context.Settings.Module<CanPlan>().IsWanted = true;
        Layout = new SlaveLayout(Slave, context);
        return context.Diagnostics.ErrorCount == errors ? [CanOpenSlaveSection.Of(Layout, context)] : [];
    }

    private IEnumerable<TomlValue> NamesOf(ObjectRole role) =>
        Slave
            .Objects.Where(exposed => exposed.Role == role)
            .SelectMany(exposed => exposed.Names)
            .Concat(Slave.Pdos.Where(pdo => SlaveLayout.RoleOf(pdo.IsSent) == role).SelectMany(pdo => pdo.Values));

    private (SourceSpan, string)? Objection(CanOpenSettings common) =>
        !_isUsed
            ? Slave.FirstKey is var (key, place)
                ? (place, $"'{key}' is for role = \"slave\"")
                : null
            : common.Node == null
                ? (common.Span!.Value, "a slave needs its number, as in node = 5")
                : Slave switch
                {
                    { Master: { } master, MasterTimeout: null } => (
                        master.Span,
                        "say how long the master may be silent, as in master-timeout = \"300ms\""
                    ),
                    { Master: null, MasterTimeout: { } timeout } => (timeout.Span, "say whose heartbeat to watch, as in master = 1"),
                    { Master: { } master } when master.Node == common.Node => (master.Span, "that is this PLC's own number"),
                    { GuardTime: { } guard } when common.HeartbeatMs > 0 => (guard.Span, "a node has a heartbeat or is guarded, not both"),
                    _ => null,
                };

    /// <summary>Sixteen words each way in the four predefined PDOs, where the profile's vendor has such an area.</summary>
    private void AddDataArea(Profile profile, SourceSpan span)
    {
        foreach (bool isSent in (bool[])[false, true])
        {
            string WordAt(int word) =>
                profile.Name switch
                {
                    "sh" => $"SD{(isSent ? 432 : 400) + word}",
                    "ks" => $"%VW{(isSent ? 532 : 500) + (word * 2)}",
                    _ => $"R{(isSent ? 516 : 500) + word}",
                };
            TomlValue[] words =
            [
                .. Enumerable
                    .Range(0, CobId.PredefinedPdos * WordsOfPdo)
                    .Select(word => new TomlValue(span, WordAt(word), null, null, null)),
            ];
            Slave.Objects.Add(new(isSent ? SentArea : ReceivedArea, SlaveLayout.RoleOf(isSent), words, IsList: true, span));
            foreach (var (number, values) in words.Chunk(WordsOfPdo).Index())
            {
                if (Slave.Pdos.Find(known => (known.IsSent, known.Number) == (isSent, number)) is not { } pdo)
                {
                    Slave.Pdos.Add(pdo = new SlavePdoSettings(isSent, number, span));
                }

                pdo.Values = values;
            }
        }
    }
}
