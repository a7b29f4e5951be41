namespace NanoPlc.Hal.Esp32.Fast;

internal sealed class UpDownCounter(CounterUnit up, CounterUnit? down) : ICount
{
    public long Read() => up.Read() - (down == null ? 0 : down.Read());
}
