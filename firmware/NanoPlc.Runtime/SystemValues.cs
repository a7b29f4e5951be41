using NanoPlc.Vm;

namespace NanoPlc.Runtime;

/// <summary>Keeps the special relays and registers. A scan pays only for those that its program reads.</summary>
internal sealed class SystemValues
{
    /// <summary>Whether the program reads any, and so needs <see cref="BeforeScan"/>.</summary>
    public readonly bool AreRead;

    private const int Kind = 0;
    private const int Parameter = 1;
    private const int Area = 2;
    private const int Element = 3;
    private const int RowSize = 4;
    private const int MaxRows = 256;

    private readonly Plc _plc;
    private readonly ElementMap _elements;
    private readonly int[] _ints;
    private readonly int[] _rows;

    // Pairs of row and cell.
    private readonly int[] _scanned;
    private readonly int _scannedLength;
    private long _startUs;
    private long _scanUs;
    private long _scan;
    private bool _afterPowerUp;

    public SystemValues(ProgramImage image, Plc plc, Cells cells, ElementMap elements)
    {
        _plc = plc;
        _elements = elements;
        _ints = cells.Ints;
        _rows = image.Rows(SectionKind.SystemValues, RowSize);
        ProgramImage.Require(_rows.Length <= MaxRows * RowSize, SectionKind.SystemValues);
        _scanned = new int[_rows.Length / RowSize * 2];
        for (int row = 0; row < _rows.Length; row += RowSize)
        {
            var kind = (SystemValue)_rows[row + Kind];
            if (kind < SystemValue.Running || kind > SystemValue.LaterScan)
            {
                throw new RefusedException(Refusal.NewerSection, (int)SectionKind.SystemValues);
            }

            ProgramImage.Require(
                _rows[row + Parameter] > 0 && elements.IsInArea(_rows[row + Area], _rows[row + Element]),
                SectionKind.SystemValues
            );
            int cell = elements.CellOf(_rows[row + Area], _rows[row + Element]);
            if (cell >= 0 && !IsLatched(row))
            {
                _scanned[_scannedLength++] = row;
                _scanned[_scannedLength++] = cell;
            }
        }

        AreRead = _scannedLength > 0;
    }

    public void Start(long nowUs, bool afterPowerUp)
    {
        _startUs = nowUs;
        _scanUs = nowUs;
        _scan = 0;
        _afterPowerUp = afterPowerUp;
    }

    /// <summary>Also fills the cells, as a task may run before the next scan does.</summary>
    public void TakeOver(SystemValues before)
    {
        before.CatchUp(isInScan: false);
        _startUs = before._startUs;
        _scanUs = before._scanUs;
        _scan = before._scan;
        _afterPowerUp = before._afterPowerUp;
        for (int i = 0; i < _scannedLength; i += 2)
        {
            _ints[_scanned[i + 1]] = ValueOf(_scanned[i]);
        }
    }

    /// <summary>Takes a debugger's pause out of the clocks.</summary>
    public void Delay(long pauseUs)
    {
        _startUs += pauseUs;
        _scanUs += pauseUs;
    }

    public void BeforeScan(long nowUs)
    {
        _scanUs = nowUs;
        _scan = _plc.Statistics.Scans;
        for (int i = 0; i < _scannedLength; i += 2)
        {
            _ints[_scanned[i + 1]] = ValueOf(_scanned[i]);
        }
    }

    /// <summary>Brings all of them up to date for a reader outside the program.</summary>
    public void RefreshAll(bool isInScan)
    {
        CatchUp(isInScan);
        for (int row = 0; row < _rows.Length; row += RowSize)
        {
            if (!IsLatched(row))
            {
                Put(row, ValueOf(row));
            }
        }
    }

    public void FlagError(FaultCode code)
    {
        for (int row = 0; row < _rows.Length; row += RowSize)
        {
            if (
                _rows[row + Kind] == (int)SystemValue.ErrorFlag
                || (_rows[row + Kind] == (int)SystemValue.EventFlag && _rows[row + Parameter] == (int)code)
            )
            {
                Put(row, 1);
            }

            if (_rows[row + Kind] == (int)SystemValue.ErrorCode)
            {
                Put(row, (int)code);
            }
        }
    }

    private static int InUnits(int microseconds, int unit) => microseconds / unit > short.MaxValue ? short.MaxValue : microseconds / unit;

    // The scans of a program that reads none leave no note here.
    private void CatchUp(bool isInScan)
    {
        long last = _plc.Statistics.Scans - (isInScan ? 0 : 1);
        if (!AreRead && last >= 0)
        {
            _scanUs = _plc.ScanStartUs;
            _scan = last;
        }
    }

    private bool IsLatched(int row) => _rows[row + Kind] >= (int)SystemValue.ErrorFlag && _rows[row + Kind] <= (int)SystemValue.EventFlag;

    private void Put(int row, int value) => _elements.Write(_rows[row + Area], _rows[row + Element], value);

    private int ValueOf(int row)
    {
        int parameter = _rows[row + Parameter];
        return (SystemValue)_rows[row + Kind] switch
        {
            SystemValue.Running => _plc.State == PlcState.Run ? 1 : 0,
            SystemValue.FirstScan => _scan == 0 && _plc.State == PlcState.Run ? 1 : 0,
            SystemValue.FirstScanAfterPowerUp => _scan == 0 && _afterPowerUp && _plc.State == PlcState.Run ? 1 : 0,
            SystemValue.NotRunning => _plc.State == PlcState.Run ? 0 : 1,
            SystemValue.LaterScan => _scan == 0 && _plc.State == PlcState.Run ? 0 : 1,
            SystemValue.FaultLogged => _plc.Faults.SinceStart > 0 ? 1 : 0,
            SystemValue.Clock => (int)((_scanUs - _startUs) / (parameter * 500L)) & 1,
            SystemValue.ScanToggle => (int)_scan & 1,
            SystemValue.LastScanTime => InUnits(_plc.Statistics.LastUs, parameter),
            SystemValue.ShortestScanTime => InUnits(_plc.Statistics.ShortestUs, parameter),
            _ => InUnits(_plc.Statistics.LongestUs, parameter),
        };
    }
}
