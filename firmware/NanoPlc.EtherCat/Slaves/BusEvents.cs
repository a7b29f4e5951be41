using NanoPlc.Runtime;

namespace NanoPlc.EtherCat;

/// <summary>Writes to the fault log.</summary>
internal sealed class BusEvents(Plc plc)
{
    private const int BurstUs = 100_000;

    private readonly long[] _quietUntilUs = new long[FaultCode.EtherCatEmergency - FaultCode.EtherCatFrameLost];

    public void Add(FaultCode code, int slave, int value) =>
        plc.Faults.AddEvent(code, (slave << BusFormat.DetailSlaveShift) | value, plc.Statistics.Scans);

    /// <summary>One break takes many slaves away. The first tells where it is, and the others would only fill the log.</summary>
    public void AddFirst(FaultCode code, int slave, int value)
    {
        long nowUs = plc.Board.Clock.NowMicroseconds();
        int kind = code - FaultCode.EtherCatFrameLost;
        if (nowUs >= _quietUntilUs[kind])
        {
            _quietUntilUs[kind] = nowUs + BurstUs;
            Add(code, slave, value);
        }
    }
}
