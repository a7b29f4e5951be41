using NanoPlc.Hal.Simulation;

namespace NanoPlc.Slaves;

/// <summary>The objects of CiA 402 for one axis, and the model behind them.</summary>
internal sealed class DriveAxis
{
    private readonly ObjectStore _objects;
    private readonly int _shift;
    private readonly List<(ObjectEntry Entry, Action<long> Set)> _commands = [];
    private readonly List<(ObjectEntry Entry, Func<long> Get)> _reports = [];
    private readonly ObjectEntry _periodUnits;
    private readonly ObjectEntry _periodPower;
    private int _announced;

    public DriveAxis(ObjectStore objects, int shift)
    {
        _objects = objects;
        _shift = shift;
        ServoModel model = Model;
        Command(0x6040, 0, 16, 0, value => model.Controlword = (int)value);
        Command(0x6060, 0, 8, 0, value => model.Mode = (sbyte)value).Check = mode =>
            model.Supports((sbyte)mode[0]) ? 0 : AbortCode.OutOfRange;
        Command(0x607A, 0, 32, 0, value => model.TargetPosition = (int)value);
        Command(0x60C1, 1, 32, 0, value =>
            model.TargetPosition = model.ModeDisplay == ServoModel.InterpolatedPosition ? (int)value : model.TargetPosition
        );
        Command(0x60FF, 0, 32, 0, value => model.TargetVelocity = (int)value);
        Command(0x6071, 0, 16, 0, value => model.TargetTorque = (short)value);
        Command(0x6072, 0, 16, model.MaxTorque, value => model.MaxTorque = (int)value);
        Command(0x607F, 0, 32, uint.MaxValue, value => model.SpeedLimit = value);
        Command(0x6080, 0, 32, uint.MaxValue, value => model.SpeedLimit = Math.Min(model.SpeedLimit, value));
        Command(0x60B8, 0, 16, 0, value => model.ProbeFunction = (int)value);
        Command(0x607C, 0, 32, 0, value => model.HomeOffset = (int)value);
        Command(0x605A, 0, 16, model.QuickStopOption, value => model.QuickStopOption = (short)value);
        Command(0x6081, 0, 32, model.ProfileVelocity, value => model.ProfileVelocity = value);
        Command(0x6083, 0, 32, model.ProfileAcceleration, value => model.ProfileAcceleration = value);
        Command(0x6084, 0, 32, model.ProfileDeceleration, value => model.ProfileDeceleration = value);
        Command(0x6085, 0, 32, model.QuickStopDeceleration, value => model.QuickStopDeceleration = value);
        Command(0x6098, 0, 8, model.HomingMethod, value => model.HomingMethod = (sbyte)value);
        Command(0x6099, 1, 32, model.HomingSwitchSpeed, value => model.HomingSwitchSpeed = value);
        Command(0x6099, 2, 32, model.HomingZeroSpeed, value => model.HomingZeroSpeed = value);
        Command(0x609A, 0, 32, model.HomingAcceleration, value => model.HomingAcceleration = value);
        Report(0x603F, 16, () => model.ErrorCode);
        Report(0x6041, 16, () => model.Statusword);
        Report(0x6061, 8, () => model.ModeDisplay);
        Report(0x6063, 32, () => model.ActualPosition);
        Report(0x6064, 32, () => model.ActualPosition);
        Report(0x606C, 32, () => model.ActualVelocity);
        Report(0x6077, 16, () => model.ActualTorque);
        Report(0x60B9, 16, () => model.ProbeStatus);
        Report(0x60BA, 32, () => model.FirstProbe.Rising);
        Report(0x60BB, 32, () => model.FirstProbe.Falling);
        Report(0x60BC, 32, () => model.SecondProbe.Rising);
        Report(0x60BD, 32, () => model.SecondProbe.Falling);
        Report(0x60FD, 32, () => model.DigitalInputs);
        Report(0x6502, 32, () => model.SupportedModes);
        objects.Add(0x60F4 + shift, 0, 32, 0, ObjectUse.Input);
        objects.Add(0x60B1 + shift, 0, 32, 0, ObjectUse.Output);
        objects.Add(0x60B2 + shift, 0, 16, 0, ObjectUse.Output);
        objects.Add(0x60FE + shift, 1, 32, 0, ObjectUse.Output);
        _periodUnits = objects.Add(0x60C2 + shift, 1, 8, 1);
        _periodPower = objects.Add(0x60C2 + shift, 2, 8, -3);
    }

    public ServoModel Model { get; } = new();

    public bool TakeNewError()
    {
        bool isNew = Model.ErrorCode != _announced;
        _announced = Model.ErrorCode;
        return isNew;
    }

    /// <summary>Without SYNC0 the cycle is 0, and the interpolation period stands for it.</summary>
    public void BeginCycle(long cycleNs)
    {
        foreach ((ObjectEntry entry, Action<long> set) in _commands)
        {
            set(entry.Number);
        }

        Model.CycleUs = (int)(cycleNs != 0 ? cycleNs / 1000 : _periodUnits.Number * Math.Pow(10, (sbyte)_periodPower.Number + 6));
        Model.Obey();
        Model.BeginCycle();
    }

    public void Report()
    {
        foreach ((ObjectEntry entry, Func<long> get) in _reports)
        {
            entry.Number = get();
        }
    }

    private ObjectEntry Command(int index, int sub, int bits, double value, Action<long> set)
    {
        ObjectEntry entry = _objects.Add(index + _shift, sub, bits, (long)value, ObjectUse.Output);
        _commands.Add((entry, set));
        return entry;
    }

    private void Report(int index, int bits, Func<long> get) =>
        _reports.Add((_objects.Add(index + _shift, 0, bits, 0, ObjectUse.Input), get));
}
