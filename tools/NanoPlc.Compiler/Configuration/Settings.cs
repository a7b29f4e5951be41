using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>What plc.toml says, over the defaults. Terminals are keyed by their point.</summary>
internal sealed class Settings(IReadOnlyList<ModulePlan> modules)
{
    public Profile Profile { get; set; } = Profile.Ts600;

    public int PeriodUs { get; set; } = 10_000;

    /// <summary>Whether the period was given; else it shrinks to suit the tasks.</summary>
    public bool HasPeriod { get; set; }

    public MotionCycleSettings MotionCycle { get; } = new();

    /// <summary>How often the axes and a cyclic bus are served; 0 with a free scan and no motion cycle.</summary>
    public int CycleUs => MotionCycle.Us == 0 ? PeriodUs : MotionCycle.Us;

    public int WatchdogMs { get; set; } = 200;

    public int FilterMs { get; set; }

    public SafeState SafeState { get; set; }

    public Dictionary<int, int> FiltersMs { get; } = [];

    public Dictionary<int, SafeState> SafeStates { get; } = [];

    public List<InputDevice> Devices { get; } = [];

    /// <summary>Elements that get a cell whether or not the program uses them, and the setting that names each.</summary>
    public Dictionary<Element, SourceSpan> Reserved { get; } = [];

    /// <summary>Null for a program that only a simulator runs.</summary>
    public BoardDefinition? Board { get; set; }

    public PinSettings Pins { get; } = new();

    public RetainSettings Retain { get; } = new();

    public OrderedDictionary<string, InterruptSettings> Interrupts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public TimeZoneRule Zone { get; set; }

    /// <summary>By number.</summary>
    public SortedDictionary<int, SerialSettings> Serial { get; } = [];

    public CanOpenSettings CanOpen { get; } = new();

    public IReadOnlyList<ModulePlan> Modules => modules;

    public ChannelPlan Channels => field ??= new ChannelPlan(this);

    public bool Optimises { get; set; } = true;

    /// <summary>Folders, from that of the project, and where each is named.</summary>
    public List<(string Folder, SourceSpan Span)> Libraries { get; } = [];

    public DeviceShelf DeviceFiles { get; init; } = DeviceShelf.InMemory([]);

    public DataShelf DataFiles { get; init; } = DataShelf.InMemory([]);

    public TerminalNames Terminals { get; } = new();

    /// <summary>The X, Y, AI and AQ that lie on a bus, and so need no pin.</summary>
    public IEnumerable<Element> RemoteElements =>
        Modules.SelectMany(module => module.RemoteTerminals(Terminals)).SelectMany(name => ModuleContext.ElementsOf(name, Profile));

    private IEnumerable<(string Name, SourceSpan Span)> Mentions => Modules.SelectMany(module => module.Mentions(this));

    public T Module<T>()
        where T : ModulePlan => Modules.OfType<T>().Single();

    /// <summary>Reserves the elements that the modules' settings name.</summary>
    public void ReserveMentions()
    {
        foreach (var (name, span) in Mentions.Where(mention => !Terminals.IsHidden(mention.Name)))
        {
            ModuleContext.ElementsOf(name, Profile).ToList().ForEach(element => Reserved.TryAdd(element, span));
        }
    }

    /// <summary>Frees the elements that were reserved for a name which turns out to be a variable's.</summary>
    public void Declare(IEnumerable<string> variables)
    {
        Terminals.Declare(variables);
        var mistaken = Mentions.Where(mention => Terminals.IsHidden(mention.Name)).Select(mention => mention.Span).ToHashSet();
        if (mistaken.Count > 0)
        {
            Reserved.Where(use => mistaken.Contains(use.Value)).ToList().ForEach(use => Reserved.Remove(use.Key));
            ReserveMentions();
        }
    }
}
