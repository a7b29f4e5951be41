namespace NanoPlc.Benchmarks;

/// <summary>One turn of the EtherNet/IP adapter with one class 1 datagram.</summary>
internal static class AdapterFigures
{
    /// <summary>Says whether no turn allocates.</summary>
    public static bool Print(bool withTimes)
    {
        var counting = new CountingContext();
        bool holds = true;
        Console.WriteLine(
            $"\n{"EtherNet/IP class 1",-22} {"CIL: idle",10} {"received",9} {"sent",9} {"Bytes",6}{(withTimes ? "   ns: received, sent" : "")}"
        );
        foreach (var (type, count, bytes) in new[] { ("INT", 16, 32), ("DINT", 8, 32), ("INT", 250, 500), ("DINT", 125, 500) })
        {
            byte[] image = AdapterPackets.ImageOf(type, count);
            double Cil(bool receives, bool sends) =>
                counting.Measure(typeof(AdapterPackets), nameof(AdapterPackets.CilPerPoll), image, bytes, receives, sends);
            double Time(bool receives) => AdapterPackets.NanosecondsPerPoll(image, bytes, receives, !receives);
            double allocated = AdapterPackets.BytesPerPoll(image, bytes);
            string times = withTimes ? $"   {Time(true):F0}, {Time(false):F0}" : string.Empty;
            Console.WriteLine(
                $"{$"{bytes} bytes of {type}",-22} {Cil(false, false),10:F0} {Cil(true, false),9:F0} {Cil(false, true),9:F0} {allocated,6:F0}{times}"
            );
            holds &= allocated == 0;
        }

        return holds;
    }
}
