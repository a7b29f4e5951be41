namespace NanoPlc.Hal.Simulation;

/// <summary>Its level is worked out from the time, so no frequency costs anything.</summary>
internal sealed class SimulatedPwm(SimulatedMachine machine, FastChannel channel) : IPwm, IDrivesOutputs
{
    private long _startNs;
    private long _periodNs;
    private long _widthNs;
    private long _nextPeriodNs;
    private long _nextWidthNs;

    public bool Set(long periodNs, long widthNs)
    {
        machine.CatchUp();
        bool isPossible = periodNs > 0 && periodNs >= 1_000_000_000 / channel.MaxHertz && widthNs >= 0;
        _nextPeriodNs = periodNs;
        _nextWidthNs = isPossible ? widthNs : 0;
        if (!isPossible || _widthNs == 0)
        {
            BeginNext(machine.NowNs);
        }

        machine.ShowOutputs();
        return isPossible;
    }

    public void Show()
    {
        long nowNs = machine.NowNs;
        if (_widthNs > 0 && nowNs - _startNs >= _periodNs)
        {
            BeginNext(_startNs + _periodNs);
            _startNs = _widthNs > 0 ? nowNs - ((nowNs - _startNs) % _periodNs) : nowNs;
        }

        machine.ShowOutput(channel.First, nowNs - _startNs < _widthNs);
    }

    private void BeginNext(long startNs)
    {
        _startNs = startNs;
        _periodNs = _nextPeriodNs;
        _widthNs = _nextWidthNs;
    }
}
