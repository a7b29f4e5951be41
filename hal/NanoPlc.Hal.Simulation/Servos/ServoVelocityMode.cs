namespace NanoPlc.Hal.Simulation;

/// <summary>Profile velocity. Bit 12 says that it stands.</summary>
internal sealed class ServoVelocityMode(ServoModel drive) : ServoMode(drive)
{
    public override int Status => If(Motor.Velocity == Wanted, TargetReached) | If(Motor.Velocity == 0, Bit12);

    private double Wanted => IsHalted ? 0 : Drive.TargetVelocity;

    public override void Move(double seconds) => Motor.Run(Wanted, Drive.ProfileAcceleration, Drive.ProfileDeceleration, seconds);
}
