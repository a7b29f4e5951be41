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
    private bool _isRefused;
    private bool _isAsked;
    private bool _needsAsking;

    public long TimeBaseNs => timeBaseUs * 1000L;

    /// <summary>After an online change it goes off unless the first scan asks for it, as its block may be gone.</summary>
    public void Place(int cell, int[] cells)
    {
        Cell = cell;
        _cells = cells;
        _needsAsking = true;
    }

    /// <summary>False if this period is too short, or the board has refused it. The output then goes off.</summary>
    public bool Ask(long periodNs, long widthNs)
    {
        if (periodNs < SecondNs / maxHertz || periodNs < 1)
        {
            Release();
            return false;
        }

        _periodNs = periodNs;
        _widthNs = widthNs < periodNs ? widthNs : periodNs;
        _isAsked = true;
        return !_isRefused || periodNs != _setPeriodNs;
    }

    /// <summary>Goes off, unless another block or rung has asked for it in this scan.</summary>
    public void Release()
    {
        if (!_isAsked)
        {
            _periodNs = _widthNs = 0;
        }
    }

    public void Act()
    {
        if (_needsAsking)
        {
            Release();
        }

        _isAsked = _needsAsking = false;
        if (_periodNs == _setPeriodNs && _widthNs == _setWidthNs)
        {
            return;
        }

        _setPeriodNs = _periodNs;
        _setWidthNs = _widthNs;

        // No board can make a period of 0, so that switches off at once, and not at the end of a long period.
        bool isOn = port.Set(_periodNs, _widthNs) && _periodNs != 0;
        _isRefused = !isOn;
        _cells[Cell] = isOn ? 1 : 0;
        Wide.PutReal(_cells, Cell + 1, isOn ? (double)SecondNs / _periodNs : 0);
        Wide.PutReal(_cells, Cell + 3, isOn ? 100.0 * _widthNs / _periodNs : 0);
    }

    public void Stop()
    {
        _isAsked = false;
        Release();
        Act();
    }
}
