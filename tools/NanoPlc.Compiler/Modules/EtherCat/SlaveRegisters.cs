using NanoPlc.EtherCat;

namespace NanoPlc.Compiler;

/// <summary>What is written to a slave's controller. What it cannot do is a <see cref="FormatException"/>.</summary>
internal sealed class SlaveRegisters(EtherCatSlave slave, IReadOnlyList<ProcessLayout> layouts)
{
    private const int WatchdogDivider = 0x0400;
    private const int WatchdogTime = 0x0420;
    private const int TriggersWatchdog = 0x40;

    // Files list the FMMUs that they have a use for, and the smallest controllers have this many.
    private const int FewestFmmus = 3;

    private readonly SlaveDescription _file = slave.Description!;

    public IEnumerable<SlaveStep> BeforePreOp() =>
        [
            .. _file.Mailbox is var (sent, taken) ? (SlaveStep[])[MailboxManager(sent), MailboxManager(taken)] : [],
            Write(Esc.EepromOwner, (1, 1)),
        ];

    public IEnumerable<SlaveStep> BeforeSafeOp(int logicalAddress, int watchdogMs)
    {
        // The watchdog counts ticks of (divider + 2) × 40 ns, in 16 bits.
        int tickUs = watchdogMs * 10 <= ushort.MaxValue ? 100 : 1000;
        return
        [
            .. from layout in layouts
            from area in layout.Areas
            where area.Bits > 0 && !area.Manager.IsVirtual
            orderby area.Manager.Number
            select Manager(area.Manager, area.Bytes, layout.IsToDevice && watchdogMs > 0 ? TriggersWatchdog : 0),
            .. Fmmus(logicalAddress),
            Write(WatchdogDivider, ((tickUs * 25) - 2, 2)),
            Write(WatchdogTime, (watchdogMs * 1000 / tickUs, 2)),
        ];
    }

    private static SlaveStep Write(int register, params (long Value, int Bytes)[] fields) =>
        new(StepKind.WriteRegister, register, [.. fields.SelectMany(field => ObjectValues.LowBytes(field.Value, field.Bytes))]);

    /// <summary>Sync managers that lie side by side share an FMMU.</summary>
    private static List<(ProcessArea First, int Bytes)> RunsOf(ProcessLayout layout)
    {
        List<(ProcessArea First, int Bytes)> runs = [];
        foreach (var area in layout.Areas.Where(area => area.Bits > 0))
        {
            if (runs is [.., var (first, bytes)] && first.Manager.Start + bytes == area.Manager.Start)
            {
                runs[^1] = (first, bytes + area.Bytes);
            }
            else
            {
                runs.Add((area, area.Bytes));
            }
        }

        return runs;
    }

    private SlaveStep MailboxManager(SyncManager manager) =>
        manager.Length is >= BusFormat.SmallestMailbox and <= BusFormat.MostDataBytes
            ? Manager(manager, manager.Length, 0)
            : throw new FormatException(
                $"its mailbox has {manager.Length} bytes, and must have {BusFormat.SmallestMailbox} to {BusFormat.MostDataBytes}"
            );

    private SlaveStep Manager(SyncManager manager, int bytes, int control) =>
        manager.Start >= 0x0F00 && manager.Start + bytes <= 0x1_0000
            ? Write(Esc.SyncManagers + (8 * manager.Number), (manager.Start, 2), (bytes, 2), (manager.Control | control, 2), (1, 2))
        : manager.Use == SyncUse.Inputs && manager.Start is > 0 and < 0x0F00
            ? Write(Esc.SyncManagers + (8 * manager.Number), (manager.Start, 2), (bytes, 2), (manager.Control, 2), (0, 2))
        : throw new FormatException(
            $"by {_file.FileName} sync manager {manager.Number} is at 0x{manager.Start:X4}, where its {bytes} bytes cannot be"
        );

    private List<SlaveStep> Fmmus(int logicalAddress)
    {
        List<SyncUse?> free = [.. _file.Fmmus.Select(use => (SyncUse?)use)];
        free.AddRange(
            Enumerable.Repeat<SyncUse?>(SyncUse.None, Math.Max((free.Count == 0 ? _file.SyncManagers.Count : FewestFmmus) - free.Count, 0))
        );
        var runs = layouts.SelectMany(layout => RunsOf(layout).Select(run => (run.First, run.Bytes, layout.IsToDevice))).ToList();
        List<SlaveStep> steps = [];
        foreach (var (first, bytes, isToDevice) in runs)
        {
            int number = (
                (int[])[free.IndexOf(first.Manager.Use), free.IndexOf(SyncUse.None), free.FindLastIndex(use => use != null)]
            ).FirstOrDefault(at => at >= 0, -1);
            free[
                number >= 0
                    ? number
                    : throw new FormatException($"its process data needs {runs.Count} FMMUs, and it has {free.Count}; assign fewer PDOs")
            ] = null;
            int lastBit = _file.Mailbox == null && bytes == 1 ? first.Bits - 1 : 7;
            steps.Add(
                Write(
                    Esc.Fmmus + (16 * number),
                    (logicalAddress + (long)first.FirstByte, 4),
                    (bytes, 2),
                    (0, 1),
                    (lastBit, 1),
                    (first.Manager.Start, 2),
                    (0, 1),
                    (isToDevice ? 2 : 1, 1),
                    (1, 4)
                )
            );
        }

        return steps;
    }
}
