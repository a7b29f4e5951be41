using NanoPlc.Fieldbus;
using NanoPlc.Hal;

namespace NanoPlc.CanOpen;

/// <summary>The slave's heartbeat or its answers to node guarding, and its watch on the master by either.</summary>
internal sealed class ErrorControl(SectionReader words, FrameSender sender, int node)
{
    public const int ConsumerShift = 16;

    private const long Never = long.MaxValue;
    private const int LastConsumer = (CobId.LastNode << ConsumerShift) | ushort.MaxValue;

    private readonly int _firstHeartbeatMs = words.Next(0, ushort.MaxValue);
    private readonly int _firstConsumer = words.Next(0, LastConsumer);
    private readonly int _firstGuardMs = words.Next(0, ushort.MaxValue);
    private readonly int _firstLifeFactor = words.Next(0, byte.MaxValue);
    private long _beatUs;
    private long _masterDueUs;
    private long _guardDueUs;
    private int _toggle;
    private bool _lacksHeartbeat;
    private bool _lacksGuarding;

    public int HeartbeatMs { get; private set; }

    /// <summary>The master's node and the milliseconds that it may be silent, as 0x1016 has them.</summary>
    public int Consumer { get; private set; }

    public int GuardMs { get; private set; }

    public int LifeFactor { get; private set; }

    public bool IsMasterLost => _lacksHeartbeat || _lacksGuarding;

    public void Reset()
    {
        SetHeartbeat(_firstHeartbeatMs);
        SetConsumer(_firstConsumer);
        SetGuarding(_firstGuardMs, _firstLifeFactor);
    }

    /// <summary>The boot-up has been sent, which counts as the first heartbeat.</summary>
    public void Begin(long nowUs)
    {
        _toggle = 0;
        _beatUs = HeartbeatMs == 0 ? Never : nowUs + (HeartbeatMs * 1000);
    }

    /// <summary>A heartbeat starts at once, and ends guarding.</summary>
    public void SetHeartbeat(int milliseconds)
    {
        HeartbeatMs = milliseconds;
        _beatUs = milliseconds == 0 ? Never : 0;
        if (milliseconds != 0)
        {
            SetGuarding(GuardMs, LifeFactor);
        }
    }

    /// <summary>The watch starts with the next heartbeat.</summary>
    public void SetConsumer(int consumer)
    {
        Consumer = consumer;
        _masterDueUs = Never;
        _lacksHeartbeat = false;
    }

    /// <summary>The watch starts with the next request.</summary>
    public void SetGuarding(int guardMs, int lifeFactor)
    {
        GuardMs = guardMs;
        LifeFactor = lifeFactor;
        _guardDueUs = Never;
        _lacksGuarding = false;
    }

    /// <summary>Gives each loss once.</summary>
    public MasterLoss Poll(long nowUs, NmtState state)
    {
        if (nowUs >= _beatUs && sender.Send(CobId.ErrorControl + node, 1, (long)state))
        {
            int periodUs = HeartbeatMs * 1000;
            _beatUs = _beatUs > 0 && nowUs - _beatUs < periodUs ? _beatUs + periodUs : nowUs + periodUs;
        }

        if (nowUs > _masterDueUs)
        {
            return LoseHeartbeat(MasterLoss.Heartbeat);
        }

        if (nowUs <= _guardDueUs)
        {
            return MasterLoss.None;
        }

        _guardDueUs = Never;
        _lacksGuarding = true;
        return MasterLoss.Guarding;
    }

    public MasterLoss Hear(CanFrame frame, long nowUs, NmtState state)
    {
        int from = frame.Id & CobId.LastNode;
        int patienceMs = Consumer & ushort.MaxValue;
        if (frame.IsRemote)
        {
            if (from == node && HeartbeatMs == 0)
            {
                Answer(nowUs, state);
            }
        }
        else if (from == Consumer >> ConsumerShift && from != 0 && patienceMs != 0 && frame.Length == 1)
        {
            if (frame.Data == (long)NmtState.BootUp)
            {
                return _masterDueUs == Never ? MasterLoss.None : LoseHeartbeat(MasterLoss.Restart);
            }

            _masterDueUs = nowUs + (patienceMs * 1000);
            _lacksHeartbeat = false;
        }

        return MasterLoss.None;
    }

    private MasterLoss LoseHeartbeat(MasterLoss loss)
    {
        _masterDueUs = Never;
        _lacksHeartbeat = true;
        return loss;
    }

    private void Answer(long nowUs, NmtState state)
    {
        int lifeMs = GuardMs * LifeFactor;
        _guardDueUs = lifeMs == 0 ? Never : nowUs + (lifeMs * 1000L);
        _lacksGuarding = false;
        if (sender.Send(CobId.ErrorControl + node, 1, _toggle | (int)state))
        {
            _toggle ^= Nmt.GuardToggle;
        }
    }
}
