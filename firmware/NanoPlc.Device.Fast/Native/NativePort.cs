using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>Passes each call on a channel to the native side, which knows its kind. One class, as each takes heap.</summary>
internal sealed class NativePort(NativeCall call, int channel, long[] values) : IPulseTrain, IPwm, ILatch, ICompare
{
    public int Matches => (int)Read();

    public long Read() => call((int)NativeRequest.Read, channel, values);

    public bool Append(long target, int durationUs) => Ask(NativeRequest.Append, target, durationUs);

    public void Stop() => call((int)NativeRequest.Stop, channel, values);

    public bool Set(long periodNs, long widthNs) => Ask(NativeRequest.Set, periodNs, widthNs);

    public void Restart(long count, bool drivesOutput) => Ask(NativeRequest.Restart, count, drivesOutput ? 1 : 0);

    public bool Add(long below, long above) => Ask(NativeRequest.Add, below, above);

    public Edge Take(out long count, out long timeUs)
    {
        var edge = (Edge)call((int)NativeRequest.Take, channel, values);
        count = values[0];
        timeUs = values[1];
        return edge;
    }

    private bool Ask(NativeRequest request, long first, long second)
    {
        values[0] = first;
        values[1] = second;
        return call((int)request, channel, values) != 0;
    }
}
