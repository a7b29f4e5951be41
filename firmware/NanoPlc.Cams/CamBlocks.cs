using System;
using NanoPlc.Motion;
using NanoPlc.Runtime;

namespace NanoPlc.Cams;

/// <summary>
/// Runs the blocks. One job is under way at a time, a share of it in each call of its block, and the others wait with Busy on.
/// After its outputs a block has room for its inputs as they were at the edge.
/// </summary>
internal sealed class CamBlocks(Plc plc)
{
    private const int Done = 0;
    private const int Busy = 1;
    private const int Error = 2;

    private const int WasOn = 1;
    private const int IsWorking = 2;
    private const int IsStoring = 4;
    private const int Shows = 8;

    // A job whose block is no longer called makes way for others after so long.
    private const long PatienceUs = 2_000_000;

    // For each operation, the cells of the inputs after the first, and those of the outputs.
    private readonly byte[] _inputs = [4, 2, 2, 0, 6, 6, 6, 6, 2, 6, 12, 7, 8, 12, 10];
    private readonly byte[] _outputs = [13, 21, 18, 4, 4, 5, 5, 5, 5, 5, 12, 8, 8, 4, 4];

    private readonly Pins _pins = new();
    private readonly Pins _latched = new();
    private readonly SlaveLookUp _lookUp = new();
    private readonly Job _masters = new MasterSurvey();
    private readonly Job _bounds = new BoundsSurvey();
    private readonly Job _read = new ReadJob();
    private Job? _save;
    private Job? _edit;

    private Job? _job;
    private CamOperation _operation;
    private int _ticket;
    private int _effortLeft;

    // When the scan that last called the job's block was due; until that scan ends, the largest number.
    private long _calledUs;
    private bool _isNeglected;

    public void AllowEdits(int room, CamSolver solver) => _edit ??= new EditJob(room, solver);

    public void AllowSaves(int room) => _save ??= new SaveJob(room);

    public void Start()
    {
        Drop();
        _effortLeft = Effort.PerScan;
    }

    public void EndScan(long gridUs)
    {
        _effortLeft = Effort.PerScan;
        _calledUs = _calledUs == long.MaxValue ? gridUs : _calledUs;
        _isNeglected = gridUs - _calledUs > PatienceUs;
    }

    public void Run(CamOperation operation, int[] cells, int at, CamsModule module)
    {
        int inputs = _inputs[operation - CamOperation.GetSlavePosition];
        int outputs = _outputs[operation - CamOperation.GetSlavePosition];
        bool isLevel = operation == CamOperation.GetSlavePosition;
        if (!_pins.Open(cells, at, inputs, isLevel ? outputs : outputs + inputs))
        {
            return;
        }

        CamTable? table = module.TableOf(cells, cells[at + Pins.Axis]);
        if (isLevel)
        {
            _lookUp.Run(_pins, table, outputs);
            return;
        }

        int state = cells[at + Pins.State];
        bool isOn = cells[at + Pins.Execute] != 0;
        bool begins = isOn && (state & WasOn) == 0;
        if (begins || (!isOn && (state & (IsWorking | IsStoring)) == 0))
        {
            if ((state & IsWorking) != 0 && cells[at + Pins.Ticket] == _ticket)
            {
                Drop();
            }

            Array.Clear(cells, _pins.Outputs, outputs);
            Array.Copy(cells, _pins.Outputs - inputs, cells, _pins.Outputs + outputs, inputs);
            cells[at + Pins.Ticket] = 0;
            state = begins ? IsWorking : 0;
        }

        if ((state & IsWorking) != 0)
        {
            _latched.Open(cells, at + inputs + outputs, inputs, 0);
            state = Work(operation, table, outputs);
        }
        else if ((state & IsStoring) != 0 && plc.HasSavedRetained(cells[at + Pins.Ticket]))
        {
            state = Finish(AxisError.None);
        }

        _pins.Show(Busy, (state & (IsWorking | IsStoring)) != 0);
        cells[at + Pins.State] = isOn ? state | WasOn : state & ~WasOn;
    }

    /// <summary>Gives the block's next state.</summary>
    private int Work(CamOperation operation, CamTable? table, int outputs)
    {
        Job? job = JobFor(operation);
        int ticket = _pins.At + Pins.Ticket;
        if (table == null || job == null)
        {
            return Finish(AxisError.NoSuchCam);
        }

        if (_job != null && (_pins.Cells[ticket] != _ticket || _operation != operation))
        {
            if (!_isNeglected)
            {
                return IsWorking;
            }

            Drop();
        }

        // A coupling may have taken the last free version since the job began. Waiting must not hold up other tables.
        if (job == _edit && !table.CanPublish)
        {
            Drop();
            return IsWorking;
        }

        if (_job != null && _job.Table != table)
        {
            Drop();
        }

        // It begins even if this scan's effort is spent, so that blocks take turns in the order of their calls.
        if (_job == null)
        {
            Array.Clear(_pins.Cells, _pins.Outputs, outputs);
            _pins.Cells[ticket] = _ticket = _ticket == int.MaxValue ? 1 : _ticket + 1;
            _job = job;
            _operation = operation;
            _effortLeft -= Effort.Large;
            job.Begin(operation, table, _latched);
        }

        _calledUs = long.MaxValue;
        _isNeglected = false;
        while (!job.IsOver && _effortLeft > 0)
        {
            _effortLeft -= job.Step(_pins);
        }

        if (!job.IsOver)
        {
            return IsWorking;
        }

        Drop();
        if (job == _save && job.Error == AxisError.None)
        {
            _pins.Cells[ticket] = plc.SaveRetainedSoon();
            return IsStoring;
        }

        return Finish(job.Error);
    }

    private Job? JobFor(CamOperation operation) =>
        operation >= CamOperation.Generate ? _edit
        : operation == CamOperation.ReadPoints ? _read
        : operation == CamOperation.Save ? _save
        : operation == CamOperation.GetBounds ? _bounds
        : _masters;

    private int Finish(AxisError error)
    {
        _pins.Show(Done, error == AxisError.None);
        _pins.ShowError(Error, error);
        return Shows;
    }

    private void Drop() => _job = null;
}
