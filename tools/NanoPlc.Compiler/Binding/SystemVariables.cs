using NanoPlc.Runtime;

namespace NanoPlc.Compiler;

/// <summary>Read-only globals that the runtime fills in. One exists, and costs a scan anything, only once a program names it.</summary>
internal sealed class SystemVariables
{
    private const string LocalClock = "SYS_CLOCK";

    private readonly Declarations _declarations;
    private readonly OrderedDictionary<string, Variable> _used = [];

    public SystemVariables(Declarations declarations)
    {
        _declarations = declarations;
        Scope = new Scope(declarations);
        var nowhere = SourceSpan.OfPath("(system)");
        foreach (var (name, type, _) in All)
        {
            Declaration.Alias(Scope, new Token(TokenKind.Name, name, nowhere), type, () => Read(name, type));
        }
    }

    public static IReadOnlyList<(string Name, ScalarType Type, RuntimeService Service)> All { get; } =
    [
        ("SYS_SCANS", ScalarType.UDInt, RuntimeService.Scans),
        ("SYS_SCAN_US", ScalarType.DInt, RuntimeService.LastScanTime),
        ("SYS_SCAN_MIN_US", ScalarType.DInt, RuntimeService.ShortestScanTime),
        ("SYS_SCAN_MAX_US", ScalarType.DInt, RuntimeService.LongestScanTime),
        ("SYS_SCAN_MEAN_US", ScalarType.DInt, RuntimeService.MeanScanTime),
        ("SYS_PERIOD_US", ScalarType.DInt, RuntimeService.Period),
        ("SYS_OVERRUNS", ScalarType.DInt, RuntimeService.Overruns),
        ("SYS_INTERRUPTS_LOST", ScalarType.DInt, RuntimeService.InterruptsLost),
        ("SYS_TASK_RUNS_MISSED", ScalarType.DInt, RuntimeService.TaskRunsMissed),
        ("SYS_CYCLE_US", ScalarType.DInt, RuntimeService.CycleTime),
        ("SYS_CYCLES", ScalarType.UDInt, RuntimeService.Cycles),
        ("SYS_CYCLES_MISSED", ScalarType.DInt, RuntimeService.CyclesMissed),
        ("SYS_CYCLE_MAX_US", ScalarType.DInt, RuntimeService.LongestCycleTime),
        ("SYS_CYCLE_LATE_US", ScalarType.DInt, RuntimeService.LatestCycle),
        ("SYS_LAST_FAULT", ScalarType.Int, RuntimeService.LastFault),
        ("SYS_LAST_FAULT_UTC", ScalarType.DateAndTime, RuntimeService.LastFaultTime),
        ("SYS_FAULTS", ScalarType.DInt, RuntimeService.FaultCount),
        ("SYS_FIRMWARE", ScalarType.DInt, RuntimeService.Firmware),
        ("SYS_IMAGE_ID", ScalarType.DWord, RuntimeService.ImageId),
        ("SYS_ONLINE_CHANGES", ScalarType.DInt, RuntimeService.OnlineChanges),
        ("SYS_FORCES", ScalarType.Int, RuntimeService.Forces),
        ("SYS_RESTORED", ScalarType.Bool, RuntimeService.HasRestored),
        ("SYS_LINK_PEERS", ScalarType.Int, RuntimeService.LinkPeers),
        ("SYS_LINK_ERRORS", ScalarType.DInt, RuntimeService.LinkErrors),
        ("SYS_FAILED_LOGINS", ScalarType.DInt, RuntimeService.FailedLogins),
        ("SYS_IP_ADDRESS", ScalarType.DWord, RuntimeService.IpAddress),
        ("SYS_CLOCK_UTC", ScalarType.DateAndTime, RuntimeService.Calendar),
        (LocalClock, ScalarType.DateAndTime, RuntimeService.Calendar),
    ];

    /// <summary>Lies around the globals, so a project's own name comes first.</summary>
    public Scope Scope { get; }

    public IEnumerable<Variable> Used => _used.Values;

    public static string HelpOf(string name, RuntimeService service) =>
        name == LocalClock ? "The local date and time, by `[clock]` in plc.toml" : Meanings.Of(service);

    /// <summary>What a scan starts with.</summary>
    public List<Stmt> Refresh(Routine scan)
    {
        var call = new StandardCall(new ExpressionBinder(_declarations.Globals, scan), [], [], scan.Span, null);
        return
        [
            .. All.Where(system => _used.ContainsKey(system.Name))
                .Select(system => new Assign(
                    scan.Span,
                    new VariablePlace(_used[system.Name]),
                    system.Name == LocalClock
                        ? call.Call("__LOCAL_TIME", Build.Ask(system.Service, system.Type))
                        : Build.Ask(system.Service, system.Type)
                )),
        ];
    }

    private VariablePlace Read(string name, ScalarType type)
    {
        _used.TryAdd(name, new Variable(name, type) { IsReadOnly = true });
        return new VariablePlace(_used[name]) { ReadOnlyBecause = "it is a system variable" };
    }
}
