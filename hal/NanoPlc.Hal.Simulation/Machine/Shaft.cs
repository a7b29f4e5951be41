namespace NanoPlc.Hal.Simulation;

/// <param name="pulses">1 or -1, or more in a burst.</param>
/// <param name="timeNs">On the board's clock.</param>
public delegate void PulseHandler(long pulses, long timeNs);

/// <summary>
/// What a motor moves, with its encoders and switches. Positions are in steps, of which a pulse makes one. It is wired to
/// terminals, so it stays as it is whatever channels are opened.
/// </summary>
public sealed class Shaft : Mover
{
    /// <summary>No shaft goes further than this either way, so it also serves as the far end of a limit switch.</summary>
    public const double Far = 1e15;

    // The terminals by which the machine knows it.
    internal readonly int Output;
    internal readonly int Input;

    private const double FastestRate = 1e12;

    // Enough to fill a latch. A longer stride skips the rest.
    private const int MostSwitchEdges = 64;

    private readonly SimulatedMachine _machine;
    private ShaftEncoder? _encoders;
    private ShaftSwitch? _switches;
    private double _position;
    private double _lowest = -Far;
    private double _highest = Far;
    private double _backlash;

    // The play, and the backlash that it is a part of. It outlasts a stripping, in case the same comes again.
    private double _playUp;
    private double _gap;
    private bool _isStalled;
    private long _pulsesUp;
    private long _pulsesDown;

    // No switch changes strictly between these.
    private double _quietBelow = -Reals.Huge;
    private double _quietAbove = Reals.Huge;

    // A turning shaft's position is reckoned from one place and time, so that no error adds up.
    private double _rate;
    private double _origin;
    private long _originNs;

    internal Shaft(SimulatedMachine machine, int output, int input)
    {
        _machine = machine;
        Output = output;
        Input = input;
    }

    /// <summary>Called at each pulse, once the shaft has moved. It may read the machine, and slip or stall a shaft.</summary>
    public PulseHandler? Pulsed { get; set; }

    /// <summary>The start position that settings last gave it. The same again does not move it.</summary>
    public double Start { get; set; }

    /// <summary>Where it really is. Setting it puts it there without a count or an edge, as before power-up.</summary>
    public double Position
    {
        get => Current()._position;
        set
        {
            Current()._position = Reals.Clamp(value, _lowest, _highest);
            Place();
        }
    }

    /// <summary>The pulses that its motor was given, whether it followed them or not.</summary>
    public long PulsesUp => Current()._pulsesUp;

    public long PulsesDown => Current()._pulsesDown;

    /// <summary>Steps a second at which it turns evenly by itself. While this is not 0, pulses do not move it.</summary>
    public double Rate
    {
        get => _rate;
        set
        {
            if (value != _rate)
            {
                Current()._rate = double.IsNaN(value) ? 0 : Reals.Clamp(value, -FastestRate, FastestRate);
                Restart();
            }
        }
    }

    /// <summary>While set it stands, and pulses are lost.</summary>
    public bool IsStalled
    {
        get => _isStalled;
        set
        {
            if (value != _isStalled)
            {
                Current()._isStalled = value;
                Restart();
            }
        }
    }

    /// <summary>The motor turns so many steps after a reversal before the shaft follows.</summary>
    /// <param name="steps">0 or more.</param>
    /// <param name="cameUp">Whether the last move was upwards, so that there is no play that way.</param>
    public Shaft SetBacklash(double steps, bool cameUp = true)
    {
        Current()._backlash = steps;
        if (steps != _gap)
        {
            _gap = steps;
            _playUp = cameUp ? 0 : steps;
        }

        return this;
    }

    /// <summary>It cannot pass these, and loses the steps that would take it further. If it is beyond one, it can only come back.</summary>
    public Shaft SetEndStops(double lowest, double highest)
    {
        Current()._lowest = Reals.Clamp(lowest, -Far, Far);
        _highest = Reals.Clamp(highest, _lowest, Far);
        Restart();
        return this;
    }

    /// <summary>Feeds the counter whose first input this is, in place of any such that it has. A negative ratio counts the other way.</summary>
    public Shaft AddEncoder(int input, double countsPerStep = 1)
    {
        _encoders = new ShaftEncoder(_machine, input, countsPerStep, Current()._encoders);
        for (ShaftEncoder? encoder = _encoders; encoder != null; encoder = encoder.Next)
        {
            encoder.Next = encoder.Next is { } older && older.Input == input ? older.Next : encoder.Next;
        }

        _encoders.Place(_position);
        Restart();
        return this;
    }

    /// <summary>Adds an input that is on from one position to another, both included, and off there if it is inverted.</summary>
    /// <param name="input">Its point.</param>
    /// <param name="from">Its lower end.</param>
    /// <param name="to">Its upper end.</param>
    /// <param name="repeat">0, or the distance at which it comes again both ways, which is more than its width.</param>
    /// <param name="isInverted">For a normally closed contact.</param>
    public Shaft AddSwitch(int input, double from, double to, double repeat = 0, bool isInverted = false)
    {
        _switches = new ShaftSwitch(_machine, input, from, to, repeat, isInverted, Current()._switches);
        _switches.Place(_position);
        FindQuiet();
        Restart();
        return this;
    }

    /// <summary>Leaves it bare, free and at rest where it is. The inputs of its encoders and switches stay as they are.</summary>
    public void Strip()
    {
        Current()._encoders = null;
        _switches = null;
        _lowest = -Far;
        _highest = Far;
        _rate = 0;
        _isStalled = false;
        _backlash = 0;
        Place();
    }

    /// <summary>Moves it without its motor. Encoders and switches see that.</summary>
    public void Slip(double steps)
    {
        Current().MoveTo(_position + steps, 0);
        Restart();
        _machine.ShowOutputs();
    }

    private void Place()
    {
        for (ShaftSwitch? sensor = _switches; sensor != null; sensor = sensor.Next)
        {
            sensor.Place(_position);
        }

        FindQuiet();
        Rewire();
    }

    /// <summary>Other channels have been opened.</summary>
    internal void Rewire()
    {
        for (ShaftEncoder? encoder = _encoders; encoder != null; encoder = encoder.Next)
        {
            encoder.Place(_position);
        }

        Restart();
    }

    internal void Step(long pulses)
    {
        _pulsesUp += pulses > 0 ? pulses : 0;
        _pulsesDown -= pulses < 0 ? pulses : 0;
        if (!_isStalled && _rate == 0)
        {
            double steps = pulses;
            if (_backlash != 0)
            {
                double idle = Reals.Clamp(steps, _playUp - _backlash, _playUp);
                _playUp -= idle;
                steps -= idle;
            }

            MoveTo(_position + steps, 0);
        }

        Pulsed?.Invoke(pulses, _machine.NowNs);
    }

    internal override void Fire() => Turn(ClosestNs);

    internal override void Leap() => Turn(1);

    private void Turn(int restNs)
    {
        if (_rate != 0 && !_isStalled)
        {
            MoveTo(_origin + (_rate * (_machine.NowNs - _originNs) / 1e9), _rate);
            Plan(restNs);
        }
    }

    private Shaft Current()
    {
        _machine.CatchUp();

        // Within a callback, a turning shaft is still where its last event has left it.
        if (_machine.IsPlaying)
        {
            Leap();
        }

        return this;
    }

    private void Restart()
    {
        _origin = _position;
        _originNs = _machine.NowNs;
        Plan(1);
    }

    private void Plan(int soonestNs)
    {
        DueNs = Never;
        if (_rate == 0 || _isStalled)
        {
            return;
        }

        bool isUp = 0 < _rate;
        double ahead = isUp ? _quietAbove : _quietBelow;
        for (ShaftEncoder? encoder = _encoders; encoder != null; encoder = encoder.Next)
        {
            double edge = encoder.Ahead(isUp);
            ahead = isUp == (edge < ahead) ? edge : ahead;
        }

        double afterNs = (ahead - _origin) * 1e9 / _rate;
        bool isReached = isUp ? ahead <= _highest && _position < _highest : _lowest <= ahead && _lowest < _position;
        if (isReached && afterNs < Reals.Huge)
        {
            // Just past the edge, so that rounding cannot leave it short.
            long dueNs = _originNs + Reals.Floor(afterNs) + 1;
            DueNs = dueNs < _machine.NowNs + soonestNs ? _machine.NowNs + soonestNs : dueNs;
        }
    }

    private void MoveTo(double position, double rate)
    {
        bool isUp = _position < position;
        if (position < _lowest || _highest < position)
        {
            position = Reals.Clamp(position, _position < _lowest ? _position : _lowest, _highest < _position ? _position : _highest);
        }

        if (position == _position)
        {
            return;
        }

        _position = position;
        if (position <= _quietBelow || _quietAbove <= position)
        {
            PassSwitches(isUp, rate);
        }

        TurnEncoders(position, rate);
    }

    private void TurnEncoders(double position, double rate)
    {
        for (ShaftEncoder? encoder = _encoders; encoder != null; encoder = encoder.Next)
        {
            encoder.Follow(position, rate);
        }
    }

    // In the order of their places, with the encoders there, so that a latch is exact even within one step.
    private void PassSwitches(bool isUp, double rate)
    {
        for (int edges = 0; NextSwitch(isUp) is { } sensor; edges++)
        {
            if (edges == MostSwitchEdges)
            {
                TurnEncoders(_position, rate);
                for (ShaftSwitch? skipped = _switches; skipped != null; skipped = skipped.Next)
                {
                    skipped.Skip(_position);
                }

                break;
            }

            TurnEncoders(isUp ? sensor.Above : sensor.Below, rate);
            sensor.Cross(isUp);
        }

        FindQuiet();
    }

    private ShaftSwitch? NextSwitch(bool isUp)
    {
        ShaftSwitch? nearest = null;
        for (ShaftSwitch? sensor = _switches; sensor != null; sensor = sensor.Next)
        {
            if (
                sensor.IsLeftAt(_position, isUp)
                && (nearest == null || (isUp ? sensor.Above < nearest.Above : nearest.Below < sensor.Below))
            )
            {
                nearest = sensor;
            }
        }

        return nearest;
    }

    private void FindQuiet()
    {
        _quietBelow = -Reals.Huge;
        _quietAbove = Reals.Huge;
        for (ShaftSwitch? sensor = _switches; sensor != null; sensor = sensor.Next)
        {
            _quietBelow = _quietBelow < sensor.Below ? sensor.Below : _quietBelow;
            _quietAbove = sensor.Above < _quietAbove ? sensor.Above : _quietAbove;
        }
    }
}
