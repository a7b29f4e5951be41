using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Carries out the instructions that need more than the program's cells.</summary>
internal static class Services
{
    /// <summary>Refuses an image that asks for what this firmware cannot do.</summary>
    public static void Check(ProgramImage image)
    {
        if (image.HighestQuestion > (int)RuntimeService.LatestCycle || image.HighestOrder > (int)RuntimeService.CallModule)
        {
            throw new RefusedException(Refusal.NewerSection, (int)SectionKind.Code);
        }
    }

    public static int Ask(Plc plc, LoadedProgram program, RuntimeService service, int argument)
    {
        ScanStatistics statistics = plc.Statistics;
        FaultHistory history = plc.Faults.History;
        return service switch
        {
            RuntimeService.Scans => (int)statistics.Scans,
            RuntimeService.LastScanTime => statistics.LastUs,
            RuntimeService.ShortestScanTime => statistics.ShortestUs,
            RuntimeService.LongestScanTime => statistics.LongestUs,
            RuntimeService.MeanScanTime => statistics.MeanUs,
            RuntimeService.Period => program.PeriodUs,
            RuntimeService.Overruns => (int)statistics.Overruns,
            RuntimeService.InterruptsLost => (int)statistics.InterruptsLost,
            RuntimeService.TaskRunsMissed => (int)statistics.TaskRunsMissed,
            RuntimeService.LastFault => history.Count == 0 ? 0 : history.WordAt(0, 0),
            RuntimeService.LastFaultTime => history.Count == 0 ? 0 : history.WordAt(0, FaultHistory.Time),
            RuntimeService.FaultCount => plc.Faults.SinceStart,
            RuntimeService.Firmware => FirmwareVersion.Number,
            RuntimeService.ImageId => program.Image.Id,
            RuntimeService.OnlineChanges => statistics.OnlineChanges,
            RuntimeService.Forces => plc.Forces.Count,
            RuntimeService.HasRestored => plc.Retainer.HasRestored ? 1 : 0,
            RuntimeService.LinkPeers => plc.Ports.LinkPeers,
            RuntimeService.LinkErrors => plc.Ports.LinkErrors,
            RuntimeService.FailedLogins => plc.Ports.FailedLogins,
            RuntimeService.IpAddress => plc.Ports.IpAddress,
            RuntimeService.Calendar => (int)plc.Board.CalendarSeconds(),
            RuntimeService.RecipeTicket => plc.Recipes.Ticket,
            RuntimeService.RecipeOutcome => plc.Recipes.OutcomeOf(argument),
            RuntimeService.CycleTime => program.MotionCycleUs,
            _ => plc.Cycle == null ? 0 : (int)plc.Cycle.Figure(service),
        };
    }

    public static void Tell(Plc plc, LoadedProgram program, RuntimeService service, int first, int second)
    {
        switch (service)
        {
            case RuntimeService.Enable:
                program.Tasks?.Enable();
                break;
            case RuntimeService.Disable:
                program.Tasks?.Disable();
                break;
            case RuntimeService.RefreshInputs:
                program.Inputs.Refresh(first, second, (int)(plc.Board.Clock.NowMicroseconds() / 1000));
                plc.Forces.Apply();
                break;
            case RuntimeService.RefreshOutputs:
                plc.Forces.Apply();
                program.Outputs.Publish(first, second);
                break;
            case RuntimeService.Stop:
                program.Executor.Outcome = FaultCode.StoppedByProgram;
                plc.Faults.Add(FaultCode.StoppedByProgram, program.Executor.Position, plc.Statistics.Scans);
                break;
            case RuntimeService.SetCalendar:
                if (!plc.Board.SetCalendar(IntMath.Unsigned(first)))
                {
                    plc.Faults.Add(FaultCode.ClockNotSet, program.Executor.Position, plc.Statistics.Scans);
                }

                break;
            case RuntimeService.CallModule:
                plc.CallModule(first, second);
                break;
            case RuntimeService.Recipe:
                plc.Recipes.Request(first, second != 0);
                plc.Chores.Wake();
                break;
        }
    }
}
