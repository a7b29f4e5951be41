namespace NanoPlc.Device.Fast;

/// <summary>The interop assembly's entry. It reads and writes <see cref="NativeChip.Values"/> values.</summary>
public delegate long NativeCall(int request, int channel, long[] values);

/// <summary>The requests of fast_io.h. The values are the arguments of the port's method, in order; true is 1.</summary>
internal enum NativeRequest
{
    Version = 0,
    Close = 1,

    /// <summary>Takes the kind, the mode, each pin with its option, and the rest of a <see cref="Hal.FastChannel"/>.</summary>
    Open = 2,

    /// <summary>Gives a count, or a compare's matches.</summary>
    Read = 3,
    Append = 4,
    Stop = 5,
    Take = 6,
    Restart = 7,
    Add = 8,
    Set = 9,
}
