using System.Globalization;
using NanoPlc.FastIo;
using NanoPlc.Hal;
using static NanoPlc.Compiler.SettingValues;

namespace NanoPlc.Compiler;

/// <summary>Reads one <c>[[counter]]</c>, and asks for its channels.</summary>
internal sealed class CounterReader(SettingTable table, Settings settings)
{
    private const int None = FastChannel.None;

    // In the order of PulseMode, and then the clock.
    private static readonly string[] Modes =
    [
        "single",
        "pulse-direction",
        "cw-ccw",
        "quadrature-x1",
        "quadrature-x2",
        "quadrature-x4",
        "time",
    ];

    private readonly Profile _profile = settings.Profile;

    /// <summary>Null if it has no name.</summary>
    public CounterSettings? Read()
    {
        var name = table.Name("Length");
        int mode = table.Read("mode", table["b"] == null ? 0 : (int)PulseMode.QuadratureX4, value => Choice(value, Modes));
        bool isTime = mode == Modes.Length - 1;
        int channel = isTime ? None : AddCounter((PulseMode)mode);
        table.Refuse(isTime ? ["a", "b", "filter"] : ["time-base"], $"mode \"{Modes[mode]}\" has no use for this");

        bool isPolled = table.Read("polled", false, SettingValues.Flag);
        double scale = Gearing.CountsPerUnit(table);
        double turn = table["counts-per-turn"]?.Real ?? 0;
        var inputs = Inputs(channel, isPolled);
        int output = table.Read("output", None, value => Point(value, _profile.Outputs, _profile));
        int widthUs = table.Read("output-width", 10_000, value => Microseconds(value, 10, 60_000_000));
        table.Refuse(table["output"] == null ? ["output-width"] : [], "this needs an output");
        table.Refuse(
            table["element"] != null ? ["retain"] : [],
            "a counter with an element is retained if that is; [retain] lists the elements"
        );
        var counter = new CounterSettings(name ?? default, channel, scale, inputs[0].Point)
        {
            IsPolled = isPolled,
            IsRetained = table.Read("retain", false, SettingValues.Flag),
            IsOneWay = isTime || mode == (int)PulseMode.Single,
            TimeBaseUs = isTime ? table.Read("time-base", 1000, value => Microseconds(value, 1, 1000)) : 0,
            GateUs = table.Read("gate", 100_000, value => Microseconds(value, 1000, 1_000_000)),
            CountsPerTurn = double.IsInteger(turn) && turn is > 0 and <= int.MaxValue ? (int)turn : 0,
            Limits = Limits(Math.Abs(scale)),
            Inputs = inputs,
            Compare = AddCompare(isPolled ? None : channel, name, output, widthUs),
            Output = output,
            OutputWidthUs = widthUs,
            Element = table.Read<Element?>("element", null, value => Bind(value)),
        };
        return name == null ? null : counter;
    }

    private static int Nanoseconds(TomlValue value)
    {
        decimal duration =
            value.Text is [.. var digits, 'n' or 'N', 's' or 'S'] && int.TryParse(digits, CultureInfo.InvariantCulture, out int whole)
                ? whole
                : Duration(value) * 1_000_000;
        return duration is >= 0 and <= 10_000_000 && decimal.IsInteger(duration)
            ? (int)duration
            : throw new FormatException("this must be a whole number of nanoseconds up to 10ms, as in \"500ns\" or \"2us\"");
    }

    // Units seldom come to whole counts exactly, in binary.
    private static double Snapped(double counts) =>
        Math.Abs(counts) > CounterRow.MostCounts ? throw new FormatException("this comes to more than 1e15 counts")
        : Math.Abs(counts - Math.Round(counts)) <= 1e-6 + (Math.Abs(counts) * 1e-15) ? Math.Round(counts)
        : counts;

    private int Input(TomlValue value) => Point(value, _profile.Inputs, _profile);

    private int AddCounter(PulseMode mode)
    {
        bool hasTwo = mode != PulseMode.Single;
        string[] needed = hasTwo ? ["a", "b"] : ["a"];
        foreach (var (point, key) in needed.Index().Where(entry => table[entry.Item] == null))
        {
            table.Error(key, $"this counter needs an input, as in {key} = \"{new Element(_profile.Inputs, point)}\"");
        }

        table.Refuse(hasTwo ? [] : ["b"], "mode \"single\" has one input");
        var channel = new FastChannel
        {
            Kind = FastKind.Counter,
            Mode = mode,
            First = table.Read("a", None, Input),
            Second = hasTwo ? table.Read("b", None, Input) : None,
            TimeNs = table.Read("filter", 0, Nanoseconds),
        };
        table.Refuse(channel.Second != None && channel.Second == channel.First ? ["b"] : [], "a and b must be two inputs");
        return settings.Channels.Add(channel, table.SpanOf("a"));
    }

    private List<(int Point, int Latch)> Inputs(int counter, bool isPolled)
    {
        int[] probes = table.Read<int[]>("probes", [], value =>
            value.Items is { Count: <= CounterRow.MostProbes } items
                ? [.. items.Select(Input)]
                : throw new FormatException(
                    $"this is a list of up to {CounterRow.MostProbes} inputs, as in [\"{new Element(_profile.Inputs, 3)}\"]"
                )
        );
        (int, int) Watch(string key, int point)
        {
            if (point != None)
            {
                settings.Reserved.TryAdd(new Element(_profile.Inputs, point), table.SpanOf(key));
            }

            var latch = new FastChannel
            {
                Kind = FastKind.Latch,
                First = point,
                Source = counter,
            };
            return (point, point == None || isPolled ? None : settings.Channels.Add(latch, table.SpanOf(key)));
        }

        return
        [
            Watch("index", table.Read("index", None, Input)),
            Watch("preset", table.Read("preset", None, Input)),
            .. Enumerable.Range(0, CounterRow.MostProbes).Select(probe => Watch("probes", probe < probes.Length ? probes[probe] : None)),
        ];
    }

    // With neither an output nor an interrupt only the scan sees a match, so the board need have no compare.
    private int AddCompare(int counter, Token? name, int output, int widthUs)
    {
        var interrupt = settings.Interrupts.Values.FirstOrDefault(one =>
            one.Counter != null && one.Counter.Text!.Equals(name?.Text, StringComparison.OrdinalIgnoreCase)
        );
        if (counter != None && (output != None || interrupt != null))
        {
            var compare = new FastChannel
            {
                Kind = FastKind.Compare,
                First = output,
                Source = counter,
                TimeUs = widthUs,
            };
            return settings.Channels.Add(compare, output == None ? interrupt!.Counter!.Span : table.SpanOf("output"));
        }

        if (output != None)
        {
            settings.Channels.Claim(new Element(_profile.Outputs, output), table.SpanOf("output"));
        }

        return None;
    }

    private (bool, long, long)? Limits(double scale)
    {
        var ring = table.Read<(bool, long, long)?>("ring", null, value =>
            Snapped(Positive(value) * scale) is var counts and >= 2 && double.IsInteger(counts)
                ? (true, 0, (long)counts - 1)
                : throw new FormatException("a ring must come to a whole number of counts, and to at least 2")
        );
        table.Refuse(table["ring"] == null ? [] : ["range"], "a counter has a ring or a range, and not both");
        return ring ?? table.Read<(bool, long, long)?>("range", null, value =>
            {
                var (low, high) = SettingValues.Range(value);
                var (first, last) = ((long)Math.Ceiling(Snapped(low * scale)), (long)Math.Floor(Snapped(high * scale)));
                return first < last ? (false, first, last) : throw new FormatException("a range must hold at least 2 counts");
            });
    }

    private Element Bind(TomlValue name)
    {
        if (
            Element.Parse(name.Text ?? string.Empty, _profile.Areas) is not { } contact
            || !Profile.IsCounter(contact)
            || contact.ValueIn(_profile.Areas) is not { Type.Bits: 32 } value
        )
        {
            throw new FormatException(
                _profile.Areas.Any(area => area.WideFrom != null)
                    ? "this must be a 32-bit counter, as in \"C236\""
                    : $"the profile {_profile.Name} has no 32-bit counters"
            );
        }

        if (settings.Module<FastIoPlan>().Counters.Find(other => other.Element == contact) is { } taken)
        {
            throw new FormatException($"{contact} already shows '{taken.Name.Text}'");
        }

        settings.Reserved.TryAdd(value, name.Span);
        return contact;
    }
}
