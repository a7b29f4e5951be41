using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The commands that every PLC has.</summary>
internal sealed class PlcCommands(Plc plc)
{
    private readonly DownloadCommands _downloads = new(plc);
    private readonly CommissioningCommands _commissioning = new(plc);

    /// <summary>Carries a command out, or returns false if it is not one of these.</summary>
    public bool Handle(Peer peer, Command command, MessageReader request, MessageWriter reply)
    {
        switch (command)
        {
            case Command.Identify:
                StatusCommands.Identify(plc.Board, reply);
                break;
            case Command.Status:
                StatusCommands.Status(plc, reply);
                break;
            case Command.Start:
                plc.Start();
                break;
            case Command.Stop:
                plc.Stop();
                break;
            case Command.Read:
                MemoryCommands.Read(plc, request, reply);
                break;
            case Command.Write:
                MemoryCommands.Write(plc, request);
                break;
            case Command.ReadImage:
                MemoryCommands.ReadImage(plc, request, reply);
                break;
            case Command.BeginDownload:
                _downloads.Begin(peer, request);
                break;
            case Command.DownloadData:
                _downloads.Data(peer, request);
                break;
            case Command.CommitDownload:
                _downloads.Commit(peer, reply);
                break;
            case Command.ReadPrevious:
                _downloads.ReadPrevious(reply);
                break;
            case Command.BeginRollback:
                _downloads.BeginRollback(peer);
                break;
            case Command.PlanChange:
                _downloads.Plan(peer, request);
                break;
            case Command.ReadFaults:
                FaultCommands.Read(plc, request, reply);
                break;
            case Command.Erase:
                Erase((Erasure)request.Read8());
                break;
            case Command.Force:
                ForceCommands.Force(plc, request);
                break;
            case Command.Release:
                ForceCommands.Release(plc, request);
                break;
            case Command.ReadForces:
                ForceCommands.Read(plc, request, reply);
                break;
            case Command.Debug:
                DebugCommands.Act(plc, request);
                break;
            case Command.ReadDebug:
                DebugCommands.Read(plc, request, reply);
                break;
            case Command.ReadClock or Command.SetClock when plc.Board.Calendar != null:
                Clock(command == Command.SetClock, request, reply);
                break;
            default:
                return _commissioning.Handle(peer, command, request, reply);
        }

        return true;
    }

    /// <summary>Takes a step of the work that goes on between requests, and says whether there was one.</summary>
    public bool Step() => _downloads.Step();

    public void Forget(Peer peer)
    {
        _downloads.Abandon(peer);
        _commissioning.Forget(peer);
    }

    private void Erase(Erasure erasure)
    {
        // A format empties the slot that a download may be filling.
        if (erasure == Erasure.Everything && plc.State != PlcState.Run)
        {
            _downloads.Abandon();
        }

        FaultCommands.Erase(plc, erasure);
    }

    private void Clock(bool sets, MessageReader request, MessageWriter reply)
    {
        if (sets && request.Read64() is var seconds && !plc.Board.SetCalendar(seconds))
        {
            bool isCounted = seconds >= Board.EarliestSecond && seconds <= Board.LatestSecond;
            throw new RefusedException(isCounted ? Refusal.ClockNotSettable : Refusal.MalformedRequest);
        }

        reply.Write64(plc.Board.Calendar!.Read());
    }
}
