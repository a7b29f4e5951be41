using NanoPlc.Hal;
using NanoPlc.Vm;

namespace NanoPlc.FastIo;

/// <summary>One PWM output. Like any other it changes at the end of a scan, so one that faults never reaches it.</summary>
internal sealed class PwmOutput(IPwm port, int maxHertz, int timeBaseUs)
{
    /// <summary>The cells of a PWM_REF: Active, Frequency and Duty.</summary>
    public const int Size = 5;
    public const long SecondNs = 1_000_000_000;

    public int Cell;

    private int[] _cells = null!;
    private long _periodNs;
    private long _widthNs;
    private long _setPeriodNs;
    private long _setWidthNs;
    private bool _isOn;
    private bool _isAsked;
    private int _asker;
    private int _scansUntilCheck;

    public long TimeBaseNs => timeBaseUs * 1000L;

    /// <summary>After an online change it goes off unless the new program asks for it, as its block may be gone.</summary>
    public void Place(int cell, int[] cells)
    {
        Cell = cell;
        _cells = cells;

        // What a task of the old program has asked for since the last scan lasts for one more.
        _scansUntilCheck = _isAsked ? 2 : 1;
        Show();
    }

    /// <summary>False if this period is too short, or the board has refused it. The output then goes off.</summary>
    /// <param name="asker">The first cell of a block, or a negative number for a rung.</param>
    /// <param name="periodNs">The period.</param>
    /// <param name="widthNs">The time for which it is on.</param>
    public bool Ask(int asker, long periodNs, long widthNs)
    {
        if (periodNs < SecondNs / maxHertz || periodNs < 1)
        {
            Release(asker);
            return false;
        }

        _periodNs = periodNs;
        _widthNs = widthNs < periodNs ? widthNs : periodNs;
        _isAsked = true;
        _asker = asker;
        return _isOn || periodNs != _setPeriodNs;
    }

    /// <summary>Goes off, unless another block or rung was the last to ask for it in this scan.</summary>
    public void Release(int asker)
    {
        if (!_isAsked || asker == _asker)
        {
            _periodNs = _widthNs = 0;
        }
    }

    public void Act()
    {
        if (_scansUntilCheck > 0 && --_scansUntilCheck == 0 && !_isAsked)
        {
            _periodNs = _widthNs = 0;
        }

        _isAsked = false;
        if (_periodNs != _setPeriodNs || _widthNs != _setWidthNs)
        {
            Set();
        }
    }

    /// <summary>It tells the port even if that should be off, as the cause may be a setting that has failed.</summary>
    public void Stop()
    {
        _isAsked = false;
        _periodNs = _widthNs = 0;
        Set();
    }

    private void Set()
    {
        // No board can make a period of 0, so that switches off at once, and not at the end of a long period.
        _isOn = port.Set(_periodNs, _widthNs) && _periodNs != 0;
        _setPeriodNs = _periodNs;
        _setWidthNs = _widthNs;
        Show();
    }

    private void Show()
    {
        _cells[Cell] = _isOn ? 1 : 0;
        Wide.PutReal(_cells, Cell + 1, _isOn ? (double)SecondNs / _setPeriodNs : 0);
        Wide.PutReal(_cells, Cell + 3, _isOn ? 100.0 * _setWidthNs / _setPeriodNs : 0);
    }
}
