using System.Globalization;
using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>A vendor's soft elements, as data. It never changes how an instruction behaves.</summary>
/// <param name="Name">As plc.toml spells it.</param>
/// <param name="Areas">The inputs first, then the outputs, then the rest.</param>
/// <param name="Timers">The groups of timers, in order.</param>
/// <param name="Specials">The special relays and registers that the runtime keeps.</param>
/// <param name="Flags">Those that instructions read and write.</param>
/// <param name="Retained">The ranges that are retained unless plc.toml names others.</param>
internal sealed record Profile(
    string Name,
    IReadOnlyList<ElementArea> Areas,
    IReadOnlyList<TimerGroup> Timers,
    IReadOnlyList<Special> Specials,
    IReadOnlyDictionary<Flag, string> Flags,
    IReadOnlyList<string> Retained
)
{
    /// <summary>The addresses of the vendor's Modbus slave.</summary>
    public IReadOnlyList<ModbusRange> ModbusMap => VendorMaps.Of(Name);

    public static Profile Ts600 => Vendors.Ts600;

    public static IReadOnlyList<Profile> All => Vendors.All;

    /// <summary>Whether % addresses count bytes, as in the KS manual.</summary>
    public bool AddressesBytes => Inputs.Direct != null;

    public ElementArea Inputs => Areas[0];

    public ElementArea Outputs => Areas[1];

    public static bool IsTimer(Element element) => element.Area.Prefix == "T";

    public static bool IsCounter(Element element) => element.Area.Prefix == "C";

    public static bool IsStep(Element element) => element.Area.Prefix == "S";

    public static bool IsSpecial(Element element) => element.Area.Prefix is "SM" or "SD" || element.Area.From != null;

    /// <summary>Whether it has no function of its own, so that arrays and pointers can run over it and its neighbours.</summary>
    public static bool IsPlain(Element element) => !IsTimer(element) && !IsCounter(element) && !IsSpecial(element);

    public bool IsTerminal(Element element) => element.Area == Inputs || element.Area == Outputs;

    public IEnumerable<ElementRun> RetainedElements => Retained.SelectMany(range => ElementRanges.Parse(range, this)!);

    public bool CanRetain(Element element) => !IsTerminal(element) && !IsSpecial(element) && element.Area.Prefix is not ("AI" or "AQ");

    public bool IsInput(Element element) => element.Area == Inputs || element.Area.Prefix == "AI";

    public bool IsOutput(Element element) => element.Area == Outputs || element.Area.Prefix == "AQ";

    /// <summary>The first element of a value; null if it lies on none.</summary>
    public Element? ElementAt(Location value) =>
        value.Space < Space.Elements ? null : new Element(Areas[value.Space - Space.Elements], value.Index);

    /// <summary>Whether it is one of the profile's, and not the V or LM of one ladder.</summary>
    public bool IsShared(Element element) => element.Area.Number < Areas.Count;

    public ElementArea? AreaOf(string prefix) => Areas.FirstOrDefault(area => area.Prefix == prefix);

    public TimerGroup GroupOf(Element timer) => Timers.Last(group => group.First <= timer.Index);

    public Special? SpecialAt(Element element) =>
        IsSpecial(element) ? Specials.FirstOrDefault(special => special.Element == element.ToString()) : null;

    public Element? ElementOf(Flag flag) => Flags.TryGetValue(flag, out string? name) ? Element.Parse(name, Areas) : null;

    /// <summary>The relay that makes a 32-bit counter count down.</summary>
    public Element? DirectionOf(Element counter) =>
        counter.ValueIn(Areas)?.Area.WideFrom is { } first && counter.Index >= first
            ? ElementOf(Flag.CountsDown)?.Offset(counter.Index - first)
            : null;

    public bool HasFunction(Element special) =>
        SpecialAt(special) != null
        || Flags.Values.Contains(special.ToString())
        || (ElementOf(Flag.CountsDown) is { } first && special.Area == first.Area && (uint)(special.Index - first.Index) < WideCounters);

    private int WideCounters => Areas.Sum(area => area.Size - area.WideFrom ?? 0);
}

/// <summary>The first timer of a group, and its milliseconds a count. OUT runs a retentive one as TONR does.</summary>
internal sealed record TimerGroup(int First, int Milliseconds, bool IsRetentive = false);

internal sealed record Special(string Element, SystemValue Value, int Parameter = 1)
{
    public bool IsWritable => Value is SystemValue.ErrorFlag or SystemValue.ErrorCode or SystemValue.EventFlag;

    public string Help =>
        string.Format(
            CultureInfo.InvariantCulture,
            Meanings.Of(Value),
            Value switch
            {
                SystemValue.EventFlag => (FaultCode)Parameter,
                SystemValue.Clock => Parameter switch
                {
                    < 1000 => $"{Parameter} ms",
                    < 60_000 => $"{Parameter / 1000} s",
                    < 3_600_000 => $"{Parameter / 60_000} min",
                    _ => $"{Parameter / 3_600_000} h",
                },
                _ => Parameter,
            }
        );
}
