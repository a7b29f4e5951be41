using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>Writes the master's section, in the order in which the firmware reads it.</summary>
internal sealed class BusSection(EtherCatPlan plan, ModuleContext context)
{
    private const int UsualWatchdogMs = 100;
    private const int UsualTimeoutUs = 5000;
    private const int CyclesInTimeout = 3;
    private const int AddressShift = 18;

    private readonly SectionWriter _words = new(BusFormat.Version);
    private readonly int _cycleUs = context.Settings.CycleUs;

    /// <summary>Null with no slaves, and after an error.</summary>
    public WireTime? Wire { get; private set; }

    private int SyncOffsetUs => plan.SyncOffset?.Us ?? (_cycleUs * 3 / 4);

    public Section Write()
    {
        int errors = context.Diagnostics.ErrorCount;
        CheckTimes();
        var slaves = plan.Slaves.Select(LaidOut).OfType<LaidOutSlave>().ToList();
        if (context.Diagnostics.ErrorCount == errors)
        {
            CheckWire(slaves);
            int timeoutUs = plan.Timeout?.Us ?? Math.Max(CyclesInTimeout * _cycleUs, UsualTimeoutUs);
            _words.Add(_cycleUs, SyncOffsetUs, plan.Tolerated, timeoutUs, plan.BootMs);
            _words.AddFlag(context.Operations.ContainsKey(BusFormat.Transfer));
            _words.Add(slaves.Count);
            int address = HashOf(slaves) << AddressShift;
            foreach (var slave in slaves)
            {
                Try(slave.Settings, () => Write(slave, address));
                address += Math.Max(slave.Outputs.Bytes, slave.Inputs.Bytes);
            }
        }

        return _words.ToSection(BusFormat.ModuleName);
    }

    // FNV-1a, of nothing that an online change may alter.
    private static int HashOf(List<LaidOutSlave> slaves)
    {
        uint hash = slaves
            .SelectMany(slave =>
                slave
                    .Outputs.Places.Concat(slave.Inputs.Places)
                    .Select(place => (uint)((place.Entry.Index << 16) + (place.Entry.Sub << 8) + place.Entry.Type.Bits))
                    .Concat([(uint)slave.Settings.Description!.ProductCode, (uint)slave.Outputs.Bytes, (uint)slave.Inputs.Bytes])
            )
            .Aggregate(2166136261, (sum, word) => (sum ^ word) * 16777619);
        return (int)((hash ^ (hash << 11)) >> AddressShift);
    }

    private void Try(EtherCatSlave slave, Action action)
    {
        try
        {
            action();
        }
        catch (FormatException failure)
        {
            context.Error(slave.FileSpan, $"{slave}: {failure.Message}");
        }
    }

    private void CheckTimes()
    {
        if (_cycleUs is < BusFormat.ShortestCycleUs or > BusFormat.LongestCycleUs)
        {
            context.Error(
                plan.Span!.Value,
                $"EtherCAT needs a cycle from {BusFormat.ShortestCycleUs}us to {BusFormat.LongestCycleUs / 1000}ms; set cycle under [motion], or period under [plc]"
            );
            return;
        }

        if (plan.SyncOffset is var (offsetUs, offset) && offsetUs >= _cycleUs)
        {
            context.Error(offset, $"this must be less than the cycle, which is {_cycleUs}us");
        }

        if (plan.Timeout is var (timeoutUs, timeout) && timeoutUs < _cycleUs)
        {
            context.Error(timeout, $"this must be no less than the cycle, which is {_cycleUs}us");
        }

        int gapUs = (plan.Tolerated + 1) * _cycleUs;
        foreach (var slave in plan.Slaves.Where(slave => slave.WatchdogMs > 0 && slave.WatchdogMs * 1000 <= gapUs))
        {
            context.Error(slave.Table.SpanOf("watchdog"), $"this must be more than the {gapUs / 1000m}ms that may lie between two frames");
        }
    }

    private LaidOutSlave? LaidOut(EtherCatSlave slave)
    {
        LaidOutSlave? result = null;
        Try(slave, () =>
        {
            ProcessLayout[] layouts = [new(slave, isToDevice: true), new(slave, isToDevice: false)];
            var values = layouts.Select(layout => new SlaveValues(slave, layout, context)).ToList();
            values.ForEach(own => own.Bind());
            result = new LaidOutSlave(slave, layouts[0], layouts[1], values);
        });
        return result;
    }

    private void CheckWire(List<LaidOutSlave> slaves)
    {
        const string Advice = "lengthen the cycle, or assign fewer PDOs";
        var wire = new WireTime(_cycleUs);
        slaves.ForEach(slave => wire.AddSlave(slave.Outputs.Bytes, slave.Inputs.Bytes, slave.Settings.Description!.ReadsApart));
        Wire = slaves.Count == 0 ? null : wire;
        if (wire.Frames > BusFormat.MostFrames)
        {
            context.Error(plan.Span!.Value, $"the process data needs {wire.Frames} frames, and a cycle has at most {BusFormat.MostFrames}");
        }
        else if (wire.Share > BusLoad.High)
        {
            context.Diagnostics.Add(
                wire.Share > 1 ? Problem.BadSetting : Problem.BusyBus,
                plan.Span!.Value,
                $"EtherCAT takes {wire}; {Advice}"
            );
        }
        else if (wire.Us > SyncOffsetUs && slaves.Exists(slave => slave.Settings.Mode?.AssignActivate > 0))
        {
            context.Diagnostics.Add(
                Problem.BusyBus,
                plan.SyncOffset?.Span ?? plan.Span!.Value,
                $"EtherCAT takes {wire}, so SYNC0 comes before the frames have passed; raise sync-offset"
            );
        }
    }

    // A scan may hold the frames up until the PLC's watchdog ends it.
    private int WatchdogOf(EtherCatSlave slave) =>
        slave.WatchdogMs
        ?? Math.Clamp(
            context.Settings.WatchdogMs + ((((CyclesInTimeout + plan.Tolerated) * _cycleUs) + 999) / 1000),
            UsualWatchdogMs,
            ushort.MaxValue
        );

    private void Write(LaidOutSlave laidOut, int address)
    {
        var (slave, file) = (laidOut.Settings, laidOut.Settings.Description!);
        var options =
            (
                slave.IsRequired ?? (slave.Drives.Count == 0 && slave.RemoteTerminals(context.Settings.Terminals).Any())
                    ? SlaveOptions.Required
                    : 0
            )
            | (slave.StopsAxes ? SlaveOptions.StopsAxes : 0)
            | (file.ReadsApart ? SlaveOptions.ReadsApart : 0)
            | (file.HasCoe ? SlaveOptions.HasCoe : 0);
        _words.Add((int)options, slave.Alias, (int)file.VendorId, (int)file.ProductCode);
        _words.Add((int)file.RevisionMask, (int)(file.Revision & file.RevisionMask), (int)file.Serial);
        _words.Add(file.Mailbox is var (sent, taken) ? [sent.Start, sent.Length, taken.Start, taken.Length] : [0, 0, 0, 0]);
        _words.Add(file.MailboxMs);
        _words.AddCell(context.CellOf(slave.Status, ScalarType.Int));
        _words.AddCell(context.CellOf(slave.Online, ScalarType.Bool));
        _words.Add(slave.Drives.Count);
        foreach (var drive in slave.Drives)
        {
            _words.AddCell(context.CellOf(drive.Online, ScalarType.Bool));
            _words.AddCell(context.CellOf(drive.BusFailed, ScalarType.Bool));
        }

        _words.Add(address, laidOut.Outputs.Bytes, laidOut.Inputs.Bytes);
        laidOut.Values.ForEach(values => values.WriteTo(_words, isCyclic: false));
        laidOut.Values.ForEach(values => values.WriteTo(_words, isCyclic: true));
        Write(new StartPlan(slave, [laidOut.Outputs, laidOut.Inputs]).Steps(address, _cycleUs, WatchdogOf(slave)));
    }

    private void Write(List<SlaveStep> steps)
    {
        _words.Add(steps.Count);
        foreach (var step in steps)
        {
            _words.Add((int)step.Kind, step.Number, step.Bytes.Count);
            _words.Add(ModuleContext.Packed(step.Bytes));
        }
    }

    /// <summary>The values are those of the outputs, and those of the inputs.</summary>
    private sealed record LaidOutSlave(EtherCatSlave Settings, ProcessLayout Outputs, ProcessLayout Inputs, List<SlaveValues> Values);
}
