using NanoPlc.CanOpen;

namespace NanoPlc.Compiler;

/// <summary>Writes the master's section, in the order in which the firmware's Network reads it.</summary>
internal sealed class NetworkSection
{
    private const int FreeSyncUs = 10_000;

    private readonly CanOpenMasterPlan _plan;
    private readonly ModuleContext _context;
    private readonly SectionWriter _words = new(MasterFormat.Version);
    private readonly int _syncUs;

    public NetworkSection(CanOpenMasterPlan plan, ModuleContext context)
    {
        (_plan, _context) = (plan, context);
        _syncUs = plan.Sync?.Us
            ?? (
                plan.Nodes.Count == 0 ? 0
                : PeriodUs == 0 ? FreeSyncUs
                : PeriodUs
            );
        Load = new BusLoad(context.Settings.Module<CanPlan>().BitRate, _syncUs, plan.HeartbeatMs);
    }

    public BusLoad Load { get; }

    private int PeriodUs => _context.Settings.PeriodUs;

    public Section Write(bool hasTransfers)
    {
        int errors = _context.Diagnostics.ErrorCount;
        CheckSync();
        var nodes = _plan
            .Nodes.Select(node =>
                (
                    Node: node,
                    Pdos: new PdoPacker(node, _syncUs, _context).Pack([
                        .. node.Links.Select(link => new LinkBinder(_context).Bind(link, node.AsOwner)).OfType<BoundObject>(),
                    ])
                )
            )
            .ToList();
        if (_context.Diagnostics.ErrorCount == errors)
        {
            CheckIdentifiers(nodes);
            nodes.ForEach(item => Load.Add(item.Node, item.Pdos.Where(IsUsed)));
            CheckLoad();
            _words.Add(_plan.OwnId, _plan.HeartbeatMs, _syncUs, Load.SdoGapUs(), hasTransfers ? 1 : 0, nodes.Count);
            nodes.ForEach(item => Write(item.Node, item.Pdos));
        }

        return _words.ToSection(CanOpenMaster.ModuleName);
    }

    private static bool IsUsed(NodePdo pdo) => pdo.Objects.Count > 0;

    private void CheckSync()
    {
        if (_plan.Sync is not var (us, span))
        {
            return;
        }

        if (PeriodUs != 0 && us % PeriodUs != 0)
        {
            _context.Error(span, $"this must be a multiple of the period, which is {PeriodUs / 1000m}ms");
        }
        else if ((us == 0 || (PeriodUs != 0 && us != PeriodUs)) && _plan.Nodes.Find(node => node.Axis != null) is { } drive)
        {
            _context.Error(span, $"{drive} is the drive of an axis, and needs a SYNC in every scan; leave this out");
        }
    }

    private void CheckIdentifiers(List<(NodeSettings Node, List<NodePdo> Pdos)> nodes)
    {
        Dictionary<int, string> owners = new() { [CobId.Sync] = "SYNC" };
        nodes.ForEach(item => owners[CobId.Emergency + item.Node.Id] = $"the EMCY of {item.Node}");
        foreach (
            var (node, pdo) in nodes
                .SelectMany(item => item.Pdos.Where(IsUsed).Select(pdo => (item.Node, Pdo: pdo)))
                .OrderBy(item => item.Pdo.Keys?.Id != null)
        )
        {
            if (!owners.TryAdd(pdo.Id!.Value, $"{pdo.Name} of {node}"))
            {
                _context.Error(pdo.Span, $"{pdo.Name} of {node} has the identifier 0x{pdo.Id:X3}, which is that of {owners[pdo.Id.Value]}");
            }
        }
    }

    private void CheckLoad()
    {
        const string Advice =
            "raise bit-rate under [can], lengthen the period or sync, or give some PDOs transmission = \"event\" or a higher type";
        if ((_plan.Sync?.Span ?? _plan.Nodes.FirstOrDefault()?.Table.Span) is not { } span)
        {
            return;
        }

        if (Load.Synchronous > 1)
        {
            _context.Error(
                span,
                $"the synchronous frames take {Load.Synchronous * _syncUs / 1000:0.##}ms of every {_syncUs / 1000m}ms; {Advice}"
            );
        }
        else if (Load.Total > BusLoad.High)
        {
            _context.Diagnostics.Add(Problem.BusyBus, span, $"the bus load is {Load}; {Advice}");
        }
        else if (Load.PeakUs > _syncUs)
        {
            _context.Diagnostics.Add(
                Problem.BusyBus,
                span,
                $"when all synchronous PDOs are due at once they take {Load.PeakUs / 1000:0.##}ms, and delay the next SYNC"
            );
        }
    }

    private void Write(NodeSettings node, List<NodePdo> pdos)
    {
        _words.Add(node.Id, (int)node.Reset, node.BootMs);
        _words.AddFlag(
            node.IsRequired
                ?? (
                    node.AxisOnline == null
                    && node.Links.Exists(link => link.Names.Any(name => LinkBinder.IsRemote(link, name, _context.Settings.Terminals)))
                )
        );
        _words.AddCell(_context.CellOf(node.Status, ScalarType.Int));
        _words.AddCell(_context.CellOf(node.Online, ScalarType.Bool));
        _words.AddCell(_context.CellOf(node.AxisOnline, ScalarType.Bool));
        _words.Add(node.GuardMs, node.TimeoutMs, node.SdoTimeoutMs);
        Write(node, new BootPlan(node, _plan.OwnId).Steps(pdos));

        var inputs = pdos.FindAll(pdo => IsUsed(pdo) && !pdo.Name.IsToDevice);
        _words.Add(inputs.Count);
        foreach (var pdo in inputs)
        {
            // One may be lost, and the next late.
            int patienceMs = pdo.IntervalMs(_syncUs) is > 0 and var interval ? (int)Math.Ceiling(node.TimeoutMs + (2 * interval)) : 0;
            new PdoParameters(pdo.Id!.Value, EventMs: patienceMs > ushort.MaxValue ? 0 : patienceMs).WriteTo(_words, pdo.Values, _context);
            _words.Add(pdo.RequestMs);
        }

        var outputs = pdos.FindAll(pdo => IsUsed(pdo) && pdo.Name.IsToDevice);
        _words.Add(outputs.Count);
        foreach (var pdo in outputs)
        {
            new PdoParameters(pdo.Id!.Value, pdo.Type, pdo.Keys?.InhibitTime ?? 0, pdo.Keys?.EventMs ?? 0).WriteTo(
                _words,
                pdo.Values,
                _context
            );
        }
    }

    private void Write(NodeSettings node, List<NodeStep> steps)
    {
        if (steps.Count > MasterFormat.MostSteps)
        {
            _context.Error(
                node.Table.Span,
                $"the configuration of {node} takes {steps.Count} transfers, and may take {MasterFormat.MostSteps}"
            );
        }
        else if (steps.Find(step => step.Bytes.Length > MasterFormat.MostBytes) is { } large)
        {
            _context.Error(
                node.Table.SpanOf("eds"),
                $"the value of {NodeObject.TextOf(large.Address)} has more than {MasterFormat.MostBytes} bytes"
            );
        }

        _words.Add(steps.Count);
        foreach (var step in steps)
        {
            _words.Add(((int)step.Kind << MasterFormat.StepShift) | step.Address, step.Bytes.Length);
            _words.Add(ModuleContext.Packed(step.Bytes));
        }
    }
}
