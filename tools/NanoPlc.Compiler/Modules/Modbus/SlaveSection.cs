using NanoPlc.Modbus;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Makes the slave's map from the profile and the settings, and writes its section.</summary>
internal sealed class SlaveSection(SlaveSettings slave, ModuleContext context)
{
    private const int SmallBoardBytes = 64 * 1024;

    private readonly Settings _settings = context.Settings;
    private readonly List<(MapRun Run, string Name, SourceSpan? Span)> _runs = [];
    private readonly List<ModbusAddress> _addresses = [];
    private HashSet<(int Space, int Index)>? _writable;

    public IReadOnlyList<ModbusAddress> Addresses =>
        [.. _addresses.OrderBy(entry => (Array.IndexOf(ModbusKeys.Tables, entry.Table), entry.Address, -entry.Count))];

    public IEnumerable<Section> Sections()
    {
        _writable = slave.Writable?.SelectMany(PlacesOf).ToHashSet();
        if (slave.ProfileMap?.IsOn ?? slave.Entries.Count == 0)
        {
            _settings.Profile.ModbusMap.ToList().ForEach(AddProfileRange);
            AddLocatedVariables();
        }

        slave.Entries.ForEach(AddEntry);
        AddFaultLog();
        CheckOverlaps();

        var lines = _settings
            .Serial.Values.Where(port => port.Protocol is SerialProtocol.ModbusRtuSlave or SerialProtocol.ModbusAsciiSlave)
            .ToList();
        foreach (var line in lines.Where(line => line.Address?.Number == 0))
        {
            context.Error(line.Address!.Value.Span, "0 is for broadcasts; a slave's address is from 1 to 247");
        }

        // Every image has the map, so that the soft PLC can be told to serve it; but not where memory is that short.
        bool isUsed = slave.Port != null || lines.Count > 0;
        int memory = _settings.Board?.ProgramBytes ?? int.MaxValue;
        int[] words =
        [
            slave.Port?.Number ?? 0,
            slave.Clients ?? (_settings.Board is { IsComputer: false } ? 4 : 16),
            lines.Count,
            .. lines.SelectMany(line =>
                (int[])
                    [line.Number, .. line.FormatWords, line.Protocol == SerialProtocol.ModbusAsciiSlave ? 1 : 0, line.Address?.Number ?? 1]
            ),
            .. MapRun.Words(_runs.Select(item => item.Run)),
        ];
        return isUsed || memory >= SmallBoardBytes ? [ModuleContext.Section(SlaveModule.ModuleName, words) with { Required = isUsed }] : [];
    }

    private static bool IsBits(Table table) => table <= Table.DiscreteInputs;

    private static string TypeOf(Location value, bool isLowWordFirst) =>
        (value.Declared?.Length == null ? value.Type.Name : value.Declared.Name)
        + (
            value.Type != ScalarType.Text && value.Type.Bits > 16
                ? (isLowWordFirst ? ", low word first" : ", high word first")
                : string.Empty
        );

    // A range of elements may be far longer than a list of values could be.
    private IEnumerable<(int, int)> PlacesOf(TomlValue name)
    {
        try
        {
            if (name.Text!.Contains('-', StringComparison.Ordinal) && ElementRanges.Parse(name.Text, _settings.Profile) is { } ranges)
            {
                return ranges.SelectMany(run =>
                    Enumerable.Range(run.First.Index, run.Count).Select(index => (Space.Elements + run.First.Area.Number, index))
                );
            }
        }
        catch (FormatException)
        {
            // Resolving it says what is wrong.
        }

        return context
            .Resolve(name.Text!, name.Span)
            .SelectMany(value =>
                value.Space == Space.Bytes ? [(Space.Ints, value.Index)] : value.Cells.Select(cell => (value.Space, cell))
            );
    }

    private bool MayWrite(Table table, int space, int index) =>
        table is Table.Coils or Table.HoldingRegisters
        && (space < Space.Elements || !_settings.Profile.IsInput(new Element(_settings.Profile.Areas[space - Space.Elements], index)))
        && _writable?.Contains((space, index)) != false;

    private void AddProfileRange(ModbusRange range)
    {
        var elements = ElementRanges.Parse(range.Elements, _settings.Profile)![IsBits(range.Table) ? 0 : ^1];
        var (first, space) = (elements.First, Space.Elements + elements.First.Area.Number);
        var special = Profile.IsSpecial(first) ? MapOptions.Special : MapOptions.None;
        var whole = (
            IsBits(range.Table) ? new MapRun(elements.Count, space, first.Index, MapKind.Bit, Options: special)
            : first.Type == ScalarType.DInt
                ? new MapRun(
                    elements.Count * 2,
                    space,
                    first.Index,
                    MapKind.HighWordFirst,
                    int.MinValue,
                    int.MaxValue,
                    MapOptions.ReadWhole
                )
            : new MapRun(elements.Count, space, first.Index, MapKind.Word, short.MinValue, short.MaxValue, special)
        ) with
        {
            Table = (int)range.Table,
            Address = range.Address,
        };
        for (int from = first.Index, end = from + elements.Count, next; from < end; from = next)
        {
            bool isWritable = MayWrite(range.Table, space, from);
            for (next = _writable == null ? end : from; next < end && MayWrite(range.Table, space, next) == isWritable;)
            {
                next++;
            }

            var part = whole.Part(from, next) with { Options = whole.Options | (isWritable ? MapOptions.Writable : 0) };
            string name =
                next - from == 1 ? $"{first with { Index = from }}" : $"{first with { Index = from }}-{first with { Index = next - 1 }}";
            _runs.Add((part, $"the profile's {name}", null));
            _addresses.Add(
                new(
                    ModbusKeys.Tables[part.Table],
                    part.Address,
                    part.Count,
                    name,
                    first.Type.Name + (part.IsPair ? ", high word first" : string.Empty),
                    isWritable
                )
            );
        }
    }

    // For the list alone: they are served as their elements.
    private void AddLocatedVariables()
    {
        var variables = context.Names.Symbols.Variables.Where(variable => variable.Area != null && !SymbolTable.IsHidden(variable.Name));
        var rows = _runs.Select(item => item.Run).ToLookup(run => run.Space);
        foreach (
            var value in variables.SelectMany(variable => context.ResolveQuietly(variable.FullName)).Where(value => value.GroupBits == null)
        )
        {
            if (rows[value.Space].FirstOrDefault(run => value.Index >= run.Index && value.Index < run.Index + run.Values) is { } run)
            {
                var part = run.Part(value.Index, value.Index + value.Cells.Count());
                string type =
                    TypeOf(value, !run.IsPair)
                    + (
                        value.Bit is { } bit ? $", bit {bit}"
                        : value.ByteShift is { } shift ? $", bits {shift} to {shift + 7}"
                        : string.Empty
                    );
                _addresses.Add(
                    new(ModbusKeys.Tables[run.Table], part.Address, part.Count, value.Name, type, run.Options.HasFlag(MapOptions.Writable))
                );
            }
        }
    }

    private void AddEntry((Table Table, int Address, IReadOnlyList<TomlValue> Names, SourceSpan Span) entry)
    {
        int address = entry.Address;
        foreach (
            var (value, span) in entry.Names.SelectMany(name => context.Resolve(name.Text!, name.Span).Select(value => (value, name.Span)))
        )
        {
            if (
                MapRun.Of(value, IsBits(entry.Table), slave.IsLowWordFirst) is not { } runs
                || address + runs.Sum(run => run.Count) > MapRow.Addresses
            )
            {
                context.Error(
                    span,
                    MapRun.Of(value, IsBits(entry.Table), false) == null
                        ? MapRun.WhyNot(value, IsBits(entry.Table))
                        : $"{value.Name} would lie beyond address 65535"
                );
                return;
            }

            bool isWritable = !value.IsReadOnly && runs.All(run => MayWrite(entry.Table, run.Space, run.Index));
            _addresses.Add(
                new(
                    ModbusKeys.Tables[(int)entry.Table],
                    address,
                    runs.Sum(run => run.Count),
                    value.Name,
                    TypeOf(value, slave.IsLowWordFirst),
                    isWritable
                )
            );
            foreach (var run in runs)
            {
                var options = isWritable ? run.Options : run.Options & ~MapOptions.Writable;
                _runs.Add((run with { Table = (int)entry.Table, Address = address, Options = options }, value.Name, entry.Span));
                address += run.Count;
            }
        }
    }

    private void AddFaultLog()
    {
        if ((slave.FaultLog is { } given ? given.Address : SlaveSettings.DefaultFaultLog) is not { } address)
        {
            return;
        }

        // Input registers that have no row of their own show the holding ones.
        foreach (var table in new[] { Table.HoldingRegisters, Table.InputRegisters })
        {
            if (table == Table.HoldingRegisters || _runs.Exists(item => item.Run.Table == (int)table))
            {
                var run = new MapRun(FaultRegisters.Count, 0, 0, MapKind.FaultLog) { Table = (int)table, Address = address };
                _runs.Add((run, "the fault log (see fault-log)", slave.FaultLog?.Span));
                _addresses.Add(new(ModbusKeys.Tables[(int)table], address, run.Count, "(fault log)", "WORD", IsWritable: false));
            }
        }
    }

    private void CheckOverlaps()
    {
        var sorted = _runs.OrderBy(item => (item.Run.Table, item.Run.Address)).ToList();
        HashSet<SourceSpan> blamed = [];
        foreach (var (before, after) in sorted.Zip(sorted.Skip(1)))
        {
            if (
                before.Run.Table == after.Run.Table
                && after.Run.Address < before.Run.Address + before.Run.Count
                && (after.Span ?? before.Span) is { } span
                && blamed.Add(span)
            )
            {
                context.Error(span, $"{after.Name} and {before.Name} both lie at address {after.Run.Address}");
            }
        }
    }
}
