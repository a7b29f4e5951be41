namespace NanoPlc.Paths;

/// <summary>A ring of the points at which the queued curves tie their parameter to the distance. Between two, it is a quintic.</summary>
internal sealed class Knots(int size)
{
    public const int MostOfACurve = 65;

    // What Read gave: the parameter with its two derivatives by the distance, and the angle of the knife or turntable nearby.
    public double Parameter;
    public double Rate;
    public double Change;
    public double Angle;

    private const int Stride = 5;
    private readonly double[] _numbers = new double[size * Stride];
    private readonly int _capacity = size;
    private int _used;

    /// <summary>Where the next curve's knots go.</summary>
    public int Free { get; private set; }

    public int Room => _capacity - _used;

    public void Keep(int count)
    {
        Free = (Free + count) % _capacity;
        _used += count;
    }

    public void DropOldest(int count) => _used -= count;

    public void DropNewest(int count)
    {
        Free = (Free + _capacity - count) % _capacity;
        _used -= count;
    }

    public void Write(int index, double distance, double parameter, double rate, double change, double angle)
    {
        int at = (Free + index) % _capacity * Stride;
        _numbers[at] = distance;
        _numbers[at + 1] = parameter;
        _numbers[at + 2] = rate;
        _numbers[at + 3] = change;
        _numbers[at + 4] = angle;
    }

    public void Read(Curve curve, double distance)
    {
        var numbers = _numbers;
        int low = 0;
        for (int high = curve.KnotCount - 1; low + 1 < high;)
        {
            int middle = (low + high) >> 1;
            if (distance < numbers[(curve.FirstKnot + middle) % _capacity * Stride])
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        int from = (curve.FirstKnot + low) % _capacity * Stride;
        int to = (from + Stride) % numbers.Length;
        double h = numbers[to] - numbers[from];
        double t = (distance - numbers[from]) / h;
        double c1 = numbers[from + 2] * h;
        double c2 = 0.5 * numbers[from + 3] * h * h;
        double rise = numbers[to + 1] - numbers[from + 1] - c1 - c2;
        double slope = numbers[to + 2] * h - c1 - 2 * c2;
        double bend = 0.5 * numbers[to + 3] * h * h - c2;
        double c3 = 10 * rise - 4 * slope + bend;
        double c4 = 7 * slope - 15 * rise - 2 * bend;
        double c5 = 6 * rise - 3 * slope + bend;
        Parameter = numbers[from + 1] + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5))));
        Rate = (c1 + t * (2 * c2 + t * (3 * c3 + t * (4 * c4 + t * 5 * c5)))) / h;
        Change = (2 * c2 + t * (6 * c3 + t * (12 * c4 + t * 20 * c5))) / (h * h);
        Angle = numbers[from + 4];
    }
}
