using NanoPlc.Hal.Simulation;
using NanoPlc.Motion;
using NanoPlc.Plant;

namespace NanoPlc.Compiler;

/// <summary>Sets the simulated drive of an axis up as a master would the real one.</summary>
internal static class PlantServoRows
{
    // So that only a jump is beyond the motor.
    private const int SpeedReserve = 4;
    private const int TorqueReserve = 10;
    private const int OwnLagCycles = 2;

    public static ShaftPlan ShaftOf(AxisPlan axis)
    {
        var usual = new ServoModel();
        double Counts(double units, double otherwise) => units > 0 ? Math.Min(units * Math.Abs(axis.CountsPerUnit), Shaft.Far) : otherwise;
        double Given(string key) => axis.Table[key]?.Real ?? 0;
        var cells = new TomlValue(axis.Name.Span, $"{axis.Servo}.{ServoCell.Controlword}", null, null, null);
        var shaft = new ShaftPlan(
            new(
                PlantKind.Servo,
                B: axis.BusLagCycles - OwnLagCycles,
                Y: axis[AxisValue.VelocityFactor],
                Z: axis[AxisValue.AccelerationFactor]
            )
            {
                Variable = cells,
            }
        );
        shaft.Fittings.AddRange([
            new(
                PlantKind.ServoMotor,
                X: Math.Max(Counts(axis[AxisValue.MaxVelocity] * SpeedReserve, Shaft.Far), usual.Motor.TopSpeed),
                Y: Counts(Math.Max(axis[AxisValue.StopDeceleration], axis[AxisValue.MaxDeceleration]), 0),
                Z: Math.Clamp(axis.Table["counts-per-turn"]?.Real ?? usual.Motor.IndexEvery, 1, Shaft.Far)
            ),
            new(
                PlantKind.ServoHoming,
                A: HomingMethod(axis.Table["home.method"]?.Number ?? 0, usual),
                X: Counts(Given("home.velocity"), usual.HomingSwitchSpeed),
                Y: Counts(Given("home.creep"), Counts(Given("home.velocity") / 10, usual.HomingZeroSpeed)),
                Z: Counts(Given("home.acceleration"), Counts(axis[AxisValue.MaxAcceleration], usual.HomingAcceleration))
            ),
        ]);
        shaft.Fittings.Add(LoadOf(axis, Counts(axis[AxisValue.MaxAcceleration] * TorqueReserve, usual.Motor.RatedAcceleration)));
        shaft.Servo = axis;
        return shaft;
    }

    /// <summary>Whether the drive is sent a speed limit is known only with the program.</summary>
    public static IEnumerable<PlantEntry> LateRowsOf(AxisPlan? axis) =>
        axis?[AxisValue.SpeedLimitFactor] is > 0 and var factor ? [new(PlantKind.ServoSpeedLimit, X: factor)] : [];

    private static PlantEntry LoadOf(AxisPlan axis, double usualAcceleration)
    {
        double rated = axis[AxisValue.RatedTorque];
        double Read(string key, Func<TomlValue, double> parse) => axis.Table.Read($"{PlantReader.Prefix}.{key}", 0, parse);
        double Thousandths(double torque) => Math.Clamp(torque * 1000 / rated, -Shaft.Far, Shaft.Far);
        double inertia = Read("inertia", SettingValues.Positive);
        return new(
            PlantKind.ServoLoad,
            X: Math.Clamp(inertia > 0 ? rated / inertia * Math.Abs(axis.CountsPerUnit) : usualAcceleration, PlantModule.Finest, Shaft.Far),
            Y: Thousandths(Read("load", SettingValues.Real)) * Math.Sign(axis.CountsPerUnit),
            Z: Thousandths(Read("friction", SettingValues.NotNegative))
        );
    }

    // What a vendor's own method does is not known, so it homes where the motor stands.
    private static int HomingMethod(long given, ServoModel usual) => given < 0 ? usual.HomingMethod : (int)given;
}
