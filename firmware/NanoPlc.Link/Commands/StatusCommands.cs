using NanoPlc.Runtime;

namespace NanoPlc.Link;

/// <summary>What the PLC is, and how it is doing. Later versions may add fields at the end of a reply.</summary>
internal static class StatusCommands
{
    public static void Identify(Board board, MessageWriter reply)
    {
        reply.Write16(reply.Message.Length);
        reply.WriteText(FirmwareVersion.Text);
        reply.WriteText(board.Name);
        reply.Write16(board.Io.InputCount);
        reply.Write16(board.Io.OutputCount);
        reply.Write8(board.Modules.Length);
        foreach (IModule module in board.Modules)
        {
            reply.WriteText(module.Name);
        }

        reply.WriteText(board.NativeCore == null ? "managed" : "native");
    }

    public static void Status(Plc plc, MessageWriter reply)
    {
        LoadedProgram? program = plc.Program;
        reply.Write8((int)plc.State);
        reply.Write32(program == null ? 0 : program.Source.Length);
        reply.Write32(program == null ? 0 : program.Image.Id);
        reply.Write32(program == null ? 0 : program.PeriodUs);

        ScanStatistics statistics = plc.Statistics;
        reply.Write64(statistics.Scans);
        reply.Write64(statistics.Overruns);
        reply.Write32(statistics.LastUs);
        reply.Write32(statistics.ShortestUs);
        reply.Write32(statistics.MeanUs);
        reply.Write32(statistics.LongestUs);

        FaultLog faults = plc.Faults;
        reply.Write16((int)faults.Cause);
        reply.Write32(faults.CausePosition);
        reply.Write8(faults.Count);
        for (int i = 0; i < faults.Count; i++)
        {
            reply.Write16((int)faults.CodeAt(i));
            reply.Write32(faults.PositionAt(i));
            reply.Write32(faults.CountAt(i));
            reply.Write64(faults.ScanAt(i));
        }

        reply.Write8(plc.Forces.Count);
        reply.Write8((int)DebugCommands.StateOf(plc.Debugger));
        reply.Write32(statistics.OnlineChanges);
        reply.Write64(statistics.InterruptsLost);
        reply.Write64(statistics.TaskRunsMissed);
        if (plc.Cycle is { } cycle)
        {
            reply.Write32(program!.MotionCycleUs);
            reply.Write64(cycle.Figure(RuntimeService.Cycles));
            reply.Write64(cycle.Figure(RuntimeService.CyclesMissed));
            reply.Write32((int)cycle.Figure(RuntimeService.LongestCycleTime));
            reply.Write32((int)cycle.Figure(RuntimeService.LatestCycle));
        }
        else
        {
            reply.Write32(0);
        }
    }
}
