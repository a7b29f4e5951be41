using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>
/// Walks along a table, and cuts each piece where it turns. The zeros of one derivative part a polynomial into stretches in which the
/// next lower one has at most one zero, so none is missed.
/// </summary>
internal abstract class Survey : Job
{
    protected readonly CamValue Piece = new();
    protected readonly Crossing Crossing;

    // Each derivative, from the fourth down, can double the stretches.
    private const int MostCuts = 17;

    private readonly double[] _cuts = new double[MostCuts];
    private int _count;
    private int _stretch;
    private int _order;
    private int _segment;
    private double _master;

    protected Survey() => Crossing = new Crossing(Piece);

    public override int Step(Pins pins)
    {
        if (Crossing.IsSought)
        {
            Crossing.Step();
            if (!Crossing.IsSought)
            {
                Take(Crossing.Master, pins);
            }
        }
        else if (_stretch == _count - 1)
        {
            return NextPiece(pins);
        }
        else if (_order == 0)
        {
            Visit(_cuts[_stretch], _cuts[++_stretch], pins);
        }
        else
        {
            LookForTurn();
        }

        return Piece.Form > PieceForm.Polynomial ? Effort.Large : Effort.Small + Effort.Least;
    }

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        Crossing.Forget();
        _segment = _stretch = 0;
        _count = 1;
        _master = Table.Newest.Masters[0];
        return Table.Newest.Count == 0 ? AxisError.CamEmpty : AxisError.None;
    }

    protected virtual bool Skips(Cam cam, int segment) => false;

    /// <summary>A stretch in which position, slope and curvature each go one way. It may begin a <see cref="Crossing"/>.</summary>
    protected abstract void Visit(double from, double to, Pins pins);

    protected virtual void Found(double master, Pins pins) { }

    protected virtual void Report(Pins pins) { }

    private int NextPiece(Pins pins)
    {
        Cam cam = Table.Newest;
        _segment += cam.Masters[_segment + 1] <= _master ? 1 : 0;
        if (_segment == cam.Count - 1)
        {
            Report(pins);
            End(AxisError.None);
        }
        else if (Skips(cam, _segment))
        {
            _master = cam.Masters[_segment + 1];
        }
        else
        {
            Laws.Load(cam, _segment, _master, Piece);
            _cuts[0] = _master;
            _cuts[1] = _master = Piece.To;
            _count = 2;
            _stretch = 0;
            _order =
                Piece.Form != PieceForm.Polynomial ? 0
                : Piece.C5 != 0 || Piece.C4 != 0 ? 4
                : 2;
            return Effort.Medium;
        }

        return Effort.Small;
    }

    private void LookForTurn()
    {
        double from = _cuts[_stretch];
        double to = _cuts[_stretch + 1];
        double first = Crossing.Derivative(_order, from);
        double last = Crossing.Derivative(_order, to);
        if ((first < 0 && 0 < last) || (last < 0 && 0 < first))
        {
            Crossing.Begin(_order, 0, first < 0 ? from : to, first < 0 ? to : from);
        }
        else
        {
            NextStretch();
        }
    }

    private void Take(double master, Pins pins)
    {
        if (_order == 0)
        {
            Found(master, pins);
            return;
        }

        _stretch++;
        for (int i = _count++; i > _stretch; i--)
        {
            _cuts[i] = _cuts[i - 1];
        }

        _cuts[_stretch] = master;
        NextStretch();
    }

    private void NextStretch()
    {
        if (++_stretch == _count - 1)
        {
            _stretch = 0;
            _order--;
        }
    }
}
