using NanoPlc.Hal;

namespace NanoPlc.Device.Fast;

/// <summary>Any chip on stock firmware, whose only fast channels are PWM outputs.</summary>
public class PwmChip(IHardware hardware, FastRules rules) : IFastChip
{
    private readonly StockPwm?[] _pwms = new StockPwm[Analog.MaxOutputs];
    private int _opened;

    public virtual string? Lacks(FastChannel[] channels, PinTable table) => rules.Lacks(channels, table, out _);

    public virtual object Open(WiredChannel wired, PinTable table)
    {
        var pwm = new StockPwm(hardware, table.Count(PinRole.AnalogOutput) + _opened, wired);
        _pwms[_opened++] = pwm;
        return pwm;
    }

    public virtual void Close()
    {
        while (_opened > 0)
        {
            _pwms[--_opened]!.Close();
            _pwms[_opened] = null;
        }
    }
}
