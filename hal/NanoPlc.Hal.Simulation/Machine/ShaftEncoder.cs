namespace NanoPlc.Hal.Simulation;

/// <summary>Puts on a counter's inputs the signals of that counter's mode. A count changes in the middle between two.</summary>
internal sealed class ShaftEncoder(SimulatedMachine machine, int input, double countsPerStep, ShaftEncoder? next)
{
    public readonly int Input = input;

    public ShaftEncoder? Next = next;

    // Enough to fill a latch. The rest of a longer stride goes to the counter at once.
    private const int MostEdges = 64;

    private SimulatedCounter? _counter;
    private bool _isQuadrature;
    private int _edgesPerCount;
    private double _edgesPerStep;
    private double _offset;
    private long _edge;

    /// <summary>Finds its counter among those that are open, and takes up a position without counting.</summary>
    public void Place(double position)
    {
        _counter = countsPerStep == 0 ? null : machine.CounterOn(Input);
        if (_counter == null)
        {
            return;
        }

        FastChannel channel = _counter.Channel;
        _isQuadrature = channel.Mode >= PulseMode.QuadratureX1;
        _edgesPerCount =
            channel.Mode == PulseMode.QuadratureX4 ? 1
            : channel.Mode == PulseMode.QuadratureX1 ? 4
            : 2;
        _edgesPerStep = countsPerStep * _edgesPerCount;
        _offset = (_edgesPerCount / 2.0) - (_edgesPerCount == 1 ? 0 : _edgesPerCount - 1);
        _edge = EdgeAt(position);
        if (_isQuadrature)
        {
            machine.Terminals.SetInput(channel.First, Quadrature.First(_edge));
            machine.Terminals.SetInput(channel.Second, Quadrature.Second(_edge));
        }
    }

    /// <summary>The position of the next edge that way.</summary>
    public double Ahead(bool isUp) =>
        _counter != null ? (_edge + (isUp == (0 < _edgesPerStep) ? 1 : 0) - _offset) / _edgesPerStep
        : isUp ? Reals.Huge
        : -Reals.Huge;

    /// <param name="position">Where the shaft is now.</param>
    /// <param name="rate">Its steps a second, or 0 if it moves in jerks, which no filter is held against.</param>
    public void Follow(double position, double rate)
    {
        long edge = EdgeAt(position);
        if (edge == _edge || _counter is not { } counter)
        {
            return;
        }

        int direction = edge > _edge ? 1 : -1;
        counter.IsDeaf = rate != 0 && (_isQuadrature ? 2e9 : 1e9) < Reals.Abs(rate * _edgesPerStep) * counter.Channel.TimeNs;
        for (int made = 0; _edge != edge; made++)
        {
            Cross(counter.Channel, direction);
            if (made == MostEdges)
            {
                long skipped = (edge - _edge) / 4 * 4;
                _edge += skipped;
                counter.Add(skipped / _edgesPerCount * (counter.Channel.Mode == PulseMode.Single ? direction : 1));
            }
        }

        counter.IsDeaf = false;
    }

    private long EdgeAt(double position) => Reals.Floor((position * _edgesPerStep) + _offset);

    private void Cross(FastChannel channel, int direction)
    {
        // The boundary between an even edge and the odd one above it is the first signal's.
        bool isFirsts = ((direction > 0 ? _edge : _edge - 1) & 1) == 0;
        _edge += direction;
        if (_isQuadrature)
        {
            machine.Drive(isFirsts ? channel.First : channel.Second, isFirsts ? Quadrature.First(_edge) : Quadrature.Second(_edge));
            return;
        }

        machine.Drive(channel.First, false);
        if (channel.Mode != PulseMode.Single)
        {
            machine.Drive(channel.Second, channel.Mode == PulseMode.PulseDirection && direction > 0);
        }

        if (isFirsts)
        {
            machine.Drive(channel.Mode == PulseMode.UpDown && direction < 0 ? channel.Second : channel.First, true);
        }
    }
}
