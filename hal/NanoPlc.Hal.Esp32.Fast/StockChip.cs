using NanoPlc.Device;
using NanoPlc.Device.Fast;
using NanoPlc.Hal.Nano;

namespace NanoPlc.Hal.Esp32.Fast;

/// <summary>Counters, pulse trains and PWM on an ESP32's stock firmware.</summary>
public sealed class StockChip : PwmChip
{
    private readonly IHardware _hardware;
    private readonly NanoScheduler _scheduler;
    private readonly IClock _clock;

    // The driver cannot give a unit back, so each stays with its pin until a reset.
    private readonly CounterUnit?[] _units = new CounterUnit[StockRules.CounterUnits];
    private readonly BurstTrain?[] _trains = new BurstTrain[StockRules.Transmitters];
    private int _unitsUsed;
    private int _trainsUsed;

    public StockChip(BoardModel model, IHardware hardware, NanoScheduler scheduler, IClock clock)
        : base(hardware, new StockRules(model.AbilitiesOf))
    {
        _hardware = hardware;
        _scheduler = scheduler;
        _clock = clock;
    }

    public override string? Lacks(FastChannel[] channels, PinTable table) => base.Lacks(channels, table) ?? LacksUnits(channels, table);

    public override object Open(WiredChannel wired, PinTable table)
    {
        FastChannel channel = wired.Channel;
        if (channel.Kind == FastKind.Counter)
        {
            CounterUnit up = Start(wired.FirstPin, wired.FirstOption, channel.TimeNs);
            return new UpDownCounter(up, wired.SecondPin < 0 ? null : Start(wired.SecondPin, wired.SecondOption, channel.TimeNs));
        }

        if (channel.Kind != FastKind.Train)
        {
            return base.Open(wired, table);
        }

        var train = new BurstTrain(wired, _hardware, _clock);
        _trains[_trainsUsed++] = train;
        train.Open();
        return train;
    }

    public override void Close()
    {
        while (_trainsUsed > 0)
        {
            _trains[--_trainsUsed]!.Close();
            _trains[_trainsUsed] = null;
        }

        for (int i = 0; i < _unitsUsed; i++)
        {
            _units[i]!.Stop();
        }

        base.Close();
    }

    private string? LacksUnits(FastChannel[] channels, PinTable table)
    {
        int units = _unitsUsed;
        foreach (FastChannel channel in channels)
        {
            if (channel.Kind == FastKind.Counter)
            {
                var wired = new WiredChannel(channel, table);
                units += (UnitOf(wired.FirstPin) == null ? 1 : 0) + (wired.SecondPin >= 0 && UnitOf(wired.SecondPin) == null ? 1 : 0);
            }
        }

        return units > _units.Length ? "counters on more than 8 pins since the last reset" : null;
    }

    private CounterUnit? UnitOf(int pin)
    {
        for (int i = 0; i < _unitsUsed; i++)
        {
            if (_units[i]!.Pin == pin)
            {
                return _units[i];
            }
        }

        return null;
    }

    private CounterUnit Start(int pin, int option, int filterNs)
    {
        CounterUnit? unit = UnitOf(pin);
        if (unit == null)
        {
            unit = new CounterUnit(pin, _scheduler);
            _units[_unitsUsed++] = unit;

            // The driver has pulled the pin up.
            _hardware.Close(pin);
            _hardware.OpenInput(pin, (Pull)(option >> Abilities.PullShift));
        }

        unit.Start(WiredChannel.IsInverted(option), filterNs);
        return unit;
    }
}
