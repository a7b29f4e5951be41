using NanoPlc.Motion;
using NanoPlc.Planning;

namespace NanoPlc.Cams;

/// <summary>Finds each master position at which the slave has a given one. A rest there counts once, by its start.</summary>
internal sealed class MasterSurvey : Survey
{
    private const int MostAnswers = 8;
    private const double Rounding = 1e-13;

    private double _slave;
    private double _tolerance;
    private bool _isThere;
    private int _answers;

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        _slave = inputs.Real();
        _isThere = false;
        _answers = 0;
        return PointRules.IsInRange(_slave) ? base.Prepare(operation, inputs) : AxisError.BadInput;
    }

    protected override bool Skips(Cam cam, int segment)
    {
        double first = cam.Slaves[segment];
        double last = cam.Slaves[segment + 1];

        // The furthest that the slopes and curvatures of its ends can take it from between them.
        double stray = 0;
        if (!Laws.IsRigid(cam.LawAt(segment + 1)))
        {
            double length = cam.Length(segment);
            double chord = (last - first) / length;
            double bend = Reals.Abs(cam.Curvatures[segment]) + Reals.Abs(cam.Curvatures[segment + 1]);
            stray = length * (Reals.Abs(cam.Slopes[segment] - chord) + Reals.Abs(cam.Slopes[segment + 1] - chord) + (length * bend / 32));
        }

        _tolerance = Rounding * (Reals.Abs(first) + Reals.Abs(last) + stray);
        return _slave < Reals.Min(first, last) - stray - _tolerance || Reals.Max(first, last) + stray + _tolerance < _slave;
    }

    protected override void Visit(double from, double to, Pins pins)
    {
        double first = Crossing.Derivative(0, from) - _slave;
        double last = Crossing.Derivative(0, to) - _slave;
        bool startsThere = Reals.Abs(first) <= _tolerance;
        bool endsThere = Reals.Abs(last) <= _tolerance;
        if (startsThere ? !_isThere : endsThere)
        {
            Found(startsThere ? from : to, pins);
        }
        else if (!startsThere && (first < 0) != (last < 0))
        {
            Crossing.Begin(0, _slave, first < 0 ? from : to, first < 0 ? to : from);
        }

        _isThere = endsThere;
    }

    protected override void Found(double master, Pins pins)
    {
        if (_answers < MostAnswers)
        {
            Members.Put(pins.Cells, pins.Outputs + Results + 1 + (2 * _answers), master);
        }

        _answers++;
    }

    protected override void Report(Pins pins) => pins.Cells[pins.Outputs + Results] = _answers;
}
