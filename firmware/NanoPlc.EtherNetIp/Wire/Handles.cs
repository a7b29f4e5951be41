namespace NanoPlc.EtherNetIp;

/// <summary>Gives out handles and connection ids. They start from the time, so that those from before a restart match nothing.</summary>
internal sealed class Handles
{
    // Odd, so that 2^32 steps pass every number.
    private const int Step = 0x3C6E_F35F;

    private int _last;

    /// <summary>Never 0.</summary>
    public int Next(long nowUs)
    {
        _last = (_last == 0 ? (int)(nowUs & int.MaxValue) : _last) + Step;
        _last = _last == 0 ? Step : _last;
        return _last;
    }
}
