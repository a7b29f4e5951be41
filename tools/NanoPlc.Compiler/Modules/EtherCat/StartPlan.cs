using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>The steps that take one slave from Init to Op. What cannot be done is a <see cref="FormatException"/>.</summary>
internal sealed class StartPlan(EtherCatSlave slave, IReadOnlyList<ProcessLayout> layouts)
{
    public const int FirstAssignment = 0x1C10;

    private const int ConfiguredModules = 0xF030;

    private readonly SlaveDescription _file = slave.Description!;

    /// <summary>Whether an object is a PDO's mapping or a sync manager's assignment.</summary>
    public static bool LaysOutPdos(int index) =>
        index is (>= 0x1600 and < 0x1800) or (>= 0x1A00 and < 0x1C00) or (>= FirstAssignment and < 0x1C30);

    public List<SlaveStep> Steps(int logicalAddress, int cycleUs, int watchdogMs)
    {
        var registers = new SlaveRegisters(slave, layouts);
        List<SlaveStep> pdos = [.. Pdos()];
        var written = pdos.Select(step => step.Address >> 8).ToHashSet();
        IEnumerable<SlaveStep> Commands(SlaveTransition transition) =>
            _file
                .Commands.Where(command => _file.HasCoe && command.Transition == transition && command.Data.Count > 0)
                .Where(command => !written.Contains(command.Index))
                .Select(command =>
                    SlaveStep.Download(command.Index, command.Sub, command.Data, command.IsComplete ? DownloadOptions.CompleteAccess : 0)
                );
        List<SlaveStep> steps =
        [
            .. registers.BeforePreOp(),
            Enter(2, _file.PreOpMs),
            .. Commands(SlaveTransition.ToPreOp),
            .. _file is { HasCoe: true, ModuleList: { } modules } ? List(ConfiguredModules, modules, 4) : [],
            .. pdos,
            .. Commands(SlaveTransition.ToSafeOp),
            .. slave.Drives.SelectMany(drive => drive.Writes),
            .. slave.Writes,
            .. registers.BeforeSafeOp(logicalAddress, watchdogMs),
            .. StartSync(cycleUs * 1000L),
            Enter(4, _file.OpMs),
            .. Commands(SlaveTransition.ToOp),
            Enter(8, _file.OpMs),
        ];
        return steps.Count > BusFormat.MostSteps ? throw new FormatException($"its start takes more than {BusFormat.MostSteps} steps")
            : steps.Find(step => step.Bytes.Count > BusFormat.MostStepBytes) is { } large
                ? throw new FormatException(
                    $"the value of {NodeObject.TextOf(large.Address)} has more than {BusFormat.MostStepBytes} bytes"
                )
            : steps;
    }

    private static SlaveStep Enter(int state, int milliseconds) => new(StepKind.EnterState, state | (milliseconds << 8), []);

    private static long WordOf(DeviceEntry entry) =>
        entry.Type.Bits <= byte.MaxValue
            ? ((long)entry.Index << 16) + (entry.Sub << 8) + entry.Type.Bits
            : throw new FormatException($"{NodeObject.Of(entry)} has more bits than a mapping can name; list its PDO with fixed = true");

    /// <summary>An array whose count is 0 while its members change.</summary>
    private List<SlaveStep> List(int index, IReadOnlyList<long> members, int bytes, bool isCleared = false) =>
        members.Count > EtherCatPdo.MostEntries ? throw new FormatException($"0x{index:X4} cannot list {members.Count} things")
        : _file.HasCompleteAccess
            ?
            [
                SlaveStep.Download(
                    index,
                    0,
                    [(byte)members.Count, 0, .. members.SelectMany(member => ObjectValues.LowBytes(member, bytes))],
                    DownloadOptions.CompleteAccess
                ),
            ]
        :
        [
            .. isCleared ? [] : (SlaveStep[])[SlaveStep.Download(index, 0, [0])],
            .. members.Select((member, at) => SlaveStep.Download(index, at + 1, ObjectValues.LowBytes(member, bytes))),
            .. members.Count == 0 ? [] : (SlaveStep[])[SlaveStep.Download(index, 0, [(byte)members.Count])],
        ];

    // They are written even if they are the file's, since another master or program may have left others.
    private IEnumerable<SlaveStep> Pdos()
    {
        var assigned = layouts
            .Where(layout => _file.CanAssignPdos && (layout.IsDescribed || layout.Bytes == 0))
            .SelectMany(layout =>
                layout.Areas.Select(area => (Area: area, Index: FirstAssignment + area.Manager.Number, layout.IsDescribed))
            )
            .ToList();
        var mapped = layouts.SelectMany(layout => layout.Areas.SelectMany(area => area.Pdos).Where(layout.Chooser.IsFree)).ToList();
        return
        [
            .. assigned
                .Where(item => !_file.HasCompleteAccess || mapped.Count > 0 || !item.IsDescribed)
                .Select(item =>
                    SlaveStep.Download(item.Index, 0, [0], item.IsDescribed && !_file.HasCompleteAccess ? 0 : DownloadOptions.MayFail)
                ),
            .. mapped.SelectMany(pdo => List(pdo.Index, [.. pdo.Entries.Select(WordOf)], 4)),
            .. assigned
                .Where(item => item.IsDescribed)
                .SelectMany(item =>
                    List(item.Index, [.. item.Area.Pdos.Select(pdo => (long)pdo.Index).Where(index => index != 0)], 2, isCleared: true)
                ),
        ];
    }

    private IEnumerable<SlaveStep> StartSync(long cycle)
    {
        if (slave.Mode is not { AssignActivate: not 0 } mode)
        {
            return slave.SyncShiftNs == 0
                ? []
                : throw new FormatException("sync-shift needs a mode with distributed clocks, such as sync = \"dc\"");
        }

        var (sync0, sync1) = mode.TimesFor(cycle);
        string? objection =
            mode.Oversamples ? "repeats its PDOs within a cycle, which is not supported"
            : sync0 is < 1 or > int.MaxValue || sync1 is < 0 or > int.MaxValue ? "has times that are out of range"
            : cycle % sync0 != 0 && sync0 % cycle != 0 ? $"has a SYNC0 every {sync0 / 1000m}us, which does not go with the cycle"
            : null;

        // SYNC0 repeats, so one that is early is one that is late by the rest of the cycle.
        long shift = ((((long)mode.Sync0Shift + slave.SyncShiftNs) % cycle) + cycle) % cycle;
        return objection == null
            ?
            [
                new SlaveStep(
                    StepKind.StartSync,
                    mode.AssignActivate,
                    [.. ((long[])[sync0, sync1, shift]).SelectMany(time => ObjectValues.LowBytes(time, 4))]
                ),
            ]
            : throw new FormatException($"the mode {mode.Name} {objection}; choose another with sync");
    }
}
