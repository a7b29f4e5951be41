using System.Runtime;

namespace NanoPlc.Tests;

/// <summary>Counts what a piece of work allocates, whatever other tests are doing to the heap.</summary>
internal static class Allocated
{
    /// <summary>The bytes that it takes on this thread. Run it once before, as .NET itself allocates when code is first used.</summary>
    public static long By(Action work)
    {
        // A background collection charges every thread for the unused rest of its buffer, up to 8 KB.
        Assert.True(GCSettings.LatencyMode == GCLatencyMode.Batch, "allocations can be counted only with background collection off");
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
