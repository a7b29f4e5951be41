using NanoPlc.Hal;
using NanoPlc.Hal.Simulation;
using NanoPlc.Plant;
using static NanoPlc.Compiler.PlantReader;

namespace NanoPlc.Compiler;

/// <summary>The machine that a simulator builds behind the axes and counters. It comes after their plans.</summary>
internal sealed class PlantPlan : ModulePlan
{
    private const string Follows = $"{Prefix}.follows";
    private const string Ratio = $"{Prefix}.ratio";

    private readonly List<ShaftPlan> _shafts = [];
    private readonly Dictionary<FastChannel, (ShaftPlan Shaft, double CountsPerStep)> _measured = [];
    private readonly Dictionary<string, (ShaftPlan Shaft, double StepsPerUnit)> _axes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, SourceSpan> _driven = [];
    private SourceSpan? _firstTable;

    public override bool RunsInTests => true;

    public override IEnumerable<int> SimulatedInputs => _driven.Keys;

    private IEnumerable<PlantEntry> Entries => _shafts.SelectMany(shaft => shaft.Entries);

    public override void Read(IReadOnlyList<SettingTable> tables, Settings settings, DiagnosticBag diagnostics)
    {
        var parts = PlantPart.All(tables, settings);
        _firstTable = parts.FirstOrDefault()?.Table.Span;

        // After an error in a table its scale and its inputs are not to be trusted.
        bool isSound = tables.All(table => table.IsSound);
        List<(PlantPart Part, ShaftPlan Shaft, PlantReader Reader)> read = [];
        var ordered = parts.Where(_ => isSound).OrderBy(part => !part.HasMotor).ThenBy(part => part.IsAxis || part.Table[Follows] == null);
        foreach (var part in ordered)
        {
            if (Mount(part) is var (shaft, stepsPerUnit))
            {
                read.Add((part, shaft, new PlantReader(part, shaft, stepsPerUnit, settings.Profile)));
                read[^1].Reader.Read();
            }
        }

        foreach (var (channel, (shaft, countsPerStep)) in _measured.Where(pair => pair.Value.Shaft.Moves))
        {
            shaft.Fittings.Insert(0, new(PlantKind.Encoder, channel.First, X: countsPerStep));
            foreach (var input in settings.Channels.TerminalsOf(channel))
            {
                _driven.TryAdd(input.Index, settings.Channels.All.First(entry => entry.Channel == channel).Span);
            }
        }

        read.ForEach(one => Check(one.Part.Table, one.Shaft, one.Reader, settings.Profile));
        foreach (var table in tables.Where(table => table.Kind is "axis" or "counter").Except(read.Select(one => one.Part.Table)))
        {
            // They have not been read, but are not unknown.
            table.KeysUnder(Prefix).ToList().ForEach(key => _ = table[key]);
        }
    }

    public override IEnumerable<(string Name, SourceSpan Span)> Mentions(Settings settings) =>
        Entries.Select(entry => entry.Variable).OfType<TomlValue>().Select(name => (name.Text!, name.Span));

    // It is there even if it is empty, as no module can begin in an online change.
    public override IEnumerable<Section> Sections(ModuleContext context)
    {
        if (_firstTable is not { } place)
        {
            return [];
        }

        List<PlantEntry> entries = [.. Entries.Select(entry => entry.Bound(context)), .. context.IsForTests ? Hands(context) : []];
        if (entries.Count > PlantModule.MostRows)
        {
            context.Error(place, $"a simulated machine has at most {PlantModule.MostRows} parts");
        }

        return [ModuleContext.Section(PlantModule.ModuleName, entries.SelectMany(entry => entry.Words)) with { Required = false }];
    }

    private static bool IsScale(double scale) => Math.Abs(scale) is >= PlantModule.Finest and <= Shaft.Far;

    private static void Refuse(SettingTable table, string reason)
    {
        if (table.IsSound && table.KeysUnder(Prefix).FirstOrDefault() is { } key)
        {
            table.Error(key, reason);
        }
    }

    /// <summary>Finds or makes the shaft of a part. Null if it has none.</summary>
    private (ShaftPlan Shaft, double StepsPerUnit)? Mount(PlantPart part)
    {
        var table = part.Table;
        (ShaftPlan Shaft, double StepsPerUnit)? mount =
            !part.IsAxis && table[Follows] != null ? table.Read(Follows, null, value => Followed(part, value))
            : part.Train is { } train ? (NewShaft(PlantKind.Stepper, train.First), part.CountsPerUnit)
            : part.Servo is { } axis ? (Added(PlantServoRows.ShaftOf(axis)), part.CountsPerUnit)
            : part.Encoder is not { } encoder ? null
            : _measured.TryGetValue(encoder, out var known) ? (known.Shaft, part.EncoderCountsPerUnit / known.CountsPerStep)
            : (NewShaft(PlantKind.Wheel, encoder.First), part.EncoderCountsPerUnit);
        if (!part.IsAxis && table[Follows] == null && table[Ratio] != null)
        {
            table.Error(Ratio, $"this needs an axis, as in {Follows} = \"Feed\"");
        }

        if (mount is not var (shaft, stepsPerUnit))
        {
            Refuse(table, $"this {table.Kind} has no terminals that a simulated shaft could be wired to");
            return null;
        }

        double countsPerStep = part.Encoder == null ? 1 : part.EncoderCountsPerUnit / stepsPerUnit;
        if (!IsScale(stepsPerUnit) || !IsScale(countsPerStep))
        {
            Refuse(table, "a step of the shaft is too large or too small for this to be simulated");
            return null;
        }

        if (part.Encoder != null)
        {
            _measured.TryAdd(part.Encoder, (shaft, countsPerStep));
        }

        if (part.HasMotor)
        {
            _axes.TryAdd(part.Name, (shaft, stepsPerUnit));
        }

        return mount;
    }

    private (ShaftPlan, double)? Followed(PlantPart counter, TomlValue name) =>
        counter.Encoder == null ? null
        : _measured.ContainsKey(counter.Encoder)
            ? throw new FormatException("this counter is an axis's encoder, and so follows that already")
        : _axes.TryGetValue(name.Text ?? string.Empty, out var axis)
            ? (
                axis.Shaft,
                axis.StepsPerUnit
                    / counter.Table.Read(Ratio, 1, value =>
                        SettingValues.Real(value) is var ratio and not 0 ? ratio : throw new FormatException("this must not be 0")
                    )
            )
        : throw new FormatException(
            $"this must name an axis with a pulse output or on a bus{Spelling.Hint(name.Text ?? string.Empty, _axes.Keys)}"
        );

    private ShaftPlan NewShaft(PlantKind kind, int point) => Added(new ShaftPlan(new(kind, point)));

    private ShaftPlan Added(ShaftPlan shaft)
    {
        _shafts.Add(shaft);
        return shaft;
    }

    private void Check(SettingTable table, ShaftPlan shaft, PlantReader reader, Profile profile)
    {
        reader.CheckStart();
        if (!shaft.Moves && shaft.Keys.Count + shaft.Fittings.Count > 0 && !shaft.Keys.ContainsKey("rate"))
        {
            Refuse(
                table,
                $"nothing moves this {table.Kind}; give it {Prefix}.rate{(table.Kind == "axis" ? string.Empty : $" or {Follows}")}"
            );
        }

        foreach (var (point, key) in reader.Driven.Where(use => !_driven.TryAdd(use.Point, table.SpanOf(use.Key))))
        {
            table.Error(key, $"{new Element(profile.Inputs, point)} is already simulated, at {_driven[point]}");
        }
    }

    // A direction comes before its pulse, and a count before the latch that notes it.
    private IEnumerable<PlantEntry> Hands(ModuleContext context)
    {
        var channels = context.Settings.Channels.All.Select(entry => entry.Channel).ToLookup(channel => channel.Kind);
        return channels[FastKind.Counter]
            .SelectMany(counter => new[] { counter.Second, counter.First })
            .Concat(channels[FastKind.Latch].Select(latch => latch.First))
            .Concat(_driven.Keys)
            .Distinct()
            .Select(point => (Point: point, Cell: context.Cells.GetValueOrDefault(new Element(context.Settings.Profile.Inputs, point), -1)))
            .Where(hand => hand.Cell >= 0)
            .Select(hand => new PlantEntry(PlantKind.Hand, hand.Cell, hand.Point));
    }
}
