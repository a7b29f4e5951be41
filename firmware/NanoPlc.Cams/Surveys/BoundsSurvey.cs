using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>Finds the least and the most of the slave's position, velocity and acceleration, and the largest jump of its velocity.</summary>
internal sealed class BoundsSurvey : Survey
{
    private const int Jump = 6;

    // In the order of the outputs.
    private readonly double[] _bounds = new double[Jump + 1];
    private double _speed;
    private double _firstVelocity;
    private double _velocity;
    private bool _isFirst;

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        _speed = inputs.Real();
        _isFirst = true;
        _bounds[Jump] = 0;
        return PointRules.IsInRange(_speed) ? base.Prepare(operation, inputs) : AxisError.BadInput;
    }

    protected override void Visit(double from, double to, Pins pins)
    {
        if (from == Piece.From)
        {
            double before = _velocity;
            Look(from);
            _firstVelocity = _isFirst ? _velocity : _firstVelocity;
            _bounds[Jump] = _isFirst ? 0 : Reals.Max(_bounds[Jump], Reals.Abs(_velocity - before));
            _isFirst = false;
        }

        Look(to);
    }

    protected override void Report(Pins pins)
    {
        _bounds[Jump] = Reals.Max(_bounds[Jump], Table.Newest.IsPeriodic ? Reals.Abs(_velocity - _firstVelocity) : 0);
        for (int i = 0; i < _bounds.Length; i++)
        {
            Members.Put(pins.Cells, pins.Outputs + Results + (2 * i), _bounds[i]);
        }
    }

    private void Look(double master)
    {
        Piece.MoveTo(master);
        _velocity = Piece.Slope * _speed;
        Widen(0, Piece.Position);
        Widen(2, _velocity);
        Widen(4, Piece.Curvature * _speed * _speed);
    }

    private void Widen(int least, double value)
    {
        if (_isFirst || value < _bounds[least])
        {
            _bounds[least] = value;
        }

        if (_isFirst || _bounds[least + 1] < value)
        {
            _bounds[least + 1] = value;
        }
    }
}
