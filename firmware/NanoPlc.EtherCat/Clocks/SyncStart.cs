using NanoPlc.Vm;

namespace NanoPlc.EtherCat;

/// <summary>Hands the reference's time on until a slave's clock has learnt its drift, and then starts that slave's SYNC signals.</summary>
internal sealed class SyncStart(ErrandQueue queue, BusClock clock, int station, IWaiting owner) : Errand(queue, 8)
{
    public bool HasStarted;

    private const int LeastShares = 500;
    private const int SettledReads = 10;
    private const int SettledNs = 1000;

    // After a long wait, that much will do.
    private const int BearableNs = 10_000;
    private const int PatienceUs = 10_000_000;
    private const int FirstLeadNs = 100_000_000;

    // A clock of 32 bits takes a start that is twice as far away as past.
    private const int LongestLeadNs = 1_000_000_000;

    private Phase _phase;
    private int _activation;
    private int _sync0Ns;
    private int _sync1Ns;
    private int _shiftNs;
    private int _firstShare;
    private int _goodReads;
    private int _leadNs;
    private long _endUs;
    private long _startNs;

    private enum Phase
    {
        Sharing,
        Comparing,
        Cycles,
        Start,
        Activation,
        Undoing,
    }

    public void Begin(int activation, int sync0Ns, int sync1Ns, int shiftNs)
    {
        _activation = activation;
        _sync0Ns = sync0Ns;
        _sync1Ns = sync1Ns;
        _shiftNs = shiftNs;
        _firstShare = clock.Shares;
        _goodReads = 0;
        _leadNs = FirstLeadNs;
        _endUs = Queue.NowUs + PatienceUs;
        HasStarted = false;
        Share();
    }

    public override void Answered()
    {
        if (_phase == Phase.Sharing ? Counter < 1 : !IsServed)
        {
            owner.Resume();
            return;
        }

        Target = station;
        switch (_phase)
        {
            case Phase.Sharing when ++clock.Shares - _firstShare < LeastShares:
                Share();
                break;
            case Phase.Sharing:
                _phase = Phase.Comparing;
                Read(Esc.TimeDifference, 4);
                break;
            case Phase.Comparing:
                Judge(LittleEndian.Read32(Data, 0) & int.MaxValue);
                break;
            case Phase.Undoing when (_leadNs *= 2) > LongestLeadNs:
                owner.Resume();
                break;
            case Phase.Cycles or Phase.Undoing:
                SetStart();
                break;
            case Phase.Start:
                _phase = Phase.Activation;
                Put(Esc.SyncActivation, 2, _activation);
                break;
            case Phase.Activation when clock.TimeAt(Queue.SentUs) > _startNs - (FirstLeadNs / 10):
                // The PLC was held up, and a start that has passed would never come.
                _phase = Phase.Undoing;
                Put(Esc.SyncActivation, 2, 0);
                break;
            default:
                HasStarted = true;
                owner.Resume();
                break;
        }
    }

    private void Share()
    {
        _phase = Phase.Sharing;
        Target = clock.Reference;
        Ask(DatagramCommand.ShareByStation, Esc.SystemTime, 8, 0);
    }

    private void Judge(int differenceNs)
    {
        bool isOverdue = Queue.NowUs > _endUs;
        _goodReads = differenceNs <= SettledNs ? _goodReads + 1 : 0;
        if (_goodReads >= SettledReads || (isOverdue && differenceNs <= BearableNs))
        {
            _phase = Phase.Cycles;
            LittleEndian.Write32(Data, 0, _sync0Ns);
            LittleEndian.Write32(Data, 4, _sync1Ns);
            Write(Esc.SyncCycles, 8);
        }
        else if (isOverdue)
        {
            owner.Resume();
        }
        else
        {
            Share();
        }
    }

    // On a multiple of its own period too, so that slaves with a longer one than the bus keep together.
    private void SetStart()
    {
        long unitNs = _sync0Ns > clock.CycleNs ? _sync0Ns : clock.CycleNs;
        long earliestNs = clock.TimeAt(Queue.SentUs) + _leadNs + (4L * clock.CycleNs) - _shiftNs;
        _startNs = (((earliestNs / unitNs) + 1) * unitNs) + clock.SyncOffsetNs + _shiftNs;
        _phase = Phase.Start;
        Write64(0, _startNs);
        Write(Esc.SyncStart, 8);
    }
}
