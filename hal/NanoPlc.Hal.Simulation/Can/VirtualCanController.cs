using System;

namespace NanoPlc.Hal.Simulation;

/// <summary>A controller on a <see cref="VirtualCanBus"/>. Once opened, it is its own port.</summary>
public sealed class VirtualCanController : ICanController, ICanPort
{
    // Each adds 8 to the error counter, and 128 is passive.
    private const int AttemptsUntilPassive = 16;
    private const int HighestBitRate = 1_000_000;

    private readonly VirtualCanBus _bus;
    private CanQueue? _leaving;
    private CanQueue? _arrived;
    private CanState _state;
    private long _unacknowledgedUs;
    private int _overruns;
    private bool _isOpen;
    private bool _isPlugged = true;
    private bool _isMissing;

    internal VirtualCanController(VirtualCanBus bus) => _bus = bus;

    /// <summary>In frames, from the next time that it is opened.</summary>
    public int SendRoom { get; set; } = 64;

    /// <summary>Likewise.</summary>
    public int ReceiveRoom { get; set; } = 256;

    public int BitRate { get; private set; }

    /// <summary>On the clock of its bus.</summary>
    public long NowUs => _bus.Settle();

    /// <summary>False while its cable is off: it hears nothing, and its frames wait.</summary>
    public bool IsPlugged
    {
        get => _isPlugged;
        set
        {
            _bus.Settle();
            _isPlugged = value;
        }
    }

    /// <summary>True while the controller itself is gone. It loses its frames, and has to be opened again.</summary>
    public bool IsMissing
    {
        get => _isMissing;
        set
        {
            _isMissing = value;
            if (value)
            {
                Leave(CanState.Missing);
            }
        }
    }

    public CanState State
    {
        get
        {
            _bus.Settle();
            return _state;
        }
    }

    public int Overruns
    {
        get
        {
            _bus.Settle();
            return _overruns;
        }
    }

    /// <summary>Since when its oldest frame has tried to leave.</summary>
    internal long ReadyUs { get; private set; }

    private bool IsOnBus => _isOpen && _state <= CanState.Passive;

    public bool Supports(int bitRate) => bitRate > 0 && bitRate <= HighestBitRate;

    public ICanPort Open(int bitRate)
    {
        if (_isMissing || !Supports(bitRate))
        {
            throw new InvalidOperationException();
        }

        _bus.Settle();
        BitRate = bitRate;
        _leaving = new CanQueue(SendRoom);
        _arrived = new CanQueue(ReceiveRoom);
        _state = CanState.Active;
        _unacknowledgedUs = 0;
        _overruns = 0;
        _isOpen = true;
        return this;
    }

    public bool Send(CanFrame frame)
    {
        long nowUs = _bus.Settle();
        if (!IsOnBus)
        {
            return false;
        }

        ReadyUs = _leaving!.Count == 0 ? nowUs : ReadyUs;
        return _leaving.Add(frame);
    }

    public bool Receive(CanFrame frame)
    {
        _bus.Settle();
        return _isOpen && _state != CanState.Missing && _arrived!.Take(frame);
    }

    /// <summary>As after too many errors. It stays off until it is restarted.</summary>
    public void ForceBusOff() => Leave(CanState.BusOff);

    public void Restart()
    {
        _bus.Settle();
        _leaving?.Clear();
        if (_state == CanState.BusOff)
        {
            _state = CanState.Active;
            _unacknowledgedUs = 0;
        }
    }

    /// <summary>The frames that it has taken still leave, if somebody acknowledges them.</summary>
    public void Close()
    {
        _bus.Settle();
        _isOpen = false;
    }

    internal bool Peek(CanFrame frame) => _leaving != null && _leaving.Peek(frame);

    internal bool Hears(VirtualCanController sender) => sender != this && _isPlugged && IsOnBus && sender.BitRate == BitRate;

    internal void Hear(CanFrame frame) => _overruns += _arrived!.Add(frame) ? 0 : 1;

    internal void FinishFrame()
    {
        _leaving!.DropOldest();
        _state = CanState.Active;
        _unacknowledgedUs = 0;
    }

    internal void GoUnacknowledged(long nowUs, int frameUs)
    {
        _unacknowledgedUs += nowUs - ReadyUs;
        ReadyUs = nowUs;
        _state = _unacknowledgedUs >= AttemptsUntilPassive * frameUs ? CanState.Passive : _state;
        if (!_isOpen)
        {
            _leaving!.Clear();
        }
    }

    private void Leave(CanState state)
    {
        _bus.Settle();
        _leaving?.Clear();
        _state = state;
    }
}
