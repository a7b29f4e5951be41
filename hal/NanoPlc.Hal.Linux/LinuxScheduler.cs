namespace NanoPlc.Hal.Linux;

public sealed class LinuxScheduler : IScheduler
{
    public int LongestSleepUs => 1200;

    /// <summary>While it is, the board waits by other means after each turn.</summary>
    public bool IsPaced { get; set; }

    public void Sleep()
    {
        if (!IsPaced)
        {
            Thread.Sleep(1);
        }
    }

    public void Yield() => _ = IsPaced || Thread.Yield();

    // A scan leaves no garbage on .NET.
    public void Tidy(long nowUs) { }

    public bool MakeRoom(int bytes) => true;
}
