namespace NanoPlc.Compiler;

/// <summary>A value with its first two derivatives, which the arithmetic carries along exactly. Every computer gets the same bits.</summary>
internal readonly record struct Jet(double Value, double Slope = 0, double Curvature = 0)
{
    /// <summary>Those of one argument.</summary>
    public static readonly Dictionary<string, Func<Jet, Jet>> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["SIN"] = Sin,
        ["COS"] = Cos,
        ["TAN"] = a => Sin(a) / Cos(a),
        ["ASIN"] = Asin,
        ["ACOS"] = a => new Jet(Math.PI / 2) - Asin(a),
        ["ATAN"] = a => Integral(a, MathFunction.Atan, x => new Jet(1) / (new Jet(1) + (x * x))),
        ["EXP"] = Exp,
        ["LN"] = Ln,
        ["LOG"] = a => Ln(a) / Ln(new Jet(10)),
        ["SQRT"] = a => Power(a, new Jet(0.5)),
        ["ABS"] = a => a.Value < 0 || (a.Value == 0 && a.Slope < 0) ? -a : a,
    };

    public bool IsFinite => double.IsFinite(Value) && double.IsFinite(Slope) && double.IsFinite(Curvature);

    public static Jet operator +(Jet a, Jet b) => new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);

    public static Jet operator -(Jet a) => new(-a.Value, -a.Slope, -a.Curvature);

    public static Jet operator -(Jet a, Jet b) => a + -b;

    public static Jet operator *(Jet a, Jet b) =>
        new(
            a.Value * b.Value,
            (a.Slope * b.Value) + (a.Value * b.Slope),
            (a.Curvature * b.Value) + (2 * a.Slope * b.Slope) + (a.Value * b.Curvature)
        );

    public static Jet operator /(Jet a, Jet b)
    {
        double value = a.Value / b.Value;
        double slope = (a.Slope - (value * b.Slope)) / b.Value;
        return new Jet(value, slope, (a.Curvature - (2 * slope * b.Slope) - (value * b.Curvature)) / b.Value);
    }

    public static Jet Power(Jet a, Jet b)
    {
        double Term(double factor, double power) => factor == 0 ? 0 : factor * Maths.Power(a.Value, power);
        double n = b.Value;
        return b is { Slope: 0, Curvature: 0 } ? a.Through(Term(1, n), Term(n, n - 1), Term(n * (n - 1), n - 2)) : Exp(b * Ln(a));
    }

    private static Jet Sin(Jet a) => a.Through(a.Of(MathFunction.Sin), a.Of(MathFunction.Cos), -a.Of(MathFunction.Sin));

    private static Jet Cos(Jet a) => a.Through(a.Of(MathFunction.Cos), -a.Of(MathFunction.Sin), -a.Of(MathFunction.Cos));

    private static Jet Exp(Jet a) => a.Through(a.Of(MathFunction.Exp), a.Of(MathFunction.Exp), a.Of(MathFunction.Exp));

    private static Jet Ln(Jet a) => Integral(a, MathFunction.Ln, x => new Jet(1) / x);

    private static Jet Asin(Jet a) => Integral(a, MathFunction.Asin, x => Power(new Jet(1) - (x * x), new Jet(-0.5)));

    private static Jet Integral(Jet a, MathFunction function, Func<Jet, Jet> derivative)
    {
        var rate = derivative(new Jet(a.Value, 1));
        return a.Through(a.Of(function), rate.Value, rate.Slope);
    }

    private double Of(MathFunction function) => Maths.Of(function, Value);

    /// <summary>The chain rule, for a function with this value and these derivatives. A constant stays one even where they are infinite.</summary>
    private Jet Through(double value, double first, double second) =>
        Slope == 0 && Curvature == 0 ? new Jet(value) : new Jet(value, first * Slope, (second * Slope * Slope) + (first * Curvature));
}
