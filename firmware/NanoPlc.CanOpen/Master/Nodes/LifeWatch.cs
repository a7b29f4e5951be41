using NanoPlc.Fieldbus;

namespace NanoPlc.CanOpen;

/// <summary>Watches a node by its heartbeat, or by node guarding.</summary>
internal sealed class LifeWatch(SectionReader words, FrameSender sender, int nodeId)
{
    private const int NoToggle = -1;

    // 0 for a heartbeat.
    private readonly int _guardUs = words.Next(0, ushort.MaxValue) * 1000;
    private readonly int _timeoutUs = words.Next(1, MasterFormat.LongestMs) * 1000;
    private long _guardAtUs;
    private long _endsAtUs;
    private int _toggle;

    public int TimeoutUs => _timeoutUs;

    public void Begin(long nowUs)
    {
        _guardAtUs = nowUs;
        _endsAtUs = nowUs + _timeoutUs;
        _toggle = NoToggle;
    }

    /// <summary>Whether a state counts as a sign of life. An answer whose toggle bit has not changed does not.</summary>
    public bool Hear(int state, long nowUs)
    {
        int before = _toggle;
        _toggle = state & Nmt.GuardToggle;
        if (_guardUs != 0 && _toggle == before)
        {
            return false;
        }

        _endsAtUs = nowUs + _timeoutUs;
        return true;
    }

    /// <summary>Guards the node if that is due. False once it has been silent for too long.</summary>
    public bool Poll(long nowUs)
    {
        if (_guardUs != 0 && nowUs >= _guardAtUs && sender.Request(CobId.ErrorControl + nodeId, 1))
        {
            _guardAtUs = nowUs + _guardUs;
        }

        return nowUs <= _endsAtUs;
    }
}
