using System;
using NanoPlc.Hal;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Can;

/// <summary>Keeps the board's CAN port open for the protocols that share it. Its settings are a version and the bit rate.</summary>
public sealed class CanModule(Plc plc) : IModule, IChangesOnline, ICanBus
{
    public const string ModuleName = "can";
    public const int Version = 1;
    public const int QueuedFrames = 64;
    public const int ReopenUs = 1_000_000;

    /// <summary>A node with a fault disturbs the others each time that it joins.</summary>
    public const int HoldOffUs = 200_000;

    /// <summary>Frames that cannot leave for this long are dropped, so that a mended cable brings no old commands.</summary>
    public const int StaleUs = 500_000;

    private const int FewestFramesInPoll = 4;
    private const int MostFramesInPoll = 256;
    private const int OverrunEventUs = 1_000_000;
    private const int LongestFlushUs = 50_000;
    private const int MostFlushAttempts = 20_000;

    private ICanListener[] _listeners = new ICanListener[0];
    private ICanPort? _port;
    private CanQueue? _queue;
    private CanFrame? _heard;
    private CanFrame? _leaving;
    private CanOutage _logged;
    private int _bitRate;
    private int _portOverruns;
    private long _retryUs;
    private long _movedUs;
    private long _soundUs;
    private long _nextOverrunEventUs;
    private bool _isUp;
    private bool _hasSent;

    public string Name => ModuleName;

    /// <summary>It is also false until the next poll whenever frames have been dropped.</summary>
    public bool IsUp => _isUp;

    public CanState State { get; private set; } = CanState.Missing;

    /// <summary>Since the download or power-up, as is the next.</summary>
    public int Overruns { get; private set; }

    public int BusOffs { get; private set; }

    /// <summary>The frames that the port has yet to take.</summary>
    public int Waiting => _queue == null ? 0 : _queue.Count;

    public void Listen(ICanListener listener)
    {
        var longer = new ICanListener[_listeners.Length + 1];
        Array.Copy(_listeners, longer, _listeners.Length);
        longer[_listeners.Length] = listener;
        _listeners = longer;
    }

    public void Check(int[] settings, PlcMemory memory)
    {
        ProgramImage.Require(settings.Length == 2 && settings[0] == Version && settings[1] > 0, SectionKind.Module);
        if (plc.Board.Can == null || !plc.Board.Can.Supports(settings[1]))
        {
            throw new RefusedException(Refusal.NoSuchResource, 0, "CAN at " + settings[1].ToString() + " bit/s");
        }
    }

    public void Configure(int[]? settings, PlcMemory memory)
    {
        // The port stays open if it can, as the last program's stop values may still be on their way.
        int bitRate = settings == null ? 0 : settings[1];
        if (bitRate != _bitRate || (_port != null && _port.State == CanState.Missing))
        {
            Flush();
            Close();
            _bitRate = bitRate;
            _queue = bitRate == 0 ? null : new CanQueue(QueuedFrames);
            _heard = bitRate == 0 ? null : new CanFrame();
            _leaving = bitRate == 0 ? null : new CanFrame();
        }

        Overruns = 0;
        BusOffs = 0;
        _logged = CanOutage.None;
        if (bitRate != 0 && _port == null)
        {
            Open(plc.Board.Clock.NowMicroseconds());
        }
    }

    public bool CanChange(int[] settings) => settings[1] == _bitRate;

    public void Change(int[] settings, PlcMemory memory) { }

    public void Start() { }

    public void Stop() { }

    public bool Send(CanFrame frame)
    {
        if (!_isUp || !_queue!.Add(frame))
        {
            return false;
        }

        _hasSent = true;
        if (_queue.Count == 1)
        {
            _movedUs = plc.Board.Clock.NowMicroseconds();
            Pump(_movedUs);
        }

        return true;
    }

    public void Poll(long deadlineUs)
    {
        long nowUs = plc.Board.Clock.NowMicroseconds();
        if (_port == null)
        {
            if (nowUs >= _retryUs)
            {
                Open(nowUs);
            }

            return;
        }

        try
        {
            Watch(_port, nowUs);
        }
        catch (Exception)
        {
            Lose(nowUs);
        }

        Pump(nowUs);
        for (int count = 0; count < MostFramesInPoll && (count < FewestFramesInPoll || nowUs < deadlineUs) && Receive(nowUs); count++)
        {
            _soundUs = nowUs;
            _logged = CanOutage.None;
            plc.Ports.BusyAtUs = nowUs;
            for (int i = 0; i < _listeners.Length; i++)
            {
                _listeners[i].Hear(_heard!, nowUs);
            }

            nowUs = plc.Board.Clock.NowMicroseconds();
        }
    }

    private void Open(long nowUs)
    {
        try
        {
            _port = plc.Board.Can!.Open(_bitRate);
            _portOverruns = 0;
            _soundUs = nowUs;
            _logged = CanOutage.None;
            State = CanState.Active;
            _isUp = true;
        }
        catch (Exception)
        {
            Lose(nowUs);
        }
    }

    private void Watch(ICanPort port, long nowUs)
    {
        CanState before = State;
        State = port.State;
        CountOverruns(port.Overruns, nowUs);
        if (State == CanState.Missing)
        {
            Lose(nowUs);
        }
        else if (State == CanState.BusOff)
        {
            if (before != CanState.BusOff)
            {
                BusOffs++;
                _retryUs = nowUs + HoldOffUs;
                _logged = CanOutage.None;
                GoDown(CanOutage.BusOff);
            }
            else if (nowUs >= _retryUs)
            {
                _retryUs = nowUs + HoldOffUs;
                port.Restart();
            }
        }
        else
        {
            _soundUs = State == CanState.Active || !_hasSent || !_isUp ? nowUs : _soundUs;
            _isUp = true;
            if (nowUs - _soundUs >= StaleUs || (_queue!.Count > 0 && nowUs - _movedUs >= StaleUs))
            {
                GoDown(CanOutage.Unacknowledged);
                port.Restart();
            }
        }
    }

    private void CountOverruns(int count, long nowUs)
    {
        if (count == _portOverruns)
        {
            return;
        }

        Overruns += count - _portOverruns;
        _portOverruns = count;
        if (nowUs >= _nextOverrunEventUs)
        {
            _nextOverrunEventUs = nowUs + OverrunEventUs;
            plc.Faults.AddEvent(FaultCode.CanOverrun, 0, plc.Statistics.Scans);
        }
    }

    private void Pump(long nowUs)
    {
        try
        {
            while (_isUp && _queue!.Peek(_leaving!) && _port!.Send(_leaving!))
            {
                _queue.DropOldest();
                _movedUs = nowUs;
                plc.Ports.BusyAtUs = nowUs;
            }
        }
        catch (Exception)
        {
            Lose(nowUs);
        }
    }

    private bool Receive(long nowUs)
    {
        try
        {
            return _port != null && _port.Receive(_heard!);
        }
        catch (Exception)
        {
            Lose(nowUs);
            return false;
        }
    }

    /// <summary>Gives the queue a moment to empty. The attempts are counted too, as a virtual clock stands still.</summary>
    private void Flush()
    {
        long nowUs = plc.Board.Clock.NowMicroseconds();
        long endUs = nowUs + LongestFlushUs;
        for (int i = 0; i < MostFlushAttempts && _isUp && _queue!.Count > 0 && nowUs < endUs; i++)
        {
            Pump(nowUs);
            nowUs = plc.Board.Clock.NowMicroseconds();
        }
    }

    private void Lose(long nowUs)
    {
        GoDown(CanOutage.Missing);
        Close();
        _retryUs = nowUs + ReopenUs;
    }

    private void GoDown(CanOutage outage)
    {
        _isUp = false;
        _hasSent = false;
        _queue!.Clear();
        if (outage != _logged)
        {
            _logged = outage;
            plc.Faults.AddEvent(FaultCode.CanDown, (int)outage, plc.Statistics.Scans);
        }
    }

    private void Close()
    {
        ICanPort? port = _port;
        _port = null;
        _isUp = false;
        State = CanState.Missing;
        try
        {
            port?.Close();
        }
        catch (Exception)
        {
            // A controller that is gone cannot be closed, and need not be.
        }
    }
}
