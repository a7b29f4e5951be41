namespace NanoPlc.Hal.Simulation;

/// <summary>Steps a shaft at the very times at which the queued segments cross the middle between two counts.</summary>
internal sealed class SimulatedTrain(SimulatedMachine machine, FastChannel channel, Shaft shaft)
    : Mover,
        IPulseTrain,
        ICounted,
        IDrivesOutputs
{
    private const int Ring = 64;
    private const long Half = 1L << (PulseTrains.FractionBits - 1);

    private readonly long[] _targets = new long[Ring];
    private readonly long[] _endsNs = new long[Ring];
    private readonly long _reversalNs = channel.Mode == PulseMode.PulseDirection ? 2L * channel.TimeNs : 0;
    private readonly bool _hasDirection = channel.Mode != PulseMode.Single;
    private bool _isRunning;
    private long _appended;
    private long _begun;
    private long _count;

    // The segment in which the next pulse lies.
    private long _from;
    private long _to;
    private long _startNs;
    private long _endNs;
    private long _lastCount;
    private double _nsPerFraction;
    private bool _isBurst;

    private int _direction;
    private long _pulsedNs;

    public long Count => _count;

    public long Read()
    {
        machine.CatchUp();
        return _count;
    }

    public bool Append(long target, int durationUs)
    {
        machine.CatchUp();
        if (!_isRunning)
        {
            _isRunning = true;
            _appended = _begun = 0;
            _to = _count << PulseTrains.FractionBits;
            _lastCount = _count;
            _endNs = machine.NowNs + (channel.TimeUs * 1000L);
        }

        long startNs = _appended == 0 ? _endNs : _endsNs[Slot(_appended - 1)];
        bool isFull =
            _appended - _begun >= Ring
            || (_appended >= PulseTrains.Segments && _endsNs[Slot(_appended - PulseTrains.Segments)] > machine.NowNs);
        if (isFull || startNs < machine.NowNs || durationUs <= 0)
        {
            Stop();
            return false;
        }

        _targets[Slot(_appended)] = target;
        _endsNs[Slot(_appended++)] = startNs + (durationUs * 1000L);
        if (DueNs == Never)
        {
            Plan();
        }

        return true;
    }

    public void Stop()
    {
        machine.CatchUp();
        _isRunning = false;
        DueNs = Never;
    }

    // Pulses are too short to be seen, but a direction and the phases of a quadrature stand.
    public void Show()
    {
        bool isQuadrature = channel.Mode == PulseMode.QuadratureX4;
        machine.ShowOutput(channel.First, isQuadrature && Quadrature.First(_count));
        machine.ShowOutput(
            channel.Second,
            isQuadrature ? Quadrature.Second(_count) : channel.Mode == PulseMode.PulseDirection && _direction > 0
        );
    }

    internal override void Fire()
    {
        if (_isBurst)
        {
            Leap();
            return;
        }

        Emit(_lastCount > _count ? 1 : -1);
        Plan();
    }

    internal override void Leap()
    {
        while (DueNs <= machine.NowNs)
        {
            long left = _lastCount - _count;
            long passed = _endNs <= machine.NowNs ? left : CountAt(machine.NowNs) - _count;

            // One pulse is due, whatever rounding says.
            Emit(left > 0 ? Between(passed, 1, left) : Between(passed, left, -1));
            Plan();
        }
    }

    private static int Slot(long segment) => (int)(segment & (Ring - 1));

    private static long Between(long value, long lowest, long highest) =>
        value < lowest ? lowest
        : value > highest ? highest
        : value;

    private static long Nearest(long position) => (position + Half) >> PulseTrains.FractionBits;

    private long CountAt(long timeNs) => Nearest(_from + Reals.Floor((timeNs - _startNs) / _nsPerFraction));

    private void Emit(long pulses)
    {
        _count += pulses;
        _direction = pulses > 0 ? 1 : -1;
        _pulsedNs = machine.NowNs;
        shaft.Step(_hasDirection || pulses > 0 ? pulses : -pulses);
    }

    private void Plan()
    {
        while (_count == _lastCount)
        {
            if (_begun == _appended)
            {
                DueNs = Never;
                return;
            }

            Begin(Slot(_begun++));
        }

        int direction = _lastCount > _count ? 1 : -1;
        long middle = (_count << PulseTrains.FractionBits) + (direction * Half);
        long crossingNs = _startNs + (long)(((middle - _from) * _nsPerFraction) + 0.5);
        long earliestNs = _pulsedNs + (direction == -_direction ? _reversalNs : 0);
        if (_isBurst && earliestNs < _pulsedNs + ClosestNs && _pulsedNs < _endNs)
        {
            earliestNs = _pulsedNs + ClosestNs < _endNs ? _pulsedNs + ClosestNs : _endNs;
        }

        DueNs = crossingNs < earliestNs ? earliestNs : crossingNs;
    }

    private void Begin(int slot)
    {
        _from = _to;
        _startNs = _endNs;
        _to = _targets[slot];
        _endNs = _endsNs[slot];
        _lastCount = Nearest(_to);
        if (_lastCount != _count)
        {
            _nsPerFraction = (_endNs - _startNs) / (double)(_to - _from);
            _isBurst = Reals.Abs(_nsPerFraction) * (2 * Half) < ClosestNs;
        }
    }
}
