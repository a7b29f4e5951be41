namespace NanoPlc.Hal.Simulation;

/// <summary>The motor of a <see cref="ServoModel"/>, and the switches that are wired to its drive. Units are counts and seconds.</summary>
public sealed class ServoMotor
{
    /// <summary>Where it really is, whatever its drive counts.</summary>
    public double Position;

    public double Velocity;

    /// <summary>A cyclic set-point that it cannot reach in its cycle at this speed is a following error.</summary>
    public double TopSpeed = 1_000_000;

    /// <summary>While set it stands, and any move is a following error.</summary>
    public bool IsStalled;

    /// <summary>The home switch is operated from one to the other. There is none at first.</summary>
    public double HomeFrom = Reals.Huge;
    public double HomeTo = Reals.Huge;

    /// <summary>Each is operated there and beyond.</summary>
    public double NegativeLimit = -Reals.Huge;
    public double PositiveLimit = Reals.Huge;

    /// <summary>A torque presses it against these.</summary>
    public double LowStop = -Reals.Huge;
    public double HighStop = Reals.Huge;

    /// <summary>The counts from one index pulse to the next, of which one is at 0; or 0 for none.</summary>
    public double IndexEvery = 4096;

    /// <summary>The inertia of motor and load, as the acceleration that the rated torque gives them.</summary>
    public double RatedAcceleration = 10_000_000;

    /// <summary>The torque that holds it still, such as a weight's. Torques are in thousandths of the rated one.</summary>
    public double Load;

    /// <summary>It opposes any motion, and holds the motor against a smaller torque.</summary>
    public double Friction;

    /// <summary>What it gives.</summary>
    public double Torque;

    // What the drive counts is the position less this.
    internal double Zero;

    private const double Slack = 1 + 1e-6;
    private const double Rated = 1000;

    // Set-points are whole counts, so the velocity from one cycle to the next is rough.
    private const double SmoothingSeconds = 0.01;

    private double _smoothVelocity;

    public bool IsOnHome => HomeFrom <= Position && Position <= HomeTo;

    /// <summary>It wraps.</summary>
    public int Count => unchecked((int)Whole);

    /// <summary>The position of <see cref="Count"/>.</summary>
    internal double Counted => Whole + Zero;

    private long Whole => Reals.Floor(Position - Zero + 0.5);

    public bool IsOnLimit(int direction) => direction < 0 ? Position <= NegativeLimit : PositiveLimit <= Position;

    internal int CountAt(double position) => unchecked((int)Reals.Floor(position - Zero + 0.5));

    /// <summary>Goes on for a short time under a torque. True if it took another, up to the most, to keep to the speed limit.</summary>
    internal bool Push(double torque, double speedLimit, double mostTorque, double seconds)
    {
        double gain = RatedAcceleration / Rated * seconds;
        double free = Velocity + ((torque - Load) * gain);
        free -= Reals.Clamp(free, -Friction * gain, Friction * gain);
        bool isHeld = IsStalled || (free < 0 ? Position <= LowStop : HighStop <= Position);
        double excess = isHeld ? 0 : free - Reals.Clamp(free, -speedLimit, speedLimit);
        Torque = Reals.Clamp(torque - (excess / gain), -mostTorque, mostTorque);
        Glide(isHeld ? 0 : free + ((Torque - torque) * gain), seconds);
        Velocity = Position < LowStop || HighStop < Position ? 0 : Velocity;
        Position = Reals.Clamp(Position, LowStop, HighStop);
        _smoothVelocity = Velocity;
        return excess != 0;
    }

    /// <summary>Finds the torque that its motion has taken, where that was given.</summary>
    internal void Weigh(bool hasTorque, double seconds)
    {
        double acceleration = (Velocity - _smoothVelocity) / (SmoothingSeconds + seconds);
        _smoothVelocity += acceleration * seconds;
        double friction = Velocity == 0 ? 0 : Friction * Velocity / Reals.Abs(Velocity);
        Torque = hasTorque ? (acceleration * Rated / RatedAcceleration) + Load + friction : 0;
    }

    /// <summary>Goes on for a short time, on a ramp to a velocity.</summary>
    internal void Run(double velocity, double acceleration, double deceleration, double seconds) =>
        Glide(Ramped(velocity, acceleration, deceleration, seconds), seconds);

    internal void Brake(double deceleration, double seconds) => Run(0, deceleration, deceleration, seconds);

    /// <summary>The same on a trapezoid, which overshoots and comes back if it must. True once it stands at the goal.</summary>
    internal bool Travel(double goal, double speed, double acceleration, double deceleration, double seconds)
    {
        int way = goal < Position || (goal == Position && Velocity < 0) ? -1 : 1;
        double shed = Rate(deceleration) * seconds;
        double now = Velocity * way;
        double room = ((goal - Position) * way) - (now * seconds / 2);
        if (room <= 1e-6 && Reals.Abs(now) <= shed * Slack)
        {
            Position = goal;
            Velocity = 0;
            return true;
        }

        double next = Ramped(speed * way, acceleration, deceleration, seconds) * way;
        if (0 < next)
        {
            // The velocity after this step from which braking ends at the goal.
            double most = room <= 0 ? 0 : Root((shed * shed / 4) + (2 * Rate(deceleration) * room), next + shed) - (shed / 2);
            next = most < next ? Reals.Clamp(most, now - (shed * Slack), next) : next;
        }

        Glide(next * way, seconds);
        return false;
    }

    // A ramp of 0 is as steep as its object can say.
    private static double Rate(double given) => given <= 0 ? 4294967295.0 : given;

    /// <summary>The square root, or the ceiling if that is less.</summary>
    private static double Root(double square, double ceiling)
    {
        double root = ceiling;
        for (double better = (root + (square / root)) / 2; better < root; better = (root + (square / root)) / 2)
        {
            root = better;
        }

        return root;
    }

    private double Ramped(double wanted, double acceleration, double deceleration, double seconds)
    {
        wanted = Velocity * wanted < 0 ? 0 : Reals.Clamp(wanted, -TopSpeed, TopSpeed);
        double most = Rate(Reals.Abs(wanted) < Reals.Abs(Velocity) ? deceleration : acceleration) * seconds;
        return Reals.Clamp(wanted, Velocity - most, Velocity + most);
    }

    private void Glide(double velocity, double seconds)
    {
        Position += IsStalled ? 0 : (Velocity + velocity) * seconds / 2;
        Velocity = velocity;
    }
}
