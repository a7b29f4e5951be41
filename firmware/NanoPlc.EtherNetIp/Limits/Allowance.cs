using NanoPlc.Vm;

namespace NanoPlc.EtherNetIp;

/// <summary>Refuses settings before they take more of the heap than the board gives a program.</summary>
internal sealed class Allowance(int bytes)
{
    private long _taken;

    public void Take(int count, int bytesOfEach)
    {
        _taken += count < 0 ? 0 : (long)count * bytesOfEach;
        if (_taken > bytes)
        {
            throw new RefusedException(Refusal.TooLittleMemory, bytes);
        }
    }
}
