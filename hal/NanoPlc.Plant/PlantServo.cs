using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;

namespace NanoPlc.Plant;

/// <summary>Plays a drive and its bus on the cells of an axis, and lets its motor move a shaft.</summary>
/// <param name="row">Its <see cref="PlantKind.Servo"/> row.</param>
/// <param name="servo">It outlasts the program.</param>
internal sealed class PlantServo(PlantRow row, SimulatedServo servo)
{
    private const double UnsignedSpan = 4294967296.0;

    private readonly ServoModel _model = servo.Model;
    private readonly ServoMotor _motor = servo.Model.Motor;
    private readonly Shaft _shaft = servo.Shaft;
    private readonly int[] _commands = new int[(int)ServoCell.Count];
    private double _speedLimitFactor;
    private bool _hasCommands;

    /// <summary>Takes off what earlier settings have fitted.</summary>
    public void Strip()
    {
        _motor.HomeFrom = _motor.HomeTo = _motor.PositiveLimit = _motor.HighStop = 2 * Shaft.Far;
        _motor.NegativeLimit = _motor.LowStop = -2 * Shaft.Far;
        _model.FirstProbe.From = _model.FirstProbe.To = _model.SecondProbe.From = _model.SecondProbe.To = 2 * Shaft.Far;
        _model.FirstProbe.Every = _model.SecondProbe.Every = 0;
    }

    /// <summary>The shaft has been put somewhere, from where the drive counts.</summary>
    public void Restart()
    {
        _motor.Position = _shaft.Position;
        _model.PowerUp(0);
    }

    public void Fit(PlantRow part)
    {
        switch (part.Kind)
        {
            case PlantKind.ServoMotor:
                _motor.TopSpeed = part.X;
                _model.QuickStopDeceleration = part.Y;
                _motor.IndexEvery = part.Z;
                break;
            case PlantKind.ServoHoming:
                _model.HomingMethod = part.A;
                _model.HomingSwitchSpeed = part.X;
                _model.HomingZeroSpeed = part.Y;
                _model.HomingAcceleration = part.Z;
                break;
            case PlantKind.ServoHome:
                _motor.HomeFrom = part.X;
                _motor.HomeTo = part.Y;
                break;
            case PlantKind.ServoLimit when part.A == 0:
                _motor.NegativeLimit = part.X;
                break;
            case PlantKind.ServoLimit:
                _motor.PositiveLimit = part.X;
                break;
            case PlantKind.ServoLoad:
                _motor.RatedAcceleration = part.X;
                _motor.Load = part.Y;
                _motor.Friction = part.Z;
                break;
            case PlantKind.ServoSpeedLimit:
                _speedLimitFactor = part.X;
                break;
            case PlantKind.ServoProbe:
                ServoLatch probe = part.A == 0 ? _model.FirstProbe : _model.SecondProbe;
                probe.From = part.X;
                probe.To = part.Y;
                probe.Every = part.Z;
                break;
            case PlantKind.EndStops:
                _motor.LowStop = part.X;
                _motor.HighStop = part.Y;
                break;
            default:
                break;
        }
    }

    /// <summary>As at a SYNC: the drive reports, and only then sees its new commands.</summary>
    public void Exchange(int[] cells, long elapsedUs, int periodUs)
    {
        Move(elapsedUs);
        Report(cells);
        _model.CycleUs = periodUs;
        bool isLate = row.B != 0 && _hasCommands;
        Command(isLate ? _commands : cells, isLate ? 0 : row.A);
        System.Array.Copy(cells, row.A, _commands, 0, _commands.Length);
        _hasCommands = true;
    }

    public void Report(int[] cells)
    {
        int at = row.A;
        cells[at + (int)ServoCell.Statusword] = _model.Statusword;
        cells[at + (int)ServoCell.ModeDisplay] = _model.ModeDisplay;
        cells[at + (int)ServoCell.ActualPosition] = _model.ActualPosition;
        cells[at + (int)ServoCell.ActualVelocity] = Nearest(_motor.Velocity * row.Y);
        cells[at + (int)ServoCell.ErrorCode] = _model.ErrorCode;
        cells[at + (int)ServoCell.Online] = 1;
        cells[at + (int)ServoCell.BusFailed] = 0;
        cells[at + (int)ServoCell.ActualTorque] = _model.ActualTorque;
        cells[at + (int)ServoCell.ProbeStatus] = _model.ProbeStatus;
        cells[at + (int)ServoCell.FirstRising] = _model.FirstProbe.Rising;
        cells[at + (int)ServoCell.FirstFalling] = _model.FirstProbe.Falling;
        cells[at + (int)ServoCell.SecondRising] = _model.SecondProbe.Rising;
        cells[at + (int)ServoCell.SecondFalling] = _model.SecondProbe.Falling;
        cells[at + (int)ServoCell.DigitalInputs] = _model.DigitalInputs;
    }

    private static double Unsigned(int cell) => cell < 0 ? cell + UnsignedSpan : cell;

    private static int Nearest(double value) =>
        value <= int.MinValue ? int.MinValue
        : int.MaxValue <= value ? int.MaxValue
        : (int)(value < 0 ? value - 0.5 : value + 0.5);

    private void Command(int[] cells, int at)
    {
        _model.Controlword = cells[at + (int)ServoCell.Controlword];
        _model.Mode = cells[at + (int)ServoCell.Mode];
        _model.TargetPosition = cells[at + (int)ServoCell.TargetPosition];
        _model.TargetVelocity = cells[at + (int)ServoCell.TargetVelocity] / row.Y;
        _model.ProfileVelocity = Unsigned(cells[at + (int)ServoCell.ProfileVelocity]) / row.Y;
        _model.ProfileAcceleration = Unsigned(cells[at + (int)ServoCell.ProfileAcceleration]) / row.Z;
        _model.ProfileDeceleration = Unsigned(cells[at + (int)ServoCell.ProfileDeceleration]) / row.Z;
        _model.TargetTorque = cells[at + (int)ServoCell.TargetTorque];
        _model.SpeedLimit = _speedLimitFactor == 0 ? Shaft.Far : Unsigned(cells[at + (int)ServoCell.SpeedLimit]) / _speedLimitFactor;
        _model.ProbeFunction = cells[at + (int)ServoCell.ProbeFunction];
        _model.Obey();
        _model.BeginCycle();
    }

    private void Move(long elapsedUs)
    {
        _motor.IsStalled = _shaft.IsStalled;
        _model.Advance(elapsedUs);
        _model.EndCycle();
        _shaft.Slip(_motor.Position - _shaft.Position);

        // Only an end stop keeps the shaft behind.
        double behind = _motor.Position - _shaft.Position;
        if (behind < -1 || 1 < behind)
        {
            _motor.Position = _shaft.Position;
            _motor.Velocity = 0;
            _model.Fail(ServoModel.FollowingError);
        }
    }
}
