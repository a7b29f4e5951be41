using NanoPlc.Fieldbus;
using NanoPlc.Runtime;

namespace NanoPlc.CanOpen;

/// <summary>A node that plc.toml lists. It is reset, identified, configured, started and watched, and all that again when it fails.</summary>
internal sealed class RemoteNode
{
    public readonly int Id;
    public readonly NodeReport Report;
    public readonly BootScript Script;
    public readonly NodePdos Pdos;

    private const int FirstPauseUs = 1_000_000;
    private const int LongestPauseUs = 8_000_000;

    // A power-up, a reset and repeats of their frames are no failure.
    private const int MostBootUps = 4;

    private readonly Network _network;
    private readonly LifeWatch _watch;
    private readonly NmtCommand _reset;
    private readonly int _bootUs;
    private Phase _phase;
    private long _dueUs = long.MinValue;
    private long _excusedUntilUs;
    private int _pauseUs = FirstPauseUs;
    private int _bootUps;
    private int _syncsAtStopValues;
    private bool _isConfigured;
    private bool _isHeldByProgram;

    public RemoteNode(SectionReader words, Network network, Plc plc)
    {
        _network = network;
        Id = words.Next(1, CobId.LastNode);
        _reset = (NmtCommand)words.Next((int)NmtCommand.ResetNode, (int)NmtCommand.ResetCommunication);
        _bootUs = words.Next(0, MasterFormat.LongestMs) * 1000;
        _excusedUntilUs = _bootUs;
        Report = new NodeReport(words, plc, Id);
        _watch = new LifeWatch(words, network.Port.Sender, Id);
        Script = new BootScript(words, network.Transfers, Id);
        Pdos = new NodePdos(words, network.Port.Sender);
    }

    private enum Phase
    {
        /// <summary>It is reset when that is due.</summary>
        Resting,
        AwaitingBootUp,
        Configuring,
        Configured,

        /// <summary>It has been told to start, and has yet to say that it has.</summary>
        Starting,
        Operational,
        Held,

        /// <summary>It has failed but may still hear, and a reset of its communication leaves its outputs as they are.</summary>
        OwedStopValues,

        /// <summary>They take effect at a SYNC. Then it rests.</summary>
        OwedSync,
    }

    /// <summary>The PLC has gone to RUN.</summary>
    public void Start()
    {
        if (_phase == Phase.Held && _isHeldByProgram)
        {
            Release();
        }

        Pdos.Restore();
        Report.Show();
        _network.LacksRequiredNode |= Report.IsRequired && Report.Status > NodeStatus.Well;
    }

    public void Poll(long nowUs)
    {
        switch (_phase)
        {
            case Phase.Operational or Phase.Starting:
                Watch(nowUs);
                break;
            case Phase.OwedStopValues:
                SendStopValues();
                break;
            case Phase.OwedSync when _network.Syncs != _syncsAtStopValues:
                _phase = Phase.Resting;
                break;
            case Phase.Resting when nowUs >= _dueUs && _network.Port.HasTurn(nowUs):
                // If the bus does not take it, the probe that follows fails.
                _network.Port.Order(_reset, Id);
                AwaitBootUp(nowUs);
                break;
            case Phase.AwaitingBootUp when nowUs >= _dueUs && _network.Port.HasTurn(nowUs):
                // The reset or its answer may have been lost.
                _network.Port.Order(NmtCommand.EnterPreOperational, Id);
                Configure();
                break;
            case Phase.Configuring when Script.Transfer.Outcome != SdoOutcome.Waiting:
                Advance(nowUs);
                break;
            case Phase.Configured when _network.Port.HasTurn(nowUs):
                _network.Port.Order(NmtCommand.Start, Id);
                _phase = Phase.Starting;
                _dueUs = nowUs + (2L * _watch.TimeoutUs);
                _watch.Begin(nowUs);
                Pdos.Begin(nowUs);
                break;
            case Phase.Held when _isConfigured && !_watch.Poll(nowUs):
                _isConfigured = false;
                Report.State = MasterFormat.UnknownState;
                break;
        }
    }

    /// <summary>Takes a boot-up, a heartbeat or an answer to guarding.</summary>
    public void HearState(int data, long nowUs)
    {
        if (data == (int)NmtState.BootUp)
        {
            HearBootUp(nowUs);
            return;
        }

        if (!_watch.Hear(data, nowUs))
        {
            return;
        }

        Report.State = data & Nmt.StateMask;
        bool isOperational = Report.State == (int)NmtState.Operational;
        if (_phase == Phase.Operational && !isOperational)
        {
            Fail(NodeStatus.NotOperational, nowUs);
        }
        else if (_phase == Phase.Starting && isOperational)
        {
            // It ignores the outputs that come while it is still starting.
            _phase = Phase.Operational;
            Pdos.Repeat();
        }
        else if (_phase == Phase.Starting)
        {
            _network.Port.Order(NmtCommand.Start, Id);
            Pdos.Repeat();
        }
        else if (_phase == Phase.Resting && Report.Status is NodeStatus.Silent or NodeStatus.BusDown)
        {
            _dueUs = nowUs;
        }
    }

    /// <summary>The PLC is on the bus again, and has missed frames both ways.</summary>
    public void Rejoin(long nowUs)
    {
        if (Pdos.HasInputByChange)
        {
            Fail(NodeStatus.BusDown, nowUs);
        }
        else
        {
            Pdos.Repeat();
        }
    }

    /// <summary>Follows an NMT command that is not the master's own. What the program itself has ordered is no failure.</summary>
    public void Follow(NmtCommand command, bool isByProgram, long nowUs)
    {
        if (command == NmtCommand.Start)
        {
            if (_phase == Phase.Held)
            {
                Release();
            }

            return;
        }

        bool isReset = command >= NmtCommand.ResetNode;
        Leave();
        if (isByProgram)
        {
            Report.Set(isReset ? NodeStatus.Starting : NodeStatus.Held);
        }
        else
        {
            Complain(isReset ? NodeStatus.Restarted : NodeStatus.Held);
        }

        _phase = Phase.Held;
        _isHeldByProgram = isByProgram;
        if (isReset)
        {
            _excusedUntilUs = nowUs + _bootUs;
            AwaitBootUp(nowUs);
        }
    }

    private void Release()
    {
        _phase = _isConfigured ? Phase.Configured : Phase.Resting;
        _dueUs = long.MinValue;
        Report.Set(NodeStatus.Starting);
    }

    private void HearBootUp(long nowUs)
    {
        _bootUps = _phase is Phase.Configuring or Phase.Configured ? _bootUps + 1 : 1;
        if (_phase is Phase.Operational or Phase.Starting || _bootUps > MostBootUps)
        {
            Fail(NodeStatus.Restarted, nowUs);
        }

        Report.State = (int)NmtState.PreOperational;
        Report.LastEmergency = 0;
        _isConfigured = false;
        if (_phase != Phase.Held)
        {
            Configure();
        }
    }

    private void AwaitBootUp(long nowUs)
    {
        _phase = Phase.AwaitingBootUp;
        _bootUps = 0;
        _isConfigured = false;
        _dueUs = nowUs + Script.TimeoutUs;
    }

    private void Configure()
    {
        _phase = Phase.Configuring;
        Script.Begin();
    }

    private void Advance(long nowUs)
    {
        NodeStatus status = Script.Advance();
        if (status == NodeStatus.Well)
        {
            _phase = Phase.Configured;
            _isConfigured = true;
        }
        else if (status != NodeStatus.Starting)
        {
            Fail(status, nowUs);
        }
    }

    private void Watch(long nowUs)
    {
        if (!_watch.Poll(nowUs))
        {
            Fail(NodeStatus.Silent, nowUs);
        }
        else if (_phase == Phase.Starting && nowUs > _dueUs)
        {
            Fail(NodeStatus.NotOperational, nowUs);
        }
        else if (!Pdos.Watch(nowUs) && _phase == Phase.Operational)
        {
            Fail(NodeStatus.NoPdos, nowUs);
        }
        else
        {
            Pdos.Flush(nowUs);
            if (Report.Status != NodeStatus.Well && _phase == Phase.Operational && Pdos.HaveCome)
            {
                _excusedUntilUs = long.MinValue;
                _pauseUs = FirstPauseUs;
                _bootUps = 0;
                Report.Set(NodeStatus.Well);
            }
        }
    }

    // One that was well is reset at once, as it may still hear. One that answers wrongly is disturbed ever more rarely.
    private void Fail(NodeStatus status, long nowUs)
    {
        bool isSilent = status == NodeStatus.Silent;
        bool isExcused = isSilent && nowUs < _excusedUntilUs;
        bool mayHear = Pdos.AreExchanged && !isExcused && status != NodeStatus.Restarted;
        _dueUs = isExcused || Report.Status == NodeStatus.Well ? nowUs : nowUs + (isSilent ? FirstPauseUs : _pauseUs);
        _pauseUs = isSilent || _pauseUs >= LongestPauseUs ? _pauseUs : _pauseUs * 2;
        _phase = Phase.Resting;
        _isConfigured = false;
        Report.State = isSilent ? MasterFormat.UnknownState : Report.State;
        Leave();
        if (!isExcused)
        {
            Complain(isSilent && !_network.Port.IsUp ? NodeStatus.BusDown : status);
        }

        if (mayHear)
        {
            _phase = Phase.OwedStopValues;
            SendStopValues();
        }
    }

    private void SendStopValues()
    {
        if (Pdos.SendStopValues())
        {
            _syncsAtStopValues = _network.Syncs;
            _phase = _network.HasSync ? Phase.OwedSync : Phase.Resting;
        }
    }

    private void Leave()
    {
        Script.Cancel();
        if (Pdos.AreExchanged)
        {
            Pdos.Lose();
        }
    }

    private void Complain(NodeStatus status)
    {
        Report.Fail(status, Script.FailedAddress);
        _network.LacksRequiredNode |= Report.IsRequired;
    }
}
