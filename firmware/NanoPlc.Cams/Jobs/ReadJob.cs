using NanoPlc.Motion;

namespace NanoPlc.Cams;

/// <summary>Copies points into a program's array.</summary>
internal sealed class ReadJob : Job
{
    private const int Batch = 4;

    private int _index;
    private int _count;
    private int _done;

    public override int Step(Pins pins)
    {
        int first = PointCells.Find(pins, _count, willWrite: true);
        for (int i = 0; i < Batch && first >= 0 && _done < _count; i++, _done++)
        {
            PointCells.Write(Table.Newest, _index + _done, pins.Cells, first, _done);
        }

        if (first < 0 || _done == _count)
        {
            End(first < 0 ? AxisError.BadTable : AxisError.None);
        }

        return (Batch * Effort.Small) + Effort.Large;
    }

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        inputs.Pointer();
        _index = inputs.Whole();
        _count = inputs.Whole();
        _done = 0;
        return _count < 1 ? AxisError.BadInput
            : _index < 0 || _index > Table.Newest.Count - _count ? AxisError.NoSuchCamPoint
            : AxisError.None;
    }
}
