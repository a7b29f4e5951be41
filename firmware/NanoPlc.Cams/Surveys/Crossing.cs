using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>Finds where a derivative of a piece crosses a level, between two places on its two sides: by Newton's method, or else by halving.</summary>
internal sealed class Crossing(CamValue piece)
{
    private const int MostSteps = 80;
    private const double Rounding = 2e-16;

    private int _order;
    private double _level;
    private double _below;
    private double _above;
    private double _precision;
    private int _stepsLeft;

    public bool IsSought => _stepsLeft > 0;

    public double Master { get; private set; }

    /// <summary>The position has the order 0. Orders above 3 are for a polynomial.</summary>
    public double Derivative(int order, double master)
    {
        if (order > 2)
        {
            return order == 3 ? piece.JerkAt(master)
                : order == 4 ? (24 * piece.C4) + (120 * piece.C5 * (master - piece.Origin))
                : 120 * piece.C5;
        }

        piece.MoveTo(master);
        return order == 0 ? piece.Position
            : order == 1 ? piece.Slope
            : piece.Curvature;
    }

    public void Begin(int order, double level, double below, double above)
    {
        _order = order;
        _level = level;
        _below = below;
        _above = above;
        _precision = (1e-13 * Reals.Abs(above - below)) + (Rounding * Reals.Abs(above));
        _stepsLeft = MostSteps;
        Master = (below + above) / 2;
    }

    public void Forget() => _stepsLeft = 0;

    public void Step()
    {
        double master = Master;
        double miss = Derivative(_order, master) - _level;
        double rate =
            _order == 0 ? piece.Slope
            : _order == 1 ? piece.Curvature
            : Derivative(_order + 1, master);
        _below = miss < 0 ? master : _below;
        _above = miss < 0 ? _above : master;
        double next = rate == 0 ? (_below + _above) / 2 : master - (miss / rate);
        bool isThere = miss == 0 || Reals.Abs(next - master) <= _precision || Reals.Abs(_above - _below) <= _precision;
        bool isBetween = (_below < next && next < _above) || (_above < next && next < _below);
        _stepsLeft = isThere ? 0 : _stepsLeft - 1;
        Master =
            isThere ? master
            : isBetween ? next
            : (_below + _above) / 2;
    }
}
