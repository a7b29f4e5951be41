namespace NanoPlc.Cams;

/// <summary>A stretch of a segment that has one formula. A table keeps only its points, and this is worked out from them when it is reached.</summary>
internal class Piece
{
    /// <summary>With <see cref="Stamp"/> and <see cref="Segment"/>, what it has been worked out from.</summary>
    public Cam? Source;
    public int Stamp;
    public int Segment;

    public double From;
    public double To;

    public PieceForm Form;
    public double Origin;
    public double Rate;
    public double C0;
    public double C1;
    public double C2;
    public double C3;
    public double C4;
    public double C5;

    /// <summary>The higher coefficients become 0.</summary>
    public void Set(PieceForm form, double origin, double c0, double c1)
    {
        Form = form;
        Origin = origin;
        C0 = c0;
        C1 = c1;
        C2 = C3 = C4 = C5 = 0;
    }

    /// <summary>Narrows From and To to the side of an edge on which the master lies, and says whether that is the later one.</summary>
    public bool IsPast(double edge, double master)
    {
        if (edge < To && edge <= master)
        {
            From = From < edge ? edge : From;
            return true;
        }

        To = edge < To ? edge : To;
        return false;
    }
}
