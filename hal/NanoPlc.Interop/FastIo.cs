using System.Runtime.CompilerServices;

namespace NanoPlc.Interop;

/// <summary>Counters and pulse outputs as native code. As with <see cref="Core"/>, stock firmware throws NotSupportedException.</summary>
public static class FastIo
{
    /// <summary>Serves one of the requests in fast_io.h. On a chip other than the classic ESP32 it gives 0.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern long Call(int request, int channel, long[] values);
}
