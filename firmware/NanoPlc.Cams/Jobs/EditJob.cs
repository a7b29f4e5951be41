using NanoPlc.Motion;
using NanoPlc.Vm;

namespace NanoPlc.Cams;

/// <summary>Makes the next version of a table in a draft, so that an edit that fails leaves no trace.</summary>
internal sealed class EditJob(int room, CamSolver solver) : Job
{
    private const int Batch = 4;

    private readonly Cam _draft = new(room < Generators.MostPoints ? Generators.MostPoints : room);
    private readonly double[] _inputs = new double[Generators.MostInputs];
    private CamOperation _operation;

    // The run of points that is being written or moved.
    private int _index;
    private int _count;
    private int _done;

    public override int Step(Pins pins)
    {
        if (_done < _count)
        {
            return _operation == CamOperation.TranslatePoints ? Translate() : Fill(pins);
        }

        if (!solver.IsDone)
        {
            return solver.Step();
        }

        if (solver.Error == AxisError.None)
        {
            Table.Publish(_draft);
        }

        Report(pins.Cells, pins.Outputs + Results);
        End(solver.Error);
        return Effort.Medium;
    }

    protected override AxisError Prepare(CamOperation operation, Pins inputs)
    {
        _operation = operation;
        _index = _count = _done = 0;
        AxisError error = operation >= CamOperation.FlyingShear ? Generate(inputs) : Splice(inputs);
        solver.Begin(_draft);
        return error;
    }

    private AxisError Generate(Pins inputs)
    {
        bool isKnife = _operation == CamOperation.RotaryKnife;
        int count =
            isKnife || _operation == CamOperation.Eccentric ? 4
            : _operation == CamOperation.NonReversing ? 5
            : 6;
        for (int i = 0; i < _inputs.Length; i++)
        {
            _inputs[i] =
                i >= count ? 0
                : isKnife && i == 2 ? inputs.Whole()
                : inputs.Real();
        }

        AxisError error = Generators.Make(_operation, _inputs, _draft);
        return error == AxisError.None && _draft.Count > Table.Settings.Room ? AxisError.CamPointCount : error;
    }

    /// <summary>Copies the points that stay, and leaves a gap for the new ones.</summary>
    private AxisError Splice(Pins inputs)
    {
        Cam old = Table.Newest;
        bool isWhole = _operation == CamOperation.Generate;
        if (_operation <= CamOperation.InsertPoints)
        {
            inputs.Pointer();
        }

        _index = isWhole ? 0 : inputs.Whole();
        int count = inputs.Whole();
        int removed =
            isWhole ? old.Count
            : _operation == CamOperation.InsertPoints ? 0
            : count;
        _count = _operation == CamOperation.DeletePoints ? 0 : count;
        if (count < 1 || count > CamsFormat.MostRoom)
        {
            return AxisError.CamPointCount;
        }

        if (_index < 0 || _index > old.Count - removed)
        {
            return AxisError.NoSuchCamPoint;
        }

        int total = old.Count - removed + _count;
        if (total < 2 || total > Table.Settings.Room)
        {
            return AxisError.CamPointCount;
        }

        _draft.Take(old);
        _draft.CopyPoints(old, _index + removed, _index + _count, old.Count - _index - removed);
        _draft.Count = total;
        if (isWhole)
        {
            _draft.IsPeriodic = inputs.Flag();
            _draft.SyncStart = _draft.SyncEnd = 0;
        }
        else if (_operation == CamOperation.TranslatePoints)
        {
            _inputs[0] = inputs.Real();
            _inputs[1] = inputs.Real();
        }

        return AxisError.None;
    }

    private int Translate()
    {
        _draft.Masters[_index + _done] += _inputs[0];
        _draft.Slaves[_index + _done] += _inputs[1];
        _done++;
        return Effort.Least;
    }

    private int Fill(Pins pins)
    {
        int first = PointCells.Find(pins, _count, willWrite: false);
        if (first < 0)
        {
            End(AxisError.BadTable);
        }

        for (int i = 0; i < Batch && first >= 0 && _done < _count; i++, _done++)
        {
            PointCells.Read(pins.Cells, first, _done, _draft, _index + _done);
        }

        return (Batch * Effort.Medium) + Effort.Large;
    }

    /// <summary>The outputs after ErrorID: the point at fault, or else what a generator has found.</summary>
    private void Report(int[] cells, int at)
    {
        bool isMade = solver.Error == AxisError.None;
        if (_operation < CamOperation.FlyingShear)
        {
            cells[at] = isMade ? 0 : solver.Point;
        }
        else if (isMade && _operation <= CamOperation.Eccentric)
        {
            Wide.PutReal(cells, at, _draft.SyncStart);
            Wide.PutReal(cells, at + 2, _draft.SyncEnd);
            if (_operation == CamOperation.FlyingShear)
            {
                Wide.PutReal(cells, at + 4, _draft.Length(_draft.Count - 2));
                Wide.PutReal(cells, at + 6, _draft.Slaves[_draft.Count - 2]);
            }
        }
    }
}
