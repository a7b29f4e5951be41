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

    /// <summary>Takes off what earlier settings have fitted.</summary>
    public void Strip()
    {
        _motor.HomeFrom = _motor.HomeTo = _motor.PositiveLimit = 2 * Shaft.Far;
        _motor.NegativeLimit = -2 * Shaft.Far;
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
            default:
                break;
        }
    }

    /// <summary>As at a SYNC: the drive reports, and only then sees its new commands.</summary>
    public void Exchange(int[] cells, long elapsedUs, int periodUs)
    {
        Move(elapsedUs);
        Report(cells);
        int at = row.A;
        _model.Controlword = cells[at + (int)ServoCell.Controlword];
        _model.Mode = cells[at + (int)ServoCell.Mode];
        _model.TargetPosition = cells[at + (int)ServoCell.TargetPosition];
        _model.TargetVelocity = cells[at + (int)ServoCell.TargetVelocity] / row.Y;
        _model.ProfileVelocity = Unsigned(cells[at + (int)ServoCell.ProfileVelocity]) / row.Y;
        _model.ProfileAcceleration = Unsigned(cells[at + (int)ServoCell.ProfileAcceleration]) / row.Z;
        _model.ProfileDeceleration = Unsigned(cells[at + (int)ServoCell.ProfileDeceleration]) / row.Z;
        _model.CycleUs = periodUs;
        _model.Obey();
        _model.BeginCycle();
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
    }

    private static double Unsigned(int cell) => cell < 0 ? cell + UnsignedSpan : cell;

    private static int Nearest(double value) =>
        value <= int.MinValue ? int.MinValue
        : int.MaxValue <= value ? int.MaxValue
        : (int)(value < 0 ? value - 0.5 : value + 0.5);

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
